"""What can be told about units. Rule formulas are empirical, so only the plain cases are judged."""

from __future__ import annotations

import ast
from typing import Any

from icerules.errors import IceRulesError, Problem
from icerules.revising.wording import is_within
from icerules.rules.arithmetic import fold
from icerules.rules.expressions import function_of, parse
from icerules.rules.model import Entry, Rules
from icerules.ships.units import convert, dimension_of

_KEEPING = ("max", "min", "clip", "sum", "abs", "floor", "ceil", "round")
Dimension = dict[str, float]


def same_unit(first: str, second: str) -> bool:
    try:
        return bool(convert(1.0, first, second) == 1)
    except IceRulesError:
        return False


def clashing_units(rules: Rules, check: Entry) -> Problem | None:
    terms = [entry for entry in _compared(rules, check) if entry.unit]
    stated = [(f"its `unit` is {check.unit}", check.unit, check)] if check.unit else []
    sides = [(f"{entry.key} is in {entry.unit}", entry.unit, entry) for entry in terms] + stated
    for text, unit, entry in sides[1:]:
        if not same_unit(unit, sides[0][1]):
            involved = (check, entry, sides[0][2])
            blamed = next((e for e in involved if is_within(e.file, rules.head["folder"])), check)
            return blamed.problem(
                f"the units differ across the check {check.written}: {sides[0][0]}, but {text}. "
                "Numbers are compared as they are, so convert one in a formula."
            )
    return None


def missing_unit(rules: Rules, entry: Entry) -> Problem | None:
    if "unit" in entry.data or entry.kind != "number" or entry is not rules.figures.get(entry.name):
        return None
    for check in rules.sections["checks"].values():
        terms = _compared(rules, check) if entry.name in check.uses else []
        if entry in terms and (unit := check.unit or next((term.unit for term in terms if term.unit), "")):
            return entry.problem(
                f"{entry.written} has no unit, but {check.written} compares it with {unit}. "
                f"Add `unit: {unit}`."
            )
    sources = [case["expr"] for case in (entry.data, *entry.data.get("cases", ())) if "expr" in case]
    if any(_dimension(rules, entry.group, _parsed(source)) for source in sources):
        return entry.problem(
            f"{entry.written} has no unit, though those in its formula do not cancel. "
            'Add `unit:`, or `unit: ""` for a plain number.'
        )
    return None


def _parsed(source: Any) -> ast.expr:
    try:
        return parse(source)
    except IceRulesError:  # which the compiler has reported
        return ast.Constant(0)


def _compared(rules: Rules, check: Entry) -> list[Entry]:
    sides = [check.data[key] for key in ("provided", check.relation) if key in check.data]
    return [entry for side in sides for entry in _terms(rules, check.group, _parsed(side))]


def _alike(node: ast.expr) -> list[ast.expr]:
    """The parts that must be in the same unit as the whole."""
    match node:
        case ast.BinOp(op=ast.Add() | ast.Sub()):
            return [node.left, node.right]
        case ast.UnaryOp(op=ast.USub()):
            return [node.operand]
        case ast.IfExp():
            return [node.body, node.orelse]
        case ast.Call() if function_of(node) in _KEEPING:
            return node.args
    return []


def _terms(rules: Rules, group: str, node: ast.expr) -> list[Entry]:
    if isinstance(node, ast.Name):
        place = rules.refer(node.id, group)
        return [place.entry] if place and place.entry.kind == "number" else []
    return [entry for part in _alike(node) for entry in _terms(rules, group, part)]


def _dimension(rules: Rules, group: str, node: ast.expr) -> Dimension:
    def of(part: ast.expr, power: float = 1) -> Dimension:
        return {base: power * exponent for base, exponent in _dimension(rules, group, part).items()}

    match node:
        case ast.Name(id=name) if place := rules.refer(name, group):
            return dimension_of(place.entry.unit)
        case ast.BinOp(op=ast.Mult() | ast.Div()):
            left, right = of(node.left), of(node.right, -1 if isinstance(node.op, ast.Div) else 1)
            total = {base: round(left.get(base, 0) + right.get(base, 0), 6) for base in left | right}
            return {base: exponent for base, exponent in total.items() if exponent}
        case ast.BinOp(op=ast.Pow()):
            return of(node.left, power) if (power := _fixed(node.right)) else {}
        case ast.Call() if function_of(node) == "sqrt":
            return of(node.args[0], 0.5)
    return next(filter(None, map(of, _alike(node))), {})


def _fixed(node: ast.expr) -> float | None:
    try:
        return fold(node)
    except IceRulesError:
        return None
