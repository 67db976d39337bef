"""CSV and TSV files in any usual encoding. Arrow parses the regular stretches, and `csv` the rest."""

from __future__ import annotations

import csv
import io
from collections import Counter, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any, TextIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from icerules.encoding import open_text
from icerules.ships.tables import limits
from icerules.ships.tables.cells import Block, Cells
from icerules.ships.tables.header import Layout, Matcher, Row, find_layout

_BLOCK_CHARACTERS = 4_000_000
_CELL_LINES = 200  # a quote that is open for longer was never meant to be
_UNCLOSED = 'a quotation mark is opened and not closed. Close it, or write it twice ("").'

_Record = tuple[int, list[str], str]  # line, cells, problem


@dataclass(frozen=True)
class TextSource:
    path: Path
    separator: str
    first_rows: Sequence[Row]
    sheet = ""

    def blocks(self, layout: Layout, rows: int) -> Iterator[Block]:
        with open_text(self.path) as stream:
            lines = _Lines(stream, str(self.path))
            width = len(layout.headers)
            while lines.number < layout.last_line and _record(lines, self.separator, None):
                pass
            while text := lines.read_block(rows):
                if block := _regular(text, self.separator, width, lines.number + 1):
                    lines.number += len(block.lines)
                else:
                    block = _irregular(text, lines, self.separator, layout, self._usual_cells(layout))
                yield _without_empty_rows(block)

    def _usual_cells(self, layout: Layout) -> int:
        """How many cells most rows have: some programs end every row but the header with a separator."""
        counts = Counter(len(cells) for line, cells in self.first_rows if line > layout.last_line)
        return next((cells for cells, rows in counts.most_common(1) if rows > 1), 0)


def open_delimited(path: Path, match: Matcher) -> tuple[TextSource, Layout | None]:
    """The separator is the one under which the header shows the most known names."""
    tried = []
    for separator in ",;\t|":
        with open_text(path) as stream:
            lines = _Lines(stream, str(path))
            records = islice(iter(lambda: _record(lines, separator, None), None), 10 * limits.HEADER_ROWS)  # noqa: B023
            filled = ((line, cells) for line, cells, _ in records if any(map(str.strip, cells)))
            rows = list(islice(filled, limits.HEADER_ROWS))
        for line, cells in rows:
            limits.refuse_beyond(limits.COLUMNS, len(cells), "columns", str(path), "Remove some.", line)
        if separator == "," or any(len(cells) > 1 for _, cells in rows):
            tried.append((TextSource(path, separator, rows), find_layout(rows, match)))
    return max(tried, key=lambda t: (t[1].known, len(t[1].headers)) if t[1] else (0, _usual_width(t[0])))


def _usual_width(source: TextSource) -> int:
    return min((len(cells) for _, cells in source.first_rows[:2]), default=0)


class _Lines:
    """The lines of a file, numbered, with a way to put some back."""

    def __init__(self, stream: TextIO, file: str) -> None:
        self.stream, self.file = stream, file
        self.waiting: deque[str] = deque()
        self.number = 0  # of the last line taken

    def take(self) -> str:
        line = self.waiting.popleft() if self.waiting else self._read_line()
        self.number += bool(line)
        return line

    def put_back(self, lines: Sequence[str]) -> None:
        self.waiting.extendleft(reversed(lines))
        self.number -= len(lines)

    def read_block(self, rows: int) -> str:
        """About that many whole lines. They do not count as taken until the caller says so."""
        text = "".join(self.waiting) + self.stream.read(65_536)
        self.waiting.clear()
        wanted = min(_BLOCK_CHARACTERS, rows * len(text) // (text.count("\n") + 1))
        text = (text + self.stream.read(max(0, wanted - len(text)))).replace("\0", "")
        text += self._read_line(text)
        return text if text.endswith("\n") or not text else text + "\n"

    def _read_line(self, before: str = "") -> str:
        line = self.stream.readline(limits.LINE_CHARACTERS + 1)
        if len(line) > limits.LINE_CHARACTERS:
            what, fix = "or more characters on one line", "Check that it is a table."
            number = self.number + before.count("\n") + 1
            limits.refuse_beyond(limits.LINE_CHARACTERS, len(line), what, self.file, fix, number)
        return line.replace("\0", "")


def _regular(text: str, separator: str, width: int, first_line: int) -> Block | None:
    """Parse lines that are each one whole row; None if any is not."""
    if '"' in text and f'{separator} "' in text:
        return None
    names = [str(index) for index in range(width)]
    data = text.encode()
    try:
        table = pyarrow.csv.read_csv(
            pa.BufferReader(data),
            pyarrow.csv.ReadOptions(column_names=names, use_threads=False, block_size=len(data) + 1),
            pyarrow.csv.ParseOptions(delimiter=separator, ignore_empty_lines=False, newlines_in_values=True),
            pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), check_utf8=False),
        )
    except pa.ArrowInvalid:
        return None
    if table.num_rows != data.count(b"\n") or "\n" in table.columns[-1][-1].as_py():
        return None
    cells = [_trimmed(column.combine_chunks()) for column in table.columns]
    return Block(np.arange(first_line, first_line + table.num_rows), cells)


