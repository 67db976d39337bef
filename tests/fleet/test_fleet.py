import csv
import datetime as dt
import json
import shutil
import subprocess
import sys

import click
import openpyxl
import pytest
from click.testing import CliRunner

import icerules
from workbooks import WRITERS

# Sample ship 2 of Annex I of the 2021 regulation needs 4941 kW as IA, 7840 as IA Super and 3478 as IB.
FORM = {"T": 9, "alpha": 24, "phi1": 90, "phi2": 30, "L_bow": 45, "L_par": 70, "A_wf": 500}
SHIP = {"L": 150, "B": 25, "D_p": 5, "propellers": 1, "propeller_type": "CP", "bulbous_bow": "yes"}
SHIP |= {f"waterlines.{line}.{key}": cell for line in ("UIWL", "LIWL") for key, cell in FORM.items()}
SET = [f"--set={path}={cell}" for path, cell in SHIP.items()]


def column(result, name):
    return [row[name] for row in result.rows]


def test_rows_have_the_printed_figures_and_their_own_columns(fleet):
    result = fleet(
        "Ship,Ice class,Power (MW),Owner,verdict\nA,IA,5.5,007,x\nB,IAS,7,,y\nC,IB,n/a,Z,z\n", *SET
    )
    assert column(result, "P_min") == pytest.approx([4941, 7840, 3478], abs=0.5)
    assert column(result, "margin") == pytest.approx([11.3, -10.7, None], abs=0.05)
    assert column(result, "verdict") == ["pass", "fail", "incomplete"]
    assert column(result, "missing") == [[], [], ["engine_output"]]
    assert (column(result, "Owner"), column(result, "verdict (input)")) == (["007", None, "Z"], list("xyz"))
    assert "Power (MW) as engine_output in MW" in result.stderr
    assert "Unused: Owner, verdict" in result.stderr
    assert "All 3 1 1 1 0" in " ".join(result.stdout.split())


@pytest.mark.parametrize(
    ("powers", "options", "code"),
    [
        (["5000"], [], 0),
        (["5000"], ["--strict"], 3),
        (["5000", "-"], [], 3),
        (["4000", "-"], [], 1),
        (["4000", "x"], [], 2),
    ],
)
def test_exit_codes(fleet, powers, options, code):
    assert fleet("ice_class,power\n" + "".join(f"IA,{p}\n" for p in powers), *SET, *options).exit_code == code


def test_each_ship_gets_its_own_edition(fleet):
    table = "ice_class,contracted,keel_laid\nIA,2022,\nIA,2015,\nIC,,1995\nIBV,,2005\nIB,,\nIA,,2012\n"
    *certain, doubtful = column(fleet(table), "edition")
    assert certain == ["fsicr_2021", "fsicr_2010", "fsicr_1985", "vanern_2003", "fsicr_2021"]
    assert doubtful == "fsicr_2010 or fsicr_2008 or fsicr_2002"


def test_a_bad_cell_spoils_only_its_own_row(fleet):
    lines = [
        "A,IA,5000,",
        "B,IX,5000,",
        "",
        "C,IA,-5,",
        "D,IA,5,000,x",
        "E,IA,5000,160",
        "F,IA,5000,",
        "Total,,9,",
    ]
    result = fleet("name,ice_class,power,B\n" + "\n".join(lines), *SET)
    assert column(result, "name") == [*"ABCDEF", "Total"]
    assert column(result, "verdict") == ["pass", *["error"] * 4, "pass", "error"]
    assert [row["P_min"] for row in result.rows if row["verdict"] == "error"] == [None] * 5
    expected = [
        "line 3, column 'ice_class': 'IX' is none of",
        "line 5, column 'power': -5 kW is not possible",
        "line 6: the row has 5 cells",
        "line 7, column 'B': the breadth (160 m) is not less than the length",
        "line 9: this looks like a row of totals",
    ]
    reasons = [reason for reason in column(result, "reason") if reason]
    assert [reason[: len(start)] for reason, start in zip(reasons, expected, strict=True)] == expected
    assert expected[0] in result.stderr


@pytest.mark.parametrize("kind", WRITERS)
def test_workbooks_give_the_same_as_text(fleet, tmp_path, kind):
    rows = [["Name", "Ice class", "Contracted", "Power"], [None, None, None, "MW"]]
    rows += [["A", "IA", dt.date(2015, 3, 2), 5.5], [1234, "IB", 44621, "3,4"], ["C", "IA", None, True]]
    path = WRITERS[kind](tmp_path / f"fleet.{kind}", {"Old": rows[:3], "New": rows})
    result = fleet(path, *SET, "--sheet", "New")
    assert column(result, "name") == ["A", "1234", "C"]
    assert column(result, "verdict") == ["pass", "fail", "error"]
    assert column(result, "edition")[:2] == ["fsicr_2010", "fsicr_2021"]
    assert result.rows[2]["reason"].startswith("cell D5 ('Power'): 'true' is not a number")


