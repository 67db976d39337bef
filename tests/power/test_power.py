"""The power rules against figures from outside the code. The printed ships are in the rule sets' examples."""

import csv
import importlib.util

import numpy as np
import pytest

import icerules


def test_sample_ship_values(reference):
    ship = icerules.read_ship(reference / "sample-ship.yaml")
    with (reference / "sample-ship-values.csv").open() as file:
        rows = list(csv.DictReader(file))
    results = {name: icerules.load(name).check(ship) for name in {row["rule_set"] for row in rows}}
    for row in rows:
        result = results[row["rule_set"]]
        assert result.values[row["path"]] == pytest.approx(float(row["value"]), rel=1e-5), row
        assert result.units[row["path"]] == row["unit"], row


def test_many_ships_agree_with_plain_numpy(root):
    spec = importlib.util.spec_from_file_location("by_hand", root / "benchmarks" / "by_hand.py")
    by_hand = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(by_hand)
    ships, rules = by_hand.synthetic_ships(70_000), icerules.load("fsicr_2010")
    found = rules.evaluate(ships, ["P_min"])["P_min"]
    np.testing.assert_allclose(found, by_hand.p_min(ships), rtol=1e-11)
    for row in (0, 40_000, 69_999):
        ship = {path: column[row] for path, column in ships.items()}
        assert rules.check(ship, "power").values["P_min"] == found[row]


@pytest.fixture
def real_ships(root):
    return [icerules.read_ship(path) for path in sorted((root / "examples" / "riska-1997").glob("*.yaml"))]


def test_real_ships_get_a_figure_from_the_simplified_formula(real_ships):
    assert len(real_ships) == 10
    for ship in real_ships:
        assumed = {"propellers": 1, "propeller_type": "CP", "simplified_hull_form": True}
        result = icerules.check({"bulbous_bow": True, **ship, **assumed}, "power")
        assert 2000 < result.values["waterlines.UIWL.P_req"] < 12_000
        assert "waterlines.UIWL.P_req" in result.indicative


def test_real_ships_lack_exactly_what_was_not_printed(real_ships):
    for ship in real_ships:
        expected = {"propellers", "propeller_type", "waterlines.UIWL.phi2", "waterlines.UIWL.A_wf"}
        expected |= {"bulbous_bow"} if ship["name"] == "Arcturus" else set()
        assert set(icerules.check(ship, "power").checks[0].missing) == expected


def test_vanern_out_of_range_points_to_the_other_methods(sample):
    check = icerules.check(sample.with_values({"ice_class": "IBV"}), "power").checks[0]
    assert check.status == "out_of_range" and check.required > 0
    assert "L is 150 m; the range is 65 to 90 m." in check.reason and check.reason.count("ch. 3 §6") == 1
