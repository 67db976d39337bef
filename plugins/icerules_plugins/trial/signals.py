"""Small tools for noisy series that are sampled unevenly in time."""

from __future__ import annotations

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

Series = NDArray[np.float64]
Mask = NDArray[np.bool_]
Span = tuple[float, float]  # a start and an end, in seconds

KNOT = 1852 / 3600
_BATCHES = 8
_STUDENT_95 = 2.365  # two-sided, for _BATCHES - 1 degrees of freedom
_MAD_TO_SIGMA = 1.4826


def smooth(time: Series, values: Series, window: float) -> Series:
    """A moving mean. It stays centred at the ends and beside gaps, so it does not bend a steady trend."""
    half = np.minimum(window / 2, np.minimum(time - time[0], time[-1] - time)) + 1e-6
    first, after = np.searchsorted(time, time - half), np.searchsorted(time, time + half)

    def means(series: Series) -> Series:
        sums = np.concatenate(([0.0], np.cumsum(series - series[0])))
        return np.asarray((sums[after] - sums[first]) / (after - first) + series[0])

    return np.interp(time, np.maximum.accumulate(means(time)), means(values))


def running_median(values: Series, width: int = 7) -> Series:
    windows = np.lib.stride_tricks.sliding_window_view(np.pad(values, width // 2, mode="reflect"), width)
    return np.sort(windows, axis=1)[:, width // 2]


def scatter(deviations: Series) -> float:
    """A standard deviation that a few wild values do not sway."""
    return _MAD_TO_SIGMA * float(np.median(np.abs(deviations))) if len(deviations) else 0.0


def noise(values: Series, lag: int = 1) -> float:
    """The scatter of a series about its own trend, from second differences."""
    if len(values) <= 2 * lag:
        return 0.0
    return scatter(values[2 * lag :] - 2 * values[lag:-lag] + values[: -2 * lag]) / 6**0.5


def mean_and_uncertainty(values: Series) -> tuple[float, float | None]:
    """The mean, and half of its 95 % interval.

    Neighbouring samples are not independent, so the interval comes from the means of a few long batches.
    """
    if len(values) < _BATCHES:
        return float(values.mean()), None
    means = [batch.mean() for batch in np.array_split(values, _BATCHES)]
    return float(values.mean()), _STUDENT_95 * float(np.std(means, ddof=1)) / _BATCHES**0.5


def integral(time: Series, values: Series) -> Series:
    """The running integral, by the trapezoidal rule."""
    return np.concatenate(([0.0], np.cumsum(np.diff(time) * (values[1:] + values[:-1]) / 2)))


def change(time: Series, values: Series, start: float, end: float) -> float:
    """How much a series changes between two moments."""
    return float(np.interp(end, time, values) - np.interp(start, time, values))


def between(time: Series, start: float, end: float) -> slice:
    return slice(int(np.searchsorted(time, start)), int(np.searchsorted(time, end, side="right")))


def crossing(time: Series, values: Series, level: float) -> float | None:
    """The moment at which a series first reaches a level from below."""
    reached = values >= level
    if not reached.any():
        return None
    at = int(reached.argmax())
    return float(np.interp(level, values[at - 1 : at + 1], time[at - 1 : at + 1]) if at else time[0])


def swings(values: Series, least: float) -> list[tuple[int, int]]:
    """The rises and falls of at least `least`, each from one extreme to the next."""
    rising = np.diff(values) > 0
    turns = [0, *(np.flatnonzero(rising[1:] != rising[:-1]) + 1).tolist(), len(values) - 1]
    extremes: list[int] = []
    low = high = direction = 0
    for at in turns:
        low, high = at if values[at] <= values[low] else low, at if values[at] >= values[high] else high
        if direction <= 0 and values[at] - values[low] >= least:
            extremes.append(low)
            direction, high = 1, at
        elif direction >= 0 and values[high] - values[at] >= least:
            extremes.append(high)
            direction, low = -1, at
    return list(pairwise([*extremes, high if direction > 0 else low]))


def misfit(values: Series, *terms: Series) -> tuple[float, Series]:
    """Fit a constant and the terms by least squares: the sum of squared residuals, and the coefficients."""
    design = np.column_stack((np.ones(len(values)), *terms))
    coefficients = np.linalg.lstsq(design, values, rcond=None)[0].astype(np.float64)
    return float(np.sum((design @ coefficients - values) ** 2)), coefficients


def thinned(most: int, *series: Series) -> list[Series]:
    """The means of at most `most` consecutive batches of each series."""
    length = len(series[0])
    starts = np.arange(0, length, max(1, -(-length // most)))
    return [np.add.reduceat(values, starts) / np.diff(starts, append=length) for values in series]
