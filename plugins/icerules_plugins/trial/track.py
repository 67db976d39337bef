"""A raw log made fit for analysis, with an account of all that was left out."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from icerules import InputError
from icerules_plugins.trial.positions import Points, bearing, mend, project
from icerules_plugins.trial.signals import (
    KNOT,
    Mask,
    Series,
    integral,
    noise,
    running_median,
    smooth,
    swings,
)

LEAST_ROWS = 10
NO_READING = (-999.0, -999.9, -999.25, -9999.0, -99999.0)
LONGEST_FIX = 10.0  # s; a receiver that gives no new position for longer has lost it
_BRIDGED = 30.0  # s; a sensor that is silent for longer has no value meanwhile


@dataclass(frozen=True)
class Flaw:
    """Something that was wrong with a log, and what was done about it."""

    code: str
    count: int
    text: str


@dataclass(frozen=True, eq=False)
class Track:
    """Seconds from the log's start, m/s (negative astern), metres, and degrees that run on past 360."""

    time: Series
    speed: Series | None
    points: Points | None
    heading: Series | None
    channels: Mapping[str, Series] = field(default_factory=dict)
    gaps: tuple[tuple[float, float], ...] = ()
    flaws: tuple[Flaw, ...] = ()
    fixes: NDArray[np.intp] | None = None  # the rows whose position was measured, not filled in
    stray: Points | None = None

    @cached_property
    def travel(self) -> Series:
        """The distance made ahead."""
        return integral(self.time, self.velocity)

    @cached_property
    def velocity(self) -> Series:
        """The logged speed, or else that of the positions."""
        if self.speed is not None:
            return self.speed
        assert self.points is not None
        step = np.gradient(self.smooth_points(10.0), self.time)
        along = np.abs(step) if self.heading is None else (step / bearing(self.heading)).real
        return smooth(self.time, along, 5.0)

    @cached_property
    def interval(self) -> float:
        return float(np.median(np.diff(self.time)))

    @cached_property
    def blind(self) -> list[tuple[float, float]]:
        """Where the log has no position of its own, be it blank, frozen or off the track."""
        assert self.fixes is not None
        at = self.time[[0, *self.fixes, -1]]
        holes = np.flatnonzero(np.diff(at) > max(LONGEST_FIX, 3.5 * self.interval))
        return [(float(at[hole]), float(at[hole + 1])) for hole in holes]

    def smooth_points(self, window: float) -> Points:
        assert self.points is not None
        return smooth(self.time, self.points.real, window) + 1j * smooth(self.time, self.points.imag, window)


def clean(time: Series, columns: Mapping[str, Series], drift: complex = 0) -> Track:
    """`columns` are as logged, with NaN for blanks; `drift` is that of the ice, in m/s."""
    flaws: list[Flaw] = []
    time, columns = _in_order(time, columns, flaws)
    usual = float(np.median(np.diff(time)))
    gap = max(3.5 * usual, 1.5)
    gaps = tuple((float(time[at]), float(time[at + 1])) for at in np.flatnonzero(np.diff(time) > gap))
    if gaps:
        start, end = max(gaps, key=lambda span: span[1] - span[0])
        lost = sum(b - a for a, b in gaps)
        text = f"{lost:.0f} s in all, the longest {end - start:.0f} s from {start:.0f} s"
        flaws.append(Flaw("gaps", len(gaps), f"{_some(len(gaps), 'gap')} with no data: {text}."))

    series = {
        name: mended
        for name, values in columns.items()
        if name not in ("lat", "lon") and (mended := _channel(name, time, values, flaws)) is not None
    }
    speed, heading = series.pop("speed", None), series.pop("heading", None)
    track = Track(time, None if speed is None else speed * KNOT, None, heading, series, gaps)
    if "lat" in columns and "lon" in columns:
        track = _with_positions(track, columns["lat"], columns["lon"], gap, flaws)
    if track.speed is None and track.points is None:
        raise InputError("the log has neither speeds nor positions. Give 'speed', or 'lat' and 'lon'.")
    return replace(_over_ice(_signed(track), drift), flaws=tuple(flaws))


def _some(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 'es' if noun.endswith('x') else 's'}"


