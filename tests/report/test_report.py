import html
import math
import re
from xml.etree import ElementTree

import pytest
import yaml

import icerules
from icerules.plugins import Plugin, registry
from maths_reader import read_mathml
from paper_tools import browse, chromium, pdf_text, pdf_words

pytest.importorskip("matplotlib")
pytest.importorskip("typst")

NAME = "Åland <b> #1 $x$"
ON = ("--on", "2026-01-15")
FENDER = """
inputs:
  mass: {title: Displacement, unit: t, min: 0}
  speed: {title: Berthing speed, unit: m/s, min: 0}
  capacity: {title: Fender capacity, unit: kJ}
constants:
  C_m: {value: 1.5, clause: "2.1", basis: confirmed}
formulas:
  energy: {expr: "0.5 * C_m * mass * speed**2", unit: kJ, clause: "2.1"}
checks:
  fender: {topic: berthing, provided: capacity, at_least: energy, clause: "2.2"}
"""


def printed(path):
    """The text of an HTML report's pages, without its panels."""
    main = path.read_text("utf-8").partition("</main>")[0].partition("<main>")[2]
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", main)).split())


@pytest.fixture
def report(cli, root, tmp_path):
    def run(*options, ship=root / "examples/power-ship.yaml", to="r.html"):
        result = cli("report", ship, "-o", tmp_path / to, *ON, *options)
        result.path = tmp_path / to
        return result

    return run


@pytest.fixture(scope="module")
def complete(cli, root, tmp_path_factory):
    """The complete ship under the 2010 edition, with one plate too thin."""
    folder = tmp_path_factory.mktemp("complete")
    changes = (f"name={NAME}", "contracted=2015-03-02", "plates.side.thickness=18")
    options = [root / "examples/complete-ship.yaml", *ON, *(f"--set={change}" for change in changes)]
    assert [cli("report", *options, "-o", folder / name).exit_code for name in ("r.pdf", "r.html")] == [1, 1]
    return folder, cli("check", *options, "--json").json


def test_page_one_has_the_ship_the_edition_the_verdict_and_the_checks_that_matter(complete):
    page = pdf_text(complete[0] / "r.pdf", 1)
    assert page.startswith(NAME)
    assert "Contracted 2015-03-02, so the 2010 edition governs" in page
    assert re.search(r"FAIL 1 of \d+ requirements is not met", page)
    assert re.search(r'Not met Plate "side", thickness 18.69 mm 18 mm −3.7 % 4.3.2 NOT MET Tightest', page)
    assert "Inputs" in pdf_text(complete[0] / "r.pdf", 2)


def test_the_pdf_lists_what_the_result_rests_on_and_stays_on_its_pages(complete):
    folder, result = complete
    text = pdf_text(folder / "r.pdf")
    closing = text.rpartition("Conditions and notes")[2]
    for listed in (
        "Allowance for abrasion and corrosion",  # a default
        "No sidescuttle lies in the ice belt yes",  # a declaration
        "Unconfirmed: in no text",
        "Least safety factor of the blade",
        result["rule_set"]["fingerprint"],
    ):
        assert listed in closing
    assert "Hull lengths and angles." in text and "The least ice belt (shaded)" in text
    assert max(right for _, right in pdf_words(folder / "r.pdf")) < (210 - 19) / 25.4 * 72


def test_every_check_that_binds_is_printed(complete):
    text = printed(complete[0] / "r.html")
    binding = [c for c in complete[1]["checks"] if c["status"] != "not_applicable"]
    assert [c["id"] for c in binding if c["relation"] == "at_least" and c["title"] not in text] == []


def test_the_printed_numbers_give_the_printed_results_and_those_are_the_calculated_ones(complete):
    """What a surveyor does with a pocket calculator, for each formula of a whole ship."""
    folder, result = complete
    calculator = {"max": max, "min": min, "sqrt": math.sqrt, "log_10": math.log10, "π": math.pi}
    calculator |= {f.__name__: lambda x, f=f: f(math.radians(x)) for f in (math.sin, math.cos, math.tan)}
    calculator |= {"arctan": lambda x: math.degrees(math.atan(x)), "ln": math.log, "exp": math.exp}
    main = (folder / "r.html").read_text("utf-8").partition("</main>")[0]
    redone = 0
    for key, lines in re.findall(r'class="formula"[^>]*data-key="([^"]*)".*?"lines fit">(.*)', main):
        if key not in result["values"]:
            continue
        rows = (
            ElementTree.fromstring(row) for row in re.findall("<math.*?</math>", lines.split('"note"')[0])
        )
        *_, before, last = " ".join(map(read_mathml, rows)).split("==")
        shown = eval(re.match(r"\s*((?:- )?[\d.]+(?: \* 10)?(?: \*\* \([- \d]+\))?)", last)[1])
        assert shown == pytest.approx(result["values"][key], rel=1e-4), key
        if re.search(r"(?<![\w.])\d", before) and {*re.findall(r"[^\W\d]\w*", before)} <= {*calculator}:
            assert eval(before.strip(), calculator) == pytest.approx(shown, rel=2e-3), key
            redone += 1
    assert redone > 80


