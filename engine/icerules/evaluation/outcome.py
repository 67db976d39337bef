"""Checks ships: one, or the many of a table, through the same code."""

from __future__ import annotations

import datetime as dt
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from icerules.errors import InputError, Problem, quoted, suggest
from icerules.evaluation.constraints import broken_constraints
from icerules.evaluation.editions import Standing, choose
from icerules.evaluation.judge import ABSENT, Judged, bound_at_all, judge
from icerules.evaluation.marks import NO_MARKS, Mark, Marks, of_all_members, union
from icerules.evaluation.run import Run
from icerules.masks import Value, both, negate, plain
from icerules.rules.model import Entry, Rules
from icerules.ships.dates import read_day
from icerules.ships.gather import gather, place_of, unknown_keys
from icerules.ships.inputs import Flaw, read_inputs
from icerules.ships.ship import Layer, layers_in, layers_of

Topics = str | Iterable[str] | None
Day = dt.date | str | None


class Outcome:
    """The checks of some ships that share a rule set and an edition.

    Rows are counted within it; `rows` has their numbers in the whole table, or is None if it has them all.
    A row with an error among `flaws` is evaluated as far as it goes, and must not be given a verdict.
    """

    def __init__(
        self, standing: Standing, layers: tuple[Layer, ...], size: int, only: Topics, on: dt.date, rows: Any
    ) -> None:
        self.rules, self.standing, self.layers, self.size, self.rows = (
            standing.rules,
            standing,
            layers,
            size,
            rows,
        )
        self.topics = topics_of(self.rules, only)
        self.inputs = read_inputs(self.rules, gather(self.rules, layers, standing.settled), size)
        self.run = Run(self.inputs, on)

    def with_input(self, name: str, value: Value) -> Outcome:
        """The same ships, rules and edition, with another value of one input. Nothing is read again."""
        other = Outcome.__new__(Outcome)
        vars(other).update((key, item) for key, item in vars(self).items() if not hasattr(Outcome, key))
        other.inputs = replace(self.inputs, values=self.inputs.values | {name: value})
        other.run = Run(other.inputs, self.run.on)
        return other

    @cached_property
    def flaws(self) -> list[Flaw]:
        """Errors and warnings about the values given."""
        own = list(self.inputs.flaws)
        # Where the choice of edition could not read a value either, its message lists all that it knows.
        for chosen in self.standing.flaws:
            unsaid = negate(chosen.rows)
            own = [f._replace(rows=both(f.rows, unsaid)) if f.path == chosen.path else f for f in own]
        # A run of their own, so that figures which only a constraint needs stay out of the result.
        broken = broken_constraints(Run(self.inputs, self.run.on, tracing=False))
        return [flaw for flaw in (*self.standing.flaws, *own, *broken) if flaw.rows is not False]

    def key_problems(self, also: Iterable[Rules] = ()) -> list[Problem]:
        """Errors about keys, which concern every row. Those of `also` are known, installed or not."""
        given = self.inputs.given
        return [*given.problems, *(unknown_keys(self.rules, given.strays, also) if given.strays else ())]

    def problems(self, row: int, *, errors: bool = True) -> list[Problem]:
        """One row's errors, or else its warnings, each with its file and line."""
        mine = [f for f in self.flaws if f.is_error == errors and (f.rows is True or f.rows[row])]
        places = place_of(self.rules, self.layers) if mine else {}
        return [Problem(f"{f.path}: {f.say(row)}", *places.get(f.path, ("", 0))) for f in mine]

    @cached_property
    def judged(self) -> list[Judged]:
        return self.judge([entry for topic in self.topics for entry in self.rules.checks(topic)])

    def judge(self, checks: list[Entry]) -> list[Judged]:
        bound = bound_at_all(self.run)
        standing = {topic: self.standing.marks_for(topic) for topic in {entry.topic for entry in checks}}
        return [judge(self.run, entry, bound, standing[entry.topic]) for entry in checks]

    @cached_property
    def worst(self) -> Value:
        """The weightiest status among each ship's requirements: an index into STATUSES and VERDICTS."""
        worst: Value = ABSENT
        for check in self.judged:
            if check.entry.is_requirement:
                status = check.status
                status = plain(status.max(axis=0)) if getattr(status, "ndim", 0) == 2 else status
                is_plain = isinstance(worst, int) and isinstance(status, int)
                worst = max(worst, status) if is_plain else np.maximum(worst, status)
        return worst

    def marks(self, *kinds: str, recommendations: bool = False) -> Marks:
        """The marks of these kinds on the requirements, by ship, each with its member filled in."""
        by_group: dict[str, Marks] = {}
        for check in self.judged:
            if check.marks and (recommendations or check.entry.is_requirement):
                wanted = {mark: mask for mark, mask in check.marks.items() if mark.kind in kinds}
                by_group[check.entry.group] = union(by_group.get(check.entry.group, NO_MARKS), wanted)
        found = {mark: mask for mark, mask in self._notes.items() if mark.kind in kinds}
        for group, marks in by_group.items():
            found = union(found, self.of_ship(marks, group))
        return found

    def of_ship(self, marks: Marks, group: str) -> Marks:
        if not group:
            return marks
        return of_all_members(marks, group, self.inputs.members[group], self.inputs.present[group])

    @cached_property
    def _notes(self) -> Marks:
        found: Marks = dict.fromkeys(self.standing.notes, True)
        for text, rows in self.inputs.unsure_readings():
            found = union(found, {Mark("condition", "approximate_equivalence", "", text): True}, rows)
        for entry in self.rules.sections["notes"].values():
            if entry.topic in ("", *self.topics) and self.inputs.present.get(entry.group) is not False:
                yes, no, _ = self.run.when(entry)
                kind = entry.data.get("level", "note")
                own = {Mark(kind, entry.key, entry.group, entry.data["text"]): True}
                shown = union(NO_MARKS, own, negate(no) if kind == "condition" else yes)
                found = union(found, self.of_ship(shown, entry.group))
        return found


