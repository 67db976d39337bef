"""A run's log, read from a CSV file or a workbook."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

import icerules
from icerules import InputError
from icerules_plugins.trial.clock import Clock, read_clock
from icerules_plugins.trial.signals import Series, running_median
from icerules_plugins.trial.track import LEAST_ROWS, NO_READING

if TYPE_CHECKING:
    from icerules import Table

# Each column's unit, and its other names.
_COLUMNS = {
    "lat": ("deg", ["latitude", "gps_lat", "lat (°N)", "latitude (°N)"]),
    "lon": ("deg", ["longitude", "long", "lng", "gps_lon", "lon (°E)", "longitude (°E)"]),
    "heading": ("deg", ["hdg", "hdt", "gyro", "true_heading", "gyro_heading"]),
    "speed": ("kn", ["sog", "speed_over_ground", "ship_speed", "v"]),
    "rudder": ("deg", ["rudder_angle", "pod_angle", "azimuth_angle", "helm"]),
    "ice_thickness": ("m", ["h_i", "h_ice", "thickness"]),
    "channel_thickness": ("m", ["h_channel", "brash_thickness"]),
}
_OF_A_SHAFT = {
    "thrust": ("kN", ["shaft_thrust"]),
    "torque": ("kNm", ["shaft_torque"]),
    "rpm": ("rpm", ["shaft_rpm", "shaft_speed", "shaft_rate", "propeller_speed"]),
    "power": ("kW", ["shaft_power", "delivered_power"]),
}
_SHAFTS = {
    "": [""],
    "_port": ["_port", "_ps"],
    "_starboard": ["_starboard", "_stbd", "_sb"],
    "_centre": ["_centre", "_center"],
    **{f"_{number}": [f"_{number}"] for number in range(1, 5)},
}
_NAMES = {
    "time": [
        "t",
        "timestamp",
        "datetime",
        "date/time",
        "utc",
        "time_utc",
        "time (UTC)",
        "seconds",
        "elapsed",
    ],
    **{name: others for name, (_, others) in _COLUMNS.items()},
    **{
        name + shaft: [word + end for word in (name, *others) for end in ends]
        for name, (_, others) in _OF_A_SHAFT.items()
        for shaft, ends in _SHAFTS.items()
    },
}
_ANGLE = re.compile(
    r"([NSEW-]?) *(\d+(?:\.\d+)?)"
    r"(?:[°º ]+(?:(\d+(?:\.\d+)?)['′’ ]*(?:(\d+(?:\.\d+)?)[\"″'′]*)?)?)? *([NSEW]?)"
)


@dataclass(frozen=True, eq=False)
class Log:
    """Columns in kn, degrees, kN, kNm, rpm, kW and m, with NaN for blanks, and all shafts taken together."""

    clock: Clock
    columns: dict[str, Series]
    shafts: int
    unused: tuple[str, ...]


def read_log(path: Path, sheet: str | None = None) -> Log:
    table = icerules.read_table(path, _NAMES, sheet=sheet)
    clock = read_clock(table)
    columns = {
        name: _degrees(table, name) if name in ("lat", "lon") else table.numbers(name, unit)
        for name, (unit, _) in _COLUMNS.items()
        if name in table
    }
    _refuse_restart(table, clock.seconds, columns)
    shafts = {name: _shafts(table, name, unit) for name, (unit, _) in _OF_A_SHAFT.items()}
    columns |= {name: np.sum(list(each.values()), axis=0) for name, each in shafts.items() if each}
    if shafts["rpm"]:
        columns |= _together(shafts["torque"], shafts["rpm"])
    unused = tuple(header.text for header in table.headers if header.text and header.name is None)
    return Log(clock, columns, max(len(shafts[name]) for name in ("thrust", "torque", "power")), unused)


def _shafts(table: Table, name: str, unit: str) -> dict[str, Series]:
    """A plain column is the total, so it stands for any columns of single shafts beside it."""
    shafts = [""] if name in table else [shaft for shaft in _SHAFTS if name + shaft in table]
    read = {shaft: table.numbers(name + shaft, unit) for shaft in shafts}
    read = {shaft: np.where(np.isin(values, NO_READING), np.nan, values) for shaft, values in read.items()}
    # Shafts that turn opposite ways may be logged with opposite signs.
    return read if name == "thrust" else {shaft: np.abs(values) for shaft, values in read.items()}


def _together(torques: dict[str, Series], rates: dict[str, Series]) -> dict[str, Series]:
    """The one shaft rate that gives, with the total torque, the total power."""
    plain = np.mean(list(rates.values()), axis=0)
    if len(rates) == 1 or torques.keys() != rates.keys():
        return {"rpm": plain}
    total = np.sum(list(torques.values()), axis=0)
    weighted = np.sum([torques[shaft] * rates[shaft] for shaft in rates], axis=0)
    return {"rpm": np.divide(weighted, total, out=plain, where=total > 0)}


def _degrees(table: Table, name: str) -> Series:
    try:
        values = table.numbers(name, "deg")
    except InputError:
        values = np.array([_angle(table, name, row, cell) for row, cell in enumerate(table.text(name))])
    limit = 90 if name == "lat" else 360
    beyond = np.abs(values) > limit
    if beyond.sum() > np.sum(np.abs(values) <= limit):
        row = int(beyond.argmax())
        text = f"{values[row]:g} is beyond {limit} degrees. Write decimal degrees (65.2051), or 65°12.306'N."
        raise InputError(table.problem(text, row, name))
    return values


def _angle(table: Table, name: str, row: int, cell: str) -> float:
    if not re.search(r"\d", cell):
        return np.nan
    found = _ANGLE.fullmatch(cell.upper().replace(",", ".").replace("−", "-"))
    if not found:
        text = f"'{cell[:60]}' is not an angle. Write decimal degrees (65.2051), or 65°12.306'N."
        raise InputError(table.problem(text, row, name))
    angle = float(found[2]) + float(found[3] or 0) / 60 + float(found[4] or 0) / 3600
    return -angle if {found[1], found[5]} & {"S", "W", "-"} else angle


def _refuse_restart(table: Table, time: Series, columns: dict[str, Series]) -> None:
    """Sorting a log whose clock starts again would shuffle two runs into one."""
    rows = np.flatnonzero(~np.isnan(time))
    if len(rows) < 2 * LEAST_ROWS or not columns:
        return
    if np.median(np.diff(time[rows])) < 0:
        rows = rows[::-1]
    step = max(float(np.median(np.abs(np.diff(time[rows])))), 1e-3)
    behind = running_median(time[rows]) < np.maximum.accumulate(running_median(time[rows])) - max(
        10 * step, 5
    )
    late, rest = rows[behind], rows[~behind]
    rest = rest[np.argsort(time[rest], kind="stable")]
    twin = rest[np.searchsorted(time[rest], time[late]).clip(max=len(rest) - 1)]
    differs = np.any([np.abs(values[late] - values[twin]) > 0 for values in columns.values()], axis=0)
    clash = differs & (np.abs(time[twin] - time[late]) <= step)
    if clash.sum() >= max(LEAST_ROWS, len(late) / 2):
        text = "the time starts again about here, with other readings. Give each run a log of its own."
        raise InputError(table.problem(text, int(late[clash][0]), "time"))
