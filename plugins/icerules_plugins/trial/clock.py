"""A log's time column: seconds, timestamps or times of day."""

from __future__ import annotations

import datetime as dt
import re
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from icerules import InputError
from icerules_plugins.trial.signals import Series

if TYPE_CHECKING:
    from icerules import Table

_DAY = 86400.0
_UNIX = dt.date(1970, 1, 1)
_SPREADSHEET_DAYS = 25569  # at the Unix epoch
_STAMP = re.compile(
    r"(?:(.*?\d\.?)(?:T|,? +))??(\d{1,2})[:.](\d\d)(?:[:.](\d\d))?([.,]\d+)? *"
    r"(?:([AP])\.?M\.?)? *(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?",
    re.ASCII | re.IGNORECASE,
)
_DATES: tuple[str, ...] = (
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%Y.%m.%d",
    "%Y%m%d",
    "%d.%m.%Y",
    "%d.%m.%y",
    "%d/%m/%Y",
    "%m/%d/%Y",
)
_DATES += ("%d/%m/%y", "%m/%d/%y", "%d-%m-%Y", "%d-%b-%Y", "%d-%b-%y", "%d %b %Y", "%d %B %Y", "%b %d, %Y")
_FORMS = "Write seconds (12.5), a timestamp (2026-03-14 10:15:30) or a time of day (10:15:30)."


@dataclass(frozen=True, eq=False)
class Clock:
    """`seconds` are the log's own if it has plain seconds, and otherwise run from its first row."""

    seconds: Series
    began: float | None = None  # seconds after midnight
    day: dt.date | None = None

    def moment(self, written: object) -> float:
        """A moment that the trial file names, in `seconds`."""
        if isinstance(written, int | float) and not isinstance(written, bool):
            return float(written)
        text = str(written).strip()
        if re.fullmatch(r"-?\d+([.,]\d+)? *s?", text):
            return float(text.rstrip(" s").replace(",", "."))
        if not (found := _STAMP.fullmatch(text)):
            raise InputError(f"'{text[:60]}' is not a time. {_FORMS}")
        if self.began is None:
            raise InputError(f"'{text}' is a time of day, but the log counts seconds. Give it in seconds.")
        # A moment shortly before the log began is not one of the next day.
        return (_of_day(found) - self.began + _DAY / 24) % _DAY - _DAY / 24


def read_clock(table: Table) -> Clock:
    cells = table.text("time")
    if any(":" in cell or _has_date(cell) for cell in cells[:50]):
        return _from_stamps(table, cells)
    seconds = table.numbers("time", "s")
    known = seconds[~np.isnan(seconds)]
    if len(known) < 2:
        return Clock(seconds)
    level, steps = float(np.median(known)), np.abs(np.diff(known))
    if 2e4 < level < 8e4 and 0 < np.median(steps[steps > 0] if steps.any() else 0) < 9e-4:
        return _from_epoch((seconds - _SPREADSHEET_DAYS) * _DAY)
    if level > 1e8:
        return _from_epoch(seconds / 1000 ** int(np.log10(level / 1e8) // 3))
    if _is_hhmmss(known, steps):
        hours, rest = np.divmod(seconds, 10000)
        return _from_day(hours * 3600 + rest // 100 * 60 + rest % 100, _DAY)
    return Clock(seconds)


def _has_date(cell: str) -> bool:
    found = _STAMP.fullmatch(cell)
    return bool(found and found[1] and found[4] or re.fullmatch(r"\d\d?\.\d\d\.\d\d", cell))


def _is_hhmmss(known: Series, steps: Series) -> bool:
    """A receiver's 101530 for 10:15:30 skips from 59 to 100 each minute."""
    skips = (steps > 40) & (steps < 40 + 2 * np.median(steps))
    return bool(np.median(steps) < 20 and skips.any() and (known % 100 < 60).all() and known.max() < 240000)


def _first(seconds: Series) -> float:
    """The log's start, whatever a receiver wrote before it knew the time."""
    return float(
        np.nanmin(seconds[np.abs(seconds - np.nanquantile(seconds, 0.5, method="lower")) < 7 * _DAY])
    )


def _from_epoch(seconds: Series, dated: bool = True) -> Clock:
    first = round(_first(seconds), 3)
    day = _UNIX + dt.timedelta(first // _DAY) if dated and abs(first) < 1e10 else None
    return Clock(np.round(seconds - first, 3), first % _DAY, day)


def _from_day(seconds: Series, period: float) -> Clock:
    known = ~np.isnan(seconds)
    seconds[known] = np.unwrap(seconds[known], period=period)
    clock = _from_epoch(seconds, dated=False)
    return clock if period == _DAY else Clock(clock.seconds)


def _of_day(found: re.Match[str]) -> float:
    hours, minutes, fraction = int(found[2]), int(found[3]), float((found[5] or "0").replace(",", "."))
    if found[5] and not found[4]:
        return hours * 60 + minutes + fraction  # a spreadsheet shows 10:15:30.5 as 15:30.5
    if found[6]:
        hours = hours % 12 + (12 if found[6] in "pP" else 0)
    return hours * 3600 + minutes * 60 + int(found[4] or 0) + fraction


def _from_stamps(table: Table, cells: list[str]) -> Clock:
    seconds, zones = np.full(len(cells), np.nan), np.zeros(len(cells))
    dates: dict[str, int] = {}
    codes = np.full(len(cells), -1)
    last = None
    for row, cell in enumerate(cells):
        if found := _STAMP.fullmatch(cell):
            seconds[row], last = _of_day(found), found
            if found[1]:
                codes[row] = dates.setdefault(found[1], len(dates))
            if found[7]:
                zones[row] = int(f"{found[7]}1") * (int(found[8]) * 3600 + int(found[9] or 0) * 60)
        elif cell in dates or re.fullmatch(r"\d{4}-\d\d-\d\d", cell):  # midnight, as a spreadsheet has it
            seconds[row], codes[row] = 0, dates.setdefault(cell, len(dates))
        elif re.search(r"\d", cell):
            raise InputError(table.problem(f"'{cell[:60]}' is not a time. {_FORMS}", row, "time"))
    if last is None:
        raise InputError(table.problem(f"the column has no times. {_FORMS}", 0, "time"))
    if not last[4] and not last[5]:
        text = f"'{last[0]}' shows no seconds; a spreadsheet may have dropped them. {_FORMS}"
        raise InputError(table.problem(text, cells.index(last[0]), "time"))
    seconds -= zones - zones[0]
    if not dates:
        return _from_day(seconds, _DAY if last[4] else 3600.0)
    readings = [days for form in _DATES if (days := _days(list(dates), form))]
    if not readings:
        bad = next((date for date in dates if not any(_days([date], form) for form in _DATES)), max(dates))
        text = f"'{bad[:60]}' is not a date like the others. Write each as year-month-day."
        raise InputError(table.problem(text, int((codes == dates[bad]).argmax()), "time"))
    # Whether 03/04 is in March or April, only the step to the next day matters, and it is the shorter one.
    days = min(readings, key=lambda days: max(days) - min(days))
    since = np.where(codes < 0, np.nan, np.array(days)[codes] * _DAY + seconds)
    return _from_epoch(since, dated=len(set(readings)) == 1)


def _days(dates: list[str], form: str) -> tuple[int, ...]:
    try:
        return tuple((dt.datetime.strptime(date, form).date() - _UNIX).days for date in dates)
    except ValueError:
        return ()