def assess(
    ships: Mapping[str, Any], size: int, rules: Rules | None, only: Topics, on: Day
) -> Iterator[Outcome]:
    """Check `size` ships, whose values are Columns, or single values that hold for all of them.

    With no rule set, each ship gets its own edition, and there is an outcome for each that occurs.
    Ships that use other methods or proofs have outcomes of their own too.
    """
    layers, day = layers_of(ships), day_of(on)
    for rows, standing in [(None, Standing(rules.base))] if rules else choose(layers, size, day):
        count = size if rows is None else len(rows)
        for own, final, part in by_method(standing, layers_in(layers, rows), count, day):
            numbers = rows if own is None else own if rows is None else rows[own]
            yield Outcome(final, part, count if own is None else len(own), only, day, numbers)


def by_method(
    standing: Standing, layers: tuple[Layer, ...], size: int, on: dt.date
) -> Iterable[tuple[Any, Standing, tuple[Layer, ...]]]:
    """Sort ships by the methods and proofs that they name. Most name none, and pay only for this look."""
    if not _may_name_methods(standing.rules, layers):
        return [(None, standing, layers)]
    from icerules.methods import selection

    return selection.by_method(standing, layers, size, on)


def _may_name_methods(rules: Rules, layers: tuple[Layer, ...]) -> bool:
    roots = ("methods", *rules.sections["proofs"])
    if any(isinstance(key, str) and key.startswith(roots) for layer in layers for key in layer.data):
        return True
    # Rules with no proof of their own can tell a ship's only by its shape.
    return len(roots) == 1 and any(
        str(key).endswith((".method", ".use"))
        or (isinstance(value, dict) and value.keys() & {"method", "use"})
        for layer in layers
        for key, value in layer.data.items()
    )


def assess_one(ship: Mapping[str, Any], rules: Rules | None, only: Topics, on: Day) -> Outcome:
    """Check one ship, raising all that is wrong with its keys and values at once."""
    (outcome,) = assess(ship, 1, rules, only, on)
    if problems := outcome.key_problems() + outcome.problems(0):
        raise InputError(*sorted(problems, key=lambda problem: (problem.file, problem.line)))
    return outcome


def day_of(on: Day) -> dt.date:
    try:
        return dt.date.today() if on is None else read_day(on)
    except InputError:
        text = f"The day of the assessment must be one day, such as 2026-01-15, not {quoted(on)}."
        raise InputError(text) from None


def topics_of(rules: Rules, only: Topics) -> list[str]:
    names = [only] if isinstance(only, str) else list(only or ())
    asked = [topic.strip() for name in names for topic in name.split(",")]
    for topic in asked:
        if topic not in rules.topics:
            fix = suggest(topic, rules.topics) or f" It has {', '.join(rules.topics)}."
            raise InputError(f"{rules.id} has no topic {quoted(topic)}.{fix}")
    return [topic for topic in rules.topics if topic in asked or not asked]