def test_set_fills_only_what_a_row_lacks_and_keeps_its_own_notation(fleet):
    table = "name;power [MW];D_p;keel_laid\nA;5,5;4,5;2016-01-15\nB;;-;\n"
    settings = [
        "--set=engine_output=6000",
        "--set=D_p=5.125",
        "--set=keel_laid=1.9.2020",
        "--set=ice_class=IA",
    ]
    result = fleet(table, *settings, "--values", "engine_output,D_p", "--values", "keel_laid")
    values = [[row[path] for path in ("engine_output", "D_p", "keel_laid")] for row in result.rows]
    assert values == [[5500, 4.5, "2016-01-15"], [6000, 5.125, "2020-09-01"]]


def test_map_names_replaces_and_leaves_out_columns(fleet):
    table = "Lpp,Length [ft],Output (hp),draft\n1,500,1000,yes\n"
    maps = ["--map=length=L,draft=", "--map=Output (hp)=power[PS]"]
    result = fleet(table, *maps, "--values=L,engine_output", "--json")
    assert [result.rows[0][path] for path in ("L", "engine_output")] == pytest.approx([152.4, 735.49875])
    assert result.json["unused_columns"] == ["Lpp", "draft"]


@pytest.mark.parametrize(
    "header", ["T,LIWL T", "Draught [m],T (LIWL) [m]", "WATERLINES.UIWL.T,t_liwl", "UIWL,LIWL\nT,T"]
)
def test_ways_to_name_a_member(fleet, header):
    row = fleet(f"{header}\n9,5.8\n", "--values=T,waterlines.LIWL.T").rows[0]
    assert (row["T"], row["waterlines.LIWL.T"]) == (9, 5.8)


def test_values_may_be_words_and_statuses(fleet):
    paths = ["power_rule", "waterlines.UIWL.engine_output", "bulbous_bow", "imo"]
    result = fleet("ice_class,power,imo\nIA,4000,0123\n", *SET, "--values", ",".join(paths))
    assert [result.rows[0][path] for path in paths] == ["2010", "fail", True, "0123"]


def test_a_slip_of_the_unit_is_pointed_out(fleet):
    result = fleet("ice_class,Power [MW]\nIA,7200\n", *SET)
    assert "unusual engine_output" in result.rows[0]["warnings"]
    assert "Unusual values: engine_output (1)" in result.stdout


@pytest.mark.parametrize(
    ("table", "options", "message"),
    [
        ("name,Power (hp)\nA,1\n", [], "column 'Power (hp)': 'hp' is ambiguous"),
        ("name,Power (m)\nA,1\n", [], "'m' cannot be converted to kW"),
        ("L,Lpp\n1,2\n", [], "both give L"),
        ("name,length\nA,1\n", ["--map=lenght=L"], "no column 'lenght' for --map. Did you mean 'length'"),
        ("name,length\nA,1\n", ["--map=L=length"], "The column comes first: --map length=L"),
        ("name,length\nA,1\n", ["--map=length"], "Write --map COLUMN=PATH"),
        ("name\nA\n", ["--set=propelers=1"], "Did you mean 'propellers'"),
        ("name\nA\n", ["--set=propellers=4"], "--set: propellers: 4 is not possible"),
        ("name\nA\n", ["--values=R_HC"], "has no figure 'R_HC'"),
        ("name\nA\n", ["--only=powr"], "Did you mean 'power'"),
        ("name\nA\n", ["--sheet=1"], "has no sheets"),
        ("name,L\n", [], "no ships"),
        ("fartyg;isklass\nA;IA\n", [], "with --map COLUMN=PATH"),
    ],
)
def test_what_concerns_every_row_stops_the_run(fleet, table, options, message):
    result = fleet(table, *options)
    assert (result.exit_code, result.rows) == (2, False)
    assert message in result.stderr


def test_a_folder_of_ship_files(fleet, write):
    write("ships/b.yaml", "name: Second\nice_class: IA\npower: 4000\n")
    write("ships/a.yml", "ice_class: IA\nengine_output:\n")
    write("ships/c.yaml", "ice_class: IA\npowr: 1\n")
    write("ships/notes.txt", "no ship")
    result = fleet(write("ships/d.yaml", "[").parent, *SET, "--set=engine_output=5000")
    assert column(result, "name") == ["a", "Second", "c", "d"]
    assert column(result, "verdict") == ["pass", "fail", "error", "error"]
    assert "c.yaml:2: unknown key 'powr'" in result.rows[2]["reason"]


