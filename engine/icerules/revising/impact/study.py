"""Runs the batches of a fleet under both rule sets, and keeps what the summary and the plots need."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from icerules.evaluation.outcome import Day, topics_of
from icerules.fleet.reading import Ships
from icerules.fleet.rows import Checked, check_batch, make_request
from icerules.fleet.tally import VERDICTS, Tally
from icerules.output.progress import progress
from icerules.output.tables import write_table
from icerules.output.values import Chunk, Coded, python_rows
from icerules.revising.impact.causes import Causes
from icerules.revising.impact.classes import compare_classes, shared_ranking
from icerules.revising.impact.verdicts import ERROR, codes_of
from icerules.rules.model import Rules
from icerules.ships.tables.limits import CHUNK_ROWS

SIDES = ("before", "after")
_PAIRED = ("margin", "deciding_check", "missing", "conditions", "indicative")
_LONG = 5000  # ships


class Study:
    def __init__(
        self, first: Rules, second: Rules, only: Sequence[str], on: Day, values: Sequence[str]
    ) -> None:
        self.rule_sets = first, second
        for rules in self.rule_sets:
            topics_of(rules, only)
        sizes = (rules.locate(rules.head["summary"].get("size", "")) for rules in (second, first))
        self.size = next(filter(None, sizes), None)
        request = make_request(first, self.rule_sets, only, on, values)
        self.figures, self.label = request.figures, request.label
        if self.size:
            request = replace(request, figures={**self.figures, self.size.path: self.size.entry})
        self.requests = request, replace(request, rules=second)
        self.moving = [p for p, e in self.figures.items() if p in request.units and e.section != "inputs"]
        self.ranked, self.causes = (
            shared_ranking(first, second),
            Causes(first, second, request.only, request.on),
        )
        self.tallies = Tally(), Tally()
        self.transitions: Counter[tuple[str, str]] = Counter()
        self.by_cause: Counter[str] = Counter()
        self.moves: Counter[str] = Counter()
        self.indicative: Counter[str] = Counter()
        self.labels: dict[object, int] = {}
        self._affected: list[Chunk] = []
        self._kept: dict[str, list[NDArray[Any]]] = {}

    @property
    def units(self) -> dict[str, str]:
        units = self.requests[0].units
        return units | {f"{path}_{side}": unit for path, unit in units.items() for side in SIDES}

    def run(self, ships: Ships, output: str | None) -> None:
        if output and output.lower().endswith(".xlsx"):
            from icerules.output.workbook import refuse_too_many_rows

            refuse_too_many_rows(ships.size, output)
        tables = self._tables(ships)
        if output:
            write_table(
                output, tables, units=ships.own_units | self.units, verdicts=SIDES, inputs=ships.files
            )
        for _ in tables:
            pass

    def column(self, name: str) -> NDArray[Any]:
        """For all ships: "label" (an index into `labels`), "size", "flipped", or a figure on one side."""
        return np.concatenate(self._kept[name])

    def affected(self, column: str, most: int | None = None) -> list[dict[str, Any]]:
        """The rows of the ships that have something in the column "cause" or "class_change"."""
        chunks = (
            _taken(chunk, np.flatnonzero(_is_set(chunk[column]))[:most])
            for chunk in self._affected
            if column in chunk
        )
        return list(islice((row for chunk in chunks for row in python_rows(chunk)), most))

    def _tables(self, ships: Ships) -> Iterator[Chunk]:
        with progress("Comparing", ships.size, is_long=ships.size > _LONG) as advance:
            for batch in ships.batches(CHUNK_ROWS):
                old, new = (check_batch(batch, request) for request in self.requests)
                table = self._compare(old, new)
                self._keep(table, old, new)
                yield replace(new, columns=table).table()
                advance(len(batch))

    def _compare(self, old: Checked, new: Checked) -> dict[str, Any]:
        before, after = codes_of(old.columns["verdict"]), codes_of(new.columns["verdict"])
        table: dict[str, Any] = {
            "before": Coded(before, VERDICTS),
            "after": Coded(after, VERDICTS),
            "cause": self.causes.of(new.batch, before, after),
        }
        if self.ranked:
            spoilt = np.flatnonzero((before == ERROR) | (after == ERROR))
            classes = compare_classes(new.batch, self.ranked, self.requests, spoilt)
            table |= {
                "class_change": classes.move,
                "class_before": classes.before,
                "class_after": classes.after,
            }
        for name in (*self.figures, *_PAIRED):
            a, b = table[f"{name}_before"], table[f"{name}_after"] = old.columns[name], new.columns[name]
            if name in self.moving:
                table[f"{name}_ratio"] = ratio(a, b)
        # A ship that only the old rules refuse has its reason there.
        reasons = old.columns["reason"], new.columns["reason"]
        codes = np.where(
            (before == ERROR) & (after != ERROR), reasons[0].codes, reasons[1].codes + len(reasons[0].values)
        )
        return table | {"reason": Coded(codes, [*reasons[0].values, *reasons[1].values])}

    def _keep(self, table: dict[str, Any], old: Checked, new: Checked) -> None:
        for tally, checked in zip(self.tallies, (old, new), strict=True):
            tally.add(checked)
        before, after, count = table["before"].codes, table["after"].codes, len(VERDICTS)
        pairs = Coded(before * count + after, [(a, b) for a in VERDICTS for b in VERDICTS])
        self.transitions.update(_counts(pairs))
        self.by_cause.update(_counts(table["cause"]))
        self.moves.update(_counts(table["class_change"]) if self.ranked else {})
        for name in self.moving:
            marked = (
                Coded(c.codes, [name in paths or None for paths in c.values])
                for c in (old.columns["indicative"], new.columns["indicative"])
            )
            known = ~np.isnan(table[f"{name}_ratio"])
            self.indicative[name] += int(np.count_nonzero(known & np.logical_or(*map(_is_set, marked))))
        labels = np.array([self.labels.setdefault(label, len(self.labels)) for label in new.labels.values])
        unknown = np.full(len(before), np.nan)
        sizes = [checked.columns[self.size.path] for checked in (old, new)] if self.size else [unknown] * 2
        kept = {"label": labels[new.labels.codes], "size": np.fmax(*sizes), "flipped": before != after}
        kept |= {f"{name}_{side}": table[f"{name}_{side}"] for name in self.moving for side in SIDES}
        for name, values in kept.items():
            self._kept.setdefault(name, []).append(values)
        rows = np.flatnonzero((before != after) | (_is_set(table["class_change"]) if self.ranked else False))
        self._affected.append(_taken({"name": new.batch.names, "label": new.labels, **table}, rows))


def ratio(before: NDArray[np.float64], after: NDArray[np.float64]) -> NDArray[np.float64]:
    return after / np.where(before == 0, np.nan, before)


def _is_set(column: Coded) -> NDArray[np.bool_]:
    return np.take([value is not None for value in column.values], column.codes)


def _counts(column: Coded) -> Counter[Any]:
    found: Counter[Any] = Counter()
    for value, count in zip(column.values, np.bincount(column.codes).tolist(), strict=False):
        found.update({value: count} if count and value is not None else {})
    return found


def _taken(table: Chunk, rows: NDArray[np.intp]) -> Chunk:
    return {
        name: Coded(cells.codes[rows], cells.values)
        if isinstance(cells, Coded)
        else cells.take(pa.array(rows))
        if isinstance(cells, pa.Array)
        else cells[rows]
        for name, cells in table.items()
    }
