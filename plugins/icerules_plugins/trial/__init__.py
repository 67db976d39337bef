"""`icerules trial`: the analysis of full-scale ice trials."""

from __future__ import annotations

from typing import TYPE_CHECKING

import icerules

if TYPE_CHECKING:
    import click


@icerules.hookimpl
def register_commands() -> list[click.Command]:
    from icerules_plugins.trial.command import trial

    return [trial]
