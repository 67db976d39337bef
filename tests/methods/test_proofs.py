"""The built-in evaluators. Factors are those printed in the Guidelines' Tables 1 and 2."""

import csv
import json
from math import log10

import pytest

import icerules

R_MAX = 554.008  # kN, the sample ship at its LIWL, from a separate calculation
WEAK = {"engine_output": 4500}  # too little for formula 3.1
TABLE_2 = {"IA Super": (1.28, 1.25), "IA": (1.32, 1.29), "IB": (1.37, 1.34), "IC": (1.45, 1.42)}
PULL = {"method": "bollard_pull", "force": 900, "accuracy": 1.5}
TOW = {"method": "tow_test", "force": 700, "gauge": "load_cell", "accuracy": 1, "speed": 5}


def statuses(result):
    return {check.id: check.status for check in result.checks}


def codes(notes):
    return [note.code for note in notes]


def share(result):
    """The required force as a multiple of the greater channel resistance."""
    greater = max(result.values[f"waterlines.{name}.R_CH"] for name in ("UIWL", "LIWL"))
    return result.values["power_proof.required"] * 1000 / greater


@pytest.fixture(scope="module")
def model(channel):
    return channel | {
        "method": "model_test",
        "thrust": 675,
        "t": 0.2,
        "R_OW": 39,
        "report": {"complete": True},
    }


@pytest.mark.parametrize("ice_class", TABLE_2)
@pytest.mark.parametrize("azimuthing", [False, True])
def test_tables_1_and_2(check, ice_class, azimuthing):
    factor, thrust = TABLE_2[ice_class][azimuthing], {"method": "calculated_thrust", "thrust": 900}
    assert share(check(ice_class=ice_class, azimuthing=azimuthing, power_proof=thrust)) == pytest.approx(
        factor
    )
    pulled = check(ice_class=ice_class, power_proof=PULL | {"azimuthing": azimuthing})
    assert share(pulled) == pytest.approx(1.05 * factor)
    # With the typical t as an actual value, Appendix 2 gives the table back.
    typical = check(ice_class=ice_class, power_proof=thrust | {"t": 0.13 if azimuthing else 0.15})
    assert share(typical) == pytest.approx(factor, abs=0.01)


@pytest.mark.parametrize(
    ("proof", "required"),
    [
        ({"method": "calculated_thrust", "R_OW": 40, "t": 0.1}, (R_MAX + 40) / 0.9),
        ({"method": "calculated_thrust", "R_OW": 40}, (R_MAX + 40) / 0.85),
        (PULL | {"R_OW": 40, "J": 0.25}, (R_MAX + 40) / 0.75),
        (PULL | {"R_OW": 40}, (R_MAX + 40) / 0.8),
        (PULL | {"J": 0.25}, R_MAX * 1.12 / 0.75),
        (TOW, R_MAX),
        (TOW | {"gauge": "winch", "accuracy": None}, 1.1 * R_MAX),
    ],
)
def test_a_proof_passes_from_its_required_force(check, proof, required):
    for margin, verdict in ((1.0001, "pass"), (0.9999, "fail")):
        result = check(WEAK, power_proof=proof | {"force": margin * required})
        assert result.values["power_proof.required"] == pytest.approx(required, rel=1e-5)
        assert (result.units["power_proof.required"], result.verdict) == ("kN", verdict)


def test_open_water_resistance_by_the_ittc_line(check):
    speed = 5 * 1852 / 3600
    friction = 0.075 / (log10(speed * 150 / 1.6e-6) - 2) ** 2
    result = check(power_proof=PULL | {"wetted_surface": 5000, "nu": 1.6e-6, "rho": 1005})
    open_water = 1.5 * friction * 0.5 * 1005 * speed**2 * 5000 / 1000
    assert result.values["power_proof.required"] == pytest.approx((R_MAX + open_water) / 0.8, rel=1e-5)


def test_an_accepted_proof_stands_in_for_the_formula_on_a_condition(check):
    result = check(WEAK, power_proof=PULL | {"force": "92 t"})
    assert result.verdict == "pass"
    assert result.inputs["power_proof.force"] == pytest.approx(902.2118)
    assert statuses(result)["waterlines.LIWL.engine_output"] == "not_applicable"
    assert [c.level for c in result.checks if c.id == "power_proof.force"] == ["requirement"]
    assert {"P_min", "waterlines.LIWL.P_req"} <= {*result.indicative}
    assert "power_proof.required" not in result.indicative
    assert codes(result.conditions) == ["approval_needed"]
    assert result.methods[0]["accepted"]
    assert "bollard_pull" in json.dumps(result.explain("power_proof.force").to_dict())