def test_a_rule_set_without_ice(fleet, make_rules, tmp_path):
    make_rules("""
        inputs: {mass: {unit: t}, capacity: {unit: kJ}}
        checks: {fender: {topic: berthing, provided: capacity, at_least: 2 * mass}}
    """)
    result = fleet("mass [kg],capacity\n1000,3\n2000,3\n", "--rules", tmp_path / "draft", only=None)
    assert [(row["name"], row["margin"]) for row in result.rows] == [("line 2", 50), ("line 3", -25)]


def test_json_without_a_file_has_every_ship(cli, root):
    data = cli("fleet", root / "examples/fleet.csv", "--only", "power", "--json").json
    assert (data["count"], len(data["ships"]), sum(data["verdicts"].values())) == (10, 10, 10)
    assert [group["label"] for group in data["by_label"]] == ["IA Super", "IA", "IB", "IC", "II"]


def test_the_workbook_keeps_text_as_text_and_numbers_as_numbers(cli, write, tmp_path):
    table = write("fleet.csv", "name;ice_class;power;note\n;;MW;\n=1+1;IA;5,5;@SUM(A1)\n")
    cli("fleet", table, *SET, "--only=power", "-o", tmp_path / "out.xlsx")
    cells = {head.value: cell for head, cell in openpyxl.load_workbook(tmp_path / "out.xlsx").active.columns}
    assert [(cells[name].value, cells[name].data_type) for name in ("name", "note", "power [MW]")] == [
        ("=1+1", "s"),
        ("@SUM(A1)", "s"),
        (5.5, "n"),
    ]
    assert cells["P_min [kW]"].value == pytest.approx(4941, abs=0.5)


def test_the_input_is_never_written_over(cli, root, tmp_path):
    table = shutil.copy(root / "examples/fleet.csv", tmp_path / "fleet.csv")
    result = cli("fleet", table, "-o", table)
    assert (result.exit_code, table.read_bytes()) == (2, (root / "examples/fleet.csv").read_bytes())


@pytest.mark.parametrize("suffix", ["csv", "jsonl", "xlsx"])
def test_a_full_disk_leaves_the_earlier_results(root, tmp_path, suffix):
    resource = pytest.importorskip("resource")
    (output := tmp_path / f"out.{suffix}").write_text("earlier")
    done = subprocess.run(
        [sys.executable, "-B", "-m", "icerules", "fleet", root / "examples/fleet.csv", "-o", output],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000)),
        capture_output=True,
        text=True,
    )
    assert (done.returncode, [file.read_text() for file in tmp_path.iterdir()]) == (2, ["earlier"])
    assert "cannot be written" in done.stderr.splitlines()[-1]


def test_a_plugin_command_takes_a_table_or_a_ship_file(root):
    @click.command()
    @icerules.fleet_command
    def command(fleet, on, as_json):
        first = next(fleet.check(on=on, values=["deadweight"]))
        click.echo(json.dumps([len(fleet), first["deadweight"]]))

    for file, expected in (("fleet.csv", [10, 16500]), ("power-ship.yaml", [1, 5])):
        run = CliRunner().invoke(command, [str(root / "examples" / file), "--set=dwt=5"])
        assert json.loads(run.stdout) == expected


def test_the_baltic_fleet_runs_as_it_is(fleet, reference):
    result = fleet(path := reference / "baltic-fleet-2017.csv", only=None)
    with path.open(encoding="utf-8") as stream:
        assert column(result, "name") == [ship["name"].strip() for ship in csv.DictReader(stream)]
    assert (len(result.rows), result.exit_code) == (911, 3)
    assert all(("L" in row["missing"]) == (row["iceclass"] not in ("II", "III")) for row in result.rows)


def test_every_strengthened_baltic_ship_with_dimensions_gets_a_resistance(fleet, reference):
    options = ["--map=length=L", "--map=width=B", "--map=nominal_draught=T", "--values=R_CH"]
    options += ["--set=simplified_hull_form=yes", "--set=bulbous_bow=no"]
    rows = fleet(reference / "baltic-fleet-2017.csv", *options).rows
    sized = [row for row in rows if row["length"] and row["width"] and row["nominal_draught"]]
    strengthened = [row for row in sized if row["iceclass"] in ("IAS", "IA", "IB", "IC")]
    assert len(strengthened) > 400
    assert all(row["R_CH"] > 0 and "R_CH" in row["indicative"] for row in strengthened)


def test_a_power_written_as_a_product_is_an_error(fleet):
    result = fleet("Ship,Ice class,Power (MW)\nB,IA,2x3.6\nC,IA,7.2\n", *SET)
    assert column(result, "verdict") == ["error", "pass"]
    assert "'2x3.6' is not one number" in column(result, "reason")[0]
