"""What the benchmarks share. A benchmark is a `bench_NAME.py` whose `measure(folder)` yields Ratios."""

from __future__ import annotations

import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent


class Ratio(NamedTuple):
    what: str
    ours: float
    baseline: float
    limit: float | None  # of ours over the baseline
    unit: str = "s"


def race(*calls: Callable[[], object], rounds: int = 7) -> list[float]:
    """The best time of each call. They take turns, so that a busy moment does not favour one."""
    best = [float("inf")] * len(calls)
    for _ in range(rounds):
        for index, call in enumerate(calls):
            start = time.perf_counter()
            call()
            best[index] = min(best[index], time.perf_counter() - start)
    return best


def command(*arguments: object) -> Callable[[], object]:
    """A call that runs the installed `icerules` in a new process."""
    program = shutil.which("icerules", path=Path(sys.executable).parent) or "icerules"

    def run() -> None:
        done = subprocess.run(
            [program, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
        )
        if done.returncode not in (0, 1, 3):
            raise RuntimeError(done.stderr.decode())

    return run
