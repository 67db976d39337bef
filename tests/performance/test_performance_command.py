import re

import pytest

import icerules

ASSUMED = ["--set", "v_ow=15", "--set", "propellers=1", "--set", "propeller_type=CP"]


@pytest.fixture
def run(cli, root):
    return lambda *arguments: cli("performance", root / "examples/icebreaker.yaml", *arguments)


def at(curve, thickness):
    return curve["speed"][curve["thickness"].index(thickness)]


def words(result):
    return " ".join(result.output.split())


def test_the_h_v_curve_runs_from_open_water_to_the_thickest_ice(cli, root):
    result = cli(
        "performance", root / "examples/riska-1997/sotka.yaml", *ASSUMED, "--set", "v_ow=17", "--json"
    )
    (ship,) = result.json["ships"]
    curve = ship["level_ice"]
    # Found separately by bisection, as in the rule set's examples.
    assert (at(curve, 0), at(curve, 0.54)) == pytest.approx((17, 9.04240), abs=1e-5)
    assert (curve["thickness"][-1], curve["speed"][-1]) == (pytest.approx(1.42501, abs=1e-5), 0)
    # Her channel curve lacks inputs, but nobody asked for it.
    assert result.exit_code == 0
    assert ship["gaps"]["channel"]["missing"] == ["waterlines.UIWL.phi2", "waterlines.UIWL.A_wf"]


def test_thrust_and_resistance_cross_at_the_speed_in_that_ice(run):
    (ship,) = run("--set", "h_i=150 cm", "--json").json["ships"]
    part = ship["resistance"]
    forces = zip(part["speed"], part["net_thrust"], part["level_ice"][0]["resistance"], strict=True)
    assert max(v for v, thrust, resistance in forces if thrust > resistance) == 3.2
    assert 3.2 < ship["values"]["v_level"] < 3.4


def test_channel_curves_with_and_without_the_frozen_layer(cli, root):
    settings = ["--set", "v_ow=15", "--set", "h_consolidated=0.1"]
    (ship,) = cli("performance", root / "examples/power-ship.yaml", *settings, "--json").json["ships"]
    loose, frozen = ship["channel"]["curves"]
    assert (at(loose, 1), at(frozen, 1)) == pytest.approx((7.83522, 4.92241), abs=1e-5)
    assert loose["speed"][-1] == 0 < loose["speed"][-2]
    assert set(ship["defaults"]) == {"mu_B", "K_P", "K_0"}


def test_a_flat_bow_never_gains_speed_in_a_thicker_channel(run):
    (ship,) = run("--set", "phi2=11", "--json").json["ships"]
    speeds = ship["channel"]["curves"][0]["speed"]
    assert speeds == sorted(speeds, reverse=True)
    assert "channel_cut_short" in [note["code"] for note in ship["notes"]]


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        (["v_ow="], "Needs v_ow."),
        (["h_channel=1"], "Needs h_consolidated."),
        (["h_channel=1", "h_consolidated=0", "K_P=6"], "mu_B no longer cancels out"),
        (["H_r=8", "added_mass="], "ramming. Needs added_mass."),
        (["ram_speed=8"], "Needs H_r."),
        (["H_r=8", "phi2=90"], "needs a raked bow"),
        (["H_r=0"], "there is no ridge"),
    ],
)
def test_what_is_asked_for_and_unknown_is_named_and_never_guessed(run, settings, said):
    result = run(*(word for setting in settings for word in ("--set", setting)))
    assert (result.exit_code, said in words(result)) == (3, True)
    assert "Bollard pull" in result.stdout


def test_the_ten_real_ships_share_a_plot(cli, root, tmp_path):
    result = cli("performance", root / "examples/riska-1997", *ASSUMED, "--json", "-o", tmp_path / "h-v.svg")
    names = [ship["ship"] for ship in result.json["ships"]]
    assert (result.exit_code, len(names)) == (0, 10)
    assert all(name in (tmp_path / "h-v.svg").read_text("utf-8") for name in names)


def test_ships_of_one_name_are_told_apart_and_any_class_will_do(run, write, root):
    text = (root / "examples/icebreaker.yaml").read_text("utf-8").replace("IA Super", "IBV")
    result = run(write("lake.yaml", text), "--plot", "level_ice")
    assert result.exit_code == 0
    assert "lake.yaml)" in result.stdout


