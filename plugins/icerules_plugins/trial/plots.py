"""The drawings of a trial's report. Each is given an empty matplotlib figure."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from icerules import Ship
from icerules_plugins.trial.compare import predicted_speeds
from icerules_plugins.trial.positions import bearing
from icerules_plugins.trial.runs import Analysis
from icerules_plugins.trial.signals import KNOT, Series, between, thinned

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MOST_POINTS = 1500
_CHANNELS = {"thrust": "Thrust [kN]", "torque": "Torque [kNm]", "power": "Power [kW]"}


def _against_time(axes: Axes, run: Analysis, values: Series, label: str) -> None:
    time, values = thinned(_MOST_POINTS, run.track.time, values)
    # The line breaks where the log does.
    at = np.searchsorted(time, [start for start, _ in run.track.gaps], side="right")
    axes.plot(np.insert(time, at, np.nan), np.insert(values, at, np.nan), linewidth=0.7)
    for span in run.findings.spans:
        axes.axvspan(*span, color="C2", alpha=0.15, linewidth=0)
    axes.set_ylabel(label)
    axes.grid(True)


def series(run: Analysis, figure: Figure) -> None:
    """Speed, and what drives the ship, against time."""
    shown = [(run.track.velocity / KNOT, "Speed [kn]")]
    shown += [(run.track.channels[x], label) for x, label in _CHANNELS.items() if x in run.track.channels][:1]
    panels = figure.subplots(len(shown), sharex=True, squeeze=False)[:, 0]
    for axes, (values, label) in zip(panels, shown, strict=True):
        _against_time(axes, run, values, label)
    for span in run.findings.spans:
        mean = shown[0][0][between(run.track.time, *span)].mean()
        panels[0].hlines(mean, *span, color="C1", zorder=3)
    panels[-1].set_xlabel("Time [s]")


def ramming(run: Analysis, figure: Figure) -> None:
    """The ramming cycle, as in figure 4 of the guideline."""
    track, sign = run.track, 1 if run.ahead else -1
    upper, lower = figure.subplots(2)
    _against_time(upper, run, track.velocity / KNOT, "Speed [kn]")
    upper.set_xlabel("Time [s]")
    rams = run.members("rams")
    advance = sign * (
        track.travel - np.interp(rams[0]["impact_time"] if rams else 0, track.time, track.travel)
    )
    lower.plot(*thinned(_MOST_POINTS, advance, sign * track.velocity / KNOT), linewidth=0.7)
    for number, ram in enumerate(rams, 1):
        place = float(np.interp(ram["impact_time"], track.time, advance)), ram["impact_speed"]
        lower.plot(*place, "o", color="C1", markersize=4)
        lower.annotate(str(number), place, xytext=(4, 2), textcoords="offset points")
    lower.set(xlabel="Advance from the first impact [m]", ylabel="Speed [kn]")
    lower.grid(True)


def manoeuvre(run: Analysis, figure: Figure) -> None:
    """The track from above, beside the heading."""
    track = run.track
    assert track.points is not None and track.heading is not None
    chart, turning = figure.subplots(1, 2, width_ratios=(3, 2))
    chart.plot(*thinned(_MOST_POINTS, track.points.real, track.points.imag), linewidth=0.8, label="Track")
    if circle := run.findings.circle:
        rim = circle.centre + circle.radius * np.exp(2j * np.pi * np.linspace(0, 1, 200))
        chart.plot(rim.real, rim.imag, "--", color="C1", linewidth=1, label="Fitted circle")
    for span in run.findings.spans:
        for moment, colour, label in zip(span, ("C2", "C3"), ("Start", "End"), strict=True):
            _outline(chart, run, moment, colour, label)
    chart.set(xlabel="East [m]", ylabel="North [m]")
    chart.set_aspect("equal", adjustable="datalim")
    chart.grid(True)
    figure.legend(loc="outside upper left", ncols=4)
    _against_time(turning, run, track.heading - track.heading[0], "Change of heading [deg]")
    turning.set_xlabel("Time [s]")


def _outline(chart: Axes, run: Analysis, moment: float, colour: str, label: str) -> None:
    track, given = run.track, run.result.inputs
    assert track.points is not None and track.heading is not None
    place, length, breadth = np.interp(moment, track.time, track.points), given.get("L"), given.get("B")
    if not (isinstance(length, float) and isinstance(breadth, float)):
        chart.plot(place.real, place.imag, "o", color=colour, label=label)
        return
    hull = np.array([0.5, 0.3, -0.5, -0.5, 0.3]) * length + 0.5j * np.array([0, 1, 1, -1, -1]) * breadth
    hull = place + (hull - float(given.get("run.antenna") or 0)) * bearing(
        np.interp(moment, track.time, track.heading)
    )
    chart.fill(hull.real, hull.imag, color=colour, alpha=0.6, linewidth=0, label=label)


def performance(runs: list[Analysis], ship: Ship, figure: Figure) -> None:
    """Speed against power and against thickness, for runs of one kind."""
    panels = dict(zip(("power", "thickness"), figure.subplots(1, 2, sharey=True), strict=True))
    stretches = [stretch for run in runs for stretch in run.members("stretches")]
    points = [point for run in runs for point in run.members("model_test")]
    for key, axes in panels.items():
        _points(axes, stretches, key, "speed", "o", color="C0", label="Trial")
        _points(axes, points, key, "speed", "s", color="C2", fillstyle="none", label="Model test")
    corrected = [stretch for stretch in stretches if stretch.get("within_limits")]
    _points(
        panels["power"],
        corrected,
        "corrected_power",
        "corrected_speed",
        "^",
        color="C3",
        label="In the target ice",
    )
    if predicted := [run for run in runs if "predicted_speed" in run.figures]:
        _prediction(panels["power"], panels["thickness"], predicted, stretches, ship)
    if runs[0].value("design_point"):
        point = (runs[0].result.explain(f"design_{name}").value for name in ("channel", "speed"))
        panels["thickness"].plot(*point, "*", color="C4", markersize=11, label="Design point of the class")
    panels["power"].set(xlabel="Delivered power [kW]", ylabel="Speed [kn]")
    panels["thickness"].set_xlabel("Thickness [m]")
    for axes in panels.values():
        axes.set(xlim=(0, 1.05 * axes.get_xlim()[1]), ylim=(0, None))
        axes.grid(True)
        if axes.get_legend_handles_labels()[0]:
            axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=2, columnspacing=1)


def _points(axes: Axes, members: list[dict[str, Any]], x: str, y: str, marker: str, **style: Any) -> None:
    if shown := [member for member in members if x in member and y in member]:
        axes.plot([m[x] for m in shown], [m[y] for m in shown], marker, markersize=5, zorder=3, **style)


def _prediction(
    by_power: Axes, by_thickness: Axes, runs: list[Analysis], stretches: list[Any], ship: Ship
) -> None:
    run = max(runs, key=lambda run: run.value("power") or 0)
    thickness, power = run.value("thickness"), run.value("power") or run.result.inputs["engine_output"]
    assert isinstance(power, float)
    powers = np.linspace(0.1, 1.2, 60) * power
    speeds = predicted_speeds(ship, run, thickness, powers)
    by_power.plot(powers, speeds, color="C1", label=f"Predicted in {thickness:.2f} m")
    thicknesses = np.linspace(0.3, 1.6, 60) * max(stretch.get("thickness", 0) for stretch in stretches)
    speeds = predicted_speeds(ship, run, thicknesses, power)
    by_thickness.plot(thicknesses, speeds, color="C1", label=f"Predicted at {power:.0f} kW")
