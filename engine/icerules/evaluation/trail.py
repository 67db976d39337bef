"""Follows one ship through an expression, noting each branch, floor and cap that it meets."""

from __future__ import annotations

import ast
from functools import reduce

from icerules.evaluation.steps import step
from icerules.evaluation.wording import Plain, View
from icerules.rounding import show, show_apart
from icerules.rules.expressions import function_of, is_aggregate, names_in, substitute
from icerules.rules.lowering import Lowering
from icerules.rules.model import Place
from icerules.ships.words import word_of

_MOST_WRITTEN_OUT = 8


class Trail:
    def __init__(self, view: View, group: str, member: str) -> None:
        self.view, self.group, self.member = view, group, member
        self.tests: list[tuple[ast.expr, bool | None]] = []
        self.applied: list[str] = []
        self.places: dict[str, Place] = {}  # of each name met
        # Aggregates not written out, by the text that names them: their value and what they ran over.
        self.aggregates: dict[str, tuple[Plain, list[Place]]] = {}

    def value(self, node: ast.expr) -> Plain:
        """Any part of an expression, worked out by the same steps as the whole."""
        run, key = self.view.run, ("trail", self.group, ast.dump(node))
        if key not in run.rules.memo:
            lowering = Lowering(run.rules, self.group)
            kind = lowering.lower(node).kind
            run.rules.memo[key] = kind, step(lowering.value(node, kind))
        kind, work_out = run.rules.memo[key]
        number = self.view.pick(work_out(run)[0], self.group, self.member)
        if number != number:
            return None
        return bool(number) if kind == "boolean" else word_of(number) if kind == "choice" else float(number)

    def test(self, node: ast.expr) -> bool | None:
        holds = self.value(node)
        outcome = None if holds is None else bool(holds)
        self.tests.append((self.taken(node), outcome))
        return outcome

    def taken(self, node: ast.expr) -> ast.expr:
        """The expression without the branches that this ship does not take."""
        match node:
            case ast.Name(id=name) if place := self.view.rules.refer(name, self.group):
                self.places[name] = Place(place.entry, place.member or self.member)
            case ast.IfExp():
                holds = self.test(node.test)
                return node if holds is None else self.taken(node.body if holds else node.orelse)
            case ast.BoolOp():
                # One operand that settles the test is all that the test rests on.
                settling = isinstance(node.op, ast.Or)
                first = next((part for part in node.values if self.value(part) is settling), None)
                return self.taken(first) if first else ast.BoolOp(node.op, list(map(self.taken, node.values)))
            case ast.BinOp():
                return ast.BinOp(self.taken(node.left), node.op, self.taken(node.right))
            case ast.UnaryOp():
                return ast.UnaryOp(node.op, self.taken(node.operand))
            case ast.Compare():
                return ast.Compare(self.taken(node.left), node.ops, list(map(self.taken, node.comparators)))
            case ast.Call() if is_aggregate(node) or function_of(node) == "count":
                return self._aggregate(node)
            case ast.Call() if function_of(node) != "given":
                arguments = list(map(self.taken, node.args))
                if function_of(node) in ("max", "min", "clip"):
                    self._bounded(function_of(node), node.args, arguments)
                return ast.Call(node.func, arguments, [])
        return node

    def _bounded(self, function: str, written: list[ast.expr], shown: list[ast.expr]) -> None:
        values = [value for node in written if isinstance(value := self.value(node), float)]
        if (
            len(values) < len(written)
            or Lowering(self.view.rules, self.group).lower(written[0]).kind == "date"
        ):
            return
        fixed = [i for i, node in enumerate(written) if self._is_fixed(node)]
        if function == "clip":
            self._bound("floor", values[0], values[1])
            self._bound("cap", values[0], values[2])
        elif len(fixed) == 1:
            others = [value for i, value in enumerate(values) if i != fixed[0]]
            self._bound(
                *(("floor", max(others)) if function == "max" else ("cap", min(others))), values[fixed[0]]
            )
        else:
            self._winner(function, values, shown)

    def _bound(self, word: str, value: float, bound: float) -> None:
        shown, limit = show_apart(value, bound)
        applies = value < bound if word == "floor" else value > bound
        self.applied.append(
            f"the {word} of {limit} {f'applies, in place of {shown}' if applies else 'is not reached'}"
        )

    def _winner(self, function: str, values: list[float], shown: list[ast.expr]) -> None:
        best = max(values) if function == "max" else min(values)
        word = "greatest" if function == "max" else "least"
        self.applied.append(f"the {word} is {ast.unparse(shown[values.index(best)])} ({show(best)})")

    def _is_fixed(self, node: ast.expr) -> bool:
        """Whether it is a bound of the rule's own: one that no measure of the ship goes into."""
        rules = self.view.rules
        places = (rules.refer(name, self.group) for name in names_in(node))
        reached = rules.reach(place.entry for place in places if place)
        return not any(entry.section == "inputs" and entry.kind == "number" for entry in reached)

    def _aggregate(self, node: ast.Call) -> ast.expr:
        function, inner, rules = function_of(node), node.args[0], self.view.rules
        group = ast.unparse(inner) if function == "count" else Lowering(rules, self.group).group_of(inner)
        members = self.view.members(group)
        named = {name: place for name in names_in(inner) if (place := rules.refer(name, group))}

        def places(member: str) -> dict[str, Place]:
            return {name: Place(e, (m or member) if e.group else "") for name, (e, m) in named.items()}

        has_branches = any(isinstance(part, ast.IfExp | ast.Compare | ast.Call) for part in ast.walk(inner))
        if function not in ("max", "min", "sum") or not 0 < len(members) <= _MOST_WRITTEN_OUT or has_branches:
            over = dict.fromkeys(place for member in members for place in places(member).values())
            self.aggregates[ast.unparse(node)] = self.value(node), list(over)
            return ast.Name(ast.unparse(node), ast.Load())
        terms = []
        for member in members:
            own = places(member)
            self.places |= {place.path: place for place in own.values()}
            terms.append(substitute(inner, lambda name, own=own: own[name].path if name in own else name))  # type: ignore[misc]
        if function == "sum" or len(terms) == 1:
            return reduce(lambda total, term: ast.BinOp(total, ast.Add(), term), terms)
        values = [Trail(self.view, group, member).value(inner) for member in members]
        if len(numbers := [value for value in values if isinstance(value, float)]) == len(values):
            self._winner(function, numbers, terms)
        return ast.Call(node.func, terms, [])
