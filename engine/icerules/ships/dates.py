"""Dates as people type them. A date is read as the span of days that it may mean."""

from __future__ import annotations

import datetime as dt
import re

from icerules.errors import InputError, quoted

FIRST_DAY = float(dt.date.min.toordinal())
LAST_DAY = float(dt.date.max.toordinal())

_MONTHS = "january february march april may june july august september october november december"
_TIME = re.compile(r"[t ]\d{1,2}:\d\d(:\d\d(\.\d+)?)?\s*(z|[ap]m|[+-]\d\d:?\d\d)?$")
_YEARS = range(1800, 2200)

_Reading = tuple[int, int | None, int | None]


def read_date(cell: object) -> tuple[float, float]:
    """The first and the last day that the cell can mean, as day numbers."""
    if isinstance(cell, dt.date):
        return float(cell.toordinal()), float(cell.toordinal())
    text = _TIME.sub("", str(cell).strip().lower())
    text = re.sub(r"^(\d{4}|\d{8})\.0$", r"\1", text)
    spans = [span for reading in _readings(text) if (span := _span(*reading))]
    if not spans:
        raise InputError(
            f"{quoted(cell)} is not a date. Write it as 2003-09-01, 1.9.2003 or 1 Sep 2003, "
            "with the year in full, or give the year alone."
        )
    return float(min(first for first, _ in spans)), float(max(last for _, last in spans))


def read_day(cell: object) -> dt.date:
    """A date that must be one certain day."""
    first, last = read_date(cell)
    if first != last:
        raise InputError(f"{quoted(cell)} can mean more than one day. Write it as year-month-day.")
    return dt.date.fromordinal(int(first))


def show_day(day: float) -> str:
    return dt.date.fromordinal(int(day)).isoformat()


def _readings(text: str) -> list[_Reading]:
    if re.fullmatch(r"\d{8}", text):
        return [(int(text[:4]), int(text[4:6]), int(text[6:]))]
    parts = re.split(r"[\s./,-]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text).strip(" ."))
    numbers = [int(part) for part in parts if re.fullmatch(r"\d{1,4}", part, re.ASCII)]
    months = [
        number
        for part in parts
        for number, name in enumerate(_MONTHS.split(), 1)
        if len(part) >= 3 and name.startswith(part)
    ]
    if not numbers or len(numbers) + len(months) != len(parts) or len(parts) > 3 or len(months) > 1:
        return []
    year_first = numbers[0] in _YEARS
    year, rest = (numbers[0], numbers[1:]) if year_first else (numbers[-1], numbers[:-1])
    if months:
        return [(year, months[0], rest[0] if rest else None)]
    if len(rest) < 2:
        return [(year, rest[0] if rest else None, None)]
    if year_first:
        return [(year, rest[0], rest[1])]
    day_first: _Reading = (year, rest[1], rest[0])
    # Nobody who writes dates with points puts the month first.
    return [day_first] if "." in text else [day_first, (year, rest[0], rest[1])]


def _span(year: int, month: int | None, day: int | None) -> tuple[int, int] | None:
    if year not in _YEARS:
        return None
    try:
        first = dt.date(year, 1 if month is None else month, 1 if day is None else day)
    except ValueError:
        return None
    if day is not None:
        return first.toordinal(), first.toordinal()
    after = dt.date(year + 1, 1, 1) if month in (None, 12) else dt.date(year, first.month + 1, 1)
    return first.toordinal(), after.toordinal() - 1