def _irregular(text: str, lines: _Lines, separator: str, layout: Layout, usual: int) -> Block:
    width = len(layout.headers)
    # Many programs leave out empty cells at the end, but a row that stops among the used ones may be shifted.
    least = max(index for index, header in enumerate(layout.headers) if header.name) + 1
    lines.waiting.extend(io.StringIO(text))
    end = lines.number + len(lines.waiting)
    numbers: list[int] = []
    rows: list[list[str]] = []
    problems: dict[int, str] = {}
    while lines.number < end and (record := _record(lines, separator, width)):
        line, cells, problem = record
        if not any(map(str.strip, cells)) or (len(cells) == 1 and cells[0].strip() in ("```", "\x1a")):
            continue
        # One cell more than the other rows have, even an empty one, may come of an unquoted 5,8.
        if not least <= len(cells) <= max(width, usual) or any(map(str.strip, cells[width:])):
            fix = (
                f"Put quotes round a cell with {separator!r} in it" if len(cells) > width else "Add the rest"
            )
            problem = problem or f"the row has {len(cells)} cells, but the header has {width}. {fix}."
            cells[width - 1 :] = [separator.join(cells[width - 1 :])] if len(cells) > width else []
        if problem:
            problems[len(rows)] = problem
        numbers.append(line)
        rows.append(cells[:width] + [""] * (width - len(cells)))
    columns = zip(*rows, strict=True) if rows else [()] * width
    return Block(np.array(numbers, np.intp), [_trimmed(pa.array(c, pa.string())) for c in columns], problems)


def _record(lines: _Lines, separator: str, width: int | None) -> _Record | None:
    """The next row. A stray quotation mark spoils its own line, and never swallows the rows after it."""
    first = lines.take()
    if not first:
        return None
    number, taken = lines.number, [first]
    plain = first.rstrip("\n").split(separator)
    if '"' not in first:
        return number, plain, ""

    def more() -> Iterator[str]:
        yield first
        while len(taken) < _CELL_LINES and (line := lines.take()):
            taken.append(line)
            yield line
        raise csv.Error

    try:
        cells = next(csv.reader(more(), delimiter=separator, skipinitialspace=True))
        if len(taken) == 1 or _is_one_row(taken, cells, separator, width):
            return number, cells, ""
    except csv.Error:
        pass
    lines.put_back(taken[1:])
    return number, plain, _UNCLOSED


def _is_one_row(taken: Sequence[str], cells: Sequence[str], separator: str, width: int | None) -> bool:
    try:
        next(csv.reader(taken, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return False
    each_is_whole = len(cells) > 1 and all(line.count(separator) + 1 >= len(cells) for line in taken)
    return width in (None, len(cells)) and not each_is_whole


def _trimmed(text: Any) -> Cells:
    return Cells(pc.utf8_trim_whitespace(text))


def _without_empty_rows(block: Block) -> Block:
    filled = np.zeros(len(block.lines), np.bool_)
    for cells in block.cells:
        filled |= pc.binary_length(cells.text).to_numpy() > 0
        if filled.all():
            return block
    # Only a regular block can have empty rows, and it has no problems to renumber.
    return Block(block.lines[filled], [Cells(cells.text.filter(filled)) for cells in block.cells])
