"""A file that holds a ship among other things."""

import pytest

import icerules


def test_a_part_keeps_its_file_and_lines(write):
    path = write("voyage.yaml", "port: Oulu\nship:\n  L: 150\n  B: wide\n")
    file = icerules.read_ship(path)
    assert file.place("ship", "L") == f"{path}:3"
    assert file.place("cargo") == str(path)
    assert dict(file.part("port")) == {}
    with pytest.raises(icerules.InputError, match=r"voyage.yaml:4: .*wide"):
        icerules.check(file.part("ship"))


def test_a_repeated_key_outside_the_part_is_still_refused(write):
    file = icerules.read_ship(write("voyage.yaml", "port: Oulu\nport: Kemi\nship: {L: 150}\n"))
    with pytest.raises(icerules.InputError, match="duplicate key 'port'"):
        file.part("ship")


def test_a_rule_set_tells_the_unit_of_an_input():
    rules = icerules.load("fsicr_2010")
    paths = ("waterlines.LIWL.T", "propellers", "P_min", "colour")
    assert [rules.input_unit(path) for path in paths] == ["m", "", None, None]
