"""Each steady stretch beside the predicted speed and that of a model test."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

import icerules
from icerules import InputError, Note, Result, Ship
from icerules_plugins.trial.runs import Analysis, Figure
from icerules_plugins.trial.signals import Series

PREDICTIONS = "riska_1997"
SAME_POWER = 0.05  # powers that differ by less are one setting
_SAME_THICKNESS = 0.02  # m, the accuracy of measuring it (ITTC 5.3.1)
# The predicted speed for each kind of run, and the input that is its thickness.
PREDICTED = {"level_ice": ("v_level", "h_i"), "channel": ("v_channel", "h_channel")}
_NO_LIMITS = ("nothing_to_meet", "unusual_input", "performance_not_checked")

Stretch = Mapping[str, Any]


def _in_ice(ship: Ship, run: Analysis, thickness: float, power: float | None) -> Result:
    """With no power given, the prediction is at the full engine output."""
    # The class plays no part in a prediction, and its rule set does not know every class.
    values: dict[str, Any] = {"ice_class": None}
    values |= {PREDICTED[run.kind][1]: thickness} | ({"engine_output": power} if power else {})
    if run.kind == "channel" and "run.consolidated_layer" in run.result.inputs:
        values["h_consolidated"] = float(run.result.inputs["run.consolidated_layer"] or 0)
    return icerules.load(PREDICTIONS).check(ship.with_values(values), ["performance"])


def predicted_speeds(ship: Ship, run: Analysis, thickness: Series | float, power: Series | float) -> Series:
    """A curve for a plot, NaN where there is no figure."""
    figure, key = PREDICTED[run.kind]
    columns = _in_ice(ship, run, 1.0, None).inputs | {key: thickness, "engine_output": power}
    return icerules.load(PREDICTIONS).evaluate(columns, [figure])[figure]


def add_comparisons(run: Analysis, ship: Ship) -> None:
    points, notes = run.members("model_test"), []
    for stretch in run.members("stretches"):
        if (speed := _model_speed(points, stretch)) is not None:
            run.figures[f"{stretch['path']}.model_test_speed"] = Figure(
                speed, "kn", "Speed in the model test"
            )
        if run.ahead and "thickness" in stretch:
            notes += _add_prediction(run, ship, stretch)
    run.notes += {note.code: note for note in notes}.values()


def _add_prediction(run: Analysis, ship: Ship, stretch: Stretch) -> list[Note]:
    """Returns why there is none, or the limits of the method that apply."""
    try:
        result = _in_ice(ship, run, stretch["thickness"], stretch.get("power"))
    except InputError as error:
        return [Note("no_prediction", f"No predicted speed: {error.problems[0].text}")]
    made = result.explain(PREDICTED[run.kind][0])
    if made.value is None:
        missing = ", ".join(made.missing).replace("h_consolidated", "consolidated_layer")
        return [Note("no_prediction", f"Predicted speed: {f'give {missing}.' if missing else made.reason}")]
    title = "Predicted speed" + ("" if stretch.get("power") else " at full power")
    run.figures[f"{stretch['path']}.predicted_speed"] = Figure(made.value, "kn", title, indicative=True)
    limits = (note for note in result.notes if note.code not in _NO_LIMITS)
    return [Note(note.code, f"Prediction: {note.text}") for note in limits]


def _model_speed(points: Sequence[Stretch], stretch: Stretch) -> float | None:
    """Between the points of the model test, first in power and then in thickness; never beyond them."""
    power, thickness = stretch.get("power"), stretch.get("thickness", 0.0)
    if not power:
        return None
    curves: dict[float, list[tuple[float, float]]] = {}
    for point in points:
        if "power" in point:
            curves.setdefault(point.get("thickness", thickness), []).append((point["power"], point["speed"]))
    speeds = {h: _within(curve, power, SAME_POWER * power) for h, curve in curves.items()}
    return _within([(h, v) for h, v in speeds.items() if v is not None], thickness, _SAME_THICKNESS + 1e-9)


def _within(points: list[tuple[float, float]], at: float, margin: float) -> float | None:
    if not points or not min(points)[0] - margin <= at <= max(points)[0] + margin:
        return None
    return float(np.interp(at, *np.array(sorted(points)).T))
