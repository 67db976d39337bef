import csv
import datetime as dt
import zipfile

import numpy as np
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from icerules import read_table
from icerules.errors import InputError
from icerules.ships.numbers import read_quantity
from icerules.ships.tables import limits
from icerules.ships.tables.cells import Cells
from icerules.ships.tables.notation import Notation
from icerules.ships.tables.table import chunks
from workbooks import WRITERS, write_xlsx

NAMES = {"name": [], "length": ["loa"], "power": [], "built": []}
CLEAN = "name,length,power\nÅland,150.5,7200\nBeta,99.25,12000\n"


@pytest.fixture
def table(tmp_path):
    def read(content, encoding="utf-8"):
        (tmp_path / "t.csv").write_bytes(content.encode(encoding))
        return read_table(tmp_path / "t.csv", NAMES)

    return read


def assert_is_clean(table):
    assert table.text("name") == ["Åland", "Beta"]
    assert table.numbers("length", "m").tolist() == [150.5, 99.25]
    assert table.numbers("power", "kW").tolist() == [7200, 12000]


def rows_of(table):
    return [
        (int(line), block.cells[0].text[row].as_py(), row in block.problems)
        for block in chunks(table)
        for row, line in enumerate(block.lines)
    ]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(table, encoding, end):
    assert_is_clean(table(CLEAN.replace("\n", end), encoding))


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "|"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("\n", "\n\n , ,\n  \n"),
        CLEAN.replace("0\n", "0,\n"),
        CLEAN.rstrip(),
        f"```\n{CLEAN}```\n",
        f'Register, "2026\nName: ours\n\n{CLEAN}',
        "sep=;\nname;length;power\nÅland;150,5;7.200\nBeta;99,25;12.000,0\n",
        "name;length;power\nÅland;150,5;7 200\nBeta;99,250;12\u00a0000\n",
        'name,length,power\nÅland,150.5,"7,200"\nBeta,99.250,"12,000"\n',
        'name, length, power\n"Åland", "150,5", 7200\n"Beta", "99,25", 1.2e4\n',
        "NAME ,LOA [m],Power (MW)\nÅland,150.5,7.2\nBeta,99.25,12\n",
        'Name,"Length\n(m)",power_MW\nÅland,150.5,7.2\nBeta,9925 cm,12000 kW\n',
        "name,length,power\n-,[m],MW\nÅland,150.5,7.2\nBeta,99.25,12\n",
        CLEAN.replace("power\n", "power\n,-,-\n"),
        "Ship,Main data,\n" + CLEAN,
        "name,length,power,remark\nÅland,150.5,7200\nBeta,99.25,12000,sold\n",
    ],
)
def test_the_same_table_as_people_save_it(table, content):
    assert_is_clean(table(content))


@pytest.mark.parametrize("kind", WRITERS)
@pytest.mark.parametrize("power", [(7200, 12000), ("7.200", " 12 000")])
def test_workbooks(tmp_path, kind, power):
    rows = [
        [],
        [None, "Register"],
        [None, "Name", "Length", "Power", "Built"],
        [None, None, "m", "kW"],
        [None, "Åland", 150.5, power[0], dt.date(2003, 9, 1)],
        [],
        [None, "Beta", "99,25", power[1], 37865],
    ]
    path = WRITERS[kind](tmp_path / "wrong.suffix", {"Cover": [["Name"], ["Ours"]], "Ships": rows})
    table = read_table(path, NAMES)
    assert_is_clean(table)
    assert str(table.problem("too long", 1, "length")).endswith("cell C7 ('Length'): too long")
    built = next(chunks(table)).cells[4].as_dates()
    assert built.settled.tolist() == [dt.date(2003, 9, 1).toordinal()] * 2


def test_several_sheets_need_a_choice(tmp_path):
    sheets = {name: [["name", "power"], [name, 1]] for name in ("Old", "New")}
    path = write_xlsx(tmp_path / "t.xlsx", sheets)
    with pytest.raises(InputError, match="'Old', 'New'. Choose one with --sheet"):
        read_table(path, NAMES)
    with pytest.raises(InputError, match="Did you mean 'New'"):
        read_table(path, NAMES, sheet="News")
    assert [read_table(path, NAMES, sheet=sheet).text("name") for sheet in ("new", "1")] == [["New"], ["Old"]]


def test_merged_cells_fill_down_and_errors_are_not_blanks(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        for index, row in enumerate([["name", "length", "power"], ["A", None, 5], ["B"]]):
            sheet.write_row(index, 0, row)
        sheet.merge_range("B2:B3", 80, book.add_format())
        sheet.write_formula("C3", "=1/0", None, "#DIV/0!")
    table = read_table(tmp_path / "t.xlsx", NAMES)
    assert table.numbers("length").tolist() == [80, 80]
    with pytest.raises(InputError, match="cell C3 .*'#DIV/0!' is not a number"):
        table.numbers("power")


def test_an_error_in_an_ods_cell_is_not_a_blank(tmp_path):
    path = WRITERS["ods"](tmp_path / "t.ods", {"Ships": [["name", "power"], ["A", "#DIV/0!"]]})
    assert read_table(path, NAMES).text("power") == ["#DIV/0!"]


def test_unknown_cells(table):
    lengths = table("name,length\nA,n/a\nB,-\nC,\nD,4\n").numbers("length")
    np.testing.assert_array_equal(lengths, [np.nan, np.nan, np.nan, 4])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("name;power\nA;7,200\n", "line 2, column 'power': '7,200' is ambiguous"),
        ("name;power\nA;7.200\n", "line 2, column 'power': '7.200' is ambiguous"),
        ('name,power\nA,"7,200"\n', "'7,200' is ambiguous"),
        ("name;length;power\nA;1,5;7,200\nB;1.5;1\n", "'7,200' is ambiguous"),
        ("name,power\n\nA,1\nB,inf\n", "line 4, column 'power': 'inf' is not a number"),
        ("name,power (hp)\nA,1\n", r"column 'power \(hp\)': 'hp' is ambiguous"),
        ("name,power (kW)\n,MW\nA,1\n", "has the unit 'MW' under it"),
        ("name,power (auxiliary)\nA,1\n", "has no column 'power'"),
        ("Power,power [MW]\n1,2\n", r"columns A \('Power'\) and B .* both give power"),
        ("name,power\nA,1,5\n", "line 2: the row has 3 cells, but the header has 2"),
        ("a;b\n1;2\n", "no header with a known column; it starts with 'a, b'"),
        ("<html><table>", "not a CSV file or a workbook"),
        ("PK\x03\x04 cut short", "damaged"),
        ("\n\n", "is empty"),
    ],
)
def test_what_cannot_be_read_is_named(table, content, message):
    with pytest.raises(InputError, match=message):
        table(content).numbers("power", "kW")


