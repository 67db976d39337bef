"""A notation as a ship's `ice_class`, by every way in."""

import json
import subprocess
import sys

import pytest

import icerules

ON = "2026-01-15"


def check(sample, ice_class, **more):
    return icerules.check({**sample, "ice_class": ice_class, **more}, only=["power"], on=ON)


def test_a_notation_gives_the_figures_and_edition_of_its_class(sample):
    plain, read = check(sample, "IB"), check(sample, "Ice (1B)")
    assert (read.values, read.checks, read.rule_set) == (plain.values, plain.checks, plain.rule_set)
    assert (read.read_as, read.conditions) == ({"ice_class": "IB"}, [])
    (note,) = [note.text for note in read.notes if note.code == "read_as"]
    assert "'Ice (1B)' is read as IB" in note and "SOR/2017-286" in note


@pytest.mark.parametrize("text", ["Arc4", "PC3", "1B FS [1AS FS Machinery]", "✠1A1 {L} ICE-1C"])
def test_a_rerun_from_the_json_gives_the_same_result(sample, text):
    first = json.loads(json.dumps(check(sample, text).to_dict()))
    again = icerules.check({"name": first["ship"], **first["inputs"]}, only=["power"], on=ON)
    assert again.to_dict() == first


def test_an_approximate_equivalence_is_a_condition(cli, root):
    ship = root / "examples" / "power-ship.yaml"
    result = cli("check", ship, "--only", "power", "--set", "ice_class=Arc4", "--strict")
    assert result.exit_code == 3
    assert result.stdout.startswith("Sample IA ship - IA - ")
    assert "on condition: approximate equivalence" in result.stdout


def test_explain_says_how_the_class_was_read(cli, root):
    result = cli("explain", root / "examples" / "power-ship.yaml", "H_M", "--set", "ice_class=E2")
    assert "H_M = 0.8 m" in result.stdout and "'E2' is read as IB" in result.stdout


def test_an_unclear_notation_names_its_line(cli, write):
    result = cli("check", write("ship.yaml", "name: X\nice_class: Ice class C\n"))
    assert result.exit_code == 2
    assert "ship.yaml:2: ice_class: 'Ice class C'" in result.stderr and "Candidates: " in result.stderr


def test_rules_without_that_class_refuse_it(sample):
    with pytest.raises(icerules.InputError, match="none of IBV, ICV.*is read as IB"):
        icerules.load("vanern_2003").check({**sample, "ice_class": "ICE-1B"})


def test_an_old_ship_is_demoted_from_the_class_that_was_read(sample):
    old = {"contracted": "1995-01-01", "keel_laid": "1996-01-01", "delivered": "1997-01-01"}
    plain, read = (check(sample, name, engine_output=4000, **old) for name in ("IA", "ICE-1A"))
    assert any("It keeps" in note.text for note in plain.notes)
    assert [note for note in read.notes if note.code != "read_as"] == plain.notes


def test_fleet_rows(cli, write):
    rows = [
        "A,E3,2015-01-01",
        "B,Arc4,2015-01-01",
        "C,IA,2022-01-01",
        "D,PC6,2022-01-01",
        "E,1ASX,",
        "F,,2015",
    ]
    table = write("fleet.csv", "\n".join(["name,ice_class,contracted", *rows]))
    options = ("--only", "power", "--values", "ice_class", "--set", "ice_class=Ice 2", "--json")
    ships = cli("fleet", table, *options).json["ships"]
    assert [ship["ice_class"] for ship in ships] == ["IA", "IA", "IA", "IA Super", None, "IC"]
    unsure = [ship["name"] for ship in ships if "approximate_equivalence" in ship["conditions"]]
    assert unsure == ["B", "D", "F"]
    assert "line 6" in ships[4]["reason"] and "Candidates" in ships[4]["reason"]


def test_evaluate():
    found = icerules.load("fsicr_2010").evaluate({"ice_class": ["E3", "IB", "Ice 2"]}, ["H_M"])
    assert found["H_M"].tolist() == [1.0, 0.8, 0.6]


def test_a_plain_class_loads_no_reader_and_no_table(root):
    code = (
        "import sys, icerules; from icerules.plugins import registry;"
        "icerules.check({**icerules.read_ship('examples/power-ship.yaml'), 'ice_class': '1a'}).to_dict();"
        "print([m for m in sys.modules if '.notations.' in m], 'equivalences' in registry().memo)"
    )
    done = subprocess.run([sys.executable, "-c", code], cwd=root, capture_output=True, text=True, check=True)
    assert done.stdout.strip() == "[] False"


def test_a_report_and_a_letter_name_the_class(cli, root, tmp_path):
    ship, options = root / "examples" / "power-ship.yaml", ("--set", "ice_class=Ice (1B)")
    cli("report", ship, "--only", "power", *options, "-o", tmp_path / "report.html")
    assert "IB (given as Ice (1B))" in (tmp_path / "report.html").read_text("utf-8")
    assert '"IB"' in cli("letter", ship, *options, "-o", tmp_path / "letter.html", "--json").stdout
