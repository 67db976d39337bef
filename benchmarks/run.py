"""Runs the benchmarks: `python benchmarks/run.py [NAME]...`. Exits with 1 if a ratio is over its limit."""

from __future__ import annotations

import compileall
import importlib
import sys
import tempfile
from pathlib import Path


def main(names: list[str]) -> int:
    known = sorted(path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py"))
    if unknown := set(names) - set(known):
        sys.exit(f"No benchmark {', '.join(unknown)}. There are: {', '.join(known)}.")
    # An editable install has no bytecode yet, where one from a wheel has.
    for package in ("icerules", "icerules_plugins"):
        compileall.compile_dir(importlib.import_module(package).__path__[0], quiet=1)
    print(f"{'':78}{'ours':>12}{'baseline':>12}{'ratio':>8}{'limit':>7}")
    missed = False
    for name in names or known:
        with tempfile.TemporaryDirectory() as folder:
            for what, ours, baseline, limit, unit in importlib.import_module(f"bench_{name}").measure(
                Path(folder)
            ):
                over = limit is not None and ours / baseline > limit
                missed |= over
                amounts = "".join(f"{amount:.3g} {unit}".rjust(12) for amount in (ours, baseline))
                print(
                    f"{what:78}{amounts}{ours / baseline:8.2f}{limit or '':>7}{'  OVER' * over}", flush=True
                )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
