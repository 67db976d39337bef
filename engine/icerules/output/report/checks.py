"""Tables of checks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from icerules.errors import capital
from icerules.evaluation.checks import Check
from icerules.output.maths.symbols import unit_text, with_unit
from icerules.output.paper.blocks import Span, Style, Text
from icerules.output.paper.document import Document
from icerules.output.report.calculation import FEW, Calculation
from icerules.output.sheet import amounts, margin, said_by_all, sentences
from icerules.rules.model import Entry

_HEADER = ("Check", "Required", "Provided", "Margin", "Clause", "Result")
_RESULTS: dict[str, tuple[str, Style]] = {
    "pass": ("met", "good"),
    "fail": ("NOT\u00a0MET", "bad"),
    "incomplete": ("incomplete", "warn"),
    "out_of_range": ("out\u00a0of\u00a0range", "warn"),
}


def check_table(document: Document, rows: list[list[Text]]) -> None:
    document.table(rows, header=_HEADER, align="lrrrll")


def check_row(calculation: Calculation, check: Check, said: list[str], title: str = "") -> list[Text]:
    made = calculation.of_check(check)
    whole = calculation.link(made)
    # A side that is one figure opens that figure; a longer one opens the check.
    data = calculation.place_of_check(check).entry.data
    sides = (made.parts.get(str(data.get(key))) for key in (check.relation, "provided"))
    links = [calculation.link(part) if part else whole for part in sides]
    figures = [
        Span(_typeset(text, check.unit), link=link) for text, link in zip(amounts(check), links, strict=True)
    ]
    word, style = _RESULTS[check.status]
    if check.level == "recommendation" and check.status == "fail":
        word, style = "warning", "warn"
    tags = ["recommended"] * (check.level == "recommendation")
    is_doubtful = check.basis in ("unconfirmed", "unstated") and check.status in ("pass", "fail")
    tags += [f"basis {check.basis}"] * is_doubtful
    name = [Span(title or check.title), Span(f" ({', '.join(tags)})" * bool(tags), "quiet")]
    name += [
        Span("\n" + " ".join(said).replace(f" {check.unit} too ", f" {unit_text(check.unit)} too "), "quiet")
    ] * bool(said)
    spare = Span(margin(check).replace("-", "−").replace(" ", "\u00a0"), link=whole)
    return [name, *figures, spare, check.clause, Span(word, style, whole)]


def _typeset(amount: str, unit: str) -> str:
    figure = amount.removesuffix(f" {unit}")
    signed = figure.replace("<=", "≤").replace("-", "−").replace("e−", "e-").replace(" ", "\u00a0")
    return "–" if amount == "-" else with_unit(signed, unit if figure != amount else "")


def write_checks(document: Document, calculation: Calculation, topic: str) -> None:
    checks = [check for check in calculation.checks if check.topic == topic]
    common = said_by_all(checks)
    if common:
        document.paragraph(Span(" ".join(common), "warn"))
    by_group: dict[str, list[Check]] = {}
    for check in checks:
        group = calculation.place_of_check(check).entry.group
        by_group.setdefault(group if len(checks) > 12 else "", []).append(check)
    rows: list[list[Text]] = []
    for group, own in sorted(by_group.items(), key=lambda item: bool(item[0])):
        rows += [[calculation.rules.groups[group].title]] if group else []
        rows += _rows(calculation, own, common)
    check_table(document, rows)
    _not_applicable(document, calculation, topic)


def _rows(calculation: Calculation, checks: list[Check], common: list[str]) -> Iterator[list[Text]]:
    """A yes or no that many members all meet takes one row."""
    entries = [calculation.place_of_check(check).entry for check in checks]
    total = Counter(entries)
    met = Counter(e for e, c in zip(entries, checks, strict=True) if c.status == "pass" and not e.relation)
    folded = set()
    for entry, check in zip(entries, checks, strict=True):
        if not FEW < total[entry] == met[entry]:
            yield check_row(calculation, check, [text for text in sentences(check) if text not in common])
        elif entry not in folded:
            folded.add(entry)
            yield check_row(
                calculation, check, [], f"{_general_title(entry)}: all {total[entry]} that it binds"
            )


def _not_applicable(document: Document, calculation: Calculation, topic: str) -> None:
    checks: dict[Entry, list[Check]] = {}
    for check in calculation.result.checks:
        if check.topic == topic and check.relation != "needs":
            checks.setdefault(calculation.place_of_check(check).entry, []).append(check)
    # By title, since one clause is often several checks of which a ship gets one.
    binding = {
        _general_title(e) for e, own in checks.items() if any(c.status != "not_applicable" for c in own)
    }
    listed = {
        title: Span(
            f"{title} ({entry.clause})" if entry.clause else title,
            "quiet",
            calculation.link(calculation.of_check(own[0])),
        )
        for entry, own in checks.items()
        if (title := _general_title(entry)) not in binding
    }
    if listed:
        items = [part for span in listed.values() for part in (Span("; ", "quiet"), span)][1:]
        document.paragraph(Span("Not applicable to this ship: ", "strong"), items, Span(".", "quiet"))


def _general_title(entry: Entry) -> str:
    title = str(entry.data.get("title", entry.key.replace("_", " ")))
    return capital(title.replace(", {member}", "").replace("{member}", "…"))
