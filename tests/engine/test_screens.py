"""What a narrow terminal shows."""

import pytest

from icerules.output.terminal import Style


@pytest.fixture
def on_screen(cli, monkeypatch):
    def run(width, *arguments):
        monkeypatch.setattr(Style, "of_stdout", lambda: Style(width=width, is_screen=True))
        return cli(*arguments).stdout

    return run


@pytest.mark.parametrize("width", [72, 80, 100, 120])
@pytest.mark.parametrize("edition", ["fsicr_2010", "fsicr_2021"])
def test_the_sheet_fits_the_screen_and_loses_nothing(cli, on_screen, root, width, edition):
    arguments = ("check", root / "examples" / "complete-ship.yaml", "--rules", edition)
    piped = cli(*arguments).stdout
    shown = on_screen(width, *arguments)
    assert max(map(len, shown.splitlines())) <= width
    assert shown.split() == piped.split()


def test_sensitivity_fits_the_screen(on_screen, root):
    shown = on_screen(80, "sensitivity", root / "examples" / "power-ship.yaml", "P_min")
    assert max(map(len, shown.splitlines())) <= 80
    assert "III: unknown" in " ".join(shown.split())


def test_a_figure_with_no_title_goes_by_its_path(cli, make_rules, write):
    make_rules("inputs: {x: {}}\nformulas: {y: {expr: 2 * x}}")
    ship = write("ship.yaml", "x: 3")
    assert "\ny: 6\n" in cli("sensitivity", ship, "y", "--rules", ship.parent / "draft").stdout
