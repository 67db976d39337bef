"""Turning circle, breaking out of a channel and star manoeuvre (ITTC 7.5-04-03-01, chapter 4)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from icerules_plugins.trial.positions import Points, bearing
from icerules_plugins.trial.signals import (
    KNOT,
    Series,
    between,
    crossing,
    integral,
    misfit,
    scatter,
    smooth,
    swings,
    thinned,
)
from icerules_plugins.trial.track import Track

LEAST_TURN = 10.0  # degrees; less is ordinary steering
_CALM = 4.0  # s of smoothing
_WANDER = 2.0  # m
_LEAST_APPROACH = 100.0  # m of track that show the direction of a channel


@dataclass(frozen=True, eq=False)
class Turn:
    """`turned` is the change of heading at each moment of the log, positive the way that the ship turns."""

    start: float
    end: float
    side: float  # 1 to starboard, -1 to port
    course: float
    turned: Series
    start_from: str  # noted, rudder or heading

    def reaches(self, time: Series, angle: float) -> float | None:
        during = between(time, self.start, np.inf)
        return crossing(time[during], self.turned[during], angle)


@dataclass(frozen=True)
class Circle:
    centre: complex
    radius: float
    residual: float  # the root mean square distance of the fixes from it
    start: float
    end: float


def find_turn(track: Track, noted: float | None = None, *, first: bool = False) -> Turn | None:
    """The largest swing of the heading, or the first one. `noted` is when the helm was put over."""
    assert track.heading is not None
    time, calm = track.time, smooth(track.time, track.heading, _CALM)
    found = [swing for swing in swings(calm, LEAST_TURN) if noted is None or time[swing[1]] > noted]
    if not found:
        return None
    low, high = found[0] if first else max(found, key=lambda swing: abs(calm[swing[1]] - calm[swing[0]]))
    side = float(np.sign(calm[high] - calm[low]))
    start, course = _onset(time, side * track.heading, side * calm, low, high)
    ordered = noted if noted is not None else _helm_over(track, start)
    if ordered is not None:
        before = calm[between(time, ordered - 10, ordered)]
        course = side * float(before.mean() if len(before) else np.interp(ordered, time, calm))
    source = "noted" if noted is not None else "heading" if ordered is None else "rudder"
    start = start if ordered is None else ordered
    return Turn(start, float(time[high]), side, side * course, side * calm - course, source)


def _onset(time: Series, heading: Series, calm: Series, low: int, high: int) -> tuple[float, float]:
    """When the turn began, and from what heading: a straight course, then a rate of turn that builds up."""
    swing = slice(low, high + 1)
    angle = min(24.0, 0.6 * float(calm[high] - calm[low]))
    half, whole = (crossing(time[swing], calm[swing], calm[low] + x) or 0.0 for x in (angle / 2, angle))
    near = between(time, half - max(60.0, 4 * (whole - half)), whole)
    other_turn = np.flatnonzero(calm[near.start : low] > calm[low] + angle / 4)
    near = slice(near.start + (int(other_turn[-1]) if len(other_turn) else 0), near.stop)
    if near.stop - near.start < 6:
        return float(time[low]), float(calm[low])
    at, values = thinned(120, time[near], heading[near])

    def fit(start: float, lag: float) -> tuple[float, Series]:
        since = np.maximum(at - start, 0)
        return misfit(values, since - lag * (1 - np.exp(-since / lag)))

    def best(starts: Series, lags: Series) -> tuple[float, float]:
        return min(((float(a), float(b)) for a in starts for b in lags), key=lambda pair: fit(*pair)[0])

    starts = np.linspace(time[near.start], half, 40)
    start, lag = best(starts, np.array([0.01, 2, 4, 8, 16, 32]))
    step = 2 * (starts[1] - starts[0])
    start, lag = best(
        np.linspace(max(starts[0], start - step), start + step, 25), lag * np.geomspace(0.5, 2, 7)
    )
    return start, float(fit(start, lag)[1][0])


def _helm_over(track: Track, onset: float) -> float | None:
    """When the rudder came fully over, in the movement that is in force as the ship begins to swing."""
    if "rudder" not in track.channels:
        return None
    rudder = np.abs(np.nan_to_num(track.channels["rudder"]))
    then = between(track.time, onset, onset + 30)
    if then.stop <= then.start or rudder[then].max() < LEAST_TURN / 2:
        return None
    peak = then.start + int(rudder[then].argmax())
    amidships = np.flatnonzero(rudder[:peak] < rudder[peak] / 2)
    if not len(amidships):
        return None
    moving = slice(int(amidships[-1]), peak + 1)
    full = float(np.median(rudder[moving][rudder[moving] > 0.9 * rudder[peak]]))
    return crossing(track.time[moving], rudder[moving], 0.97 * full)


def fit_circle(track: Track, turn: Turn) -> Circle | None:
    """The circle through the settled part of the turn, without its entry and its exit."""
    assert track.points is not None and track.fixes is not None
    angle = float(np.interp(turn.end, track.time, turn.turned))
    start = turn.reaches(track.time, min(30.0, angle / 6)) or turn.start
    end = turn.reaches(track.time, angle - min(10.0, angle / 20)) or turn.end
    points = track.points[track.fixes[between(track.time[track.fixes], start, end)]]
    if len(points) < 5:
        return None
    middle = complex(points.mean())
    points = points - middle
    _, (_, east, north) = misfit(np.abs(points) ** 2, points.real, points.imag)
    centre, kept = complex(east, north) / 2, points
    # The algebraic fit above shrinks a short, noisy arc; these steps minimise the true distances.
    for _ in range(8):
        spokes = kept - centre
        unit = spokes / np.maximum(np.abs(spokes), 1e-9)
        _, (radius, east, north) = misfit(np.abs(spokes), unit.real, unit.imag)
        centre += complex(east, north)
        off = np.abs(points - centre) - radius
        kept = points[np.abs(off) <= 4 * scatter(off) + 1e-6]
    return Circle(centre + middle, float(radius), float(np.sqrt(np.mean(off**2))), start, end)


def _reckoned(track: Track) -> Points:
    """The track by gyro and speed, laid over the fixes; or the smoothed fixes, where the two disagree.

    A receiver wanders by a metre or so, which at a shallow angle to a channel is several metres along it.
    The fit allows for a gyro error, a speed error and a pivot point away from the antenna.
    """
    assert track.points is not None and track.heading is not None and track.fixes is not None
    time, fixes = track.time, track.fixes
    ahead = bearing(smooth(time, track.heading, _CALM))
    way = integral(time, track.velocity * ahead.real) + 1j * integral(time, track.velocity * ahead.imag)
    terms = np.column_stack((np.full(len(time), 1), np.full(len(time), 1j), way, 1j * way, ahead))
    design, measured = (np.concatenate((x[fixes].real, x[fixes].imag)) for x in (terms, track.points))
    reckoned = terms @ np.linalg.lstsq(design, measured, rcond=None)[0]
    off = replace(track, points=np.interp(time, time[fixes], (track.points - reckoned)[fixes]))
    agree = np.sqrt(np.mean(np.abs(off.smooth_points(20.0)) ** 2)) < _WANDER
    return np.asarray(reckoned if agree else reckoned + off.smooth_points(2 * _CALM))


def seen_from_start(track: Track, turn: Turn, sign: float = 1.0) -> tuple[Points, Points]:
    """The track and the ship's direction of travel: real along the approach, imaginary towards the turn."""
    assert track.points is not None and track.heading is not None
    points = _reckoned(track)
    origin, axis = complex(np.interp(turn.start, track.time, points)), sign * complex(bearing(turn.course))
    straight = np.flatnonzero((track.time <= turn.start) & (np.abs(turn.turned) > LEAST_TURN / 2))
    approach = slice(int(straight[-1]) if len(straight) else 0, between(track.time, 0, turn.start).stop)
    along = (points[approach] - origin) / axis
    if len(along) > 5 and np.ptp(along.real) >= _LEAST_APPROACH:
        # A gyro that is one degree out would move the far end of the manoeuvre by metres.
        _, (aside, slope) = misfit(along.imag, along.real)
        origin, axis = origin + 1j * aside * axis, axis * np.exp(1j * np.arctan(slope))
    local = (points - origin) / axis
    return local.conj() if turn.side > 0 else local, np.exp(1j * np.radians(turn.turned))


