"""The rams of a ridge run, and the phases of each (ITTC 7.5-04-03-01, 3.4)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from icerules import InputError
from icerules_plugins.trial.signals import (
    KNOT,
    Series,
    Span,
    between,
    crossing,
    misfit,
    noise,
    smooth,
    swings,
    thinned,
)
from icerules_plugins.trial.track import Track

_LEAST_LOSS = 0.15  # of the top speed; a smaller loss is no ram
_AROUND_IMPACT = 20.0  # s

# The terms of a curve of speed: each is a power of the time before the corner, after it, or both.
_Shape = tuple[tuple[str, int], ...]
_APPROACHES: list[_Shape] = [(), (("before", 2),)]
_SHARP = [(("before", 1), ("after", 1), *a, *b) for a in _APPROACHES for b in ((), (("after", 2),))]
# The flank of a ridge slows the ship a little at first, so the curve bends without a kink.
_GENTLE = [(("all", 1), ("after", 2), *a, *b) for a in _APPROACHES for b in ((), (("after", 4),))]


class _Corner(NamedTuple):
    cost: float
    time: float
    speed: float
    gentle: bool


@dataclass(frozen=True)
class Ram:
    """The moments that part a ram's phases, in seconds, and the speeds at impact and at the end, in m/s."""

    start: float
    impact: float
    end: float  # stopped, or through: at its slowest
    impact_speed: float
    exit_speed: float
    stopped: bool
    vague: bool  # the speed shows no clear moment of impact
    freed: float | None = None
    backed: float | None = None


def find_rams(track: Track, sign: float, impacts: Sequence[float] = ()) -> list[Ram]:
    """`sign` is -1 for ramming astern. `impacts` are the moments noted on board, if any were."""
    time, speed = track.time, sign * track.velocity
    calm = smooth(time, speed, 3.0)
    still = max(0.1 * KNOT, 3 * noise(speed) / max(1.0, 3.0 / track.interval) ** 0.5, 0.02 * calm.max())
    least = max(_LEAST_LOSS * float(calm.max()), KNOT / 2, 2 * still)
    moves = swings(calm, least)
    falls = [(peak, low) for peak, low in moves if calm[peak] > max(calm[low], least)]
    rams: list[Ram] = []
    for peak, low in falls:
        since = rams[-1].end if rams else float(time[0])
        noted = [moment for moment in impacts if since < moment < time[low]]
        if impacts and not noted:
            continue
        ram = _ram(track, speed, calm, slice(peak, low + 1), still, noted[-1] if noted else None)
        ram = replace(ram, start=_run_up(time, calm, since, ram.impact, still))
        if impacts or _under_power(track, ram):
            rams.append(ram)
    if len(rams) < len(impacts):
        lost = next(moment for moment in impacts if all(ram.impact != moment for ram in rams))
        raise InputError(f"the ship does not slow down after the impact at {lost:g} s. Check 'impacts'.")
    ends = [ram.impact for ram in rams[1:]] + [float(time[-1])]
    return [_with_backing(ram, time, calm, until, still) for ram, until in zip(rams, ends, strict=False)]


def _ram(track: Track, speed: Series, calm: Series, fall: slice, still: float, noted: float | None) -> Ram:
    """`fall` runs from the top speed to the least. The start is yet to be found."""
    time = track.time
    peak, floor = float(calm[fall.start]), max(float(calm[fall][-1]), 0.0)
    stopped = bool(floor < 2 * still)

    def down_to(share: float) -> float:
        level = floor + share * (peak - floor)
        return crossing(time[fall], -calm[fall], -level) or float(time[fall][-1])

    slowed, nearly = down_to(0.7), down_to(0.1)
    lasts = max(nearly - down_to(0.9), _AROUND_IMPACT)
    moving = np.flatnonzero(calm[: fall.start] < peak / 2)
    since = max(down_to(0.9) - lasts, float(time[moving[-1] if len(moving) else 0]))
    found = _corner(time, speed, (since, nearly), (since, slowed), _SHARP + _GENTLE, noted)
    _, impact, impact_speed, gentle = found or (
        0,
        float(time[fall.start]) if noted is None else noted,
        peak,
        True,
    )
    end, exit_speed = down_to(0.02), floor
    if stopped:
        # Near zero a satellite speed is mostly noise, so the stop is where the fall was heading.
        tail, exit_speed = between(time, down_to(0.5), down_to(0.08)), 0.0
        if tail.stop - tail.start >= 4:
            end = float(np.clip(_stop(time[tail], speed[tail]), nearly, nearly + lasts / 2))
    else:
        until = float(time[fall][-1]) + _AROUND_IMPACT
        if slowest := _corner(time, speed, (impact, until), (down_to(0.4), until - 5), _SHARP):
            end, exit_speed = slowest.time, slowest.speed
    return Ram(impact, impact, max(end, slowed), impact_speed, exit_speed, stopped, gentle and noted is None)


