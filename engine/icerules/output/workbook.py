"""A workbook with a frozen header, filters, units and coloured verdicts."""

from __future__ import annotations

import datetime as dt
import tempfile
from collections.abc import Container, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from icerules.errors import InputError, Problem
from icerules.output.values import Chunk, python_values, text_of

SHEET_ROWS = 1_048_575  # below the header

_GREEN, _RED = ("#C6EFCE", "#006100"), ("#FFC7CE", "#9C0006")
_AMBER, _PURPLE = ("#FFEB9C", "#7F6000"), ("#E4D0F4", "#4B1F73")
_COLOURS = {"pass": _GREEN, "fail": _RED, "incomplete": _AMBER, "out_of_range": _AMBER, "error": _PURPLE}
_HEADER = {"bold": True, "bg_color": "#DDE5EE", "bottom": 1}


def write_workbook(
    path: Path, chunks: Iterable[Chunk], units: Mapping[str, str], verdicts: Container[str], name: str
) -> None:
    # Rows wait in a scratch file, not in memory; the folder takes it away whatever happens.
    with tempfile.TemporaryDirectory(prefix="icerules-", ignore_cleanup_errors=True) as scratch:
        book = xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        sheet = _Sheet(book, units, verdicts)
        try:
            for chunk in chunks:
                columns = [python_values(column) for column in chunk.values()]
                if not sheet.formats:
                    sheet.start(chunk, columns)
                refuse_too_many_rows(sheet.rows + len(columns[0]), name)
                sheet.add(columns)
            sheet.sheet.autofilter(0, 0, sheet.rows, max(len(sheet.formats) - 1, 0))
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
        finally:
            sheet.sheet.row_data_fh.close()


def refuse_too_many_rows(rows: int, name: str) -> None:
    if rows > SHEET_ROWS:
        raise InputError(Problem(f"a sheet holds at most {SHEET_ROWS:,} rows. Write .csv or .jsonl.", name))


class _Sheet:
    def __init__(self, book: Any, units: Mapping[str, str], verdicts: Container[str]) -> None:
        self.book, self.units, self.verdicts = book, units, verdicts
        self.sheet = book.add_worksheet("Results")
        self.day = book.add_format({"num_format": "yyyy-mm-dd"})
        self.moment = book.add_format({"num_format": "yyyy-mm-dd hh:mm:ss"})
        self.colours = {
            word: book.add_format({"bg_color": fill, "font_color": ink})
            for word, (fill, ink) in _COLOURS.items()
        }
        self.formats: list[tuple[Any, Mapping[str, Any]]] = []  # for each column: of numbers, and of words
        self.rows = 0

    def start(self, chunk: Chunk, columns: Sequence[Sequence[object]]) -> None:
        bold = self.book.add_format(_HEADER)
        for index, ((name, given), cells) in enumerate(zip(chunk.items(), columns, strict=True)):
            header = f"{name} [{self.units[name]}]" if self.units.get(name) else name
            shown = _number_format(given)
            longest = 9 if shown else max((len(text_of(cell)) for cell in cells[:1000]), default=0)
            self.sheet.set_column(index, index, min(60, max(len(header) + 4, longest + 2)))
            self.sheet.write_string(0, index, header, bold)
            numbers = self.book.add_format({"num_format": shown}) if shown else None
            self.formats.append((numbers, self.colours if name in self.verdicts else {}))
        self.sheet.freeze_panes(1, 1)

    def add(self, columns: Sequence[Sequence[object]]) -> None:
        sheet = self.sheet
        for row, cells in enumerate(zip(*columns, strict=True), self.rows + 1):
            for index, (cell, (numbers, words)) in enumerate(zip(cells, self.formats, strict=True)):
                if cell is None:
                    continue
                if isinstance(cell, bool):
                    sheet.write_boolean(row, index, cell)
                elif isinstance(cell, int | float):
                    sheet.write_number(row, index, cell, numbers)
                elif isinstance(cell, dt.date) and cell.year >= 1900 and not getattr(cell, "tzinfo", None):
                    sheet.write_datetime(row, index, cell, self.day if type(cell) is dt.date else self.moment)
                elif text := text_of(cell):
                    # `write` would make "=1+1" a formula. The library takes <r>...</r> for markup.
                    sheet.write_string(row, index, f" {text}" if text[:3] == "<r>" else text, words.get(text))
        self.rows += len(columns[0])


def _number_format(column: Any) -> str:
    """Worked-out figures show about four digits; the cell keeps them all."""
    if not isinstance(column, np.ndarray) or column.dtype.kind != "f":
        return ""
    known = np.abs(column[np.isfinite(column)])
    if not len(known) or (known == np.round(known)).all() or (usual := float(np.median(known))) < 0.01:
        return ""
    return "0" if usual >= 1000 else "0.0" if usual >= 100 else "0.00" if usual >= 10 else "0.000"
