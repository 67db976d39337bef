"""How a figure moves, for each kind of ship and each band of size."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from icerules.revising.impact.study import Study, ratio

Mask = NDArray[np.bool_]
_MOST_BANDS = 7


def movement(study: Study, figure: str) -> dict[str, Any]:
    """Only ships that have the figure under both rule sets count. Changes are in per cent."""
    before, after = study.column(f"{figure}_before"), study.column(f"{figure}_after")
    change = 100 * (ratio(before, after) - 1)
    known, sizes = ~np.isnan(change), study.column("size")

    def of(rows: Mask) -> dict[str, Any]:
        own = change[rows]
        return {
            "ships": len(own),
            "median_before": float(np.median(before[rows])),
            "median_after": float(np.median(after[rows])),
            "median_change": float(np.median(own)),
            "least_change": float(own.min()),
            "greatest_change": float(own.max()),
        }

    return {
        "unit": study.figures[figure].unit,
        "indicative": study.indicative[figure],
        "all": of(known) if known.any() else None,
        "by_label": [{"label": label} | of(rows) for label, rows in by_label(study, known)],
        "by_size": [{"from": low, "below": high} | of(rows) for low, high, rows in _bands(sizes, known)],
    }


def by_label(study: Study, within: Mask) -> Iterator[tuple[Any, Mask]]:
    """In the order of the rule set's choices."""
    place, codes = study.rule_sets[1].locate(study.label), study.column("label")
    for label in dict.fromkeys([*(place.entry.choices if place else ()), *study.labels]):
        if label in study.labels and (rows := within & (codes == study.labels[label])).any():
            yield label, rows


def _bands(sizes: NDArray[np.float64], within: Mask) -> Iterator[tuple[float | None, float | None, Mask]]:
    """Between round numbers. Registers write 0 for a size that they do not know."""
    within = within & (sizes > 0)
    if not within.any():
        return
    low, high = np.quantile(sizes[within], [0.01, 0.99])
    for steps in ((1, 2, 5), (1, 3), (1,)):
        edges = [edge for power in range(-6, 13) for s in steps if low < (edge := s * 10.0**power) <= high]
        if len(edges) < _MOST_BANDS:
            break
    for start, end in itertools.pairwise([None, *edges, None]):
        if (rows := within & (sizes >= (start or 0)) & (sizes < (end or np.inf))).any():
            yield start, end, rows
