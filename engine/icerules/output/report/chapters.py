"""A chapter for each topic: its checks, then every formula that they rest on."""

from __future__ import annotations

import ast

from icerules.evaluation.derivation import Derivation
from icerules.output.paper.blocks import Span
from icerules.output.paper.document import Document
from icerules.output.report.calculation import FEW, Calculation, topic_title
from icerules.output.report.checks import write_checks
from icerules.output.report.formulas import FIGURE_HEADER, figure_row, write_formula
from icerules.output.report.front import urgency
from icerules.output.report.inputs import member_table
from icerules.output.report.validity import write_validity
from icerules.plugins import registry
from icerules.rules.model import Entry

Members = dict[str, list[Derivation]]


def write_chapter(document: Document, calculation: Calculation, topic: str) -> None:
    shown = [made for made in calculation.figures[topic] if _is_printed(made)]
    if not shown and not any(check.topic == topic for check in calculation.result.checks):
        return
    document.heading(topic_title(topic), key=f"topic {topic}")
    list(registry().collect("add_report_figures", document=document, topic=topic, result=calculation.result))
    write_checks(document, calculation, topic)
    write_validity(document, calculation, topic)
    before, groups, after = _by_owner(calculation, calculation.figures[topic])
    _section(document, calculation, "Working" + ": the ship as a whole" * bool(groups), before)
    for group, members in groups.items():
        if len(members) > FEW:
            _many(document, calculation, topic, group, members)
        else:
            for member, own in members.items():
                _section(document, calculation, f"Working: {calculation.member_name(group, member)}", own)
    _section(document, calculation, "Working: the ship as a whole" + ", continued" * bool(before), after)


def _is_printed(made: Derivation) -> bool:
    if made.kind == "check":
        # The table of checks shows all there is to a plain comparison, a declaration or missing data.
        sides = (
            [made.expr.left, *made.expr.comparators] if isinstance(made.expr, ast.Compare) else [made.expr]
        )
        is_plain = all(isinstance(side, ast.Name | ast.Constant | None) for side in sides)
        return not is_plain and made.value in ("pass", "fail", "out_of_range")
    if made.kind in ("input", "missing", "aggregate"):
        return False
    if made.kind == "default" and isinstance(made.value, bool):  # the list of defaults has all there is to it
        return False
    # Of the figures with no value, only one that says why for itself: the checks name what is missing.
    return made.value is not None or bool(made.reason and all(not p.reason for p in made.parts.values()))


def _by_owner(
    calculation: Calculation, figures: list[Derivation]
) -> tuple[list[Derivation], dict[str, Members], list[Derivation]]:
    """The ship's own figures, those of each group, and the ship's figures that follow from a group's."""
    before: list[Derivation] = []
    after: list[Derivation] = []
    groups: dict[str, Members] = {}
    later: set[Derivation] = set()
    for made in figures:
        place, is_printed = calculation.place(made), _is_printed(made)
        if (is_printed and place and place.member) or any(part in later for part in made.parts.values()):
            later.add(made)
        if is_printed and place and place.member:
            groups.setdefault(place.entry.group, {}).setdefault(place.member, []).append(made)
        elif is_printed:
            (after if made in later else before).append(made)
    in_order = {
        group: {m: groups[group][m] for m in calculation.view.members(group) if m in groups[group]}
        for group in calculation.rules.groups
        if group in groups
    }
    return before, in_order, after


def _is_looked_up(made: Derivation) -> bool:
    is_fixed = isinstance(made.expr, ast.Constant | None) and not made.tests
    return made.kind in ("constant", "default") and is_fixed and made.value is not None


def _section(document: Document, calculation: Calculation, title: str, figures: list[Derivation]) -> None:
    if not figures:
        return
    document.heading(title, 2)
    member = place.member if (place := calculation.place(figures[0])) else ""
    rows = [figure_row(calculation, made, member) for made in figures if _is_looked_up(made)]
    document.table(rows, header=FIGURE_HEADER, align="llr")
    for made in figures:
        if not _is_looked_up(made):
            write_formula(document, calculation, made, made.title)


def _many(document: Document, calculation: Calculation, topic: str, group: str, members: Members) -> None:
    """The member with the least margin in full, each formula that it does not show, and a table of all."""
    placed = (
        (calculation.place_of_check(c), c)
        for c in sorted(calculation.checks, key=urgency)
        if c.topic == topic
    )
    first = next(
        (p.member for p, _ in placed if p.entry.group == group and p.member in members), next(iter(members))
    )
    _section(document, calculation, f"Working: {calculation.member_name(group, first)}", members[first])
    title = calculation.rules.groups[group].title
    grid: dict[Entry, dict[str, Derivation]] = {}
    forms: dict[tuple[Entry, str], tuple[str, Derivation]] = {}
    for member in (first, *members):
        for made in members[member]:
            place = calculation.place(made)
            assert place
            if made.kind != "check":
                grid.setdefault(place.entry, {})[member] = made
            if made.expr and not isinstance(made.expr, ast.Constant):
                forms.setdefault((place.entry, ast.dump(made.expr)), (member, made))
    if others := [(member, made) for member, made in forms.values() if member != first]:
        document.heading(f"{title}: formulas that only others take", 2)
        for member, made in others:
            lead = Span(f"{calculation.member_name(group, member)}: " * (made.kind != "check"), "strong")
            write_formula(document, calculation, made, [lead, made.title])
    if grid:
        document.heading(f"{title}: all {len(members)}", 2)
        in_order = {entry: grid[entry] for entry in calculation.rules.entries if entry in grid}
        member_table(document, calculation, group, in_order)
