"""Slips that a designer makes, and what is said of each."""

import pytest

import icerules


@pytest.fixture
def ship(root):
    return root / "examples" / "complete-ship.yaml"


@pytest.mark.parametrize("ice_class", ["IA", "IBV"])
@pytest.mark.parametrize(
    ("key", "usual", "slip"),
    [("T_fore", 13.4, 13.6), ("displacement", 6760, 6740), ("propeller_immersion", 17, 19)],
)
def test_a_misplaced_digit_that_helps_the_ship_is_warned_of(ship, ice_class, key, usual, slip):
    def warned(value):
        given = icerules.read_ship(ship).with_values({key: value, "ice_class": ice_class})
        notes = icerules.check(given, only=["draught"]).notes
        return any(note.code == "unusual_input" and note.text.startswith(key) for note in notes)

    assert (warned(usual), warned(slip)) == (False, True)


@pytest.mark.parametrize(
    ("path", "fix"),
    [
        ("t_min", "'plates.NAME.t_min'"),
        ("plates.t_min", "'plates.NAME.t_min'"),
        ("plates.bow", "'plates.bow.FIGURE'"),
        ("plates.bow.tmin", "'plates.bow.t_min'"),
        ("Pmin", "'P_min'"),
    ],
)
def test_a_path_with_a_part_left_out_is_completed(cli, ship, path, fix):
    run = cli("explain", ship, path)
    assert run.exit_code == 2
    assert fix in run.stderr


@pytest.mark.parametrize("day", ["2015", "soon"])
def test_a_faulty_day_of_assessment_is_named_as_such(cli, ship, day):
    run = cli("check", ship, "--on", day)
    assert run.exit_code == 2
    assert "day of the assessment" in run.stderr


def test_a_class_of_other_rules_is_refused_plainly(cli, ship):
    said = cli("check", ship, "--rules", "vanern_2003").stderr
    assert "'IA' is none of IBV, ICV. These rules do not cover that." in said


def test_only_dates_are_asked_for_in_full():
    assert icerules.check({"L": 100}).notes[0].text.endswith("give ice_class.")


def test_a_range_is_a_column(sample):
    rules = icerules.load("fsicr_2010")
    columns = rules.check(sample, only=["power"]).inputs | {"D_p": range(5, 7)}
    assert rules.evaluate(columns, ["P_min"])["P_min"] == pytest.approx([5294.19, 5294.19 * 5 / 6], abs=0.01)


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        ("waterlines:\n  UIWL: {T:5.8}", "Put a space after the colon: 'T: 5.8'."),
        ("waterlines:\n  UIWL: {T: 9}\nLIWL: {T: 5}", "'LIWL'. It belongs under 'waterlines'"),
    ],
)
def test_a_lost_space_or_indent_is_named(cli, write, text, fix):
    run = cli("check", write("ship.yaml", f"ice_class: IA\n{text}"))
    assert run.exit_code == 2
    assert fix in run.stderr
