"""Asks the plugins what a text means that is none of an input's choices."""

from __future__ import annotations

from dataclasses import dataclass

from icerules.errors import InputError, PluginError, quoted, suggest
from icerules.plugins import registry
from icerules.rules.model import Entry
from icerules.ships.cells import is_empty, read_cell
from icerules.ships.words import word_of


@dataclass(frozen=True)
class Reading:
    """What a plugin makes of a text.

    `note` says how it comes to `choice` or, where that is None, why it cannot. `condition` says what is
    unsure about the reading, if anything; it should not quote the text, since ships are grouped by it.
    """

    choice: str | None
    note: str
    condition: str = ""


def read_choice(entry: Entry, cell: object) -> tuple[float, Reading | None]:
    """What `read_cell` gives, or else what the plugins agree on, with their reading."""
    try:
        return read_cell(entry, cell), None
    except InputError:
        if is_empty(cell) or not isinstance(cell, str | int | float):
            raise
        text = str(cell).strip() if isinstance(cell, str) else str(cell).removesuffix(".0")
        if not (readings := _ask(entry.name, text)):
            raise
    refusal = f"{quoted(text)} is none of {', '.join(entry.choices)}."
    sure = [reading for _, reading in readings if reading.choice is not None]
    if not sure:
        why = " ".join(reading.note for _, reading in readings if reading.note)
        raise InputError(refusal + (f" {why}" if why else suggest(text, entry.choices)))
    if len({reading.choice for reading in sure}) > 1:
        each = "; ".join(f"{name} reads {r.choice}" for name, r in readings if r.choice is not None)
        raise InputError(f"{refusal} The plugins disagree on it: {each}. Write the one that is meant.")
    note = " ".join(reading.note for reading in sure)
    try:
        code = read_cell(entry, sure[0].choice)
    except InputError:
        # Saying that a word stands for itself would only confuse.
        meaning = "" if sure[0].choice == text else f" {note}"
        raise InputError(f"{refusal}{meaning} These rules do not cover that.") from None
    return code, Reading(word_of(code), note, " ".join(r.condition for r in sure if r.condition))


def _ask(name: str, text: str) -> list[tuple[str, Reading]]:
    found = []
    for plugin, reading in registry().collect("read_choice", name=name, text=text):
        if not _is_sound(reading):
            raise PluginError(f"The plugin '{plugin.name}' gave {reading!r}, which is no sound Reading.")
        found.append((plugin.name, reading))
    return sorted(found, key=lambda pair: pair[0])


def _is_sound(reading: object) -> bool:
    return (
        isinstance(reading, Reading)
        and isinstance(reading.note, str)
        and isinstance(reading.condition, str)
        and (reading.choice is None or (isinstance(reading.choice, str) and not is_empty(reading.choice)))
    )