def _tell(flaws: list[Flaw], code: str, rows: Mask, noun: str, text: str) -> None:
    if count := int(rows.sum()):
        flaws.append(Flaw(code, count, f"{_some(count, noun)} {text}."))


def _in_order(
    time: Series, columns: Mapping[str, Series], flaws: list[Flaw]
) -> tuple[Series, dict[str, Series]]:
    """One row for each moment, in order."""
    _tell(flaws, "no_time", np.isnan(time), "row", "with no time left out")
    rows = np.flatnonzero(~np.isnan(time))
    if np.sum(np.diff(time[rows]) < 0) > np.sum(np.diff(time[rows]) > 0):
        rows = rows[::-1]
    _tell(flaws, "out_of_order", np.diff(time[rows]) < 0, "row", "out of order put in place")
    rows = rows[np.argsort(time[rows], kind="stable")]
    new = np.diff(time[rows], prepend=-np.inf) > 0
    if new.sum() < LEAST_ROWS:
        raise InputError(
            f"the log has {_some(int(new.sum()), 'different time')}, and at least {LEAST_ROWS} are needed. "
            "Check the time column, and the run's 'start' and 'end'."
        )
    _tell(flaws, "repeated_time", ~new, "row", "with a repeated time left out")
    moment, times = np.cumsum(new) - 1, time[rows][new]
    merged = {}
    for name, values in columns.items():
        # The first reading of each moment counts; sensors may each write a row of their own.
        known = np.flatnonzero(~np.isnan(values[rows]))
        known = known[np.diff(moment[known], prepend=-1) > 0]
        merged[name] = np.full(len(times), np.nan)
        merged[name][moment[known]] = values[rows[known]]
    apart = np.diff(times) > max(_BRIDGED, 20 * float(np.median(np.diff(times))))
    alone = np.concatenate(([True], apart)) & np.concatenate((apart, [True]))
    _tell(flaws, "stray_time", alone, "row", "far in time from all others left out")
    return times[~alone], {name: values[~alone] for name, values in merged.items()}


def _channel(name: str, time: Series, values: Series, flaws: list[Flaw]) -> Series | None:
    """A column without its wild readings, and with its blanks filled from the readings on each side."""
    blank = ~np.isfinite(values) | np.isin(values, NO_READING)
    at, read = time[~blank], values[~blank]
    if len(read) < 2:
        flaws.append(Flaw("blank", int(blank.sum()), f"The column '{name}' is empty and was left out."))
        return None
    _tell(flaws, "blank", blank, "row", f"with no {name}; the readings on each side were used")
    wild = _wild(name, at, read)
    _tell(flaws, "spike", wild, "wild reading", f"of {name} left out")
    at, read = at[~wild], read[~wild]
    if name == "heading":
        passes = np.abs(np.diff(read)) > 180
        _tell(flaws, "heading_wraps", passes, "crossing", "of 360 degrees by the heading, counted on")
        read = _unwrapped(at, read)
    filled = np.interp(time, at, read)
    if name != "heading":
        after = np.searchsorted(at, time).clip(1, len(at) - 1)
        nearest = np.minimum(np.abs(at[after] - time), np.abs(time - at[after - 1]))
        silent = nearest > max(_BRIDGED / 2, 2 * float(np.median(np.diff(at))))
        if name == "speed":
            filled[silent] = 0.0
            _tell(flaws, "no_speed", silent, "row", "far from any speed reading counted as stopped")
        else:
            filled[silent] = np.nan
    return filled


def _wild(name: str, time: Series, values: Series) -> Mask:
    if len(values) < LEAST_ROWS or name == "rudder":
        return np.zeros(len(values), dtype=bool)
    # A sparse log may truly change a good deal from one row to the next.
    slack = max(1.0, float(np.median(np.diff(time))) / 2)
    if name == "heading":
        unit = bearing(values)
        off = np.angle(unit / (running_median(unit.real) + 1j * running_median(unit.imag) + 1e-9), deg=True)
        return np.asarray(np.abs(off) > 15 * slack)
    usual = running_median(values)
    # Ice in the propeller gives real peaks of thrust and torque, so only the impossible goes.
    limit = 3 * slack if name == "speed" else 3 * float(np.percentile(np.abs(usual), 95))
    return np.asarray(np.abs(values - usual) > max(limit, 8 * noise(values), 1e-9))


