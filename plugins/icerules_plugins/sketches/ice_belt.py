"""The least extent of the ice belt and of the strengthened framing, seen from the side."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from icerules_plugins.sketches.drawing import (
    ANGLE,
    HULL,
    INK,
    QUIET,
    WATER,
    Figures,
    dimension,
    label,
    line,
    metres,
)

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

HEIGHT = 68
_REGIONS = ("stern", "midbody", "bow")


@dataclass(frozen=True)
class Belt:
    """`borders` are the regions' ends, from aft. They are `placed` if the ship's figures fix them."""

    upper: float
    lower: float
    above: float
    below: tuple[float, ...]
    borders: tuple[float, ...]
    placed: bool
    figures: Figures

    @property
    def caption(self) -> str:
        borders = (
            "The regions are divided as at the UIWL."
            if self.placed
            else "The regions' lengths are not known, and are drawn equal."
        )
        return (
            "The least ice belt (shaded) and strengthened framing (dashed), above the UIWL and below the "
            "LIWL. They are drawn level at the draughts amidships, with heights exaggerated and a schematic "
            f"outline. {borders}"
        )


def belt(figures: Figures) -> Belt | None:
    try:
        upper, lower = (figures[f"waterlines.{name}.T"] for name in ("UIWL", "LIWL"))
        below = tuple(figures[f"regions.{region}.belt_below_min"] for region in _REGIONS)
        above, length = figures["belt_above_min"], figures["L"]
    except KeyError:
        return None
    borders, placed = (length / 3, 2 * length / 3), False
    if all(path in figures for path in ("waterlines.UIWL.L_bow", "waterlines.UIWL.L_par", "overlap_min")):
        forward = length - figures["waterlines.UIWL.L_bow"] - figures["overlap_min"]
        borders, placed = (max(forward - figures["waterlines.UIWL.L_par"], 0), max(forward, 0)), True
    return Belt(upper, lower, above, below, (0, *borders, length), placed, figures)


def draw(shown: Belt, figure: Figure) -> None:
    axes = figure.subplots()
    axes.set_axis_off()
    length, top = shown.borders[-1], shown.upper + shown.above
    deck = max(top + shown.figures.get("upper_bow.top", 0) + 1, 1.3 * shown.upper)
    outline = [(0, deck), (0, 0.3 * shown.lower), (0.07 * length, 0), (0.96 * length, 0)]
    outline += [(length, 0.3 * shown.lower), (length, top), (1.03 * length, deck)]
    axes.fill(*zip(*outline, strict=True), fc=HULL, ec=INK, lw=1)
    for index in range(len(_REGIONS)):
        _region(axes, shown, index, deck)
    for name, draught, side in (("UIWL", shown.upper, 1), ("LIWL", shown.lower, -1)):
        line(axes, (-0.02 * length, draught), (1.04 * length, draught), color=WATER, lw=1)
        text = f"{name} {metres(draught)}"
        label(axes, (1.04 * length, draught), text, (3, 4 * side), ha="left", color=WATER)
    label(axes, (length / 2, (shown.upper + shown.lower) / 2), "Ice belt")
    _bow_extras(axes, shown)


def _region(axes: Axes, shown: Belt, index: int, deck: float) -> None:
    name, (aft, fore) = _REGIONS[index], shown.borders[index : index + 2]
    if fore <= aft:
        return
    top, bottom = shown.upper + shown.above, shown.lower - shown.below[index]
    axes.fill_between([aft, fore], max(bottom, 0), top, fc=WATER, alpha=0.14 + 0.1 * index, lw=0)
    line(axes, (aft, 0 if index else deck), (aft, deck))
    extent = f"\n{metres(fore - aft)}" if shown.placed else ""
    dimension(axes, (aft, 1.05 * deck), (fore, 1.05 * deck), name.capitalize() + extent, (0, 3), va="bottom")
    up, down = (shown.figures.get(f"regions.{name}.framing_{side}_min") for side in ("above", "below"))
    if up is not None:
        end = max(min(fore, shown.borders[-1] - shown.figures.get("upper_bow.length_min", 0)), aft)
        line(axes, (aft, shown.upper + up), (end, shown.upper + up), color=ANGLE, lw=0.9, ls="--")
    if up is not None and down is not None:
        level = max(shown.lower - down, 0)
        line(axes, (aft, level), (fore, level), color=ANGLE, lw=0.9, ls="--")
    # The figures stand under the keel in three even columns, so that a short region has room for them too.
    column = ((0.1 + 0.4 * index) * shown.borders[-1], 0)
    label(axes, column, name.capitalize(), (0, -10), fontweight="bold")
    text = f"Belt: {metres(shown.above)} above, {metres(shown.below[index])} below"
    label(axes, column, text, (0, -20), color=WATER)
    if up is not None:
        depth = "" if down is None else f", {metres(down)} below"
        label(axes, column, f"Framing: {metres(up)} above{depth}", (0, -30), color=ANGLE)


def _bow_extras(axes: Axes, shown: Belt) -> None:
    length, figures = shown.borders[-1], shown.figures
    if "upper_bow.length_min" in figures and "upper_bow.top" in figures:
        aft, low = length - figures["upper_bow.length_min"], shown.upper + shown.above
        high = shown.upper + figures["upper_bow.top"]
        axes.fill_between([aft, length], low, high, fc="C2", alpha=0.3, lw=0)
        line(axes, (aft, high), (length, high), color=ANGLE, lw=0.9, ls="--")
        text = f"Upper bow belt, {metres(length - aft)} by {metres(high - low)}"
        label(axes, (length, high), text, (0, 2), ha="right", va="bottom", fontsize=7)
    if figures.get("fore_foot.needed"):
        reach = figures.get("fore_foot.length_min")
        aft, high = 0.96 * length - (reach or 0), max(shown.lower - shown.below[-1], 0)
        knee = min(0.3 * shown.lower, high)
        axes.fill(
            [aft, 0.96 * length, length, length, aft], [0, 0, knee, high, high], fc="C2", alpha=0.3, lw=0
        )
        text = "Fore foot" + (f", {metres(reach)} aft\nof where the keel ends" if reach else "")
        label(axes, (aft, 0), text, (-3, 3), ha="right", va="bottom", fontsize=7, color=QUIET)
