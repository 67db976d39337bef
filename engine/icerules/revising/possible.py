"""Whether some tests can hold together, found by trying a value on each side of every boundary."""

from __future__ import annotations

import ast
import datetime as dt
import itertools
import math
import operator
from collections.abc import Callable, Iterator
from typing import Any

from icerules.errors import IceRulesError
from icerules.rounding import show_value
from icerules.rules.arithmetic import fold
from icerules.rules.expressions import parse
from icerules.rules.model import Entry, Rules

_MOST_TRIALS = 50_000
_SIGNS: dict[type, Callable[[Any, Any], bool]] = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}
_BOUNDS = {"min": operator.ge, "max": operator.le, "above": operator.gt, "below": operator.lt}
Trial = dict[str, Any]
Test = Callable[[Trial], bool]


def witness(rules: Rules, group: str, wanted: list[tuple[object, bool]]) -> Trial | None:
    """Values with which each test comes out as wanted. None if none exist; empty if that is unsure."""
    space = _Space(rules, group)
    try:
        tests = [(space.test(parse(source)), truth) for source, truth in wanted]
        axes = space.axes()
        for trial in trials(axes):
            if all(test(trial) == truth for test, truth in tests):
                return trial
    except (IceRulesError, TypeError, ValueError):  # a faulty test, which the compiler reports
        return {}
    return {} if math.prod(map(len, axes.values())) > _MOST_TRIALS else None


def trials(axes: dict[str, list[Any]]) -> Iterator[Trial]:
    some = itertools.islice(itertools.product(*axes.values()), _MOST_TRIALS)
    return (dict(zip(axes, values, strict=True)) for values in some)


def described(trial: Trial) -> str:
    return " and ".join(f"{name} is {show_value(value, digits=6)}" for name, value in trial.items())


class _Space:
    """The quantities that some tests depend on, each by its text. They are taken to be independent."""

    def __init__(self, rules: Rules, group: str) -> None:
        self.rules, self.group = rules, group
        self.boundaries: dict[str, set[Any]] = {}
        self._open: set[Entry] = set()  # lint also meets rule sets with cycles

    def axes(self) -> dict[str, list[Any]]:
        return {text: self._values(text, found) for text, found in self.boundaries.items()}

    def test(self, node: ast.expr) -> Test:
        match node:
            case ast.Constant():
                return lambda _: bool(node.value)
            case ast.UnaryOp(op=ast.Not()):
                opposite = self.test(node.operand)
                return lambda trial: not opposite(trial)
            case ast.BoolOp():
                return _joined(
                    all if isinstance(node.op, ast.And) else any, list(map(self.test, node.values))
                )
            case ast.Compare():
                pairs = zip([node.left, *node.comparators], node.ops, node.comparators, strict=False)
                return _joined(all, [self._compare(*pair) for pair in pairs])
            case ast.Name(id=name) if (place := self.rules.refer(name, self.group)) and not place.member:
                return self._written_out(place.entry) or self._against(name, operator.eq, True)
        return self._against(ast.unparse(node), operator.eq, True)

    def _written_out(self, entry: Entry) -> Test | None:
        """A yes/no formula as the tests that it is made of."""
        cases = entry.data.get("cases") or [{"expr": entry.data.get("expr")}]
        is_whole = all(case.get("expr") is not None for case in cases) and "when" not in cases[-1]
        if entry.section != "formulas" or not is_whole or entry in self._open:
            return None
        self._open.add(entry)
        tests = [(self.test(parse(c.get("when", True))), self.test(parse(c["expr"]))) for c in cases]
        self._open.remove(entry)
        return lambda trial: next(then(trial) for when, then in tests if when(trial))

    def _compare(self, left: ast.expr, op: ast.cmpop, right: ast.expr) -> Test:
        if isinstance(op, ast.In | ast.NotIn):
            among = _joined(any, [self._compare(left, ast.Eq(), item) for item in getattr(right, "elts", ())])
            return lambda trial: among(trial) is isinstance(op, ast.In)
        sign, (a, b) = _SIGNS[type(op)], (ast.unparse(left), ast.unparse(right))
        if (fixed := self._fixed(right)) is not None:
            return self._against(a, sign, fixed)
        if (fixed := self._fixed(left)) is not None:
            return self._against(b, lambda x, y: sign(y, x), fixed)
        if a <= b:
            return self._against(f"{a} less {b}", sign, 0.0)
        return self._against(f"{b} less {a}", lambda x, y: sign(y, x), 0.0)

    def _fixed(self, node: ast.expr) -> Any:
        if isinstance(node, ast.Constant) and isinstance(node.value, str | bool):
            return node.value
        place = self.rules.refer(ast.unparse(node), self.group)
        return place.entry.data.get("value") if place else fold(node)

    def _against(self, text: str, sign: Callable[[Any, Any], bool], fixed: Any) -> Test:
        self.boundaries.setdefault(text, set()).add(fixed)
        return lambda trial: sign(trial[text], fixed)

    def _values(self, text: str, boundaries: set[Any]) -> list[Any]:
        place = self.rules.refer(text, self.group)
        data = place.entry.data if place else {}
        if "choices" in data:  # an exempt choice has nothing to work out
            return [str(choice) for choice in data["choices"]]
        if all(isinstance(value, bool) for value in boundaries):
            return [False, True]
        if any(isinstance(value, str) for value in boundaries):
            days = map(dt.date.fromisoformat, boundaries)
            return sorted({str(day + dt.timedelta(step)) for day in days for step in (-1, 0, 1)})
        points = sorted({*boundaries, *(data[key] for key in _BOUNDS if key in data)})
        values = {*points, points[0] - 1, points[-1] + 1}
        if data.get("type") == "integer":
            values = {round(point) + step for point in points for step in (-1, 0, 1)}
        else:
            values |= {(low + high) / 2 for low, high in itertools.pairwise(points)}
        return [v for v in sorted(values) if all(_BOUNDS[k](v, data[k]) for k in _BOUNDS if k in data)]


def _joined(join: Callable[[Iterator[bool]], bool], tests: list[Test]) -> Test:
    return lambda trial: join(test(trial) for test in tests)
