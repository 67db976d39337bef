"""A sweep as a picture: lines over one input, or contours over two."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from icerules.design.axes import Axis
from icerules.design.study import Study
from icerules.design.sweep import IMPOSSIBLE, POINT_VERDICTS, Sweep, sweep
from icerules.design.variable import Numbers
from icerules.evaluation.judge import FAIL, PASS
from icerules.evaluation.result import Result
from icerules.output.paper.figures import Draw
from icerules.output.terminal import inert
from icerules.rounding import show, show_value

_FILLS = {"pass": "#d6ede3", "incomplete": "#fbf1cf", "fail": "#f6d2bd", "impossible": "#d4d7db"}
_NAMES = {"incomplete": "incomplete: nothing fails", "impossible": "no such ship"}
_LIMITS = {"#7a3e9d": "/", "#00866b": "\\", "#8a6400": "|", "#b8578f": "."}  # a hatch for each colour
_MOST_LINES = 6
_MOST_TICKS = 12
_MOST_LABELS = 150


def drawing(study: Study, axes: Sequence[Axis], paths: Sequence[str]) -> Draw:
    """Spans are worked out anew, so finely that a boundary is in its place whatever the table's points."""
    ordered = sorted(axes, key=lambda axis: not axis.is_span)
    spans = sum(axis.is_span for axis in axes)
    found = sweep(study, [axis.with_points(800 if spans == 1 else 320) for axis in ordered], paths)
    result = Result(study.given)
    topics = ", ".join(result.topics) if study.only else ""
    title = " · ".join(filter(None, [result.ship, result.rule_set["title"], topics]))

    def draw(figure: Any) -> None:
        plot = _Plot(found)
        if len(axes) == 1 or (spans == 1 and len(ordered[1].values) <= _MOST_LINES):
            plot.lines(figure)
        else:
            plot.map(figure.subplots())
        figure.suptitle(textwrap.fill(inert(title), 100, max_lines=2), fontsize=9.5)
        labels = [textwrap.fill(inert(label), 42, max_lines=3) for label in plot.legend]
        figure.legend(plot.legend.values(), labels, loc="outside lower center", ncols=3, fontsize=7.5)

    return draw


