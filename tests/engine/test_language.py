"""The rule language, on rule sets that have nothing to do with ice."""

import math
import re
import threading

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import icerules

XY = "inputs: {x: {}, y: {}, z: {}}\n"
BOXES = """
groups: {boxes: {member: Box}}
inputs:
  limit: {}
  weight: {each: boxes, unit: kg}
  kind: {each: boxes, choices: [wood, steel]}
  tare: {each: boxes, default: 1}
formulas:
  gross: {each: boxes, expr: weight + tare if kind == 'wood' else weight, topic: load}
  total: {expr: sum(boxes.gross), topic: load}
  heaviest: {expr: max(boxes.gross), topic: load}
  steel: {expr: count(boxes) * any(boxes.kind == 'steel'), topic: load}
checks:
  light: {each: boxes, topic: load, provided: gross, at_most: limit}
"""


def statuses(result):
    return {check.id: check.status for check in result.checks}


def test_the_fender_rule_set_of_the_docs_runs(root, write):
    text = re.search(r"```yaml\n(.*?)```", (root / "docs/rule-language.md").read_text("utf-8"), re.S)[1]
    rules = icerules.load(write("fender/ruleset.yaml", text).parent)
    result = rules.check({"mass": 20000, "speed": "20 cm/s", "capacity": "0.7 MJ"})
    assert (result.verdict, result.values["energy"]) == ("pass", pytest.approx(600))
    assert rules.check({"mass": 20000, "speed": 0.2, "capacity": 599}).verdict == "fail"
    assert rules.check({"mass": 20000, "capacity": 599}).checks[0].missing == ["speed"]


@pytest.mark.parametrize(
    ("expr", "expected"),
    [
        ("x / 3 - -y", 2 / 3 + 5),
        ("-x**2", -4),
        ("x**-1 + y**-0.5", 0.5 + 5**-0.5),
        ("x**y**0.5", 2 ** (5**0.5)),
        ("1 / 2 * x", 1),
        ("sind(15 * x) + cosd(30 * x) + tand(22.5 * x)", 2),
        ("asind(1 / x) + acosd(1 / x) + atand(x / 2)", 135),
        ("sin(x) + arctan(y) + pi", math.sin(2) + math.atan(5) + math.pi),
        ("log(y) + log10(50 * x) + exp(x) + abs(-y)", math.log(5) + 2 + math.exp(2) + 5),
        ("round(x / 3, 2)", 0.67),
        ("round(x + 0.5, 0) + round(1250, -2)", 1303),
        ("1 if round((x + 1) * 0.8, 12) == 2.4 else 0", 1),
        ("floor(y / x) + ceil(y / x) + sqrt(8 * x)", 9),
        ("max(x, y, 3) + minimum(x, y) + clip(y, 0, 4)", 11),
        ("where((x > 1) & ~(y > 9), 10, 20)", 10),
        ("10 if x > 3 or 1 < x <= y else 20", 10),
        ("(x < y) * 7 + (x in (1, 3)) + (x != y)", 8),
        ("interp(x, [0, 4], [10, 30]) + interp(y, [0, 4], [10, 30])", 50),
        ("+".join(f"(x * {i} + y / {i} - {i})" for i in range(1, 31)), sum(i + 5 / i for i in range(1, 31))),
    ],
)
def test_expressions(make_rules, expr, expected):
    rules = make_rules(f'{XY}formulas: {{f: {{expr: "{expr}"}}}}')
    assert rules.evaluate({"x": 2, "y": 5}, ["f"])["f"] == pytest.approx([expected])
    assert rules.evaluate({"x": [2, 2], "y": 5}, ["f"])["f"] == pytest.approx([expected] * 2)


def test_division_is_exact(make_rules):
    assert make_rules(XY + "formulas: {f: {expr: x / 49}}").evaluate({"x": 49}, ["f"])["f"] == 1


def test_a_test_is_yes_no_or_unknown(make_rules):
    rules = make_rules(
        XY
        + "formulas: {a: {expr: x > 0 and y > 0}, o: {expr: x > 0 or y > 0}, w: {expr: 'where(x > 0, 1, 2)'}}"
    )
    nan = np.nan
    found = rules.evaluate({"x": [1, -1, nan, nan, nan], "y": [nan, nan, 1, -1, nan]}, ["a", "o", "w"])
    np.testing.assert_equal(found["a"], [nan, 0, nan, 0, nan])
    np.testing.assert_equal(found["o"], [1, nan, 1, nan, nan])
    np.testing.assert_equal(found["w"], [1, 2, nan, nan, nan])


