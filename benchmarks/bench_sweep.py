"""A sweep, with its verdicts, margins and validity limits, against `evaluate`, which has only the figure."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from by_hand import synthetic_ships
from harness import ROOT, Ratio, race

import icerules
from icerules.design.axes import read_axes
from icerules.design.study import Study
from icerules.design.sweep import Sweep, sweep


def measure(folder: Path) -> Iterator[Ratio]:
    rules, ship = icerules.load("fsicr_2010"), icerules.read_ship(ROOT / "examples" / "power-ship.yaml")
    study = Study.of(ship, None, "power", None)

    def swept() -> Sweep:
        return sweep(study, read_axes(study.given, ("B=20:32:1000", "T=6:10:1000")))

    found, mixed = swept(), synthetic_ships(1_000_000)
    same = rules.check(ship, "power").inputs | dict(
        zip(("B", "waterlines.UIWL.T"), found.points, strict=True)
    )
    np.testing.assert_array_equal(found.figures["P_min"], rules.evaluate(same, ["P_min"])["P_min"])
    ours, *baselines = race(swept, *(lambda s=ships: rules.evaluate(s, ["P_min"]) for ships in (mixed, same)))
    yield Ratio(
        "sweep power, a million points / evaluate P_min, a million mixed ships", ours, baselines[0], 2
    )
    # For information: these are one ship with two columns, for which `evaluate` has little left to do.
    yield Ratio("sweep power, a million points / evaluate P_min at the same points", ours, baselines[1], None)
