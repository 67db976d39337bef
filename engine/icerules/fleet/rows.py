"""The result columns of a batch: one row for each ship, equal to what `check` gives for it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from icerules.errors import InputError
from icerules.evaluation.columns import find_figure
from icerules.evaluation.judge import INCOMPLETE, OUT_OF_RANGE, STATUSES, VERDICTS
from icerules.evaluation.outcome import Day, Outcome, Topics, day_of, topics_of
from icerules.evaluation.wording import View
from icerules.fleet import deciding
from icerules.fleet.batch import Batch, Rows
from icerules.masks import Value, both, tight
from icerules.methods.paths import with_methods
from icerules.output.values import Coded
from icerules.rules.model import Entry, Place, Rules

_LISTS = ("missing", "conditions", "indicative", "warnings")


@dataclass(frozen=True)
class Request:
    """What to work out for every ship. `figures` has an entry for each path that becomes a column."""

    rules: Rules | None
    only: Sequence[str]
    on: Day
    figures: Mapping[str, Entry]
    label: str

    @property
    def units(self) -> dict[str, str]:
        numbers = {path: entry.unit for path, entry in self.figures.items() if _is_number(entry)}
        return numbers | {"margin": "%"}


@dataclass(frozen=True, eq=False)
class Checked:
    batch: Batch
    columns: dict[str, Any]  # arrays of numbers, and Coded for the rest
    labels: Coded
    errors: Mapping[int, str]

    def table(self) -> dict[str, Any]:
        """The name, the results, and the ship's own columns."""
        found = {"name": self.batch.names, **self.columns}
        for title, cells in self.batch.own.items():
            if title.partition(" [")[0] in self.columns:  # as a workbook of earlier results heads it
                title += " (input)"
            while title in found:
                title += " (input)"
            found[title] = cells
        return found


def make_request(
    rules: Rules | None, candidates: Sequence[Rules], only: Topics, on: Day, values: Sequence[str]
) -> Request:
    """`candidates` are the rule sets that a ship may get. A topic or path must be known to one of them."""
    asked = [t.strip() for name in ([only] if isinstance(only, str) else only or ()) for t in name.split(",")]
    for topic in asked:
        if not any(topic in each.topics for each in candidates):
            topics_of(candidates[0], topic)
    figures: dict[str, Entry] = {}
    for each in candidates:
        for name in each.head["summary"].get("figures", ()):
            if (place := each.locate(name)) and (not asked or place.entry.topic in ("", *asked)):
                figures.setdefault(name, place.entry)
    for path in values:
        known = next(filter(None, (_find(each, path) for each in with_methods(candidates, path))), None)
        figures.setdefault(path, (known or find_figure(candidates[0], path)).entry)
    if taken := figures.keys() & {"name", "edition", "rule_set", "verdict", "margin", "reason", *_LISTS}:
        raise InputError(
            f"The figure '{taken.pop()}' has the name of a result column. Rename it in the rules."
        )
    label = next(filter(None, (each.head["summary"].get("label") for each in candidates)), "")
    return Request(rules, asked, day_of(on), figures, label)


def check_batch(batch: Batch, request: Request) -> Checked:
    names = [
        "edition",
        "rule_set",
        "verdict",
        *request.figures,
        "margin",
        "deciding_check",
        *_LISTS,
        "reason",
    ]
    numeric = {"margin", *(path for path, entry in request.figures.items() if _is_number(entry))}
    size = len(batch)
    columns: dict[str, Any] = {
        name: np.full(size, np.nan) if name in numeric else _Words(size, name) for name in names
    }
    labels, errors = _Words(size, ""), dict[int, list[str]]()
    for rows, outcome in batch.outcomes(request.rules, request.only, request.on, errors):
        for name, cells in _results(outcome, request):
            columns[name][rows] = cells
        if place := outcome.rules.locate(request.label):
            labels[rows] = _words(outcome, place, outcome.run.value(place))
    said = {row: " | ".join(dict.fromkeys(texts)) for row, texts in sorted(errors.items())}
    spoilt = np.fromiter(said, np.intp)
    for column in columns.values():
        column[spoilt] = column.nothing if isinstance(column, _Words) else np.nan
    columns["verdict"][spoilt] = 0, ["error"]
    columns["reason"][spoilt] = np.arange(len(said)), list(said.values())
    done = {name: column.done() if isinstance(column, _Words) else column for name, column in columns.items()}
    return Checked(batch, done, labels.done(), said)


class _Words:
    """Builds a Coded column from the codes and values of one outcome after another."""

    def __init__(self, size: int, name: str) -> None:
        empty = () if name in _LISTS else None
        self.nothing = 0, [empty]
        self.codes = np.zeros(size, np.intp)
        self.known: dict[object, int] = {empty: 0}

    def __setitem__(self, rows: Rows, cells: tuple[Value, Sequence[object]]) -> None:
        codes, values = cells
        own = [self.known.setdefault(value, len(self.known)) for value in values]
        self.codes[rows] = np.array(own, np.intp)[codes]

    def done(self) -> Coded:
        return Coded(self.codes, list(self.known))


def _results(outcome: Outcome, request: Request) -> Iterator[tuple[str, Any]]:
    editions = " or ".join(edition.entry.name for edition in outcome.standing.editions)
    yield "edition", (0, [editions or outcome.rules.id])
    yield "rule_set", (0, [outcome.rules.id])
    yield "verdict", (outcome.worst, VERDICTS)
    indicative: deciding.Flags = {}
    for path, entry in request.figures.items():
        place = _find(outcome.rules, path)
        if place and place.entry.section == "checks":
            yield path, (deciding.status_of(outcome, place), [status or None for status in STATUSES])
        elif place and _is_number(place.entry) == _is_number(entry):
            value = outcome.run.value(place)
            indicative[path] = deciding.is_indicative(outcome, place, value)
            yield path, value if _is_number(entry) else _words(outcome, place, value)
    ids, margin, reasons = deciding.deciding(outcome)
    yield "margin", 100 * margin
    undecided = tight((outcome.worst == INCOMPLETE) | (outcome.worst == OUT_OF_RANGE))
    indicative["margin"] = both(undecided, tight(margin == margin))
    for name, flags in (("deciding_check", ids), ("reason", reasons)):
        codes, sets = deciding.distinct_sets(flags, outcome.size)
        yield name, (codes, [" ".join(words) or None for words in sets])
    lists = (deciding.missing(outcome), deciding.conditions(outcome), indicative, deciding.warnings(outcome))
    for name, flags in zip(_LISTS, lists, strict=True):
        yield name, deciding.distinct_sets(flags, outcome.size)


def _words(outcome: Outcome, place: Place, value: Value) -> tuple[Value, list[object]]:
    values = np.broadcast_to(value, outcome.size)
    if place.entry.kind in ("date", "text"):  # these keep the words that the ship gave
        firsts = codes = np.arange(outcome.size)
    else:
        _, firsts, codes = np.unique(values, return_index=True, return_inverse=True)
    return codes, [View(outcome.run, row).plain(*place, values[row].item()) for row in firsts.tolist()]


def _find(rules: Rules, path: str) -> Place | None:
    return rules.locate(path) or rules.locate_check(path)


def _is_number(entry: Entry) -> bool:
    return entry.section != "checks" and entry.kind == "number"
