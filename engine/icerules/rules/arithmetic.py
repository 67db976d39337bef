"""Turns a stretch of plain arithmetic into the source of one numexpr program."""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable
from typing import Any

from icerules.errors import RuleError, quoted
from icerules.rules.expressions import function_of, is_aggregate, parse
from icerules.rules.model import Code

MAX_EXPONENT = 100
_MAX_NODES = 60  # keeps one program within numexpr's limits on operands and registers

_OPERATORS: dict[type, tuple[str, Callable[[float, float], Any]]] = {
    ast.Add: ("+", operator.add),
    ast.Sub: ("-", operator.sub),
    ast.Mult: ("*", operator.mul),
    ast.Div: ("/", operator.truediv),
    ast.Pow: ("**", operator.pow),
}
_HELPERS = {
    "sind": "sin(x * (pi / 180))",
    "cosd": "cos(x * (pi / 180))",
    "tand": "tan(x * (pi / 180))",
    "asind": "arcsin(x) * (180 / pi)",
    "acosd": "arccos(x) * (180 / pi)",
    "atand": "arctan(x) * (180 / pi)",
    "clip": "min(max(x, y), z)",
    "round": "floor(x * 10**y + 0.5) / 10**y",
}
_FOLDED: dict[str, Callable[..., Any]] = {
    "abs": abs,
    "max": max,
    "min": min,
    **{name: getattr(math, name) for name in "sqrt exp log log10 floor ceil sin cos tan".split()},  # noqa: SIM905
    **{f"arc{name}": getattr(math, f"a{name}") for name in ("sin", "cos", "tan")},
}
# numexpr calls the C library for each item of these. NumPy is several times faster, or as fast and lets
# other threads work meanwhile.
_BY_NUMPY = {"max": "maximum", "min": "minimum"} | {name: name for name in ("sin", "cos", "tan", "arctan")}
_COSTLY = {"sin", "cos", "sind", "cosd"}


def is_arithmetic(node: ast.expr) -> bool:
    if isinstance(node, ast.Call):
        return (function_of(node) in _FOLDED or function_of(node) in _HELPERS) and not is_aggregate(node)
    return isinstance(node, ast.BinOp) or (isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub))


def fold(node: ast.expr) -> float | None:
    """The value of an expression that has no names, or None."""
    if isinstance(node, ast.Constant):
        return float(node.value) if isinstance(node.value, int | float) else None
    if isinstance(node, ast.Name):
        return math.pi if node.id == "pi" else None
    if not is_arithmetic(node):
        return None
    node = _expanded(node)
    values = [fold(part) for part in _parts(node)]
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow) and abs(values[1] or 0) > MAX_EXPONENT:
        raise RuleError(f"the exponent in {quoted(ast.unparse(node))} is above the limit of {MAX_EXPONENT}.")
    if None in values:
        return None
    function: Callable[..., Any] = _FOLDED.get(function_of(node), operator.neg)
    if isinstance(node, ast.BinOp):
        function = _OPERATORS[type(node.op)][1]
    try:
        result = float(function(*values))
    except (ArithmeticError, ValueError, TypeError):
        result = math.nan
    if not math.isfinite(result):
        raise RuleError(f"{quoted(ast.unparse(node))} has no finite value. Check the formula.")
    return result


def compile_arithmetic(
    node: ast.expr, operand: Callable[[ast.expr], Code], varies: Callable[[ast.expr], bool]
) -> Code:
    """`operand` compiles whatever is not arithmetic itself; each such part becomes an argument.

    So does a part that is the same for all members, where the whole `varies` by member.
    """
    if (value := fold(node)) is not None:
        return ["number", value]
    node = _expanded(node)
    if function_of(node) in _BY_NUMPY:
        return ["ufunc", _BY_NUMPY[function_of(node)], *map(operand, _parts(node))]
    arguments: list[Code] = []
    by_member = varies(node)
    split = sum(isinstance(part, ast.expr) for part in ast.walk(node)) > _MAX_NODES

    def argument(code: Code) -> str:
        if code not in arguments:
            arguments.append(code)
        return f"x{arguments.index(code)}"

    def source(part: ast.expr, is_divisor: bool = False) -> str:
        if (number := fold(part)) is not None:
            # numexpr would multiply by a literal divisor's reciprocal, which rounds differently.
            return argument(["number", number]) if is_divisor else f"({number!r})"
        if function_of(part) in _COSTLY and isinstance(_parts(part)[0], ast.Name):
            return argument(["once", operand(part)])
        if split or not is_arithmetic(part) or function_of(_expanded(part)) in _BY_NUMPY:
            return argument(operand(part))
        if by_member and not varies(part):
            return argument(operand(part))
        return combine(_expanded(part))

    def combine(part: ast.expr) -> str:
        if isinstance(part, ast.BinOp):
            sign = _OPERATORS[type(part.op)][0]
            if sign == "**" and (exponent := fold(part.right) or 0) < 0:
                # numexpr would do the same with an integer 1, and a stored program has only floats.
                return f"(1.0 / {source(part.left)} ** {-exponent!r})"
            return f"({source(part.left)} {sign} {source(part.right, sign == '/')})"
        return f"({function_of(part) or '-'}({source(_parts(part)[0])}))"

    return ["arithmetic", combine(node), *arguments]


def _parts(node: ast.expr) -> list[ast.expr]:
    if isinstance(node, ast.Call):
        return node.args
    return [child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]


def _expanded(node: ast.expr) -> ast.expr:
    if function_of(node) not in _HELPERS:
        return node
    given = dict(zip("xyz", _parts(node), strict=False))

    def fill(part: ast.expr) -> ast.expr:
        if isinstance(part, ast.BinOp):
            return ast.BinOp(fill(part.left), part.op, fill(part.right))
        if isinstance(part, ast.Call):
            return ast.Call(part.func, [fill(argument) for argument in part.args], [])
        return given.get(part.id, part) if isinstance(part, ast.Name) else part

    return fill(parse(_HELPERS[function_of(node)]))
