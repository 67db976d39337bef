"""The lengths and angles that the engine output depends on, at each ice waterline."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING

import numpy as np

from icerules_plugins.sketches.drawing import (
    ANGLE,
    HULL,
    INK,
    QUIET,
    WATER,
    Figures,
    Point,
    dimension,
    label,
    line,
    metres,
)

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

CAPTION = (
    "Hull lengths and angles. The waterlines (left) and the rakes of the stem and of the buttock at B/4 "
    "(right) are drawn from the ship's figures. The curves between them are schematic."
)
ROW_HEIGHT = 47


@dataclass(frozen=True)
class Waterline:
    name: str
    L: float
    B: float
    L_bow: float
    L_par: float
    alpha: float
    phi2: float
    phi1: float | None
    T: float | None
    A_wf: float | None


def waterlines(figures: Figures) -> list[Waterline]:
    """Those of which enough is known to draw them."""
    found = []
    for name in ("UIWL", "LIWL"):
        keys = [field.name for field in fields(Waterline)[1:]]
        known = {key: figures.get(f"waterlines.{name}.{key}", figures.get(key)) for key in keys}
        if all(known[key] is not None for key in ("L", "B", "L_bow", "L_par", "alpha", "phi2")):
            found.append(Waterline(name, **known))  # type: ignore[arg-type]
    return found


def draw(shown: list[Waterline], figure: Figure) -> None:
    rows = figure.subplots(len(shown), 2, width_ratios=[2.7, 1], squeeze=False)
    for waterline, (plan, profile) in zip(shown, rows, strict=True):
        _plan(plan, waterline)
        _profile(profile, waterline)
        plan.set_title(waterline.name, loc="left", fontweight="bold", fontsize=8.5, pad=0)
        for axes in (plan, profile):
            axes.set_aspect("equal", adjustable="datalim")
            axes.set_axis_off()


def bow_curve(w: Waterline) -> tuple[list[Point], Point]:
    """Half the bow from shoulder to stem, and the point at B/4, where its slope is alpha."""
    along, across = math.cos(math.radians(w.alpha)), math.sin(math.radians(w.alpha))
    back = min(max(w.B / 4 * along / across, 0.12 * w.L_bow), 0.6 * w.L_bow)
    shoulder, quarter, stem = np.array([(w.L - w.L_bow, w.B / 2), (w.L - back, w.B / 4), (w.L, 0)])
    tangent = np.array([along, -across])
    aft, fore = (0.6 * min(w.B / 4 / across, run / max(along, 0.01)) for run in (w.L_bow - back, back))
    easing = np.array([0.4 * (w.L_bow - back), 0])
    t = np.linspace(0, 1, 30)[:, None]
    pieces = [
        (1 - t) ** 3 * a + 3 * t * (1 - t) ** 2 * b + 3 * t**2 * (1 - t) * c + t**3 * d
        for a, b, c, d in (
            (shoulder, shoulder + easing, quarter - aft * tangent, quarter),
            (quarter, quarter + fore * tangent, stem, stem),
        )
    ]
    return [(x, y) for x, y in np.concatenate(pieces)], (quarter[0], quarter[1])


def _plan(axes: Axes, w: Waterline) -> None:
    half, shoulder, step = w.B / 2, w.L - w.L_bow, 0.045 * w.L
    run = shoulder - w.L_par
    bow, quarter = bow_curve(w)
    stern = [(run * u, half * (1 - 0.5 * (1 - u) ** 2)) for u in np.linspace(0, 1, 20)] if run > 0 else []
    side = [*stern, (run, half), *bow]
    axes.fill(*zip(*side, *((x, -y) for x, y in reversed(side)), strict=True), fc=HULL, ec=INK, lw=1)
    axes.fill(*zip(*bow, *((x, -y) for x, y in reversed(bow)), strict=True), fc=WATER, alpha=0.18, lw=0)
    line(axes, (-step / 2, 0), (w.L + step / 2, 0), ls=(0, (12, 3, 2, 3)))
    for x, rows in ((0.0, 2), (run, 1), (shoulder, 1), (w.L, 2)):
        line(axes, (x, 0 if x == w.L else -half), (x, -half - (rows + 0.2) * step))
    dimension(axes, (run, -half - step), (shoulder, -half - step), f"$L_\\mathrm{{par}}$ = {metres(w.L_par)}")
    dimension(axes, (shoulder, -half - step), (w.L, -half - step), f"$L_\\mathrm{{bow}}$ = {metres(w.L_bow)}")
    dimension(axes, (0, -half - 2 * step), (w.L, -half - 2 * step), f"$L$ = {metres(w.L)}")
    across = max(run, 0) + 0.1 * w.L_par
    dimension(axes, (across, -half), (across, half), f"$B$ = {metres(w.B)}", (4, 6), ha="left")
    if w.A_wf is not None:
        label(axes, (shoulder, 0), f"$A_\\mathrm{{wf}}$ = {w.A_wf:.5g} m²", (-3, -8), ha="right", color=WATER)
    reach = 0.11 * w.L
    line(axes, (quarter[0] - 1.2 * reach, quarter[1]), (w.L + step / 2, quarter[1]))
    label(axes, (w.L + step / 2, quarter[1]), "B/4", (2, 0), ha="left", color=QUIET)
    tip = _angle(axes, quarter, 180, 180 - w.alpha, reach)
    label(axes, (quarter[0], max(tip[1], half)), f"α = {w.alpha:.4g}°", (4, 3), ha="left", color=ANGLE)


def _profile(axes: Axes, w: Waterline) -> None:
    """A diagram with a draught of 1: only its angles are to scale."""
    line(axes, (-0.5, 0), (4.1, 0), color=WATER, lw=0.9)
    line(axes, (-0.5, -1), (4.1, -1))
    if w.T is not None:
        dimension(axes, (-0.4, -1), (-0.4, 0), "")
        label(axes, (-0.5, -1), f"$T$ = {metres(w.T)}", (0, -7), ha="left")
    for x, name, symbol, rake in ((0.9, "buttock", "φ₂", w.phi2), (2.9, "stem", "φ₁", w.phi1)):
        if rake is None:
            continue
        along, up = math.cos(math.radians(rake)), math.sin(math.radians(rake))
        line(axes, (x - along, -up), (x + along, up), color=INK, lw=1.2)
        _angle(axes, (x, 0), 0, rake, 0.7)
        label(axes, (x + 0.2, 1), f"{symbol} = {rake:.4g}°", (0, 7), color=ANGLE)
        label(axes, (x + 0.2, 1), name, (0, 17), color=QUIET)


def _angle(axes: Axes, corner: Point, start: float, end: float, radius: float) -> Point:
    """Draw an angle's arc and its second leg, and return the end of that leg."""
    turn = np.radians(np.linspace(start, end, 24))
    x, y = corner[0] + radius * np.cos(turn), corner[1] + radius * np.sin(turn)
    axes.fill([corner[0], *x], [corner[1], *y], fc=ANGLE, alpha=0.2, lw=0)
    axes.plot([*x, corner[0]], [*y, corner[1]], color=ANGLE, lw=0.8, zorder=1.5)
    return x[-1], y[-1]
