"""Puts the report's parts in order."""

from __future__ import annotations

from icerules.evaluation.result import Result
from icerules.output.paper.blocks import Span
from icerules.output.paper.document import Document, document_kind
from icerules.output.report.calculation import Calculation
from icerules.output.report.chapters import write_chapter
from icerules.output.report.checks import write_checks
from icerules.output.report.closing import write_closing
from icerules.output.report.formulas import write_details
from icerules.output.report.front import write_front, write_verdict
from icerules.output.report.inputs import write_inputs

_READING = (
    "Each formula is printed from the expression that was evaluated: in symbols, with its numbers, and "
    "with its result. The small lines above it are what chose it among the clause's cases. Its numbers are "
    "in the units of its clause, and angles are in degrees. Figures are rounded only for print; the checks "
    "compare them unrounded."
)


def write_report(calculation: Calculation, path: str) -> None:
    result, is_html = calculation.result, document_kind(path) == "html"
    prints = f"rules {result.rule_set['fingerprint'][:12]} · input {calculation.input_fingerprint[:12]}"
    document = Document(
        result.ship or "Unnamed ship",
        subtitle=f"Calculation: {result.rule_set['title']}",
        footer=f"As of {result.on.isoformat()} · {prints}",
    )
    write_front(document, calculation)
    document.page_break()
    document.contents()
    document.paragraph(Span(_READING + " A click on a figure opens its derivation." * is_html, "quiet"))
    write_inputs(document, calculation)
    for topic in result.topics:
        write_chapter(document, calculation, topic)
    write_closing(document, calculation)
    if is_html:
        write_details(document, calculation)
    document.write(path)


def write_result(document: Document, result: Result) -> None:
    """The verdict and the checks alone, as a part of another document."""
    calculation = Calculation(result._outcome)
    write_verdict(document, calculation)
    for topic in result.topics:
        write_checks(document, calculation, topic)
    write_details(document, calculation)
