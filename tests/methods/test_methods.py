"""The built-in methods. Expected figures are printed ones, or worked out here from the sources' equations."""

import json
from math import atan, cos, pi, radians, sin, sqrt, tan

import numpy as np
import pytest

import icerules

R_LIWL, P_RULE = 554.008, 5294.19  # kN, kW: the sample ship by the rule, from a separate calculation
PROPELLER = {"use": "propeller", "K_T": 0.3, "K_Q": 0.038, "R_OW": 40}


def codes(notes):
    return [note.code for note in notes]


def reasons(result):
    return " ".join(check.reason or "" for check in result.checks)


def test_a_nozzle_needs_about_70_per_cent_of_the_power(check):
    result = check(methods={"K_e": {"use": "nozzle", "K_N": 1.3}}, engine_output=3600)
    assert result.values["P_min"] == pytest.approx(P_RULE / 1.3**1.5, rel=1e-5)
    assert result.verdict == "pass"
    assert check(engine_output=3600).verdict == "fail"


def test_the_result_and_explain_name_the_method_and_the_rules_figure(check):
    result = check(methods={"K_e": {"use": "nozzle", "K_N": 1.3}})
    (condition,) = result.conditions
    assert condition.code == "approval_needed"
    for piece in ("nozzle", "power_methods", icerules.__version__, "2.03", "administration's approval"):
        assert piece in condition.text
        assert piece in json.dumps(result.explain("P_min").to_dict())
    assert result.values["methods.K_e.rule"] == 2.03
    assert [(m["path"], m["name"], m["plugin"]) for m in result.methods] == [
        ("methods.K_e", "nozzle", "power_methods")
    ]
    assert result.rule_set == check().rule_set


@pytest.mark.parametrize(("ducted", "warned"), [(False, True), (True, False), (None, False)])
def test_a_nozzle_on_an_open_propeller_gets_a_warning(check, ducted, warned):
    result = check(methods={"K_e": "nozzle"}, propulsors={"main": {"ducted": ducted, "blades": 4}})
    assert any("is not ducted" in note.text for note in result.notes) == warned


def test_a_nozzle_needs_no_chapter_on_propulsors(root, write):
    chapters = "[ship, power, power_formula, power_simplified, power_1985]"
    head = "format: 1\nid: mine\nversion: '1'\ntitle: Mine\n"
    rules = write("ruleset.yaml", f"{head}borrows: [{{from: fsicr_2010, chapters: {chapters}}}]\n")
    ship = icerules.read_ship(root / "examples/power-ship.yaml").with_values({"methods.K_e": "nozzle"})
    assert icerules.check(ship, rules=rules.parent).values["K_e"] == pytest.approx(2.03 / 1.3**1.5)


def test_the_floor_binds_a_method(check):
    result = check(methods={"K_e": {"use": "given", "value": 0.2, "reference": "R1"}}, engine_output=999)
    assert (result.values["P_min"], result.verdict) == (1000, "fail")


def test_the_rules_own_assumptions_give_back_its_factor(check):
    # Appendix 2: K_g = 0.78 and K_v = 0.8 are behind the tabled 2.03.
    method = {"use": "bollard_pull", "force": 0.78 * (7200 * 5) ** (2 / 3), "power": 7200, "K_v": 0.8}
    assert check(methods={"K_e": method}).values["K_e"] == pytest.approx(2.03, abs=0.005)


@pytest.mark.parametrize(
    ("curve", "net"), [({"v_ow": 15}, 900 * (1 - 1 / 9 - 2 / 27)), ({"T_NET": "70 t"}, 70 * 9.80665)]
)
def test_a_known_bollard_pull_scales_the_power(check, curve, net):
    result = check(
        methods={"K_e": {"use": "bollard_pull", "T_B": 900, "power": 7200} | curve}, engine_output=3000
    )
    assert result.values["P_min"] == pytest.approx(7200 * (R_LIWL / net) ** 1.5, rel=1e-5)


def test_no_net_thrust_is_no_figure(check):
    assert (
        check(methods={"K_e": {"use": "bollard_pull", "force": 900, "P": 7200, "v_ow": 5}}).checks[0].status
        == "out_of_range"
    )


