"""`icerules fleet` on synthetic registers, against Python's csv module and at ten times the size."""

from __future__ import annotations

import csv
import shutil
import subprocess
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

import numpy as np
from harness import Ratio, command, race

import icerules

SHIPS = 100_000
_PEAK = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def synthetic_ships(first: int, count: int) -> dict[str, object]:
    """Ships of forty years, so of every edition. One in twenty lacks its lower waterline."""
    random = np.random.default_rng(first)

    def between(low: float, high: float, times: object = 1.0, digits: int = 2) -> np.ndarray:
        return np.round(random.uniform(low, high, count) * times, digits)

    length = between(60, 250)
    breadth = between(0.14, 0.17, length)
    draught = between(0.3, 0.42, breadth)
    displacement = between(0.65, 0.8, length * breadth * draught, 0)
    contracted = np.datetime64("1984-01-01") + random.integers(0, 40 * 365, count)
    keel_laid = contracted + random.integers(100, 500, count)
    ships = {
        "name": [f"Synthetic {number}" for number in range(first, first + count)],
        "imo": 8_000_000 + np.arange(first, first + count),
        "owner": random.choice(["North Line", "Skerry Shipping, Ltd", "Ångfartygs AB"], count),
        "ice_class": random.choice(["IA Super", "IA", "IA", "IB", "IC", "II"], count),
        "contracted": contracted.astype(str),
        "keel_laid": keel_laid.astype(str),
        "delivered": (keel_laid + random.integers(200, 600, count)).astype(str),
        "L": length,
        "B": breadth,
        "displacement": displacement,
        "engine_output": between(25, 70, length, -1),
        "propellers": random.choice([1, 1, 1, 2], count),
        "propeller_type": random.choice(["CP", "FP"], count),
        "D_p": between(0.5, 0.7, draught),
        "bulbous_bow": random.choice(["yes", "no"], count),
    }
    gaps = np.where(random.random(count) < 0.05, np.nan, 1.0)
    for waterline, depth, known in (("UIWL", 1.0, 1.0), ("LIWL", 0.65, gaps)):
        bow = between(0.22, 0.3, length, 1)
        form = {
            "T": np.round(draught * depth, 2),
            "alpha": between(18, 40, digits=0),
            "phi1": between(25, 90, digits=0),
            "phi2": between(25, 70, digits=0),
            "L_bow": bow,
            "L_par": between(0.35, 0.55, length, 1),
            "A_wf": between(0.5, 0.7, bow * breadth, 0),
        }
        ships |= {f"waterlines.{waterline}.{key}": cells * known for key, cells in form.items()}
    return ships


def write_register(path: Path, count: int) -> Path:
    icerules.write_table(path, (synthetic_ships(first, SHIPS) for first in range(0, count, SHIPS)))
    return path


def with_csv_module(register: Path, results: Path, copy: Path) -> list[Callable[[], None]]:
    """Two plain ways to read the register and write the same output, which both get as ready text."""
    with results.open(encoding="utf-8", newline="") as stream:
        ready = list(csv.reader(stream))
    carried = len(synthetic_ships(0, 1)) - 1
    added = [row[1:-carried] for row in ready]

    def read() -> Iterator[list[str]]:
        with register.open(encoding="utf-8", newline="") as stream:
            yield from csv.reader(stream)

    def write(rows: Iterable[list[str]]) -> None:
        with copy.open("w", encoding="utf-8", newline="") as stream:
            csv.writer(stream, lineterminator="\n").writerows(rows)

    def row_by_row() -> None:
        write(row[:1] + more + row[1:] for row, more in zip(read(), added, strict=True))

    def one_after_the_other() -> None:
        deque(read(), maxlen=0)
        write(ready)

    return [row_by_row, one_after_the_other]


def peak_megabytes(*arguments: object) -> float:
    """Started from a small process, since a child's peak counts the memory that it was forked with."""
    program = shutil.which("icerules", path=Path(sys.executable).parent) or "icerules"
    peak = subprocess.check_output([sys.executable, "-c", _PEAK, program, *map(str, arguments)])
    return int(peak) * (1 if sys.platform == "darwin" else 1024) / 1e6


def measure(folder: Path) -> Iterator[Ratio]:
    register, results = write_register(folder / "register.csv", SHIPS), folder / "results.csv"
    fleet = command("fleet", register, "--only", "power", "-o", results)
    fleet()
    ours, *baselines = race(fleet, *with_csv_module(register, results, folder / "copy.csv"), rounds=5)
    yield Ratio("fleet, 100,000 ships, whole command / csv module, same files", ours, min(baselines), 4)

    large, peaks = write_register(folder / "large.csv", 10 * SHIPS), []
    usual, million = race(
        fleet,
        lambda: peaks.append(peak_megabytes("fleet", large, "--only", "power", "-o", results)),
        rounds=3,
    )
    with results.open("rb") as stream:
        if sum(1 for _ in stream) != 10 * SHIPS + 1:
            raise RuntimeError("the run of a million ships did not finish")
    yield Ratio("fleet, a million ships / 100,000 ships", million, usual, 12)
    yield Ratio("fleet, a million ships: peak memory / 500 MB", max(peaks), 500, 1, "MB")
