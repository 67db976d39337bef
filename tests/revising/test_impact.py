import csv
from pathlib import Path

import pytest

import icerules
from icerules.revising.impact import study

# Per 1000 t the base asks 120 kJ in the open, 30 in a river and 7.5 in a dock.
SHIPS = """
name,berth,mass,capacity
tight,river,1000,31
fair,river,1000,40
ample,river,2000,100
weak,open,4000,200
docked,dock,8000,61
unknown,river,1000,
"""


def speeds(open=0.4, river=0.2):
    return f"speed: {{values: {{open: {open}, river: {river}, dock: 0.1}}}}"


@pytest.fixture
def impact(amend, write, cli):
    def run(sections, *options, ships=SHIPS):
        return cli("impact", "base", amend(sections), write("ships.csv", ships), "--json", *options)

    return run


def flips(result):
    return {row["name"]: (row["before"], row["after"], row["cause"]) for row in result.json["changed"]}


def test_the_same_rules_change_nobody(impact):
    result = impact("")
    assert (result.exit_code, result.json["changed"], result.json["classes"]) == (0, [], [])
    assert result.json["figures"]["energy"]["all"]["greatest_change"] == 0


@pytest.mark.parametrize("rows", [2, 1000])
def test_each_flip_has_its_own_cause(impact, monkeypatch, rows):
    monkeypatch.setattr(study, "CHUNK_ROWS", rows)
    # In a river the factors are 1.2 and 1.21, so 36 and 36.3 kJ alone and 43.56 together.
    assert flips(impact(f"constants: {{C_m: {{value: 1.8}}, {speeds(0.2, 0.22)}}}")) == {
        "tight": ("pass", "fail", "C_m or speed"),
        "fair": ("pass", "fail", "C_m and speed"),
        "weak": ("fail", "pass", "speed"),
        "docked": ("pass", "fail", "C_m"),
    }


def test_new_entries_come_with_the_change_that_uses_them(impact):
    result = impact("""
        inputs: {tugs: {type: boolean}}
        constants: {least: {value: 35}}
        checks:
          floor: {topic: berthing, provided: capacity, at_least: least}
          towed: {topic: berthing, when: mass > 5000, declared: tugs}
        constraints: {heavy: {holds: mass != 2000, at: mass, reason: too round.}}
    """)
    assert result.exit_code == 2
    assert flips(result) == {
        "tight": ("pass", "fail", "check floor added"),
        "ample": ("pass", "error", "constraint heavy added"),
        "docked": ("pass", "incomplete", "check towed added"),
    }
    assert [row["name"] for row in result.json["classes"]] == ["tight"]


def test_classes_are_lost_and_gained(impact):
    ships = SHIPS + "spare,dock,1000,31\n"
    found = impact(f"constants: {{{speeds(0.25, 0.22)}}}", ships=ships).json["classes"]
    assert [(row["name"], row["change"], row["before"], row["after"]) for row in found] == [
        ("tight", "loses", "river", "dock"),
        ("ample", "gains", "river", "open"),
        ("weak", "gains", "river", "open"),
    ]


def test_the_figure_moves_by_label_and_by_size(impact):
    moved = impact(f"constants: {{{speeds(river=0.3)}}}").json["figures"]["energy"]
    by_label = {part["label"]: (part["ships"], round(part["median_change"], 9)) for part in moved["by_label"]}
    assert by_label == {"open": (1, 0), "river": (4, 125), "dock": (1, 0)}
    bands = [(part["from"], part["below"], part["ships"]) for part in moved["by_size"]]
    assert bands == [(None, 2000, 3), (2000, 5000, 2), (5000, None, 1)]
    assert moved["by_size"][0]["median_after"] == pytest.approx(67.5)


