"""The trial file, the corrections, the specification and the report."""

import numpy as np
import pytest
import yaml

import icerules
from paper_tools import browse

AGREED = {"target": {"ice_thickness": 0.605}, "correction": {"thickness_exponent": 1}}
SPECIFICATION = """
inputs:
  trial.level_ice_speed: {unit: m/s}
  trial.level_ice_thickness: {unit: m}
  runs.a.distance: {unit: km}
  crew: {}
checks:
  speed: {topic: trial, provided: trial.level_ice_speed, at_least: 2}
  ice: {topic: trial, provided: trial.level_ice_thickness, at_least: 0.6}
  far: {topic: trial, provided: runs.a.distance, at_most: 1}
"""


def steps(*levels, seconds=400):
    """A synthetic log with no noise: so many seconds at each speed and power."""
    rows = [level for level in levels for _ in range(seconds)]
    return "time,speed,power\n" + "".join(f"{t},{speed},{power}\n" for t, (speed, power) in enumerate(rows))


def test_the_smallest_trial(cli, root):
    result = cli("trial", root / "examples/trial/turn.yaml", "--json")
    assert result.exit_code == 0
    assert result.json["values"]["runs.turn1.diameter"] == pytest.approx(640, rel=0.02)
    assert result.json["units"]["runs.turn1.diameter"] == "m"
    assert result.json["units"].keys() == result.json["values"].keys()
    assert result.json["synthetic"] is True


@pytest.mark.parametrize("kind", ["Level ice", "level-ice", "LEVEL"])
def test_near_spellings_of_a_kind(trial, kind):
    assert trial(kind, steps((4, 5000))).json["runs"]["a"]["kind"] == "level_ice"


@pytest.mark.parametrize(("seconds", "warnings"), [(145, ["short_stretch"]), (148, [])])
def test_two_ship_lengths(trial, seconds, warnings):
    """300 m at 4 kn takes 145.8 s."""
    assert trial("level_ice", steps((4, 5000), seconds=seconds)).warnings == warnings


def test_a_ship_that_never_settles_has_no_speed_unless_a_stretch_is_named(trial):
    log = {"time": np.arange(300.0), "speed": np.linspace(1, 8, 300)}
    result = trial("level_ice", log)
    assert (result.values, result.warnings) == ({}, ["no_steady_stretch"])
    assert trial("level_ice", log, stretches=[[0, 299]]).values["speed"] == pytest.approx(4.5, abs=0.01)


def test_a_turn_is_no_steady_stretch(trial, synthetic):
    log = synthetic.record(synthetic.turning_circle(approach=0, leave=0))
    assert trial("level_ice", log).warnings == ["no_steady_stretch"]


def test_a_run_astern_must_say_so(trial, synthetic, sailed):
    log = synthetic.record(sailed["channel"])
    log["heading"] = (log["heading"] + 180) % 360
    assert trial("level_ice", log).warnings == ["other_direction"]
    values = trial("level_ice", log, direction="astern").values
    assert values["speed"] == pytest.approx(5.8, rel=0.02)
    assert "trial.level_ice_speed" not in values


def test_thickness_from_the_log_parts_the_stretches(trial):
    log = "time,speed,ice thickness (cm)\n" + "".join(f"{t},4,{50 if t < 400 else 70}\n" for t in range(800))
    values = trial("level_ice", log).values
    assert [values[f"stretches.{n}.thickness"] for n in (1, 2)] == pytest.approx([0.5, 0.7])


def test_noted_impacts_choose_the_rams(trial, synthetic, sailed):
    second = sailed["ridge"].answers["rams"][1]
    log = synthetic.record(sailed["ridge"], 2)
    values = trial("ridge", log, impacts=[second["impact_time"]]).values
    assert (values["ram_count"], values["impact_time"]) == (1, second["impact_time"])
    assert values["penetration"] == pytest.approx(second["penetration"], rel=0.02)
    assert "does not slow down after the impact at 930 s" in trial("ridge", log, impacts=[930]).stderr


