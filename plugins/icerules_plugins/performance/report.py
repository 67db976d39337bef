"""A study as a PDF or HTML report."""

from __future__ import annotations

from functools import partial
from typing import Any

import icerules
from icerules import Document, Span
from icerules_plugins.performance import plots, wording
from icerules_plugins.performance.formulas import family
from icerules_plugins.performance.prediction import Prediction, Study

_SECTIONS = {
    "Level ice": ("level_ice", "resistance"),
    "Brash ice channel": ("channel",),
    "Ridge": ("ridge", "rams"),
}
_LIMITS = {
    "level_ice": (
        "The formulas are for the concept stage. They know nothing of the hull's details, so ice model tests "
        "should follow.",
        "Level ice resistance was fitted to ten Baltic merchant ships, for ice of 500 kPa and a hull "
        "friction of 0.15. It has no term for snow or for pressure in the ice.",
        "The net thrust is an estimate from power and propeller diameter. It leaves out nozzles, and "
        "ice in the propeller.",
        "A ship stalls before its speed is nil, so the thickest ice is an upper bound.",
    ),
    "channel": ("Brash ice is treated as soil without cohesion, and a frozen layer as level ice on water.",),
    "ridge": (
        "The ridge formula has not been verified directly. It is for zero speed, and leaves out the "
        "consolidated layer and the level ice around the ridge.",
        "A ram is at full power throughout. Penetration is that of the shoulder, where the parallel midbody "
        "starts.",
    ),
}


def document(study: Study) -> Document:
    first, *others = study.ships
    rules = study.rules
    paper = Document(
        study.title,
        subtitle="Predicted performance in ice",
        footer=f"icerules {icerules.__version__}, {rules.id} {rules.version}, {rules.fingerprint[:12]}",
    )
    paper.banner("Prediction", "For early design. No class requirement was checked.")
    if others:
        _table(paper, wording.overview(study))
    else:
        _figures(paper, first)
    if gaps := wording.gaps(study):
        paper.heading("Not worked out")
        paper.bullets(text[:1].upper() + text[1:] for text in gaps)
    for title, parts in _SECTIONS.items():
        if drawn := [part for part in parts if part in study.drawn]:
            paper.heading(title)
            paper.figure(partial(plots.draw, study, drawn), height=plots.height(study, drawn))
            for table in (table for part in drawn for table in wording.tables(study, part)):
                _table(paper, table)
    paper.heading("Limits")
    limits = [text for part, own in _LIMITS.items() if part in ("level_ice", *study.drawn) for text in own]
    paper.bullets([*wording.notes(study), *limits])
    paper.heading("Inputs")
    for ship in study.ships:
        _inputs(paper, ship, named=bool(others))
    if not others and first.values:
        paper.heading("Working")
        _working(paper, first)
    return paper


def _table(paper: Document, table: wording.Table) -> None:
    if table.rows:
        paper.heading(table.title, 3)
        paper.table(table.rows, header=table.header, align="l" + table.align * len(table.header))


def _figures(paper: Document, ship: Prediction) -> None:
    rows: list[list[Any]] = [
        [title, Span(name, "symbol", name), value, clause]
        for title, value, name, clause in wording.figures(ship)
    ]
    paper.table(rows, header=["Figure", "Symbol", "Value", "Source"], align="llrl")


def _inputs(paper: Document, ship: Prediction, *, named: bool) -> None:
    rows: list[list[Any]] = []
    for path, value in (ship.result.inputs | ship.defaults).items():
        if path in ship.used or path in ship.defaults:
            made = ship.result.explain(path)
            text = wording.plain(value, 4 if path in ship.defaults else 10)
            origin = "default" if path in ship.defaults else "given"
            rows.append([made.title, Span(path, "code"), text, Span(made.unit, "unit"), origin])
    if named:
        paper.heading(ship.label, 2)
    paper.table(rows, header=["Input", "Key", "Value", "Unit", ""], align="llrll")


def _working(paper: Document, ship: Prediction) -> None:
    found = (made for path in ship.values for made in family(ship.result.explain(path)))
    formulas = {made.path: made for made in found if made.kind == "formula" and made.expr is not None}
    for made in formulas.values():
        paper.formula(
            made.expr,
            name=made.path,
            values={name: part.value for name, part in made.parts.items() if part.value is not None},
            symbols={made.path: made.symbol} if made.symbol else None,
            result=made.value,
            unit=made.unit,
            title=made.title,
            aside=f"{made.clause}, {made.basis}",
            key=made.path,
        )
