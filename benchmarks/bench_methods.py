"""What a method or a proof costs, against the same ships without one."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from by_hand import synthetic_ships
from harness import ROOT, Ratio, command, race

import icerules


def measure(folder: Path) -> Iterator[Ratio]:
    rules, ships = icerules.load("fsicr_2010"), synthetic_ships(1_000_000)
    ducted = np.arange(1_000_000) % 2 == 0
    mixed = ships | {"methods.K_e.use": np.where(ducted, "nozzle", "")}
    plain, found = (rules.evaluate(each, ["K_e"])["K_e"] for each in (ships, mixed))
    np.testing.assert_allclose(found, np.where(ducted, plain / 1.3**1.5, plain))
    times = race(lambda: rules.evaluate(mixed, ["P_min"]), lambda: rules.evaluate(ships, ["P_min"]))
    yield Ratio("evaluate P_min, a million ships, every other with a method / with none", *times, None)

    ship = ["check", ROOT / "examples" / "power-ship.yaml", "--only", "power"]
    times = race(command(*ship, "--set", "methods.K_e.use=nozzle"), command(*ship))
    yield Ratio("icerules check with a method / without", *times, None)
