"""The mean pull over a time window of a test's log."""

from __future__ import annotations

import datetime as dt
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

import icerules

_COLUMNS = {
    "time": ["t", "timestamp", "elapsed", "seconds", "utc", "datetime"],
    "force": ["pull", "load", "tension", "bollard_pull", "tow_force", "line_pull"],
    "speed": ["stw", "sog"],
}
_OPTIONS = {"from": "from", "start": "from", "to": "to", "end": "to"} | {
    k: k for k in ("window", "column", "sheet")
}
_CLOCK = re.compile(r"(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?")
_ELAPSED = re.compile(r"(-?\d+(?:[.,]\d+)?)\s*(s|min|h)?")
_SECONDS = {None: 1, "s": 1, "min": 60, "h": 3600}
# What loggers write for a force, which a unit library would take for a mass or for knots.
_KILONEWTONS = {"kn": 1.0} | dict.fromkeys(("t", "tf", "tonne", "tonnes"), 9.80665)
_DAY = 86400
Array = NDArray[np.float64]


def read_force(path: Path, given: Mapping[str, Any]) -> dict[str, Any]:
    """The inputs that a log gives: the force, where it came from, and the speed if that was logged."""
    options = _options(given)
    force = str(options.get("column", "force"))
    names = {name: others for name, others in _COLUMNS.items() if name != "force"} | {
        force: _COLUMNS.get(force, [])
    }
    log = icerules.read_table(path, names, sheet=options.get("sheet"))
    if not len(log):
        raise icerules.InputError(f"{log.file} has no readings. Export the log again.")
    times, form = _times(log)
    start, end = (
        _bound(options.get(key), times, form, default) for key, default in (("from", 0), ("to", -1))
    )
    first, last = log.text("time")[0].strip(), log.text("time")[-1].strip()
    if not times[0] <= start < end <= times[-1]:
        raise icerules.InputError(
            f"the window must run forwards and lie within {log.file}, which runs from {first} to {last}."
        )
    rows = np.flatnonzero((times >= start) & (times <= end))
    if len(rows) < 2 or times[rows[0]] == times[rows[-1]]:
        raise icerules.InputError(f"the window holds too few readings of {log.file} for a mean. Widen it.")
    window = f"{options.get('from', first)} to {options.get('to', last)}"
    found: dict[str, Any] = {
        "force": _mean(log, force, _numbers(log, force, "kN", _KILONEWTONS), times, rows),
        "force_source": f"{len(rows)} readings of {path.name}, from {window}",
    }
    if "speed" in log:
        found["logged_speed"] = _mean(log, "speed", log.numbers("speed", "kn"), times, rows)
    return found


def _options(given: Mapping[str, Any]) -> dict[str, Any]:
    if unknown := [key for key in given if key not in _OPTIONS]:
        raise icerules.InputError(
            f"a log has no key '{unknown[0]}'. Its keys are log, from, to, column, sheet."
        )
    options = {_OPTIONS[key]: value for key, value in given.items()}
    if "window" in options:
        window = options.pop("window")
        if not isinstance(window, list | tuple) or len(window) != 2 or options.keys() & {"from", "to"}:
            raise icerules.InputError("give the window once, as in from: 60, to: 360.")
        options["from"], options["to"] = window
    return options


def _numbers(log: icerules.Table, name: str, wanted: str, own: Mapping[str, float]) -> Array:
    unit = next((header.unit for header in log.headers if header.name == name), "")
    return log.numbers(name, unit) * own[unit.lower()] if unit.lower() in own else log.numbers(name, wanted)


def _mean(log: icerules.Table, name: str, values: Array, times: Array, rows: NDArray[np.intp]) -> float:
    """Weighted by time, so that a burst of readings counts for no more than it lasted."""
    if (gaps := rows[np.isnan(values[rows])]).size:
        text = f"the {name} is missing inside the window. Fill it in, or choose another window."
        raise icerules.InputError(log.problem(text, int(gaps[0]), name))
    mean = np.trapezoid(values[rows], times[rows]) / (times[rows[-1]] - times[rows[0]])
    return float(f"{mean:.12g}")


def _times(log: icerules.Table) -> tuple[Array, str]:
    """Seconds, and how the log writes them: elapsed, clock or date."""
    cells = log.text("time")
    form = _moment(cells[0])[1] if ":" in cells[0] else "elapsed"
    if form == "elapsed":
        times = _numbers(log, "time", "s", {"s": 1})
    else:
        times = np.array([value if kind == form else np.nan for value, kind in map(_moment, cells)])
    if form == "clock":  # past midnight
        times += _DAY * np.cumsum(np.diff(times, prepend=times[0]) < -_DAY / 2)
    for bad, text in (
        (
            np.isnan(times),
            "this is no time. Write seconds, 12:30:05 or 2026-01-15 12:30:05, the same way throughout.",
        ),
        (np.diff(times, prepend=times[0]) < 0, "the time runs backwards. Sort the log by time."),
    ):
        if bad.any():
            raise icerules.InputError(log.problem(text, int(bad.argmax()), "time"))
    return times, form


def _moment(cell: object) -> tuple[float, str]:
    text = str(cell).strip()
    if found := _ELAPSED.fullmatch(text):
        return float(found[1].replace(",", ".")) * _SECONDS[found[2]], "elapsed"
    if found := _CLOCK.fullmatch(text):
        return 3600 * int(found[1]) + 60 * int(found[2]) + float((found[3] or "0").replace(",", ".")), "clock"
    try:
        moment = dt.datetime.fromisoformat(text)
    except ValueError:
        return np.nan, ""
    return moment.replace(tzinfo=moment.tzinfo or dt.UTC).timestamp(), "date"


def _bound(written: object, times: Array, form: str, default: int) -> float:
    if written is None:
        return float(times[default])
    value, kind = _moment(written)
    if kind != form:
        example = {"elapsed": "seconds, as in 60", "clock": "a time of day, as in 12:30:05"}
        fix = example.get(form, "a date and time, as in 2026-01-15 12:30:05")
        raise icerules.InputError(
            f"the window's '{written}' is not written as the log's times are. Give {fix}."
        )
    return value + _DAY * (form == "clock" and value < times[0] and value + _DAY <= times[-1])
