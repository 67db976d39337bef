import pytest

from paper_tools import pdf_text

TYPED = ("imo=9074729", "call_sign=OJXX", "letter.engine_type=Diesel", "letter.lines_drawing=100-01")
FIGURES = ("letter.model_test_report=R-7", "letter.resistance=480", "letter.net_thrust=51 t")


@pytest.fixture
def letter(cli, root):
    def run(*changes, ship="power-ship.yaml", options=("--json",)):
        return cli("letter", root / "examples" / ship, *(f"--set={change}" for change in changes), *options)

    return run


def values(run):
    return {item["title"]: item["value"] for item in run.json["items"]}


def test_what_is_missing_is_listed_and_the_rules_resistance_is_not_passed_off_as_tested(letter):
    run = letter()
    assert run.exit_code == 3
    assert set(run.json["missing"]) == {change.partition("=")[0] for change in (*TYPED, *FIGURES)}
    assert "MISSING: give call_sign" in letter(options=()).stdout


def test_a_complete_application(letter):
    run = letter(*TYPED, *FIGURES)
    assert (run.exit_code, run.json["status"], run.json["missing"]) == (0, "complete", [])
    assert values(run)["Net thrust at 5 knots"] == pytest.approx(51 * 9.80665)


def test_a_model_test_in_the_ship_file_fills_in_its_own_figures(letter, cli, root):
    run = letter("letter.resistance=1", ship="model-test-ship.yaml")
    proof = cli("check", root / "examples/model-test-ship.yaml", "--only=power", "--json").json["values"]
    assert run.exit_code == 0 and "letter.resistance is not used" in run.json["remarks"][0]
    assert [item["value"] for item in run.json["items"][-2:]] == [
        proof["power_proof.required"],
        proof["power_proof.net_thrust"],
    ]


def test_a_model_test_that_proves_nothing_is_objected_to(letter):
    run = letter("power_proof.channel_width=30", ship="model-test-ship.yaml")
    assert run.exit_code == 1 and "proves nothing" in run.json["objections"][0]


@pytest.mark.parametrize(
    ("change", "objection"),
    [("letter.net_thrust=479.99", "0.01 kN less than the resistance"), ("engine_output=900", "1000 kW")],
)
def test_figures_that_fall_short(letter, change, objection):
    run = letter(*TYPED, *FIGURES, change)
    assert run.exit_code == 1 and objection in run.json["objections"][0]


# 9*7 + 0*6 + 7*5 + 4*4 + 7*3 + 2*2 = 139
@pytest.mark.parametrize("written", ["9074729", "IMO 9074729", "imo9074729", "IMO No. 907 4729"])
def test_an_imo_number_as_people_write_it(letter, written):
    assert values(letter(f"imo={written}"))["IMO number"] == "9074729"


@pytest.mark.parametrize(
    ("written", "message"),
    [
        ("9074728", "check digit"),
        ("9047729", "check digit"),
        ("907472", "seven"),
        ("0000000", "seven"),
    ],
)
def test_a_wrong_imo_number_is_refused_and_nothing_is_written(letter, tmp_path, written, message):
    run = letter(f"imo={written}", options=("-o", tmp_path / "a.html"))
    assert run.exit_code == 2 and message in run.stderr and "power-ship.yaml" in run.stderr
    assert not list(tmp_path.iterdir())


def test_the_document_says_while_it_is_a_draft(letter, tmp_path):
    pytest.importorskip("typst")
    options = ("-o", tmp_path / "a.pdf")
    letter(*TYPED, "name=Åland <b> #1 $x$", options=options)
    text = pdf_text(tmp_path / "a.pdf")
    assert "Draft: not ready to send" in text and "Name of the vessel Åland <b> #1 $x$" in text
    letter(*TYPED, *FIGURES, options=options)
    assert "Draft" not in pdf_text(tmp_path / "a.pdf") and "Signature" in pdf_text(tmp_path / "a.pdf")


def test_rules_that_know_no_such_letter(letter):
    run = letter(options=("--rules", "riska_1997"))
    assert run.exit_code == 2 and "has no letter of compliance" in run.stderr


def test_a_model_test_with_gaps_is_not_complete(letter):
    assert letter("power_proof.mu=", ship="model-test-ship.yaml").json["missing"][-1] == "power_proof.mu"
    assert letter("power_proof.report=", ship="model-test-ship.yaml").json["missing"] == [
        "power_proof.report"
    ]
    assert letter("power_proof.report.lines=no", ship="model-test-ship.yaml").exit_code == 1
