import math
import re
import shlex

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

# The sample ship needs 5294.19 kW at the LIWL with D_p = 5 m, by a separate calculation.
P_MIN = 5294.19


def spans(result):
    return [(each["min"], each["max"]) for each in result.json["ranges"]]


@pytest.fixture
def solve_x(cli, case):
    """Solves for x under some checks, and makes sure that `check` agrees with the answer."""

    def solve(*checks, x="{}", ship="x: 1\ny: 1", more=""):
        lines = "".join(f"  c{i}: {{topic: t, {text}}}\n" for i, text in enumerate(checks))
        arguments = case(f"inputs: {{x: {x}, y: {{}}, z: {{}}}}\nchecks:\n{lines}{more}", ship)
        result = cli("solve", *arguments, "--for", "x", "--json")
        result.text = " ".join(cli("solve", *arguments, "--for", "x").stdout.split())
        if result.json["value"] is not None:
            for value in (result.json["value"], re.search(r": x = (\S+)", result.text)[1]):
                assert cli("check", *arguments, "--set", f"x={value}").exit_code == result.exit_code != 1
        return result

    return solve


def test_the_diameter_is_inverse_to_the_output(cli, power):
    result = cli("solve", *power, "--for", "D_p", "--json")
    assert result.exit_code == 0
    assert result.json["value"] == pytest.approx(5 * P_MIN / 7200, rel=1e-6)
    assert result.json["binding"] == "waterlines.LIWL.engine_output"
    text = cli("solve", *power, "--for", "D_p").stdout
    assert "D_p = 3.677 m just passes; Engine output at LIWL" in text
    assert "Warning at 3.677 m: D_p / T" in text


@settings(max_examples=20)
@given(
    path=st.sampled_from(["D_p", "power", "B", "waterlines.LIWL.phi2"]),
    output=st.floats(3500, 9000),
    ice_class=st.sampled_from(["IA Super", "IA", "IC"]),
    diameter=st.floats(3, 7),
)
def test_what_is_printed_passes_and_only_just(cli, power, path, output, ice_class, diameter):
    ship = [*power, f"--set=engine_output={output}", f"--set=ice_class={ice_class}", f"--set=D_p={diameter}"]
    found = cli("solve", *ship, "--for", path, "--json").json
    if found["value"] is None:
        assert cli("check", *ship, "--json").json["verdict"] == found["verdict"]
        return

    def verdict(value):
        return cli("check", *ship, "--set", f"{found['path']}={value}", "--json").json["verdict"]

    printed = re.search(r"PASS: \S+ = (\S+)", cli("solve", *ship, "--for", path).stdout)[1]
    assert verdict(printed) == verdict(found["value"]) == "pass"
    assert float(printed) == pytest.approx(found["value"], rel=1e-3)
    assert "fail" in {verdict(found["value"] * (1 + step)) for step in (-1e-9, 1e-9)}


def test_the_floor_binds_where_the_formula_asks_less(cli, power):
    found = cli("solve", *power, "--set=ice_class=IC", "--set=D_p=15", "--for", "power", "--json").json
    assert (found["path"], found["value"], found["binding"]) == ("engine_output", 1000, "engine_output_floor")


def plate_thickness(output):
    """4.2.2 and 4.3.2 for the bow plate of `plated`, worked out apart from the rule set."""
    k = math.sqrt(24000 * output) / 1000
    pressure = 5.6 * (30 * k + 230 if k <= 12 else 6 * k + 518) / 1000
    f1 = 1.3 - 4.2 / (0.3 / 0.35 + 1.8) ** 2
    return 667 * 0.35 * math.sqrt(f1 * 0.75 * pressure / 315) + 2


@pytest.mark.parametrize("most", [15000, 5294.5])
def test_more_output_raises_the_ice_pressure(cli, plated, most):
    plate = f"--set=plates.bow.thickness={plate_thickness(most)}"
    result = cli("solve", *plated, plate, "--for", "engine_output", "--json")
    assert spans(result) == [(pytest.approx(P_MIN, rel=1e-6), pytest.approx(most, rel=1e-9))]
    assert result.json["ranges"][0]["above"]["check"] == "plates.bow.thickness"
    assert (result.exit_code, result.json["verdict"]) == (3, "incomplete")
    assert result.json["undecided"]


def test_checks_that_leave_no_window_are_named_with_their_own_ranges(cli, plated):
    plate = f"--set=plates.bow.thickness={plate_thickness(4000)}"
    result = cli("solve", *plated, plate, "--for", "engine_output", "--json")
    assert (result.exit_code, result.json["value"], result.json["ranges"]) == (1, None, [])
    own = {each["id"]: each["ranges"][0] for each in result.json["conflict"]}
    assert own["plates.bow.thickness"]["max"] == pytest.approx(4000)
    assert own["waterlines.LIWL.engine_output"]["min"] == pytest.approx(P_MIN, rel=1e-6)