def test_only_inputs_on_the_branch_taken_are_asked_for(make_rules):
    rules = make_rules("""
        inputs: {x: {}, y: {}, z: {}, both: {}}
        checks: {c: {topic: t, provided: 1, at_least: y + both if x > 0 else z + both}}
    """)
    assert rules.check({"x": 1}).checks[0].missing == ["y", "both"]
    assert rules.check({"x": -1}).checks[0].missing == ["z", "both"]
    assert rules.check({}).checks[0].missing == ["x", "both"]


@pytest.mark.parametrize("expr", ["1 / x", "-1 / x", "sqrt(x - 1)", "log(x)", "(x - 1)**0.3", "exp(x + 1e4)"])
@pytest.mark.parametrize("relation", ["at_least", "at_most"])
def test_nan_and_infinity_never_pass_or_show(make_rules, expr, relation):
    rules = make_rules(
        f"{XY}formulas: {{f: {{expr: {expr}}}}}\nchecks: {{c: {{topic: t, provided: y, {relation}: f}}}}"
    )
    result = rules.check({"x": 0, "y": 1})
    assert (result.verdict, result.checks[0].status) == ("incomplete", "out_of_range")
    assert (result.checks[0].required, result.values) == (None, {})
    assert np.isnan(rules.evaluate({"x": [0, 0]}, ["f"])["f"]).all()


@pytest.mark.parametrize(
    ("relation", "expected"),
    [("at_least", "fpp"), ("above", "ffp"), ("at_most", "ppf"), ("below", "pff"), ("equals", "fpf")],
)
def test_comparisons_have_no_tolerance(make_rules, relation, expected):
    rules = make_rules(f"{XY}checks: {{c: {{topic: t, provided: x, {relation}: 1}}}}")
    near = (math.nextafter(1, 0), 1, math.nextafter(1, 2))
    assert "".join(rules.check({"x": x}).verdict[0] for x in near) == expected


def test_what_a_case_can_do_to_a_check(make_rules):
    rules = make_rules("""
        inputs: {x: {unit: m}, y: {}}
        formulas:
          f:
            basis: confirmed
            cases:
              - {when: x == 1, expr: 1, basis: unconfirmed, edition: old, condition: {code: leave, text: A}}
              - {when: x == 2, not_held: "None for {x}."}
              - {when: x == 3, out_of_range: Too far.}
              - {when: x == 4, fail: Hopeless.}
              - {when: x == 5, expr: 1}
        checks: {c: {topic: t, provided: y, at_least: f, basis: confirmed}}
    """)
    results = [rules.check({"x": x, "y": 1}) for x in range(1, 7)]
    checks = [result.checks[0] for result in results]
    assert [c.status for c in checks] == ["pass", "incomplete", "out_of_range", "fail", "pass", "incomplete"]
    assert [c.reason for c in checks[1:4]] == ["None for 2 m.", "Too far.", "Hopeless."]
    assert [(c.basis, c.edition) for c in checks[::4]] == [("unconfirmed", "old"), ("confirmed", "draft")]
    assert [[note.code for note in r.conditions] for r in results[::4]] == [
        ["unconfirmed_figure", "leave"],
        [],
    ]
    assert rules.check({"x": 4}).verdict == "fail"


def test_a_range_makes_a_figure_indicative(make_rules):
    rules = make_rules("""
        inputs: {x: {}, y: {}, z: {}}
        formulas: {f: {expr: 2 * x}, g: {expr: f + 1}}
        ranges: {r: {of: z, min: 1, max: 2, limits: f}, own: {of: f, max: 10, limits: f}}
        checks: {c: {topic: t, provided: y, at_least: g}}
    """)
    assert [rules.check({"x": 1, "y": 9, "z": z}).verdict for z in (1, 2)] == ["pass", "pass"]
    outside = rules.check({"x": 1, "y": 0, "z": 2.00001})
    assert (outside.verdict, outside.indicative, outside.checks[0].required) == ("incomplete", ["f", "g"], 3)
    assert outside.checks[0].reason == "z is 2.00001; the range is 1 to 2."
    assert statuses(rules.check({"x": 6, "y": 99, "z": 1})) == {"c": "out_of_range"}
    untested = rules.check({"x": 1, "y": 9}).checks[0]
    assert (untested.status, untested.missing, untested.required) == ("incomplete", ["z"], 3)


