"""One run, from its log to its figures."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

import icerules
from icerules import InputError, Note, Result, RuleSet, Ship
from icerules_plugins.trial.clock import Clock
from icerules_plugins.trial.logs import Log, read_log
from icerules_plugins.trial.measure import Findings, Marks, measure
from icerules_plugins.trial.positions import bearing
from icerules_plugins.trial.signals import KNOT
from icerules_plugins.trial.track import Track, clean
from icerules_plugins.trial.trial_file import Run

_PARTICULARS = (
    "ice_class",
    "L",
    "B",
    "displacement",
    "engine_output",
    "drive",
    "propellers",
    "propeller_type",
    "D_p",
)
_BEFORE_THE_LOG = ("run.direction", "run.antenna", "shoulder_ahead", "channel_edge", "least_turn")
_WORKED_OUT = {
    "": (
        *("ram_count", "total_penetration", "through", "diameter_over_L"),
        *("distance", "distance_over_L", "length_over_L", "width_over_L"),
    ),
    "stretches": (
        *("ship_lengths", "long_enough", "thickness", "power", "power_uncertainty", "resistance"),
        *("resistance_uncertainty", "ice_factor", "corrected_speed", "corrected_power"),
        *("corrected_resistance", "within_limits", "over_design_speed", "design_point"),
    ),
    "rams": ("inertia", "resistance", "extraction_power"),
    "model_test": ("speed", "power", "thickness"),
}
# For each figure worth asking for, the measurement that makes it so.
_WANTED = {
    "resistance": "thrust",
    "inertia": "penetration",
    "ice_factor": "speed",
    "within_limits": "ice_factor",
    "design_point": "speed",
}


@dataclass(frozen=True)
class Figure:
    """`source` is the path in the rule set's result, for a figure that has a derivation there."""

    value: Any
    unit: str = ""
    title: str = ""
    source: str = ""
    indicative: bool = False


@dataclass(eq=False)
class Analysis:
    run: Run
    rows: int
    track: Track
    findings: Findings
    result: Result
    figures: dict[str, Figure]  # by path within the run: "diameter", "stretches.2.speed"
    warnings: list[Note]
    notes: list[Note]

    @property
    def kind(self) -> str:
        return str(self.result.inputs["run.kind"])

    @property
    def ahead(self) -> bool:
        return self.result.inputs.get("run.direction") != "astern"

    def value(self, path: str) -> Any:
        return self.figures[path].value if path in self.figures else None

    def members(self, group: str) -> list[dict[str, Any]]:
        """The stretches, rams or model test points, each with its `path`."""
        found: dict[str, dict[str, Any]] = {}
        for path, figure in self.figures.items():
            member, _, key = path.rpartition(".")
            if member.startswith(f"{group}."):
                found.setdefault(member, {"path": member})[key] = figure.value
        return list(found.values())

    @cached_property
    def record(self) -> list[icerules.Check]:
        return [c for c in self.result.checks if c.topic == "record" and c.status != "not_applicable"]


def analyse(run: Run, particulars: Mapping[str, Any], rules: RuleSet) -> Analysis:
    given = _given(run, particulars, rules)
    before = _check(rules, given, "trial")
    known = before.inputs | {path: before.explain(path).value for path in _BEFORE_THE_LOG}
    known = {path: value for path, value in known.items() if value is not None}
    log = read_log(run.log, str(run.of_log["sheet"]) if "sheet" in run.of_log else None)
    with _at(f"{run.place}: run '{run.name}'"):
        track, marks = _track(run, log, known), _marks(run, log.clock)
        findings = measure(track, known, marks)
    logged = {name: name in track.channels for name in ("thrust", "torque", "rpm", "power", "rudder")}
    logged |= {name: name in track.channels for name in ("ice_thickness", "channel_thickness")}
    logged |= {"speed": track.speed is not None, "position": track.points is not None}
    logged |= {"date": log.clock.day is not None, "time": log.clock.began is not None}
    measured = {**findings.values, "logged": logged, "log.shafts": log.shafts}
    result = _check(rules, given.with_values(measured, str(run.log)), "trial", "record")
    figures = _figures(result, findings, run)
    warnings = [Note(*warning) for warning in findings.warnings]
    warnings += [Note(note.code, _as_written(note.text)) for note in result.notes]
    notes = [Note(flaw.code, flaw.text) for flaw in track.flaws]
    if log.unused:
        notes.append(Note("unused_columns", f"Columns not used: {', '.join(log.unused)}."))
    if known.get("run.ice_drift_speed"):
        notes.append(Note("ice_drift", "The drift of the ice was taken out of the speeds and positions."))
    notes += _wanting(result, figures)
    return Analysis(run, len(log.clock.seconds), track, findings, result, figures, warnings, notes)