@pytest.mark.parametrize("propellers", [1, 2])
def test_at_the_required_output_the_net_thrust_equals_the_resistance(check, propellers):
    power = check(methods={"K_e": PROPELLER}, propellers=propellers).values["P_min"]
    n = (1000 * power / propellers / (0.038 * 2 * pi * 1000 * 5**5)) ** (1 / 3)  # eq. 5
    assert 0.85 * propellers * 0.3 * 1000 * n**2 * 5**4 / 1000 - 40 == pytest.approx(R_LIWL, rel=1e-5)


@pytest.mark.parametrize(("share", "verdict"), [(1.001, "pass"), (0.999, "fail")])
def test_equation_4_decides_from_a_bollard_pull(check, share, verdict):
    pull = (R_LIWL + 40) / (0.85 / 0.96 * 0.3 / 0.36 * (0.044 / 0.038) ** (2 / 3))
    method = PROPELLER | {"T_B": share * pull, "power": 7200, "K_T0": 0.36, "K_Q0": 0.044, "t_0": 0.04}
    assert check(methods={"K_e": method}).verdict == verdict


@pytest.mark.parametrize(
    ("ship", "slow", "status"),
    [
        ({"propeller_type": "FP"}, True, "out_of_range"),
        ({"propeller_type": "FP"}, None, "incomplete"),
        ({"propeller_type": "FP"}, False, "pass"),
        ({"propeller_type": "FP", "drive": "electric"}, None, "pass"),
        ({}, True, "pass"),
    ],
)
def test_a_slow_speed_engine_with_an_fp_propeller_is_refused(check, ship, slow, status):
    result = check(ship, methods={"K_e": PROPELLER | {"slow_speed_engine": slow}})
    assert result.checks[0].status == status


@pytest.mark.parametrize(("figure", "value"), [("K_e", 1.8), ("R_CH", 450000)])
def test_a_given_figure_needs_a_reference(check, figure, value):
    with pytest.raises(icerules.InputError, match="reference"):
        check(methods={figure: {"use": "given", "value": value}})
    result = check(methods={figure: {"use": "given", "value": value, "reference": "Report {L} 7"}})
    assert result.explain(figure).value == value
    assert any("Report {L} 7" in note.text for note in result.notes)


@pytest.mark.parametrize(
    "values",
    [
        {"value": {"UIWL": "480 kN", "LIWL": "500 kN"}},
        {"value": "480 kN", "LIWL": {"value": 500000}},
        {"UIWL.value": 480000, "BWL.R_CH": 500000},
    ],
)
def test_each_waterline_may_have_its_own_resistance(check, values):
    result = check(methods={"R_CH": {"use": "given", "reference": "R1"} | values})
    assert [result.values[f"waterlines.{w}.R_CH"] for w in ("UIWL", "LIWL")] == [480000, 500000]
    assert result.values["waterlines.LIWL.methods.R_CH.rule"] == pytest.approx(1000 * R_LIWL)
    assert icerules.check(result.inputs, "power").values == result.values


def test_one_waterline_is_not_enough_and_kilonewtons_are_not_newtons(check):
    given = {"use": "given", "reference": "R1"}
    assert check(methods={"R_CH": given | {"UIWL.value": 480000}}).verdict == "incomplete"
    with pytest.raises(icerules.InputError, match="480 N is not possible"):
        check(methods={"R_CH": given | {"value": 480}})


def test_riskas_formula_as_printed(check):
    gamma, delta, phi, alpha = map(radians, (2, 22.6, 30, 24))
    slopes = tan(gamma) + tan(delta)
    h_f = 1 + 12.5 * tan(gamma) + slopes * sqrt(25 * (1 + 6.25 * tan(gamma)) / slopes)
    psi, weight, froude = atan(tan(phi) / sin(alpha)), 125 * 9.81, 5 * 1852 / 3600 / sqrt(9.81 * 150)
    bow = 0.5 * 0.8 * weight * h_f**2 * 6 * (0.5 + 1 / (2 * h_f)) ** 2
    bow *= (25 + 2 * h_f * (cos(delta) - 1 / tan(psi))) * (0.1 * cos(phi) + sin(psi) * sin(alpha))
    rest = 0.8 * weight * 0.3 * 0.1 * 70 * h_f**2 + weight * (150 * 9 / 625) ** 3 * 500 * froude**2
    result = check(methods={"R_CH": {"use": "riska", "mu_B": 0.8, "K_P": 6, "K_0": 0.3, "mu_h": 0.1}})
    assert result.values["waterlines.UIWL.R_CH"] == pytest.approx(bow + rest, rel=1e-9)


