"""The sample ship of the reference data, whose figures come from a separate calculation."""

import csv

import pytest

import icerules

MEMBERS = ("plates.", "frames.", "stringers.", "web_frames.")


@pytest.fixture(scope="module")
def result(reference):
    return icerules.check(icerules.read_ship(reference / "sample-ship.yaml"), "hull")


def test_hull_figures_agree(reference, result):
    with (reference / "sample-ship-values.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["path"].startswith(MEMBERS)]
    assert len(rows) == 15
    for row in rows:
        assert result.values[row["path"]] == pytest.approx(float(row["value"]), rel=1e-5), row["path"]
        assert result.units[row["path"]] == row["unit"]


def test_its_members_pass_but_a_partly_described_hull_does_not(result):
    sized = [
        check.status
        for check in result.checks
        if check.id.startswith(MEMBERS)
        and check.id.endswith((".thickness", ".section_modulus", ".shear_area"))
    ]
    assert sized == ["pass"] * 12
    assert result.verdict == "incomplete"
