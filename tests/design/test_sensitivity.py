import pytest


@pytest.fixture
def effect_of(cli, case):
    def effect(expression, x, kind="{}"):
        ship = case(f"inputs: {{x: {kind}}}\nformulas: {{f: {{expr: '{expression}', topic: t}}}}", f"x: {x}")
        (found,) = cli("sensitivity", *ship, "f", "--json").json["inputs"]
        return found | {"text": cli("sensitivity", *ship, "f").stdout}

    return effect


def percents(effect):
    return [change["percent"] for change in effect["changes"]]


def test_inputs_are_ranked_by_their_powers(cli, fender):
    speed, mass = cli("sensitivity", *fender, "energy", "--step=10", "--json").json["inputs"]
    assert (speed["path"], mass["path"]) == ("speed", "mass")
    assert (speed["elasticity"], mass["elasticity"]) == pytest.approx((2, 1))
    assert percents(speed) == pytest.approx([-19, 21])


def test_required_output(cli, power):
    found = cli("sensitivity", *power, "P_min", "--json").json
    effects = {effect["path"]: effect for effect in found["inputs"] + found["discrete"]}
    assert found["inputs"][0]["path"] == "B"
    assert effects["D_p"]["elasticity"] == pytest.approx(-1)
    assert effects["waterlines.UIWL.L_par"]["shape"] == "flat"  # the LIWL governs
    assert percents(effects["propellers"]) == [None, pytest.approx(100 * (1.44 / 2.03 - 1))]
    assert "engine_output" not in effects


def test_on_a_floor_it_says_where_the_effect_starts(effect_of):
    effect = effect_of("max(x, 12)", 10)
    assert (effect["shape"], percents(effect)) == ("flat", [0, 0])
    assert effect["flat"] == {"min": None, "max": pytest.approx(12, abs=0.01)}
    assert "takes effect above about 12" in effect["text"]


@pytest.mark.parametrize("at", [9.93, 10, 10.037])
@pytest.mark.parametrize(
    ("expression", "shape"), [("max(x, {})**2", "kink"), ("x**2 + (1 if x > {} else 0)", "step")]
)
def test_a_kink_or_step_has_no_single_slope(effect_of, expression, shape, at):
    effect = effect_of(expression.format(at), 10)
    assert (effect["shape"], effect["at"], effect["elasticity"]) == (shape, pytest.approx(at, abs=1e-4), None)
    assert f"{shape} at" in effect["text"]


@pytest.mark.parametrize("expression", ["x", "1 / x", "exp(x)", "sin(x)", "1e9 + x", "(x - 10)**3 + 1"])
def test_a_smooth_curve_is_not_taken_for_a_kink(effect_of, expression):
    assert effect_of(expression, 10)["shape"] == "smooth"


def test_an_input_at_its_bound_and_at_zero(effect_of):
    effect = effect_of("1 + x", 0, "{min: 0}")
    assert [change["status"] for change in effect["changes"]] == ["impossible", "ok"]
    assert (effect["shape"], percents(effect)) == ("one_sided", [None, pytest.approx(1)])
    assert "moved by 0.01" in effect["text"]


def test_a_figure_that_is_zero_changes_in_its_unit(effect_of):
    assert "+0.1 " in effect_of("x - 10", 10)["text"] + " "


def test_a_members_figure_takes_in_defaults_and_no_other_member(cli, root):
    found = cli("sensitivity", root / "examples" / "complete-ship.yaml", "plates.bow.t_min", "--json").json
    own = {f"plates.bow.{key}" for key in ("spacing", "sigma_y", "t_c")}
    assert {effect["path"] for effect in found["inputs"]} == own | {"displacement", "engine_output"}


def test_a_figure_that_cannot_be_worked_out(cli, power):
    result = cli("sensitivity", *power, "--set=D_p=", "P_min")
    assert (result.exit_code, "Needs D_p" in result.stdout) == (3, True)


@pytest.mark.parametrize(
    "words", ["B", "power_rule", "P_mn", "plates.bow.t_min", "P_min --step=0", "P_min --step=nan"]
)
def test_bad_requests(cli, power, words):
    result = cli("sensitivity", *power, *words.split())
    assert (result.exit_code, result.stdout) == (2, "")
