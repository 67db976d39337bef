"""`icerules performance`: speed in level ice and channels, and ramming through a ridge."""

from __future__ import annotations

from typing import TYPE_CHECKING

import icerules

if TYPE_CHECKING:
    import click


@icerules.hookimpl
def register_commands() -> list[click.Command]:
    from icerules_plugins.performance.command import command

    return [command]
