"""A trial file: the ship, and each run with its log and its conditions."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import icerules
from icerules import InputError, Ship

_EXAMPLE = "runs: {turn1: {kind: turning_circle, log: turn1.csv}}"
_OF_THE_TRIAL = ("name", "synthetic", "ship", "specification", "runs", "model_test")
_OF_THE_LOG = ("log", "sheet", "start", "end", "helm_time", "impacts", "stretches")

_Keys = tuple[str, ...]


@dataclass(frozen=True)
class Setting:
    """An input of the rule set, with the file and line that gave it."""

    path: str
    value: Any
    place: str


@dataclass(frozen=True, eq=False)
class Run:
    name: str
    place: str
    log: Path
    of_log: Mapping[str, Any]  # the sheet and the noted moments, as written
    settings: tuple[Setting, ...]  # the trial's, then its own
    own_model_test: bool


@dataclass(frozen=True, eq=False)
class TrialFile:
    name: str
    synthetic: bool
    ship: Ship
    specification: str | None
    runs: tuple[Run, ...]


def read_trial(path: Path) -> TrialFile:
    file = icerules.read_ship(path).part()
    runs = file.get("runs")
    if not isinstance(runs, Mapping) or not runs:
        raise InputError(f"{file.place('runs')}: a trial needs 'runs', each under its name: {_EXAMPLE}")
    shared = [
        setting
        for key in file
        if key not in _OF_THE_TRIAL
        for setting in _settings(file, (key,), file[key], skip=int(key == "conditions"))
    ]
    shared += _model_test(file, ("model_test",), file.get("model_test"))
    specification = str(file.get("specification") or "")
    if specification and (beside := _beside(path, specification)).exists():
        specification = str(beside)
    return TrialFile(
        str(file.get("name") or ""),
        str(file.get("synthetic")).lower() in ("true", "yes"),
        _ship(file, path),
        specification or None,
        tuple(_run(file, path, name, keys, shared) for name, keys in runs.items()),
    )


def _beside(trial: Path, written: object) -> Path:
    """A trial file that was written on Windows works anywhere."""
    return trial.parent / str(written).replace("\\", "/")


def _ship(file: Ship, path: Path) -> Ship:
    ship = file.get("ship")
    if isinstance(ship, Mapping):
        return file.part("ship")
    if not isinstance(ship, str) or not _beside(path, ship).is_file():
        what = "'ship' is missing" if ship is None else f"there is no ship file {_beside(path, ship)}"
        fix = "Give the path of a ship file, or its keys in place: ship: {name: Sisu, L: 96}"
        raise InputError(f"{file.place('ship')}: {what}. {fix}")
    return icerules.read_ship(_beside(path, ship))


def _run(file: Ship, path: Path, name: str, keys: Any, shared: list[Setting]) -> Run:
    at = ("runs", name)
    if not isinstance(keys, Mapping) or not keys.get("log") or not keys.get("kind"):
        raise InputError(f"{file.place(*at)}: the run '{name}' needs a 'kind' and a 'log': {_EXAMPLE}")
    if "target" in keys:
        raise InputError(f"{file.place(*at, 'target')}: a trial has one 'target'. Move it to the top level.")
    log = _beside(path, keys["log"])
    if not log.is_file():
        raise InputError(
            f"{file.place(*at, 'log')}: there is no log {log}. Give its path from the trial file."
        )
    points = _model_test(file, (*at, "model_test"), keys.get("model_test"))
    own = [
        setting
        for key in keys
        if key not in (*_OF_THE_LOG, "model_test")
        for setting in _settings(file, (*at, key), keys[key], skip=2 + (key == "conditions"))
    ]
    inherited = [setting for setting in shared if not (points and setting.path.startswith("model_test."))]
    of_log = {key: keys[key] for key in _OF_THE_LOG if keys.get(key) is not None}
    return Run(name, file.place(*at), log, of_log, (*inherited, *own, *points), bool(points))


def _settings(file: Ship, keys: _Keys, value: Any, skip: int) -> Iterator[Setting]:
    """`skip` is the number of keys that only say where in the file it stands."""
    path = ".".join(("run", *keys[skip:]))
    if re.fullmatch(r"run\.limits\.\w+", path):
        ends = [value.get("min"), value.get("max")] if isinstance(value, Mapping) else value
        if not isinstance(ends, list) or len(ends) != 2 or None in ends:
            raise InputError(
                f"{file.place(*keys)}: limits are the least and the greatest value, as in [0.5, 0.7]."
            )
        yield from (
            Setting(f"{path}.{end}", x, file.place(*keys))
            for end, x in zip(("min", "max"), ends, strict=True)
        )
    elif isinstance(value, Mapping):
        for key, inner in value.items():
            yield from _settings(file, (*keys, key), inner, skip)
    elif len(keys) > skip:
        yield Setting(path, value, file.place(*keys))
    elif value is not None:
        fix = "with no dashes: conditions: {ice_thickness: 0.5}"
        raise InputError(f"{file.place(*keys)}: 'conditions' holds keys and values, {fix}")


def _model_test(file: Ship, keys: _Keys, points: Any) -> list[Setting]:
    if points is None:
        return []
    if not isinstance(points, list) or not all(isinstance(p, Mapping) and "speed" in p for p in points):
        example = "[{speed: 4.8, power: 7000, thickness: 0.5}]"
        raise InputError(
            f"{file.place(*keys)}: a model test is a list of points with a speed, as in {example}"
        )
    return [
        Setting(f"model_test.{index + 1}.{key}", value, file.place(*keys, index, key))
        for index, point in enumerate(points)
        for key, value in point.items()
    ]