def test_a_members_input_meets_its_validity_limit(cli, plated):
    result = cli(
        "solve", *plated, "--set=plates.bow.framing=longitudinal", "--for=plates.bow.spacing", "--json"
    )
    (only,) = result.json["ranges"]
    assert only["min"] == pytest.approx(0.3 / 1.8)
    assert (only["below"]["status"], only["above"]["status"]) == ("out_of_range", "fail")


def test_the_reference_ship(cli, reference):
    result = cli("solve", reference / "sample-ship.yaml", "--for", "engine_output", "--json")
    assert (result.exit_code, result.json["value"]) == (3, pytest.approx(P_MIN, rel=1e-6))
    assert spans(result)[0][1] > 7200


@pytest.mark.parametrize(
    ("path", "value"), [("speed", 0.2), ("tonnage", 300 / 0.75 / 0.25**2), ("capacity", 7500 * 0.25**2)]
)
def test_a_rule_set_with_no_ice_in_it(cli, fender, path, value):
    assert cli("solve", *fender, "--for", path, "--json").json["value"] == pytest.approx(value, rel=1e-10)


def test_an_input_that_the_ship_does_not_give(solve_x):
    result = solve_x("provided: x, at_least: 3 * y", ship="y: 2")
    assert (result.json["given"], result.json["value"], spans(result)) == (None, 6, [(6, None)])


@pytest.mark.parametrize(("own", "nearest"), [(0, 1), (2.4, 2), (2.6, 3), (3.9, 4), (50, 4)])
def test_several_ranges_give_the_nearest_edge(solve_x, own, nearest):
    result = solve_x("provided: (x-1) * (x-2) * (x-3) * (x-4), at_most: 0", ship=f"x: {own}")
    assert (spans(result), result.json["value"]) == ([(1, 2), (3, 4)], nearest)


@pytest.mark.parametrize(
    ("checks", "expected"),
    [
        (
            ["provided: 3 * x, at_least: 1000", "provided: 7 * x, at_most: 2333.334"],
            [(1000 / 3, 2333.334 / 7)],
        ),
        (["provided: abs(3 * x - 1000), at_most: 0.0003"], [(999.9997 / 3, 1000.0003 / 3)]),
        (["provided: abs(3 * x - 1000), at_least: 0.0003"], [(None, 999.9997 / 3), (1000.0003 / 3, None)]),
        (["holds: 77.0001 < x < 77.0002"], [(77.0001, 77.0002)]),
        (["provided: 4 * x, equals: 49"], [(12.25, 12.25)]),
        (["provided: 3 * x, at_least: 30 if x * 2 < 20.002 else 60"], [(10, 10.001), (20, None)]),
        (["provided: floor(x), above: -4"], [(-3, None)]),
    ],
    ids=["opposed", "peak", "dip", "band", "equal", "step", "stairs"],
)
def test_narrow_windows_and_gaps_are_found(solve_x, checks, expected):
    near = [tuple(end and pytest.approx(end, rel=1e-10) for end in ends) for ends in expected]
    assert spans(solve_x(*checks)) == near


def test_a_strict_limit_is_not_itself_the_answer(solve_x):
    result = solve_x("provided: x, above: 1.3")
    assert 1.3 < result.json["value"] < 1.3 + 1e-10
    assert "x = 1.301 just passes" in result.text
    assert "x = 0.000001 just passes" in solve_x("provided: x, above: 0").text


def test_whole_numbers(solve_x):
    result = solve_x("provided: x, at_least: 123456.5", x="{type: integer, min: 1}")
    assert repr(result.json["value"]) == "123457"


def test_choices_and_dates(cli, power, case):
    assert cli("solve", *power, "--set=power=4000", "--for=ice_class", "--json").json["value"] == "IB"
    rules = "inputs: {built: {type: date}}\nchecks: {new: {topic: t, holds: built >= '2003-09-01'}}"
    assert (
        cli("solve", *case(rules, "built: 1999-01-01"), "--for=built", "--json").json["value"] == "2003-09-01"
    )


@pytest.mark.parametrize(
    "limit", [{"x": "{max: 4}"}, {"more": "constraints: {small: {holds: x <= 4, at: x, reason: too large.}}"}]
)
def test_what_no_ship_can_be_is_no_pass(solve_x, limit):
    result = solve_x("provided: x, at_least: 5", **limit)
    assert (result.exit_code, result.json["value"], result.json["unmet"][0]["id"]) == (1, None, "c0")
    assert "no value of x passes" in result.text
    assert spans(solve_x("provided: x, at_least: 3", **limit)) == [(3, 4)]


VALID = "formulas: {f: {expr: 2 * x}}\nranges: {r: {of: %s, max: 4, limits: f}}"


def test_beyond_a_validity_limit_is_no_pass(solve_x):
    assert spans(solve_x("provided: f, at_least: 6", more=VALID % "x")) == [(3, 4)]
    assert solve_x("provided: f, at_least: 10", more=VALID % "x").json["value"] is None


