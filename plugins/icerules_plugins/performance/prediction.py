"""Gathers the parts of each ship's prediction, and says what stands in the way of any."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import partial
from typing import Any

import icerules
from icerules_plugins.performance import curves
from icerules_plugins.performance.command import DEFAULT_RULES, PLOTS
from icerules_plugins.performance.curves import Part
from icerules_plugins.performance.formulas import TOPIC, Formulas, Unknown, round_step, steps
from icerules_plugins.performance.profiles import Profile

FORMAT = 1
# Each is shown if the ship gives what it needs.
FIGURES = (
    *("T_pull", "h_limit", "v_level", "v_channel", "T_net", "R_level", "R_channel", "R_ridge", "E_ram"),
    *("power_per_deadweight", "transport_efficiency", "h_deformed", "h_brash"),
)
UNITS = {
    **dict.fromkeys(("thickness", "h_consolidated", "width", "distance", "penetration", "clear_at"), "m"),
    **dict.fromkeys(("speed", "least_speed", "exit_speed", "passage_speed"), "kn"),
    **dict.fromkeys(("net_thrust", "resistance", "peak_resistance"), "kN"),
    "energy": "MJ",
}
# Giving one of these asks for the part.
_ASKED_BY = {"channel": ("h_channel",), "ridge": ("H_r", "ridge_width", "ram_speed")}


@dataclass(frozen=True)
class Gap:
    """Why a part is not there. One that was not `asked` for leaves the prediction complete."""

    missing: list[str]
    reason: str | None
    asked: bool


@dataclass(frozen=True)
class Prediction:
    label: str
    file: str
    result: icerules.Result
    parts: dict[str, Part]
    gaps: dict[str, Gap]
    used: set[str]
    defaults: dict[str, Any]
    notes: list[icerules.Note]

    @property
    def values(self) -> dict[str, float]:
        return {path: self.result.values[path] for path in FIGURES if path in self.result.values}

    def to_dict(self) -> dict[str, Any]:
        return {
            "ship": self.result.ship,
            "file": self.file,
            "inputs": self.result.inputs,
            "defaults": self.defaults,
            "values": self.values,
            "units": {path: self.result.units[path] for path in self.values},
            **{name: self.parts.get(name) for name in (*PLOTS, "rams")},
            "gaps": {name: asdict(gap) for name, gap in self.gaps.items()},
            "notes": [asdict(note) for note in self.notes],
        }


@dataclass(frozen=True)
class Study:
    rules: icerules.RuleSet
    ships: list[Prediction]

    def having(self, part: str) -> list[Prediction]:
        return [ship for ship in self.ships if part in ship.parts]

    @property
    def title(self) -> str:
        return self.ships[0].label if len(self.ships) == 1 else f"{len(self.ships)} ships"

    @property
    def drawn(self) -> list[str]:
        return [part for part in (*PLOTS, "rams") if self.having(part)]

    @property
    def is_complete(self) -> bool:
        return not any(gap.asked for ship in self.ships for gap in ship.gaps.values())

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "rule_set": {key: getattr(self.rules, key) for key in ("id", "version", "title", "fingerprint")},
            "complete": self.is_complete,
            "units": UNITS,
            "ships": [ship.to_dict() for ship in self.ships],
        }


def study(
    rules: icerules.RuleSet,
    ships: Mapping[str, icerules.Ship],
    on: str | None,
    profile: Profile | None,
    only: Sequence[str],
) -> Study:
    if TOPIC not in rules.topics or None in map(rules.input_unit, ("h_i", "h_channel", "H_r")):
        raise icerules.InputError(
            f"{rules.id} lacks the performance formulas. Leave --rules out, or name a rule set that extends "
            f"{DEFAULT_RULES}. An owner's specification is checked with `icerules check`."
        )
    each = {file: Formulas(rules, ship, on) for file, ship in ships.items()}
    names = Counter(ship.result.ship for ship in each.values())
    thicknesses = _resistance_thicknesses(list(each.values()))
    predictions = []
    for file, ship in each.items():
        name = ship.result.ship
        makers: dict[str, Callable[[], Part]] = {
            "level_ice": partial(curves.level_ice, ship),
            "resistance": partial(curves.resistance, ship, _own_thickness(ship) or thicknesses),
            "channel": partial(curves.channel, ship),
            "ridge": partial(curves.ridge, ship, profile),
            "rams": partial(curves.rams, ship, profile),
        }
        parts, gaps = _make(makers, _wanted(ship, profile, only))
        label = f"{name} ({file})" if name and names[name] > 1 else name or file
        gaps |= _own_gaps(ship, parts)
        ship.require(*(path for path in FIGURES if path in ship.result.values))  # to note their inputs
        predictions.append(
            Prediction(label, file, ship.result, parts, gaps, ship.used, *_remarks(ship, parts))
        )
    return Study(rules, predictions)


def _wanted(ship: Formulas, profile: Profile | None, only: Sequence[str]) -> dict[str, bool]:
    """The parts to try, and whether each was asked for."""
    asked = {part: any(ship.given(name) is not None for name in names) for part, names in _ASKED_BY.items()}
    wanted = {"level_ice": True, "resistance": True, "channel": asked["channel"]}
    wanted |= {"ridge": True} if asked["ridge"] or profile else {}
    wanted = dict.fromkeys(only, True) or wanted
    return wanted | ({"rams": True} if "ridge" in wanted else {})


def _make(
    makers: Mapping[str, Callable[[], Part]], wanted: Mapping[str, bool]
) -> tuple[dict[str, Part], dict[str, Gap]]:
    parts, gaps = {}, {}
    for name, make in makers.items():
        try:
            if name in wanted:
                parts[name] = make()
        except Unknown as gap:
            gaps[name] = Gap(gap.missing, gap.reason or None, wanted[name])
    return parts, gaps


def _own_gaps(ship: Formulas, parts: Mapping[str, Part]) -> dict[str, Gap]:
    """The curve may be there while the speed in the ship's own channel is not."""
    try:
        if "channel" in parts and ship.given("h_channel") is not None:
            ship.require("v_channel")
    except Unknown as gap:
        return {"v_channel": Gap(gap.missing, gap.reason or None, True)}
    return {}