def test_reports_hold_the_figures_and_keep_a_name_as_text(run, tmp_path):
    files = [tmp_path / name for name in ("r.html", "r.pdf", "r.png")]
    settings = ["--set", "name=_<b>$x^$ #\x1b[2J", "--set", "H_r=12", "--set", "ram_speed=9"]
    result = run(*settings, *(word for file in files for word in ("-o", file)))
    page = files[0].read_text("utf-8")
    assert "\x1b" not in result.stdout
    assert "_&lt;b&gt;$x^$" in page
    assert all(text in page for text in ("No class requirement was checked", "least speed", "1880 kN"))
    assert (files[1].read_bytes()[:4], files[2].read_bytes()[1:4]) == (b"%PDF", b"PNG")


def test_no_picture_is_written_of_nothing(cli, write, tmp_path):
    result = cli("performance", write("bare.yaml", "L: 100"), "-o", tmp_path / "p.png")
    assert (result.exit_code, (tmp_path / "p.png").exists()) == (3, False)
    assert "nothing to plot" in result.stderr


def test_a_profile_may_be_in_other_units_and_start_anywhere(run, write):
    plain = write("a.csv", "distance,thickness\n0,0\n20,8.5\n45,0\n")
    other = write("b.csv", "Ridge 4\n\nX;H [cm]\n90;0\n100;0\n120;850,0\n145;0\n200;0\n")
    first, second = (run("--ridge", file, "--json").json["ships"][0] for file in (plain, other))
    assert first["rams"] == second["rams"]
    assert second["ridge"]["width"] == 45


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ("0,1", "two rows at least"),
        ("0,0\n5,\n9,0", r"line 3.*has no thickness"),
        ("0,0\n,2\n9,0", r"line 3.*has no distance"),
        ("0,0\n5,-3\n9,0", r"line 3.*cannot be negative"),
        ("0,0\n5,850\n9,0", r"line 3.*not in metres"),
        ("0,0\n5,3\n4,0", r"line 4.*less than in the row before"),
        ("0,0\n5,3\n40000,0", r"line 4.*not in metres"),
        ("0,0\n5,0", "holds no ice"),
        ("3,2\n3,4", "has no width"),
    ],
)
def test_a_bad_profile_is_refused_at_its_line(run, write, rows, said):
    result = run("--ridge", write("ridge.csv", f"distance,thickness\n{rows}\n"))
    assert (result.exit_code, result.stdout) == (2, "")
    assert re.search(f"ridge.csv.*{said}", words(result))


def test_bad_options_are_refused(run, root, tmp_path):
    assert "End the name in .png" in words(run("-o", tmp_path / "plot.jpg"))
    for rules in ("fsicr_2021", root / "examples/owner_spec"):
        assert "lacks the performance formulas" in words(run("--rules", rules))


def test_the_curves_follow_a_rule_set_that_changes_a_constant(run, write):
    text = "format: 1\nid: own\nversion: 1\ntitle: Own\nextends: riska_1997\n"
    folder = write("own/ruleset.yaml", text + "constants: {C1_ridge: {value: 15}}").parent
    usual, own = (
        run("--set", "H_r=9", "--set", "L_par=0", "--json", *rules).json["ships"][0]["ridge"]["energy"]
        for rules in ([], ["--rules", folder])
    )
    assert own == pytest.approx(2 * usual)


def test_the_power_check_neither_asks_for_performance_nor_vouches_for_it(sample):
    result = icerules.load("riska_1997").check(sample)
    assert result.verdict == "pass"
    assert {check.topic for check in result.checks} == {"power"}
    assert list(result.defaults) == ["simplified_hull_form"]
    assert "performance_not_checked" in [note.code for note in result.notes]


def test_the_full_channel_formula_comes_near_its_short_form_at_the_design_point(sample):
    # They differ by eq. 25, which stands in for eq. 24.
    point = {"ice_class": "IA Super", "h_channel": 1, "h_consolidated": 0.1, "v": 5}
    values = icerules.load("riska_1997").check(sample.with_values(point)).values
    assert values["R_channel"] == pytest.approx(values["waterlines.UIWL.R_CH"] / 1000, rel=0.04)
    assert 1000 * values["C1_layer"] == pytest.approx(values["waterlines.UIWL.C1"])


def test_the_example_specification_is_tested_in_full_and_lints_clean(cli, root):
    tested, linted = (cli("rules", job, root / "examples/owner_spec") for job in ("test", "lint"))
    assert (tested.exit_code, "No example reaches" in tested.stdout) == (0, False)
    assert "no problems" in linted.stdout
