"""The passing ranges among some samples, with edges that are rounded inwards and checked once more."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import NamedTuple

import numpy as np

from icerules.design.samples import Blocking, Samples, sample
from icerules.design.study import Study
from icerules.design.variable import Variable
from icerules.evaluation.checks import Check
from icerules.evaluation.outcome import Outcome
from icerules.evaluation.result import Result
from icerules.rounding import show_value

_SHOWN, _STORED, _ALL = 4, 12, 17  # significant digits
_NOISE = 1e-12


class Edge(NamedTuple):
    """The last value that passes, and what stops the next. Without a value, the range has no such end."""

    value: float | None
    text: str = ""  # as printed, with no unit; as an exclusive bound of the input, where there is no value
    check: Check | None = None  # as it is just beyond the edge
    refusal: str = ""  # why no ship can lie beyond the edge


class Range(NamedTuple):
    low: Edge
    high: Edge


@dataclass(frozen=True)
class Finder:
    study: Study
    variable: Variable
    samples: Samples
    blocking: Blocking

    def ranges(self) -> list[Range]:
        is_open = self.samples.possible & ~self.blocking(self.samples).any(axis=0)
        turns = np.flatnonzero(np.diff(np.concatenate([[False], is_open, [False]]))).tolist()
        runs = [(first, after - 1) for first, after in zip(turns[::2], turns[1::2], strict=True)]
        values, kept = self.samples.values, runs[:1]
        for run in runs[1:]:
            # In its last digits a formula wavers, which leaves specks beside a range. They are no ranges.
            if not math.isclose(values[kept[-1][1]], values[run[0]], rel_tol=_NOISE):
                kept.append(run)
            elif math.isclose(values[kept[-1][0]], values[kept[-1][1]], rel_tol=_NOISE):
                kept[-1] = run
            elif not math.isclose(values[run[0]], values[run[1]], rel_tol=_NOISE):
                kept.append(run)
        ends = ((self._edge(first, last, -1), self._edge(last, first, 1)) for first, last in kept)
        return [Range(low, high) for low, high in ends if low and high]

    def _edge(self, index: int, far: int, outwards: int) -> Edge | None:
        """None if `check` passes no value near it, which leaves the range unreported."""
        values, data = self.samples.values.tolist(), self.variable.entry.data
        is_last = not 0 <= index + outwards < len(values)
        closed, exclusive = ("min", "above") if outwards < 0 else ("max", "below")
        if is_last and closed not in data and not self.variable.words:
            return Edge(None, show_value(data[exclusive], digits=_STORED) if exclusive in data else "")
        low, high = sorted((values[index], values[far]))

        def rounded(digits: int) -> tuple[float, str] | None:
            tried = self._roundings(values[index], -outwards, digits)
            return next(((n, text) for n, text in tried if low <= n <= high and self._passes(n, text)), None)

        stored, shown = rounded(_STORED), rounded(_SHOWN)
        if not stored or not shown:
            return None
        if is_last:
            return Edge(stored[0], shown[1])
        return Edge(stored[0], shown[1], *self._obstacle(index + outwards, outwards))

    def _roundings(self, value: float, direction: int, digits: int) -> Iterator[tuple[float, str]]:
        """The value rounded up or down, to ever more digits, each with the text that `--set` takes."""
        if self.variable.is_whole:
            yield value, show_value(self.variable.plain(value))
            return
        exact, way = Decimal(repr(value)), ROUND_CEILING if direction > 0 else ROUND_FLOOR
        for count in range(digits, _ALL + 1):
            # Next to zero there is no first digit to count from.
            last_place = exact.adjusted() + 1 - count if abs(value) > _NOISE else digits - count - 6
            number = exact.quantize(Decimal(1).scaleb(min(last_place, max(0, last_place - 8))), way)
            yield float(number) + 0.0, f"{number.normalize() + 0:f}"

    def _alone(self, value: float, cell: object) -> tuple[Outcome, Samples]:
        outcome = self.study.at(self.variable, cell)
        return outcome, sample(np.array([value]), [(slice(None), outcome)])

    def _passes(self, value: float, text: str) -> bool:
        _, one = self._alone(value, text)
        return bool(one.possible[0] and not self.blocking(one).any())

    def _obstacle(self, index: int, outwards: int) -> tuple[Check | None, str]:
        samples, value = self.samples, float(self.samples.values[index])
        rows = np.flatnonzero(self.blocking(samples)[:, index])
        worst = max(rows, key=lambda row: samples.status[row, index]) if samples.possible[index] else None
        # A sentence reads better with a round value in it, as long as the same thing is wrong there.
        for near in (next(self._roundings(value, outwards, _SHOWN))[0], value):
            outcome, one = self._alone(near, self.variable.plain(near))
            if worst is None and not one.possible[0]:
                return None, outcome.problems(0)[0].text
            for check in Result(outcome).checks if worst is not None and one.possible[0] else ():
                if check.id == samples.ids[worst or 0] and self.blocking(one)[one.ids.index(check.id), 0]:
                    return check, ""
        return None, ""
