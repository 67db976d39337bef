import pytest


@pytest.fixture
def lint(cli):
    def run(name):
        result = cli("rules", "lint", name, "--json")
        found = result.json["problems"]
        assert result.exit_code == (2 if any(p["level"] == "error" for p in found) else 0)
        return found

    return run


def test_a_sound_rule_set_has_no_problems(amend, cli):
    result = cli("rules", "lint", "base")
    assert (result.exit_code, result.stdout) == (0, "base: no problems\n")


def test_every_problem_comes_at_once_with_its_line(amend, cli):
    amend("""
        constants:
          C_M: {value: 2}
          speed: {values: {open: 0.4, river: 0.2}}
          spare: {value: 1, clause: "9"}
        formulas:
          energy: {expr: C_m * mas}
          a: {expr: b, clause: "9"}
          b: {expr: a}
        remove: [fendr]
    """)
    result = cli("rules", "lint", "draft")
    assert result.exit_code == 2
    for expected in (
        "ruleset.yaml:7: error: 'C_M' overrides nothing, so the inherited C_m stays as it was. Did you mean 'C_m'?",  # noqa: E501
        "ruleset.yaml:8: error: speed: the table has no value for berth dock",
        "ruleset.yaml:9: warning: the constant 'spare' is unused",
        "ruleset.yaml:11: error: unknown name 'mas' in energy. Did you mean 'mass'?",
        "error: a cycle: ",
        "ruleset.yaml:13: warning: b has no clause",
        "ruleset.yaml:14: error: cannot remove 'fendr': none is inherited. Did you mean 'fender'?",
        "ruleset.yaml:8: warning: the constant 'speed' is unused",
        "draft: 5 errors, 3 warnings",
    ):
        assert expected in result.stdout


@pytest.mark.parametrize(
    ("section", "meant"),
    [
        ("constants: {H_m: {by: ice_class, values: {IA Super: 1, IA: 1, IB: 1, IC: 1}}}", "H_M"),
        ("constants: {HM: {values: {IA Super: 1, IA: 1, IB: 1, IC: 1}}}", "H_M"),
        ("constants: {C33: {value: 900}}", "C3"),
        ("constants: {c3: {title: Bow coefficient, value: 900, clause: '3.2.2'}}", "C3"),
        ("formulas: {H_f: {expr: 0.3 + sqrt(H_M * B)}}", "H_F"),
        ("constants: {S_blade: {value: 1.4}}", "propulsors.S_blade"),
        ("checks: {engine_output_flor: {at_least: 900}}", "engine_output_floor"),
        ("inputs: {D_P: {max: 12}}", "D_p"),
    ],
)
def test_a_misspelt_override_is_an_error(rule_set, lint, section, meant):
    (slip,) = (
        p for p in lint(rule_set(f"extends: fsicr_2021\n{section}")) if p["code"] == "overrides_nothing"
    )
    assert (slip["level"], slip["line"]) == ("error", 6)
    assert f"Did you mean '{meant}'?" in slip["text"]


@pytest.mark.filterwarnings("always")
def test_other_commands_warn_of_a_misspelt_override_every_time(amend, rule_set, cli, write):
    amend("constants: {C_mm: {value: 2}}")
    rule_set("extends: draft", "heir")
    ship = write("ship.yaml", "{berth: dock, mass: 1000, capacity: 8}")
    for arguments in (["check", ship, "--rules", "draft"], ["impact", "base", "heir", ship]) * 2:
        result = cli(*arguments)
        assert result.exit_code == 0
        assert "ruleset.yaml:6: 'C_mm' overrides nothing" in result.stderr


def test_a_new_constant_that_is_used_may_resemble_an_old_one(amend, lint):
    draft = amend("""
        constants: {C_m2: {value: 2, clause: "1"}}
        formulas: {energy: {expr: C_m * C_m2 * mass * speed**2}}
    """)
    assert lint(draft) == []


