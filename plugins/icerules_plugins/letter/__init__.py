"""`icerules letter`: the application for a letter of compliance (Guidelines 2011, Appendix 1)."""

from __future__ import annotations

from typing import TYPE_CHECKING

import icerules

if TYPE_CHECKING:
    import click


@icerules.hookimpl
def register_commands() -> list[click.Command]:
    from icerules_plugins.letter.command import command

    return [command]
