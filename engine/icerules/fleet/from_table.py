"""A table's rows as ships."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import pyarrow as pa

from icerules.errors import InputError, Problem, quoted, suggest
from icerules.evaluation.outcome import Outcome
from icerules.fleet.batch import Batch, Part, Rows
from icerules.fleet.naming import Naming
from icerules.ships.cells import is_empty, read_cell
from icerules.ships.column import Column
from icerules.ships.ship import Layer, Ship
from icerules.ships.tables.cells import Block, Cells
from icerules.ships.tables.header import fold
from icerules.ships.tables.table import (
    chunks,
    column_letters,
    is_empty_column,
    is_last_line,
    open_table,
    place,
    skipped_above,
)
from icerules.ships.units import convert

_TOTALS = ("total", "totals", "sum", "grand total")


class TableShips:
    def __init__(self, path: Path, naming: Naming, sheet: str | None, fill: Mapping[str, object]) -> None:
        self.naming, self.fill = naming, fill
        self.table = open_table(path, naming.match, sheet, "Say what the columns are with --map COLUMN=PATH.")
        self.files, self.sheet, self.size = [path], self.table.sheet, len(self.table)
        headers, self.header_at = self.table.headers, skipped_above(self.table)
        self.indexes: dict[str, int] = {}
        for index, header in enumerate(headers):
            if header.name and (header.name not in self.indexes or fold(header.text) == "name"):
                self.indexes[header.name] = index
        self._refuse_absent_columns()
        self.kinds = {path: next((e.kind for e in naming.entries(path)), "choice") for path in self.indexes}
        self.units = {path: self._unit(path) for path, kind in self.kinds.items() if kind == "number"}
        self.titles = _distinct(
            {
                index: header.text or f"column {column_letters(index)}"
                for index, header in enumerate(headers)
                if not is_empty_column(self.table, index)
            }
        )
        self.used = {self.titles[i]: (path, self.units.get(path, "")) for path, i in self.indexes.items()}
        self.unused = [title for title in self.titles.values() if title not in self.used]
        self.own_units = {
            title: headers[index].unit
            for index, title in self.titles.items()
            if not title.rstrip("]) ").endswith(headers[index].unit)
        }

    def batches(self, most_rows: int) -> Iterator[Batch]:
        for block in chunks(self.table, most_rows):
            size, named = len(block.lines), self.indexes.get("name")
            ships = {
                path: self._column(path, block.cells[i]) for path, i in self.indexes.items() if i != named
            }
            rest = {path: cell for path, cell in self.fill.items() if path not in self.indexes}
            lines = (place(self.table, line, None) for line in block.lines.tolist())
            names = pa.array(lines, pa.string()) if named is None else block.cells[named].text
            problems = dict(block.problems)
            if is_last_line(self.table, block.lines[-1]) and names[-1].as_py().lower().strip(":") in _TOTALS:
                problems[size - 1] = "this looks like a row of totals, not a ship. Remove it."
            yield Batch(
                names,
                {title: block.cells[index] for index, title in self.titles.items() if index != named},
                [
                    Part(
                        np.arange(size),
                        Ship(Layer(ships | rest, self.table.file)),
                        partial(self._errors, block),
                    )
                ],
                {
                    row: f"{place(self.table, block.lines[row], None)}: {text}"
                    for row, text in problems.items()
                },
            )

    def _column(self, path: str, cells: Cells) -> Column:
        kind = self.kinds[path]
        if kind == "number":
            column = cells.as_numbers(self.units[path])
        else:
            column = (
                cells.as_dates()
                if kind == "date"
                else cells.as_text()
                if kind == "text"
                else cells.as_words()
            )
        if path not in self.fill:
            return column
        filler = self.fill[path]
        if kind == "number":
            # Written out so that neither the column's unit nor the file's decimal mark can change it.
            entry = self.naming.entries(path)[0]
            filler = f"{read_cell(entry, filler):.17e} {entry.unit}"
        return _filled(column, filler)

    def _errors(self, block: Block, outcome: Outcome, rows: Rows) -> Iterator[tuple[int, str]]:
        for flaw in outcome.flaws:
            index = self.indexes.get(flaw.path)
            for own in (
                np.flatnonzero(np.broadcast_to(flaw.rows, len(rows))).tolist() if flaw.is_error else ()
            ):
                where = place(self.table, block.lines[rows[own]], index)
                yield int(rows[own]), f"{where}{f', {flaw.path}' * (index is None)}: {flaw.say(own)}"

    def _unit(self, path: str) -> str:
        header, entry = self.table.headers[self.indexes[path]], self.naming.entries(path)[0]
        unit = self.naming.units.get(path, header.unit)
        try:
            convert(1.0, unit or entry.unit, entry.unit, entry.data.get("units"))
        except InputError as error:
            fix = f'--map "{header.text}={path}[UNIT]" states the unit without changing the file.'
            raise InputError(
                Problem(f"column {quoted(header.text)}: {error} {fix}", self.table.file)
            ) from None
        return unit

    def _refuse_absent_columns(self) -> None:
        texts = [header.text for header in self.table.headers if header.text]
        for column in self.naming.mapping:
            path = self.naming.mapped[fold(column)]
            if path not in self.indexes and (
                path or not any(fold(t).startswith(fold(column)) for t in texts)
            ):
                fix = suggest(column, texts) or f" It has {', '.join(map(quoted, texts[:30]))}."
                raise InputError(Problem(f"has no column {quoted(column)} for --map.{fix}", self.table.file))


def _filled(column: Column, filler: object) -> Column:
    codes = np.full(len(column), -1, np.intp) if column.codes is None else column.codes
    blank = np.array([*map(is_empty, column.cells), True])[codes]
    if column.numbers is not None:
        blank &= np.isnan(column.numbers)
    return replace(
        column,
        codes=np.where(blank, len(column.cells), codes),
        cells=[*column.cells, filler],
        settled=None if column.settled is None else np.append(column.settled, np.nan),
    )


def _distinct(titles: Mapping[int, str]) -> dict[int, str]:
    """Columns with the same header are told apart by their letters."""
    first: dict[str, int] = {}
    return {
        index: title if first.setdefault(title, index) == index else f"{title} ({column_letters(index)})"
        for index, title in titles.items()
    }
