"""A formula as an engineer writes it out: in symbols, then with its numbers, then its result."""

from __future__ import annotations

import ast
from dataclasses import replace
from typing import NamedTuple

from icerules.output.maths.boxes import Atom, Box, Linked, Operator, Row, break_lines, width
from icerules.output.maths.layout import Setting, Value, figure, lay_out
from icerules.output.maths.symbols import digits_apart, symbol, with_unit

# The width of the page's text, in em of the formulas' type.
PAGE = 48.0
_EQUALS, _GIVES = Operator("="), Operator("→")


class Line(NamedTuple):
    """`lead` stands left of the column of equals signs. A line that `continues` another is indented."""

    lead: Row
    body: Row
    continues: bool = False


def working(
    node: ast.expr, setting: Setting, name: str = "", result: Value | None = None, unit: str = ""
) -> tuple[Line, ...]:
    lead: Row = (symbol(setting.symbols.get(name, name)),) if name else ()
    above = width(lead) > PAGE / 4
    room = PAGE - 3 - (0 if above else width(lead))
    digits = max(setting.digits, digits_apart(_compared(node, setting)))
    # An equals sign next to a comparison would read as a part of it.
    sign = _GIVES if _is_test(node) or isinstance(result, bool) else _EQUALS
    setting = replace(setting, room=room - 4)
    steps = [lay_out(node, replace(setting, values={})), lay_out(node, replace(setting, digits=digits))]
    if _bare(steps[1]) == _bare(steps[0]):
        del steps[1]
    if result is not None:
        outcome = figure(result, setting.digits).row
        if _bare(steps[-1]) == outcome:
            outcome = steps.pop()
        steps.append((*outcome, Atom("word", with_unit("", unit))) if unit else outcome)
    first = (Atom("mark", ":\u00a0"),) if sign is _GIVES else (sign,)
    rows = [(*(first if name else ()), *steps[0]), *((sign, *step) for step in steps[1:])]
    if sum(map(width, rows)) <= room:
        rows = [sum(rows, ())]
    elif len(rows) > 1 and width(rows[-2] + rows[-1]) <= room:
        rows[-2:] = [rows[-2] + rows[-1]]
    lines = [Line((), part, index > 0) for row in rows for index, part in enumerate(break_lines(row, room))]
    return (Line((), lead), *lines) if above else (lines[0]._replace(lead=lead), *lines[1:])


def _is_test(node: ast.expr) -> bool:
    if isinstance(node, ast.UnaryOp | ast.BinOp):
        return isinstance(node.op, ast.Not | ast.Invert | ast.BitAnd | ast.BitOr)
    return isinstance(node, ast.Compare | ast.BoolOp)


def _compared(node: ast.expr, setting: Setting) -> list[float]:
    """The numbers of an expression that compares, where rounding two to the same figure would mislead."""
    parts = list(ast.walk(node))
    if not any(isinstance(part, ast.Compare) for part in parts):
        return []
    found: list[object] = [part.value for part in parts if isinstance(part, ast.Constant)]
    found += [setting.values.get(part.id) for part in parts if isinstance(part, ast.Name)]
    return [float(value) for value in found if isinstance(value, int | float)]


def _bare(row: Row) -> tuple[Box, ...]:
    return tuple(inner for box in row for inner in (box.body if isinstance(box, Linked) else (box,)))
