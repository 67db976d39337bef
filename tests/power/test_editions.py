"""Which edition governs. Which formula binds an old ship is tested by the rule sets' examples."""

import pytest

import icerules


@pytest.fixture
def check(sample):
    def run(only="power", on="2026-01-15", **changes):
        return icerules.check(sample.with_values({"contracted": None} | changes), only, on=on)

    return run


def codes(notes):
    return [note.code for note in notes]


def missing(result):
    return {path for check in result.checks for path in check.missing}


@pytest.mark.parametrize(
    ("dates", "edition", "rule_set"),
    [
        ({}, 2021, "fsicr_2021"),
        ({"contracted": "2021-07-05"}, 2021, "fsicr_2021"),
        ({"contracted": "2021-07-04"}, 2017, "fsicr_2021"),
        ({"contracted": "2019-01-01"}, 2017, "fsicr_2021"),
        ({"contracted": "2018-12-31"}, 2010, "fsicr_2010"),
        ({"contracted": "2012-01-01"}, 2010, "fsicr_2010"),
        ({"contracted": 2015}, 2010, "fsicr_2010"),
        ({"contracted": "2011-12-31"}, 2008, "fsicr_2010"),
        ({"contracted": "2010-01-01"}, 2008, "fsicr_2010"),
        ({"contracted": "2009-12-31"}, 2002, "fsicr_2010"),
        ({"keel_laid": "1.9.2003"}, 2002, "fsicr_2010"),
        ({"keel_laid": "31 Aug 2003"}, 1985, "fsicr_2010"),
        ({"keel_laid": "03/04/2003"}, 1985, "fsicr_2010"),
        ({"keel_laid": "1986-11-01"}, 1985, "fsicr_2010"),
        ({"contracted": 1990, "delivered": 1992}, 1985, "fsicr_2010"),
        ({"keel_laid": 2003, "delivered": "2003-08-15"}, 1985, "fsicr_2010"),
        ({"keel_laid": "1986-10-31"}, 1971, "fsicr_2010"),
        ({"delivered": 1980}, 1971, "fsicr_2010"),
    ],
)
def test_the_edition_on_both_sides_of_each_date(check, dates, edition, rule_set):
    result = check(ice_class="IB", **dates)
    assert result.rule_set["id"] == rule_set
    assert f"so the {edition} edition governs" in result.notes[0].text
    stands_in = [note.text for note in result.conditions if note.code == "stand_in_edition"]
    assert [str(edition) in text for text in stands_in] == [True] * (edition in (2002, 2008, 2017))
    assert ("new_ship_assumed" in codes(result.conditions)) == (not dates)
    assert result.verdict == ("incomplete" if edition == 1971 else "pass")


def test_a_ship_with_no_dates_is_new_on_any_day(check):
    assert check(on="2005-01-01").rule_set["id"] == "fsicr_2021"


def test_an_old_ships_check_names_its_edition(check):
    binding = [c for c in check(ice_class="IC", keel_laid=1990).checks if c.status != "not_applicable"]
    assert {c.edition for c in binding} == {"fsicr_1985"}
    (old,) = [c for c in check(ice_class="IB", keel_laid=1980).checks if c.status != "not_applicable"]
    assert (old.edition, old.required) == ("fsicr_1971", None)
    assert "owner_option 1985 the requirement would be 5817 kW; with owner_option 2010, 3616 kW" in old.reason


@pytest.mark.parametrize(
    ("ship", "needed"),
    [
        ({"ice_class": "IB", "keel_laid": 2003}, {"keel_laid"}),
        ({"ice_class": "IB", "keel_laid": "08/09/2003"}, {"keel_laid"}),
        ({"ice_class": "IB", "keel_laid": 1986}, {"keel_laid"}),
        ({"ice_class": "IB", "contracted": "2002-05-01"}, {"keel_laid"}),
        ({"ice_class": "IB", "delivered": "2004-05-01"}, {"keel_laid"}),
        ({"ice_class": "IA", "keel_laid": "1995-05-01"}, {"delivered"}),
    ],
)
def test_a_date_that_would_decide_is_asked_for(check, ship, needed):
    result = check(**ship)
    assert (result.verdict, missing(result)) == ("incomplete", needed)
    assert "P_min" not in result.values
    assert not {"pass", "fail"} & {c.status for c in result.checks}


@pytest.mark.parametrize(
    "ship",
    [
        {"keel_laid": 2003, "delivered": 2004},
        {"keel_laid": 2003, "ice_class": "IB", "owner_option": 2010},
        {"keel_laid": "2022-05-01"},
        {"contracted": 2021},
    ],
)
def test_a_date_is_enough_when_every_reading_leads_to_the_same_rule(check, ship):
    result = check(**ship)
    assert (result.verdict, codes(result.conditions)) == ("pass", ["stand_in_edition"])


