import json
from pathlib import Path

import pytest

# Written by `icerules check --json`. Do not make it anew: a result of format 1 must verify for ever.
FORMAT_1 = Path(__file__).parents[2] / "examples" / "stored-result.json"
RULES = """
inputs:
  load: {unit: kN}
  strength: {unit: kN}
constants:
  factor: {value: %s}
checks:
  strength: {topic: hull, provided: strength, at_least: factor * load}
"""


@pytest.fixture
def verify(cli, tmp_path):
    def run(stored, *options, encoding="utf-8"):
        text = stored if isinstance(stored, str) else json.dumps(stored)
        (tmp_path / "result.json").write_bytes(text.encode(encoding))
        return cli("verify", tmp_path / "result.json", *options)

    return run


@pytest.fixture
def stored():
    return json.loads(FORMAT_1.read_text("utf-8"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_stored_result_of_format_1_holds(verify, stored, encoding):
    run = verify(stored, encoding=encoding)
    assert run.exit_code == 0 and "HOLDS" in run.stdout


def test_the_result_of_every_example_ship_holds_whatever_its_verdict(cli, verify, root):
    results = [cli("check", ship, "--json") for ship in sorted((root / "examples").glob("*-ship.yaml"))]
    results.append(cli("check", root / "examples/power-ship.yaml", "--set=engine_output=2 MW", "--json"))
    results.append(cli("check", root / "examples/power-ship.yaml", "--rules=riska_1997", "--json"))
    assert {0, 1, 3} == {result.exit_code for result in results}
    assert [verify(result.stdout, "--json").json["changes"] for result in results] == [[]] * len(results)


def test_a_changed_input_shows_in_the_verdict_and_the_check(verify, stored):
    stored["inputs"]["engine_output"] = 5000
    run = verify(stored, "--json")
    assert run.exit_code == 1 and not run.json["holds"]
    assert run.json["changes"][:2] == [
        {"kind": "verdict", "path": "", "stored": "pass", "now": "fail"},
        {"kind": "check", "path": "waterlines.LIWL.engine_output.status", "stored": "pass", "now": "fail"},
    ]


@pytest.mark.parametrize(
    ("edit", "line"),
    [
        (lambda r: r["values"].update(P_min=5294.1), "value P_min 5294.1 5294.2"),
        (lambda r: r["values"].update(made_up=1), "value made_up 1 -"),
        (lambda r: r["units"].update(P_min="MW"), "unit P_min MW kW"),
        (lambda r: r["checks"].pop(0), "check waterlines.UIWL.engine_output.status - pass"),
        (lambda r: r["checks"][0].update(required=4000), "engine_output.required 4000 4941.1"),
        (lambda r: r["conditions"].append({"code": "x"}), "condition x yes -"),
        (lambda r: r["defaults"].clear(), "default simplified_hull_form - no"),
        (lambda r: r["indicative"].append("P_min"), "indicative P_min yes no"),
        (lambda r: r["rule_set"].update(id="fsicr_2021"), "rule set fsicr_2021 fsicr_2010"),
    ],
)
def test_each_edit_is_named(verify, stored, edit, line):
    edit(stored)
    run = verify(stored)
    assert run.exit_code == 1 and line in " ".join(run.stdout.split()) and "still pass" in run.stdout


def test_changed_rules_matter_only_if_the_result_changes(cli, verify, make_rules, write, tmp_path):
    make_rules(RULES % 2)
    rules = ("--rules", tmp_path / "draft")
    result = cli("check", write("ship.yaml", "{load: 10, strength: 25}"), *rules, "--json").stdout
    assert "Give its folder with --rules" in verify(result).stderr
    make_rules(RULES % 2 + "formulas:\n  spare: {expr: 2 * load}\n")
    run = verify(result, *rules)
    assert run.exit_code == 0 and "The rules are not the same" in run.stdout
    make_rules(RULES % 3)
    run = verify(result, *rules)
    assert run.exit_code == 1 and "value factor 2 3" in " ".join(run.stdout.split())


def test_the_stored_day_counts_unless_another_is_named(cli, verify, root):
    dates = ("--set=contracted=2001", "--set=keel_laid=2002-05-01", "--set=delivered=2003", "--on=2022-12-31")
    result = cli("check", root / "examples/power-ship.yaml", "--only=power", *dates, "--json").stdout
    assert [verify(result).exit_code, verify(result, "--on", "2023-01-01").exit_code] == [0, 1]


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda r: "L: 150", "result.json:1: this is not JSON"),
        (lambda r: json.dumps(r)[:-20], "this is not JSON"),
        (lambda r: "[" * 100_000, "this is not JSON"),
        (lambda r: [r], "no stored result"),
        (lambda r: r | {"format": 2}, "it has format 2"),
        (lambda r: {k: v for k, v in r.items() if k != "inputs"}, "'inputs' is a required property"),
        (lambda r: r | {"checks": [1]}, "checks.0: must be of type object"),
        (lambda r: r | {"values": {"x": float("nan")}}, "'NaN'"),
        (lambda r: r | {"on": "soon"}, "result.json: "),
        (lambda r: r | {"inputs": r["inputs"] | {"B": -1}}, "result.json: B"),
    ],
)
def test_what_is_no_result_is_refused(verify, stored, edit, message):
    run = verify(edit(stored))
    assert run.exit_code == 2 and message in run.stderr


def test_another_version_of_a_plugin_is_noted(cli, verify, root):
    result = cli("check", root / "examples/model-test-ship.yaml", "--only=power", "--json").json
    result["methods"][0]["version"] = "0.0.1"
    run = verify(result)
    assert run.exit_code == 0 and "was worked out by power_proofs 0.0.1" in run.stdout
