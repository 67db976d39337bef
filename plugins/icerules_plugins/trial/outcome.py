"""A whole trial: its runs, the figures that stand for it, and the owner's specification."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

import icerules
from icerules import Note, Result, RuleSet, Ship
from icerules_plugins.trial.compare import PREDICTIONS, SAME_POWER, Stretch, add_comparisons
from icerules_plugins.trial.runs import Analysis, Figure, analyse
from icerules_plugins.trial.trial_file import TrialFile, read_trial

RULES = "ittc_2024"
_HEADLINE_TITLES = {
    "level_ice_speed": ("Speed in level ice", "kn"),
    "level_ice_thickness": ("in a thickness of", "m"),
    "level_ice_power": ("at a power of", "kW"),
    "turning_diameter": ("Turning diameter", "m"),
}


@dataclass(eq=False)
class Trial:
    path: Path
    file: TrialFile
    ship: Ship
    particulars: Result
    rules: RuleSet
    runs: list[Analysis]
    figures: dict[str, Figure] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)  # where each of the figures comes from
    used: list[Analysis] = field(default_factory=list)
    specification: Result | None = None
    conditions: list[Note] = field(default_factory=list)  # the doubts that a pass leans on

    def all_figures(self, *, members: bool = True) -> dict[str, Figure]:
        """By path. `members` is whether to have those of each stretch and ram too."""
        of_runs = {
            f"runs.{run.run.name}.{path}": figure
            for run in self.runs
            for path, figure in run.figures.items()
            if members or "." not in path
        }
        return of_runs | {f"trial.{name}": figure for name, figure in self.figures.items()}

    def state(self, **values: float | None) -> None:
        for name, value in values.items():
            if value is not None:
                title, unit = _HEADLINE_TITLES[name]
                self.figures[name] = Figure(value, unit, title)


def fingerprint(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def run_trial(path: Path, specification: str | None = None) -> Trial:
    file, rules = read_trial(path), icerules.load(RULES)
    wanted = specification or file.specification
    owner = icerules.load(wanted) if wanted else None
    ship = _without_own_keys(file.ship, owner) if owner else file.ship
    particulars = icerules.check(ship, ["power"])
    runs = [analyse(run, particulars.inputs, rules) for run in file.runs]
    for run in runs:
        add_comparisons(run, ship)
        _add_headline(run)
    trial = Trial(path, file, ship, particulars, rules, runs)
    _level_ice(trial)
    _turning(trial)
    if owner:
        _check(trial, owner)
    return trial


def _without_own_keys(ship: Ship, owner: RuleSet) -> Ship:
    """A ship may give keys that only the owner's rules know, and that any other rule set would refuse."""
    given, usual = owner.check(ship).inputs, icerules.load(PREDICTIONS)
    own = {path.partition(".")[0] for path in given if usual.input_unit(path) is None}
    return Ship().with_values({k: v for k, v in ship.items() if k not in own}, ship.place()) if own else ship


def _at_top_power(stretches: list[Stretch]) -> list[Stretch]:
    top = max(stretch.get("power", 0) for stretch in stretches)
    return [stretch for stretch in stretches if stretch.get("power", 0) >= (1 - SAME_POWER) * top]


def _main(run: Analysis) -> Stretch | None:
    """The longest stretch at the highest power."""
    stretches: list[Stretch] = list(run.members("stretches"))
    return max(_at_top_power(stretches), key=lambda stretch: stretch["distance"]) if stretches else None


def _add_headline(run: Analysis) -> None:
    """A run's own figures are those of its main stretch, or of its first ram."""
    for member in filter(None, [_main(run), *run.members("rams")[:1]]):
        for key in member:
            if key != "path":
                run.figures.setdefault(key, run.figures[f"{member['path']}.{key}"])


