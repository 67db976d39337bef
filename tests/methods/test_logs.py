"""A force from a log. The logs are synthetic."""

import json
import re

import pytest

import icerules

# A ramp, a steady pull whose mean over time from 10 s to 40 s is 800 kN, and a jerk.
READINGS = [(0, 100), (10, 790), (20, 810), (30, 790), (40, 810), (50, 1500)]
SECONDS = "time,force\n" + "".join(f"{t},{f}\n" for t, f in READINGS)


@pytest.fixture
def logged(write, root):
    def run(log, force, more="method: bollard_pull, accuracy: 1", **changes):
        write("tests/pull.csv", log)
        text = (root / "examples/power-ship.yaml").read_text() + f"power_proof: {{{more}, force: {force}}}\n"
        ship = icerules.read_ship(write("tests/ship.yaml", text))
        return icerules.check(ship.with_values({"engine_output": 4500} | changes, "--set"), "power")

    return run


@pytest.mark.parametrize(
    ("log", "window"),
    [
        (SECONDS, "from: 10, to: 40"),
        (SECONDS.replace("time,force", "TIME (S),FORCE (KN)"), "window: [10, 40]"),
        (SECONDS.replace("force", "Load cell 2"), "start: 10 s, end: 40 s, column: Load cell 2"),
        (
            "Time [s];Pull [t]\n" + "".join(f"{t};{f / 9.80665}\n" for t, f in READINGS).replace(".", ","),
            "from: 10, to: 40",
        ),
        (
            "time,force (N)\n" + "".join(f"12:00:{t:02},{f}000\n" for t, f in READINGS),
            "from: '12:00:10', to: '12:00:40'",
        ),
        (
            "timestamp,load\n" + "".join(f"2026-01-15T12:00:{t:02}Z,{f}\n" for t, f in READINGS),
            "from: 2026-01-15 12:00:10, to: 2026-01-15 12:00:40",
        ),
        (
            "time,force\n23:59:40,1\n23:59:50,800\n00:00:10,800\n00:00:20,1\n",
            "from: '23:59:50', to: '00:00:10'",
        ),
    ],
)
def test_the_force_is_the_mean_in_the_window(logged, log, window):
    result = logged(log, f"{{log: pull.csv, {window}}}")
    assert (result.inputs["power_proof.force"], result.verdict) == (pytest.approx(800), "pass")


def test_a_burst_of_readings_counts_for_no_more_than_it_lasted(logged):
    log = "time,force\n0,700\n99,700\n" + "".join(f"{99 + i / 50},1000\n" for i in range(1, 51))
    assert logged(log, "pull.csv").inputs["power_proof.force"] == pytest.approx(702.97)


def test_the_result_reruns_without_its_log(logged, tmp_path):
    result = logged(SECONDS, "{log: pull.csv, from: 10, to: 40}")
    (tmp_path / "tests/pull.csv").unlink()
    again = icerules.check(json.loads(json.dumps(result.inputs)) | {"name": result.ship}, "power")
    assert again.to_dict() == result.to_dict()
    assert any("4 readings of pull.csv, from 10 to 40" in note.text for note in again.notes)


def test_a_later_value_replaces_the_log_or_moves_its_window(logged):
    force = "{log: pull.csv, from: 10, to: 40}"
    assert logged("", force, **{"power_proof.force": "700"}).verdict == "fail"
    assert logged(SECONDS, force, **{"power_proof.force.from": "0"}).inputs["power_proof.force"] == 711.25


@pytest.mark.parametrize(
    ("speed", "stated", "verdict"), [(5.1, "", "pass"), (4.9, "", "fail"), (4.9, ", speed: 5.2", "fail")]
)
def test_a_logged_speed_must_reach_5_knots(logged, speed, stated, verdict):
    log = f"time,force,speed\n0,700,{speed}\n60,700,{speed}\n"
    assert logged(log, "pull.csv", f"method: tow_test, gauge: winch{stated}").verdict == verdict


@pytest.mark.parametrize(
    ("log", "force", "message"),
    [
        (SECONDS, "{log: other.csv}", "other.csv: cannot be read"),
        (SECONDS, "{from: 10, to: 40}", "one file"),
        (SECONDS, "{log: pull.csv, from: 10, to: 90}", "runs from 0 to 50"),
        (SECONDS, "{log: pull.csv, from: 40, to: 10}", "must run forwards"),
        (SECONDS, "{log: pull.csv, from: 45, to: 50}", "too few readings"),
        (SECONDS, "{log: pull.csv, form: 10}", "no key 'form'"),
        (SECONDS, "{log: pull.csv, window: 10}", "give the window once"),
        (SECONDS, "{log: pull.csv, from: '12:00'}", "Give seconds"),
        (SECONDS, "{log: pull.csv, column: cell}", "no column"),
        (SECONDS.replace("20,810", "20,"), "pull.csv", "line 4, column 'force': the force is missing"),
        (SECONDS.replace("20,810", "20,high"), "pull.csv", "line 4, column 'force': 'high' is not a number"),
        (SECONDS.replace("20,810", "5,810"), "pull.csv", "line 4, column 'time': the time runs backwards"),
        ("time,force\n", "pull.csv", "no readings"),
        ("time,force\n0,900000\n1,900000\n", "pull.csv", "must be at most 20000 kN"),
    ],
)
def test_a_bad_log_is_refused_at_its_place(logged, log, force, message):
    with pytest.raises(icerules.InputError, match=r"ship.yaml:\d+: power_proof.force.*" + re.escape(message)):
        logged(log, force)