def test_a_bad_cell_spoils_one_row_and_the_table_and_plot_are_written(impact):
    result = impact(
        "constants: {C_m: {value: 3}}", "-o", "out.csv", "--plot", "out.svg", ships=SHIPS + "bad,dock,x,1"
    )
    assert result.exit_code == 2 and "line 8, column 'mass'" in result.stderr
    rows = list(csv.DictReader(Path("out.csv").read_text().splitlines()))
    assert [row["after"] for row in rows] == ["fail"] * 5 + ["incomplete", "error"]
    assert (float(rows[0]["energy_ratio"]), rows[0]["capacity"], rows[0]["cause"]) == (2, "31", "C_m")
    assert "Ratio against mass" in Path("out.svg").read_text()


@pytest.mark.parametrize(
    "options", [["--plot", "a.gif"], ["-o", "a.doc"], ["-o", "ships.csv"], ["--only", "mooring"]]
)
def test_bad_options_are_refused_before_any_result(impact, options):
    result = impact("", *options)
    assert (result.exit_code, result.stdout) == (2, "")


def test_a_ship_file_may_have_an_input_that_only_the_draft_knows(amend, write, cli):
    write("ships/a.yaml", "{berth: dock, mass: 1000, capacity: 9, tugs: no}")
    draft = amend("inputs: {tugs: {type: boolean}}\nchecks: {towed: {topic: berthing, declared: tugs}}")
    result = cli("impact", "base", draft, "ships", "--json")
    assert flips(result) == {"a": ("pass", "fail", "check towed added")}


def test_verdicts_are_those_of_fleet(rule_set, cli, root):
    draft = rule_set("extends: fsicr_2021\nconstants: {C3: {value: 1400}, C4: {value: 43}}")
    table, options = root / "examples" / "fleet.csv", ["--only", "power", "--on", "2026-01-15", "--json"]
    old, new = (cli("fleet", table, "--rules", r, *options).json["ships"] for r in ("fsicr_2021", draft))
    pairs = zip(old, new, strict=True)
    expected = {
        a["name"]: (a["verdict"], b["verdict"], "C3") for a, b in pairs if a["verdict"] != b["verdict"]
    }
    assert expected and flips(cli("impact", "fsicr_2021", draft, table, *options)) == expected


def test_the_1997_study_agrees_with_the_report_as_far_as_its_page_says(cli, root, tmp_path):
    table, out = root / "examples" / "riska-1997.csv", tmp_path / "out.csv"
    cli("impact", "fsicr_1985", "riska_1997", table, "--only", "power", "-o", out)
    rows = list(csv.DictReader(out.read_text().splitlines()))
    old = [float(r["P_min_before"]) - float(r["printed_1985"]) for r in rows if r["printed_1985"]]
    new = [float(r["P_min_after"]) / float(r["printed_proposal"]) for r in rows if r["printed_proposal"]]
    assert len(old) == 7 and max(map(abs, old)) < 1
    assert len(new) == 9 and 0.9 < min(new) < max(new) < 1.1
    for row in rows:
        ship = icerules.read_ship(
            root / "examples" / "riska-1997" / f"{row['name'].lower().replace(' ', '-')}.yaml"
        )
        assert all(float(row[key]) == value for key, value in ship.items() if type(value) in (int, float))


@pytest.mark.parametrize("file", ["bollard-pull-ship.yaml", "model-test-ship.yaml"])
def test_classes_under_a_proof_are_those_that_check_gives(rule_set, cli, root, file):
    draft = rule_set(
        "extends: fsicr_2021\nconstants: {H_M: {values: {IA Super: 1.6, IA: 1.6, IB: 0.8, IC: 0.6}}}"
    )
    ship = root / "examples" / file
    (row,) = cli("impact", "fsicr_2021", draft, ship, "--only", "power", "--json").json["changed"]
    highest = [
        cli("classes", ship, "--rules", r, "--only", "power", "--json").json["highest"]
        for r in ("fsicr_2021", draft)
    ]
    assert (row["cause"], [row["class_before"], row["class_after"]]) == ("H_M", highest)
