"""The new figure against the old, and their ratio against the size of the ship."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from icerules.output.maths.symbols import unit_text
from icerules.revising.impact.movement import by_label
from icerules.revising.impact.study import Study, ratio
from icerules.rounding import show, show_value

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MARKERS = "os^Dv<"
_MANY = 500  # ships, beyond which points are small and are not drawn as vectors


def draw(study: Study, figure: Figure) -> None:
    name, (first, second) = study.moving[0], study.rule_sets
    before, after = study.column(f"{name}_before"), study.column(f"{name}_after")
    sizes, ratios = study.column("size"), ratio(before, after)
    known, sized = ~np.isnan(ratios), sizes > 0
    left, right = figure.subplots(1, 2)
    is_many = int(known.sum()) > _MANY

    def scatter(rows: Any, **look: Any) -> None:
        left.scatter(before[rows], after[rows], rasterized=is_many, **look)
        right.scatter(sizes[rows & sized], ratios[rows & sized], rasterized=is_many, **look)

    for index, (label, rows) in enumerate(by_label(study, known)):
        text = show_value(label) if study.label else "Ships"
        look = {"color": f"C{index}", "marker": _MARKERS[index % len(_MARKERS)], "linewidths": 0}
        scatter(rows, s=5 if is_many else 18, alpha=0.5 if is_many else 0.9, label=text, **look)
    # Rings around thousands of points would hide the rest.
    if 0 < (flipped := known & study.column("flipped")).sum() <= _MANY:
        scatter(flipped, s=70, facecolors="none", edgecolors="black", linewidths=0.7, label="Verdict changes")

    unit = _bracketed(study.figures[name].unit)
    left.set(xlabel=f"{name} under {first.id}{unit}", ylabel=f"{name} under {second.id}{unit}")
    ends = min(0, *left.get_xlim(), *left.get_ylim()), max(*left.get_xlim(), *left.get_ylim())
    left.set(xlim=ends, ylim=ends, title="New against old")
    left.axline((0, 0), slope=1, color="grey", linewidth=0.8, zorder=0.9)
    for axes in (left, right):
        axes.locator_params(axis="x", nbins=5)
        axes.grid()
    _size_axis(study, right, sizes[known & sized])
    doubt = f", {study.indicative[name]:,} of them only indicative" * bool(study.indicative[name])
    figure.suptitle(f"{study.figures[name].title}: {known.sum():,} of {len(known):,} ships{doubt}")
    if known.any():
        legend = figure.legend(*left.get_legend_handles_labels(), loc="outside lower center", ncols=6)
        for handle in legend.legend_handles if is_many else ():
            handle.set(alpha=1, sizes=[25])  # type: ignore[union-attr]


def _size_axis(study: Study, axes: Any, sizes: Any) -> None:
    from matplotlib.ticker import LogLocator, NullFormatter

    title = study.size.entry.title if study.size else "Size"
    axes.set(xlabel=title + _bracketed(study.size.entry.unit if study.size else ""), ylabel="New / old")
    axes.set_title(f"Ratio against {title.lower()}")
    if not len(sizes):
        axes.text(
            0.5,
            0.5,
            f"No ship has both figures and its {title.lower()}.",
            ha="center",
            transform=axes.transAxes,
        )
        axes.set(xticks=[], yticks=[])
        return
    axes.axhline(1, color="grey", linewidth=0.8, zorder=0.9)
    if (spread := sizes.max() / sizes.min()) > 10:
        axes.set_xscale("log")
        axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if spread < 100 else (1,)))
        axes.xaxis.set_major_formatter(lambda size, _: show(size))
        axes.xaxis.set_minor_formatter(NullFormatter())


def _bracketed(unit: str) -> str:
    return f" [{unit_text(unit)}]" * bool(unit)
