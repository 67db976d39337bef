"""The cells of one table column as the file has them, and their conversion to a `Column`."""

from __future__ import annotations

import datetime as dt
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from icerules.errors import InputError
from icerules.ships.column import Column
from icerules.ships.dates import read_day
from icerules.ships.numbers import BLANKS
from icerules.ships.tables.notation import SLASH_DATE, THOUSANDS, Notation, holds_any

_ISO_DAY = r"^(1[89]|2[01])\d\d-\d\d-\d\d$"
_EXCEL_EPOCH = dt.date(1899, 12, 30)
# Five digits cannot be a year, so they are a spreadsheet's day number: 1927 to 2173.
_EXCEL_DAY = re.compile(r"[1-9]\d{4}(?:[.,]\d+)?", re.ASCII)
# Written back as a number, such a cell loses nothing: no leading zero and no digit beyond a float's.
_LOSSLESS = r"^-?(0|[1-9]\d{0,11})([.,]\d{1,15})?$"


@dataclass(frozen=True, eq=False)
class Cells:
    """`text` is an Arrow array with "" for an empty cell. `stored` has a workbook's own typed values."""

    text: Any
    stored: Sequence[object] | None = None
    notation: Notation = Notation()

    @classmethod
    def of(cls, stored: Sequence[object]) -> Cells:
        return cls(pa.array([cell_text(cell) for cell in stored], pa.string()), stored)

    def __len__(self) -> int:
        return len(self.text)

    def typed_in(self) -> Any:
        """The cells that are stored as text, which alone show how the author writes numbers."""
        if self.stored is None:
            return self.text
        return self.text.filter(pa.array([isinstance(cell, str) for cell in self.stored], pa.bool_()))

    def values(self) -> list[object]:
        """The cells for a writer that tells numbers from text; None where empty."""
        if self.stored is not None:
            return [None if cell == "" else cell for cell in self.stored]
        numbers = _plain_numbers(self.text, self.notation)
        numeric = _mask(pc.match_substring_regex(self.text, _LOSSLESS)) & ~np.isnan(numbers)
        cells = zip(self.text.to_pylist(), numbers.tolist(), numeric.tolist(), strict=True)
        return [number if is_number else text or None for text, number, is_number in cells]

    def as_words(self) -> Column:
        """For a column with few distinct cells."""
        return _coded(self.text)

    def as_text(self) -> Column:
        """For free text, where nothing is to be read but whether it is given."""
        blank = _mask(pc.is_in(pc.ascii_lower(self.text), pa.array(list(BLANKS))))
        codes = np.where(blank, -1, np.arange(len(blank)))
        return Column(codes=codes, cells=self.text.to_pylist(), settled=np.ones(len(blank)))

    def as_numbers(self, unit: str = "") -> Column:
        numbers = _plain_numbers(self.text, self.notation)
        if self.stored is not None:
            stored = np.array([c if type(c) in (int, float) else np.nan for c in self.stored], np.float64)
            numbers = np.where(np.isfinite(stored), stored, numbers)
        rest = np.flatnonzero(np.isnan(numbers))
        others = _coded(self.text.take(rest))
        codes = None
        if others.cells and others.codes is not None:
            codes = np.full(len(numbers), -1, np.intp)
            codes[rest] = others.codes
        return Column(numbers, codes, others.cells, unit, self.notation.decimal)

    def as_dates(self) -> Column:
        column = _coded(self.text)
        days = _iso_days(pa.array(column.cells, pa.string()))
        for index in np.flatnonzero(np.isnan(days)).tolist():
            days[index] = _day(column.cells[index], self.notation.day_first)
        return replace(column, settled=days)


@dataclass(frozen=True, eq=False)
class Block:
    """Some rows of a table: the line or sheet row of each, their cells, and those that are malformed."""

    lines: NDArray[np.intp]
    cells: Sequence[Cells]
    problems: Mapping[int, str] = field(default_factory=dict)

    def part(self, start: int, end: int, notation: Notation) -> Block:
        """These rows, to be read in that notation."""
        cells = [Cells(c.text[start:end], c.stored and c.stored[start:end], notation) for c in self.cells]
        problems = {row - start: text for row, text in self.problems.items() if start <= row < end}
        return Block(self.lines[start:end], cells, problems)


def cell_text(cell: object) -> str:
    """A workbook's value as a CSV file would hold it."""
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0")
    if isinstance(cell, bool):
        return "true" if cell else "false"
    if isinstance(cell, dt.timedelta):
        return f"{cell.total_seconds():.15g} s"
    return "" if cell is None else str(cell)


def _mask(array: Any) -> NDArray[np.bool_]:
    return np.asarray(array.to_numpy(zero_copy_only=False), np.bool_)


def _coded(text: Any) -> Column:
    encoded = pc.if_else(pc.equal(text, ""), None, text).dictionary_encode()
    codes = encoded.indices.fill_null(-1).to_numpy().astype(np.intp)
    return Column(codes=codes, cells=encoded.dictionary.to_pylist())


def _plain_numbers(text: Any, notation: Notation) -> NDArray[np.float64]:
    """The cells that are bare numbers beyond doubt; NaN for the rest, which the one-cell reader gets."""
    mark = notation.mark
    if mark == "." or not holds_any(text, b".,"):
        try:
            return _floats(text, pc.not_equal(text, ""))
        except pa.ArrowInvalid:
            pass
    plain = pc.match_substring_regex(text, rf"^[+-]?\d+([{mark or '.,'}]\d+)?([eE][+-]?\d+)?$")
    if mark is None:
        plain = pc.and_not(plain, pc.match_substring_regex(text, THOUSANDS))
    return _floats(text if mark == "." else pc.replace_substring(text, ",", "."), plain)


def _floats(text: Any, wanted: Any) -> NDArray[np.float64]:
    numbers = pc.if_else(wanted, text, None).cast(pa.float64()).to_numpy(zero_copy_only=False)
    # Arrow reads "nan" and "inf", which are no figures.
    return np.where(np.isfinite(numbers), numbers, np.nan)


def _iso_days(text: Any) -> NDArray[np.float64]:
    iso = pc.if_else(pc.match_substring_regex(text, _ISO_DAY), text, None)
    try:
        days = iso.cast(pa.date32()).cast(pa.int32()).to_numpy(zero_copy_only=False)
    except pa.ArrowInvalid:  # such as a 30 February
        return np.full(len(text), np.nan)
    return np.asarray(days, np.float64) + dt.date(1970, 1, 1).toordinal()


@lru_cache(maxsize=65_536)
def _day(text: str, day_first: bool | None) -> float:
    """The day's number, where the cell or the rest of the file makes it certain; else NaN."""
    try:
        if _EXCEL_DAY.fullmatch(text):
            return _EXCEL_EPOCH.toordinal() + int(text[:5])
        if day_first is not None and (found := re.match(SLASH_DATE, text)):
            first, second, year = map(int, found.groups())
            return (dt.date(year, second, first) if day_first else dt.date(year, first, second)).toordinal()
        return read_day(text).toordinal()
    except (ValueError, InputError):
        return np.nan
