"""One ship, and its outcomes at other values of some inputs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from icerules.design.variable import Numbers, Variable
from icerules.evaluation.columns import CHUNK
from icerules.evaluation.outcome import Day, Outcome, Topics, assess, assess_one
from icerules.masks import Mask, either, unknown
from icerules.rules.model import Rules
from icerules.ships.ship import Ship

_MOST_POINTS = 4 * CHUNK  # each chunk reads the whole ship again, and chooses its edition
_MOST_CELLS = 1_000_000  # members times points, in one chunk


@dataclass(frozen=True)
class Study:
    ship: Ship
    rules: Rules | None
    only: Topics
    given: Outcome  # the ship as it is

    @classmethod
    def of(cls, ship: Ship, rules: Rules | None, only: Topics, on: Day) -> Study:
        given = assess_one(ship, rules, only, on)
        # A measurement was made on the ship as it is, and does not follow it to other values.
        stated = {name: value for name, value in given.inputs.values.items() if unknown(value) is False}
        held = {
            name: stated[entry.data["measured_at"]]
            for name, entry in given.rules.sections["inputs"].items()
            if entry.data.get("measured_at") in stated and name not in stated
        }
        return cls(ship.with_values(held), rules, only, given)

    @cached_property
    def chunk(self) -> int:
        """How many points to take at a time."""
        members = sum(map(len, self.given.inputs.members.values()))
        return min(_MOST_POINTS, max(128, _MOST_CELLS // (members + 1)))

    def outcomes(self, points: Mapping[Variable, Numbers]) -> Iterator[tuple[Any, Outcome]]:
        """Each outcome, with the slice or the numbers of the points that it covers."""
        for start in range(0, len(next(iter(points.values()))), self.chunk):
            yield from self.chunk_at(start, points)

    def chunk_at(self, start: int, points: Mapping[Variable, Numbers]) -> Iterator[tuple[Any, Outcome]]:
        rows = slice(start, min(start + self.chunk, len(next(iter(points.values())))))
        ships = self.ship.with_values({v.path: v.column(numbers[rows]) for v, numbers in points.items()})
        for outcome in assess(ships, rows.stop - start, self.rules, self.only, self.given.run.on):
            yield rows if outcome.rows is None else start + np.asarray(outcome.rows), outcome

    def at(self, variable: Variable, cell: object) -> Outcome:
        """The ship as `check --set` sees it. What is wrong with it is among the outcome's flaws."""
        ship = self.ship.with_values({variable.path: cell})
        return next(assess(ship, 1, self.rules, self.only, self.given.run.on))


def impossible(outcome: Outcome) -> Mask:
    """The points that `check` would refuse."""
    found: Mask = False
    for flaw in outcome.flaws:
        if flaw.is_error:
            found = either(found, flaw.rows)
    return found