def _level_ice(trial: Trial) -> None:
    runs = [run for run in trial.runs if run.kind == "level_ice" and run.ahead and _main(run)]
    for run in [run for run in runs if run.figures["speed"].indicative]:
        runs.remove(run)
        text = f"{run.run.name} is left out of the speed in level ice: its speeds and positions disagree."
        trial.notes.append(Note("run_left_out", text))
    if not runs:
        return
    target = runs[0].result.inputs.get("run.target.ice_thickness")
    if isinstance(target, float) and _corrected(trial, runs, target):
        return
    mains = _at_top_power([{**(_main(run) or {}), "run": run} for run in runs])
    heavy = [main for main in mains if isinstance(target, float) and main.get("thickness", 0) >= target]
    # Of runs in the same ice, the slowest counts.
    main = min(heavy or mains, key=lambda s: (s.get("thickness", 0) * (1 if heavy else -1), s["speed"]))
    trial.state(level_ice_speed=main["speed"], level_ice_thickness=main.get("thickness"))
    trial.state(level_ice_power=main.get("power"))
    trial.used.append(main["run"])
    text = f"The speed in level ice is as measured in {main['run'].run.name}, from {main['start']:.0f} s"
    trial.notes.append(Note("not_corrected", f"{text}, and is not corrected to a target ice."))
    if "run.target.flexural_strength" in runs[0].result.inputs:
        trial.conditions.append(Note("not_corrected", "The speed is not corrected to the target strength."))


def _corrected(trial: Trial, runs: list[Analysis], target: float) -> bool:
    """Read the speed off the corrected stretches, at the target power or else the highest of the trial."""
    stretches = [
        {**stretch, "run": run}
        for run in runs
        for stretch in run.members("stretches")
        if "corrected_speed" in stretch and stretch.get("within_limits")
    ]
    powered = [stretch for stretch in stretches if stretch.get("corrected_power")]
    if powered:
        top = max(stretch["power"] for stretch in powered)
        power: Any = runs[0].result.inputs.get("run.target.power", top)
        speed, how = _read_off(powered, power)
    else:
        mains = [s for s in stretches if s["path"] == (_main(s["run"]) or {})["path"]]
        speed, power = min((s["corrected_speed"] for s in mains), default=None), None
        how = "is the lowest corrected speed of the runs" if mains else ""
    if how:
        trial.notes.append(Note("target_speed", f"The speed in the target ice {how}."))
    if speed is not None:
        trial.state(level_ice_speed=speed, level_ice_thickness=target, level_ice_power=power)
        trial.used += dict.fromkeys(stretch["run"] for stretch in powered or stretches)
    return speed is not None


def _read_off(stretches: list[Any], power: float) -> tuple[float | None, str]:
    settings: list[list[Any]] = []
    for stretch in sorted(stretches, key=lambda stretch: stretch["corrected_power"]):
        if not settings or stretch["corrected_power"] > (1 + SAME_POWER) * settings[-1][0]["corrected_power"]:
            settings.append([])
        settings[-1].append(stretch)
    powers, speeds = (
        [
            float(np.average([s[key] for s in alike], weights=[s["distance"] for s in alike]))
            for alike in settings
        ]
        for key in ("corrected_power", "corrected_speed")
    )
    if power < settings[0][0]["corrected_power"] - settings[0][0].get("power_uncertainty", 0):
        fix = "Add a run at a lower power, or agree exponents that apply to the speed"
        return None, f"is not known: every stretch would need more than {power:.0f} kW there. {fix}"
    if power > (1 + SAME_POWER) * powers[-1]:
        return speeds[
            -1
        ], f"is at least this: it needs only {powers[-1]:.0f} kW there, and no stretch was faster"
    return float(np.interp(power, powers, speeds)), f"is read off the corrected stretches at {power:.0f} kW"


def _turning(trial: Trial) -> None:
    turns = [run for run in trial.runs if run.ahead and "diameter" in run.figures]
    if turns:
        widest = max(turns, key=lambda run: run.value("diameter"))
        trial.state(turning_diameter=widest.value("diameter"))
        trial.used.append(widest)
        if len(turns) > 1:
            trial.notes.append(
                Note("widest_turn", f"The turning diameter is the largest, of {widest.run.name}.")
            )


def _check(trial: Trial, owner: RuleSet) -> None:
    values = {}
    for path, figure in trial.all_figures(members=False).items():
        if (unit := owner.input_unit(path)) is not None and not figure.indicative:
            values[path] = f"{figure.value!r} {figure.unit}" if unit and figure.unit else figure.value
    trial.specification = owner.check(trial.file.ship.with_values(values, str(trial.path)))
    named = [run for run in trial.runs if any(path.startswith(f"runs.{run.run.name}.") for path in values)]
    for run in dict.fromkeys([*trial.used, *named]):
        trial.conditions += [replace(note, text=f"{run.run.name}: {note.text}") for note in run.warnings]
    if trial.file.synthetic:
        trial.conditions.append(Note("synthetic", "The logs are synthetic: no ship sailed them."))
