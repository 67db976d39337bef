"""The engine's side: asking plugins about a choice, and loading their tables. No ice is involved."""

import json

import pytest

import icerules
from icerules import Reading

PAINT = """
inputs:
  colour: {choices: [red, green]}
  coats: {min: 0}
  finish: {each: walls, choices: [matt, gloss]}
groups:
  walls: {title: Walls, optional: true}
constants:
  needed: {by: colour, values: {red: 3, green: 2}, basis: confirmed}
checks:
  enough: {topic: paint, provided: coats, at_least: needed, basis: confirmed}
"""
KNOWN = {
    "rot": Reading("red", "German for red."),
    "teal": Reading("green", "Teal is greenish.", "Teal is not quite green."),
    "azul": Reading("blue", "Spanish for blue."),
    "grue": Reading(None, "It may be green or blue."),
    "shiny": Reading("gloss", "Shiny is gloss.", "Not all that shines is gloss."),
}


@pytest.fixture
def asked(install):
    calls = []

    def read_choice(name, text):
        calls.append((name, text))
        return [KNOWN[text]] if text in KNOWN else []

    install("words", read_choice=read_choice)
    return calls


@pytest.fixture
def paint(make_rules):
    return make_rules(PAINT)


def test_a_plain_or_blank_cell_asks_nobody(asked, paint):
    assert paint.check({"colour": " RED ", "coats": 3}).read_as == {}
    assert paint.check({"colour": "n/a", "coats": 3}).verdict == "incomplete"
    assert asked == []


def test_a_reading_decides_and_leaves_a_note(asked, paint):
    result = paint.check({"colour": "rot", "coats": 2})
    assert (result.verdict, result.read_as, result.conditions) == ("fail", {"colour": "red"}, [])
    assert result.notes == [icerules.Note("read_as", "German for red.")]
    assert asked == [("colour", "rot")]


def test_an_unsure_reading_is_a_condition_and_survives_a_rerun(asked, paint):
    ship = {
        "colour": "teal",
        "coats": 2,
        "walls": {"north": {"finish": "shiny"}, "south": {"finish": "matt"}},
    }
    result = paint.check(ship)
    assert result.read_as == {"colour": "green", "walls.north.finish": "gloss"}
    assert [(note.code, note.text) for note in result.conditions] == [
        ("approximate_equivalence", "Teal is not quite green."),
        ("approximate_equivalence", "Not all that shines is gloss."),
    ]
    assert paint.check(json.loads(json.dumps(result.inputs))).to_dict() == result.to_dict()


def test_a_column_asks_once_for_each_distinct_text(asked, paint):
    found = paint.evaluate({"colour": ["rot", "green", "teal", "rot"] * 5}, ["needed"])
    assert found["needed"].tolist() == [3, 2, 2, 3] * 5
    assert sorted(text for _, text in asked) == ["rot", "teal"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("gren", "none of red, green. Did you mean 'green'"),
        ("grue", "none of red, green. It may be green or blue."),
        ("azul", "Spanish for blue. These rules do not cover that."),
    ],
)
def test_what_is_not_read_is_refused(asked, paint, text, message):
    with pytest.raises(icerules.InputError, match=message):
        paint.check({"colour": text})


def test_plugins_that_disagree_are_both_named(asked, install, paint):
    install("other", read_choice=lambda text: [Reading("green", "Rot is green.")])
    with pytest.raises(icerules.InputError, match="other reads green; words reads red"):
        paint.check({"colour": "rot"})


@pytest.mark.parametrize("answer", [lambda: ["red"], lambda: [Reading("", "")], lambda: 1 / 0])
def test_a_broken_reader_is_named(install, paint, answer):
    install("broken", read_choice=answer)
    with pytest.raises(icerules.PluginError, match="'broken'"):
        paint.check({"colour": "rot"})


def test_a_table_keeps_every_notation_as_text(add_table):
    add_table("own", "- {society: NO, aliases: Nord, equivalence: approximate, notations: {IB: [1E3, true]}}")
    own = [one for one in icerules.equivalences() if one.plugin == "own"]
    assert [one.notation for one in own] == ["1E3", "true"]
    assert (own[0].choice, own[0].kind, own[0].society, own[0].aliases) == (
        "IB",
        "approximate",
        "NO",
        ("Nord",),
    )


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("- {society: X, equivalence: exakt, notations: {IB: F2}}", "Did you mean 'exact'"),
        ("- {society: X, notations: {IB: F2}}", "lacks 'equivalence'"),
        ("- {society: X, equivalence: exact, notations: {IB: F2, IB: F3}}", "duplicate key 'IB'"),
        ("- {society: X, equivalence: exact, notations: {IB: }}", "must be text or a list"),
        ("- {society: X", "not valid YAML"),
    ],
)
def test_a_faulty_table_names_its_line_and_plugin(add_table, row, message):
    add_table("own", row)
    with pytest.raises(icerules.PluginError, match=f"own.yaml:5: .*{message}.*the plugin 'own'"):
        icerules.equivalences()


def test_two_tables_of_one_name_are_an_error(add_table):
    add_table("helcom_2003", "- {society: X, equivalence: exact, notations: {IB: F2}}", plugin="own")
    with pytest.raises(icerules.PluginError, match="Both notations and own have an equivalence table"):
        icerules.equivalences()