def test_easing_the_engine_is_no_ram(trial):
    speed = np.interp(np.arange(200), [0, 80, 140], [0, 8, 0])
    log = {"time": np.arange(200.0), "speed": speed, "thrust": np.where(np.arange(200) < 80, 800.0, 0)}
    assert trial("ridge", log).warnings == ["no_ram"]


def test_what_is_missing_is_named_and_never_assumed(trial, synthetic, sailed):
    result = trial("ridge", synthetic.record(sailed["ridge"], 2), water_depth=40)
    assert "resistance" not in result.values
    assert "give added_mass" in result.notes["missing_input"]
    record = {item["item"]: item for item in result.json["runs"]["a"]["record"]}
    assert record["Water depth"]["recorded"] and record["Shaft thrust"]["recorded"]
    assert record["Ship type and design parameters"]["missing"] == ["ship_type"]
    assert "Snow depth" not in record


def test_the_speed_in_the_target_ice_is_read_off_the_corrected_powers(trial):
    """The factor 1.21 makes the powers 3993 and 7986 kW, and 6000 kW lies 0.5026 of the way."""
    values = trial("level_ice", steps((2, 3000), (5, 6000)), top=AGREED, ice_thickness=0.5).values
    assert values["trial.level_ice_speed"] == pytest.approx(2 + 3 * 0.50263, abs=1e-4)
    assert (values["trial.level_ice_thickness"], values["trial.level_ice_power"]) == (0.605, 6000)


def test_the_speed_is_never_carried_beyond_what_was_sailed(trial):
    thinner = trial("level_ice", steps((5, 6000)), top=AGREED, ice_thickness=0.5)
    assert (thinner.values["trial.level_ice_speed"], thinner.values["trial.level_ice_thickness"]) == (5, 0.5)
    assert "is not known" in thinner.notes["target_speed"]
    thicker = trial("level_ice", steps((2, 3000), (5, 6000)), top=AGREED, ice_thickness=0.7)
    assert (thicker.values["trial.level_ice_speed"], thicker.values["trial.level_ice_thickness"]) == (
        5,
        0.605,
    )
    assert "at least" in thicker.notes["target_speed"]


@pytest.mark.parametrize("log", [steps((5, 6000)), steps((5, ""))], ids=["power", "no power"])
def test_exponents_that_apply_to_the_speed(trial, log):
    top = AGREED | {"correction": {"thickness_exponent": 1, "applies_to": "speed"}}
    values = trial("level_ice", log, top=top, ice_thickness=0.5).values
    assert values["trial.level_ice_speed"] == pytest.approx(5 / 1.21)


def test_outside_the_agreed_limits_a_correction_decides_nothing(trial):
    top = AGREED | {"limits": {"ice_thickness": ["55 cm", "65 cm"]}}
    result = trial("level_ice", steps((2, 3000), (5, 6000)), top=top, ice_thickness=0.5)
    assert "thickness_outside_limits" in result.warnings
    assert "runs.a.corrected_power" in result.json["indicative"]
    assert result.values["trial.level_ice_thickness"] == 0.5


def test_beside_a_model_test(trial):
    points = [(0.4, 4000, 4), (0.4, 6000, 6), (0.6, 4000, 2), (0.6, 6000, 3)]
    top = {"model_test": [dict(zip(("thickness", "power", "speed"), p, strict=True)) for p in points]}
    values = trial("level_ice", steps((2, 3000), (4, 5000)), top=top, ice_thickness=0.5).values
    assert values["stretches.2.model_test_speed"] == pytest.approx((5 + 2.5) / 2)
    assert "stretches.1.model_test_speed" not in values


def test_beside_the_prediction_at_the_measured_power(trial, root):
    ship = yaml.safe_load((root / "examples/trial/ship.yaml").read_text("utf-8"))
    values = trial("level_ice", steps((4, 6000)), ship=ship, ice_thickness=0.5).values
    at_that_power = icerules.load("riska_1997").evaluate(
        ship | {"h_i": 0.5, "engine_output": 6000}, ["v_level"]
    )
    assert values["predicted_speed"] == at_that_power["v_level"][0] > 0
    assert "D_p" in trial("level_ice", steps((4, 6000)), ice_thickness=0.5).notes["no_prediction"]