def _given(run: Run, particulars: Mapping[str, Any], rules: RuleSet) -> Ship:
    values = {key: particulars[key] for key in _PARTICULARS if key in particulars}
    ship = Ship().with_values(values | {"run.L_bow": particulars.get("waterlines.UIWL.L_bow")})
    for setting in run.settings:
        ship = ship.with_values({setting.path: setting.value}, setting.place)
    return ship


def _check(rules: RuleSet, ship: Ship, *topics: str) -> Result:
    try:
        return rules.check(ship, topics)
    except InputError as error:
        raise InputError(*(p._replace(text=_as_written(p.text)) for p in error.problems)) from None


def _as_written(text: str) -> str:
    """The rule set has a trial file's keys under `run`."""
    text = text.replace("`icerules new` lists the keys", "`icerules rules show ittc_2024` lists the keys")
    return re.sub(r"(?<![\w/.])run\.(?=\w)", "", text)


@contextmanager
def _at(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def _track(run: Run, log: Log, known: Mapping[str, Any]) -> Track:
    time = log.clock.seconds
    start = log.clock.moment(run.of_log["start"]) if "start" in run.of_log else -np.inf
    end = log.clock.moment(run.of_log["end"]) if "end" in run.of_log else np.inf
    rows = ~((time < start) | (time > end))
    drift = (
        known.get("run.ice_drift_speed", 0) * KNOT * complex(bearing(known.get("run.ice_drift_direction", 0)))
    )
    return clean(time[rows], {name: values[rows] for name, values in log.columns.items()}, drift)


def _marks(run: Run, clock: Clock) -> Marks:
    impacts, stretches = run.of_log.get("impacts", []), run.of_log.get("stretches", [])
    if not isinstance(stretches, list) or not all(isinstance(s, list) and len(s) == 2 for s in stretches):
        raise InputError("'stretches' is a list of starts and ends, as in [[120, 400], [520, 790]].")
    return Marks(
        clock.moment(run.of_log["helm_time"]) if "helm_time" in run.of_log else None,
        sorted(map(clock.moment, impacts if isinstance(impacts, list) else [impacts])),
        [(clock.moment(start), clock.moment(end)) for start, end in stretches],
    )


def _figures(result: Result, findings: Findings, run: Run) -> dict[str, Figure]:
    members = dict.fromkeys(path.rpartition(".")[0] for path in result.inputs)
    if not run.own_model_test and result.inputs["run.kind"] != "level_ice":
        members = {member: None for member in members if not member.startswith("model_test.")}
    paths = [*findings.values, *_WORKED_OUT[""]]
    for group in ("stretches", "rams", "model_test"):
        paths += [f"{m}.{key}" for m in members if m.startswith(f"{group}.") for key in _WORKED_OUT[group]]
    figures, misread = {}, any(code == "speed_disagrees" for code, _ in findings.warnings)
    for path in dict.fromkeys(paths):
        made = result.explain(path)
        if made.value is not None:
            member, _, key = path.rpartition(".")
            doubtful = key.startswith("corrected_") and not result.explain(f"{member}.within_limits").value
            doubtful |= misread and made.unit == "kn" and not member.startswith("model_test")
            figures[path.removeprefix("log.")] = Figure(made.value, made.unit, made.title, path, doubtful)
    return figures


def _wanting(result: Result, figures: Mapping[str, Figure]) -> Iterator[Note]:
    """Name the keys for lack of which a figure is missing."""
    for member in ("stretches.1", "rams.1"):
        for key, measured in _WANTED.items():
            if key in _WORKED_OUT[member[:-2]] and f"{member}.{measured}" in figures:
                made = result.explain(f"{member}.{key}")
                missing = [_as_written(path) for path in made.missing if not path.startswith(member)]
                if made.value is None and missing:
                    yield Note("missing_input", f"{made.title}: give {' and '.join(missing)}.")
    if "diameter" in figures and "diameter_over_L" not in figures:
        yield Note("missing_input", "Diameter in ship lengths: give the ship's L.")
