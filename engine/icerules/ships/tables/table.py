"""A table as people save it: found, surveyed once, and then read in chunks or column by column."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Protocol

import numpy as np
import pyarrow.compute as pc
from numpy.typing import NDArray

from icerules.errors import InputError, Problem, quoted
from icerules.ships.column import Column
from icerules.ships.numbers import is_blank, read_quantity
from icerules.ships.tables import limits
from icerules.ships.tables.cells import Block
from icerules.ships.tables.header import Header, Layout, Matcher, Row, matcher, with_units
from icerules.ships.tables.notation import Notation, count_signs, tell_notation, text_bytes
from icerules.ships.tables.text import open_delimited
from icerules.ships.units import convert

_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


class _Source(Protocol):
    @property
    def sheet(self) -> str: ...
    @property
    def separator(self) -> str: ...
    @property
    def first_rows(self) -> Sequence[Row]: ...
    def blocks(self, layout: Layout, rows: int) -> Iterator[Block]: ...


@dataclass(frozen=True, eq=False)
class Table:
    """`name in table` asks for a column, and `len(table)` counts the rows that are not empty."""

    file: str
    _source: _Source
    _layout: Layout
    _notation: Notation = Notation()
    _rows: int = 0
    _last_line: int = 0
    _filled: frozenset[int] = frozenset()  # the columns with no header that hold something
    _kept: Sequence[Block] = ()

    @property
    def headers(self) -> tuple[Header, ...]:
        return self._layout.headers

    @property
    def sheet(self) -> str:
        return self._source.sheet

    def __len__(self) -> int:
        return self._rows

    def __contains__(self, name: object) -> bool:
        return any(header.name == name for header in self.headers)

    def text(self, name: str) -> list[str]:
        """A column's cells as written, with "" for an empty one."""
        index = self._index(name)
        return [cell for block in self._whole for cell in block.cells[index].text.to_pylist()]

    def numbers(self, name: str, unit: str = "") -> NDArray[np.float64]:
        """A column in that unit, with NaN where unknown. A cell that is no number is an error."""
        index = self._index(name)
        written = self.headers[index].unit or unit
        parts = [np.empty(0)]
        for block in self._whole:
            parts.append(self._floats(block.cells[index].as_numbers(written), unit, block.lines, index))
        return np.concatenate(parts)

    def problem(self, text: str, row: int, name: str | None = None) -> Problem:
        """A message that points to a row, counted from 0, or to its cell in the named column."""
        line = int(np.concatenate([block.lines for block in self._whole])[row])
        return self._problem_at(text, line, None if name is None else self._index(name))

    def _problem_at(self, text: str, line: int, column: int | None) -> Problem:
        return Problem(f"{place(self, line, column)}: {text}", self.file)

    @cached_property
    def _whole(self) -> list[Block]:
        whole = list(chunks(self))
        bad = [(int(block.lines[row]), text) for block in whole for row, text in block.problems.items()]
        if bad:
            raise InputError(*(self._problem_at(text, line, None) for line, text in bad[:10]))
        return whole

    def _index(self, name: str) -> int:
        for index, header in enumerate(self.headers):
            if header.name == name:
                return index
        has = ", ".join(quoted(header.text) for header in self.headers[:30] if header.text)
        text = f"has no column '{name}'. Add it, or rename one of {has}."
        raise InputError(Problem(text, self.file, self._layout.line))

    def _floats(self, column: Column, unit: str, lines: NDArray[np.intp], index: int) -> NDArray[np.float64]:
        try:
            numbers: NDArray[np.float64] = convert(column.numbers, column.unit, unit)
        except InputError as error:
            raise InputError(self._problem_at(str(error), self._layout.last_line, index)) from None
        if column.codes is None:
            return numbers
        others = np.full(len(column.cells), np.nan)
        for code, cell in enumerate(column.cells):
            try:
                # Instruments write NaN for a reading that they missed.
                if not is_blank(cell) and str(cell).lower() != "nan":
                    number, written = read_quantity(str(cell), column.decimal)
                    others[code] = convert(number, written or column.unit, unit)
            except InputError as error:
                line = int(lines[np.argmax(column.codes == code)])
                raise InputError(self._problem_at(str(error), line, index)) from None
        return np.where(column.codes < 0, numbers, others[column.codes])


def read_table(
    path: str | os.PathLike[str],
    names: Iterable[str] | Mapping[str, Iterable[str]],
    *,
    sheet: str | None = None,
) -> Table:
    """Open a CSV, TSV, XLSX, XLS or ODS table whose header has some of these names, in any case.

    A mapping gives each name its other spellings: `{"lat": ["latitude"], "speed": ["sog"]}`.
    """
    listed = names if isinstance(names, Mapping) else list(names)
    return open_table(Path(path), matcher(listed), sheet, f"Name the columns {', '.join(listed)}.")


