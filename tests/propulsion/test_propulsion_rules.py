"""The clauses have their examples beside the rules. These tests are about the topic as a whole."""

import csv

import pytest

import icerules
from icerules.rules import catalog
from icerules.rules.examples import read_examples
from icerules.ships.ship import leaves

EDITIONS = ["fsicr_2010", "fsicr_2021"]


@pytest.fixture(scope="module")
def ship(root):
    return icerules.read_ship(root / "examples" / "propulsion-ship.yaml")


def check(ship, rules):
    return icerules.check(ship, ["propulsion"], rules=rules)


def test_the_sample_propulsor_agrees_with_the_reference_values(reference):
    given = icerules.read_ship(reference / "sample-ship.yaml")
    keys = ("ice_class", "contracted", "drive", "propellers", "propeller_type", "D_p", "propulsors")
    with (reference / "sample-ship-values.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["path"].startswith("propulsors.")]
    assert len(rows) >= 6
    for row in rows:
        result = check({key: given[key] for key in keys}, row["rule_set"])
        assert result.values[row["path"]] == pytest.approx(float(row["value"]), rel=1e-5)
        assert result.units[row["path"]] == row["unit"]
        assert result.verdict == "incomplete"


def passes_without(ship, rules):
    """The keys that can be left out, one at a time, with the ship still passing."""
    assert check(ship, rules).verdict == "pass"
    ship = icerules.Ship().with_values(dict(ship))
    paths = [".".join(path) for path, _ in leaves(ship)]
    return {path for path in paths if check(ship.with_values({path: None}), rules).verdict == "pass"}


@pytest.mark.parametrize("rules", EDITIONS)
def test_no_figure_of_the_machinery_can_be_left_out(ship, rules):
    assert passes_without(ship, rules) == {"name", "contracted", "engine_output", "drive"}


def test_no_figure_of_a_thruster_can_be_left_out():
    (example,) = (e for e in read_examples(catalog.load("fsicr_2021")) if e.name == "thruster_complete")
    # This blade is exempt from the fatigue calculation.
    unused = {"propulsors.main.sigma_ice_fmax", "propulsors.main.sigma_ice_bmax"}
    given = {path: value for layer in example.ships for path, value in layer.items()}
    assert passes_without(given, "fsicr_2021") == unused | {
        "contracted",
        "engine_output",
        "propeller_immersion",
    }


def test_a_pass_under_2010_says_that_it_leans_on_unconfirmed_figures(ship):
    result = check(ship, "fsicr_2010")
    assert {note.code for note in result.conditions} == {"unconfirmed_figure"}
    expected = {
        "F_b": "inferred",
        "Q_max": "inferred",
        "F_ex": "confirmed",
        "Q_sex": "confirmed",
        "B1": "confirmed",
        "N_ice": "unconfirmed",
        "sigma_allowed": "unconfirmed",
    }
    assert {name: result.explain(f"propulsors.main.{name}").basis for name in expected} == expected


def test_2021_is_confirmed_throughout(ship):
    result = check(ship, "fsicr_2021")
    assert {each.basis for each in result.checks} == {"confirmed"}
    assert result.conditions == []


def test_vanern_is_never_surer_than_inferred(ship):
    result = check(ship.with_values({"ice_class": "IBV"}), "vanern_2003")
    assert result.verdict == "pass"
    assert result.explain("propulsors.main.F_ex").basis == "inferred"


def test_an_edition_that_is_not_held_gives_loads_but_no_pass(ship):
    result = check(ship.with_values({"contracted": "2020-01-01"}), None)
    assert result.verdict == "incomplete"
    assert "propulsors.main.F_b" in result.indicative


def test_one_weak_propulsor_fails_the_ship_whatever_the_other_lacks(ship):
    weak = ship["propulsors"]["main"] | {"position": "wing", "root_thickness": 0.15}
    twin = {key: ship[key] for key in ship if key != "propulsors"} | {
        "propellers": 2,
        "propulsors": {"port": weak, "starboard": {"position": "wing"}},
    }
    result = check(twin, "fsicr_2021")
    statuses = {each.id: each.status for each in result.checks}
    assert statuses["propulsors.port.root_stress"] == "fail"
    assert statuses["propulsors.starboard.root_stress"] == "incomplete"
    assert result.verdict == "fail"


def test_makers_units_are_converted(ship):
    written = {
        "root_thickness": "230 mm",
        "rpm": "2 rev/s",
        "mcr": "7.2 MW",
        "sigma_u": "650 N/mm2",
        "I_e": "21 t m2",
        "I_t": "38000 kg m²",
        "Q_s_cases": "405000 Nm",
    }
    other = ship.with_values({f"propulsors.main.{key}": value for key, value in written.items()})
    assert check(other, "fsicr_2021").values == pytest.approx(check(ship, "fsicr_2021").values)