def test_a_recommendation_never_changes_the_verdict(make_rules):
    rules = make_rules(
        XY + "checks: {a: {topic: t, holds: x > 0}, b: {topic: t, holds: y > 0, level: recommendation}}"
    )
    assert [rules.check({"x": 1, "y": y}).verdict for y in (1, -1, None)] == ["pass"] * 3


def test_groups(make_rules):
    rules = make_rules(BOXES)
    boxes = {"a": {"weight": 5, "kind": "wood"}, "no. 2": {"weight": "0.009 t", "kind": "steel"}}
    result = rules.check({"limit": 8, "boxes": boxes})
    assert result.values == {
        "boxes.a.gross": 6,
        "boxes.no. 2.gross": 9,
        "total": 15,
        "heaviest": 9,
        "steel": 2,
    }
    assert statuses(result) == {
        "boxes.a.light": "pass",
        "boxes.no. 2.light": "fail",
        "boxes_described": "pass",
    }
    assert result.defaults == {"boxes.a.tare": 1}
    assert rules.check(result.inputs).to_dict() | {"ship": ""} == result.to_dict()


def test_a_group_must_be_given_or_declared_absent(make_rules):
    rules = make_rules(BOXES)
    assert rules.check({"limit": 8}).verdict == "incomplete"
    assert rules.check({"limit": 8}).checks[0].missing == ["boxes"]
    for none in ("none", [], {}):
        result = rules.check({"limit": 8, "boxes": none})
        assert (result.verdict, result.values["total"], result.inputs["boxes"]) == ("pass", 0, "none")
    assert rules.check({"limit": 8, "boxes": {"a": None}}).checks[0].missing == [
        "boxes.a.kind",
        "boxes.a.weight",
    ]


def test_in_columns_a_blank_member_is_no_member(make_rules):
    columns = {
        "boxes.a.weight": [1, 2, np.nan],
        "boxes.a.kind": ["steel", "wood", ""],
        "boxes.b.weight": [10, None, None],
    }
    found = make_rules(BOXES).evaluate(
        columns | {"boxes.b.kind": ["steel", None, None]}, ["total", "boxes.b.gross"]
    )
    np.testing.assert_equal(found["total"], [11, 3, np.nan])
    np.testing.assert_equal(found["boxes.b.gross"], [10, np.nan, np.nan])


def test_tables(make_rules):
    rules = make_rules("""
        inputs: {n: {type: integer}, x: {}, wet: {type: boolean}}
        constants:
          t: {by: [wet, n], values: {true: {1: 10, 2: null}, false: {1: 30}}, otherwise: 99}
          i: {by: x, interpolate: true, values: {0: 0, 2: 10, 1: 8}}
    """)
    found = rules.evaluate(
        {"wet": ["yes", "yes", "no", "no", None], "n": [1, 2, 1, 2, 1], "x": [0, 0.5, 2, 2.1, -1]}, ["t", "i"]
    )
    np.testing.assert_equal(found["t"], [10, np.nan, 30, 99, np.nan])
    np.testing.assert_equal(found["i"], [0, 4, 10, np.nan, np.nan])


def test_defaults_are_listed_only_where_used(make_rules):
    rules = make_rules("""
        inputs: {x: {}, y: {default: 2}, z: {default: {when: x > 0, expr: 3 * x}}}
        checks: {c: {topic: t, provided: 100, at_least: z if x != 5 else y}}
    """)
    assert [rules.check(ship).defaults for ship in ({"x": 1}, {"x": 5}, {"x": 1, "z": 1})] == [
        {"z": 3},
        {"y": 2},
        {},
    ]
    assert rules.check({"x": -1}).checks[0].missing == ["z"]


def test_evaluate_says_what_is_wrong_with_its_columns():
    rules = icerules.load("fsicr_2010")
    for columns, paths, message in [
        ({"B": [25, -1]}, ["H_F"], "B, item 1: -1 m is not possible"),
        ({"B": [25, 26], "L": [1, 2, 3]}, ["H_F"], "differ in length"),
        ({"Bb": 25}, ["H_F"], "unknown key 'Bb'"),
        ({"B": 25}, ["P_mim"], "Did you mean 'P_min'"),
        ({"ice_class": np.array(["IA", "IX"])}, ["H_M"], "item 1: 'IX' is none of"),
    ]:
        with pytest.raises(icerules.InputError, match=message):
            rules.evaluate(columns, paths)
    assert rules.evaluate({"B": []}, ["H_F"])["H_F"].shape == (0,)