@pytest.mark.parametrize(
    "dates",
    [
        {"contracted": "2015-03-02", "keel_laid": "2015-03-01"},
        {"keel_laid": 2016, "delivered": 2015},
        {"contracted": 2016, "delivered": "2015-12-31"},
    ],
)
def test_dates_in_an_impossible_order(check, dates):
    with pytest.raises(icerules.InputError, match="must come first"):
        check(**dates)


PLATE = {
    "plates": {
        "bow": {"region": "bow", "framing": "transverse", "spacing": 0.35, "sigma_y": 315, "thickness": 5}
    }
}


@pytest.mark.parametrize(
    ("dates", "edition"), [({"keel_laid": 1990}, "1985"), ({"contracted": 2020}, "2017")]
)
def test_a_hull_is_not_judged_on_another_editions_rules(check, sample, dates, edition):
    result = check("hull", **PLATE, **dates)
    assert {c.status for c in result.checks} <= {"incomplete", "not_applicable"}
    plate = next(c for c in result.checks if c.provided == 5)
    assert (plate.edition, plate.required) == (f"fsicr_{edition}", pytest.approx(19.488, abs=5e-4))
    assert edition in plate.reason and "plates.bow.t_min" in result.indicative
    assert icerules.check(result.inputs, "hull", rules="fsicr_2010").verdict == "fail"


def test_a_hull_whose_edition_cannot_be_told(check):
    plate = next(c for c in check("hull", **PLATE, keel_laid=2016).checks if c.provided == 5)
    assert (plate.status, plate.missing) == ("incomplete", ["contracted"])


@pytest.mark.parametrize("ice_class", ["II", "III"])
def test_nothing_to_meet(ice_class):
    result = icerules.check({"ice_class": ice_class, "keel_laid": 1980})
    assert (result.verdict, result.conditions) == ("pass", [])
    assert "nothing_to_meet" in codes(result.notes)


def test_no_class_decides_nothing(check):
    result = check(None, ice_class=None, engine_output=1, propeller_immersion=-1)
    assert result.verdict == "incomplete" and "ice_class" in missing(result)


def test_a_new_edition_is_only_yaml(check, write, monkeypatch):
    text = """
        format: 1
        id: next_2030
        version: 1
        title: Next rules
        extends: fsicr_2021
        constants: {C3: {value: 2000}}
        editions:
          next_2030: {title: the 2030 edition, governs: {ice_class: [IA], contracted: {from: 2030-01-01}}}
    """
    monkeypatch.setenv("ICERULES_PATH", str(write("rules/next_2030/ruleset.yaml", text).parent.parent))
    assert [check(contracted=day).verdict for day in ("2029-12-31", "2030-01-01")] == ["pass", "fail"]
    assert missing(check(keel_laid=2031)) == {"contracted"}


def test_classes_shows_the_highest_and_what_stops_the_next(cli, root):
    arguments = (
        "classes",
        root / "examples" / "power-ship.yaml",
        "--only",
        "power",
        "--set",
        "engine_output=5000",
    )
    found = cli(*arguments, "--json").json
    assert found["highest"] == "IB"
    assert [c["id"] for c in found["classes"][1]["stopped_by"]] == ["waterlines.LIWL.engine_output"]
    assert (
        "What stops IA:\n  - Engine output at LIWL: 5294 kW required, 5000 kW provided"
        in cli(*arguments).stdout
    )


def test_an_old_ship_is_told_which_class_it_keeps(check):
    # As IB it needs 5817 kW by the 1985 formula and 3616 kW by today's; as IC, 4448 kW by the 1985 one.
    result = check(keel_laid=1990, delivered=1991, engine_output=5000)
    assert result.verdict == "fail"
    assert result.notes[-1].text.endswith("It keeps ice class IC, or IB with owner_option 2010.")
    assert "class_kept" not in codes(check(keel_laid=1990, delivered=1991).notes)


def test_borrowed_topics_keep_the_order_of_their_lender():
    order = ["draught", "power", "hull", "rudder", "propulsion", "machinery"]
    assert list(icerules.load("vanern_2003").topics) == order


@pytest.mark.parametrize(("ice_class", "simplified"), [("IA", True), ("IA", False), ("IB", True)])
def test_the_result_says_when_the_simplified_formula_is_used(sample, ice_class, simplified):
    dates = {"contracted": 1989, "keel_laid": 1990, "delivered": 1991}
    ship = sample.with_values(dates | {"ice_class": ice_class, "simplified_hull_form": simplified})
    codes = [note.code for note in icerules.check(ship, only=["power"], on="2026-01-15").notes]
    assert ("simplified_formula_used" in codes) == (ice_class == "IA" and simplified)
