"""Parses an expression into a small, fixed set of `ast` nodes. Nothing else gets as far as numexpr.

What comes out has only: Constant, Name (whose `id` is the whole dotted name), BinOp, UnaryOp (minus, not),
BoolOp, Compare, IfExp, Call of a function in FUNCTIONS, and Tuple (after `in`, and in `interp`).
"""

from __future__ import annotations

import ast
import copy
import math
import re
import warnings
from collections.abc import Callable
from functools import lru_cache

from icerules.errors import RuleError, quoted, suggest
from icerules.rules.model import RELATIONS

MAX_LENGTH = 2000
MAX_DEPTH = 40
_MAX_SIZE = 10_000

EXPRESSION_KEYS = ("expr", "when", "holds", "needs", "of", "provided", "declared", *RELATIONS)

_ONE_ARGUMENT = "sqrt abs exp log log10 floor ceil sin cos tan arcsin arccos arctan"
_ONE_ARGUMENT += " sind cosd tand asind acosd atand given year sum any all count"
# The least and the greatest number of arguments.
FUNCTIONS = dict.fromkeys(_ONE_ARGUMENT.split(), (1, 1))
FUNCTIONS |= {"max": (1, 20), "min": (1, 20), "clip": (3, 3), "interp": (3, 3), "where": (3, 3)}
FUNCTIONS |= {"round": (2, 2)}
_OTHER_NAMES = {"maximum": "max", "minimum": "min", "asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_ARITHMETIC = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)
_COMPARISONS = (ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq, ast.In, ast.NotIn)


def parse(source: object) -> ast.expr:
    """The tree of an expression, which may be a bare number or truth value. Callers must not change it."""
    return _parse(str(source))


def is_aggregate(node: ast.expr) -> bool:
    return function_of(node) in ("max", "min", "sum", "any", "all") and len(node.args) == 1  # type: ignore[attr-defined]


def function_of(node: ast.expr) -> str:
    return node.func.id if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) else ""


def names_in(node: ast.AST) -> list[str]:
    """The names that an expression uses, in the order in which they are written."""
    if isinstance(node, ast.Name):
        return [node.id]
    children = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
    return [name for child in children for name in names_in(child)]


def substitute(node: ast.expr, rename: Callable[[str], str]) -> ast.expr:
    """A copy in which each name is replaced, except inside given(), which is about the name itself."""

    class Renamer(ast.NodeTransformer):
        def visit_Name(self, name: ast.Name) -> ast.expr:
            return ast.Name(rename(name.id), ast.Load())

        def visit_Call(self, call: ast.Call) -> ast.expr:
            return (
                call
                if function_of(call) == "given"
                else ast.Call(call.func, list(map(self.visit, call.args)), [])
            )

    return Renamer().visit(copy.deepcopy(node))  # type: ignore[no-any-return]


@lru_cache(maxsize=4096)
def _parse(text: str) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise RuleError(f"the expression is longer than {MAX_LENGTH} characters. Split it into formulas.")
    if "#" in text:
        raise RuleError("an expression cannot hold a '#'. Put the comment on a line of its own.")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(" ".join(text.split()), mode="eval")
    except (SyntaxError, ValueError, MemoryError, RecursionError) as error:
        cause = getattr(error, "msg", "it is nested too deeply")
        raise RuleError(f"syntax error in {quoted(text)}: {cause}. Check brackets and operators.") from None
    node = _clean(tree.body, 0)
    if _size(node) > _MAX_SIZE:
        raise RuleError("the expression nests too many tests or roundings. Split it into formulas.")
    return node


def _size(node: ast.expr) -> int:
    """At most how many parts it has once compiled: a test and round() repeat their operands."""
    if isinstance(node, ast.Compare):
        tests = sum(len(part.elts) if isinstance(part, ast.Tuple) else 1 for part in node.comparators)
        return 2 * (tests * _size(node.left) + len(node.ops) * sum(map(_size, node.comparators)))
    parts = (part for part in ast.iter_child_nodes(node) if isinstance(part, ast.expr))
    return 1 + (2 if function_of(node) == "round" else 1) * sum(map(_size, parts))


def _clean(node: ast.expr, depth: int) -> ast.expr:
    if depth > MAX_DEPTH:
        raise RuleError(f"the expression is more than {MAX_DEPTH} levels deep. Split it into formulas.")

    def clean(child: ast.expr) -> ast.expr:
        return _clean(child, depth + 1)

    match node:
        case ast.Constant(value=str() | bool() as value):
            return ast.Constant(value)
        case ast.Constant(value=int() | float() as number) if number < 1e300 and math.isfinite(number):
            return ast.Constant(number)
        case ast.Name(id="true" | "false" as word):
            return ast.Constant(word == "true")
        case ast.Name() | ast.Attribute() if re.fullmatch(
            r"[A-Za-z]\w*(\.[A-Za-z]\w*)*", name := _dotted(node)
        ):
            return ast.Name(name, ast.Load())
        case ast.BinOp(op=ast.BitAnd() | ast.BitOr() as op):
            both = [clean(node.left), clean(node.right)]
            return ast.BoolOp(ast.And() if isinstance(op, ast.BitAnd) else ast.Or(), both)
        case ast.BinOp(op=ast.BitXor()):
            raise RuleError("'^' is not a power here. Write **, as in B**2.")
        case ast.BinOp() if isinstance(node.op, _ARITHMETIC):
            return ast.BinOp(clean(node.left), node.op, clean(node.right))
        case ast.UnaryOp(op=ast.UAdd()):
            return clean(node.operand)
        case ast.UnaryOp():
            return ast.UnaryOp(node.op if isinstance(node.op, ast.USub) else ast.Not(), clean(node.operand))
        case ast.BoolOp():
            return ast.BoolOp(node.op, [clean(value) for value in node.values])
        case ast.Compare() if all(isinstance(op, _COMPARISONS) for op in node.ops):
            return ast.Compare(clean(node.left), node.ops, [clean(other) for other in node.comparators])
        case ast.IfExp():
            return ast.IfExp(clean(node.test), clean(node.body), clean(node.orelse))
        case ast.Tuple() | ast.List() if depth:
            return ast.Tuple([clean(item) for item in node.elts], ast.Load())
        case ast.Tuple():
            raise RuleError("a comma stands outside any function. Write decimals with a point.")
        case ast.Call(func=ast.Name(id=function), keywords=[]):
            return _call(_OTHER_NAMES.get(function, function), [clean(argument) for argument in node.args])
    raise RuleError(
        "only numbers, names, arithmetic, tests and the listed functions are allowed in an expression. "
        f"Take out the {type(getattr(node, 'op', node)).__name__.lower()}."
    )


def _dotted(node: ast.expr) -> str:
    parts = []
    while isinstance(node, ast.Attribute):
        parts.append(node.attr)
        node = node.value
    return ".".join([node.id, *reversed(parts)]) if isinstance(node, ast.Name) else ""


def _call(function: str, arguments: list[ast.expr]) -> ast.expr:
    if function not in FUNCTIONS:
        raise RuleError(f"unknown function {quoted(function)}.{suggest(function, FUNCTIONS)}")
    least, most = FUNCTIONS[function]
    if not least <= len(arguments) <= most:
        count = least if least == most else f"{least} to {most}"
        raise RuleError(f"{function}() takes {count} argument{'s' * (most > 1)}, not {len(arguments)}.")
    if function == "where":
        return ast.IfExp(*arguments)
    return ast.Call(ast.Name(function, ast.Load()), arguments, [])
