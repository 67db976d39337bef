"""Class notations: the built-in equivalence tables, their reader, and `icerules notation`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import icerules

if TYPE_CHECKING:
    import click


@icerules.hookimpl
def register_equivalence_tables() -> list[Path]:
    return sorted(Path(__file__).with_name("tables").glob("*.yaml"))


@icerules.hookimpl
def read_choice(name: str, text: str) -> list[icerules.Reading]:
    from icerules_plugins.notations import wording
    from icerules_plugins.notations.index import index
    from icerules_plugins.notations.resolving import Refused, resolve
    from icerules_plugins.notations.words import vocabulary

    if name != vocabulary()["input"]:
        return []
    found = resolve(text, index())
    if isinstance(found, Refused):
        return [icerules.Reading(None, wording.refusal(found))]
    return [icerules.Reading(found.ice_class, wording.note(text, found), wording.condition(found))]


@icerules.hookimpl
def register_commands() -> list[click.Command]:
    from icerules_plugins.notations.command import command

    return [command]
