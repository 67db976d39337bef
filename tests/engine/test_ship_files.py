"""Ship files as people type and save them."""

import pytest

import icerules


@pytest.fixture
def text(root):
    return (root / "examples" / "power-ship.yaml").read_text("utf-8")


@pytest.fixture
def check(write, text):
    def run(*changes):
        changed = text
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in changed
            changed = changed.replace(old, new, 1)
        return icerules.check(icerules.read_ship(write("ship.yaml", changed)), "power")

    return run


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("T: 5.8", "T: 5,8"),
        ("T: 5.8", "T: 5,8 m"),
        ("T: 5.8", "T: 5800 mm"),
        ("T: 5.8", "draught: '5.80'"),
        *(
            ("7200", new)
            for new in ("7 200", "7\u00a0200 kW", "7.2 MW", "7,2MW", "7.2e3", "7'200", "7,200.0", "07200")
        ),
        ("alpha: 24", "alpha: 24°"),
        ("A_wf: 500", "A_wf: 500 m²"),
        ("ice_class: IA", "iceclass: 1a"),
        ("UIWL:", "LWL:"),
        ("LIWL:", "liwl:"),
        ("bulbous_bow: yes", "bulbous_bow: TRUE"),
        ("type: CP", "type: cpp"),
        ("2015-03-02", "2.3.2015"),
        ("2015-03-02", "2 Mar 2015"),
        ("2015-03-02", "March 2nd, 2015"),
        ("2015-03-02", "2015-03-02 00:00:00"),
        ("D_p: 5 ", "D_p: 5\ndeadweight: n/a\nimo:"),
        ("L: 150", "L: 150\nwaterlines.UIWL.T:"),
    ],
)
def test_the_same_ship_in_another_spelling(check, old, new):
    assert check(old, new).to_dict() == check().to_dict()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_the_same_ship_saved_otherwise(text, tmp_path, encoding, line_end):
    path = tmp_path / "ship.yaml"
    path.write_bytes(text.replace("Sample IA", "Åland").replace("\n", line_end).encode(encoding))
    result = icerules.check(icerules.read_ship(path), "power")
    assert (result.ship, round(result.values["P_min"])) == ("Åland ship", 5294)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("engine_output", "engine_ouput", ":10: unknown key 'engine_ouput'. Did you mean 'engine_output'?"),
        ("alpha: 20", "alfa: 20", ":17: unknown key 'waterlines.LIWL.alfa'. Did you mean 'alpha'?"),
        ("LIWL:", "MIWL:", ":17: unknown key 'waterlines.MIWL'. The waterlines are UIWL, LIWL."),
        ("waterlines:", "waterline:", ":15: unknown key 'waterline'. Did you mean 'waterlines'?"),
        ("L: 150", "L: 150\nP_min: 1", ":7: unknown key 'P_min'. The rules work this figure out"),
        ("L: 150", "L: long", ":6: L: 'long' is not a number"),
        ("L: 150", "L: yes", ":6: L: 'yes' is not a number"),
        ("L: 150", "L: .inf", ":6: L: '.inf' is not a number"),
        ("L: 150", "L: [150, 160]", ":6: L: this takes one value"),
        ("L: 150", "L: 150-160", ":6: L: "),
        ("L: 150", "L: 150 kW", ":6: L: 'kW' cannot be converted to m"),
        ("alpha: 24", "alpha: 24 %", ":16: waterlines.UIWL.alpha: '%' cannot be converted to deg"),
        ("L: 150", "L: 150\nL: 151", ":7: duplicate key 'L': it is also given on line 6"),
        ("L: 150", "L: 150\nT: 8", ":7: T gives waterlines.UIWL.T a second time"),
        ("B: 25", "B: -25", ":7: B: -25 m is not possible: it must be more than 0 m"),
        ("D_p: 5", "D_p: 0", ":13: D_p: 0 m is not possible"),
        ("L_par: 70", "L_par: 140", ":16: waterlines.UIWL.L_par: L_bow (45 m) and L_par (140 m) add up"),
        ("T: 5.8", "T: 9.5", ":17: waterlines.LIWL.T: the LIWL (9.5 m) is deeper than the UIWL (9 m)"),
        ("ice_class: IA", "ice_class: IX", ":4: ice_class: 'IX' is"),
        ("propellers: 1", "propellers: 4", ":11: propellers: 4 is not possible: it must be at most 3"),
        ("propellers: 1", "propellers: 1.5", "it must be a whole number"),
        ("7200", "7,200", ":10: engine_output: '7,200' is ambiguous"),
        ("7200", "72 00", "is not one number"),
        ("7200", "9800 hp", ":10: engine_output: 'hp' is ambiguous"),
        ("2015-03-02", "2015-02-30", ":5: contracted: '2015-02-30' is not a date"),
        ("2015-03-02", "2.3.15", "with the year in full"),
        ("L: 150", "\tL: 150", ":6: this is not valid YAML"),
        ("A_wf: 500}", "A_wf: 500", ":16: this is not valid YAML"),
    ],
)
def test_bad_input_names_file_line_and_cause(check, old, new, message):
    with pytest.raises(icerules.InputError) as caught:
        check(old, new)
    assert message in str(caught.value)
    assert len(caught.value.problems) == 1 and "ship.yaml:" in str(caught.value)


