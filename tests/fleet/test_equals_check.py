"""Every row of a fleet equals what `check` gives for that ship alone."""

import csv
import tempfile
from pathlib import Path
from unittest import mock

from hypothesis import given, settings
from hypothesis import strategies as st

import icerules
from icerules.ships.ship import leaves
from icerules.ships.tables import limits

ON = "2026-01-15"
WEIGHT = {"not_applicable": 0, "pass": 1, "out_of_range": 2, "incomplete": 3, "fail": 4}
COMPLETE = icerules.read_ship(Path(__file__).parents[2] / "examples" / "complete-ship.yaml")
BASE = {".".join(steps): str(cell) for steps, cell in leaves(COMPLETE)}
NUMBERS = [path for path, cell in BASE.items() if cell.replace(".", "").isdigit()]
MEMBERS = sorted({path.rpartition(".")[0] + "." for path in BASE if path.count(".") == 2})
DATES = [
    ("", "", ""),
    ("2022-03-01", "2022-09-01", "2023-06-01"),
    ("2015-03-02", "", ""),
    ("2010", "2011", "2012"),
    ("", "2003", "2004"),
    ("", "03/09/2003", "2007"),
    ("", "1.5.1995", "1996"),
    ("", "1980-01-01", ""),
    ("", "", "2012-05-05"),
    ("2015-01-01", "2014-01-01", ""),
]


@st.composite
def changes(draw):
    ship = dict(zip(("contracted", "keel_laid", "delivered"), draw(st.sampled_from(DATES)), strict=True))
    ship["ice_class"] = draw(
        st.sampled_from(["IA", "1A Super", "IB", "IC", "II", "IBV", "ICV", "", "IX", "Arc4"])
    )
    ship["engine_output"] = draw(st.sampled_from(["7200", "12 000", "3.5 MW", "900", "n/a", "0"]))
    ship["simplified_hull_form"] = draw(st.sampled_from(["", "", "no", "Yes"]))
    for path in draw(st.lists(st.sampled_from(NUMBERS), max_size=3)):
        ship[path] = f"{float(BASE[path]) * draw(st.sampled_from([0.5, 0.9, 2])):.5f}"
    for start in draw(st.lists(st.sampled_from(list(BASE)) | st.sampled_from(MEMBERS), max_size=3)):
        ship |= {path: "" for path in BASE if path.startswith(start)}
    return ship


def assert_row_equals_check(row, ship, only, rules):
    try:
        result = icerules.check({path: cell for path, cell in ship.items() if cell}, only, on=ON, rules=rules)
    except icerules.InputError as error:
        assert row["verdict"] == "error"
        assert all(problem.text.partition(": ")[2] in row["reason"] for problem in error.problems)
        return
    assert (row["verdict"], row["rule_set"]) == (result.verdict, result.rule_set["id"])
    assert row["P_min"] == result.values.get("P_min")
    assert ("P_min" in row["indicative"]) == ("P_min" in result.indicative)
    assert set(row["conditions"]) == {condition.code for condition in result.conditions}
    checks = [check for check in result.checks if check.level == "requirement"]
    assert set(row["missing"]) == {path for check in checks for path in check.missing}
    worst = max((WEIGHT[check.status] for check in checks), default=0)
    deciding = [check for check in checks if WEIGHT[check.status] == worst > 0]
    first = min(deciding, key=lambda c: float("inf") if c.margin is None else c.margin, default=None)
    assert row["deciding_check"] == (first and first.id)
    assert row["margin"] == (first and first.margin and 100 * first.margin)


@settings(max_examples=25)
@given(
    st.lists(changes(), min_size=1, max_size=10),
    st.sampled_from([None, ["power"]]),
    st.sampled_from([None, None, "fsicr_2010"]),
    st.sampled_from([3, 1000]),
)
def test_every_row_equals_check(changed, only, rules, chunk_rows):
    ships = [BASE | change for change in changed]
    with tempfile.TemporaryDirectory() as folder, mock.patch.object(limits, "CHUNK_ROWS", chunk_rows):
        with (path := Path(folder) / "fleet.csv").open("w", newline="", encoding="utf-8") as stream:
            writer = csv.DictWriter(stream, list(ships[0]))
            writer.writeheader()
            writer.writerows(ships)
        rows = list(icerules.read_fleet(path, rules=rules).check(only, on=ON))
    for row, ship in zip(rows, ships, strict=True):
        assert_row_equals_check(row, ship, only, rules)
