import pytest

RULES = """
inputs: {x: {}, kind: {choices: [a, b]}, load: {}}
constants:
  k: {by: kind, values: {a: 1, b: 2}}
  slope: {by: x, interpolate: true, values: {0: 0, 10: 1, 20: 3}}
formulas:
  inner: {expr: k * x}
  held: {expr: "clip(inner, 2, 8)"}
  picked: {expr: 1 if x > 3 else 0}
  cased: {cases: [{when: x < 5, expr: x}, {out_of_range: Too long.}]}
checks:
  strong: {topic: t, provided: load, at_least: held}
  always: {topic: u, when: load > 100, provided: load, at_least: 50}
ranges:
  x: {of: x, max: 50, limits: inner}
"""


@pytest.fixture
def reached(rule_set, cli):
    def unreached(examples):
        result = cli("rules", "test", rule_set(RULES, examples=examples), "--json")
        assert result.exit_code == 0, result.output
        return {f"{one['name']} {one['part']}".strip() for one in result.json["unreached"]}

    everything = unreached("examples: {}")
    assert "always pass" in everything and "always fail" not in everything
    return lambda example: everything - unreached(f"examples: {{one: {{{example}}}}}")


@pytest.mark.parametrize(
    ("example", "expected"),
    [
        ("ship: {x: 3, kind: a, load: 9}", []),
        ("ship: {x: 3, kind: a}, expect: {inner: 3}", ["inner", "k kind = a", "x inside"]),
        ("ship: {x: 3}, expect: {inner: null}", ["x inside"]),
        ("ship: {x: 1, kind: a}, expect: {held: 2}", ["held", "held clip(inner, 2, 8) giving 2"]),
        ("ship: {x: 9, kind: a}, expect: {held: 8}", ["held", "held clip(inner, 2, 8) giving 8"]),
        ("ship: {x: 1, kind: b}, expect: {held: 2}", ["held", "inner", "k kind = b", "x inside"]),
        ("ship: {x: 3}, expect: {picked: 0}", ["picked", "picked x > 3 being no"]),
        ("ship: {x: 4}, expect: {cased: 4}", ["cased case 1, when x < 5"]),
        ("ship: {x: 5}, expect: {cased: null}", ["cased case 2, all others"]),
        ("ship: {x: 15}, expect: {slope: 2}", ["slope x = 10", "slope x = 20"]),
        ("ship: {x: 10}, expect: {slope: 1}", ["slope x = 10"]),
        ("ship: {x: 60, kind: a, load: 9}, checks: {strong: out_of_range}", ["x outside"]),
        ("ship: {x: 3, kind: a}, checks: {strong: incomplete}", ["x inside"]),
        (
            "ship: {x: 3, kind: b, load: 5}, verdict: fail",
            ["strong fail", "held", "held clip(inner, 2, 8) giving inner", "inner", "k kind = b", "x inside"],
        ),
    ],
)
def test_only_what_feeds_an_expectation_is_reached(reached, example, expected):
    assert reached(example) == set(expected)


EXAMPLES = """
examples:
  river: {ship: {berth: river, mass: 1000, capacity: 31}, expect: {energy: 30.0, C_m: 1.5}, verdict: pass}
  dock: {like: river, ship: {berth: dock}, expect: {energy: 7.5}}
"""
FASTER = "speed: {values: {open: 0.4, river: 0.3, dock: 0.1}}"


def test_an_inherited_example_misses_and_shows_both_figures(amend, write, cli):
    write("base/examples.yaml", EXAMPLES)
    result = cli("rules", "test", amend(f"constants: {{{FASTER}}}"))
    assert result.exit_code == 1
    said = " ".join(result.stdout.split())
    assert "energy expected 30.0 actual 67.50 verdict expected pass actual fail" in said
    assert "amended: [speed]" in said and "differ in 1 of 2 examples" in said


def test_amended_excuses_only_what_depends_on_it(amend, write, cli):
    write("base/examples.yaml", EXAMPLES)
    result = cli("rules", "test", amend(f"constants: {{{FASTER}}}", examples="amended: [speed]"), "--json")
    assert (result.exit_code, result.json["superseded"]) == (0, 1)
    assert "berth = river" in [one["part"] for one in result.json["unreached"]]
    assert cli("rules", "test", amend(f"constants: {{{FASTER}, C_m: {{value: 2}}}}")).exit_code == 1
    own = "amended: [speed]\nexamples: {mine: {like: river, expect: {energy: 30}}}"
    assert cli("rules", "test", amend(f"constants: {{{FASTER}}}", examples=own)).exit_code == 1
    assert "Did you mean 'speed'?" in cli("rules", "test", amend("", examples="amended: [sped]")).stderr


def test_borrowed_chapters_are_left_to_their_own_examples(rule_set, cli):
    draft = rule_set("borrows: [{from: fsicr_2010, chapters: [ship, power_1985]}]\nformulas: {y: {expr: L}}")
    assert [one["name"] for one in cli("rules", "test", draft, "--json").json["unreached"]] == ["y"]
