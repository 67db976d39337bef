"""The complete example passes, and stops passing as soon as anything that it needs is taken away."""

import pytest

import icerules
from icerules.ships.ship import leaves

EDITIONS = ["fsicr_2021", "fsicr_2010"]
# What no requirement needs of this ship: labels, defaults, hull form for IA Super, and data for advice.
SPARE = (
    *("name", "contracted", "keel_laid", "delivered", "deadweight", "bulbous_bow", "drive"),
    *(f"waterlines.{line}.{key}" for line in ("UIWL", "LIWL") for key in ("phi1", "L_bow")),
    *(
        "hull.longitudinals_beyond_belt",
        "hull.bilge_keels_spare_hull",
        "sea_chest.volume",
        "auxiliary_output",
    ),
    *("towing", "stern", "design_temperature"),
)


@pytest.fixture(scope="module")
def path(root):
    return root / "examples" / "complete-ship.yaml"


@pytest.fixture(scope="module")
def ship(path):
    return icerules.read_ship(path)


def is_spare(key):
    return key in SPARE or key.partition(".")[0] in SPARE


def test_passes_under_the_edition_in_force_with_nothing_to_lean_on(cli, path):
    run = cli("check", path, "--strict", "--json")
    assert (run.exit_code, run.stderr) == (0, "")
    assert run.json["rule_set"]["id"] == "fsicr_2021"
    assert set(run.json["topics"]) == {"draught", "power", "hull", "rudder", "propulsion", "machinery"}
    assert {check["status"] for check in run.json["checks"]} == {"pass", "not_applicable"}
    assert [note["code"] for note in run.json["notes"]] == ["edition_chosen"]


def test_passes_under_2010_on_its_unconfirmed_figures(cli, path):
    run = cli("check", path, "--rules", "fsicr_2010", "--json")
    assert (run.exit_code, run.stderr) == (0, "")
    assert {check["status"] for check in run.json["checks"]} == {"pass", "not_applicable"}
    assert any("t_w_spacing" in condition["text"] for condition in run.json["conditions"])


def test_no_needed_value_can_be_dropped(ship):
    keys = [key for steps, _ in leaves(ship) if not is_spare(key := ".".join(steps))]
    rules = icerules.load("fsicr_2021")
    assert len(keys) > 200
    assert [key for key in keys if rules.check(ship.with_values({key: None})).verdict != "incomplete"] == []


@pytest.mark.parametrize("edition", EDITIONS)
def test_no_needed_block_can_be_dropped(ship, edition):
    rules = icerules.load(edition)
    for key in (key for key, value in ship.items() if isinstance(value, dict) and not is_spare(key)):
        assert rules.check({k: v for k, v in ship.items() if k != key}).verdict == "incomplete", key


@pytest.mark.parametrize("group", ["regions", "plates", "frames", "web_frames"])
def test_no_region_can_lose_its_only_member(ship, group):
    for name in ship[group]:
        rest = {other: member for other, member in ship[group].items() if other != name}
        assert icerules.check({**ship, group: rest}, "hull").verdict == "incomplete", name


@pytest.mark.parametrize("nothing", [None, ""])
def test_a_blank_group_is_not_declared_absent(ship, nothing):
    assert icerules.check({**ship, "stringers": nothing}, "hull").verdict == "incomplete"


@pytest.mark.parametrize(
    ("group", "verdict"),
    [
        *((group, "pass") for group in ("stringers", "web_frames", "decks_and_bulkheads")),
        *(
            (group, "incomplete")
            for group in ("plates", "frames", "stem_plates", "rudder_plates", "rudder_frames")
        ),
    ],
)
def test_what_may_be_declared_absent(ship, group, verdict):
    assert icerules.check({**ship, group: "none"}).verdict == verdict


def test_a_stronger_engine_raises_the_ice_pressure(ship):
    result = icerules.check(ship.with_values({"engine_output": 20000}), "hull")
    assert {check.id: check.status for check in result.checks}["plates.bow.thickness"] == "fail"


@pytest.mark.parametrize("contracted", ["2011-06-01", "2020-06-01"])
def test_a_hull_of_an_edition_that_is_not_held_neither_passes_nor_fails(ship, contracted):
    for thickness in (20, 12):
        older = ship.with_values({"contracted": contracted, "plates.bow.thickness": thickness})
        assert icerules.check(older, "hull").verdict == "incomplete"


def test_a_lake_vanern_ship_takes_the_hull_of_its_baltic_class(ship):
    topics = ["hull", "rudder", "machinery"]
    lake = icerules.check(ship.with_values({"ice_class": "IBV", "cold_considered": True}), topics)
    baltic = icerules.check(ship.with_values({"ice_class": "IB"}), topics, rules="fsicr_2010")

    def requirements(result):
        return {c.id: (c.status, c.required) for c in result.checks if c.level == "requirement"}

    assert lake.verdict == "pass"
    assert requirements(lake) == requirements(baltic) | {"cold": ("pass", True)}
    assert {c.id for c in lake.checks if c.basis == "confirmed" and c.provided is not None} == {"cold"}


def test_our_readings_stay_inferred_where_the_text_is_held(ship):
    bases = {check.id: check.basis for check in icerules.check(ship).checks}
    assert bases["plates.bow.thickness"] == bases["frames.bow.tripping"] == bases["starts"] == "confirmed"
    ours = ("web_frames.bow.shear_area", "stem_plates.stem.brackets", "rudder_frames.web.web_floor")
    assert {bases[name] for name in (*ours, "connections", "bulb_extension")} == {"inferred"}