def test_riskas_defaults_give_the_reports_constants(check):
    own = {
        path.rpartition(".")[2]: value for path, value in check(methods={"R_CH": "riska"}).defaults.items()
    }
    weight = own["mu_B"] * own["rho_delta"] * 9.81
    assert weight * own["K_P"] / 8 == pytest.approx(845.576, abs=0.001)
    assert weight * own["K_0"] * own["mu_h"] == pytest.approx(41.74, abs=0.005)


def test_riska_keeps_the_consolidated_layer_and_refuses_a_flat_bow(check):
    plain, layered = (check(methods={"R_CH": "riska"}, ice_class=c).values for c in ("IA", "IA Super"))
    layer = layered["waterlines.UIWL.C1"] + layered["waterlines.UIWL.C2"]
    assert layered["waterlines.UIWL.R_CH"] - plain["waterlines.UIWL.R_CH"] == pytest.approx(layer)
    assert check({"phi2": 5}, methods={"R_CH": "riska"}).checks[0].status == "out_of_range"


@pytest.mark.parametrize("K_e", [None, "nozzle"])
def test_a_model_test_is_not_combined_with_the_rules_factor(check, channel, K_e):
    given = {"use": "given", "value": "400 kN", "reference": "R1", "from_model_test": True}
    for method in ({"use": "model_test"} | channel, given):
        result = check(methods={"R_CH": method, "K_e": K_e})
        assert result.verdict == "incomplete"
        assert "may not be combined" in reasons(result)


def test_a_model_test_goes_with_the_propellers_data_or_a_proof(check, channel):
    tested = {"use": "model_test"} | channel
    result = check(methods={"R_CH": tested, "K_e": PROPELLER})
    assert (result.verdict, result.values["waterlines.LIWL.R_CH"]) == ("pass", pytest.approx(400000 / 0.8))
    for thrust, verdict in ((661, "pass"), (659, "incomplete")):
        proof = {"method": "calculated_thrust", "thrust": thrust}
        assert check(methods={"R_CH": tested}, power_proof=proof).verdict == verdict


def test_an_old_ship_is_told_that_its_method_is_not_used(check):
    old = {"ice_class": "IB", "contracted": None, "keel_laid": "1995-01-01", "engine_output": 4000}
    result = check(old, methods={"K_e": "nozzle"})
    assert (result.verdict, result.values["P_min"]) == ("fail", check(old).values["P_min"])
    assert "K_e_method_unused" in codes(result.notes)
    assert not result.conditions
    opted = check(old, methods={"K_e": "nozzle"}, owner_option=2010)
    assert (opted.verdict, "K_e_method_unused" in codes(opted.notes)) == ("pass", False)


def test_only_another_resistance_lifts_a_ship_out_of_vanerns_ranges(vanern):
    wide = vanern | {"B": 15, "engine_output": 3000}
    assert icerules.check(wide | {"methods": {"K_e": "nozzle"}}, "power").verdict == "incomplete"
    result = icerules.check(wide | {"methods": {"R_CH": "riska"}}, "power")
    assert result.verdict == "pass"
    assert "waterlines.UIWL.methods.R_CH.rule" in result.indicative
    assert "ch. 3 §6" in result.conditions[0].text


def test_a_given_resistance_earns_no_higher_class(cli, root):
    settings = ["ice_class=IC", "engine_output=2000", "methods.R_CH=given", "methods.R_CH.value=250 kN"]
    options = [word for each in [*settings, "methods.R_CH.reference=R1"] for word in ("--set", each)]
    run = cli("classes", root / "examples/power-ship.yaml", "--only", "power", "--json", *options)
    assert run.json["highest"] == "IC"


