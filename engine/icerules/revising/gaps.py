"""Looks for ships that fall between cases, between editions, or under two editions."""

from __future__ import annotations

import datetime as dt
import itertools
from collections.abc import Iterator

from icerules.errors import Problem, RuleError
from icerules.evaluation.editions import Edition, all_editions
from icerules.revising.possible import Trial, described, trials, witness
from icerules.rules.model import Entry, Rules
from icerules.ships.inputs import earlier_dates


def uncovered_case(rules: Rules, entry: Entry) -> str:
    """Describes a ship that no case of a formula takes, if there is one."""
    cases = entry.data.get("cases", ())
    if not cases or any("when" not in case for case in cases):
        return ""
    wanted = [(entry.data.get("when", True), True), *((case["when"], False) for case in cases)]
    return described(witness(rules, entry.group, wanted) or {})


def edition_faults(rules: Rules, problems: list[Problem]) -> Iterator[tuple[str, str, Problem]]:
    """The rule set's own editions, among those installed."""
    faulty = {(problem.file, problem.line) for problem in problems}
    own = [
        entry
        for entry in rules.sections["editions"].values()
        if faulty.isdisjoint((entry.file, line) for line in (entry.line, *entry.lines.values()))
    ]
    if not own:
        return
    others = [e for e, of in _installed() if of.id != rules.id and e.name not in rules.sections["editions"]]
    editions = [*own, *(e for e in others if e.data["governs"].keys() <= rules.figures.keys())]
    ships = list(_ships(rules, editions))
    claims = [[e for e in editions if _governs(e, trial)] for trial in ships]
    said: set[frozenset[Entry]] = set()
    for trial, claiming in zip(ships, claims, strict=True):
        for first, second in itertools.combinations(claiming, 2):
            if first in own and {first, second} not in said and not _succeeds(first, second):
                said.add(frozenset((first, second)))
                text = f"the editions {first.name} and {second.name} overlap: both govern where"
                text += f" {described(trial)}. End one with `before` on the day that the other starts."
                yield "error", "editions_overlap", first.problem(text, "governs")
    governed = [(trial, claiming[0]) for trial, claiming in zip(ships, claims, strict=True) if claiming]
    for trial in (trial for trial, claiming in zip(ships, claims, strict=True) if not claiming):
        earlier = [e for other, e in governed if _precedes(rules, other, trial)]
        later = [e for other, e in governed if _precedes(rules, trial, other)]
        pair = frozenset([*earlier[-1:], *later[:1]])
        if earlier and later and pair not in said and (mine := [e for e in own if e in pair]):
            said.add(pair)
            text = f"the editions {earlier[-1].name} and {later[0].name} leave a gap: none governs where"
            text += f" {described(trial)}. Make `before` of one the `from` of the next."
            yield "error", "editions_gap", mine[0].problem(text, "governs")


def _installed() -> list[Edition]:
    try:
        return all_editions()
    except RuleError:  # the very draft that is being linted may be among them
        return []


def _ships(rules: Rules, editions: list[Entry]) -> Iterator[Trial]:
    values: dict[str, set[str]] = {}
    for name, covered in (item for entry in editions for item in entry.data["governs"].items()):
        if isinstance(covered, list):
            values.setdefault(name, set()).update(map(str, covered))
        else:
            days = (max(dt.date.fromisoformat(day), dt.date(1, 1, 2)) for day in covered.values())
            values.setdefault(name, set()).update(str(d - dt.timedelta(n)) for d in days for n in (0, 1))
    # Each date is tried on the other dates' boundaries too, so that their order can be kept.
    every_day = {day for name in values.keys() & rules.dates for day in values[name]}
    axes = {name: sorted(every_day if name in rules.dates else found) for name, found in values.items()}
    order = [(a, b) for b in axes.keys() & rules.dates for a in earlier_dates(rules, b) if a in axes]
    return (trial for trial in trials(axes) if all(trial[a] <= trial[b] for a, b in order))


def _governs(edition: Entry, trial: Trial) -> bool:
    return all(
        trial[name] in map(str, covered)
        if isinstance(covered, list)
        else covered.get("from", "0") <= trial[name] < covered.get("before", "A")
        for name, covered in edition.data["governs"].items()
    )


def _succeeds(first: Entry, second: Entry) -> bool:
    """A new rule set cannot end the edition in force, so it takes over from the day that it starts."""
    spans = [[s for s in e.data["governs"].values() if isinstance(s, dict)] for e in (first, second)]
    starts = [max((span.get("from", "") for span in own), default="") for own in spans]
    older = spans[starts[1] < starts[0]]
    return first.file != second.file and starts[0] != starts[1] and not any("before" in s for s in older)


def _precedes(rules: Rules, first: Trial, second: Trial) -> bool:
    return all(v <= second[name] if name in rules.dates else v == second[name] for name, v in first.items())
