"""An input that is varied. Its values are numbers here, whatever its kind: a day, or a choice's position."""

from __future__ import annotations

import datetime as dt
import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from icerules.errors import InputError, quoted, suggest
from icerules.evaluation.outcome import Outcome
from icerules.evaluation.wording import Plain, View
from icerules.rounding import show_value
from icerules.rules.model import Entry, Place
from icerules.ships.column import Column

Numbers = NDArray[np.float64]


@dataclass(frozen=True)
class Variable:
    place: Place
    own: float | None  # what the ship gives, else the default

    @property
    def entry(self) -> Entry:
        return self.place.entry

    @property
    def path(self) -> str:
        return self.place.path

    @property
    def words(self) -> list[Plain]:
        """All the values of a choice or a yes/no input; none for a number or a date."""
        return [False, True] if self.entry.kind == "boolean" else [*self.entry.choices]

    @property
    def is_whole(self) -> bool:
        return self.entry.kind != "number" or self.entry.data.get("type") == "integer"

    def plain(self, number: float) -> Plain:
        """The value as a ship file or JSON has it."""
        if self.entry.kind == "date":
            return dt.date.fromordinal(int(number)).isoformat()
        if self.words:
            return self.words[int(number)]
        return int(number) if self.is_whole and number % 1 == 0 else float(number)

    def show(self, number: float, digits: int = 12) -> str:
        return show_value(self.plain(number), self.entry.unit, digits)

    def column(self, numbers: Numbers) -> Column:
        if self.entry.kind == "number":
            return Column(numbers)
        distinct, codes = np.unique(numbers, return_inverse=True)
        return Column(codes=codes, cells=[self.plain(number) for number in distinct])

    def to_dict(self) -> dict[str, Any]:
        given = None if self.own is None else self.plain(self.own)
        return {"path": self.path, "title": self.entry.title, "unit": self.entry.unit, "given": given}


def variable_at(outcome: Outcome, place: Place) -> Variable:
    view, words = View(outcome.run, 0), Variable(place, None).words
    own = view.pick(outcome.run.value(place))
    if not math.isfinite(own):
        return Variable(place, None)
    return Variable(place, words.index(view.value(*place)) if words else own)


def find_variable(outcome: Outcome, path: str) -> Variable:
    rules, place = outcome.rules, outcome.rules.locate(path)
    if place is None:
        raise InputError(f"{rules.id} has no input {quoted(path)}.{_nearest(outcome, path)}")
    if place.entry.section != "inputs":
        raise InputError(
            f"{place.path} is set by the rules, not by the ship, so it cannot be varied. Name an input; "
            f"`icerules sensitivity SHIP {place.path}` lists those behind it."
        )
    if place.entry.kind == "text":
        raise InputError(f"{place.path} is free text, so it cannot be varied. Name another input.")
    require_member(outcome, place)
    return variable_at(outcome, place)


def require_member(outcome: Outcome, place: Place) -> None:
    group = place.entry.group
    if group and place.member not in (members := outcome.inputs.members[group]):
        fix = suggest(place.member, members) or f" It has {', '.join(members[:20]) or 'none'}."
        raise InputError(f"The ship has no {quoted(place.member)} among its {group}.{fix}")


def places_of(outcome: Outcome, entry: Entry) -> list[Place]:
    return [Place(entry, member) for member in outcome.inputs.members.get(entry.group, [""])]


def _nearest(outcome: Outcome, path: str) -> str:
    places = [p for entry in outcome.rules.sections["inputs"].values() for p in places_of(outcome, entry)]
    group, _, key = path.rpartition(".")
    if own := [p.path for p in places if p.entry.key == key and group in ("", p.entry.group)]:
        return f" Name the member too, as in {' or '.join(own[:3])}."
    short = [place.entry.key for place in places if outcome.rules.locate(place.entry.key)]
    return suggest(path, [*short, *(place.path for place in places)]) or " `icerules new` lists the inputs."
