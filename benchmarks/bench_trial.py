"""A long trial log against a tenth of it. The log is synthetic."""

import runpy

from harness import ROOT, Ratio, command, race

HOURS, HERTZ = 8, 10
LEVELS = [(3600, 2.0, 600), (5400, 3.6, 480), (7100, 5.0, 360)]  # 24 minutes, which fit a tenth twice


def measure(folder):
    import numpy as np

    from icerules_plugins.trial.outcome import run_trial

    make = runpy.run_path(str(ROOT / "examples/trial/make_logs.py"))
    log = make["record"](make["straight"](LEVELS * 20), HERTZ)
    trials = []
    for name, seconds in {"whole": HOURS * 3600, "tenth": HOURS * 360}.items():
        rows = np.flatnonzero(log["time"] < seconds)
        make["write"]({column: values[rows] for column, values in log.items()}, folder / f"{name}.csv")
        trials.append(folder / f"{name}.yaml")
        run = f"{{kind: level_ice, log: {name}.csv, ice_thickness: 0.55, thrust_deduction: 0.1}}"
        trials[-1].write_text(f"ship: '{ROOT / 'examples/trial/ship.yaml'}'\nruns: {{a: {run}}}\n")
    what = f"trial: {HOURS} hours at {HERTZ} Hz against a tenth of it"
    yield Ratio(what, *race(*(command("trial", path, "--json") for path in trials), rounds=3), 12)
    calls = (lambda path=path: run_trial(path) for path in trials)
    yield Ratio(f"{what}, without start-up", *race(*calls, rounds=5), 12)
