"""Tries a ship with each choice of a ranked input, such as its class."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from icerules.errors import InputError
from icerules.evaluation.checks import Check
from icerules.evaluation.outcome import Day, Outcome, Topics, assess_one
from icerules.evaluation.result import Result
from icerules.rules.model import Entry, Rules
from icerules.ships.ship import Ship, layers_of


@dataclass(frozen=True)
class Ranking:
    ranked: Entry
    given: Result  # the ship as it is
    results: dict[str, Result]  # for each choice, highest first

    def highest(self, topic: str = "") -> str | None:
        """The highest choice that is shown to be met, in one topic or in all that were asked for."""
        return next((choice for choice, result in self.results.items() if not obstacles(result, topic)), None)


def rank(ship: Mapping[str, Any], rules: Rules | None, only: Topics, on: Day) -> Ranking:
    outcome = assess_one(ship, rules, only, on)
    ranked = ranked_input(outcome.rules)
    given, choices = Result(outcome), ranked.choices
    stated = (given.inputs | given.read_as).get(ranked.name)
    own = choices.index(str(stated)) if stated else len(choices)
    # A figure that was given for the ship's own rank says nothing of a higher one.
    bare = Ship(*layers_of(ship)).with_values(dict.fromkeys(outcome.rules.head.get("rank_bound", ()), "none"))
    higher = try_ranks(bare, ranked, choices[:own], rules, only, on)
    return Ranking(ranked, given, dict([*higher, *try_ranks(ship, ranked, choices[own:], rules, only, on)]))


def obstacles(result: Result, topic: str = "") -> list[Check]:
    """The requirements that keep a result from passing, the worst failures first."""
    checks = (check for check in result.checks if check.level == "requirement" and topic in ("", check.topic))
    unmet = [check for check in checks if check.status not in ("pass", "not_applicable")]
    return sorted(unmet, key=lambda check: (check.status != "fail", check.margin or 0))


def ranked_input(rules: Rules) -> Entry:
    entry = next((entry for entry in rules.sections["inputs"].values() if entry.data.get("ranked")), None)
    if entry is None:
        raise InputError(f"{rules.id} has no ranked input, so it has no classes to try.")
    return entry


def try_ranks(
    ship: Mapping[str, Any], ranked: Entry, choices: list[str], rules: Rules | None, only: Topics, on: Day
) -> Iterator[tuple[str, Result]]:
    for choice in choices:
        changed = Ship(*layers_of(ship)).with_values({ranked.name: choice})
        yield choice, Result(assess_one(changed, rules, only, on))


def kept_rank(result: Result, outcome: Outcome, note: Entry) -> str:
    """A sentence on the highest lower choice at which the note's topic passes."""
    ranked = outcome.rules.figures[note.data["demotes"]]
    own_choice = (result.inputs | result.read_as)[ranked.name]
    lower = ranked.choices[ranked.choices.index(str(own_choice)) + 1 :]
    rules = None if outcome.standing.editions else outcome.rules
    ship = Ship(*outcome.layers) if outcome.size == 1 else Ship().with_values(result.inputs)

    def verdicts(changes: dict[str, str]) -> list[str]:
        tried = try_ranks(ship.with_values(changes), ranked, lower, rules, note.topic, result.on)
        return [*(each.verdict for _, each in tried), "pass"]

    own = verdicts({})
    best = own.index("pass")
    at_least = "at least " * ("incomplete" in own[:best])
    text = f"It keeps {at_least}{ranked.title.lower()} {lower[best]}" if lower[best:] else "It keeps none"
    option = outcome.rules.figures.get(note.data.get("or_with", ""))
    for choice in option.choices if option and option.name not in result.inputs else ():
        if option and (better := verdicts({option.name: choice}).index("pass")) < best:
            text += f", or {lower[better]} with {option.name} {choice}"
    return f"{text}."
