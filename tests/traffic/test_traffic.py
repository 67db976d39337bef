import csv

import pytest

import icerules
from icerules_plugins.traffic.restriction import notices

CLASSES = ["IA Super", "IA", "IB", "IC", "II", "III"]
NEVER = None


@pytest.fixture
def traffic(cli, write):
    def run(rows, *options, header="name,ice_class,dwt"):
        return cli("traffic", write("ships.csv", "\n".join([header, *rows])), *options, "--json")

    return run


def assisted(result):
    return [ship["assisted"] for ship in result.json["ships"]]


@pytest.mark.parametrize(
    ("least", "texts"),
    [
        (
            [0, 4000, NEVER, NEVER, NEVER, NEVER],
            ["IA 4000", "ia4000", "4000 dwt IA", "Ice class 1A, 4,000 DWT", "IA / 4 000", "I A 4.000 tdw."],
        ),
        ([0, 2000, 2000, NEVER, NEVER, NEVER], ["IA,IB 2000", "IB 2000", "IA/IB 2000", "2000 dwt IA and IB"]),
        ([0, 2000, 2000, 2000, 2000, NEVER], ["I,II 2000", "I II 2000", "2000 dwt I and II", "II 2000"]),
        ([0, 2000, 2000, 2000, NEVER, NEVER], ["I 2000"]),
        (
            [0, 2000, 2000, 3000, 3000, NEVER],
            [
                "2000/3000 dwt IA and IB/IC and II",
                "IA and IB / IC and II 2 000 / 3 000 dwt",
                "IA,IB 2000 / IC,II 3000",
                "IA, IB 2000; IC, II 3000",
                "IC,II 3000, IA,IB 2000",
            ],
        ),
        ([0, 2000, 2000, 2000, NEVER, NEVER], ["IA 4000; IC 2000"]),
        ([0, 0, 0, 0, NEVER, NEVER], ["IC"]),
        ([0, NEVER, NEVER, NEVER, NEVER, NEVER], ["IA Super 4000", "1AS"]),
        ([0] * 6, ["No restrictions", " no  restriction. "]),
    ],
)
def test_the_notices_forms(cli, least, texts):
    for text in texts:
        found = cli("traffic", "--restriction", text, "--json").json
        assert found["least_deadweight"] == dict(zip(CLASSES, least, strict=True)), text


@pytest.mark.parametrize(
    "text",
    [
        *("", "4000", "ID 2000", "IAX 2000", "IA* 2000", "IC 1600 kW", "IA -4000", "IA 4.5", "1,11 2000"),
        *("IA 2000 3000", "2000/3000 IA and IB", "2000/3000 IA/IB/IC", "IA 2000 IC", "IA/IB 2000,3000"),
    ],
)
def test_an_unclear_restriction_is_refused(cli, text):
    result = cli("traffic", "--restriction", text)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "Write it as 'IA 4000'" in result.stderr


def test_both_sides_of_each_limit(traffic):
    rows = ["a,IB,2000", "b,IB,1999.9", "c,II,3000", "d,IC,2999", "e,III,90000", "f,IAS,100"]
    result = traffic(rows, "--restriction", "2000/3000 dwt IA and IB/IC and II")
    assert (assisted(result), result.exit_code) == ([True, False, True, False, False, True], 1)
    assert result.json["ships"][1]["reason"] == "IB needs 2000 dwt, and it has only 1999.9."


@pytest.mark.parametrize(
    ("restriction", "expected", "code"),
    [
        ("IA 4000", [True, None, None, False, None, None, None], 1),
        ("IB", [True, True, True, True, None, None, None], 3),
        ("III 2000", [True, None, None, None, True, None, True], 3),
        ("No restrictions", [True] * 7, 0),
    ],
)
def test_unknown_only_where_it_could_change_the_answer(traffic, restriction, expected, code):
    rows = ["a,IAS,", "b,IA,", "c,IA,0", "d,IB,", "e,,9000", "f,,100", "g,IBV,9000"]
    result = traffic(rows, "--restriction", restriction)
    assert (assisted(result), result.exit_code) == (expected, code)


