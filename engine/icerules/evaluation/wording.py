"""One ship's values as Python values, and its marks as sentences."""

from __future__ import annotations

import re
from collections.abc import Iterable

from icerules.evaluation.marks import Mark, Marks
from icerules.evaluation.run import Run
from icerules.masks import Value, of_member, of_row
from icerules.rounding import show, show_apart, show_value
from icerules.rules.model import PLACEHOLDER, Entry
from icerules.ships.dates import show_day
from icerules.ships.words import word_of

Plain = float | bool | str | None


class View:
    """One row of a run."""

    def __init__(self, run: Run, row: int) -> None:
        self.run, self.row, self.rules = run, row, run.rules
        self._indexes: dict[str, dict[str, int]] = {}

    def index(self, group: str, member: str) -> int:
        if group not in self._indexes:
            self._indexes[group] = {name: i for i, name in enumerate(self.run.inputs.members[group])}
        return self._indexes[group][member]

    def pick(self, value: Value, group: str = "", member: str = "") -> Value:
        return of_row(of_member(value, self.index(group, member)) if group and member else value, self.row)

    def each(self, value: Value, group: str) -> list[Value]:
        """A value for each member of the group, whether this ship has it or not; one item for no group."""
        mine = of_row(value, self.row)
        count = len(self.run.inputs.members[group]) if group else 1
        return mine.tolist() if getattr(mine, "ndim", 0) else [mine] * count

    def members(self, group: str) -> list[str]:
        names, present = self.run.inputs.members[group], self.each(self.run.inputs.present[group], group)
        return [name for name, is_there in zip(names, present, strict=True) if is_there]

    def value(self, entry: Entry, member: str = "") -> Plain:
        return self.plain(entry, member, self.pick(self.run.figure(entry.name)[0], entry.group, member))

    def plain(self, entry: Entry, member: str, number: float) -> Plain:
        if number != number:
            return None
        if entry.kind == "number":
            return number
        if entry.kind in ("choice", "boolean"):
            return word_of(number) if entry.kind == "choice" else bool(number)
        if entry.kind == "date" and not number < self.pick(self.run.inputs.latest.get(entry.name, number)):
            return show_day(number)
        cell = self.run.inputs.cell(entry.name, member, self.row)
        return show(cell, 15) if isinstance(cell, float) else str(cell).strip()

    def marks(self, marks: Marks, group: str = "", member: str = "") -> list[Mark]:
        """Those that concern this ship and member, each with its member filled in."""
        mine = (mark for mark, mask in marks.items() if mask is True or self.pick(mask, group, member))
        return [pinned(mark, group, member) for mark in mine]

    def paths(self, marks: Iterable[Mark], kind: str) -> list[str]:
        return list(dict.fromkeys(path_of(mark) for mark in marks if mark.kind == kind))

    def sentence(self, text: str, group: str = "", member: str = "") -> str:
        def fill(found: re.Match[str]) -> str:
            place = self.rules.refer(found[1], group)
            if found[1] == "member" or place is None:
                return member if found[1] == "member" else found[0]
            entry, whose = place.entry, place.member or member
            value = self.value(entry, whose)
            lacking = self.paths(self.marks(self.run.figure(entry.name)[1], entry.group, whose), "missing")
            if value is None and lacking and entry.section != "inputs":
                return f"unknown (it needs {', '.join(lacking)})"
            # What a person typed is shown in full; what a program worked out and passed in is not.
            typed = entry.section == "inputs" and show_value(value, "", 9) == show_value(value, "", 12)
            return show_value(value, entry.unit, 12 if typed else 4)

        return re.sub(PLACEHOLDER, fill, text) if "{" in text else text

    def say(self, mark: Mark) -> str:
        return " ".join(self._parts(mark))

    def _parts(self, mark: Mark) -> list[str]:
        if mark.kind not in ("range", "warning"):
            return [self.sentence(mark.text, mark.group, mark.member)]
        limit = self.rules.sections["ranges"][mark.subject]
        data = limit.data
        reason = self.sentence(data.get("reason", ""), mark.group, mark.member)
        if "of" not in data:
            return [reason]
        value = self.pick(self.run.part(limit, "of")[0], mark.group, mark.member)
        named = self.rules.refer(str(data["of"]), limit.group)
        unit = f" {limit.unit or (named.entry.unit if named else '')}".rstrip()
        bounds = [show(data[key], 12) for key in ("min", "max") if key in data]
        span = (
            " to ".join(bounds) if len(bounds) > 1 else f"{'from' if 'min' in data else 'up to'} {bounds[0]}"
        )
        nearest = data["max"] if value > data.get("max", value) else data.get("min", 0)
        shown = show_apart(value, nearest)[0] + unit if value == value else "without a value"
        name = data.get("title", data["of"]) + (f" at {mark.member}" if mark.member else "")
        return [f"{name} is {shown}; the range is {span}{unit}.", *filter(None, [reason])]

    def reasons(self, marks: list[Mark]) -> list[str]:
        """Why a figure or check with these marks decides nothing, or fails."""
        found = []
        for mark in marks:
            if mark.kind in ("not_held", "fail", "out_of_range", "range"):
                found += self._parts(mark)
            elif mark.kind == "missing" and mark.subject in self.rules.dates:
                written = self.value(self.rules.figures[mark.subject])
                if written is not None:
                    found.append(
                        f"{mark.subject} '{written}' is not exact enough: give it as year-month-day."
                    )
        # Several ranges may end in the same sentence, which is then said once, after them all.
        return list(dict.fromkeys(reversed(found)))[::-1]


def pinned(mark: Mark, group: str, member: str) -> Mark:
    return Mark(*mark[:4], member) if group and mark.group == group and not mark.member else mark


def path_of(mark: Mark) -> str:
    if not mark.group:
        return mark.subject
    return f"{mark.group}.{mark.member}{mark.subject[len(mark.group) :]}"
