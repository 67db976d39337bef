"""Resolves the names of one parsed expression, checks its types, and gives the code for it."""

from __future__ import annotations

import ast
import datetime as dt
import re
from typing import NamedTuple

from icerules.errors import RuleError, quoted, suggest
from icerules.rules.arithmetic import compile_arithmetic, fold, is_arithmetic
from icerules.rules.expressions import function_of, is_aggregate, names_in
from icerules.rules.model import Code, Place, Rules

_SIGNS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_ONE_WAY = ("", "year", "max", "min", "clip", "floor", "ceil")  # "" is any operator
_KINDS = {
    "number": "a number",
    "boolean": "a yes/no test",
    "choice": "a word",
    "date": "a date",
    "text": "text",
}


class UnknownName(RuleError):
    def __init__(self, name: str, fix: str) -> None:
        super().__init__(f"unknown name {quoted(name)}.{fix}")
        self.name, self.fix = name, fix


class Typed(NamedTuple):
    code: Code  # for the kind "boolean" a test, and for any other a value
    kind: str
    words: frozenset[str] = frozenset()  # those that a choice can be


class Lowering:
    """Compiles the expressions of one entry, and collects in `uses` what they refer to."""

    def __init__(self, rules: Rules, scope: str, uses: dict[str, None] | None = None) -> None:
        self.rules, self.scope = rules, scope
        self.uses = {} if uses is None else uses
        self._lowered: dict[ast.expr, Typed] = {}

    def test(self, node: ast.expr) -> Code:
        return self._expect(node, self.lower(node), "boolean").code

    def value(self, node: ast.expr, kind: str = "number") -> Code:
        """The code of a whole expression that must be of this kind."""
        code = self._as_value(self._expect(node, self.lower(node), kind))
        return ["certain", code] if kind == "number" and self._is_dated(node) else code

    def place(self, name: str) -> Place:
        place = self.rules.refer(name, self.scope)
        if place is None:
            figures = self.rules.figures.values()
            near = {e.key if e.group in (self.scope, "") else e.name for e in figures}
            raise UnknownName(name, suggest(name, near))
        entry = place.entry
        if entry.group not in ("", self.scope) and not place.member:
            raise RuleError(
                f"{name} has a value for each member. Put it in max(), min(), sum(), any() or all()."
            )
        self.uses[entry.name] = None
        return place

    def lower(self, node: ast.expr) -> Typed:
        # Some parts are looked at twice, which would double the work with each level.
        if node not in self._lowered:
            self._lowered[node] = self._lower(node)
        return self._lowered[node]

    def _lower(self, node: ast.expr) -> Typed:
        match node:
            case ast.Constant(value=bool() as truth):
                return Typed(["is", ["number", float(truth)]], "boolean")
            case ast.Constant(value=str() as text):
                return _literal(text)
            case ast.Name(id="today"):
                return Typed(["today"], "date")
            case ast.Constant() | ast.Name(id="pi"):
                return Typed(["number", fold(node)], "number")
            case ast.Name(id=name):
                return self._name(name)
            case ast.UnaryOp(op=ast.Not()):
                return Typed(["not", self.test(node.operand)], "boolean")
            case ast.BoolOp():
                return Typed(
                    ["and" if isinstance(node.op, ast.And) else "or", *map(self.test, node.values)], "boolean"
                )
            case ast.Compare():
                pairs = zip([node.left, *node.comparators], node.ops, node.comparators, strict=False)
                tests = [self._compare(*pair) for pair in pairs]
                return Typed(tests[0] if len(tests) == 1 else ["and", *tests], "boolean")
            case ast.IfExp():
                return self._choose(node)
            case ast.Call() if not is_arithmetic(node):
                return self._call(node)
            case ast.Tuple():
                raise RuleError(
                    "a list can only follow `in`, or stand in interp(). Write decimals with a point."
                )
        is_date = function_of(node) in ("max", "min") and self.lower(node.args[0]).kind == "date"  # type: ignore[attr-defined]
        kind = "date" if is_date else "number"
        return Typed(compile_arithmetic(node, lambda part: self._operand(part, kind), self._varies), kind)

    def _varies(self, node: ast.expr) -> bool:
        places = (self.rules.refer(name, self.scope) for name in names_in(node)) if self.scope else ()
        return any(place and place.entry.group and not place.member for place in places)

    def _operand(self, node: ast.expr, kind: str = "number") -> Code:
        return self._as_value(self._expect(node, self.lower(node), kind))

    @staticmethod
    def _as_value(typed: Typed) -> Code:
        if typed.kind != "boolean":
            return typed.code
        return typed.code[1] if typed.code[0] == "is" else ["truth", typed.code]

    @staticmethod
    def _expect(node: ast.expr, typed: Typed, kind: str) -> Typed:
        if typed.kind != kind and (typed.kind, kind) != ("boolean", "number"):
            raise RuleError(
                f"{quoted(ast.unparse(node))} is {_KINDS[typed.kind]}, where {_KINDS[kind]} is needed."
            )
        return typed

    def _name(self, name: str) -> Typed:
        entry, member = self.place(name)
        if entry.kind == "date":
            return Typed(["date", entry.name], "date")
        code: Code = ["member", entry.name, member] if member else ["figure", entry.name]
        return Typed(["is", code] if entry.kind == "boolean" else code, entry.kind, frozenset(entry.choices))

    def _choose(self, node: ast.IfExp) -> Typed:
        test, yes = self.test(node.test), self.lower(node.body)
        no = self.lower(node.orelse)
        kind = yes.kind if yes.kind == no.kind or yes.kind != "boolean" else "number"
        self._expect(node.orelse, no, kind)
        code: Code = ["if", test, self._as_value(yes), self._as_value(no)]
        return Typed(["is", code] if kind == "boolean" else code, kind, yes.words | no.words)

    def _compare(self, left: ast.expr, op: ast.cmpop, right: ast.expr) -> Code:
        if isinstance(op, ast.In | ast.NotIn):
            if not isinstance(right, ast.Tuple) or not right.elts:
                raise RuleError("`in` needs a list after it, such as ('a', 'b').")
            test: Code = ["or", *(self._compare(left, ast.Eq(), item) for item in right.elts)]
            return test if isinstance(op, ast.In) else ["not", test]
        a, b, sign = self.lower(left), self.lower(right), _SIGNS[type(op)]
        self._expect(right, b, "number" if a.kind in ("boolean", "text") else a.kind)
        self._expect(left, a, "number" if b.kind == "boolean" else b.kind)
        if a.kind == "choice":
            if sign not in ("==", "!="):
                raise RuleError(f"words have no order, so '{sign}' cannot compare them. Use == or in.")
            if not a.words & b.words:
                word, known = (min(b.words), a.words) if len(a.words) > 1 else (min(a.words), b.words)
                raise RuleError(
                    f"{quoted(word)} is none of {', '.join(sorted(known))}.{suggest(word, known)}"
                )
        sides = self._as_value(a), self._as_value(b)
        if not self._is_dated(left, right):
            return ["compare", sign, *sides]
        # Only a one-sided test is settled by trying the first and the last day.
        if sign in ("==", "!="):
            same: Code = ["and", *(["agreed", ["compare", half, *sides]] for half in ("<=", ">="))]
            return same if sign == "==" else ["not", same]
        return ["agreed", ["compare", sign, *sides]]

    def _is_dated(self, *nodes: ast.expr) -> bool:
        """Whether they hold a date input. Only its first and last day are tried, so those must do."""
        count = sum(map(self._count_dates, nodes))
        if count > 1:
            raise RuleError(
                "one test or value can hold only one date input, once. "
                "Give each year() a formula of its own, and order dates with `not_before`."
            )
        return bool(count)

    def _count_dates(self, node: ast.expr) -> int:
        """How often a value names a date input, other than in a test."""
        if isinstance(node, ast.Compare) or function_of(node) == "given":
            return 0
        if isinstance(node, ast.Name):
            place = self.rules.refer(node.id, self.scope)
            return int(place is not None and place.entry.kind == "date")
        parts = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
        counts = [self._count_dates(part) for part in parts if isinstance(part, ast.expr)]
        if isinstance(node, ast.IfExp):
            return max(counts)
        sign = type(getattr(node, "op", None))
        may_turn = sign is ast.Pow or function_of(node) not in _ONE_WAY
        if (may_turn and any(counts)) or (sign is ast.Div and counts[1]):
            raise RuleError(
                f"{quoted(ast.unparse(node))} can both rise and fall with its date. "
                "Give the year() a formula of its own."
            )
        return sum(counts)

    def _call(self, node: ast.Call) -> Typed:
        function, first = function_of(node), node.args[0]
        if is_aggregate(node):
            return self._aggregate(function, first)
        if function == "year":
            return Typed(["year", self._operand(first, "date")], "number")
        if function == "interp":
            xs, ys = ([fold(item) for item in getattr(part, "elts", ())] for part in node.args[1:])
            if len(xs) < 2 or len(xs) != len(ys) or None in xs + ys or sorted(set(xs)) != xs:  # type: ignore[type-var]
                raise RuleError(
                    "interp() needs two lists of numbers of one length, the first of them rising."
                )
            return Typed(["interpolate", self._operand(first), xs, ys], "number")
        name = first.id if isinstance(first, ast.Name) else ""
        if name in self.rules.groups:
            if function == "given":
                return Typed(["group_given", name], "boolean")
            return Typed(["aggregate", "sum", name, ["number", 1.0]], "number")
        if function == "count" or not name or self.place(name).entry.section != "inputs":
            raise RuleError(
                f"{function}() takes the name of a group{' or an input' * (function == 'given')}."
            )
        entry, member = self.place(name)
        return Typed(["given", entry.name, member], "boolean")

    def group_of(self, node: ast.expr) -> str:
        """The group that the argument of an aggregate runs over."""
        names = names_in(node)
        for name in names:
            entry = self.rules.figures.get(name)
            if entry and entry.group:
                return entry.group
        for name in names:
            self.place(name)
        raise RuleError("with one argument this runs over a group, so it needs a name such as group.key.")

    def _aggregate(self, function: str, node: ast.expr) -> Typed:
        inner = Lowering(self.rules, self.group_of(node), self.uses)
        if function not in ("any", "all"):
            return Typed(["aggregate", function, inner.scope, inner.value(node)], "number")
        if function == "any":
            return Typed(["any", inner.scope, inner.test(node)], "boolean")
        return Typed(["not", ["any", inner.scope, ["not", inner.test(node)]]], "boolean")


def _literal(text: str) -> Typed:
    if not re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return Typed(["word", text], "choice", frozenset([text]))
    try:
        return Typed(["number", float(dt.date.fromisoformat(text).toordinal())], "date")
    except ValueError:
        raise RuleError(f"{quoted(text)} is not a day. Write year-month-day.") from None