@pytest.mark.parametrize(
    ("methods", "rules", "message"),
    [
        ({"K_e": {"use": "nozle"}}, None, "Did you mean 'nozzle'"),
        ({"K_e": {"use": "nozzle", "KN": 1.3}}, None, "no input 'KN'. Did you mean 'K_N'"),
        ({"K_e": {"use": "nozzle", "result": 1}}, None, "no input 'result'"),
        ({"K_e": {"use": "nozzle", "K_N": 13}}, None, "at most 2"),
        ({"K_e": {"K_N": 1.3}}, None, "methods.K_e.use names none"),
        ({"K_e": 1.5}, None, "no plugin has '1.5'"),
        ({"Ke": {"use": "nozzle"}}, None, "Did you mean 'K_e'"),
        ({"C3": {"use": "given"}}, None, "lets no method replace 'C3'"),
        ("nozzle", None, "name the figure and its method"),
        (["nozzle"], None, "name the figure and its method"),
        ({"K_e": {"use": "nozle"}}, "riska_1997", "Did you mean 'nozzle'"),
        ({"C3": {"use": "given"}}, "riska_1997", "riska_1997 lets no method replace a figure"),
    ],
)
def test_what_cannot_be_used_is_refused(check, methods, rules, message):
    with pytest.raises(icerules.InputError, match=message):
        check(methods=methods, rules=rules)


def test_rules_with_nothing_replaceable_say_so_and_decide_alone(check, sample):
    result = check(methods={"K_e": {"use": "nozzle", "K_N": 1.3}}, engine_output=4500, rules="riska_1997")
    assert (result.verdict, result.values["K_e"], result.methods) == ("fail", 2.03, [])
    assert "K_e_method_unused" in codes(result.notes)
    with pytest.warns(UserWarning, match="riska_1997 lets no method replace K_e"):
        icerules.load("riska_1997").evaluate(dict(sample) | {"methods.K_e": "nozzle"}, ["K_e"])


def test_an_error_has_its_line(cli, write, root):
    text = (
        root / "examples/power-ship.yaml"
    ).read_text() + "methods:\n  K_e:\n    use: nozzle\n    KN: 1.3\n"
    run = cli("check", write("ship.yaml", text))
    assert (run.exit_code, f"ship.yaml:{text.count(chr(10))}: methods.K_e.KN" in run.stderr) == (2, True)


@pytest.mark.parametrize("off", ["none", "rule", None])
def test_a_later_value_turns_a_method_off_or_changes_it(sample, off):
    ship = sample.with_values({"methods": {"K_e": {"use": "nozzle", "K_N": 1.2}}})
    assert icerules.check(ship.with_values({"methods.K_e.use": off}), "power").values["K_e"] == 2.03
    other = {"methods.K_e": {"use": "given", "value": 1.9, "reference": "R1"}}
    assert icerules.check(ship.with_values(other), "power").values["K_e"] == 1.9


def test_methods_work_on_columns(sample):
    columns = dict(sample) | {
        "methods.K_e.use": ["nozzle", None, "given", "Nozzle"],
        "methods.K_e.K_N": [1.21, np.nan, np.nan, 1.0],
        "methods.K_e.value": [np.nan, np.nan, 1.015, np.nan],
    }
    found = icerules.load("fsicr_2010").evaluate(columns, ["P_min", "methods.K_e.result"])
    assert found["P_min"] == pytest.approx(P_RULE / np.array([1.331, 1, 2, 1]), rel=1e-5)
    assert np.isnan(found["methods.K_e.result"]).tolist() == [False, True, False, False]
    with pytest.raises(icerules.InputError, match="methods.K_e.K_N, item 1"):
        icerules.load("fsicr_2010").evaluate(columns | {"methods.K_e.K_N": [1.21, 1.2, np.nan, 1]}, ["P_min"])


def test_megawatts_typed_as_kilowatts_cannot_make_a_pull_look_good(check):
    with pytest.raises(icerules.InputError, match="at least 100 kW"):
        check(methods={"K_e": {"use": "bollard_pull", "force": 900, "power": 7.2, "v_ow": 15}})