def _corner(
    time: Series,
    speed: Series,
    over: Span,
    within: Span,
    shapes: Sequence[_Shape],
    noted: float | None = None,
) -> _Corner | None:
    """Where one curve of the speed gives way to another, by the shape that fits best."""
    near = between(time, *over)
    if near.stop - near.start < 8:
        return None
    time, speed = thinned(200, time[near], speed[near])

    def fit(corner: float, shape: _Shape) -> _Corner:
        since = time - corner
        sides = {"all": since, "before": np.minimum(since, 0), "after": np.maximum(since, 0)}
        squares, coefficients = misfit(speed, *(sides[side] ** power for side, power in shape))
        return _Corner(
            _cost(squares, len(time), len(shape)), corner, float(coefficients[0]), shape in _GENTLE
        )

    def best(shape: _Shape) -> _Corner:
        if noted is not None:
            return fit(noted, shape)
        corners, step = np.linspace(*within, 30, retstep=True)
        rough = min(fit(corner, shape) for corner in corners.tolist()).time
        return min(fit(corner, shape) for corner in np.linspace(rough - step, rough + step, 41).tolist())

    return min(map(best, shapes))


def _cost(squares: float, count: int, terms: int) -> float:
    """A further term is taken only where it earns its keep (the Bayesian criterion, made stricter)."""
    return float(count * np.log(squares + 1e-12) + 2 * terms * np.log(count))


def _stop(time: Series, speed: Series) -> float:
    """Where the falling speed, carried on, reaches zero."""
    since = time - time[-1]
    line, curve = misfit(speed, since), misfit(speed, since, since**2)
    level, slope = (curve if _cost(curve[0], len(time), 1) < _cost(line[0], len(time), 0) else line)[1][:2]
    return float(time[-1] - level / min(slope, -1e-9))


def _run_up(time: Series, calm: Series, since: float, impact: float, still: float) -> float:
    """When the ship last began to gather way before an impact."""
    rise = between(time, since, impact)
    if rise.stop <= rise.start:
        return impact
    resting = np.flatnonzero(calm[rise] <= still)
    return float(time[rise][resting[-1] if len(resting) else calm[rise].argmin()])


def _under_power(track: Track, ram: Ram) -> bool:
    """False where the ship slowed down because the engine was eased or reversed."""
    name = next((name for name in ("thrust", "power", "torque") if name in track.channels), None)
    if name is None:
        return True
    values = np.nan_to_num(track.channels[name])
    before = values[between(track.time, max(ram.start, ram.impact - _AROUND_IMPACT), ram.impact)]
    during = values[between(track.time, ram.impact, (ram.impact + ram.end) / 2)]
    return not (len(before) and len(during) and during.mean() * before.mean() < before.mean() ** 2 / 2)


def _with_backing(ram: Ram, time: Series, calm: Series, until: float, still: float) -> Ram:
    after = between(time, ram.end, until)
    if not ram.stopped or after.stop <= after.start or calm[after].min() > -max(3 * still, KNOT / 2):
        return ram
    fastest = after.start + int(calm[after].argmin())
    held = np.flatnonzero(calm[after.start : fastest] > -still)
    freed = float(time[after.start + held[-1]]) if len(held) else ram.end
    backed = crossing(time[fastest : after.stop], calm[fastest : after.stop], -still)
    return replace(ram, freed=freed, backed=until if backed is None else backed)