@pytest.mark.parametrize(
    ("knots", "thickness", "code"), [(3.9, 0.6, 0), (3.88, 0.6, 1), (3.9, 0.59, 1), (3.9, None, 3)]
)
def test_a_specification_gets_the_results_in_its_own_units(
    trial, make_rules, tmp_path, knots, thickness, code
):
    make_rules(SPECIFICATION)
    log, ship = steps((knots, 5000)), {"L": 150, "crew": 20}
    result = trial("level_ice", log, "--rules", tmp_path / "draft", ship=ship, ice_thickness=thickness)
    assert result.exit_code == code
    assert result.json["verdict"] == result.json["specification"]["verdict"]
    named = trial("level_ice", log, ship=ship, top={"specification": "draft"}, ice_thickness=thickness)
    assert named.exit_code == code


def test_a_pass_leans_on_the_warnings_of_its_runs(trial, make_rules):
    make_rules(SPECIFICATION)
    keys = {"top": {"specification": "draft"}, "ice_thickness": 0.6}
    result = trial("level_ice", steps((4, 5000), seconds=100), "--strict", **keys)
    assert (result.json["verdict"], result.exit_code) == ("pass", 3)
    assert [note["code"] for note in result.json["conditions"]] == ["short_stretch"]


def test_a_speed_in_the_wrong_unit_cannot_pass(trial, make_rules, synthetic):
    make_rules(SPECIFICATION)
    log = synthetic.record(synthetic.straight([(7000, 3, 250)]))
    log["speed"] *= 1.852
    assert trial("level_ice", log, top={"specification": "draft"}, ice_thickness=0.6).exit_code == 3


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("ship: {L: 150}", "trial.yaml: a trial needs 'runs'"),
        ("runs: {a: {kind: level, log: a.csv}}", "'ship' is missing"),
        ("ship: lost.yaml\nruns: {a: {kind: level, log: a.csv}}", "trial.yaml:1: there is no ship file"),
        ("ship:\n  L: long\nruns: {a: {kind: level, log: a.csv}}", "trial.yaml:2: L"),
        ("ship: {}\nruns:\n  a: {kind: level}", "trial.yaml:3: the run 'a' needs a 'kind' and a 'log'"),
        ("ship: {}\nruns:\n  a: {kind: level, log: b.csv}", "trial.yaml:3: there is no log"),
        ("ship: {}\nruns:\n  a: {kind: turning_cirle, log: a.csv}", "Did you mean 'turning_circle'?"),
        (
            "ship: {}\nruns:\n  a: {kind: level, log: a.csv}\n  a: {kind: ridge, log: a.csv}",
            "duplicate key 'a'",
        ),
        (
            "ship: {}\nice_thicknes: 1\nruns: {a: {kind: level, log: a.csv}}",
            ":2: unknown key 'ice_thicknes'. Did",
        ),
        (
            "ship: {}\nruns:\n  a:\n    kind: level\n    log: a.csv\n    ice_thickness: 55",
            ":6: ice_thickness",
        ),
        ("ship: {}\nruns: {a: {kind: level, log: a.csv, diameter: 300}}", "unknown key 'diameter'"),
        ("ship: {}\nlimits: {ice_thickness: 0.5}\nruns: {a: {kind: level, log: a.csv}}", ":2: limits are"),
        ("ship: {}\nruns: {a: {kind: level, log: a.csv, stretches: [[900, 990]]}}", "no readings from 900 s"),
        ("ship: {}\nruns: {a: {kind: level, log: a.csv, start: '10:15:00'}}", "the log counts seconds"),
        ("ship: {}\nmodel_test: yes\nruns: {a: {kind: level, log: a.csv}}", ":2: a model test is a list"),
    ],
)
def test_a_wrong_trial_file_is_refused(cli, write, text, message):
    write("a.csv", steps((4, 5000)))
    result = cli("trial", write("trial.yaml", text))
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_the_report_has_every_run_and_is_the_same_each_time(cli, root, tmp_path):
    for name in ("a.html", "b.html"):
        assert cli("trial", root / "examples/trial/trial.yaml", "-o", tmp_path / name).exit_code == 0
    page = (tmp_path / "a.html").read_text("utf-8")
    assert page == (tmp_path / "b.html").read_text("utf-8")
    assert page.count("<figure") == 8
    for text in ("SYNTHETIC", "star1: Star manoeuvre", "Ridge resistance", "Read from synthetic_ridge.csv"):
        assert text in page