@pytest.mark.parametrize(("ice_class", "floor"), [("IA", 1000), ("IA Super", 2800)])
def test_the_floors_still_bind(check, ice_class, floor):
    ship = {"ice_class": ice_class, "power_proof": PULL | {"force": 1500}}
    assert [check(ship, engine_output=p).verdict for p in (floor, floor - 1)] == ["pass", "fail"]
    assert check(ship, engine_output=None).verdict == "incomplete"


@pytest.mark.parametrize(
    ("proof", "status", "reason"),
    [
        (PULL | {"force": 700}, "fail", ""),
        (PULL | {"accuracy": 2.01}, "out_of_range", "proves nothing"),
        (PULL | {"accuracy": None}, "incomplete", ""),
        (PULL | {"force": None}, "incomplete", ""),
        (PULL | {"gauge": "winch"}, "out_of_range", "proves nothing"),
        (PULL | {"power": 7300}, "out_of_range", "proves nothing"),
        (TOW | {"speed": 4.99}, "out_of_range", "below 5 knots proves nothing"),
        (TOW | {"speed": None}, "incomplete", ""),
        (TOW | {"gauge": None}, "incomplete", ""),
        (TOW | {"accuracy": 3}, "out_of_range", "proves nothing"),
    ],
)
def test_without_an_accepted_proof_the_formula_decides(check, proof, status, reason):
    for output, verdict in ((4500, "fail"), (7200, "pass")):
        result = check(engine_output=output, power_proof=proof)
        (own,) = [c for c in result.checks if c.id == "power_proof.force"]
        assert (result.verdict, own.status) == (verdict, status)
        assert reason in (own.reason or "")
        assert "power_proof_not_accepted" in codes(result.notes)
        assert not result.conditions
        assert "P_min" not in result.indicative


def test_a_force_holds_only_from_the_output_that_gave_it(check, model):
    for proof in (PULL, TOW, {"method": "calculated_thrust", "thrust": 800}, model):
        verdicts = [check(WEAK, power_proof=proof | {"power": power}).verdict for power in (4500, 4501)]
        assert verdicts == ["pass", "fail"]
        assert "power_proof.output_assumed" in codes(check(WEAK, power_proof=proof).notes)


def test_the_rule_sets_own_pages_show_its_proof(cli, tmp_path):
    pytest.importorskip("jinja2")
    cli("rules", "doc", "vanern_2003", "-o", tmp_path / "rules.html")
    assert "may stand in for engine_output" in (tmp_path / "rules.html").read_text("utf-8")
    assert "replaces: engine_output" in cli("rules", "show", "vanern_2003", "power_proof").stdout


def test_a_proof_needs_both_waterlines(check):
    assert check(WEAK | {"waterlines.LIWL.alpha": None}, power_proof=PULL).verdict == "fail"


def test_an_old_ship_cannot_prove_the_1985_formula(check):
    old = {"ice_class": "IB", "contracted": None, "keel_laid": "1995-01-01", "engine_output": 3000}
    result = check(old, power_proof=PULL)
    assert (result.verdict, "power_proof_unused" in codes(result.notes)) == ("fail", True)
    assert check(old, power_proof=PULL, owner_option=2010).verdict == "pass"


def test_an_indicative_resistance_proves_nothing(check, vanern):
    assert check(WEAK, simplified_hull_form=True, power_proof=PULL).verdict == "incomplete"
    assert icerules.check(vanern | {"B": 15, "power_proof": TOW}, "power").verdict == "incomplete"


def test_a_class_outside_table_2_needs_actual_values(vanern):
    assert icerules.check(vanern, "power").verdict == "fail"
    for more, verdict in (({}, "fail"), ({"J": 0.2}, "fail"), ({"R_OW": 15}, "pass")):
        result = icerules.check(vanern | {"power_proof": PULL | more}, "power")
        assert result.verdict == verdict
        assert verdict == "pass" or "does not list ice class ICV" in result.checks[-1].reason
    assert icerules.check(vanern | {"power_proof": TOW}, "power").verdict == "pass"


def test_rules_with_no_proof_say_so_and_decide_alone(check, cli, root):
    result = check(WEAK, power_proof=PULL, rules="riska_1997")
    assert result.verdict == "fail"
    assert any("riska_1997 accepts no such proof" in note.text for note in result.notes)
    assert cli("performance", root / "examples/bollard-pull-ship.yaml").exit_code != 2


@pytest.mark.parametrize(("mu", "factor"), [(0.05, 1.25), (0.1, 1), (0.15, 1)])
def test_a_model_test_is_corrected_for_friction(check, model, mu, factor):
    result = check(WEAK, power_proof=model | {"mu": mu})
    assert result.values["power_proof.required"] == pytest.approx(400 * factor + 39)
    assert (result.values["power_proof.net_thrust"], result.verdict) == (pytest.approx(540), "pass")


