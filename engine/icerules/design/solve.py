"""The values of one input at which a ship meets its requirements."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from icerules.design.edges import Edge, Finder, Range
from icerules.design.influence import Influence
from icerules.design.samples import Blocking, Flags, Samples, first_samples, refined
from icerules.design.study import Study
from icerules.design.variable import Variable
from icerules.errors import InputError
from icerules.evaluation.checks import Check
from icerules.evaluation.judge import FAIL, INCOMPLETE, OUT_OF_RANGE, PASS, STATUSES
from icerules.evaluation.ranks import obstacles
from icerules.evaluation.result import Result


@dataclass(frozen=True)
class Solution:
    """`ranges` hold for the requirements that are not among `unmet` or `undecided`."""

    variable: Variable
    given: Result
    ranges: list[Range]
    edge: Edge | None  # the answer: of the edges that a check sets, the nearest to the ship's own value
    result: Result  # at that edge as it is printed, else within a range, else as given
    unmet: list[Check]  # met at no value
    undecided: list[Check] = field(default_factory=list)
    may_depend: Collection[str] = ()  # the ids of those of `unmet` and `undecided` that the input can affect
    conflict: list[tuple[Check, list[Range]]] = field(default_factory=list)  # each alone, but never all

    @property
    def is_solved(self) -> bool:
        return bool(self.ranges) and not self.unmet

    @property
    def verdict(self) -> str:
        """The best that any value gives."""
        if self.is_solved:
            return self.result.verdict
        stoppers = self.unmet if self.ranges else []
        return "incomplete" if stoppers and all(c.status != "fail" for c in stoppers) else "fail"


def solve(study: Study, variable: Variable) -> Solution:
    search = _Search(study, variable)
    affected = search.affected()
    ranges, hopeless, blocking = _best_ranges(search, affected)
    edge, given = _nearest(ranges, variable.own), Result(study.given)
    inside = edge or next((end for ends in ranges for end in ends if end.value is not None), None)
    stays = not ranges or (not edge and variable.own is not None)
    cell = inside.text if inside else variable.plain(search.middle())
    result = given if stays else Result(study.at(variable, cell))
    left = obstacles(result)
    solution = Solution(
        variable,
        given,
        ranges,
        edge,
        result,
        unmet=[search.check(name, result) for name in search.samples.ids if name in hopeless],
        undecided=[check for check in left if check.id not in hopeless and check.status != "fail"],
        may_depend=affected,
    )
    return solution if ranges else replace(solution, conflict=search.conflict(blocking, given))


def _best_ranges(search: _Search, affected: set[str]) -> tuple[list[Range], set[str], Blocking]:
    """With no outright pass, ever more is set aside. Also gives the checks met nowhere, and what counted."""
    if ranges := search.ranges(_blocking()):
        return ranges, set(), _blocking()
    undecidable = search.never(PASS, FAIL)
    lacking = (undecidable & search.never(OUT_OF_RANGE)) | (undecidable - affected)
    ranges = search.ranges(_blocking(lacking)) or search.ranges(_blocking(lacking, but_incomplete=True))
    if _nearest(ranges, None):
        return ranges, set(), _blocking()
    # Where nothing that is decided limits the input, indicative figures are the best guide that is left.
    hopeless = (undecidable & affected) - search.without_figures() if ranges else search.hopeless(lacking)
    last = _blocking(lacking | hopeless, but_incomplete=True, indicative=hopeless & undecidable)
    others = search.ranges(last)
    return (ranges, set(), last) if ranges and not _nearest(others, None) else (others, hopeless, last)


def _blocking(
    aside: Collection[str] = (), *, but_incomplete: bool = False, indicative: Collection[str] = ()
) -> Blocking:
    """The `indicative` checks decide nothing, and stand in the way only where their figures miss."""

    def blocking(samples: Samples) -> Flags:
        counted = np.array([name not in aside for name in samples.ids], bool)[:, None]
        compared = np.array([name in indicative for name in samples.ids], bool)[:, None]
        blocked = (samples.status > PASS) & ~((samples.status == INCOMPLETE) & but_incomplete)
        found: Flags = (blocked & counted) | (compared & (samples.excess < 0))
        return found

    return blocking


def _nearest(ranges: list[Range], own: float | None) -> Edge | None:
    edges = [edge for ends in ranges for edge in ends if edge.check]
    return min(edges, key=lambda edge: 0 if own is None else abs((edge.value or 0) - own), default=None)


class _Search:
    """Keeps the samples, so that each attempt builds on those before it."""

    def __init__(self, study: Study, variable: Variable) -> None:
        self.study, self.variable = study, variable
        self.samples = first_samples(study, variable)
        if not self.samples.possible.any():
            why = study.at(variable, variable.plain(self.samples.values[-1])).problems(0)[0].text
            raise InputError(f"The ship's other values allow no {variable.path} at all. For one: {why}")

    def ranges(self, blocking: Blocking) -> list[Range]:
        self.samples = refined(self.study, self.variable, self.samples, blocking)
        return Finder(self.study, self.variable, self.samples, blocking).ranges()

    def middle(self) -> float:
        values = self.samples.values[self.samples.possible]
        return float(values[len(values) // 2])

    def never(self, *statuses: int) -> set[str]:
        samples = self.samples
        return self._named(~(np.isin(samples.status, statuses) & samples.possible).any(axis=1))

    def without_figures(self) -> set[str]:
        return self._named(np.isnan(self.samples.excess[:, self.samples.possible]).all(axis=1))

    def affected(self) -> set[str]:
        """The checks that are seen to move with the input, or that may once they have figures."""
        samples, given = self.samples, self.study.given
        influence = Influence(given.rules, [self.variable])
        excess, status = samples.excess[:, samples.possible], samples.status[:, samples.possible]
        moving = ((excess != excess[:, :1]) & ~np.isnan(excess)) | (status != status[:, :1])
        return self._named(moving.any(axis=1)) | self.without_figures() & {
            entry.path(member)
            for entry in given.rules.sections["checks"].values()
            for member in given.inputs.members.get(entry.group, [""])
            if influence.reaches(entry, member)
        }

    def hopeless(self, aside: set[str]) -> set[str]:
        """The checks that stand in the way at every value, even when each is tried alone."""

        def always() -> set[str]:
            blocked = _blocking(aside, but_incomplete=True)(self.samples)
            return self._named((blocked | ~self.samples.possible).all(axis=1))

        # One that fails everywhere hides the near misses of the others from the search.
        for name in always() & self.affected():
            self.samples = refined(self.study, self.variable, self.samples, self._only(name))
        return always()

    def conflict(self, blocking: Blocking, given: Result) -> list[tuple[Check, list[Range]]]:
        """A few checks that leave no value between them, the most demanding first."""
        blocked, left, names = blocking(self.samples), self.samples.possible.copy(), []
        while left.any() and (counts := (blocked & left).sum(axis=1)).any():
            row = np.lexsort((blocked.sum(axis=1), counts))[-1]
            names.append(self.samples.ids[row])
            left &= ~blocked[row]
        return [(self.check(name, given), self.ranges(self._only(name))) for name in names]

    def check(self, name: str, result: Result) -> Check:
        """The check as that result has it, or else as it is where it stands in the way."""
        samples = self.samples
        statuses = samples.status[samples.ids.index(name)] * samples.possible
        wanted = ("fail", "out_of_range", STATUSES[statuses.max()])
        if own := next((c for c in result.checks if c.id == name and c.status in wanted), None):
            return own
        value = samples.values[statuses.argmax()]
        there = Result(self.study.at(self.variable, self.variable.plain(value)))
        return next(check for check in there.checks if check.id == name)

    def _only(self, name: str) -> Blocking:
        return _blocking(set(self.samples.ids) - {name}, but_incomplete=True)

    def _named(self, flags: Any) -> set[str]:
        return {name for name, flag in zip(self.samples.ids, flags.tolist(), strict=True) if flag}