def test_in_a_browser_every_figure_opens_and_leads_down_to_the_inputs(complete):
    seen = browse(
        complete[0] / "r.html",
        """const all = (s, within = page) => [...within.querySelectorAll(s)], one = (s) => all(s)[0];
        const panels = new Set(all("template").map((t) => t.dataset.key));
        const places = new Set(all("main [data-key]").map((e) => e.dataset.key));
        const links = [page, ...all("template").map((t) => t.content)].flatMap((p) => all("[data-open]", p));
        const dead = links.map((e) => e.dataset.open).filter((k) => !panels.has(k) && !places.has(k));
        const steps = [["main", "P_min"], ["#shown math", "waterlines.LIWL.P_req"],
                       ["#shown math", "waterlines.LIWL.R_CH"], ["#shown", "B"]].map(([where, key]) => {
          one(`${where} [data-open="${key}"]`).dispatchEvent(new MouseEvent("click", {bubbles: true}));
          return one("dialog").open && one("#shown").textContent;
        });
        return {dead, steps, title: one("h1").textContent, bold: all("h1 b").length,
                pictures: all("img").filter((i) => i.naturalWidth).length,
                outside: all("[src]:not([src^='data:']), link, [href]:not([href^='#'])").length,
                wide: all("main .fit").filter((e) => e.scrollWidth > e.clientWidth + 2).length};""",
    )
    steps = seen.pop("steps")
    assert seen == {"dead": [], "title": NAME, "bold": 0, "pictures": 2, "outside": 0, "wide": 0}
    assert ["5294.2" in steps[0], "2.03" in steps[1], "554008" in steps[2], "25" in steps[3]] == [True] * 4


def test_the_html_prints_with_its_first_page_by_itself(report, tmp_path):
    page = report("--only", "power").path
    chromium("--no-pdf-header-footer", f"--print-to-pdf={tmp_path / 'printed.pdf'}", page.as_uri())
    first = pdf_text(tmp_path / "printed.pdf", 1)
    assert "PASS" in first and "This covers only power, not draught" in first
    assert "As of 2026-01-15" in first and "Page 1 of" in first
    assert "Inputs" not in first and "Close" not in pdf_text(tmp_path / "printed.pdf")


@pytest.mark.parametrize("name", ["r.pdf", "r.html"])
def test_the_same_input_gives_the_same_report_however_it_is_laid_out(report, root, write, name):
    first = report("--only", "power", to=name).path.read_bytes()
    ship = yaml.safe_load((root / "examples/power-ship.yaml").read_text("utf-8")) | {"L": "150 m"}
    other = write("other.yaml", yaml.safe_dump(ship))
    assert report("--only", "power", ship=other, to=name).path.read_bytes() == first


def test_the_input_fingerprint_follows_the_input(report):
    runs = [
        report("--only=draught", "--json", f"--set={change}") for change in ("B=25", "B=25.001", "name=x")
    ]
    prints = [run.json["input_fingerprint"] for run in runs]
    assert len(set(prints)) == 3 and prints[-1] in printed(runs[-1].path)


@pytest.fixture
def fender(report, make_rules, write, tmp_path):
    def run(ship, sections=FENDER, **options):
        make_rules(sections)
        return report("--rules", tmp_path / "draft", ship=write("ship.yaml", ship), **options)

    return run


def test_a_rule_set_that_knows_no_ice(fender):
    run = fender("{mass: 10000, speed: 0.2, capacity: 400}")
    text = printed(run.path)
    assert run.exit_code == 0 and "Wrote" in run.stderr
    assert "energy = 0.5 · C m · mass · speed 2 = 0.5 · 1.5 · 10000 · 0.2 2 = 300 kJ" in text
    assert "Unstated: the rule set does not say" in text
    assert "<img" not in run.path.read_text("utf-8")


@pytest.mark.parametrize(
    ("mass", "capacity"), [(10000.001, 300), (10000.1234567, 300.002), (9999.99, 299.99969)]
)
def test_rounding_never_makes_a_failed_check_look_met(fender, mass, capacity):
    run = fender(f"{{mass: {mass}, speed: 0.2, capacity: {capacity}}}")
    text = printed(run.path)
    required, provided = re.search(r"([\d.]+) kJ ([\d.]+) kJ −0.1 % 2.2 NOT MET", text).groups()
    worked, given = re.search(r"0.2 2 = ([\d.]+) kJ", text)[1], re.search(r"capacity ([\d.]+) kJ", text)[1]
    assert run.exit_code == 1
    assert float(required) > float(provided) and float(worked) > float(given)