def test_a_report_shows_the_verdict_and_keeps_names_as_text(trial, make_rules, tmp_path):
    make_rules(SPECIFICATION)
    keys = {"ship": {"name": "Åland <b> #1 $x$"}, "top": {"specification": "draft"}, "ice_thickness": 0.5}
    for name in ("a.html", "a.pdf"):
        assert trial("level_ice", steps((4, 5000)), "-o", tmp_path / name, **keys).exit_code == 1
    page = (tmp_path / "a.html").read_text("utf-8")
    assert "FAIL" in page and "Åland &lt;b&gt; #1 $x$" in page
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")


def test_the_design_channels_are_those_of_the_class_rules():
    for rules, classes in {
        "fsicr_2021": ["IA Super", "IA", "IB", "IC"],
        "vanern_2003": ["IBV", "ICV"],
    }.items():
        ours = icerules.load("ittc_2024").evaluate({"ice_class": classes}, ["design_channel"])
        theirs = icerules.load(rules).evaluate({"ice_class": classes}, ["H_M"])
        assert ours["design_channel"].tolist() == theirs["H_M"].tolist()


def test_a_specification_may_check_each_run(cli, root, make_rules, tmp_path):
    make_rules("""
        groups: {runs: {}}
        inputs: {runs.speed: {unit: kn}}
        checks: {runs.fast: {topic: trial, provided: speed, at_least: 4.5}}
    """)
    result = cli("trial", root / "examples/trial/trial.yaml", "--rules", tmp_path / "draft", "--json")
    checks = {check["id"]: check["status"] for check in result.json["specification"]["checks"]}
    assert [name for name in checks if name.endswith(".fast")] == ["runs.level1.fast", "runs.channel1.fast"]
    assert result.exit_code == 0


def test_a_lake_ship_has_its_own_design_point_and_a_prediction(trial, root):
    ship = yaml.safe_load((root / "examples/trial/ship.yaml").read_text("utf-8"))
    ship |= {"ice_class": "IBV", "contracted": "2005-01-01"}
    values = trial(
        "channel", steps((5.2, 6000)), ship=ship, channel_thickness=0.65, consolidated_layer=0
    ).values
    assert values["design_point"] == "reached"
    assert values["predicted_speed"] > 0


def test_a_click_on_a_figure_leads_back_to_the_log(trial, tmp_path):
    log = "time,speed,thrust\n" + "".join(f"{t},4,700\n" for t in range(300))
    trial("level_ice", log, "-o", tmp_path / "a.html", thrust_deduction=0.1)
    resistance, thrust = browse(
        tmp_path / "a.html",
        """return [
            "table [data-open='a stretches.1.resistance']", "#shown [data-open='a stretches.1.thrust']"]
          .map(link => {
            page.querySelector(link).dispatchEvent(new MouseEvent("click", {bubbles: true}));
            return page.querySelector("#shown").textContent;
          });""",
    )
    assert "Total resistance" in resistance and "630" in resistance
    assert "Read from a.csv" in thrust


def test_conditions_written_as_a_list_are_not_dropped(trial):
    result = trial("level_ice", "time,speed\n", top={"conditions": [{"ice_thickness": 0.5}]})
    assert result.exit_code == 2
    assert "'conditions' holds keys and values" in result.stderr