def _own_thickness(ship: Formulas) -> list[float]:
    return [] if (thickness := ship.given("h_i")) is None else [thickness]


def _resistance_thicknesses(ships: list[Formulas]) -> list[float]:
    """A few round ones for a ship alone; for several, the thickest of those that all can break."""
    limit = min(min(ship.result.values.get("h_limit", 20) for ship in ships), 20)
    round_ones = steps(limit, round_step(limit, 6))[1:-1].tolist() or [round_step(0, 1)]
    return round_ones if len(ships) == 1 else round_ones[-1:]


def _remarks(ship: Formulas, parts: Mapping[str, Part]) -> tuple[dict[str, Any], list[icerules.Note]]:
    """The rule set's defaults and notes. Some show only once there is ice, so each curve lends a point."""
    points = {}
    if {"level_ice", "resistance"} & parts.keys() and not ship.given("h_i"):
        points["h_i"] = 0.1
    if "channel" in parts and not ship.given("h_channel"):
        points["h_channel"] = parts["channel"]["curves"][0]["thickness"][0]
    result = ship.check(points)
    notes = [note for note in result.notes if note.code != "nothing_to_meet"]
    if "channel" in parts and parts["channel"]["cut_short"]:
        end = parts["channel"]["curves"][0]["thickness"][-1]
        text = (
            f"The channel curve ends at {end:g} m. Beyond that, the formula's resistance falls "
            "for so flat a bow, and its speeds are too high well before."
        )
        notes.append(icerules.Note("channel_cut_short", text))
    is_measured = "ridge" in parts and parts["ridge"]["file"]
    defaults = {path: v for path, v in result.defaults.items() if not (is_measured and path == "ridge_width")}
    return defaults, notes