def break_out(
    track: Track, turn: Turn, sign: float, shoulder: complex, edge: float
) -> tuple[float, float] | None:
    """When the outer shoulder passes the channel's edge, and how far along the channel it then is.

    `shoulder` is its place from the antenna: real forwards, imaginary towards the turn.
    """
    points, direction = seen_from_start(track, turn, sign)
    after = between(track.time, turn.start, np.inf)
    path = (points + shoulder * direction)[after]
    inside = np.flatnonzero(path.imag < edge)
    # A ship that falls back into the channel has not broken out, but one that circles on has.
    clear = np.flatnonzero(path.imag > edge + 2 * abs(shoulder.imag))
    inside = inside[inside < clear[0]] if len(clear) else inside
    if not len(inside) or inside[-1] == len(path) - 1:
        return None
    last = slice(int(inside[-1]), None)
    moment = crossing(track.time[after][last], path.imag[last], edge)
    return None if moment is None else (moment, float(np.interp(moment, track.time[after], path.real)))


def legs(track: Track, start: float, end: float) -> int:
    """How many runs, ahead and astern in turn, the ship makes between two moments."""
    speed = smooth(track.time, track.velocity, 2 * _CALM)[between(track.time, start, end)]
    moving = np.sign(speed[np.abs(speed) > max(0.3 * KNOT, 0.1 * np.abs(speed).max(initial=0))])
    return 1 + int(np.count_nonzero(np.diff(moving)))


def swept(track: Track, turn: Turn, end: float, outline: list[complex]) -> tuple[float, float]:
    """The length and the width, along and across the approach, that the outline's corners cover."""
    points, direction = seen_from_start(track, turn)
    during = between(track.time, turn.start, end)
    corners = np.concatenate([points[during] + corner * direction[during] for corner in outline])
    return float(np.ptp(corners.real)), float(np.ptp(corners.imag))