def open_table(path: Path, match: Matcher, sheet: str | None, fix: str) -> Table:
    """`fix` says what to do if no header is found."""
    file = str(path)
    try:
        source, layout = _open_source(path, match, sheet)
        if layout is None:
            raise InputError(Problem(_no_header(source.first_rows, fix), file))
        table = Table(file, source, with_units(layout, source.first_rows, file))
        _refuse_twins(table, layout.line)
        return _surveyed(table)
    except OSError as error:
        raise InputError(
            Problem(f"cannot be read: {error.strerror or error}. Check the name.", file)
        ) from None


def chunks(table: Table, most_rows: int = limits.CHUNK_ROWS) -> Iterator[Block]:
    rows = limits.chunk_rows(len(table.headers), most_rows)
    for block in table._kept or table._source.blocks(table._layout, rows):
        for start in range(0, len(block.lines), rows):
            yield block.part(start, start + rows, table._notation)


def is_empty_column(table: Table, index: int) -> bool:
    return not table.headers[index].text and index not in table._filled


def skipped_above(table: Table) -> str:
    """Where the header is, if anything stands above it."""
    is_first = table._source.first_rows[0][0] == table._layout.line
    return "" if is_first else place(table, table._layout.line, None)


def is_last_line(table: Table, line: int) -> bool:
    return bool(line == table._last_line)


def place(table: Table, line: int, column: int | None) -> str:
    """A row or a cell, as its author would look for it."""
    if column is None:
        return f"{'row' if table.sheet else 'line'} {line}"
    header = quoted(table.headers[column].text)
    return (
        f"cell {column_letters(column)}{line} ({header})" if table.sheet else f"line {line}, column {header}"
    )


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _open_source(path: Path, match: Matcher, sheet: str | None) -> tuple[_Source, Layout | None]:
    size = path.stat().st_size
    if not path.is_file():
        raise InputError(Problem("is a folder or a pipe, not a file. Save the table as a file.", str(path)))
    with path.open("rb") as stream:
        is_workbook = stream.read(4) in _WORKBOOK_SIGNATURES
    if is_workbook:
        from icerules.ships.tables.workbook import open_workbook

        limits.refuse_beyond(limits.WORKBOOK_BYTES, size, "bytes", str(path), "Save it as CSV.")
        return open_workbook(path, match, sheet)
    if sheet is not None:
        raise InputError(Problem("is a text file, which has no sheets. Leave out --sheet.", str(path)))
    limits.refuse_beyond(limits.TEXT_BYTES, size, "bytes", str(path), "Split it into several files.")
    return open_delimited(path, match)


def _no_header(rows: Sequence[Row], fix: str) -> str:
    if not rows:
        return "is empty. Export the table again."
    start = ", ".join(rows[0][1])
    if start.startswith(("<", "%PDF", "{", "[")) or not start.replace("\t", "").isprintable():
        return "is not a CSV file or a workbook. Open it in a spreadsheet and save it as XLSX or CSV."
    return f"has no header with a known column; it starts with {quoted(start)}. {fix}"


def _refuse_twins(table: Table, line: int) -> None:
    first: dict[str | None, int] = {}
    for index, header in enumerate(table.headers):
        if header.name not in (None, "name") and (twin := first.setdefault(header.name, index)) != index:
            both = " and ".join(
                f"{column_letters(i)} ({quoted(table.headers[i].text)})" for i in (twin, index)
            )
            text = f"columns {both} both give {header.name}. Rename or remove one of them."
            raise InputError(Problem(text, table.file, line))


def _surveyed(table: Table) -> Table:
    """Read the whole table once, so that its notation is known and a limit is met before any work is done."""
    rows, used, unused = 0, Counter[str](), Counter[str]()
    last_line, filled, kept = 0, set[int](), list[Block]()
    for block in chunks(table):
        rows, last_line = rows + len(block.lines), int(block.lines[-1])
        kept = [*kept, block] if rows * len(block.cells) <= limits.KEPT_CELLS else []
        _refuse_long_cells(table, block)
        pairs = list(zip(table.headers, block.cells, strict=True))
        filled |= {i for i, (header, cells) in enumerate(pairs) if not header.text and text_bytes(cells.text)}
        count_signs(used, (cells.typed_in() for header, cells in pairs if header.name not in (None, "name")))
        if not (used["."] or used[","]):
            count_signs(unused, (cells.typed_in() for header, cells in pairs if header.name is None))
    notation = tell_notation(used, unused, table._source.separator == ",")
    return replace(
        table, _notation=notation, _rows=rows, _last_line=last_line, _filled=frozenset(filled), _kept=kept
    )


def _refuse_long_cells(table: Table, block: Block) -> None:
    for index, cells in enumerate(block.cells):
        if pc.max(pc.binary_length(cells.text)).as_py() > limits.CELL_CHARACTERS:
            lengths = pc.utf8_length(cells.text).to_numpy()
            what = f"characters in {place(table, int(block.lines[lengths.argmax()]), index)}"
            limits.refuse_beyond(limits.CELL_CHARACTERS, int(lengths.max()), what, table.file, "Shorten it.")
