"""`icerules traffic`: who gets icebreaker assistance under a winter traffic restriction."""

from __future__ import annotations

from typing import TYPE_CHECKING

import icerules

if TYPE_CHECKING:
    import click


@icerules.hookimpl
def register_commands() -> list[click.Command]:
    from icerules_plugins.traffic.command import command

    return [command]
