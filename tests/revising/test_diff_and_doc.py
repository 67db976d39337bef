import re
from pathlib import Path

import pytest


def changes(cli, *names):
    found = cli("rules", "diff", *names, "--json").json["changes"]
    return {
        (one["change"], one["name"]): {d["key"]: (d["before"], d["after"]) for d in one["details"]}
        for one in found
    }


def test_layout_order_and_wording_are_no_difference(amend, cli):
    draft = amend("""
        formulas:
          energy: {title: Energy, basis: confirmed, expr: "((0.50*C_m) * mass) * (speed ** 2.0)"}
        constants:
          speed: {by: [berth], basis: confirmed, values: {dock: 0.10, open: 4e-1, river: .2}}
    """)
    assert cli("rules", "diff", "base", draft).stdout == "No differences in meaning between base and draft.\n"


def test_each_kind_of_change_with_what_it_reaches(amend, cli):
    draft = amend("""
        basis: confirmed
        constants:
          speed: {values: {open: 0.4, river: 0.25, dock: 0.1}}
          C_m: {clause: "1.1"}
        formulas: {energy: {expr: C_m * mass * speed**2}}
        ranges: {mass: {of: mass, max: 9000, limits: energy}}
        checks: {fender: {above: energy}}
    """)
    found = changes(cli, "base", draft)
    assert found.pop(("added", "mass"))["max"] == (None, 9000)
    assert found == {
        ("changed", "speed"): {"berth = river": (0.2, 0.25)},
        ("changed", "energy"): {"expr": ("0.5 * C_m * mass * speed ** 2", "C_m * mass * speed ** 2")},
        ("changed", "fender"): {"above": (None, "energy"), "at_least": ("energy", None)},
    }
    assert ("removed", "mass") in changes(cli, draft, "base")
    data = cli("rules", "diff", "base", draft, "--json").json
    assert [one["name"] for one in data["citations"]] == ["C_m"]
    reaches = {one["name"]: one["reaches"] for one in data["changes"]}
    assert reaches["speed"] == reaches["mass"] == {"figures": ["energy"], "checks": ["fender"]}
    assert "berth = river: 0.2 -> 0.25" in cli("rules", "diff", "base", draft).stdout
    assert "| `berth = river` | `0.2` | `0.25` |" in cli("rules", "diff", "base", draft, "--markdown").stdout


def test_a_power_constant_reaches_no_hull_check(rule_set, cli):
    draft = rule_set("extends: fsicr_2010\nconstants: {C3: {value: 900}, p0: {value: 6}}")
    found = {
        c["name"]: c["reaches"] for c in cli("rules", "diff", "fsicr_2010", draft, "--json").json["changes"]
    }
    assert found["C3"]["checks"] == ["engine_output"] and "P_min" in found["C3"]["figures"]
    assert "plates.thickness" in found["p0"]["checks"] and "P_min" not in found["p0"]["figures"]


def test_the_document_has_the_rules_that_run(amend, cli):
    draft = amend(
        """
        constants: {C_m: {value: 1.23456789, title: "A <b>*bold*</b> | title"}}
        formulas:
          reach: {clause: "5", cases: [{when: mass < 9, expr: sqrt(mass) / 2}, {not_held: 'No {mass}.'}]}
        ranges: {mass: {of: mass, max: 9000, limits: energy}}
    """
    )
    text = cli("rules", "doc", draft).stdout
    for expected in (
        r"| `C_m` | A \<b>\*bold\*\</b> \| title | 1.23456789 |  | 1 | unstated, amended |",
        "| `berth` → | open | river | dock |",
        "| `speed` | 0.4 | 0.2 | 0.1 |",
        r"\text{energy} = 0.5 \cdot C_{\text{m}} \cdot \text{mass} \cdot \text{speed}^{2}",
        r"\begin{cases} \frac{\sqrt{\text{mass}}}{2} & \text{if } \text{mass} < 9",
        "Case 2: No ‹mass›.",
        "(requirement, 4, confirmed)",
        r"\text{capacity} \ge \text{energy}",
        r"\text{mass} \le 9000",
    ):
        assert expected in text
    cli("rules", "doc", draft, "-o", "a.md")
    assert Path("a.md").read_text("utf-8") == text
    cli("rules", "doc", draft, "-o", "a.html")
    page = Path("a.html").read_text("utf-8")
    assert "<msqrt>" in page and "<b>*bold" not in page
    assert cli("rules", "doc", draft, "-o", "a.docx").exit_code == 2


def test_every_shipped_rule_set_can_be_typeset(cli):
    for listed in cli("rules", "list", "--json").json["rule_sets"]:
        text = cli("rules", "doc", listed["id"]).stdout
        entries = cli("rules", "show", listed["id"], "--json").json
        clauses = {
            e["clause"]
            for s in ("constants", "formulas", "checks")
            for e in entries[s].values()
            if "clause" in e
        }
        assert {clause for clause in clauses if clause not in text} == set()
        for formula in re.findall(r"\$\$\n(.*)\n\$\$", text):
            assert formula.count("{") == formula.count("}") and formula.count(r"\left") == formula.count(
                r"\right"
            )


def test_a_pdf_is_written(cli, tmp_path):
    pytest.importorskip("typst")
    assert cli("rules", "doc", "fsicr_2021", "--only", "power", "-o", tmp_path / "a.pdf").exit_code == 0
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")
