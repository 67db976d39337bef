"""One ship under several rule sets, lined up by the ids of the checks and the paths of the figures."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from icerules.errors import InputError
from icerules.evaluation.checks import Check
from icerules.evaluation.outcome import Day, Topics, assess_one
from icerules.evaluation.result import Result
from icerules.rules.model import Rules
from icerules.ships.ship import Ship


class CheckRow(NamedTuple):
    id: str
    title: str
    checks: list[Check | None]  # None where a rule set has no such check, or it does not bind the ship
    differs: list[str]  # of status, level, relation, unit, required and provided


class FigureRow(NamedTuple):
    path: str
    values: list[float | None]
    units: list[str | None]
    differs: bool
    is_headline: bool


@dataclass(frozen=True)
class Comparison:
    labels: list[str]
    results: list[Result]
    checks: list[CheckRow]
    figures: list[FigureRow]


def compare(ship: Ship, rule_sets: Sequence[tuple[str, Rules | None]], only: Topics, on: Day) -> Comparison:
    """Each rule set comes with the name by which it was asked for. None is the edition that governs."""
    outcomes = []
    for name, rules in rule_sets:
        try:
            outcomes.append(assess_one(ship, rules, only, on))
        except InputError as error:
            raise InputError(*(p._replace(text=f"under {name}: {p.text}") for p in error.problems)) from None
    ids = [outcome.rules.id for outcome in outcomes]
    labels = [own if ids.count(own) == 1 else name for own, (name, _) in zip(ids, rule_sets, strict=True)]
    results = [Result(outcome) for outcome in outcomes]
    headlines = [path for outcome in outcomes for path in outcome.rules.head["summary"].get("figures", ())]
    return Comparison(labels, results, _checks(results), _figures(results, headlines))


def _checks(results: list[Result]) -> list[CheckRow]:
    binding = [{c.id: c for c in result.checks if c.status != "not_applicable"} for result in results]
    topics = list(dict.fromkeys(topic for result in results for topic in result.topics))
    every = {name: check for own in binding for name, check in own.items()}
    rows = []
    for name, named in sorted(every.items(), key=lambda pair: topics.index(pair[1].topic)):
        checks = [own.get(name) for own in binding]
        keys = ("status", "level", "relation", "unit", "required", "provided")
        differs = [key for key in keys if _differ([getattr(check, key, None) for check in checks])]
        rows.append(CheckRow(name, named.title, checks, differs))
    return rows


def _figures(results: list[Result], headlines: list[str]) -> list[FigureRow]:
    paths = dict.fromkeys(path for result in results for path in result.values)
    rows = []
    for path in sorted(paths, key=lambda path: path not in headlines):
        values, units = [r.values.get(path) for r in results], [r.units.get(path) for r in results]
        rows.append(FigureRow(path, values, units, _differ(values) or _differ(units), path in headlines))
    return rows


def _differ(items: Sequence[object]) -> bool:
    """The same formula with its terms in another order is no difference."""
    first = items[0]
    return not all(
        math.isclose(first, item, rel_tol=1e-12)
        if isinstance(first, float) and isinstance(item, float)
        else first == item
        for item in items
    )
