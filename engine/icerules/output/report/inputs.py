"""The ship's inputs, and the table for a group's members that the chapters use too."""

from __future__ import annotations

from collections.abc import Mapping

from icerules.evaluation.derivation import Derivation
from icerules.output.maths.symbols import is_symbol, unit_text
from icerules.output.paper.blocks import Span, Text
from icerules.output.paper.document import Document
from icerules.output.report.calculation import Calculation, symbol_of, topic_title
from icerules.rules.model import Entry

# By figure, then by member.
Grid = Mapping[Entry, Mapping[str, Derivation]]

_SIDE_BY_SIDE = 5  # members that fit as columns
_TABLE_WIDTH = 105  # letters


def write_inputs(document: Document, calculation: Calculation) -> None:
    document.heading("Inputs")
    rules, given = calculation.rules, calculation.result.inputs
    declared = set(declarations(calculation))
    inputs = [entry for entry in rules.sections["inputs"].values() if entry not in declared]
    by_topic: dict[str, list[list[Text]]] = {}
    for entry in inputs:
        if not entry.group and entry.name in given:
            value = calculation.value(calculation.derive(entry))
            name = _symbol(entry) or Span(entry.name, "code")
            by_topic.setdefault(entry.topic, []).append([entry.title, name, value, Span(entry.unit, "unit")])
    rows = by_topic.pop("", [])
    for topic, own in by_topic.items():
        rows += [[topic_title(topic)]] if rows else []
        rows += own
    document.table(rows, header=("Input", "Symbol or key", "Value", "Unit"), align="llr")
    absent = []
    for group, definition in rules.groups.items():
        members = calculation.view.members(group)
        grid = {
            entry: cells
            for entry in inputs
            if entry.group == group
            and (cells := {m: calculation.derive(entry, m) for m in members if entry.path(m) in given})
        }
        if grid:
            document.heading(definition.title, 2)
            member_table(document, calculation, group, grid)
        elif group in given:
            absent.append(definition.title)
    if absent:
        document.paragraph(Span("Declared absent: ", "strong"), "; ".join(absent), ".")
    if declared:
        document.paragraph(
            "Yes or no answers to clauses are under ", Span("Declarations", link="declarations"), "."
        )


def declarations(calculation: Calculation) -> dict[Entry, dict[str, bool]]:
    """The inputs that a check takes on trust, with each member's answer."""
    found: dict[Entry, dict[str, bool]] = {}
    for check in calculation.checks:
        if check.relation == "declared" and check.provided is not None:
            entry, member = calculation.place_of_check(check)
            if place := calculation.rules.refer(entry.data["declared"], entry.group):
                found.setdefault(place.entry, {})[member if place.entry.group else ""] = bool(check.provided)
    return found


def _symbol(entry: Entry) -> Text:
    return symbol_of(entry) if is_symbol(entry.data.get("symbol", entry.key)) else ""


def member_table(document: Document, calculation: Calculation, group: str, grid: Grid) -> None:
    """A few members stand side by side. Many get a row each, in as many tables as their figures need."""
    members = [m for m in calculation.view.members(group) if any(m in cells for cells in grid.values())]
    columns = {
        entry: [calculation.value(cells[m]) if m in cells else Span("–") for m in members]
        for entry, cells in grid.items()
    }
    if len(members) <= _SIDE_BY_SIDE and sum(len(m) + 3 for m in members) < 60:
        rows = ([e.title, _symbol(e), Span(e.unit, "unit"), *cells] for e, cells in columns.items())
        document.table(rows, header=("Figure", "Symbol", "Unit", *members), align="lll" + "r" * len(members))
        return
    noun = calculation.rules.groups[group].data.get("member", "")
    for entries in _in_tables(columns, _TABLE_WIDTH - min(max(map(len, members)), 40)):
        header = [
            noun,
            *([symbol_of(e), Span(f"\n{unit_text(e.unit)}" if e.unit else "", "quiet")] for e in entries),
        ]
        shown = (i for i, m in enumerate(members) if any(m in grid[e] for e in entries))
        body = ([Span(members[i]), *(columns[e][i] for e in entries)] for i in shown)
        explained = [e for e in entries if e.title.lower() != symbol_of(e).text.lower()]
        if legend := [[symbol_of(e), Span(f": {e.title}. ", "quiet")] for e in explained]:
            document.paragraph(legend)
        document.table(body, header=header, align="l" + "r" * len(entries))


def _in_tables(columns: Mapping[Entry, list[Span]], room: int) -> list[list[Entry]]:
    tables: list[list[Entry]] = []
    left = 0
    for entry, cells in columns.items():
        width = 3 + max(
            len(text) for text in (*symbol_of(entry).text.split(), *(c.text for c in cells), "12345")
        )
        if width > left:
            tables.append([])
            left = room
        tables[-1].append(entry)
        left -= width
    return tables
