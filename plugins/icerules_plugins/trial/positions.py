"""From latitudes and longitudes to a track in metres, without the receiver's jumps."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from icerules_plugins.trial.signals import Mask, Series, between, running_median, scatter

# A point of the plane is east + 1j * north, in metres.
Points = NDArray[np.complex128]

_EQUATOR, _ECCENTRICITY_2 = 6378137.0, 6.69437999014e-3  # WGS 84
_LEAST_JUMP = 12.0  # m; a latitude with four decimals moves in steps of 11 m
_LONGEST_EXCURSION = 120.0  # s


@dataclass(frozen=True, eq=False)
class Mended:
    points: Points
    stray: Mask  # fixes that lie off the track
    shifts: list[int]  # where the position jumped for good, and the rest was moved back


def bearing(degrees: Series | float) -> Points:
    """The unit vector of a compass direction."""
    return np.asarray(1j * np.exp(-1j * np.radians(degrees)))


def project(lat: Series, lon: Series) -> tuple[Points, Series]:
    """Points on the plane that touches the earth amid the track, and where north lies at each, in degrees.

    Going through earth-centred coordinates keeps it right across the date line and at the pole.
    """
    phi, lam = np.radians(lat), np.radians(lon)
    middle = int(np.argpartition(lat, len(lat) // 2)[len(lat) // 2])
    sin, cos, turn = np.sin(phi), np.cos(phi), lam - lam[middle]
    radius = _EQUATOR / np.sqrt(1 - _ECCENTRICITY_2 * sin**2)
    east = radius * cos * np.sin(turn)
    north = radius * ((1 - _ECCENTRICITY_2) * sin * cos[middle] - cos * np.cos(turn) * sin[middle])
    meridian = np.arctan2(-sin * np.sin(turn), cos * cos[middle] + sin * np.cos(turn) * sin[middle])
    return east + 1j * (north - north[middle]), np.degrees(np.unwrap(meridian))


def mend(time: Series, points: Points, speed: Series, gap: float) -> Mended:
    """Take out single wild fixes first, so that they cannot be mistaken for one end of a longer jump."""
    off = np.abs(points - _median(points, 5))
    # Where the ship turns back, or beside a gap, the median itself lags by a few steps.
    reach = 3 * np.maximum(speed, np.median(np.abs(np.diff(points)) / np.diff(time)) * (not speed.any()))
    wild = off > max(_LEAST_JUMP, 5 * scatter(off)) + reach * np.gradient(time)
    rows = np.flatnonzero(~wild)
    rest = _mend_steps(time[rows], points[rows], speed[rows], gap)
    mended, stray = points.copy(), wild.copy()
    mended[rows], stray[rows] = rest.points, rest.stray
    return Mended(mended, stray, rows[rest.shifts].tolist())


def _median(points: Points, width: int) -> Points:
    return running_median(points.real, width) + 1j * running_median(points.imag, width)


def _mend_steps(time: Series, points: Points, speed: Series, gap: float) -> Mended:
    """Find steps that the ship cannot have made. Fixes between a jump and its return are stray."""
    seconds, steps = np.diff(time), np.diff(points)
    velocity = _median(steps / seconds, 7)
    surplus = steps - velocity * seconds
    tolerance = max(_LEAST_JUMP, 4 * scatter(np.abs(surplus)))
    if not speed.any():  # not logged
        speed = np.full(len(time), np.percentile(np.abs(velocity), 95))
    fastest = np.where(seconds > gap, speed.max(), np.maximum(speed[1:], speed[:-1]))
    jumped = (np.abs(surplus) > tolerance) & (
        (np.abs(steps) > fastest * seconds + tolerance / 2) | (seconds <= min(gap, 2.0))
    )
    # A jump may have its other half hidden in a gap, or beyond an end of the log.
    edges = np.array([-1, *np.flatnonzero(seconds > gap), len(steps)])
    stray, moves = np.zeros(len(points), dtype=bool), np.zeros_like(points)
    shifts, done = [], -1
    for at in np.flatnonzero(jumped).tolist():
        if at <= done:
            continue
        ahead = slice(at, int(np.searchsorted(time, time[at + 1] + _LONGEST_EXCURSION)))
        back = _way_back(surplus[ahead], tolerance)
        edge = int(edges[np.abs(edges - at).argmin()])
        if back and not 0 < at - edge < back / 2:
            done = at + back
            stray[at + 1 : done + 1] = True
        elif edge != at and time[max(at, edge)] - time[min(at, edge) + 1] < _LONGEST_EXCURSION / 4:
            done = max(at, edge)
            stray[min(at, edge) + 1 : done + 1] = True
        else:
            shifts.append(at + 1)
    pieces = [0, *shifts, len(points)]
    for first, at, after in zip(pieces, shifts, pieces[2:], strict=False):
        near = between(time, max(time[first], time[at - 1] - 10), min(time[after - 1], time[at] + 10))
        rows = np.arange(near.start, near.stop)[~stray[near]]
        if not (rows < at).any():  # the way back from an excursion that is already left out
            continue
        moves[at] = _lasting_step(time[rows] - time[at], points[rows])
    return Mended(points - np.cumsum(moves), stray, shifts)


def _way_back(surplus: Points, tolerance: float) -> int:
    """How many steps after a jump the position returns, or 0. The way back may fall a little short."""
    leaps = np.flatnonzero(np.abs(surplus) > tolerance / 2)
    offset = np.abs(np.cumsum(surplus[leaps]))
    for near in (min(tolerance, offset[0] / 2), np.maximum.accumulate(offset) / 3):
        if (offset < near).any():
            return int(leaps[(offset < near).argmax()])
    return 0


def _lasting_step(since: Series, points: Points) -> complex:
    """The size of a jump, from several fixes on each side, since two alone carry all their noise."""
    terms = [np.ones(len(since)), since >= 0] + [since] * (len(since) > 3)
    return complex(np.linalg.lstsq(np.column_stack(terms).astype(complex), points, rcond=None)[0][1])