@given(st.lists(st.sampled_from(["IA", "1A Super", "ib", "IC", "II", ""]), min_size=1))
def test_words_come_as_lists_or_arrays(words):
    rules = icerules.load("fsicr_2010")
    expected = [{"IA": 1, "1A Super": 1, "ib": 0.8, "IC": 0.6}.get(word, np.nan) for word in words]
    for column in (words, np.array(words), np.array(words, dtype=object)):
        np.testing.assert_equal(rules.evaluate({"ice_class": column}, ["H_M"])["H_M"], expected)


def test_threads_do_not_disturb_one_another(make_rules):
    rules, wrong = make_rules(XY + "formulas: {f: {expr: (x + 1) * (x + 2) - (x + 3) * 2}}"), []

    def work(x):
        for _ in range(30):
            if (rules.evaluate({"x": np.full(2000, x)}, ["f"])["f"] != x * x + x - 4).any():
                wrong.append(x)

    threads = [threading.Thread(target=work, args=(x,)) for x in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert not wrong


@pytest.mark.parametrize(
    ("ship", "status"),
    [
        ({"x": 0, "y": 1}, "not_applicable"),
        ({"x": 0, "y": 2}, "out_of_range"),
        ({"x": 0}, "incomplete"),
    ],
)
def test_a_figure_that_decides_nothing_frees_no_ship_from_a_check(make_rules, ship, status):
    limit = "ranges: {r: {of: y, max: 1, limits: f}}"
    check = "checks: {c: {topic: t, when: f > 0, holds: x > 5}}"
    assert statuses(make_rules(f"{XY}formulas: {{f: {{expr: x}}}}\n{limit}\n{check}").check(ship)) == {
        "c": status
    }


def test_a_range_with_no_value_holds_back_a_member_whatever_another_lacks(make_rules):
    boxes = BOXES.replace("  limit: {}", "  limit: {}\n  size: {each: boxes}")
    rules = make_rules(boxes + "ranges: {r: {each: boxes, of: sqrt(size), max: 9, limits: gross}}")
    box = {"weight": 1, "kind": "steel"}
    found = statuses(rules.check({"limit": 5, "boxes": {"a": box | {"size": -1}, "b": box}}))
    assert (found["boxes.a.light"], found["boxes.b.light"]) == ("out_of_range", "incomplete")


def test_a_range_of_members_that_are_not_listed_cannot_be_tested(make_rules):
    rules = make_rules(
        """
        groups: {boxes: {}}
        inputs: {x: {}, boxes.weight: {}}
        ranges: {r: {each: boxes, of: weight, max: 2, limits: x}}
        checks: {c: {topic: t, provided: x, at_most: 5}}
        """
    )
    assert rules.check({"x": 1}).checks[0].missing == ["boxes"]
    assert rules.check({"x": 1, "boxes": "none"}).verdict == "pass"


def test_a_part_that_a_range_has_worked_out_does_not_escape_that_range(make_rules):
    rules = make_rules(
        f"{XY}ranges: {{r: {{of: 2 * sin(x), max: 0.1, limits: x}}}}\n"
        "checks: {first: {topic: t, holds: x > 0}, second: {topic: t, holds: 2 * sin(x) < 5}}"
    )
    assert set(statuses(rules.check({"x": 1})).values()) == {"out_of_range"}


@pytest.mark.parametrize(
    "expr", ["(x + y)**1.5 / 7 - -x * y**3", "x**0.3 + log(y)", "max(sind(x), y / x)", "1 / (x - y)"]
)
def test_a_long_column_gives_the_same_bits_as_single_rows(make_rules, expr):
    rules = make_rules(f'{XY}formulas: {{f: {{expr: "{expr}"}}}}')
    x, y = np.random.default_rng(1).uniform(-1, 9, (2, 5000))
    x[:3], y[:3] = [0, 2, np.nan], [1, 2, 1]
    singly = [rules.evaluate({"x": a, "y": b}, ["f"])["f"][0] for a, b in zip(x[:200], y[:200], strict=True)]
    np.testing.assert_array_equal(rules.evaluate({"x": x, "y": y}, ["f"])["f"][:200], singly)
    assert not np.isinf(singly).any()