@pytest.mark.parametrize(
    "change",
    [
        {"thrust": 673},
        {"H_av": 1.349},
        {"channel_width": 49.9},
        {"profile_width": 39.9},
        {"profile_spacing": "21 cm"},
        {"profile_step": 2.1},
        {"coverage": 99},
        {"mu": None},
        {"LIWL": {"R_CH": 402}},
        {"report": None},
        {"report": {"complete": True, "time_histories": False}},
    ],
    ids=str,
)
def test_each_demand_on_a_model_test_counts(check, model, change):
    assert check(WEAK, power_proof=model | change).verdict == "fail"


def test_ia_super_adds_level_ice_unless_the_layer_was_modelled(check, model):
    def tested(**more):
        return check(WEAK, ice_class="IA Super", power_proof=model | {"mu": 0.1} | more)

    assert tested(R_level=100).values["power_proof.required"] == pytest.approx(539)
    assert statuses(tested())["power_proof.thrust"] == "incomplete"
    modelled = tested(layer_modelled=True)
    assert modelled.values["power_proof.required"] == pytest.approx(439)
    assert statuses(modelled)["power_proof.report.consolidated_layer"] == "pass"


def test_the_checklist_has_the_annexs_28_items(check, model):
    listed = [c for c in check(power_proof=model | {"report": None}).checks if ".report." in c.id]
    assert len({c.clause for c in listed}) == 28
    assert sum(c.missing == [c.id] for c in listed) == 27


def test_a_fleet_mixes_methods_and_proofs(cli, write, tmp_path, sample):
    write("logs/pull.csv", "time,force\n0,900\n10,920\n")
    own = {
        "plain": {},
        "nozzle": {"methods.K_e.use": "nozzle", "Methods.K_e.k_n": 1.21},
        "proved": {
            "power_proof.method": "bollard_pull",
            "power_proof.force (t)": 92,
            "power_proof.accuracy": 1,
        },
        "weak": {
            "power_proof.method": "bollard_pull",
            "power_proof.force (t)": 60,
            "power_proof.accuracy": 1,
        },
        "logged": {
            "power_proof.method": "Bollard pull",
            "power_proof.force (t)": "logs/pull.csv",
            "power_proof.accuracy": 1,
        },
        "newer": {"contracted": "2022-01-01", "methods.K_e.use": "nozzle"},
        "misspelt": {"methods.K_e.use": "nozle"},
        "unread": {"methods.K_e.use": "nozzle", "methods.K_e.gain": 1.1},
        "no log": {"power_proof.method": "bollard_pull", "power_proof.force (t)": "gone.csv"},
    }
    ship = icerules.check(sample.with_values(WEAK), "power").inputs
    rows = [{"name": name} | ship | more for name, more in own.items()]
    with (tmp_path / "fleet.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, list({key: None for row in rows for key in row}))
        writer.writeheader()
        writer.writerows(rows)
    values = ["--values", "power_proof.required", "--values", "power_proof.force"]
    cli("fleet", tmp_path / "fleet.csv", "--only", "power", *values, "-o", tmp_path / "out.csv")
    found = {row["name"]: row for row in csv.DictReader((tmp_path / "out.csv").open(encoding="utf-8-sig"))}
    verdicts = ["fail", "pass", "pass", "fail", "pass", "pass", "error", "error", "error"]
    assert [row["verdict"] for row in found.values()] == verdicts
    assert [name for name, row in found.items() if "approval" in row["conditions"]] == [
        "nozzle",
        "proved",
        "logged",
        "newer",
    ]
    assert float(found["nozzle"]["P_min"]) == pytest.approx(5294.19 / 1.331, rel=1e-4)
    assert float(found["weak"]["power_proof.required"]) == pytest.approx(1.05 * 1.32 * R_MAX, rel=1e-4)
    assert float(found["logged"]["power_proof.force"]) == 910
    assert "P_min" in found["proved"]["indicative"]
    assert "power_proof_not_accepted" in found["weak"]["warnings"]
    assert "Did you mean 'nozzle'" in found["misspelt"]["reason"]


@pytest.mark.parametrize(("ship", "warned"), [(False, True), (True, False), (None, False)])
def test_a_proof_that_contradicts_the_ship_on_azimuthing_gets_a_warning(check, ship, warned):
    result = check(azimuthing=ship, power_proof=PULL | {"azimuthing": True})
    assert any("contradicts the ship" in note.text for note in result.notes) == warned
