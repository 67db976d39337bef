"""Which change flips a ship, found by running the old rules with one change at a time."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from icerules.evaluation.outcome import Day
from icerules.fleet.batch import Batch
from icerules.fleet.deciding import Flags, distinct_sets
from icerules.output.values import Coded
from icerules.revising.diff import Change, differences
from icerules.revising.impact.verdicts import Codes, narrowed, verdicts_of
from icerules.rules.graph import check_graph
from icerules.rules.merge import key_of
from icerules.rules.model import FIGURES, Entry, Rules, as_list

_SEVERAL = "several changes together"


class Causes:
    def __init__(self, first: Rules, second: Rules, only: Sequence[str], on: Day) -> None:
        self.first, self.second, self.only, self.on = first, second, only, on
        self._mixed: dict[tuple[Change, bool], Rules | None] = {}

    @cached_property
    def changes(self) -> list[Change]:
        """Those that can alter a verdict. A new figure comes with the change that uses it."""
        return [
            change
            for change in differences(self.first, self.second)
            if not change.is_citation
            and (change.kind == "changed" or change.entry.section not in (*FIGURES, "groups"))
            and change.entry.data.get("level") != "warning"
            and self._can_decide(change)
        ]

    def of(self, batch: Batch, before: Codes, after: Codes) -> Coded:
        """For each flip the changes that bring it about alone, or else those that it cannot do without."""
        flips = before != after
        alone = self._trials(batch, flips, after, undo=False)
        left = flips & ~_any(alone, len(batch))
        needed = self._trials(batch, left, after, undo=True)
        flags = {f"{label}|or": rows for label, rows in alone.items()}
        flags |= {f"{label}|and": rows for label, rows in needed.items()}
        flags[f"{_SEVERAL}|and"] = left & (sum(needed.values(), np.zeros(len(batch), int)) < 2)
        codes, sets = distinct_sets(flags, len(batch))
        return Coded(codes, [_worded(flagged) for flagged in sets])

    def _trials(self, batch: Batch, rows: NDArray[np.bool_], after: Codes, *, undo: bool) -> Flags:
        if not rows.any():
            return {}
        if len(self.changes) == 1:
            return {self.changes[0].label: rows}
        some, found = narrowed(batch, rows), {}
        for change in self.changes:
            if (change, undo) not in self._mixed:
                self._mixed[change, undo] = (
                    _mix(self.second, change.after, change.before, self.first)
                    if undo
                    else _mix(self.first, change.before, change.after, self.second)
                )
            if rules := self._mixed[change, undo]:
                found[change.label] = rows & ((verdicts_of(some, rules, self.only, self.on) == after) != undo)
        return found

    def _can_decide(self, change: Change) -> bool:
        entries = (*change.before, *change.after, *change.reaches)
        checks = (e for e in entries if e.section == "checks" and e.is_requirement)
        if any(entry.section in ("inputs", "constraints", "proofs") for entry in entries):
            return True
        # A figure that no check uses may still be read by a plugin's method.
        is_loose = change.entry.section in FIGURES and not change.reached("checks")
        return is_loose or any(not self.only or check.topic in self.only for check in checks)


def _mix(rules: Rules, leaving: Iterable[Entry], coming: Iterable[Entry], donor: Rules) -> Rules | None:
    """A rule set with some entries from another, and all that they need. None if the two do not fit."""
    entries = {key_of(e.section, e.name): e for e in (*donor.groups.values(), *rules.entries)}
    for entry in leaving:
        del entries[key_of(entry.section, entry.name)]
    waiting = list(coming)
    while waiting:
        entry = waiting.pop()
        if entries.setdefault(key_of(entry.section, entry.name), entry) is entry:
            needs = [*entry.uses, *entry.code.get("limits", ()), *as_list(entry.data.get("not_before"))]
            waiting += [donor.figures[name] for name in needs if ("figures", name) not in entries]
    mixed = Rules(rules.head, list(entries.values()))
    kinds = {name: entry.kind for name, entry in rules.figures.items()}
    fits = all(kinds.get(name, entry.kind) == entry.kind for name, entry in mixed.figures.items())
    return mixed if fits and not check_graph(mixed) else None


def _any(flags: Flags, size: int) -> NDArray[np.bool_]:
    return np.logical_or.reduce([np.zeros(size, bool), *flags.values()])  # type: ignore[no-any-return]


def _worded(flagged: tuple[str, ...]) -> str | None:
    parts = [flag.partition("|") for flag in flagged]
    return f" {parts[0][2]} ".join(label for label, _, _ in parts) if parts else None
