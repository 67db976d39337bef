"""`icerules excitation`: the ice torque sequences for a torsional analysis of the shaft line."""

from __future__ import annotations

from typing import TYPE_CHECKING

import icerules

if TYPE_CHECKING:
    import click


@icerules.hookimpl
def register_commands() -> list[click.Command]:
    from icerules_plugins.excitation.command import command

    return [command]
