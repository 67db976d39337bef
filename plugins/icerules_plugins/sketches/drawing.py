"""The draughtsman's marks that both sketches use."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Figures = Mapping[str, float]
Point = tuple[float, float]

INK, QUIET, WATER, ANGLE, HULL = "#1b2229", "#5a6570", "C0", "C1", "#f1f4f7"


def label(axes: Axes, at: Point, text: str, offset: Point = (0, 0), **style: Any) -> None:
    """Text centred `offset` points away from a place. No label holds a user's words, so mathtext is safe."""
    style = {"parse_math": True, "ha": "center", "va": "center", "fontsize": 7.5, "color": INK, **style}
    axes.annotate(text, at, offset, textcoords="offset points", annotation_clip=False, **style)


def dimension(axes: Axes, start: Point, end: Point, text: str, offset: Point = (0, 5), **style: Any) -> None:
    arrow = {
        "arrowstyle": "<|-|>",
        "lw": 0.5,
        "color": QUIET,
        "shrinkA": 0,
        "shrinkB": 0,
        "mutation_scale": 6,
    }
    axes.annotate("", start, end, arrowprops=arrow, annotation_clip=False)
    label(axes, ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), text, offset, **style)


def line(axes: Axes, *points: Point, **style: Any) -> None:
    axes.plot(*zip(*points, strict=True), **{"color": QUIET, "lw": 0.4, **style})


def metres(value: float) -> str:
    return f"{value:.5g} m"
