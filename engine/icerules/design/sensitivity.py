"""How one figure answers to a small change in each input, taken one at a time and on both sides."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from icerules.design.study import Study, impossible
from icerules.design.variable import Numbers, Variable, places_of, require_member, variable_at
from icerules.errors import InputError
from icerules.evaluation.columns import find_figure
from icerules.evaluation.derivation import Derivation
from icerules.evaluation.result import Result
from icerules.fleet.deciding import is_indicative
from icerules.masks import NAN, where
from icerules.rules.model import Place

REACH = 0.5  # how far an input with no effect is followed, as a fraction of its value
_HALF = 32  # points on each side of the ship's own value
_ZOOM = 2001
_NOISE = 1e-11


class Side(NamedTuple):
    """The figure at another value of the input."""

    input: float
    value: float | None
    status: str  # ok, indicative, impossible or unknown


@dataclass(frozen=True)
class Effect:
    variable: Variable
    sides: list[Side]  # down and up; for a choice, each of the others
    size: float  # the largest change of the figure
    shape: str  # smooth, kink, step, flat, one_sided or discrete
    at: float | None = None  # where the kink or step is
    flat: tuple[float | None, float | None] = (None, None)  # how far it stays flat; None for all of REACH
    elasticity: float | None = None


@dataclass(frozen=True)
class Sensitivity:
    given: Result
    figure: Derivation
    step: float
    effects: list[Effect]  # the largest first


def sensitivity(study: Study, path: str, step: float) -> Sensitivity:
    """`step` is a fraction of each input's value."""
    given, rules = Result(study.given), study.given.rules
    target = find_figure(rules, path)
    require_member(study.given, target)
    if target.entry.section == "inputs":
        raise InputError(f"{target.path} is an input. Name a figure that the rules work out.")
    if target.entry.kind != "number":
        raise InputError(f"{target.path} is no number, so nothing can be ranked. Name a figure that is one.")
    figure = given.explain(target.path)
    if not isinstance(figure.value, float | int):
        return Sensitivity(given, figure, step, [])
    probe, used, effects = _Probe(study, target, figure.value), _paths_in(figure), []
    members = {path.rpartition(".")[0] for path in used}
    # Inputs off the branch taken are tried too, since a step may lead to theirs.
    for entry in rules.reach([target.entry]):
        is_input = entry.section == "inputs" and entry.kind not in ("date", "text")
        for place in places_of(study.given, entry) if is_input else ():
            if place.member and f"{entry.group}.{place.member}" not in members:
                continue
            if (variable := variable_at(study.given, place)).own is not None:
                effect = probe.effect(variable, variable.own, step)
                if effect.size or effect.flat != (None, None) or place.path in used:
                    effects.append(effect)
    return Sensitivity(given, figure, step, sorted(effects, key=lambda effect: -effect.size))


@dataclass(frozen=True)
class _Probe:
    study: Study
    target: Place
    base: float

    @property
    def noise(self) -> float:
        return _NOISE * abs(self.base)

    def effect(self, variable: Variable, own: float, step: float) -> Effect:
        if variable.is_whole:
            others = np.arange(len(variable.words)) if variable.words else own + np.array([-1, 1])
            sides = self._at(variable, others[others != own] * 1.0)[1]
            return Effect(variable, sides, self._size(sides), "discrete")
        scale = abs(own) or 1.0  # a per cent of nothing is nothing, so zero moves by a part of its unit
        inputs = own + scale * step * np.linspace(-1, 1, 2 * _HALF + 1)
        values, every = self._at(variable, inputs)
        sides = [every[0], every[-1]]
        effect = Effect(variable, sides, self._size(sides), "smooth")
        if not (np.abs(values - self.base) > self.noise).any():
            return replace(effect, shape="flat", flat=self._flat(variable, own, scale))
        if broken := self._break(variable, inputs, values):
            return replace(effect, shape=broken[0], at=broken[1])
        if np.isnan(values).any():
            return replace(effect, shape="one_sided")
        slope = (values[_HALF + 1] - values[_HALF - 1]) / (inputs[_HALF + 1] - inputs[_HALF - 1])
        return replace(effect, elasticity=float(slope * own / self.base) if own and self.base else None)

    def _size(self, sides: list[Side]) -> float:
        size = max((abs(side.value - self.base) for side in sides if side.value is not None), default=0.0)
        return size if size > self.noise else 0.0

    def _at(self, variable: Variable, inputs: Numbers) -> tuple[Numbers, list[Side]]:
        values, (refused, doubtful) = np.empty(len(inputs)), np.zeros((2, len(inputs)), bool)
        for rows, outcome in self.study.outcomes({variable: inputs}):
            refused[rows] = mask = impossible(outcome)
            place = outcome.rules.locate(self.target.path)
            value = outcome.run.value(place) if place else NAN
            values[rows] = where(mask, NAN, value)
            doubtful[rows] = place is not None and is_indicative(outcome, place, value)
        words = np.select(
            [refused, np.isnan(values), doubtful], ["impossible", "unknown", "indicative"], "ok"
        )
        rows = zip(inputs.tolist(), values.tolist(), words.tolist(), strict=True)
        return values, [Side(x, y if y == y else None, word) for x, y, word in rows]

    def _break(self, variable: Variable, inputs: Numbers, values: Numbers) -> tuple[str, float] | None:
        """A smooth curve bends evenly. A kink bends in one place, and a step is still there in close-up."""
        bends = np.abs(np.diff(values, 2))
        if np.isnan(bends).all():
            return None
        peak = int(np.nanargmax(bends))
        around = np.concatenate([bends[max(0, peak - 3) : max(0, peak - 1)], bends[peak + 2 : peak + 4]])
        if not bends[peak] > 8 * np.fmax.reduce(around, initial=0) + self.noise:
            return None
        close = np.linspace(inputs[peak], inputs[peak + 2], _ZOOM)
        near = np.nan_to_num(np.abs(np.diff(self._at(variable, close)[0], 2)))
        return "step" if near.max() > bends[peak] / 10 else "kink", float(close[near.argmax() + 1])

    def _flat(self, variable: Variable, own: float, scale: float) -> tuple[float | None, float | None]:
        ends = []
        for sign in (-1, 1):
            inputs = own + sign * scale * np.linspace(0, REACH, _ZOOM)
            moved = np.abs(self._at(variable, inputs)[0] - self.base) > self.noise
            ends.append(float(inputs[max(0, int(moved.argmax()) - 1)]) if moved.any() else None)
        return ends[0], ends[1]


def _paths_in(figure: Derivation) -> set[str]:
    seen: set[Derivation] = set()
    waiting = [figure]
    while waiting:
        if (part := waiting.pop()) not in seen:
            seen.add(part)
            waiting += part.parts.values()
    return {part.path for part in seen}
