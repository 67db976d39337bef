"""The engine against hand-written NumPy, and the command against starting NumPy at all."""

from __future__ import annotations

import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from by_hand import p_min, synthetic_ships
from harness import ROOT, Ratio, command, race

import icerules


def measure(folder: Path) -> Iterator[Ratio]:
    rules = icerules.load("fsicr_2010")
    ships = synthetic_ships(1_000_000)
    np.testing.assert_allclose(rules.evaluate(ships, ["P_min"])["P_min"], p_min(ships), rtol=1e-9)
    times = race(lambda: rules.evaluate(ships, ["P_min"]), lambda: p_min(ships))
    yield Ratio("evaluate P_min, a million ships / hand-written NumPy", *times, 1)

    ship = icerules.read_ship(ROOT / "examples" / "power-ship.yaml")
    given = rules.check(ship, "power").inputs
    row = {path: np.array([given[path]]) for path in ships} | {"propellers": np.array([1])}

    def check() -> object:
        result = rules.check(ship, "power")
        return result.verdict, result.values["P_min"]

    times = race(check, lambda: p_min(row), rounds=2000)
    yield Ratio("check power, one ship / the same NumPy on one row", *times, 10)

    def start_numpy() -> object:
        return subprocess.run([sys.executable, "-c", "import numpy"], check=True)

    for what, arguments in (
        ("power", ["power-ship.yaml", "--only", "power"]),
        ("every topic", ["complete-ship.yaml"]),
    ):
        run = command("check", ROOT / "examples" / arguments[0], *arguments[1:])
        yield Ratio(
            f'icerules check, {what} / python -c "import numpy"', *race(run, start_numpy, rounds=15), 2.5
        )
