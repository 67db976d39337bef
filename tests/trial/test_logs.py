"""Logs as instruments and spreadsheets really write them."""

import datetime as dt
import re

import numpy as np
import pytest

START = dt.datetime(2026, 3, 14, 23, 55)  # so that the turn runs over midnight


@pytest.fixture(scope="module")
def clean(synthetic, sailed):
    return synthetic.record(sailed["turning_circle"], faults=False)


@pytest.fixture
def log(clean):
    return {name: values.copy() for name, values in clean.items()}


def text_of(log, separator=",", **writers):
    rows = zip(
        *([writers.get(name, repr)(x) for x in values.tolist()] for name, values in log.items()), strict=True
    )
    return "\n".join(map(separator.join, [log, *rows]))


def assert_same_turn(result, warnings=()):
    assert result.exit_code == 0, result.output
    assert result.values["diameter"] == pytest.approx(640, rel=0.005)
    assert result.values["time_to_180"] == pytest.approx(395, rel=0.02)
    assert result.warnings == list(warnings)


def left_out(result):
    return {flaw["code"]: flaw["count"] for flaw in result.json["runs"]["a"]["left_out"]}


def stamp(form):
    return lambda seconds: (START + dt.timedelta(seconds=seconds)).strftime(form)


@pytest.mark.parametrize(
    "written",
    [
        *map(stamp, ["%Y-%m-%dT%H:%M:%SZ", "%Y-%m-%d %H:%M:%S.%f+02:00", "%d.%m.%Y %H.%M.%S", "%H:%M:%S"]),
        *map(stamp, ["%m/%d/%Y %I:%M:%S %p", "%d/%m/%y %H:%M:%S", "%M:%S.0", "%H%M%S.00"]),
        lambda seconds: f"{1773532500 + seconds:.0f}",
        lambda seconds: f"{(1773532500 + seconds) * 1000:.0f}",
        lambda seconds: f"{46095.4 + seconds / 86400:.9f}",
    ],
)
def test_any_way_of_writing_the_time(trial, log, written):
    assert_same_turn(trial("turn", text_of(log, time=written)))


def test_a_time_of_day_picks_a_part_of_the_log(trial, log):
    result = trial("turn", text_of(log, time=stamp("%H:%M:%S")), start="23:55:10", end="00:01:00")
    assert result.json["runs"]["a"]["rows_used"] == 351


def test_degrees_and_minutes_and_other_units(trial, log):
    log["speed (m/s)"] = log.pop("speed") * 1852 / 3600
    writers = {
        "lat": lambda x: f"{int(x)}°{x % 1 * 60:.4f}'N",
        "lon": lambda x: f"E {int(x)} {int(x % 1 * 60)} {x * 60 % 1 * 60:.2f}",
    }
    result = trial("turn", text_of(log, ";", **writers))
    assert_same_turn(result)
    assert result.values["turning_speed"] == pytest.approx(5, rel=0.02)


@pytest.mark.parametrize("written", [np.unwrap, lambda x, period: (x + 180) % period - 180])
def test_headings_beyond_360_or_below_zero(trial, log, written):
    assert_same_turn(trial("turn", log | {"heading": written(log["heading"], period=360)}))


def test_each_fault_is_counted(trial, log):
    log["lat"][100] += 0.01
    log["lon"][300:320] += 0.002
    log["lat"][400] = log["lon"][400] = 0
    log["heading"][500] += 179
    log["speed"][[50, 51]] = [-999, np.nan]
    log["time"][600] = np.nan
    rows = [*range(200), 199, 199, *range(230, 450), 451, 450, *range(452, len(log["time"]))]
    result = trial("turn", {name: values[rows] for name, values in log.items()})
    assert_same_turn(result)
    counts = {"position_jumps": 21, "no_position": 1, "spike": 1, "blank": 2, "no_time": 1, "gaps": 1}
    assert counts.items() | {("repeated_time", 2), ("out_of_order", 1)} <= left_out(result).items()
    assert "31 s from 199 s" in result.notes["gaps"]


def test_a_position_that_jumps_for_good(trial, log):
    log["lat"][350:] += 0.001
    result = trial("turn", log)
    assert_same_turn(result)
    assert left_out(result)["position_shifts"] == 1


def test_a_long_loss_of_position_does_not_bend_the_circle(trial, log):
    log["lat"][250:450] = np.nan
    assert_same_turn(trial("turn", log), warnings=["gap_in_run"])


