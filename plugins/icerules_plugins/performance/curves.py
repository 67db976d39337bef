"""Each part of one ship's prediction, as `--json` prints it."""

from __future__ import annotations

from typing import Any

import numpy as np

from icerules_plugins.performance import ramming
from icerules_plugins.performance.formulas import Formulas, Unknown, round_step, steps
from icerules_plugins.performance.profiles import Profile, Series, triangle

Part = dict[str, Any]

# How far, and how finely, the curves are drawn. Every round thickness in a table is a point of its curve.
_THICKNESS_STEP, _THICKEST_LEVEL, _THINNEST_CHANNEL, _THICKEST_CHANNEL = 0.02, 20, 0.2, 3
_POINTS, _SPEED_ROWS = 300, 10


def level_ice(ship: Formulas) -> Part:
    _, limit, _ = ship.require("v_ow", "h_limit", "v_level", h_i=0)
    thickness = steps(min(limit, _THICKEST_LEVEL), _THICKNESS_STEP)
    speed = np.round(ship.curve("v_level", h_i=thickness), 12)  # so that it ends at a plain zero
    return {"thickness": thickness.tolist(), "speed": speed.tolist()}


def resistance(ship: Formulas, thicknesses: list[float]) -> Part:
    top, *_ = ship.require("v_ow", "T_net", "R_level", h_i=0, v=0)
    speed = _speeds(top)
    return {
        "speed": speed.tolist(),
        "net_thrust": ship.curve("T_net", v=speed).tolist(),
        "level_ice": [
            {"thickness": h, "resistance": ship.curve("R_level", v=speed, h_i=h).tolist()}
            for h in thicknesses
        ],
    }


def channel(ship: Formulas) -> Part:
    """Without a frozen layer, and under the ship's own if it gives one."""
    layers = sorted({0.0, ship.given("h_consolidated") or 0.0})
    ship.require(
        "v_ow", "v_channel", "a_channel", "b_channel", h_channel=_THINNEST_CHANNEL, h_consolidated=layers[-1]
    )
    thickness = steps(max(_THICKEST_CHANNEL, ship.given("h_channel") or 0), _THICKNESS_STEP)
    thickness = thickness[thickness >= _THINNEST_CHANNEL]
    # On a flat bow the formula's resistance peaks and then falls, which no channel's does.
    growing = np.diff(ship.curve("R_brash", h_channel=thickness), prepend=0) > 0
    thickness = thickness[np.logical_and.accumulate(growing)]
    curves = []
    for layer in layers:
        speed = ship.curve("v_channel", h_channel=thickness, h_consolidated=layer)
        end = np.count_nonzero(speed) + 1
        curves.append(
            {"h_consolidated": layer, "thickness": thickness[:end].tolist(), "speed": speed[:end].tolist()}
        )
    return {"curves": curves, "cut_short": not growing.all() and curves[0]["speed"][-1] > 0}


def ridge(ship: Formulas, measured: Profile | None) -> Part:
    """What the ridge takes from any ram."""
    profile, way = _passage(ship, measured)
    shoulder = _shown(way)
    return {
        "file": profile.file,
        "thickness": float(profile.thickness.max()),
        "width": float(profile.distance[-1]),
        "energy": way.energy / 1000,
        "peak_resistance": float(way.resistance.max()),
        "clear_at": float(way.stations[-1]),
        "profile": {"distance": profile.distance.tolist(), "thickness": profile.thickness.tolist()},
        "passage": {
            "penetration": shoulder.tolist(),
            "resistance": np.interp(shoulder, way.middles, way.resistance).tolist(),
        },
    }


def rams(ship: Formulas, measured: Profile | None) -> Part:
    """Rams from rest up to the open water speed, and the ship's own if it gives a speed."""
    _, way = _passage(ship, measured)
    top, mass, knot, _ = ship.require("v_ow", "ram_mass", "knot", "T_pull")
    fine, speeds, own = np.linspace(0, top, _POINTS), _speeds(top), ship.given("ram_speed")
    drive = ramming.Drive(mass, fine * knot, ship.curve("T_net", v=fine))
    made = ramming.ram(way, drive, np.append(speeds, own or 0) * knot)
    least, through, knots = ramming.least_speed(way, drive), made.through, made.speeds / knot
    ram = {
        "speed": own,
        "through": through[-1],
        "penetration": float(made.penetration[-1]),
        "exit_speed": float(knots[-1, -1]),
        "passage_speed": np.interp(_shown(way), way.stations, knots[:, -1]).tolist(),
    }
    return {
        "least_speed": None if least is None else least / knot,
        "speed": speeds.tolist(),
        "penetration": made.penetration[:-1].tolist(),
        "through": through[:-1],
        "ram": None if own is None else ram,
    }


def _passage(ship: Formulas, measured: Profile | None) -> tuple[Profile, ramming.Passage]:
    profile = measured or triangle(*ship.require("H_r", "ridge_width"))
    if not profile.thickness.any():
        raise Unknown([], "H_r is 0, so there is no ridge.")
    midbody, *_ = ship.require("L_par", "R_ridge", H_r=float(profile.thickness.max()))

    def forces(thickness: Series) -> tuple[Series, Series]:
        return ship.curve("R_ridge_bow", H_r=thickness), ship.curve("r_ridge_side", H_r=thickness)

    return profile, ramming.passage(profile, midbody, forces)


def _speeds(top: float) -> Series:
    return steps(top, round_step(top, _SPEED_ROWS) / 10)


def _shown(way: ramming.Passage) -> Series:
    """Few enough stations to print, with the peak among them."""
    return np.union1d(np.linspace(0, way.stations[-1], _POINTS), way.middles[way.resistance.argmax()])
