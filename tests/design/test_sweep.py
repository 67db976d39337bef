import csv

import openpyxl
import pytest

import icerules


def test_every_point_is_what_check_gives(cli, power, sample):
    found = cli("sweep", *power, "--vary=beam=20:32:4", "--vary=T=5:10:3", "--json").json
    assert found["counts"] == {"pass": 6, "fail": 2, "incomplete": 0, "impossible": 4}
    for point in found["points"]:
        ship = sample.with_values({"B": point["B"], "T": point["waterlines.UIWL.T"]})
        if point["verdict"] == "impossible":
            assert (point["P_min"], point["impossible"]) == (None, ["waterlines.LIWL.T"])
            with pytest.raises(icerules.InputError, match="deeper"):
                icerules.check(ship, "power")
            continue
        result = icerules.check(ship, "power")
        tightest = min((check for check in result.checks if check.margin), key=lambda check: check.margin)
        assert (point["verdict"], point["P_min"]) == (result.verdict, result.values["P_min"])
        assert (point["tightest_check"], point["margin"]) == (tightest.id, 100 * tightest.margin)


def test_a_rule_set_with_no_ice_shows_what_its_check_requires(cli, fender):
    points = cli("sweep", *fender, "--vary", "speed=-0.1,0.1,0.3", "--json").json["points"]
    assert [point["verdict"] for point in points] == ["impossible", "pass", "fail"]
    assert [point["energy"] for point in points] == [None, pytest.approx(75), pytest.approx(675)]


@pytest.mark.parametrize(
    ("vary", "values"),
    [
        ("T=7:10", [7, 7.3, 7.6, 7.9, 8.2, 8.5, 8.8, 9.1, 9.4, 9.7, 10]),
        ("D_p = 5000 : 4000 mm : 3", [5, 4.5, 4]),
        ("D_p=4,5:5,5:3", [4.5, 5, 5.5]),
        ("power=6 MW, 7200 kW", [6000, 7200]),
        ("B=25", [25]),
        ("propellers=1:3", [1, 2, 3]),
        ("ice_class=1A Super,ic", ["IA Super", "IC"]),
        ("bulb", [False, True]),
        ("contracted=2015-01-01,2022-01-01", ["2015-01-01", "2022-01-01"]),
    ],
)
def test_ways_to_give_values(cli, power, vary, values):
    found = cli("sweep", *power, "--vary", vary, "--json").json
    assert [point[found["vary"][0]["path"]] for point in found["points"]] == values


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--vary B", "a value is missing"),
        ("--vary B=20-28", "FROM:TO"),
        ("--vary B=20..28", "--vary 'B=20..28'"),
        ("--vary B=20:28:0.5", "not a step"),
        ("--vary B=20:20", "the same"),
        ("--vary B=20kg:28kg", "cannot be converted"),
        ("--vary propellers=1.5,2", "whole number"),
        ("--vary ice_class=IX", "none of"),
        ("--vary B=1,2 --vary beam=3,4", "twice"),
        ("--vary B=1,2 --vary T=1,2 --vary L=1,2", "one or two"),
        ("--vary B=1:2:9999 --vary T=1:2:9999", "Take fewer"),
        ("--vary B=20:28 --values P_mn", "Did you mean 'P_min'?"),
        ("--vary B=20:28 --plot a.jpg", ".png"),
        ("--vary B=20:28 -o a.doc", ".csv"),
    ],
)
def test_bad_requests(cli, power, options, message):
    result = cli("sweep", *power, *options.split())
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_validity_limits_and_a_members_own_margin(cli, plated):
    other = [word.replace("bow.", "other.") for word in plated[1:]]
    options = ["--set=plates.bow.framing=longitudinal", "--vary=plates.bow.spacing=0.1,0.2,0.6", "--json"]
    outside, inside, failing = cli("sweep", *plated, *other, *options).json["points"]
    assert (outside["outside"], outside["plates.bow.t_min"]) == (["plates.bow.f2"], None)
    assert (inside["verdict"], inside["tightest_check"]) == ("incomplete", "plates.bow.thickness")
    assert failing["verdict"] == "fail"


