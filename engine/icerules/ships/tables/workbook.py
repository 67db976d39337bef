"""XLSX, XLS and ODS workbooks."""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import python_calamine as calamine

from icerules.errors import InputError, Problem, quoted, suggest
from icerules.ships.tables import limits
from icerules.ships.tables.cells import Block, Cells, cell_text
from icerules.ships.tables.header import Layout, Matcher, Row, find_layout
from icerules.ships.tables.package import open_package, scan_sheet

_DAMAGED = (calamine.CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError, EOFError)


@dataclass(frozen=True, eq=False)
class SheetSource:
    sheet: str
    data: calamine.CalamineSheet
    errors: Mapping[tuple[int, int], str]
    separator = ""

    @cached_property
    def first_rows(self) -> Sequence[Row]:
        rows = islice(self._rows(0), limits.HEADER_ROWS)
        return [(line, [cell_text(cell) for cell in cells]) for line, cells in rows]

    def blocks(self, layout: Layout, rows: int) -> Iterator[Block]:
        left = self._rows(layout.last_line)
        while batch := list(islice(left, rows)):
            columns = zip(*(cells for _, cells in batch), strict=True)
            yield Block(np.array([line for line, _ in batch]), [Cells.of(column) for column in columns])

    def _rows(self, after: int) -> Iterator[tuple[int, list[object]]]:
        """The rows that hold something, from column A. A cell merged down rows belongs to each."""
        if self.data.end is None:
            return
        patches: dict[int, dict[int, object]] = {}
        for (row, column), error in self.errors.items():
            patches.setdefault(row, {})[column] = error
        width = max([self.data.end[1], *(column for _, column in self.errors)]) + 1
        merged: dict[int, list[tuple[int, int]]] = {}
        for (top, left), (bottom, _) in self.data.merged_cell_ranges or ():
            if after and top >= after and left < width:
                merged.setdefault(top, []).append((left, min(bottom, self.data.end[0])))
        for row, stored in enumerate(self.data.iter_rows()):
            cells: list[object] = [*[""] * (self.data.end[1] + 1 - len(stored)), *stored]
            cells += [""] * (width - len(cells))
            if row < after or (row not in self._error_rows and not any(map(cell_text, cells))):
                continue
            for column, value in patches.pop(row, {}).items():
                cells[column] = value
            for column, bottom in merged.get(row, ()):
                for below in range(row + 1, bottom + 1):
                    patches.setdefault(below, {})[column] = cells[column]
            yield row + 1, cells

    @cached_property
    def _error_rows(self) -> frozenset[int]:
        return frozenset(row for row, _ in self.errors)


def open_workbook(path: Path, match: Matcher, sheet: str | None) -> tuple[SheetSource, Layout | None]:
    """The sheet asked for, or else the only visible one that holds such a table."""
    try:
        # Opened by its content, since the extension is often wrong.
        with open_package(path) as stream, calamine.CalamineWorkbook.from_filelike(stream) as book:
            sources = [_load(path, book, name) for name in _candidates(book, sheet, str(path))]
    except calamine.PasswordError:
        raise InputError(Problem("is protected by a password. Save a copy without it.", str(path))) from None
    except _DAMAGED:
        text = "is damaged, too large, or not a workbook. Save the table again as XLSX or CSV."
        raise InputError(Problem(text, str(path))) from None
    found = [(source, find_layout(source.first_rows, match)) for source in sources]
    # One known word, such as "Name" on a cover sheet, does not make a table.
    tables = [source.sheet for source, layout in found if layout and layout.known > 1]
    if len(tables) > 1:
        text = f"has a table on several sheets: {', '.join(map(quoted, tables))}. Choose one with --sheet."
        raise InputError(Problem(text, str(path)))
    return max(found, key=lambda pair: (pair[1].known if pair[1] else 0, len(pair[0].first_rows)))


def _candidates(book: calamine.CalamineWorkbook, sheet: str | None, file: str) -> list[str]:
    sheets = [s for s in book.sheets_metadata if s.typ == calamine.SheetTypeEnum.WorkSheet]
    names = [s.name for s in sheets]
    if not names:
        raise InputError(Problem("has no sheet with cells. Check that it is the right file.", file))
    if sheet is None:
        return [s.name for s in sheets if s.visible == calamine.SheetVisibleEnum.Visible] or names
    by_number = {str(number): name for number, name in enumerate(names, 1)}
    by_word = by_number | {name.strip().casefold(): name for name in names}
    if name := by_word.get(sheet.strip().casefold()):
        return [name]
    listed = ", ".join(map(quoted, names))
    text = f"has no sheet {quoted(sheet)}.{suggest(sheet, names)} Its sheets are {listed}."
    raise InputError(Problem(text, file))


def _load(path: Path, book: calamine.CalamineWorkbook, name: str) -> SheetSource:
    errors = scan_sheet(path, name)
    data = book.get_sheet_by_name(name)
    rows, columns = (last + 1 for last in data.end or (0, 0))
    limits.refuse_beyond(limits.COLUMNS, columns, f"columns in sheet '{name}'", str(path), "Remove some.")
    limits.refuse_beyond(
        limits.SHEET_CELLS, rows * columns, f"cells in sheet '{name}'", str(path), "Use CSV."
    )
    return SheetSource(name, data, errors)
