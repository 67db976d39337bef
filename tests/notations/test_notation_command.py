import pytest

FROST = (
    "- {society: EXR, aliases: Example Register, equivalence: exact, notations: {IA: Frost 3, IB: Frost 2}}"
)


def test_the_class_its_other_names_and_the_table(cli):
    found = cli("notation", "ICE-1A*", "--json").json
    assert (found["ice_class"], found["equivalence"]) == ("IA Super", "exact")
    assert {entry["table"] for entry in found["read_from"]} == {
        "canada_2017",
        "helcom_2003",
        "notations_2010",
    }
    names = {(entry["society"], entry["notation"]) for entry in found["names"]}
    assert {("LR", "1AS"), ("GL", "E4"), ("IACS", "PC6")} <= names
    assert ("IACS", "PC5") not in names


@pytest.mark.parametrize(
    ("text", "society", "line"),
    [
        ("1AS", "DNV", "ICE-1A*"),
        ("E2", "lloyd's register", "Ice Class 1B FS"),
        ("IA", "RS", "Arc4 (approximate)"),
        ("Arc4", "GL", "E3 (approximate)"),
        ("PC2", "dnv", "at least ICE-1A*"),
    ],
)
def test_conversion(cli, text, society, line):
    assert cli("notation", text, "--to", society).stdout.splitlines()[0] == line


def test_the_text_needs_no_quotes(cli):
    assert cli("notation", "Ice", "class", "1B", "--json").json["ice_class"] == "IB"


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["C"], "Type C (IB for CASPPR), ICE-C (II for DNV)"),
        (["IA Supr"], "IA Super"),
        (["zzz"], "Candidates: IA Super, IA, IB, IC, II, III."),
        (["IA", "--to", "XYZ"], "Write one of ABS, BV"),
        (["IB", "--to", "IACS"], "No table has a notation of IACS for IB"),
    ],
)
def test_refusals(cli, arguments, said):
    result = cli("notation", *arguments, "--json")
    assert (result.exit_code, result.stdout) == (2, "")
    assert said in result.stderr


def test_a_plugins_table_is_read_and_converted_to(cli, add_table):
    add_table("frost", FROST)
    for text in ("frost-3", "Example Register Ice class FROST3", "✠A1 Tanker, Frost 3, UMS"):
        (source,) = cli("notation", text, "--json").json["read_from"]
        assert (source["notation"], source["table"], source["plugin"]) == ("Frost 3", "frost", "frost")
    assert cli("notation", "E2", "--to", "EXR", "--json").json["to"]["notation"] == "Frost 2"


@pytest.mark.parametrize(
    "notation", ["FR/3", "Ice(X)plus", "ICE", "Frost+", "Ice 30", "Tanker ice 9", "EXR-ICE-1"]
)
def test_a_plugins_notation_may_have_any_shape(cli, add_table, notation):
    add_table("frost", f"- {{society: EXR, equivalence: exact, notations: {{IB: '{notation}'}}}}")
    assert cli("notation", notation.lower(), "--json").json["ice_class"] == "IB"
    assert cli("notation", "IB", "--to", "EXR").stdout.splitlines()[0] == notation


@pytest.mark.parametrize("name", ["aaa", "zzz"])
def test_tables_that_disagree_are_not_settled_by_their_order(cli, add_table, name):
    add_table(name, "- {society: EXR, equivalence: exact, notations: {IA Super: E3, IC: Ice Class LU3}}")
    for text in ("E3", "100 A5 E3", "LU3", "Ice Class LU3"):
        result = cli("notation", text)
        assert result.exit_code == 2
        assert f"{name} has I" in result.stderr and "helcom_2003 has I" in result.stderr
    assert cli("notation", "EXR E3", "--json").json["ice_class"] == "IA Super"
    assert cli("notation", "GL E3", "--json").json["ice_class"] == "IA"


@pytest.mark.parametrize("name", ["aaa", "zzz"])
def test_of_two_tables_the_less_sure_counts(cli, add_table, name):
    add_table(name, "- {society: EXR, equivalence: approximate, notations: {IA: E3}}")
    assert cli("notation", "E3", "--json").json["equivalence"] == "approximate"


def test_a_table_with_an_unknown_class_names_its_plugin(cli, add_table):
    add_table("frost", "- {society: EXR, equivalence: exact, notations: {IA Supr: Frost 4}}")
    assert "the plugin 'frost' has the class 'IA Supr'" in cli("notation", "Frost 4").stderr
