"""Amending a rule set, and what happens to a faulty or hostile one."""

import os
import subprocess
import sys

import pytest

import icerules

BASE = "extends: fsicr_2010\n"


def refusal(make_rules, sections):
    with pytest.raises(icerules.RuleError) as caught:
        make_rules(sections)
    return str(caught.value)


def test_an_amendment_changes_only_what_it_gives(make_rules, sample):
    rules = make_rules(
        BASE
        + "constants:\n  C3: {value: 900}\n"
        + "  H_M: {by: ice_class, values: {IA Super: 1.1, IA: 1.1, IB: 0.8, IC: 0.6}}"
    )
    result = rules.check(sample, "power")
    h_f = 0.26 + (1.1 * 25) ** 0.5
    r_ch = 900 * 0.45 * (h_f + 1.1) ** 2 * (25 + 1.31052 * h_f) + 42 * 55 * h_f**2 + 825 * 5 * 540 / 150
    assert result.values["waterlines.LIWL.R_CH"] == pytest.approx(r_ch, rel=1e-6)
    assert (result.units["H_M"], result.checks[0].basis, result.checks[0].edition) == (
        "m",
        "unstated",
        "draft",
    )
    assert icerules.load("fsicr_2010").check(sample, "power").values["C3"] == 845


def test_a_new_title_or_an_equal_value_keeps_the_basis(make_rules, sample):
    rules = make_rules(BASE + "constants: {C3: {title: Other}, C4: {value: 42.0}}")
    assert rules.check(sample, "power").checks[0].basis == "confirmed"
    assert rules.fingerprint == icerules.load("fsicr_2010").fingerprint


def test_a_members_formula_is_overridden_by_its_bare_name(make_rules, sample):
    rules = make_rules(
        BASE
        + "formulas: {R_CH: {expr: 1000 * T**2}}\nconstants: {K_e: {value: 5}}\nremove: [engine_output_floor]"
    )
    result = rules.check(sample, "power")
    assert result.values["waterlines.UIWL.P_req"] == pytest.approx(9**3)
    assert result.values["waterlines.LIWL.R_CH"] == pytest.approx(33640)
    assert "engine_output_floor" not in [check.id for check in result.checks]


def test_borrowing_maps_choices_and_weakens_the_basis(make_rules):
    rules = make_rules("""
        borrows:
          - {from: fsicr_2010, chapters: [ship]}
          - {from: fsicr_2010, chapters: [draught], map: {ice_class: {Lake: IB}}, basis: inferred}
        inputs: {ice_class: {choices: [Lake], spellings: null, exempt: null}}
    """)
    check = rules.check({"ice_class": "Lake", "displacement": 9000, "T_fore": 3}).checks[0]
    assert (check.required, check.basis, check.edition) == (2.4, "inferred", "fsicr_2010")


@pytest.mark.parametrize(
    ("sections", "message"),
    [
        ("formulas:\n  H_F: {expr: sqrt(H_m * B)}", ":7: unknown name 'H_m' in H_F. Did you mean 'H_M'?"),
        ("formulas:\n  H_F: {expr: P_min}", ":7: a cycle: "),
        ("formulas:\n  H_F: {expr: 2 * (B}", ":7: H_F: syntax error"),
        ("formulas:\n  H_F: {expr: B^2}", "Write **"),
        ("formulas:\n  H_F: {expr: sqr(B)}", "Did you mean 'sqrt'?"),
        ("formulas:\n  H_F: {expr: 2 * ice_class}", "is a word, where a number is needed"),
        ("formulas:\n  H_F: {expr: 1 if ice_class == 'IAA' else 2}", "'IAA' is none of"),
        ("formulas:\n  H_F: {expr: 1 if B else 2}", "where a yes/no test is needed"),
        ("formulas:\n  H_F: {expr: waterlines.T}", "has a value for each member"),
        ("formulas:\n  H_F: {exp: B}", ":7: unknown key 'exp' in formulas.H_F. Did you mean 'expr'?"),
        ("formulas:\n  H_F: {expr: max(B, 1)}", "put text that holds a comma in quotes"),
        ("formulas:\n  H_F: {expr: B / 0 + 1 / 0}", "has no finite value"),
        (
            "constants:\n  H_M: {values: {IA Super: 1, IA: 1, IC: 1}}",
            ":7: H_M: the table has no value for ice_class IB",
        ),
        ("constants:\n  K_e: {values: {1: {false: 1, true: 2}}}", "no value for propellers 2, 3"),
        ("constants:\n  C3: {value: 8,45}", ":7: C3: '8,45' is not a number"),
        ("constants:\n  C3: {value: .nan}", "is not a number"),
        ("constants:\n  C3: {value: 1}\n  C3: {value: 2}", ":8: duplicate key 'C3'"),
        ("checks:\n  mine: {topic: power, provided: B}", ":7: mine: a check needs"),
        ("ranges:\n  r: {of: P_req, max: 1, limits: H_F}", "a cycle"),
        ("remove: [C33]", ":6: cannot remove 'C33'"),
        ("remove: [C3]", "unknown name 'C3' in R_CH"),
    ],
)
def test_a_faulty_rule_file_fails_at_load(make_rules, sections, message):
    assert message in refusal(make_rules, BASE + sections)


def test_all_faults_come_at_once(make_rules):
    text = refusal(
        make_rules, "formulas:\n  a: {expr: b + nope}\n  b: {expr: 1, colour: red}\n  c: {expr: 1 +}"
    )
    assert [line.split(": ")[0][-2:] for line in text.splitlines()] == [":6", ":7", ":8"]


