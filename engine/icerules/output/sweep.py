"""A sweep as a table: in a file, as JSON, or on the terminal."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from icerules.design.study import Study
from icerules.design.sweep import LISTS, POINT_VERDICTS, Sweep
from icerules.evaluation.result import Result
from icerules.fleet.deciding import distinct_sets
from icerules.output.sheet import listed, show_margin
from icerules.output.solution import opening_json
from icerules.output.terminal import Style, columns
from icerules.output.values import Chunk, Coded, python_rows
from icerules.rounding import counted, show_value
from icerules.ships.words import word_of

_MOST_SHOWN = 500
_ROWS = 100_000


def tables(found: Sweep, most: int | None = None) -> Iterator[Chunk]:
    size = min(len(found), most or len(found))
    for start in range(0, size, _ROWS):
        yield _table(found, slice(start, min(start + _ROWS, size)))


def units(found: Sweep) -> dict[str, str]:
    places = {axis.variable.path: axis.variable.place for axis in found.axes} | found.places
    return {_header(path): place.entry.unit for path, place in places.items()} | {"margin": "%"}


def _header(path: str) -> str:
    return f"{path} (value)" if path in ("verdict", "margin", "tightest_check", *LISTS) else path


def _table(found: Sweep, rows: slice) -> Chunk:
    table: dict[str, Any] = {}
    for axis, points in zip(found.axes, found.points, strict=True):
        column = axis.variable.column(points[rows])
        cells = column.numbers if column.codes is None else Coded(column.codes, column.cells)
        table[_header(axis.variable.path)] = cells
    table["verdict"] = Coded(found.status[rows], POINT_VERDICTS)
    for path, values in found.figures.items():
        table[_header(path)] = values[rows]
        if (kind := found.places[path].entry.kind) != "number":
            distinct, codes = np.unique(values[rows], return_inverse=True)
            words = [None if n != n else word_of(n) if kind == "choice" else bool(n) for n in distinct]
            table[_header(path)] = Coded(codes, words)
    table["margin"] = 100 * found.margin[rows]
    table["tightest_check"] = Coded(found.tightest[rows], list(found.checks))
    for name, flags in found.flags.items():
        own = {word: mask[rows] for word, mask in flags.items()}
        table[name] = Coded(*distinct_sets(own, rows.stop - rows.start))
    return table


def sweep_json(study: Study, found: Sweep, *, with_points: bool) -> dict[str, Any]:
    data = opening_json(Result(study.given)) | {
        "vary": [axis.variable.to_dict() | {"points": len(axis.values)} for axis in found.axes],
        "units": units(found),
        "counts": found.counts,
        "always_failing": found.always_failing,
    }
    return data | {"points": [r for t in tables(found) for r in python_rows(t)]} if with_points else data


def table_lines(found: Sweep, style: Style) -> Iterator[str]:
    rows = [row for table in tables(found, _MOST_SHOWN) for row in python_rows(table)]
    unit_of, varied = units(found), {_header(axis.variable.path) for axis in found.axes}
    # The summary has the conditions, and the verdict tells what is indicative or impossible.
    names = [name for name in rows[0] if name not in LISTS or (name == "outside" and found.flags[name])]

    def cell(row: dict[str, Any], name: str) -> str:
        value = row[name]
        if value is None or isinstance(value, list):
            return ", ".join(value or ())
        if name == "margin":
            return show_margin(value / 100)
        return show_value(value, digits=12 if name in varied else 4) + "~" * (name in row["indicative"])

    header = [
        f"{name} [{unit_of[name]}]" if unit_of.get(name) and name != "margin" else name for name in names
    ]
    head, *lines = columns([header, *([cell(row, name) for name in names] for row in rows)])
    yield style.paint(head, dim=True)
    for line, row in zip(lines, rows, strict=True):
        yield style.paint(
            line, "" if row["verdict"] == "pass" else row["verdict"], dim=bool(row["impossible"])
        )
    if len(found) > len(rows):
        yield f"... and {len(found) - len(rows)} more. -o FILE writes them all."
    if found.flags["indicative"]:
        yield "A figure with ~ is only indicative."
    yield ""


def summary_lines(study: Study, found: Sweep, style: Style) -> Iterator[str]:
    for path, mask in found.flags["impossible"].items():
        yield from style.wrap(_refusal(study, found, path, int(mask.argmax())), 0, "Impossible: ")
    if found.always_failing:
        yield from style.wrap(listed(found.always_failing), 0, "Fails at every point: ")
    outside = list(found.flags["outside"])
    if limits := [word for word in outside if word in found.deciding_limits]:
        yield from style.wrap(listed(limits), 0, "Outside a validity range, so not decided: ")
    if limits := [word for word in outside if word not in found.deciding_limits]:
        yield from style.wrap(listed(limits), 0, "Outside a range, which is only a warning: ")
    if codes := [code.replace("_", " ") for code in found.flags["conditions"]]:
        yield from style.wrap(", ".join(codes), 0, "On condition: ")
    if found.counts["incomplete"]:
        yield "Where it is incomplete, no requirement fails but some cannot be decided."
    counts = ", ".join(f"{count} {verdict}" for verdict, count in found.counts.items() if count)
    yield style.paint(f"{counted(len(found), 'point')}: {counts}", bold=True)


def _refusal(study: Study, found: Sweep, path: str, row: int) -> str:
    point = {
        axis.variable: values[row : row + 1] for axis, values in zip(found.axes, found.points, strict=True)
    }
    ((_, outcome),) = study.outcomes(point)
    return next(f"{path}: {flaw.say(0)}" for flaw in outcome.flaws if flaw.is_error and flaw.path == path)