def test_more_than_half_a_turn_lost_in_a_gap(trial, synthetic):
    log = synthetic.record(synthetic.turning_circle(angle=500), faults=False)
    result = trial("turn", {name: np.delete(values, slice(300, 800)) for name, values in log.items()})
    assert result.values["heading_change"] == pytest.approx(500, rel=0.02)
    assert "gap_in_run" in result.warnings


def test_newest_first_and_a_stray_time(trial, log):
    log["time"] += 5000
    log["time"][7] = 0
    result = trial("turn", {name: values[::-1] for name, values in log.items()})
    assert_same_turn(result)
    assert left_out(result)["stray_time"] == 1


def test_a_fast_logger_with_a_slow_receiver(trial, synthetic, sailed):
    log = synthetic.record(sailed["turning_circle"], 10, faults=False)
    for name in ("lat", "lon"):
        log[name] = np.repeat(log[name][::10], 10)[: len(log[name])]
    result = trial("turn", log)
    assert_same_turn(result)
    assert "position_jumps" not in left_out(result)


def test_drifting_ice_is_taken_out(trial, log):
    log["lat"] += 0.5 * 1852 / 3600 * log["time"] / 111500
    log["speed"] += 0.5 * np.cos(np.radians(log["heading"]))
    assert "not_a_circle" in trial("turn", log).warnings
    assert_same_turn(trial("turn", log, ice_drift_speed=0.5, ice_drift_direction=0))


def test_wrong_units_and_swapped_columns_are_noticed(trial, log):
    assert "speed_disagrees" in trial("turn", log | {"speed": log["speed"] * 1.852}).warnings
    assert "heading_disagrees" in trial("turn", log | {"lat": log["lon"], "lon": log["lat"]}).warnings


def test_two_shafts_add_up(trial):
    header = "time,speed,Torque port,Torque stbd,RPM port,RPM stbd,thrust_1 [MN],thrust_2 [MN]\n"
    log = header + "".join(f"{t},4,300,-200,120,-60,0.4,0.25\n" for t in range(300))
    values = trial("level_ice", log, thrust_deduction=0.2).values
    assert values["power"] == pytest.approx(2 * np.pi * (2 * 300 + 200))
    assert values["resistance"] == pytest.approx(520)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda log: text_of(log | {"time": log["time"] % 400}), "the time starts again"),
        (lambda log: text_of(log, time=stamp("%d.%m.%Y %H:%M")), "shows no seconds"),
        (lambda log: text_of(log | {"lat": log["lat"] * 100}), "line 2, column 'lat': 6519.9"),
        (lambda log: text_of(log).replace("\n5.0,", "\nfive,"), "line 7, column 'time'"),
        (
            lambda log: text_of(log).replace("heading", "course"),
            "needs the columns 'lat', 'lon' and 'heading'",
        ),
        (lambda log: text_of(log).replace("time", "clock"), "has no column 'time'"),
        (lambda log: text_of({name: values[:4] for name, values in log.items()}), "at least 10 are needed"),
        (lambda log: "time,lat,lon,heading,speed\n", "at least 10 are needed"),
        (lambda log: "", "is empty"),
    ],
)
def test_a_log_that_cannot_be_read_is_refused(trial, log, spoil, message):
    result = trial("turn", spoil(log))
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_positions_alone_give_the_speed_and_bridge_a_gap(trial, log):
    del log["speed"]
    result = trial("turn", {name: np.delete(values, slice(218, 240)) for name, values in log.items()})
    assert_same_turn(result)
    assert result.values["turning_speed"] == pytest.approx(5, rel=0.02)
    assert "position_shifts" not in left_out(result)


@pytest.mark.parametrize("lost", ["frozen", "blank"])
def test_a_manoeuvre_without_positions_gets_a_warning(trial, synthetic, sailed, lost):
    log = synthetic.record(sailed["star"], faults=False)
    rows = slice(len(log["time"]) // 4, 3 * len(log["time"]) // 4)
    for name in ("lat", "lon"):
        log[name][rows] = log[name][rows.start] if lost == "frozen" else np.nan
    result = trial("star", log)
    assert "gap_in_run" in result.warnings
    assert ("position_frozen" if lost == "frozen" else "no_position") in left_out(result)


def test_milliseconds_are_not_taken_for_seconds_in_silence(trial, log):
    log["time"] = log["time"] * 1000
    assert "sparse_log" in trial("turning_circle", log).warnings
    assert_same_turn(trial("turning_circle", text_of(log).replace("time", "time (ms)", 1)))


def test_a_warning_rounds_what_was_measured(trial, log):
    result = trial("turning_circle", {name: values[:350] for name, values in log.items()}, as_json=False)
    assert re.search(r"turned only \d+(\.\d)? deg", result.stdout)