@pytest.mark.parametrize(
    ("tests", "gap"),
    [
        (["berth == 'open'", "berth == 'river'"], "berth is dock"),
        (["berth == 'open'", "berth in ('river', 'dock')"], None),
        (["mass < 100", "mass > 100"], "mass is 100"),
        (["mass <= 100", "200 <= mass"], "mass is 150"),
        (["0 <= mass < 100", "mass >= 100"], None),
        (["mass < C_m", "mass >= 1.5"], None),
        (["mass < capacity", "capacity <= mass"], None),
        (["mass < capacity", "capacity < mass"], "capacity less mass is 0"),
        (["mass < 9 and berth == 'open'", "not berth == 'open'"], "mass is 9 and berth is open"),
    ],
)
def test_cases_that_leave_a_ship_out(amend, lint, tests, gap):
    cases = ", ".join(f'{{when: "{test}", expr: 1}}' for test in tests)
    found = lint(amend(f"formulas: {{factor: {{clause: '5', cases: [{cases}]}}}}"))
    assert [(p["code"], f"where {gap}." in p["text"]) for p in found] == [("uncovered_case", True)] * bool(
        gap
    )


@pytest.mark.parametrize(
    ("section", "codes"),
    [
        ("formulas: {energy: {unit: MJ}}", {"units_differ"}),
        ("checks: {fender: {at_least: 'max(energy, mass)'}}", {"units_differ"}),
        ("checks: {fender: {unit: J}}", {"units_differ"}),
        ("constants: {speed: {unit: kn}}", {"units_differ"}),
        ("formulas: {energy: {unit: kN m}}", set()),
        ("formulas: {energy: {unit: null}}", {"missing_unit"}),
        ("formulas: {momentum: {expr: mass * speed, clause: '5'}}", {"missing_unit"}),
        ("formulas: {index: {expr: sqrt(mass), unit: '', clause: '5'}}", set()),
        ("formulas: {share: {expr: energy / capacity, clause: '5'}}", set()),
    ],
)
def test_units(amend, lint, section, codes):
    assert {problem["code"] for problem in lint(amend(section))} == codes


@pytest.mark.parametrize(
    ("second", "codes"),
    [("2010-01-01", []), ("2009-12-31", ["editions_overlap"]), ("2010-01-02", ["editions_gap"])],
)
def test_editions_meet_on_the_day(amend, lint, second, codes):
    found = lint(
        amend(f"""
            inputs: {{built: {{type: date}}}}
            editions:
              old: {{title: Old, governs: {{built: {{from: 2000-01-01, before: 2010-01-01}}}}}}
              new: {{title: New, governs: {{built: {{from: {second}}}}}}}
        """)
    )
    assert [problem["code"] for problem in found] == codes


@pytest.mark.parametrize(("start", "codes"), [("2027-01-01", set()), ("2020-01-01", {"editions_overlap"})])
def test_a_draft_may_follow_the_edition_in_force_but_not_cut_into_an_old_one(rule_set, lint, start, codes):
    edition = f"{{title: Draft, governs: {{ice_class: [IA], contracted: {{from: {start}}}}}}}"
    assert {
        p["code"] for p in lint(rule_set(f"extends: fsicr_2021\neditions: {{draft: {edition}}}"))
    } == codes


def test_a_file_that_cannot_be_read_is_a_finding_too(amend, lint):
    assert [p["line"] for p in lint(amend("constants: {C_m: [}"))] == [6]
    (problem,) = lint(amend("", examples="examples: {one: {expekt: {}}}"))
    assert problem["file"].endswith("examples.yaml") and "Did you mean 'expect'?" in problem["text"]


def test_a_faulty_edition_on_the_path_is_reported_with_the_rest(amend, lint, monkeypatch):
    monkeypatch.setenv("ICERULES_PATH", ".")
    amend("""
        inputs: {built: {type: date}}
        constants: {spare: {value: 1, clause: "1"}}
        editions:
          old: {title: Old, governs: {built: {from: 0001-01-01}}}
          new: {title: New, governs: {built: {from: soon}}}
    """)
    assert [(p["line"], p["code"]) for p in lint("draft")] == [(7, "unused_constant"), (10, "invalid")]