@pytest.mark.parametrize(
    "expr",
    [
        "__import__('os').getcwd()",
        "x.__class__",
        "(lambda: 1)()",
        "[x for x in (1, 2)]",
        "x[0]",
        "open('f')",
        "f'{x}'",
        "(y := 1)",
        "sqrt(x=1)",
        "9**9**9",
        "x**9**9",
        "x * 1e999",
        "x * 1j",
        "1" + "0" * 400,
        "(" * 300 + "x" + ")" * 300,
        "-" * 500 + "x",
        "x" + " + x" * 2000,
    ],
    ids=lambda expr: expr[:24],
)
def test_an_expression_cannot_run_code_or_run_away(make_rules, expr):
    assert ":6: " in refusal(make_rules, f'inputs: {{x: {{}}}}\nformulas: {{f: {{expr: "{expr}"}}}}')


@pytest.mark.parametrize(
    ("sections", "message"),
    [
        ("about: !!python/object/apply:os.getcwd []", "is not allowed"),
        ("chapters: [../other/ruleset]", "cannot point to a path"),
        ("extends: /etc", "cannot point to a path"),
        ("extends: draft", "a cycle"),
        ("about: " + "[" * 100, "nested more than"),
        ("about: " + "x" * 1_000_000, "larger than the limit"),
        (
            "a0: &a0 [1, 1]\n" + "".join(f"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n" for i in range(1, 40)),
            "aliases repeat",
        ),
        (
            "formulas:\n  f0: {expr: 1}\n" + "".join(f"  f{i}: {{expr: f{i - 1}}}\n" for i in range(1, 500)),
            "too deep",
        ),
    ],
    ids=lambda text: text[:24],
)
def test_a_rule_file_stays_within_bounds(make_rules, sections, message):
    assert message in refusal(make_rules, sections)


def test_the_deepest_chain_allowed_runs(make_rules):
    links = "".join(f"  f{i}: {{expr: f{i - 1} + 1}}\n" for i in range(1, 59))
    rules = make_rules(
        f"inputs: {{f0: {{}}}}\nformulas:\n{links}checks: {{c: {{topic: t, holds: f58 == 58}}}}"
    )
    result = rules.check({"f0": 0})
    assert (result.verdict, result.explain("f58").to_dict()["value"]) == ("pass", 58)


def test_a_chapter_cannot_be_a_link_out_of_the_folder(make_rules, write, tmp_path):
    (tmp_path / "draft").mkdir()
    (tmp_path / "draft" / "power.yaml").symlink_to(write("outside.yaml", "title: Private"))
    assert "link out of the rule set" in refusal(make_rules, "chapters: [power]")


def test_text_that_looks_like_a_number_stays_text(write):
    text = "format: 1\nid: NO\nversion: 3.10\ntitle: 1e3\nconstants: {c: {value: 1e3}}"
    rules = icerules.load(write("a/ruleset.yaml", text).parent)
    assert (rules.id, rules.version, rules.title, rules.evaluate({}, ["c"])["c"]) == (
        "NO",
        "3.10",
        "1e3",
        1000,
    )


def test_an_edit_to_a_base_is_seen_at_once(make_rules):
    for value in (1, 2):
        make_rules(f"constants: {{c: {{value: {value}}}}}", "base")
        assert make_rules("extends: base").evaluate({}, ["c"])["c"] == value


def test_the_cache_spares_validation_and_may_be_damaged(root, tmp_path):
    code = "import sys, icerules; r = icerules.check(icerules.read_ship(sys.argv[1]), 'power')"
    code += "; print(round(r.values['P_min']), 'jsonschema' in sys.modules)"

    def run():
        command = [sys.executable, "-c", code, root / "examples" / "power-ship.yaml"]
        env = os.environ | {"ICERULES_CACHE": str(tmp_path)}
        return subprocess.run(command, env=env, capture_output=True, text=True, check=True).stdout.split()

    assert [run(), run()] == [["5294", "True"], ["5294", "False"]]
    for file in tmp_path.iterdir():
        file.write_bytes(file.read_bytes().replace(b"845", b"445"))
    assert run() == ["5294", "True"]


def test_a_bare_figure_is_shown_its_form(make_rules):
    text = refusal(make_rules, "constants: {k: 900}\nformulas: {f: 2 * k}")
    assert "Write k: {value: ...}" in text
    assert "Write f: {expr: ...}" in text


@pytest.mark.parametrize(
    ("default", "expr", "message"),
    [
        ("today", "year(later) - year(first)", "only one date input"),
        ("today", "year(first) * year(first) > 5", "only one date input"),
        ("today", "abs(year(first) - 2000) > 3", "can both rise and fall"),
        ("today", "1 / (year(first) - 2000) < 0.5", "can both rise and fall"),
        ("first", "year(later)", "a cycle"),
    ],
)
def test_what_the_ends_of_a_date_cannot_settle_is_refused(make_rules, default, expr, message):
    inputs = f"inputs: {{first: {{type: date}}, later: {{type: date, default: {{expr: {default}}}}}}}"
    assert message in refusal(make_rules, f"{inputs}\nformulas: {{f: {{expr: {expr}}}}}")


def nested(form, depth=36):
    expr = "x"
    for _ in range(depth):
        expr = form.format(expr)
    return f'inputs: {{x: {{}}}}\nformulas: {{f: {{expr: "{expr}", topic: t}}}}'


@pytest.mark.parametrize("form", ["round(x, {})", "1 < ({}) < 3", "({}) in (1, 2, 3)"])
def test_nesting_that_doubles_with_each_level_is_refused(make_rules, form):
    assert "Split it into formulas" in refusal(make_rules, nested(form))


def test_deeply_nested_floors_compile(make_rules):
    assert make_rules(nested("max({}, 2)")).check({"x": 1}).values == {"f": 2}
