"""One derivation on paper, and in the panel that a click opens."""

from __future__ import annotations

import ast

from icerules.errors import capital
from icerules.evaluation.derivation import Derivation
from icerules.output.maths.layout import Value
from icerules.output.maths.symbols import rounded
from icerules.output.paper.blocks import Span, Text
from icerules.output.paper.document import Document
from icerules.output.report.calculation import Calculation, symbol_of
from icerules.rounding import some
from icerules.rules.expressions import parse

FIGURE_HEADER = ("Figure", "Symbol", "Value", "Unit", "Source")
_BOUND_EQUALS = "\u00a0=\u00a0"
_SOURCES = {"input": "given", "default": "default", "missing": "not given"}


def write_formula(document: Document, calculation: Calculation, made: Derivation, title: Text) -> None:
    place, is_check = calculation.place(made), made.kind == "check"
    values: dict[str, Value] = {"today": calculation.result.on.isoformat()}
    values |= {"member": place.member} if place and place.member else {}
    values |= {name: part.value for name, part in made.parts.items() if part.value is not None}
    name = "" if made.kind in ("check", "range") else made.symbol or (place.entry.key if place else made.path)
    result = {"pass": True, "fail": False}.get(str(made.value)) if is_check else made.value
    node, digits = made.expr, calculation.digits(made.value, *values.values())
    if node is None and isinstance(result, float):
        node, result = ast.Constant(float(rounded(result, digits))), float(rounded(result, digits))
    elif node is None:
        node = (
            ast.Name(str(made.value) if is_check else "unknown") if result is None else ast.Constant(result)
        )
    document.formula(
        node,
        name=name,
        values=values,
        result=result,
        unit=made.unit,
        title=title,
        aside=source_of(made),
        tests=made.tests,
        note=remarks(made),
        digits=digits,
        symbols={name: _symbol(calculation, name, part) for name, part in made.parts.items()},
        links={name: calculation.link(part) for name, part in made.parts.items()},
        key=calculation.link(made),
    )


def _symbol(calculation: Calculation, name: str, part: Derivation) -> str | ast.expr:
    place = calculation.place(part)
    if place is None:
        return parse(name)
    own = part.symbol or place.entry.key
    # Whose it is shows as an index, wherever the expression says so.
    if place.member and name == place.path:
        return f"{place.entry.group}.{place.member}.{own}"
    return f"ship.{own}" if name.startswith("ship.") else own


def source_of(made: Derivation) -> Text:
    basis = Span(made.basis, "warn" if made.basis in ("unconfirmed", "unstated") else "plain")
    parts = [
        Span(_SOURCES.get(made.kind, "")),
        Span(made.clause),
        basis,
        Span("indicative" * made.indicative, "warn"),
    ]
    return [part for span in parts if span.text for part in (" · ", span)][1:]


def remarks(made: Derivation) -> str:
    # A reason is passed up from where it arose, and is said only there.
    is_own = all(part.reason != made.reason for part in made.parts.values())
    said = [capital(text).removesuffix(".") + "." for text in made.applied]
    said += [made.reason] * (is_own or made.kind == "check")
    said += [f"Needs {some(made.missing)}."] * (bool(made.missing) and made.kind != "missing")
    return " ".join(filter(None, said))


def figure_row(calculation: Calculation, made: Derivation, member: str) -> list[Text]:
    """What it is, its symbol, value and unit, and where it comes from. `member` is whose working it is in."""
    place = calculation.place(made)
    title: list[Text] = (
        [Span(f"{place.member}: ", "quiet")] if place and place.member not in ("", member) else []
    )
    title.append(made.title)
    if made.kind == "constant" and made.applied:
        cell = "; ".join(text.removeprefix("table: ").replace("_", " ") for text in made.applied)
        title.append(Span(f" ({cell.replace(' = ', _BOUND_EQUALS)})", "quiet"))
    name = symbol_of(place.entry) if place else Span(made.path, "code")
    return [title, name, calculation.value(made), Span(made.unit, "unit"), source_of(made)]


def write_details(document: Document, calculation: Calculation) -> None:
    """A panel for every figure that is linked to, and for those that the panels link to in turn."""
    done = 0
    while waiting := list(calculation.linked.items())[done:]:
        done += len(waiting)
        for key, made in waiting:
            _detail(document.detail(key), calculation, made)


def _detail(panel: Document, calculation: Calculation, made: Derivation) -> None:
    panel.heading(made.title or made.path, 2)
    if made.expr or made.tests or made.kind == "check":
        write_formula(panel, calculation, made, Span(made.path, "code"))
    else:
        value = calculation.value(made, unit=True).text
        panel.paragraph(Span(made.path, "code"), " = ", Span(value, "strong"), ". ", remarks(made))
        panel.paragraph(source_of(made))
    place = calculation.place(made)
    if place and "about" in place.entry.data:
        panel.paragraph(Span(place.entry.data["about"], "quiet"))
    member = place.member if place else ""
    rows = [figure_row(calculation, part, member) for part in dict.fromkeys(made.parts.values())]
    panel.table(rows, header=FIGURE_HEADER, align="llr")
