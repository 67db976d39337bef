"""A formula as an engineer writes it out: in symbols, then with its numbers, then its result."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from icerules.output.maths.boxes import Atom, Box, Linked, Operator, Row, break_lines, width
from icerules.output.maths.layout import Setting, Value, figure, lay_out
from icerules.output.maths.symbols import digits_apart, with_unit, words

# The width of the page's text, in em of the formulas' type.
PAGE = 48.0
_EQUALS, _GIVES = Operator("="), Operator("→")


class Line(NamedTuple):
    """`lead` stands left of the column of equals signs. A line that `continues` another is indented."""

    lead: Row
    body: Row
    continues: bool = False


def working(
    node: ast.expr,
    setting: Setting,
    name: str = "",
    result: Value | None = None,
    unit: str = "",
    link: str = "",
) -> tuple[Line, ...]:
    lead = lay_out(ast.Name(name), Setting(symbols=setting.symbols)) if name else ()
    # A name in many words goes on a line of its own, unless the whole working fits beside it.
    above = width(lead) > PAGE / 4
    room = PAGE - 3 - (0 if above else width(lead))
    digits = max(setting.digits, digits_apart(_compared(node, setting)))
    # An equals sign next to a comparison would read as a part of it.
    sign = _GIVES if _is_test(node) or isinstance(result, bool) else _EQUALS
    setting = replace(setting, room=room - 4)
    steps = [lay_out(node, replace(setting, values={})), lay_out(node, replace(setting, digits=digits))]
    is_plain = isinstance(result, bool) and not _says_more(node, setting, result)
    if is_plain or _bare(steps[1]) == _bare(steps[0]):
        del steps[1]
    if result is not None:
        outcome = figure(result, setting.digits).row
        if _bare(steps[-1]) == outcome:
            outcome = steps.pop()
        elif link:
            outcome = (Linked(outcome, link),)
        steps.append((*outcome, Atom("word", with_unit("", unit))) if unit else outcome)
    if name and sign is _GIVES:
        lead += (Atom("mark", ":\u00a0"),)
    rows = [
        (*([sign] if name and sign is _EQUALS else ()), *steps[0]),
        *((sign, *step) for step in steps[1:]),
    ]
    if sum(map(width, rows), width(lead)) <= PAGE - 2:
        return (Line(lead, sum(rows, ())),)
    if len(rows) > 1 and width(rows[-2] + rows[-1]) <= room:
        rows[-2:] = [rows[-2] + rows[-1]]
    lines = [Line((), part, index > 0) for row in rows for index, part in enumerate(break_lines(row, room))]
    return (Line((), lead), *lines) if above else (lines[0]._replace(lead=lead), *lines[1:])


def conditions(tests: Iterable[tuple[ast.expr, bool | None]], setting: Setting) -> tuple[Row, ...]:
    """Each condition with its numbers and its answer, as many on a line as fit."""
    lines: list[Row] = []
    for row in dict.fromkeys(_condition(node, holds, setting) for node, holds in _apart(tests)):
        if lines and width(lines[-1] + row) < PAGE - 3:
            lines[-1] += (*words(";\u2003"), *row)
        else:
            lines += break_lines(row, PAGE)
    return tuple(lines)


def _apart(tests: Iterable[tuple[ast.expr, bool | None]]) -> Iterator[tuple[ast.expr, bool | None]]:
    """A true "and" or a false "or" says the same of each of its parts, and a "not" the opposite."""
    for node, holds in tests:
        if isinstance(node, ast.BoolOp) and holds is isinstance(node.op, ast.And):
            yield from _apart((part, holds) for part in node.values)
        elif isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not) and holds is not None:
            yield from _apart([(node.operand, not holds)])
        else:
            yield node, holds


def _condition(node: ast.expr, holds: bool | None, setting: Setting) -> Row:
    symbolic = replace(setting, values={})
    match node:
        # Which word it is says more than each word that it is not.
        case ast.Compare(
            ast.Name(name) as left,
            [ast.Eq() | ast.NotEq() | ast.In() | ast.NotIn()],
            [ast.Constant() | ast.Tuple()],
        ) if isinstance(word := setting.values.get(name), str):
            return lay_out(ast.Compare(left, [ast.Eq()], [ast.Constant(word)]), symbolic)
    digits = max(setting.digits, digits_apart(_compared(node, setting)))
    row, numbers = lay_out(node, symbolic), lay_out(node, replace(setting, digits=digits))
    if _says_more(node, setting, holds) and _bare(numbers) != _bare(row):
        row += (_GIVES, *numbers)
    return (*row, _GIVES, *words("unknown" if holds is None else "yes" if holds else "no"))


def _says_more(node: ast.expr, setting: Setting, holds: bool | None) -> bool:
    """Whether the values add to a test's answer. That a word equals itself, they do not."""
    names = (part.id for part in ast.walk(node) if isinstance(part, ast.Name))
    values = [setting.values[name] for name in names if name in setting.values]
    match node:
        case ast.Compare(ast.Name(), [ast.Eq()], [ast.Constant(str())]) if holds:
            return False
    return len(values) > 1 or any(not isinstance(value, bool) for value in values)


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