def test_an_indicative_figure_gives_only_a_partial_answer(solve_x):
    result = solve_x("provided: f, at_least: 6", ship="x: 1\ny: 9", more=VALID % "y")
    assert (result.exit_code, result.json["value"], result.json["partial"]["value"]) == (3, None, 3)


def test_an_edition_that_is_not_held_gives_no_answer(cli, power, plated):
    old = ["--set=contracted=1980-01-01", "--set=keel_laid=1980-05-01", "--set=delivered=1981-01-01"]
    result = cli("solve", *power, *old, "--set=ice_class=IC", "--for=power")
    assert (result.exit_code, "formula is not held" in " ".join(result.stdout.split())) == (3, True)
    found = cli("solve", *plated, *old, "--only=hull", "--for=plates.bow.thickness", "--json").json
    assert (found["verdict"], found["value"]) == ("incomplete", None)
    assert found["partial"]["value"] == pytest.approx(plate_thickness(7200))


def test_a_methods_own_input(cli, power):
    method = [f"--set=methods.K_e.{key}" for key in ("use=given", "value=2", "reference=An invented report")]
    found = cli("solve", *power, *method, "--for=methods.K_e.value", "--json").json
    assert found["value"] == pytest.approx(2.03 * 7200 / P_MIN, rel=1e-6)
    assert found["conditions"]


def test_a_check_that_fails_regardless_is_named_and_the_rest_is_solved(solve_x):
    result = solve_x("provided: x, at_least: 5", "provided: y, at_least: 2")
    assert (result.exit_code, result.json["value"], result.json["partial"]["value"]) == (1, None, 5)
    assert [(check["id"], check["may_depend"]) for check in result.json["unmet"]] == [("c1", False)]
    assert "This input does not change it" in result.text


def test_undecided_checks_are_named_and_not_taken_as_met(solve_x):
    result = solve_x("provided: x, at_least: 5", "provided: z, at_least: x", "provided: z, at_least: y")
    assert (result.exit_code, result.json["value"]) == (3, 5)
    assert {c["id"]: c["may_depend"] for c in result.json["undecided"]} == {"c1": True, "c2": False}


def test_nothing_to_go_by(solve_x):
    result = solve_x("provided: z, at_least: x")
    assert (result.exit_code, result.json["value"]) == (3, None)
    assert "Needs z" in result.text


def test_an_input_that_nothing_limits_and_a_recommendation(solve_x):
    result = solve_x("provided: y, at_least: 0", "provided: x, at_least: 5, level: recommendation")
    assert (result.exit_code, result.json["value"], spans(result)) == (0, None, [(None, None)])


@pytest.mark.parametrize(
    ("path", "message"),
    [
        ("Dp", "Did you mean 'D_p'?"),
        ("P_min", "set by the rules"),
        ("plates.bwo.spacing", "Did you mean 'bow'?"),
        ("spacing", "as in plates.bow.spacing"),
        ("imo", "free text"),
    ],
)
def test_what_is_no_input(cli, plated, path, message):
    result = cli("solve", *plated, "--for", path)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_the_command_under_a_failed_check_works_as_printed(cli, root, tmp_path):
    ship = tmp_path / "Åland's ship.yaml"
    ship.write_bytes((root / "examples" / "complete-ship.yaml").read_bytes())
    for change, path in [
        ("power=4 MW", "engine_output"),
        ("plates.bow.thickness=12", "plates.bow.thickness"),
    ]:
        options = [ship, "--only=power,hull", "--rules=fsicr_2010", "--on=2026-01-15", "--set", change]
        program, *words = shlex.split(re.search(r"Try: (.*)", cli("check", *options).stdout)[1])
        assert program == "icerules"
        assert cli(*words, "--json").json == cli("solve", *options, "--for", path, "--json").json
        assert cli(*words).exit_code == 0


def test_the_pointer_looks_behind_a_figure_and_skips_a_declaration(cli, case):
    rules = """
    inputs: {load: {}, done: {type: boolean}}
    formulas: {stress: {expr: 2 * load}}
    checks: {a: {topic: t, provided: stress, at_most: 5}, b: {topic: t, declared: done}}
    """
    assert re.findall(r"--for (\S+)", cli("check", *case(rules, "load: 3\ndone: no")).stdout) == ["load"]


def test_the_answer_is_not_ambiguous_to_a_file_with_decimal_commas(solve_x):
    assert solve_x("provided: x, at_least: y", ship="x: 1,5\ny: 3,6765").json["value"] == 3.6765


def test_a_proof_does_not_follow_the_ship_to_a_smaller_engine(cli, root):
    # The thrust was found at the ship's own 4800 kW; formula 3.1 alone would ask for 5294 kW.
    ship = root / "examples" / "model-test-ship.yaml"
    assert cli("solve", ship, "--for", "engine_output", "--only", "power", "--json").json["value"] == 4800
