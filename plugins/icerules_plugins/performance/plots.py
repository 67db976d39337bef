"""A panel for each part of a study. A ship has the same line in all of them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import icerules
from icerules_plugins.performance.prediction import Prediction, Study
from icerules_plugins.performance.wording import TITLES, layer_name

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_COLOURS, _DASHES = 6, ("-", "--", ":", "-.")
_GREY = "#5c6670"
_LEGEND_COLUMNS, _LONGEST_LABEL = 5, 40


def save(study: Study, path: str) -> None:
    parts = study.drawn
    icerules.save_figure(partial(draw, study, parts), path, height=height(study, parts))


def height(study: Study, parts: Sequence[str]) -> float:
    """In mm, with room for the legend."""
    legend_rows = -(-len(study.ships) // _legend_columns(study)) if len(study.ships) > 1 else 0
    return (85 if len(parts) == 1 else 70 * -(-len(parts) // 2)) + 5 * legend_rows


def draw(study: Study, parts: Sequence[str], figure: Figure) -> None:
    # With an odd number of panels, the first has a row to itself.
    cells: list[Any] = [parts[0]] * (len(parts) % 2) + list(parts)
    panels = figure.subplot_mosaic([cells[i : i + 2] for i in range(0, len(cells), 2)])
    for part in parts:
        axes = panels[part]
        for ship in study.having(part):
            index = study.ships.index(ship)
            _PANELS[part](axes, ship, _line(index), len(study.ships) == 1)
        axes.set_title(_title(study, part), loc="left")
        axes.set_xlim(left=0)
        axes.set_ylim(bottom=0)
        axes.grid(True)
    if len(study.ships) > 1:
        _legend(study, parts, figure)


def _line(index: int) -> dict[str, Any]:
    return {"color": f"C{index % _COLOURS}", "linestyle": _DASHES[index // _COLOURS % len(_DASHES)]}


def _short(label: str) -> str:
    return label if len(label) <= _LONGEST_LABEL else f"{label[:18]}...{label[-19:]}"


def _legend_columns(study: Study) -> int:
    return min(_LEGEND_COLUMNS, 95 // (max(len(_short(ship.label)) for ship in study.ships) + 7))


def _legend(study: Study, parts: Sequence[str], figure: Figure) -> None:
    from matplotlib.lines import Line2D

    shown = [(i, ship) for i, ship in enumerate(study.ships) if ship.parts.keys() & set(parts)]
    figure.legend(
        [Line2D([], [], **_line(index)) for index, _ in shown],
        [_short(ship.label) for _, ship in shown],
        loc="outside lower center",
        ncols=_legend_columns(study),
    )


def _title(study: Study, part: str) -> str:
    """With several ships the legend is theirs, so the title says what the thin lines are."""
    parts = [ship.parts[part] for ship in study.having(part)] if len(study.ships) > 1 else []
    if parts and part == "resistance":
        ice = ", ".join(f"{h:g}" for h in sorted({one["level_ice"][0]["thickness"] for one in parts}))
        return f"Net thrust; thin: resistance in {ice} m"
    if part == "channel" and parts:
        is_frozen = any(len(one["curves"]) > 1 for one in parts)
        return "Speed in a channel" + ("; thin: frozen over" if is_frozen else " with no frozen layer")
    return TITLES[part]


def _mark(axes: Axes, x: Any, y: float | None, line: dict[str, Any]) -> None:
    if x is not None and y is not None:
        axes.plot(x, y, "o", color=line["color"], markersize=4, clip_on=False)


def _level_ice(axes: Axes, ship: Prediction, line: dict[str, Any], alone: bool) -> None:
    part = ship.parts["level_ice"]
    axes.plot(part["thickness"], part["speed"], **line)
    _mark(axes, ship.result.inputs.get("h_i"), ship.values.get("v_level"), line)
    axes.set(xlabel="Ice thickness [m]", ylabel="Speed at full power [kn]")


def _resistance(axes: Axes, ship: Prediction, line: dict[str, Any], alone: bool) -> None:
    part = ship.parts["resistance"]
    axes.plot(part["speed"], part["net_thrust"], **line)
    thin: dict[str, Any] = line | {"linewidth": 0.8} | ({"color": "C1"} if alone else {})
    for ice in part["level_ice"]:
        axes.plot(part["speed"], ice["resistance"], **thin)
        if alone:
            end = part["speed"][-1], ice["resistance"][-1]
            axes.annotate(f" {ice['thickness']:g} m", end, color="C1", va="center", annotation_clip=False)
    if alone:
        axes.legend(axes.lines[:2], ["net thrust", "resistance"], loc="upper left")
    axes.set(xlabel="Speed [kn]", ylabel="Force [kN]")


def _channel(axes: Axes, ship: Prediction, line: dict[str, Any], alone: bool) -> None:
    for curve in ship.parts["channel"]["curves"]:
        frozen: dict[str, Any] = (
            ({"color": "C1"} if alone else {"linewidth": 0.8}) if curve["h_consolidated"] else {}
        )
        axes.plot(curve["thickness"], curve["speed"], label=layer_name(curve), **line | frozen)
    _mark(axes, ship.result.inputs.get("h_channel"), ship.values.get("v_channel"), line | frozen)
    if alone:
        axes.legend(loc="lower left")
    axes.set(xlabel="Thickness in mid channel [m]", ylabel="Speed at full power [kn]")


def _ridge(axes: Axes, ship: Prediction, line: dict[str, Any], alone: bool) -> None:
    part = ship.parts["ridge"]
    axes.plot(part["passage"]["penetration"], part["passage"]["resistance"], **line)
    axes.set(xlabel="Penetration of the shoulder [m]", ylabel="Resistance [kN]")
    if not alone:
        return
    if "T_pull" in ship.values:
        axes.axhline(ship.values["T_pull"], color="C1", linewidth=0.8, label="bollard pull")
        axes.legend(loc="upper right")
    ice = axes.twinx()
    ice.fill_between(part["profile"]["distance"], part["profile"]["thickness"], color=_GREY, alpha=0.15, lw=0)
    ice.set_ylabel("Ridge thickness [m], shaded", color=_GREY)
    ice.set_ylim(bottom=0)
    ice.spines["right"].set_visible(True)


def _rams(axes: Axes, ship: Prediction, line: dict[str, Any], alone: bool) -> None:
    part, clear = ship.parts["rams"], ship.parts["ridge"]["clear_at"]
    points = [(v, d) for v, d in zip(part["speed"], part["penetration"], strict=True) if d < clear]
    if part["least_speed"] is not None:
        least = part["least_speed"]
        points += [(least, depth) for _, depth in points[-1:]] + [(least, clear), (part["speed"][-1], clear)]
    axes.plot(*zip(*points, strict=True), **line)
    if ram := part["ram"]:
        _mark(axes, ram["speed"], ram["penetration"], line)
    if alone:
        axes.axhline(clear, color=_GREY, linewidth=0.8, linestyle=":", label="midbody clear")
        axes.set_ylim(top=1.1 * clear)
        axes.legend(loc="lower right" if part["least_speed"] is not None else "center left")
    axes.set(xlabel="Ram speed [kn]", ylabel="Penetration [m]")


_PANELS: dict[str, Callable[[Axes, Prediction, dict[str, Any], bool], None]] = {
    "level_ice": _level_ice,
    "resistance": _resistance,
    "channel": _channel,
    "ridge": _ridge,
    "rams": _rams,
}