def _unwrapped(time: Series, heading: Series) -> Series:
    """In a gap amid a steady turn, the ship is taken to have gone on turning."""
    heading = np.unwrap(heading, period=360)
    for at in np.flatnonzero(np.diff(time) > _BRIDGED):
        ends = np.interp([time[at] - _BRIDGED, time[at + 1] + _BRIDGED], time, heading)
        before, after = heading[at] - ends[0], ends[1] - heading[at + 1]
        if abs(before) > 5 and abs(before - after) < 0.3 * abs(before):
            expected = (before + after) / 2 / _BRIDGED * (time[at + 1] - time[at])
            heading[at + 1 :] += 360 * round((expected - heading[at + 1] + heading[at]) / 360)
    return heading


def _with_positions(track: Track, lat: Series, lon: Series, gap: float, flaws: list[Flaw]) -> Track:
    time = track.time
    fixed = (np.abs(lat) <= 90) & (np.abs(lon) <= 360) & ((lat != 0) | (lon != 0))
    _tell(flaws, "no_position", ~fixed, "row", "with no position; the fixes on each side were used")
    speed = np.zeros(len(time)) if track.speed is None else np.abs(track.speed)
    rows = np.flatnonzero(fixed)
    # A logger that is faster than its receiver writes the last fix again.
    held = (np.diff(lat[rows], prepend=np.nan) == 0) & (np.diff(lon[rows], prepend=np.nan) == 0)
    stale = held & (speed[rows] > KNOT)
    age = time[rows] - np.maximum.accumulate(np.where(stale, -np.inf, time[rows]))
    _tell(flaws, "position_frozen", age > LONGEST_FIX, "row", "with a frozen position left out")
    rows = rows[~stale]
    if len(rows) < LEAST_ROWS:
        flaws.append(Flaw("no_position", len(time), "Too few different positions; all were left out."))
        return track
    raw, north = project(lat[rows], lon[rows])
    mended = mend(time[rows], raw, speed[rows], max(gap, 5 * float(np.median(np.diff(time[rows])))))
    _tell(flaws, "position_jumps", mended.stray, "position fix", "that jumped off the track left out")
    if mended.shifts:
        count, first = len(mended.shifts), time[rows[mended.shifts[0]]]
        text = f"{_some(count, 'lasting jump')} of the position closed, the first at {first:.0f} s."
        flaws.append(Flaw("position_shifts", count, text))
    good = ~mended.stray
    if good.sum() < LEAST_ROWS:
        return track
    at, origin = time[rows[good]], mended.points[good][0]
    return replace(
        track,
        points=np.interp(time, at, mended.points[good] - origin),
        heading=None if track.heading is None else track.heading + np.interp(time, at, north[good]),
        fixes=rows[good],
        stray=mended.points[~good] - origin,
    )


def _signed(track: Track) -> Track:
    """A satellite speed has no sign. Between two stops it takes that of the way made along the heading."""
    if track.speed is None or track.points is None or track.heading is None:
        return track
    calm = smooth(track.time, track.speed, 3.0)
    if calm.min() < -KNOT / 2:
        return track
    made = np.concatenate(([0.0], np.cumsum((np.diff(track.points) / bearing(track.heading[1:])).real)))
    slow = max(KNOT, 0.3 * float(calm.max()))
    stops = [end for start, end in swings(calm, KNOT / 2) if calm[end] < min(calm[start], slow)]
    cuts = np.unique([0, *stops, len(calm) - 1])
    signs = np.where(np.diff(made[cuts]) < 0, -1.0, 1.0)
    return replace(track, speed=track.speed * np.append(np.repeat(signs, np.diff(cuts)), signs[-1]))


def _over_ice(track: Track, drift: complex) -> Track:
    if not drift:
        return track
    if track.heading is None:
        raise InputError("the ice drift cannot be taken out without the column 'heading'. Add it.")
    return replace(
        track,
        points=None if track.points is None else track.points - drift * (track.time - track.time[0]),
        speed=None if track.speed is None else track.speed - (drift / bearing(track.heading)).real,
    )
