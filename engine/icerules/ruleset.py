"""The two ways in: `load` a rule set and use it, or `check` a ship under the edition that governs it."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from icerules.evaluation.outcome import Day, Topics, assess_one
from icerules.evaluation.result import Result
from icerules.rules import catalog
from icerules.rules.model import Rules

if TYPE_CHECKING:
    from numpy.typing import NDArray


class RuleSet:
    """A rule set, ready to use. Get one from `icerules.load`."""

    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self.id: str = rules.head["id"]
        self.version: str = rules.head["version"]
        self.title: str = rules.head["title"]
        self.fingerprint: str = rules.head["fingerprint"]
        self.topics: list[str] = list(rules.topics)

    def __repr__(self) -> str:
        return f"<RuleSet {self.id} {self.version}>"

    def input_unit(self, path: str) -> str | None:
        """The unit of the input at a path: "" if it has none, and None if the rule set has no such input."""
        place = self._rules.locate(path)
        return place.entry.unit if place and place.entry.section == "inputs" else None

    def check(self, ship: Mapping[str, Any], only: Topics = None, *, on: Day = None) -> Result:
        """Check a ship on the topics in `only`, or on all, as of the day `on`, or today."""
        return Result(assess_one(ship, self._rules, only, on))

    def evaluate(
        self, columns: Mapping[str, Any], paths: Iterable[str], *, on: Day = None
    ) -> dict[str, NDArray[Any]]:
        """Work out figures for many ships: paths to arrays or single values in, float64 arrays out.

        What is unknown is NaN. A figure that is a word comes as an array of words, None where unknown.
        Validity ranges and constraints are not tested, so these figures carry no verdict.
        """
        from icerules.evaluation.columns import evaluate

        return evaluate(self._rules, columns, paths, on)


def load(rules: str | os.PathLike[str]) -> RuleSet:
    """Load a rule set by its id or by the path of its folder."""
    return RuleSet(catalog.load(rules))


def check(
    ship: Mapping[str, Any],
    only: Topics = None,
    *,
    on: Day = None,
    rules: RuleSet | str | os.PathLike[str] | None = None,
) -> Result:
    """Check a ship under `rules`, or else under the edition that governs it."""
    if rules is None:
        return Result(assess_one(ship, None, only, on))
    return (rules if isinstance(rules, RuleSet) else load(rules)).check(ship, only, on=on)
