"""One evaluation of a rule set over some ships. A figure is worked out when first asked for, and once."""

from __future__ import annotations

import datetime as dt
from typing import Any

import numpy as np

from icerules.evaluation.marks import (
    NO_MARKS,
    Mark,
    Marks,
    covered,
    of_all_members,
    of_one_member,
    union,
)
from icerules.evaluation.steps import Figure, Step, Truth, firmly, step
from icerules.masks import NAN, Mask, Value, both, either, negate, of_member, plain, unknown, where
from icerules.rules.model import Entry, Place
from icerules.ships.dates import FIRST_DAY, LAST_DAY
from icerules.ships.inputs import Inputs, earlier_dates

_ALWAYS: Truth = (True, False, NO_MARKS)


class Run:
    """Without `tracing` there are only values: no marks are made and no ranges tested."""

    def __init__(self, inputs: Inputs, on: dt.date, *, tracing: bool = True) -> None:
        self.rules, self.inputs, self.tracing = inputs.rules, inputs, tracing
        self.on, self.today = on, float(on.toordinal())
        self.figures: dict[str, Figure] = {}
        self.shared: dict[str, Figure] = {}
        self._steps: dict[tuple[Entry, str], Step] = self.rules.memo.setdefault("steps", {})
        self._spans: dict[str, tuple[Value, Value, Marks]] = {}
        self._end = 0  # which end of a date's span is in use

    def part(self, entry: Entry, key: str) -> Any:
        """Run one compiled part of an entry."""
        built = self._steps.get((entry, key))
        if built is None:
            built = self._steps[entry, key] = step(entry.code[key])
        return built(self)

    def when(self, entry: Entry) -> Truth:
        return self.part(entry, "when") if "when" in entry.code else _ALWAYS

    def figure(self, name: str) -> Figure:
        found = self.figures.get(name)
        if found is None:
            entry = self.rules.figures[name]
            found = self._input(entry) if entry.section == "inputs" else self.part(entry, "value")
            self.figures[name] = found  # before its ranges, which may test this very figure
            if self.tracing and name in self.rules.limits:
                # What its ranges work out from it lacks their marks, and so must not be shared.
                shared, self.shared = self.shared, {}
                found = self.figures[name] = found[0], self._limited(entry, found[1])
                self.shared = shared
        return found

    def figure_of(self, name: str, member: str) -> Figure:
        if not member:
            return self.figure(name)
        group = self.rules.figures[name].group
        index, (value, marks) = self.inputs.members[group].index(member), self.figure(name)
        return of_member(value, index), of_one_member(marks, group, index, member)

    def value(self, place: Place) -> Value:
        """A figure or input for each ship; NaN where it is unknown or the ship has no such member."""
        entry, member = place
        members = self.inputs.members.get(entry.group, [""])
        present = member in members and of_member(
            self.inputs.present.get(entry.group, True), members.index(member)
        )
        return NAN if present is False else where(present, self.figure_of(entry.name, member)[0], NAN)

    def unlisted(self, group: str, marks: Marks) -> tuple[Mask, Marks]:
        """The ships that say nothing of a group, and the marks with that group missing for them."""
        rows = not self.rules.groups[group].data.get("optional") and negate(self.inputs.stated[group])
        return rows, union(marks, {Mark("missing", group): True}, self.tracing and rows)

    def _input(self, entry: Entry) -> Figure:
        value = self.inputs.values.get(entry.name, NAN)
        lacking = unknown(value) if self.tracing or entry.code else False
        if lacking is False:
            return value, NO_MARKS
        if "default" not in entry.code:
            return value, {Mark("missing", entry.name, entry.group): lacking}
        default, marks = self.part(entry, "default")
        return where(lacking, default, value), union(NO_MARKS, marks, lacking)

    def _limited(self, entry: Entry, marks: Marks) -> Marks:
        for limit in self.rules.limits[entry.name]:
            present = self.inputs.present.get(limit.group, True)
            is_warning = limit.data.get("level") == "warning"
            if limit.group not in ("", entry.group) and not is_warning:
                marks = self.unlisted(limit.group, marks)[1]
            binds, free, found = self.when(limit) if is_warning else firmly(self.when(limit))
            if free is True or present is False:
                continue
            inside, outside, tested = self.part(limit, "holds")
            own = {Mark("warning" if is_warning else "range", limit.name, limit.group): True}
            if is_warning:
                found = union(NO_MARKS, own, both(binds, outside))
            else:
                found = union(NO_MARKS, union(union(NO_MARKS, found, negate(inside)), tested), negate(free))
                found = union(found, own, both(binds, outside))
                # A range that cannot be tested must not let the figure decide.
                doubt = negate(either(either(free, inside), both(binds, outside)))
                if doubt is not False:
                    found = union(found, own, both(doubt, negate(covered(found, "missing"))))
            if limit.group not in ("", entry.group):
                found = of_all_members(found, limit.group, self.inputs.members[limit.group], present)
            marks = union(marks, found)
        return marks

    def date(self, name: str) -> Figure:
        span = self._spans.get(name) or self._span(name)
        return span[self._end], span[2]

    def at_both_ends(self, dated: Step) -> tuple[Any, Any]:
        outer = self._end
        self._end = 0
        first = dated(self)
        self._end = 1
        last = dated(self)
        self._end = outer
        return first, last

    @staticmethod
    def doubt_dates(marks: Marks, doubtful: Mask) -> Marks:
        """A date is asked for only where the days that it can be disagree."""
        kept = {mark: mask for mark, mask in marks.items() if mark.kind != "date"}
        if doubtful is False:
            return kept
        return union(kept, {Mark("missing", m.subject): True for m in marks if m.kind == "date"}, doubtful)

    def _span(self, name: str) -> tuple[Value, Value, Marks]:
        """The first and last day that a date can be, given what is known of those before and after it."""
        first: Value = FIRST_DAY
        last: Value = LAST_DAY
        marks: Marks = {Mark("date", name): True} if self.tracing else NO_MARKS
        before = earlier_dates(self.rules, name)
        for other in self.rules.dates:
            early, found = self.figure(other)
            late = where(unknown(self.inputs.latest.get(other, NAN)), early, self.inputs.latest.get(other))
            if other == name or other in before:
                first = plain(np.fmax(first, early))
            if other == name or name in earlier_dates(self.rules, other):
                last = plain(np.fmin(last, late))
            kept = {mark: mask for mark, mask in found.items() if mark.kind != "missing"}
            marks = union(marks, kept, negate(unknown(early)))
        self._spans[name] = first, last, marks
        return first, last, marks