@dataclass
class _Plot:
    found: Sweep
    legend: dict[str, Any] = field(default_factory=dict)

    def lines(self, figure: Any) -> None:
        across, series = self.found.axes[0], self._series()
        if len(self.found.axes) == 1:
            series = [*series[:2], series[-1]] if len(series) > 3 else series
        rows = [None] if len(self.found.axes) == 1 else self.found.axes[1].values.tolist()
        shown = series if len(rows) == 1 else [series[0]] * len(rows)
        panels = figure.subplots(len(shown), sharex=True, sharey=len(rows) > 1, squeeze=False)[:, 0]
        for number, (panel, (label, values)) in enumerate(zip(panels, shown, strict=True)):
            row = number if len(rows) > 1 else 0
            self._line(panel, self._grid(values)[row], row)
            if len(rows) == 1:
                panel.set_ylabel(textwrap.fill(label, 24))
            if label.startswith("Least margin"):
                panel.axhline(0, color="#555555", linewidth=0.6)
            if (value := rows[row]) is not None:
                second = self.found.axes[1].variable
                panel.set_title(inert(f"{second.path} = {second.show(value)}"), loc="left", fontsize=8, pad=2)
        if len(rows) > 1:
            figure.supylabel(shown[0][0], fontsize=8.5)
        _label(panels[-1].xaxis, across)

    def _line(self, panel: Any, values: Numbers, row: int) -> None:
        across = self.found.axes[0]
        x, borders, status = _centres(across), _borders(across), self._grid(self.found.status)[row]
        style = {} if across.is_span else {"marker": "o", "markersize": 4, "linestyle": ""}
        panel.plot(x, values, color="C0", **style)
        for verdict, mask in _by_verdict(status).items():
            for first, after in _runs(mask):
                band = panel.axvspan(borders[first], borders[after], color=_FILLS[verdict], lw=0, zorder=0)
                self.legend.setdefault(_NAMES.get(verdict, verdict), band)
        name, good = self._good()
        for at in _changes(self._grid(good)[row], status):
            self.legend[name] = panel.axvline(borders[at], color="black", linewidth=1.6)
        for label, colour, mask in self._limits():
            for first, after in _runs(self._grid(mask)[row]):
                hatch = {"facecolor": "none", "edgecolor": colour, "alpha": 0.45, "linestyle": "--"}
                self.legend[label] = panel.axvspan(
                    *borders[[first, after]], hatch=_LIMITS[colour] * 2, **hatch
                )
        if (own := _own(across)) is not None:
            self.legend["the ship's own"] = panel.axvline(own, color="#333333", linestyle=":", linewidth=1)
        panel.set_xlim(borders[0], borders[-1])

    def map(self, panel: Any) -> None:
        from matplotlib.colors import ListedColormap
        from matplotlib.lines import Line2D
        from matplotlib.patches import Patch

        across, up = self.found.axes
        status, (label, values) = self._grid(self.found.status), self._series()[0]
        colours = ListedColormap([_FILLS[verdict] for verdict in POINT_VERDICTS])
        cells = _borders(across), _borders(up), status
        panel.pcolormesh(*cells, cmap=colours, vmin=-0.5, vmax=IMPOSSIBLE + 0.5, rasterized=True)
        for verdict in _by_verdict(status):
            self.legend[_NAMES.get(verdict, verdict)] = Patch(color=_FILLS[verdict])
        self._values(panel, label, self._grid(values))
        name, good = self._good()
        if self._outline(panel, self._grid(good), status != IMPOSSIBLE, colors="black", linewidths=1.8):
            self.legend[name] = Line2D([], [], color="black", linewidth=1.8)
        for label, colour, mask in self._limits():
            self._outline(panel, self._grid(mask), status != IMPOSSIBLE, hatched=colour)
            self.legend[label] = Patch(
                facecolor="none", edgecolor=colour, hatch=_LIMITS[colour] * 3, linestyle="--"
            )
        if _own(across) is not None and _own(up) is not None and (across.is_span or up.is_span):
            (self.legend["the ship's own"],) = panel.plot(_own(across), _own(up), "*", color="black", ms=10)
        _label(panel.xaxis, across)
        _label(panel.yaxis, up)

    def _values(self, panel: Any, label: str, values: Numbers) -> None:
        x, y = map(_centres, self.found.axes)
        if all(axis.is_span for axis in self.found.axes) and _varies(values):
            lines = panel.contour(
                x, y, np.ma.masked_invalid(values), 10, colors="C0", linewidths=0.7, linestyles="-"
            )
            panel.clabel(lines, fontsize=7, fmt=show)
            self.legend[label] = lines.legend_elements()[0][-1]
        elif values.size <= _MOST_LABELS:
            for row, column in np.argwhere(~np.isnan(values)):
                panel.text(x[column], y[row], show(values[row, column]), ha="center", va="center", size=7)
            panel.set_title(label, loc="left", fontsize=8)

    def _outline(self, panel: Any, mask: Any, possible: Any, hatched: str = "", **style: Any) -> bool:
        """Draw round a region, along the borders of the cells where an axis has separate values."""
        places = []
        for number, axis in enumerate(self.found.axes):
            borders, inset = _borders(axis), 1e-3
            pairs = np.column_stack([borders[:-1] + inset, borders[1:] - inset]).ravel()
            places.append(axis.values if axis.is_span else pairs)
            mask, possible = (g.repeat(1 if axis.is_span else 2, axis=1 - number) for g in (mask, possible))
        region = np.ma.array(mask * 1.0, mask=~possible)
        if hatched:
            filled = panel.contourf(
                *places, region, [0.5, 1.5], colors="none", hatches=[_LIMITS[hatched] * 2]
            )
            filled.set(edgecolor=(hatched, 0.4), linewidth=0)
            style = {"colors": hatched, "linestyles": "--", "linewidths": 1}
        if has_border := bool(mask[possible].any() and not mask[possible].all()):
            # Within a cell the margin tells where the line runs, which keeps it from looking like stairs.
            is_fine = not hatched and all(axis.is_span for axis in self.found.axes)
            depth = np.fmax(np.abs(self._grid(self.found.margin)), 1e-9) if is_fine else 1
            panel.contour(*places, (region - 0.5) * depth, [0], **style)
        return has_border

    def _grid(self, values: Any) -> Any:
        """With a row for each value of the second axis."""
        return values.reshape(len(self.found.axes[0].values), -1).T

    def _series(self) -> list[tuple[str, Numbers]]:
        """The figures that change, and last the margin."""
        found = self.found
        return [
            *(
                (inert(_with_unit(path, place.entry.unit)), found.figures[path])
                for path, place in found.places.items()
                if place.entry.kind == "number" and _varies(found.figures[path])
            ),
            ("Least margin [%]", 100 * found.margin),
        ]

    def _good(self) -> tuple[str, Any]:
        passes = self.found.status <= PASS
        return (
            ("pass boundary", passes)
            if passes.any()
            else ("a requirement starts to fail", self.found.status < FAIL)
        )

    def _limits(self) -> list[tuple[str, str, Any]]:
        """Ranges that are left at the same points share an entry, as do all from the last colour on."""
        alike: dict[tuple[bool, bytes], list[str]] = {}
        flags = self.found.flags["outside"]
        for word, mask in flags.items():
            alike.setdefault((word not in self.found.deciding_limits, mask.tobytes()), []).append(word)
        groups = [alike[key] for key in sorted(alike, key=lambda key: key[0])]
        groups[len(_LIMITS) - 1 :] = filter(None, [sum(groups[len(_LIMITS) - 1 :], [])])
        found = []
        for words, colour in zip(groups, _LIMITS, strict=False):
            lead = "warning range" if self.found.deciding_limits.isdisjoint(words) else "validity"
            found.append(
                (f"outside {lead}: {', '.join(words)}", colour, np.any([flags[w] for w in words], 0))
            )
        return found