def test_a_bad_cell_spoils_only_what_rests_on_it(traffic):
    rows = ["a,IAS,lots,", "b,IA,5000,wide", "c,1ASX,5000,", "d,IA,5000,1,2", "e,IC,-1,"]
    result = traffic(rows, "--restriction", "IA 4000", header="name,ice_class,dwt,B")
    assert (assisted(result), result.exit_code) == ([True, True, None, None, False], 2)
    assert [len(ship["errors"]) for ship in result.json["ships"]] == [1, 0, 1, 1, 1]
    assert "ships.csv: line 2, column 'dwt'" in " ".join(result.stderr.split())


def test_notations_keep_their_note_and_condition(traffic):
    ships = traffic(["a,E3,5000", "b,Arc4,5000", "c,PC4,10"], "--restriction", "IA 4000").json["ships"]
    assert [(s["ice_class"], s["assisted"], len(s["notes"]), len(s["conditions"])) for s in ships] == [
        ("IA", True, 1, 0),
        ("IA", True, 1, 1),
        ("IA Super", True, 1, 1),
    ]


def test_map_set_and_units_work_as_for_a_fleet(traffic):
    options = ("--restriction", "IA 4000", "--map", "size=deadweight[kg]", "--set", "ice_class=IA")
    result = traffic(["a,,4000000", "b,,3999000", "c,IB,5000000"], *options, header="name,ice_class,size")
    assert assisted(result) == [True, False, False]


def test_a_ship_file(cli, root, write):
    ship = root / "examples" / "power-ship.yaml"
    assert cli("traffic", ship, "--restriction", "IA 4000").exit_code == 3
    assert cli("traffic", ship, "--restriction", "IA 4000", "--set", "dwt=4000").exit_code == 0
    result = cli("traffic", write("a.yaml", "ice_class: IA\ndeadwieght: 5000\n"), "--restriction", "IA 4000")
    assert result.exit_code == 2 and "a.yaml:2" in result.stderr


@pytest.mark.parametrize(
    ("ice", "ice_class"),
    [
        *[("0", None), ("0.099", None), ("0.1", "II"), ("0.15", "II"), ("0.151", "IC"), ("30 cm", "IC")],
        *[("0.301", "IB"), ("0,4", "IB"), ("500mm", "IB"), ("0.501", "IA"), ("1.2 m", "IA")],
    ],
)
def test_helcom_bands(cli, ice, ice_class):
    result = cli("traffic", "--ice", ice, "--json")
    assert (result.json["ice_class"], result.exit_code) == (ice_class, 0)


def test_a_thickness_with_ships_asks_for_no_size(traffic):
    assert assisted(traffic(["a,IA,", "b,IB,1", "c,IC,9000", "d,,"], "--ice", "0.4")) == [
        True,
        True,
        False,
        None,
    ]


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["--ice", "0.4", "--restriction", "IA"],
        ["--ice", "0.4", "--set", "dwt=1"],
        ["--ice", "1", "-o", "a.csv"],
    ]
    + [["--ice", text] for text in ("40", "-0.1", "nan", "0.4 ft", "")],
)
def test_bad_usage(cli, arguments):
    result = cli("traffic", *arguments)
    assert (result.exit_code, result.stdout) == (2, "")


def test_the_output_file(traffic, tmp_path):
    traffic(["=1+1,IA,5000", "b,IC,", "c,,"], "--restriction", "IA 4000", "-o", tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        rows = [(row["name"], row["assisted"]) for row in csv.DictReader(file)]
    assert rows == [("'=1+1", "true"), ("b", "false"), ("c", "")]
    assert traffic(["a,IA,1"], "--restriction", "IA", "-o", tmp_path / "ships.csv").exit_code == 2


def test_the_class_order_is_that_of_the_rules_and_the_tables():
    own = [entry.choice for entry in icerules.equivalences() if entry.table == "finnish_swedish"]
    assert list(notices()["classes"]) == own == CLASSES


def test_a_real_fleet(cli, reference):
    table = reference / "baltic-fleet-2017.csv"

    def expected(row):
        size = float(row["dwt"] or 0)
        of_ia = size >= 4000 if size else None
        return {"IAS": True, "IA": of_ia, "": None, None: None}.get(row["iceclass"], False)

    with table.open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    result = cli("traffic", table, "--restriction", "IA 4000", "--json")
    assert (assisted(result), result.exit_code) == ([expected(row) for row in rows], 1)