PANELS = """
groups:
  panels: {title: Panels, member: Panel}
inputs:
  panels.load: {title: Load, unit: kN}
  panels.size: {title: Size, unit: mm}
  panels.welded: {title: It is welded, type: boolean}
formulas:
  panels.size_min: {unit: mm, cases: [{when: load < 199, expr: load / 4}, {expr: load / 5}]}
  total: {title: All loads, expr: sum(panels.load) + count(panels), topic: strength}
checks:
  panels.size: {topic: strength, title: Size, provided: size, at_least: size_min}
  panels.welded: {topic: strength, title: Welded, declared: welded}
"""


def test_of_many_members_the_worst_is_worked_in_full_and_all_are_in_a_table(fender):
    panels = {
        f"{NAME} {n}.x": {"load": n, "size": 1 if n == 77 else 60, "welded": True} for n in range(1, 201)
    }
    ship = yaml.safe_dump({"panels": panels})
    text = printed(fender(ship, PANELS).path)
    assert re.findall(r"Working: Panel “(.*?)”", text) == [f"{NAME} 77.x"]
    assert "= 77 4 = 19.25 mm" in text and "= 199 5 = 39.8 mm" in text and "= 78 4" not in text
    assert f"{NAME} 78.x 19.5 " in text.partition("Panels: all 200")[2]
    assert "Welded: all 200 that it binds" in text
    assert "= 20100 + 200 = 20300" in text
    assert f"{NAME} 200.x 40" in pdf_text(fender(ship, PANELS, to="r.pdf").path)


def test_an_old_ship_whose_rules_are_not_held_gets_no_verdict_but_its_options(report):
    dates = ("--set=contracted=1979", "--set=keel_laid=1980", "--set=delivered=1981", "--set=ice_class=IB")
    run = report(*dates, to="r.pdf")
    page, text = pdf_text(run.path, 1), pdf_text(run.path)
    assert run.exit_code == 3 and "INCOMPLETE" in page and "so the 1971 edition governs" in page
    assert "Required output if the owner asks for the 1985 rules" in text and "indicative" in text


def test_a_ship_with_next_to_no_data_still_gets_a_report(report, write):
    run = report(ship=write("bare.yaml", "ice_class: IA"))
    assert (
        run.exit_code == 3
        and "Unnamed ship" in printed(run.path)
        and "Needs engine_output" in printed(run.path)
    )


def test_a_method_is_listed_with_its_plugin_and_the_rules_own_figure(report):
    text = printed(report("--only=power", "--set=methods.K_e.use=nozzle", "--set=methods.K_e.K_N=1.3").path)
    assert f"nozzle power_methods {icerules.__version__}" in text.partition("Methods and proofs")[2]
    assert "in place of the rule's 2.03" in text.partition("Topic")[0]


@pytest.mark.parametrize(
    ("options", "to", "message"),
    [
        ((), "r.docx", ".pdf or .html"),
        ((), "no/r.html", "folder does not exist"),
        (("--set=B=x",), "r.pdf", "B"),
    ],
)
def test_bad_input_writes_nothing(report, tmp_path, options, to, message):
    run = report("--only=draught", *options, to=to)
    assert run.exit_code == 2 and message in run.stderr and not list(tmp_path.iterdir())


def test_a_plugin_adds_a_figure_and_is_named_if_it_fails(report):
    class Drawing:
        @staticmethod
        @icerules.hookimpl
        def add_report_figures(document, topic, result):
            document.figure(lambda figure: 1 / result.inputs["T_fore"], f"Drawn for {topic}", height=10)

    registry().add(Plugin("drawing", "1", False), Drawing)
    try:
        assert "Drawn for draught" in printed(report("--only=draught", "--set=T_fore=4").path)
        assert "'drawing' failed in add_report_figures" in report("--only=draught", "--set=T_fore=0").stderr
    finally:
        registry().manager.unregister(name="drawing")
        del registry().plugins["drawing"]


def test_each_validity_range_shows_where_the_ship_lies(report):
    changes = ("--set=ice_class=IBV", "--set=waterlines.LIWL.alpha=14.9999999")
    run = report("--rules=vanern_2003", "--only=power", *changes)
    text = printed(run.path).partition("Validity of the formulas")[2]
    assert run.exit_code == 3
    assert re.search(r"α at UIWL [^°]* 24° 15 to 55° [^°]*? inside α at LIWL", text)
    assert re.search(r"α at LIWL [^°]* 14.9999999° 15 to 55° [^°]*? outside", text)


def test_a_symbol_has_a_members_index_only_where_the_formula_names_that_member(report):
    text = printed(report("--only=power").path)
    assert text.count("( B + C ψ · H F )") == 2
    assert "max ( P req , UIWL , P req , LIWL )" in text
