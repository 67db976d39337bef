"""Reads each excitation case of a propulsor from the rule set. No figure of the rule is known here."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import icerules
from icerules_plugins.excitation.sequence import Sequence

GROUP = "propulsors"
TURN = 360
# The names that a rule set gives its figures.
_OF_PROPULSOR = ("Q_max", "bollard_rpm", "blades", "N_Q", "N_ramp", "excitation_cases")
_OF_CASE = ("C_q", "alpha_i", "E0", "impact_spacing")
_MEAN, _ORDERS = "C_q0", (("C_q1", "alpha_1"), ("C_q2", "alpha_2"))
_MOST_IMPACTS = _MOST_CASES = 1000

Assess = Callable[[Mapping[str, Any]], "icerules.Result"]


class Unknown(Exception):
    """An input or a figure of the rule is missing. The text says which."""


@dataclass(frozen=True)
class Case:
    number: int
    figures: dict[str, float]
    basis: dict[str, str]
    defaults: dict[str, Any]
    doubts: list[str]  # why its figures are only indicative
    harmonics: list[dict[str, float]]  # none where the edition has no frequency domain table

    @property
    def sequence(self) -> Sequence:
        f = self.figures
        return Sequence(
            f["C_q"] * f["Q_max"], f["alpha_i"], f["impact_spacing"], f["N_Q"] * TURN, f["N_ramp"] * TURN
        )


def choose_propulsor(result: icerules.Result, wanted: str | None) -> str:
    for note in result.notes:
        if note.code == "nothing_to_meet":
            raise icerules.InputError(f"There is no ice torque for this ship. {note.text}")
    names = list(dict.fromkeys(p.split(".")[1] for p in result.inputs if p.startswith(f"{GROUP}.")))
    if not names:
        raise Unknown(f"The ship has no {GROUP} that {result.rule_set['id']} reads. Needs {GROUP}.")
    if wanted in names or (wanted is None and len(names) == 1):
        return wanted or names[0]
    cause = "The ship has several propulsors" if wanted is None else f"The ship has no propulsor '{wanted}'"
    raise icerules.InputError(f"{cause}. Choose one with --propulsor: {', '.join(names)}.")


def read_cases(assess: Assess, result: icerules.Result, propulsor: str, wanted: Iterable[int]) -> list[Case]:
    """`assess` checks the ship with some inputs changed, and `result` is the ship as it was given."""
    at = f"{GROUP}.{propulsor}."
    count = min(int(_known(result, at, _OF_PROPULSOR)["excitation_cases"].value), _MOST_CASES)
    numbers = sorted(set(wanted)) or list(range(1, count + 1))
    if not numbers or numbers[-1] > count:
        text = f"{result.rule_set['id']} has excitation cases 1 to {count}. Choose among those with --case."
        raise icerules.InputError(text)
    return [_read_case(assess({f"{at}excitation_case": number}), at, number) for number in numbers]


def _read_case(result: icerules.Result, at: str, number: int) -> Case:
    found = _known(result, at, _OF_PROPULSOR)
    found |= _known(result, at, _OF_CASE, f"Case {number} with {found['blades'].value:g} blades:")
    figures = {name: float(each.value) for name, each in found.items()}
    if not (
        figures["alpha_i"] > 0 and 0 < figures["N_Q"] * TURN <= _MOST_IMPACTS * figures["impact_spacing"]
    ):
        raise icerules.RuleError(
            f"{result.rule_set['id']} gives no usable sequence for excitation case {number}: alpha_i, "
            f"N_Q and impact_spacing must be above 0, and make at most {_MOST_IMPACTS} impacts."
        )
    basis = {name: each.basis for name, each in found.items() if each.basis}
    doubts = list(dict.fromkeys(each.reason for each in found.values() if each.indicative))
    return Case(number, figures, basis, _defaults(found.values()), doubts, _harmonics(result, at, figures))


def _known(result: icerules.Result, at: str, names: Iterable[str], *lead: str) -> dict[str, Any]:
    found = {name: result.explain(at + name) for name in names}
    unknown = [each for each in found.values() if each.value is None]
    if unknown:
        missing = dict.fromkeys(path for each in unknown for path in each.missing)
        reasons = dict.fromkeys(each.reason for each in unknown if each.reason)
        raise Unknown(" ".join([*lead, *reasons, *([f"Needs {', '.join(missing)}."] if missing else [])]))
    return found


def _defaults(derivations: Iterable[Any]) -> dict[str, Any]:
    """Only those behind these figures: the result's own list covers the whole topic."""
    seen, waiting = [], list(derivations)
    while waiting:
        if (each := waiting.pop(0)) not in seen:
            seen.append(each)
            waiting += each.parts.values()
    return {each.path: each.value for each in seen if each.kind == "default"}


def _harmonics(result: icerules.Result, at: str, figures: dict[str, float]) -> list[dict[str, float]]:
    """Order 0 is the mean; the others are amplitude * sin(order * angle + phase)."""
    try:
        found = _known(result, at, (_MEAN, *(name for pair in _ORDERS for name in pair)))
    except (icerules.InputError, Unknown):
        return []
    torque, first = figures["Q_max"], figures["blades"] * figures["E0"]
    return [{"order": 0, "amplitude": found[_MEAN].value * torque, "phase": 0}] + [
        {"order": round(n * first), "amplitude": found[size].value * torque, "phase": found[phase].value}
        for n, (size, phase) in enumerate(_ORDERS, 1)
    ]