def test_a_check_that_fails_everywhere_is_named(cli, power):
    text = cli("sweep", *power, "--set=power=900", "--set=ice_class=IC", "--vary=D_p=4:19:4").stdout
    assert "Fails at every point: engine_output_floor\n" in text


def test_a_blank_member_keeps_the_ship_from_passing(cli, case):
    rules = """
    groups: {legs: {member: Leg}}
    inputs: {load: {}, legs.strength: {}}
    checks: {legs.strong: {topic: t, provided: strength, at_least: load}}
    """
    ship = case(rules, "load: 1\nlegs:\n  a: {strength: 5}\n  b:\n")
    assert cli("check", *ship).exit_code == 3
    assert cli("sweep", *ship, "--vary=load=1,2", "--json").json["counts"]["incomplete"] == 2


def test_files_and_many_chunks(cli, fender, tmp_path):
    assert cli(
        "sweep", *fender, "--vary=speed=0.01:0.3:600", "--vary=mass=1:9000:250", "-o", tmp_path / "a.csv"
    )
    rows = list(csv.DictReader((tmp_path / "a.csv").read_text().splitlines()))
    assert len(rows) == 150_000
    for row in rows[::997]:
        energy = 0.75 * float(row["mass"]) * float(row["speed"]) ** 2
        assert float(row["energy"]) == pytest.approx(energy)
        assert (row["verdict"], row["tightest_check"]) == ("pass" if energy <= 300 else "fail", "fender")
    cli("sweep", *fender, "--vary=speed=0.1,0.3", "-o", tmp_path / "a.xlsx")
    cells = list(openpyxl.load_workbook(tmp_path / "a.xlsx").active.values)
    assert [row[:2] for row in cells[1:]] == [(0.1, "pass"), (0.3, "fail")]


def test_more_values(cli, power):
    found = cli(
        "sweep", *power, "--vary=propeller_type", "--values=K_e,fixed_pitch,power_rule", "--json"
    ).json
    assert [(p["K_e"], p["fixed_pitch"], p["power_rule"]) for p in found["points"]] == [
        (2.03, False, "2010"),
        (2.26, True, "2010"),
    ]


@pytest.mark.parametrize(
    ("varied", "words"),
    [
        (["D_p=2:8"], ["pass boundary", "outside warning range", "Least margin"]),
        (["B=20:32", "T=5:10"], ["pass boundary", "outside warning range", "no such ship", "P_min [kW]"]),
        (["ice_class=IA,IB", "D_p=2:8"], ["pass boundary", "ice_class = IB"]),
        (["propellers=1:3", "ice_class"], ["pass boundary", "5294"]),
        (["B=25", "D_p=5"], ["pass"]),
        (["B=300:400", "T=7:9"], ["no such ship"]),
    ],
)
def test_plots(cli, power, tmp_path, varied, words):
    result = cli("sweep", *power, *(f"--vary={text}" for text in varied), "--plot", tmp_path / "a.svg")
    assert (result.exit_code, result.stderr) == (0, f"Wrote {tmp_path / 'a.svg'}\n")
    drawn = (tmp_path / "a.svg").read_text("utf-8")
    assert [word for word in words if word not in drawn] == []


def test_a_member_that_affects_another_counts_its_margin(cli, case):
    rules = """
    groups: {legs: {member: Leg}}
    inputs: {legs.load: {}, legs.strength: {}}
    checks: {legs.strong: {topic: t, provided: strength, at_least: max(legs.load)}}
    """
    ship = case(rules, "legs: {a: {load: 1, strength: 50}, b: {load: 1, strength: 5}}")
    (point,) = cli("sweep", *ship, "--vary=legs.a.load=4", "--json").json["points"]
    assert (point["tightest_check"], point["margin"]) == ("legs.b.strong", 25)
