import pytest


@pytest.fixture
def both(fender, write):
    text = "format: 1\nid: softer\nversion: 1\ntitle: Softer\nextends: fender\nconstants: {C_m: {value: 0.9}}"
    return *fender, "--rules", write("softer/ruleset.yaml", text).parent


def test_what_differs(cli, both):
    result = cli("compare", *both, "--json")
    assert result.exit_code == 0
    assert [each["verdict"] for each in result.json["results"]] == ["fail", "pass"]
    (check,) = result.json["differences"]["checks"]
    assert (check["id"], check["differs"]) == ("fender", ["status", "required"])
    values = {row["path"]: row["values"] for row in result.json["differences"]["values"]}
    assert values == {"C_m": [1.5, 0.9], "energy": pytest.approx([468.75, 281.25])}
    text = " ".join(cli("compare", *both).stdout.split())
    assert "Verdict fail pass" in text
    assert "energy 468.8 kJ 281.2 kJ -40 %" in text


def test_each_result_is_that_of_check(cli, power):
    names = ("fsicr_1985", "fsicr_2010", "riska_1997")
    found = cli("compare", *power, *(f"--rules={name}" for name in names), "--json").json
    assert found["results"] == [cli("check", *power, "--rules", name, "--json").json for name in names]


def test_one_rule_set_is_set_beside_the_governing_edition_and_all_shows_the_rest(cli, power):
    text = cli("compare", *power, "--rules=fsicr_2021").stdout
    assert text.index("fsicr_2010") < text.index("fsicr_2021")
    assert "0 of 3 checks" in text
    assert "R_CH" not in text
    assert "R_CH" in cli("compare", *power, "--rules=fsicr_2021", "--all").stdout


def test_a_rule_set_that_refuses_the_ship_is_named(cli, power):
    result = cli("compare", *power, "--rules=fsicr_2010", "--rules=fsicr_2021", "--set=B=-1")
    assert (result.exit_code, "under fsicr_2010: B:" in result.stderr) == (2, True)
