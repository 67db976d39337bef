import csv
import datetime as dt
import json

import numpy as np
import openpyxl
import pytest

from icerules import write_table
from icerules.errors import InputError
from icerules.output import workbook
from icerules.output.values import Coded

CHUNK = {
    "name": ["=1+1", 'Å, "B"\nC', "-"],
    "verdict": Coded(np.array([1, 0, 1]), ["fail", "pass"]),
    "P": np.array([5294.123456789, np.nan, np.inf]),
    "missing": [["L", "B"], [], None],
    "built": [dt.date(2003, 9, 1), None, -4.0],
}


@pytest.mark.parametrize(("suffix", "separator"), [("csv", ","), ("TSV", "\t")])
def test_delimited(tmp_path, suffix, separator):
    write_table(tmp_path / f"t.{suffix}", [CHUNK, CHUNK])
    with (tmp_path / f"t.{suffix}").open(encoding="utf-8", newline="") as stream:
        header, *rows = csv.reader(stream, delimiter=separator)
    assert header == list(CHUNK)
    assert rows == 2 * [
        ["'=1+1", "pass", "5294.123456789", "L; B", "2003-09-01"],
        ['Å, "B"\nC', "fail", "", "", ""],
        ["-", "pass", "", "", "-4"],
    ]


def test_json_lines(tmp_path):
    write_table(tmp_path / "t.jsonl", CHUNK)
    first, _, last = map(json.loads, (tmp_path / "t.jsonl").read_text("utf-8").splitlines())
    assert list(first.values()) == ["=1+1", "pass", 5294.123456789, ["L", "B"], "2003-09-01"]
    assert last == {"name": "-", "verdict": "pass", "P": None, "missing": None, "built": -4}


def test_workbook(tmp_path):
    write_table(tmp_path / "t.xlsx", [CHUNK, CHUNK], units={"P": "kW"})
    sheet = openpyxl.load_workbook(tmp_path / "t.xlsx").active
    assert [cell.value for cell in sheet[1]] == ["name", "verdict", "P [kW]", "missing", "built"]
    assert [cell.value for cell in sheet[5]] == [
        "=1+1",
        "pass",
        5294.123456789,
        "L; B",
        dt.datetime(2003, 9, 1),
    ]
    assert sheet["A2"].data_type == "s"
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("B2", "A1:E7")
    assert sheet["B2"].fill.fgColor.rgb != sheet["B3"].fill.fgColor.rgb


@pytest.mark.parametrize("suffix", ["csv", "jsonl", "xlsx"])
def test_ctrl_c_leaves_nothing(tmp_path, suffix):
    def interrupted():
        yield CHUNK
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_table(tmp_path / f"t.{suffix}", interrupted())
    assert not list(tmp_path.iterdir())


def test_what_cannot_be_written_is_refused(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="End the name with .csv"):
        write_table(tmp_path / "t.xls", CHUNK)
    monkeypatch.setattr(workbook, "SHEET_ROWS", 5)
    with pytest.raises(InputError, match="at most 5 rows"):
        write_table(tmp_path / "t.xlsx", [CHUNK, CHUNK])
    assert not list(tmp_path.iterdir())