def test_the_decimal_mark_may_show_only_at_the_end(table, monkeypatch):
    monkeypatch.setattr(limits, "CHUNK_ROWS", 100)
    powers = table("name;power\n" + "A;7.200\n" * 20_000 + "B;1,5\n").numbers("power")
    assert (powers[0], powers[-1], len(powers)) == (7200, 1.5, 20_001)


def test_one_slip_does_not_spoil_the_other_rows(table):
    powers = table("name;power\n" + "A;1,5\n" * 9 + "B;2.5\nC;1,125\n").numbers("power")
    assert powers[-2:].tolist() == [2.5, 1.125]


@pytest.mark.parametrize(
    ("other", "expected"),
    [("31/01/2004", dt.date(2003, 9, 1)), ("1/31/2004", dt.date(2003, 1, 9)), ("2004", None)],
)
def test_the_order_of_day_and_month_comes_from_the_file(table, other, expected):
    block = next(chunks(table(f"name,built\nA,01/09/2003\nB,{other}\n")))
    day = block.cells[1].as_dates().settled[0]
    assert day == expected.toordinal() if expected else np.isnan(day)


def test_a_first_ship_without_figures_is_not_a_row_of_units(table):
    assert table("name,power\nKnot,\nB,1\n").text("name") == ["Knot", "B"]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ('"A,1\nB,2\n"C",3\n', [(2, '"A', True), (3, "B", False), (4, "C", False)]),
        ('A,"\nB,"\nC,3\n', [(2, "A", True), (3, "B", True), (4, "C", False)]),
        ("A,1\nB,2\nC,3,\n", [(2, "A", False), (3, "B", False), (4, "C", True)]),
        ('A,1\nB,"2', [(2, "A", False), (3, "B", True)]),
        ('"A\nA",1\n\nB\nC,1,2\n', [(2, "A\nA", False), (5, "B", True), (6, "C", True)]),
    ],
)
def test_a_malformed_row_spoils_only_itself(table, body, expected):
    assert rows_of(table("name,power\n" + body)) == expected


def test_cells_with_line_breaks_survive_the_ends_of_chunks(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "CHUNK_ROWS", 100)
    names = [f'ship "{n}",\nsecond\nthird' if n % 9000 < 4000 else f"ship {n}" for n in range(20_000)]
    with (tmp_path / "t.csv").open("w", newline="") as stream:
        csv.writer(stream).writerows([("power", "length", "name"), *((1, 2, name) for name in names)])
    table = read_table(tmp_path / "t.csv", NAMES)
    assert table.text("name") == names
    assert "line 39999" in str(table.problem("", 19_999))  # 10,000 rows take two more lines each


@settings(derandomize=True, max_examples=200, deadline=None)
@given(
    st.text("0123456789.,-+e ", min_size=1, max_size=8) | st.sampled_from(["1,234", "1.234", "1_0", "0x10"]),
    st.sampled_from([Notation(".", "."), Notation(",", ","), Notation(None, "mixed"), Notation(".", None)]),
)
def test_the_quick_way_agrees_with_the_one_cell_reader(text, notation):
    number = Cells(Cells.of([text]).text, None, notation).as_numbers().numbers[0]
    assert np.isnan(number) or (number, "") == read_quantity(text, notation.decimal)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("name" + "," * 2000, "2,001 columns"),
        ("name,power\n" + "x" * 32_768 + ",1\n", "32,768 characters in line 2, column 'name'"),
        ("name,power\n" + "x" * 1_100_000, "characters on one line"),
    ],
    ids=["columns", "cell", "line"],
)
def test_limits(table, content, message):
    with pytest.raises(InputError, match=message):
        table(content)


def test_limits_on_size(table, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "TEXT_BYTES", 10)
    with pytest.raises(InputError, match="bytes, and the limit is 10"):
        table(CLEAN)
    path = write_xlsx(tmp_path / "t.xlsx", {"Ships": [["name"]]})
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as package:
        package.writestr("padding", " " * 200_000)
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 100_000)
    with pytest.raises(InputError, match="when unpacked"):
        read_table(path, NAMES)


def test_a_stray_cell_far_away_is_refused_before_loading(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "name")
        sheet.write("AZ1000000", "x")
    with pytest.raises(InputError, match="52,000,000 cells"):
        read_table(tmp_path / "t.xlsx", NAMES)


def test_an_instrument_s_nan_is_an_unknown_number(tmp_path):
    (tmp_path / "log.csv").write_text("time,speed\n0,1.5\n1,NaN\n")
    speeds = read_table(tmp_path / "log.csv", ["time", "speed"]).numbers("speed")
    np.testing.assert_array_equal(speeds, [1.5, np.nan])
