"""From a parsed expression to boxes: the one place that decides on brackets, fractions and line breaks."""

from __future__ import annotations

import ast
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import NamedTuple

from icerules.output.maths.boxes import (
    Atom,
    Box,
    Cases,
    Fenced,
    Fraction,
    Linked,
    Operator,
    Root,
    Row,
    Script,
    width,
)
from icerules.output.maths.symbols import DIGITS, rounded, scientific, symbol, words

Value = float | bool | str

# How tightly a piece holds together. A fraction with a bar is STACKED: safe anywhere but under an exponent.
CHOICE, OR, AND, NOT, TEST, SUM, SLASHED, PRODUCT, STACKED, ATOM = range(10)

_RELATIONS = {
    **{ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥"},
    **{ast.Eq: "=", ast.NotEq: "≠", ast.In: "∈", ast.NotIn: "∉"},
}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_TRIGONOMETRY = ("sin", "cos", "tan", "arcsin", "arccos", "arctan")
# Engineers read a bare "sin" as taking degrees, so it is the radian functions that get a mark.
_FUNCTIONS = {
    **{name: f"{name}_rad" for name in _TRIGONOMETRY},
    **{name.replace("arc", "a") + "d": name for name in _TRIGONOMETRY},
    **{"log": "ln", "log10": "log_10", "maximum": "max", "minimum": "min"},
}
_ABOUT_NAMES = ("given", "count")


@dataclass(frozen=True)
class Setting:
    """A name in `values` shows as its figure, any other as its symbol. No box grows wider than `room` em."""

    values: Mapping[str, Value] = field(default_factory=dict)
    symbols: Mapping[str, str | ast.expr] = field(default_factory=dict)
    links: Mapping[str, str] = field(default_factory=dict)
    digits: int = DIGITS
    room: float = 40
    slashed: bool = False


class _Piece(NamedTuple):
    row: Row
    level: int
    signed: bool = False  # begins with a minus, so it cannot follow another sign


def lay_out(node: ast.expr, setting: Setting) -> Row:
    return _piece(node, setting).row


def _piece(node: ast.expr, setting: Setting) -> _Piece:
    match node:
        case ast.Name() | ast.Attribute():
            return _name(ast.unparse(node), setting)
        case ast.Constant(bool() | int() | float() | str() as value):
            return figure(value, 17)
        case ast.BinOp(left, ast.Add() | ast.Sub() as op, right):
            sign = Operator("+" if isinstance(op, ast.Add) else "−", SUM)
            return _join(_operand(left, SUM, setting), sign, _operand(right, SLASHED, setting, after=True))
        case ast.BinOp(left, ast.Mult(), right):
            first, second = _operand(left, PRODUCT, setting), _operand(right, STACKED, setting, after=True)
            return _join(first, Operator("·", PRODUCT), second)
        case ast.BinOp(left, ast.Div(), right):
            return _quotient(left, right, setting)
        case ast.BinOp(left, ast.Pow(), right):
            return _power(left, right, setting)
        case ast.BinOp(left, ast.BitAnd() | ast.BitOr() as op, right):
            return _piece(
                ast.BoolOp(ast.And() if isinstance(op, ast.BitAnd) else ast.Or(), [left, right]), setting
            )
        case ast.UnaryOp(ast.UAdd(), operand):
            return _piece(operand, setting)
        case ast.UnaryOp(ast.USub(), operand):
            negated = _operand(operand, STACKED, setting, after=True)
            return _Piece((Atom("mark", "−"), *negated.row), PRODUCT, signed=True)
        case ast.UnaryOp(_, operand):
            return _Piece((Atom("word", "not\u00a0"), *_operand(operand, ATOM, setting).row), NOT)
        case ast.BoolOp(op, operands):
            # An "and" inside an "or" is bracketed too, since few readers know which binds tighter.
            word = Operator("and", AND) if isinstance(op, ast.And) else Operator("or", OR)
            return _Piece(_between(word, [_operand(part, NOT, setting).row for part in operands]), word.cost)
        case ast.Compare(left, relations, others):
            row = _operand(left, SUM, setting).row
            for relation, other in zip(relations, others, strict=True):
                row += (Operator(_RELATIONS[type(relation)], TEST), *_operand(other, SUM, setting).row)
            return _Piece(row, TEST)
        case ast.IfExp(test, yes, no) | ast.Call(ast.Name("where"), [test, yes, no]):
            return _choice(test, yes, no, setting)
        case ast.Tuple(items) | ast.List(items):
            return _Piece(_listed(items, "{}" if isinstance(node, ast.Tuple) else "[]", setting), ATOM)
        case ast.Call(function, arguments):
            return _call(ast.unparse(function), arguments, setting)
    raise ValueError(f"'{ast.unparse(node)}' is no expression of the rule language")


def figure(value: Value, digits: int = DIGITS) -> _Piece:
    if isinstance(value, bool):
        return _Piece(words("yes" if value else "no"), ATOM)
    if isinstance(value, str):
        return _Piece(words(value if re.fullmatch(r"\d{4}-\d\d-\d\d", value) else f"“{value}”"), ATOM)
    number: Decimal = rounded(value, digits)
    size, power = scientific(number)
    row: Row = (Atom("number", size),)
    level = ATOM
    if power:
        ten = Script(Atom("number", "10"), figure(power).row, raised=True)
        row, level = ((ten,), STACKED) if size == "1" else ((*row, Atom("mark", "×"), ten), PRODUCT)
    if number < 0:
        return _Piece((Atom("mark", "−"), *row), PRODUCT, signed=True)
    return _Piece(row, level)


def _name(name: str, setting: Setting) -> _Piece:
    if name in setting.values:
        piece = figure(setting.values[name], setting.digits)
    elif name in ("true", "false"):
        piece = figure(name == "true")
    elif isinstance(written := setting.symbols.get(name, name), str):
        piece = _Piece((symbol(written),), ATOM)
    else:
        piece = _operand(written, ATOM, Setting(room=setting.room))
        if width(piece.row) > setting.room:  # a link cannot break over lines
            return piece
    return piece._replace(row=(Linked(piece.row, setting.links[name]),)) if name in setting.links else piece


def _operand(node: ast.expr, level: int, setting: Setting, *, after: bool = False) -> _Piece:
    return _bracketed(_piece(node, setting), level, setting, after=after)


def _bracketed(piece: _Piece, level: int, setting: Setting, *, after: bool = False) -> _Piece:
    """Put a piece in brackets unless it holds together at `level`. It may stand `after` a sign."""
    if piece.level >= level and not (after and piece.signed):
        return piece
    return _Piece(_fence(piece.row, "()", setting), ATOM)


def _join(left: _Piece, operator: Operator, right: _Piece) -> _Piece:
    return _Piece((*left.row, operator, *right.row), operator.cost, left.signed)


def _between(operator: Operator, rows: Sequence[Row]) -> Row:
    return tuple(box for row in rows for box in (operator, *row))[1:]


def _fence(row: Row, marks: str, setting: Setting) -> Row:
    whole = (Fenced(marks[0], row, marks[1]),)
    if width(whole) <= setting.room:
        return whole
    # Loose brackets let a line break between them, though less gladly than outside.
    inner = (replace(box, cost=box.cost + ATOM) if isinstance(box, Operator) else box for box in row)
    return (Atom("mark", marks[0]), *inner, Atom("mark", marks[1]))


def _listed(items: Sequence[ast.expr], marks: str, setting: Setting) -> Row:
    return _fence(
        _between(Operator(","), [_operand(item, OR, setting).row for item in items]), marks, setting
    )


def _quotient(above: ast.expr, below: ast.expr, setting: Setting) -> _Piece:
    # Bars are never stacked on bars: which is the main one would be a matter of their lengths.
    inner = replace(setting, slashed=True)
    top, bottom = _piece(above, inner), _piece(below, inner)
    stacked = (Fraction(top.row, bottom.row),)
    if not setting.slashed and width(stacked) <= setting.room:
        return _Piece(stacked, STACKED)
    top, bottom = _bracketed(top, PRODUCT, setting), _bracketed(bottom, STACKED, setting, after=True)
    return _join(top, Operator("/", SLASHED), bottom)


def _power(base: ast.expr, exponent: ast.expr, setting: Setting) -> _Piece:
    raised = _piece(exponent, replace(setting, slashed=True))
    if width(raised.row) > setting.room / 2:
        row = _operand(base, ATOM, setting).row
        return _Piece((*row, Atom("mark", "^"), *_fence(raised.row, "()", setting)), STACKED)
    narrower = replace(setting, room=setting.room - width(raised.row))
    # sin(x)² could be read as the sine of x².
    held = _piece(base, narrower)
    is_call = isinstance(base, ast.Call) and ast.unparse(base.func) not in _FENCES
    row = _fence(held.row, "()", narrower) if is_call else _bracketed(held, ATOM, narrower).row
    return _Piece(_raise(row, raised.row), STACKED)


def _raise(row: Row, exponent: Row) -> Row:
    return (*row[:-1], Script(row[-1], exponent, raised=True))


def _choice(test: ast.expr, yes: ast.expr, no: ast.expr, setting: Setting) -> _Piece:
    pairs = [(yes, test)]
    while isinstance(no, ast.IfExp):
        pairs.append((no.body, no.test))
        no = no.orelse
    rows = [(_operand(value, OR, setting).row, _operand(when, OR, setting).row) for value, when in pairs]
    rest = _operand(no, OR, setting).row
    cases = Cases(
        (*((value, (*words("if\u00a0"), *when)) for value, when in rows), (rest, words("otherwise")))
    )
    if width((cases,)) <= setting.room:
        return _Piece((cases,), CHOICE)
    parts = [(*value, Operator("if", OR), *when) for value, when in rows]
    return _Piece(_between(Operator("else", CHOICE), [*parts, rest]), CHOICE)


def _call(name: str, arguments: list[ast.expr], setting: Setting) -> _Piece:
    match name, arguments:
        case "sqrt", [only]:
            body = _piece(only, setting).row
            if width((Root(body),)) <= setting.room:
                return _Piece((Root(body),), ATOM)
            half = (Atom("number", "0.5"),)
            return _Piece(_raise(_fence(body, "()", replace(setting, room=0)), half), STACKED)
        case "clip", [value, low, high]:
            return _call("min", [ast.Call(ast.Name("max"), [value, low], []), high], setting)
        case _, [only] if name in _FENCES:
            fenced = _listed([only], _FENCES[name], setting)
            # Bars on separate lines would not show which of them opens.
            if len(fenced) == 1:
                return _Piece(fenced, ATOM)
    row = _listed(arguments, "()", replace(setting, values={}) if name in _ABOUT_NAMES else setting)
    if name in ("sind", "cosd", "tand"):
        row = _in_degrees(row)
    word, _, index = _FUNCTIONS.get(name, name).partition("_")
    head: Box = Script(Atom("word", word), words(index)) if index else Atom("word", word)
    return _Piece((head, *row), STACKED if name in _FENCES else ATOM)


def _in_degrees(row: Row) -> Row:
    match row:
        case (Fenced(left, body, right),) if _is_figure(body):
            return (Fenced(left, (*body, Atom("mark", "°")), right),)
    return row


def _is_figure(row: Row) -> bool:
    match row:
        case (Linked(body),):
            return _is_figure(body)
        case (Atom("number"),) | (Atom("mark", "−"), Atom("number")):
            return True
    return False
