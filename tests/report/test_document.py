import re
import subprocess
import sys

import pytest

from icerules import Document, Span, save_figure
from icerules.errors import IceRulesError, InputError
from paper_tools import browse, pdf_text, pdf_words

pytest.importorskip("matplotlib")
pytest.importorskip("typst")

AWKWARD = 'Åland <b> #1 $x$ \\ "q" *s* _u_ // @r `c` ] </script> &amp;'


def draw(figure):
    figure.subplots().set_title("$\\nonsense$ " + AWKWARD)


def sample():
    document = Document(AWKWARD, subtitle="Sub", footer="Foot")
    document.banner(AWKWARD, style="bad")
    document.contents()
    document.heading("Energy")
    document.paragraph("It is ", Span("12.5", link=AWKWARD), " ", Span("m2", "unit"), "\x00\x1b")
    document.bullets([AWKWARD])
    document.table([["Across"], [AWKWARD, 1.23456789, float("nan")]], header=["A", "B", "C"], align="lrr")
    document.formula(
        "0.5 * m * v**2", name="E", values={"m": 4, "v": 2.5}, result=12.5, unit="kJ", key=AWKWARD
    )
    document.figure(draw, "Caption", height=30)
    document.signature("Signed")
    document.detail(AWKWARD).formula("m * 2", values={"m": 4}, links={"m": "m"}, title="First")
    document.detail("m").paragraph("Second")
    return document


@pytest.mark.parametrize("name", ["d.pdf", "d.html"])
def test_the_same_parts_give_the_same_bytes(tmp_path, name):
    import matplotlib

    sample().write(tmp_path / name)
    first = (tmp_path / name).read_bytes()
    with matplotlib.rc_context({"font.size": 30, "axes.facecolor": "red"}):
        sample().write(tmp_path / name)
    assert (tmp_path / name).read_bytes() == first
    assert b"CreationDate" not in first


def test_text_stays_text_in_a_pdf(tmp_path):
    sample().write(tmp_path / "d.pdf")
    text = pdf_text(tmp_path / "d.pdf")
    assert text.count(AWKWARD) == 4
    assert "1.2346" in text and "nan" not in text and "Second" not in text


def test_text_stays_text_in_a_browser_and_a_click_opens_a_detail(tmp_path):
    sample().write(tmp_path / "d.html")
    seen = browse(
        tmp_path / "d.html",
        """const one = (s) => page.querySelector(s);
        const seen = [one("h1").textContent, one("li:not(:has(a))").textContent];
        one("p a").click(); seen.push(one("dialog").open, one("#shown span").textContent);
        one("#shown [data-open]").dispatchEvent(new MouseEvent("click", {bubbles: true}));
        seen.push(one("#shown").textContent);
        one("#back").click(); seen.push(one("#shown span").textContent);
        one("#close").click(); seen.push(one("dialog").open, one("img").naturalWidth > 0);
        return seen;""",
    )
    assert seen == [AWKWARD, AWKWARD, True, "First", "Second", "First", False, True]


def test_nothing_leaves_the_page(tmp_path):
    document = Document("W" * 90)
    document.formula("W" * 120 + " * 2")
    document.formula(" + ".join(["sqrt(alpha_max * x) / 3"] * 40), name="y", values={"x": 123456.7})
    document.table([["W" * 200, "b"]])
    document.write(tmp_path / "d.pdf")
    assert max(right for _, right in pdf_words(tmp_path / "d.pdf")) < (210 - 19) / 25.4 * 72


@pytest.mark.parametrize("kind", ["png", "svg", "pdf"])
def test_a_figure_is_the_same_each_time(tmp_path, kind):
    for name in "ab":
        save_figure(draw, tmp_path / f"{name}.{kind}", height=30)
    assert (tmp_path / f"a.{kind}").read_bytes() == (tmp_path / f"b.{kind}").read_bytes()


def test_a_wrong_ending_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"\.pdf or \.html"):
        Document("x").write(tmp_path / "d.docx")
    with pytest.raises(InputError, match=r"\.png, \.svg or \.pdf"):
        save_figure(draw, tmp_path / "d.bmp")
    assert not list(tmp_path.iterdir())


def test_a_missing_extra_is_named(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    with pytest.raises(IceRulesError, match=r"\.\[report\]"):
        Document("x").write(tmp_path / "d.pdf")


def test_importing_the_package_loads_nothing_of_the_extra():
    code = "import sys; from icerules import Document; print({'typst', 'matplotlib'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_the_example_in_the_docs_runs(root, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"```python\n(.*?)```", (root / "docs/documents.md").read_text("utf-8"), re.S)[1], {})
    assert "300 kJ" in pdf_text(tmp_path / "berth.pdf") and (tmp_path / "energy.png").exists()


def test_a_document_shows_the_verdict_and_checks_of_a_result(sample, tmp_path):
    import icerules

    document = icerules.Document("Contract")
    document.checks(icerules.check(sample.with_values({"engine_output": 5294.1}), ["power"]))
    document.write(tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text("utf-8")
    assert all(text in page for text in ("FAIL", "5294.2", "5294.1", "Engine output at LIWL"))
