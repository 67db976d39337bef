"""The stretches of a run over which speed, power and heading stay the same."""

from __future__ import annotations

import heapq
from collections import deque
from dataclasses import dataclass

import numpy as np

from icerules_plugins.trial.signals import KNOT, Series, Span, misfit, noise, smooth
from icerules_plugins.trial.track import Track

_Blocks = tuple[int, int]  # the first block, and the one after the last

_WINDOW = 30.0  # s over which the jolts of breaking ice are averaged out
_BLOCKS_IN_WINDOW = 6
_BAND, _WIDEST_BAND = 0.03, 0.15  # of the level, on either side of it
_HEADING_BAND = 10.0  # degrees
_UNDER_WAY = 0.2 * KNOT
_SETTINGS = ("power", "torque", "rpm", "thrust", "ice_thickness", "channel_thickness")


@dataclass(frozen=True, eq=False)
class _Signal:
    blocks: Series
    calm: Series
    band: Series

    def agrees(self, one: _Blocks, other: _Blocks) -> bool:
        apart = abs(self.blocks[slice(*one)].mean() - self.blocks[slice(*other)].mean())
        return bool(apart <= self.band[slice(*one)].mean())


def steady_stretches(track: Track) -> list[Span]:
    """The start and end of each stretch, in seconds."""
    gap_time = sum(end - start for start, end in track.gaps)
    window = float(np.clip((track.time[-1] - track.time[0] - gap_time) / 10, 5.0, _WINDOW))
    step = max(window / _BLOCKS_IN_WINDOW, track.interval)
    window = max(window, 2 * step)
    number = np.floor((track.time - track.time[0]) / step + 1e-6)
    starts = np.flatnonzero(np.diff(number, prepend=-1))
    counts = np.diff(starts, append=len(number))
    first, last = track.time[starts], track.time[starts + counts - 1]
    time = (first + last) / 2

    def signal(values: Series, band: float | None = None) -> _Signal:
        blocks = np.add.reduceat(np.nan_to_num(values), starts) / counts
        calm = smooth(time, blocks, window)
        level = np.abs(calm)
        own = np.clip(3 * noise(calm, round(window / step)), _BAND * level, _WIDEST_BAND * level)
        return _Signal(blocks, calm, own + 1e-9 if band is None else np.full(len(calm), band))

    speed = signal(track.velocity)
    settings = [signal(track.channels[name]) for name in _SETTINGS if name in track.channels]
    signals = [speed, *settings, *([] if track.heading is None else [signal(track.heading, _HEADING_BAND)])]

    reach = np.min([_reach(each) for each in signals], axis=0)
    breaks = np.append(np.flatnonzero(first[1:] - last[:-1] > window) + 1, len(time))
    reach = np.minimum(reach, breaks[np.searchsorted(breaks, np.arange(len(time)), side="right")])
    least = max(4, round(1.5 * window / step))
    found = _joined(_longest_first(reach.tolist(), least), signals, set(breaks.tolist()), least)
    found = [_settled(span, signals[: 1 + len(settings)]) for span in found]
    found = [
        span
        for span in found
        if span[1] - span[0] >= least
        and abs(speed.blocks[slice(*span)].mean()) > _UNDER_WAY
        and all(abs(_rise(span, each)) < 1.2 for each in signals)
    ]
    found = _without_transients(found, settings, speed, least)
    return [(float(first[start]), float(last[end - 1])) for start, end in found]


def _reach(signal: _Signal) -> list[int]:
    """For each block, the first later one that does not fit in a band with all between."""
    values, band = signal.calm.tolist(), signal.band.tolist()
    highs: deque[int] = deque()
    lows: deque[int] = deque()
    reach: list[int] = []
    for at, value in enumerate(values):
        while highs and values[highs[-1]] <= value:
            highs.pop()
        while lows and values[lows[-1]] >= value:
            lows.pop()
        highs.append(at)
        lows.append(at)
        while values[highs[0]] - values[lows[0]] > 2 * band[len(reach)]:
            for queue in (highs, lows):
                if queue[0] == len(reach):
                    queue.popleft()
            reach.append(at)
    return reach + [len(values)] * (len(values) - len(reach))


def _longest_first(reach: list[int], least: int) -> list[_Blocks]:
    heap = [(start - end, start) for start, end in enumerate(reach) if end - start >= least]
    heapq.heapify(heap)
    taken = bytearray(len(reach))
    found = []
    while heap:
        length, start = heapq.heappop(heap)
        end = start - length
        blocked = taken.find(1, start, end)
        if blocked < 0:
            taken[start:end] = b"\1" * (end - start)
            found.append((start, end))
        elif blocked - start >= least:
            heapq.heappush(heap, (start - blocked, start))
    return sorted(found)


def _joined(found: list[_Blocks], signals: list[_Signal], breaks: set[int], least: int) -> list[_Blocks]:
    """Neighbours that only a passing jolt has parted are one stretch."""
    joined: list[_Blocks] = []
    for span in found:
        if (
            joined
            and span[0] - joined[-1][1] <= least
            and breaks.isdisjoint(range(joined[-1][1], span[0] + 1))
            and all(each.agrees(joined[-1], span) for each in signals)
        ):
            joined[-1] = (joined[-1][0], span[1])
        else:
            joined.append(span)
    return joined


def _settled(span: _Blocks, signals: list[_Signal]) -> _Blocks:
    """Cut off the ends in which the ship is still gathering or already losing way."""
    start, end = span
    start += max(_run_in(each.blocks[start:end]) for each in signals)
    # A heavy ship takes minutes to settle. A rise that goes on to the end stays whole, to be refused later.
    middle = (start + end) // 2
    for begin in np.linspace(start, middle, 5).astype(int).tolist():
        if abs(_rise((begin, end), signals[0])) < 0.7:
            start = begin
            break
    run_out = max(_run_in(each.blocks[start:end][::-1]) for each in signals)
    return start, end - min(run_out, _BLOCKS_IN_WINDOW)


def _run_in(values: Series) -> int:
    """How many values to drop so that the rest has the least standard error (the MSER rule)."""
    back = values[::-1] - values[-1]
    count = np.arange(1, len(back) + 1)
    variance = np.cumsum(back**2) / count - (np.cumsum(back) / count) ** 2
    # The floor keeps a log with no noise from being trimmed for the sake of its last digits.
    error = (variance + (1e-3 * values.mean()) ** 2) / count
    return int(error[::-1][: len(values) // 2 + 1].argmin())


def _rise(span: _Blocks, signal: _Signal) -> float:
    """The trend from one end to the other, as a share of the band."""
    values = signal.blocks[slice(*span)]
    rise = misfit(values, np.linspace(0, 1, len(values)))[1][1]
    return float(rise / signal.band[slice(*span)].mean())


def _without_transients(
    found: list[_Blocks], settings: list[_Signal], speed: _Signal, least: int
) -> list[_Blocks]:
    """Drop a short pause on the way to a much longer stretch at the same power."""

    def leads_to(span: _Blocks, other: _Blocks) -> bool:
        length, band = span[1] - span[0], speed.band[slice(*other)].mean()
        near = abs(speed.blocks[slice(*span)].mean() - speed.blocks[slice(*other)].mean()) < 4 * band
        return (
            other[1] - other[0] > 1.5 * length
            and other[0] - span[1] < (other[1] - other[0]) + least
            and (all(each.agrees(other, span) for each in settings[:1]) if settings else bool(near))
            and length < 3 * least
        )

    kept: list[_Blocks] = []
    for span in reversed(found):
        if not (kept and leads_to(span, kept[-1])):
            kept.append(span)
    return kept[::-1]
