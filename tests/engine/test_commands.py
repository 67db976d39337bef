"""check, explain, new, rules list and rules show, as a user runs them."""

import os
import re
import subprocess
import sys

import pytest

from icerules.output.terminal import Style


@pytest.fixture
def ship(root):
    return root / "examples" / "power-ship.yaml"


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ([], 0),
        (["--strict"], 0),
        (["--set", "engine_output=5000"], 1),
        (["--set", "engine_output="], 3),
        (["--set", "contracted="], 0),
        (["--set", "contracted=", "--strict"], 3),
        (["--set", "contracted=", "--set", "engine_output=5000", "--strict"], 1),
        (["--set", "L=x"], 2),
        (["--set", "L"], 2),
        (["--only", "powr"], 2),
        (["--rules", "fsicr_2011"], 2),
        (["--on", "2020"], 2),
        (["--nope"], 2),
    ],
)
def test_exit_codes(cli, ship, options, code):
    result = cli("check", ship, "--only", "power", *options)
    assert result.exit_code == code
    assert bool(result.stderr) == (code == 2) != bool(result.stdout)


def test_json_has_the_stored_form(cli, ship):
    found = cli("check", ship, "--only", "power", "--on", "15 Jan 2026", "--json").json
    keys = ("format", "ship", "on", "topics", "verdict", "indicative", "conditions")
    assert {key: found[key] for key in keys} == {
        "format": 1, "ship": "Sample IA ship", "on": "2026-01-15", "topics": ["power"],
        "verdict": "pass", "indicative": [], "conditions": [],
    }  # fmt: skip
    assert re.fullmatch("[0-9a-f]{64}", found["rule_set"]["fingerprint"])
    assert (found["inputs"]["L"], found["defaults"], found["units"]["P_min"]) == (
        150,
        {"simplified_hull_form": False},
        "kW",
    )
    assert found["checks"][1].items() >= {
        "id": "waterlines.LIWL.engine_output", "topic": "power", "edition": "fsicr_2010", "clause": "3.2.2",
        "level": "requirement", "status": "pass", "reason": None, "basis": "confirmed",
        "required": found["values"]["P_min"], "provided": 7200, "unit": "kW", "missing": [],
    }.items()  # fmt: skip
    assert found["notes"][0]["code"] == "edition_chosen"


def test_rounding_never_makes_a_miss_look_met(cli, ship):
    output = cli("check", ship, "--only", "power", "--set", "engine_output=5294.18").stdout
    assert re.search(r"NO Engine output at LIWL +5294.19 kW +5294.18 kW +-0.1 %", output)


def test_a_name_cannot_act_on_the_terminal(cli, ship):
    output = cli("check", ship, "--set", "name=A\x1b[2J\nPASS [bold]").stdout
    assert output.startswith(r"A\x1b[2J\nPASS [bold] - IA")


def test_a_pipe_gets_plain_utf8_whatever_the_locale(ship):
    command = [sys.executable, "-m", "icerules", "check", ship, "--only", "power", "--set", "name=Åland"]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert done.returncode == 0 and done.stdout.startswith("Åland".encode())
    assert done.stdout[2:].isascii() and b"\x1b" not in done.stdout


@pytest.mark.parametrize(
    ("platform", "variables", "expected"),
    [
        ("linux", {}, (True, True)),
        ("linux", {"NO_COLOR": "1"}, (False, True)),
        ("win32", {}, (False, False)),
        ("win32", {"WT_SESSION": "1"}, (True, True)),
    ],
)
def test_style_of_a_terminal(monkeypatch, platform, variables, expected):
    monkeypatch.setattr(
        sys, "stdout", type("Terminal", (), {"isatty": lambda _: True, "encoding": "utf-8"})()
    )
    monkeypatch.setattr(sys, "platform", platform)
    monkeypatch.setattr(os, "environ", variables)
    style = Style.of_stdout()
    assert (style.colour, style.unicode) == expected


def test_explain_shows_numbers_floors_and_cases(cli, ship):
    output = cli("explain", ship, "waterlines.LIWL.P_req", "--set", "waterlines.LIWL.phi2=-5").stdout
    for line in (
        "= K_e * (R_CH / 1000) ** 1.5 / D_p",
        "? phi2 < 0  ((-5) < 0): yes",
        "the floor of 0.45 applies",
    ):
        assert line in output
    assert "Guidelines 7.1" in output and "phi1" not in output


def test_explain_json_substitutes_what_gives_the_value(cli, ship):
    def walk(node):
        yield node
        for part in node["parts"]:
            yield from walk(part)

    tree = cli("explain", ship, "P_min", "--set", "ice_class=IAS", "--json").json
    assert (tree["unit"], tree["basis"]) == ("kW", "inferred")
    nodes = {node["path"]: node for node in walk(tree)}
    assert nodes["waterlines.UIWL.P_req"]["value"] == pytest.approx(7840, abs=0.5)
    for path in ("P_min", "waterlines.UIWL.R_CH", "waterlines.LIWL.C1"):
        assert eval(nodes[path]["substituted"]) == pytest.approx(nodes[path]["value"], rel=1e-5)


def test_explain_a_check_a_gap_and_a_typo(cli, ship):
    assert "7200 >= 5294.19" in cli("explain", ship, "waterlines.LIWL.engine_output").stdout
    gap = cli("explain", ship, "P_min", "--set", "D_p=", "--json")
    assert (gap.exit_code, gap.json["value"], gap.json["missing"]) == (3, None, ["D_p"])
    assert "Did you mean 'waterlines.LIWL.R_CH'?" in cli("explain", ship, "waterlines.LIWL.RCH").stderr


def test_new_writes_just_the_inputs_asked_for(cli, tmp_path):
    path = tmp_path / "ship.yaml"
    assert cli("new", path, "--only", "power").exit_code == 0
    text = path.read_text("utf-8")
    assert "A_wf:" in text and "T_fore" not in text and "plates" not in text
    assert cli("check", path, "--only", "power").exit_code == 3
    assert (cli("new", path).exit_code, path.read_text("utf-8")) == (2, text)


def test_every_template_can_be_checked(cli, write):
    for rule_set in cli("rules", "list", "--json").json["rule_sets"]:
        path = write("blank.yaml", cli("new", "--rules", rule_set["id"]).stdout)
        result = cli("check", path, "--rules", rule_set["id"], "--json")
        assert not result.stderr and "pass" not in {
            c["status"] for c in result.json["checks"] if c["relation"] != "needs"
        }


def test_rules_show(cli):
    assert "= 845.576" in cli("rules", "show", "riska_1997").stdout
    assert cli("rules", "show", "fsicr_2021", "C3", "--json").json["constants"]["C3"]["value"] == 845


def test_version_and_completion(cli):
    assert re.fullmatch(r"icerules \d+\.\d+\.\d+\n", cli("--version").stdout)
    assert "_ICERULES_COMPLETE" in cli("completion", "bash").stdout
    words = {
        "COMP_WORDS": "icerules check x --rules van",
        "COMP_CWORD": "4",
        "_ICERULES_COMPLETE": "bash_complete",
    }
    assert cli(env=words).stdout == "plain,vanern_2003\n"