def _by_verdict(status: Any) -> dict[str, Any]:
    verdicts = np.array(POINT_VERDICTS)[status]
    return {verdict: mask for verdict in _FILLS if (mask := verdicts == verdict).any()}


def _runs(mask: Any) -> list[list[int]]:
    return np.flatnonzero(np.diff(np.pad(mask, 1))).reshape(-1, 2).tolist()


def _changes(good: Any, status: Any) -> Any:
    possible = status != IMPOSSIBLE
    return np.flatnonzero(np.diff(good) & possible[1:] & possible[:-1]) + 1


def _varies(values: Numbers) -> bool:
    return bool(np.fmin.reduce(values, axis=None) < np.fmax.reduce(values, axis=None))


def _centres(axis: Axis) -> Numbers:
    return axis.values if axis.is_span else np.arange(len(axis.values), dtype=np.float64)


def _borders(axis: Axis) -> Numbers:
    x, overhang = _centres(axis), 0 if axis.is_span else 0.5
    return np.concatenate([[x[0] - overhang], (x[1:] + x[:-1]) / 2, [x[-1] + overhang]])


def _own(axis: Axis) -> float | None:
    own, values = axis.variable.own, axis.values.tolist()
    if axis.is_span:
        return own if own is not None and values[0] <= own <= values[-1] else None
    return values.index(own) if own in values else None


def _label(scale: Any, axis: Axis) -> None:
    variable = axis.variable
    scale.set_label_text(inert(_with_unit(f"{variable.entry.title}, {variable.path}", variable.entry.unit)))
    if not axis.is_span:
        every = -(-len(axis.values) // (_MOST_TICKS // 2 if variable.entry.kind == "date" else _MOST_TICKS))
        texts = [inert(show_value(variable.plain(value), digits=12)) for value in axis.values[::every]]
        scale.set_ticks(_centres(axis)[::every], texts)


def _with_unit(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name
