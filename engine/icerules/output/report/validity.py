"""The ranges within which a topic's formulas hold, and where the ship lies in each."""

from __future__ import annotations

import ast
import re

from icerules.errors import capital
from icerules.evaluation.derivation import Derivation
from icerules.evaluation.trail import Trail
from icerules.output.maths.symbols import digits_apart, number_text, with_unit
from icerules.output.paper.blocks import Span, Text
from icerules.output.paper.document import Document
from icerules.output.report.calculation import FEW, Calculation, in_order, symbol_of
from icerules.output.report.formulas import write_formula
from icerules.rules.expressions import parse
from icerules.rules.model import Entry


def write_validity(document: Document, calculation: Calculation, topic: str) -> None:
    rows: list[list[Text]] = []
    tests: list[Derivation] = []
    for limit, members in _in_force(calculation, topic).items():
        found = [made for member in members if (made := _derived(calculation, limit, member))]
        if len(found) > FEW:  # of many members, the extremes; the checks name each one that is outside
            found.sort(key=lambda made: float(made.value or 0))
            found = [found[0], found[-1]]
        if "of" in limit.data:
            rows += (_row(calculation, limit, made) for made in found)
        else:
            tests += (made for made in found if isinstance(made.expr, ast.Compare))
    if rows or tests:
        document.heading("Validity of the formulas", 2)
        document.table(rows, header=("Parameter", "Value", "Range", "Clause", "The ship is"), align="lrr")
        # With the formulas that only a range uses.
        for made in in_order(tests, {made for figures in calculation.figures.values() for made in figures}):
            if made.expr:
                write_formula(document, calculation, made, capital(made.title))


def _in_force(calculation: Calculation, topic: str) -> dict[Entry, list[str]]:
    """Each range on a figure that the topic uses, with the members that it concerns."""
    found: dict[Entry, dict[str, None]] = {}
    for made in calculation.figures[topic]:
        if made.value is not None and (place := calculation.place(made)):
            for limit in calculation.rules.limits.get(place.entry.name, ()):
                every = calculation.view.members(limit.group) if limit.group else [""]
                members = [place.member] if limit.group == place.entry.group else every
                found.setdefault(limit, {}).update(dict.fromkeys(members))
    return {e: list(found[e]) for e in calculation.rules.sections["ranges"].values() if e in found}


def _derived(calculation: Calculation, limit: Entry, member: str) -> Derivation | None:
    trail, node = (
        Trail(calculation.view, limit.group, member),
        parse(limit.data.get("of", limit.data.get("holds"))),
    )
    if ("when" in limit.data and not trail.value(parse(limit.data["when"]))) or trail.value(node) is None:
        return None
    title = str(
        limit.data.get("title") or limit.data.get("of") or limit.key.replace("_", " ").replace(".", ": ")
    )
    made = Derivation(
        f"range {limit.path(member)}", title + f" at {member}" * bool(member), "range", trail.value(node)
    )
    made.expr, made.clause, made.basis, made.unit = trail.taken(node), limit.clause, limit.basis, limit.unit
    made.parts = {name: calculation.derive(*place) for name, place in trail.places.items()}
    for text, (value, _) in trail.aggregates.items():
        made.parts[text] = Derivation(text, "", "aggregate", value)
    return made


def _row(calculation: Calculation, limit: Entry, made: Derivation) -> list[Text]:
    value, bounds = (
        float(made.value or 0),
        {key: limit.data[key] for key in ("min", "max") if key in limit.data},
    )
    name: Text = made.title
    if made.parts.keys() & made.title.split():  # an expression, as in "a / b"
        pieces = re.split(r"([\w.]+)", made.title.replace("*", "·"))
        name = [Span(piece, "symbol" if piece in made.parts else "plain") for piece in pieces]
    if (
        isinstance(made.expr, ast.Name)
        and (part := made.parts.get(made.expr.id))
        and (place := calculation.place(part))
    ):
        name = [
            symbol_of(place.entry),
            f" at {place.member}" * bool(place.member),
            Span(f"  {part.title}", "quiet"),
        ]
        made = part
    shown = with_unit(number_text(value, digits_apart([value, *bounds.values()])), made.unit)
    ends = [number_text(bound, 13) for bound in bounds.values()]
    span = " to ".join(ends) if len(ends) > 1 else f"{'≥' if 'min' in bounds else '≤'} {ends[0]}"
    outside = Span("outside (a warning)" if limit.data.get("level") == "warning" else "outside", "warn")
    is_inside = bounds.get("min", value) <= value <= bounds.get("max", value)
    doubt = Span(f" ({limit.basis})" * (limit.basis != "confirmed"), "quiet")
    figure = Span(shown, link=calculation.link(made))
    return [
        name,
        figure,
        with_unit(span, made.unit),
        [limit.clause, doubt],
        "inside" if is_inside else outside,
    ]