def test_all_faults_come_at_once(check):
    with pytest.raises(icerules.InputError) as caught:
        check("B: 25", "B: wide\nB: 2", "D_p", "Dp", "T: 5.8", "T: 10", "propellers: 1", "propellers: 4")
    assert [problem.line for problem in caught.value.problems] == [7, 8, 12, 14, 18]


def test_a_point_is_asked_about_where_the_file_has_decimal_commas(check):
    with pytest.raises(icerules.InputError, match="'24.000' is ambiguous"):
        check("T: 5.8", "T: 5,8", "24000", "24.000")


def test_units_are_converted(check):
    inputs = check("7200", "10000 PS", "L: 150", "L: 500 ft", "alpha: 24", "alpha: 0.5 rad").inputs
    assert (inputs["engine_output"], inputs["L"]) == pytest.approx((7354.9875, 152.4))
    assert inputs["waterlines.UIWL.alpha"] == pytest.approx(28.64789)


def test_what_is_only_unusual_gets_a_warning(check):
    result = check("7200", "7200000")
    assert result.verdict == "pass"
    assert "engine_output: 7200000 kW is unusual" in result.notes[-1].text


@pytest.mark.parametrize("name", ["NO", "007", "3.10", "1e3", "2015-01-01"])
def test_a_name_stays_as_written(check, name):
    assert check("Sample IA ship", name).ship == name


def test_a_key_of_another_rule_set_is_no_error(sample):
    assert icerules.check(sample.with_values({"T_fore": 4}), "power", rules="riska_1997").verdict == "pass"


@pytest.mark.parametrize(
    "content", [b"", b"- a\n- b", b"just words", b"PK\x03\x04\x00\x01\x02", b"a: 1\n---\nb: 2"]
)
def test_a_file_that_is_no_ship(tmp_path, content):
    (tmp_path / "x.yaml").write_bytes(content)
    with pytest.raises(icerules.InputError, match="x.yaml"):
        icerules.read_ship(tmp_path / "x.yaml")


def test_a_ship_file_as_it_is_pasted_or_exported(write):
    text = '```json\n{"name": "A \\ud83d\\udea2", "ice_class": "ＩＢ.", "L": "１５０．５"}\n```\n'
    result = icerules.check(icerules.read_ship(write("ship.json", text)), "power")
    assert (result.ship, result.inputs["ice_class"], result.inputs["L"]) == ("A 🚢", "IB", 150.5)
