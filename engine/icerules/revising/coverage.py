"""Follows an example back from what it expects, to find the parts of the rules that it really tests."""

from __future__ import annotations

import ast
from bisect import bisect_left, bisect_right
from enum import Flag, auto
from typing import Any

from icerules.evaluation.judge import STATUSES
from icerules.evaluation.outcome import Outcome
from icerules.evaluation.trail import Trail
from icerules.evaluation.wording import Plain, View
from icerules.masks import NAN
from icerules.revising import targets
from icerules.revising.targets import Target, target
from icerules.revising.wording import is_within
from icerules.rules.examples import Tried
from icerules.rules.expressions import function_of, is_aggregate, parse
from icerules.rules.lowering import Lowering
from icerules.rules.model import Entry, as_list


class Aim(Flag):
    """What an expectation tests of a figure: its number, whether it may decide a check, or both."""

    NUMBER = auto()
    STANDING = auto()
    BOTH = NUMBER | STANDING


def reached_by(tried: Tried) -> set[Target]:
    if tried.outcome is None:
        return set()
    data, rules, walk = tried.example.data, tried.outcome.rules, _Walk(tried.outcome)
    for path in data["expect"]:
        if (place := rules.locate(path)) and walk.has(*place):
            walk.figure(*place, Aim.NUMBER)
    excused = {comparison.what for comparison in tried.comparisons if comparison.superseded}
    missed = {comparison.what for comparison in tried.misses}
    for path, expected in data["checks"].items():
        if (place := rules.locate_check(path)) and walk.has(*place) and path not in missed:
            walk.check(*place, expected)
    statuses = walk.statuses() if data.get("verdict") else {}
    for entry, member in _behind_verdict(data.get("verdict"), statuses):
        walk.check(entry, member, statuses[entry, member])
    walk.notes([*as_list(data.get("notes")), *as_list(data.get("conditions"))])
    if excused:
        # It still vouches for what is unchanged, since it agrees under the rules that it was written for.
        return {one for one in walk.reached if not is_within(one.file, rules.head["folder"])}
    return walk.reached


def _behind_verdict(verdict: str | None, statuses: dict[tuple[Entry, str], str]) -> list[tuple[Entry, str]]:
    """A pass vouches for every requirement. Another verdict vouches for one only if it is the sole cause."""
    binding = {place: status for place, status in statuses.items() if place[0].is_requirement}
    if verdict == "pass":
        return [place for place, status in binding.items() if status in ("pass", "not_applicable")]
    wanted = {"fail": ("fail",), "incomplete": ("incomplete", "out_of_range")}.get(verdict or "", ())
    causes = [place for place, status in binding.items() if status in wanted]
    return causes if len({entry for entry, _ in causes}) == 1 else []


class _Walk:
    def __init__(self, outcome: Outcome) -> None:
        self.outcome, self.rules, self.view = outcome, outcome.rules, View(outcome.run, 0)
        self.reached: set[Target] = set()
        self._seen: set[tuple[Entry, str, Aim]] = set()

    def has(self, entry: Entry, member: str) -> bool:
        return not entry.group or member in self.view.members(entry.group)

    def members(self, group: str) -> list[str]:
        return self.view.members(group) if group else [""]

    def statuses(self) -> dict[tuple[Entry, str], str]:
        return {
            (judged.entry, member): STATUSES[self.view.pick(judged.status, judged.entry.group, member)]
            for judged in self.outcome.judged
            for member in self.members(judged.entry.group)
        }

    def check(self, entry: Entry, member: str, status: str) -> None:
        self.reached.add(target(entry, "checks", status))
        at, data = _At(self, entry, member), entry.data
        if "when" in data and not at.test(data["when"]):
            return
        for key in ("provided", entry.relation, "declared", "holds", "needs"):
            if key in data:
                at.follow(
                    parse(data[key]),
                    Aim.BOTH if status in ("pass", "fail") or key == "needs" else Aim.STANDING,
                )

    def notes(self, codes: list[str]) -> None:
        for entry in self.rules.sections["notes"].values():
            for member in self.members(entry.group) if entry.key in codes and "when" in entry.data else ():
                _At(self, entry, member).test(entry.data["when"])
        if "outside_range" in codes:
            for mark in self.view.marks(self.outcome.marks("warning", recommendations=True)):
                self._range(self.rules.sections["ranges"][mark.subject], mark.member, tests_outside=True)

    def figure(self, entry: Entry, member: str, aim: Aim) -> None:
        member = member if entry.group else ""
        if not aim or (entry, member, aim) in self._seen:
            return
        self._seen.add((entry, member, aim))
        at, is_known = _At(self, entry, member), self.view.value(entry, member) is not None
        for limit in self.rules.limits.get(entry.name, ()):
            tests_outside = Aim.STANDING in aim and limit.data.get("level") != "warning"
            for whose in [member] if limit.group == entry.group else self.members(limit.group):
                self._range(limit, whose, tests_outside=tests_outside)
        if entry.section == "constants":
            self._table(at, aim if is_known else Aim.STANDING)
        elif entry.section == "formulas" or not self._is_given(entry, member):
            self._formula(at, aim if is_known else Aim.STANDING)

    def _is_given(self, entry: Entry, member: str) -> bool:
        given = self.view.pick(self.outcome.inputs.values.get(entry.name, NAN), entry.group, member)
        return bool(given == given)

    def _formula(self, at: _At, aim: Aim) -> None:
        data = targets.formula_of(at.entry)
        if "when" in data and not at.test(data["when"]):
            return
        for case, own in targets.cases_of(at.entry):
            at.within = targets.case_prefix(own)
            holds = at.test(case["when"]) if "when" in case else True
            if holds and (Aim.NUMBER in aim or "expr" not in case or self._passes_on(at, case)):
                self.reached.add(own)
            if holds and "expr" in case:
                at.follow(parse(case["expr"]), aim)
            if holds is not False:
                return

    def _passes_on(self, at: _At, case: dict[str, Any]) -> bool:
        """Whether a case only names a figure that is not held, so that it can never have a number."""
        place = self.rules.refer(str(case["expr"]), at.group)
        marks = (
            self.view.marks(self.view.run.figure(place.entry.name)[1], at.group, at.member) if place else []
        )
        return any(mark.kind == "not_held" for mark in marks)

    def _table(self, at: _At, aim: Aim) -> None:
        entry, names = at.entry, [parse(name) for name in as_list(at.entry.data.get("by"))]
        for name in names:
            at.follow(name, aim)
        if not names or Aim.NUMBER not in aim:
            return
        keys, cells = tuple(map(at.value, names)), list(targets.cells_of(entry))
        if entry.data.get("interpolate"):
            used = cells[max(bisect_right(cells, keys) - 1, 0) : bisect_left(cells, keys) + 1]
            self.reached.update(targets.cell(entry, column) for column in used)
        elif keys in cells:
            self.reached.add(targets.cell(entry, keys))
        else:
            self.reached.add(target(entry, "table cells", targets.OTHER_KEYS))

    def _range(self, limit: Entry, member: str, *, tests_outside: bool) -> None:
        at, data = _At(self, limit, member), limit.data
        if "when" in data and not at.value(parse(data["when"])):
            return
        inside, outside = (
            self.view.pick(m, limit.group, member) for m in self.view.run.part(limit, "holds")[:2]
        )
        if inside:
            self.reached.add(target(limit, "ranges", "inside"))
        elif outside and tests_outside:
            self.reached.add(target(limit, "ranges", "outside"))
            for key in data.keys() & {"when", "of", "holds"}:
                at.follow(parse(data[key]), Aim.NUMBER)


class _At:
    """The expressions of one entry, for one member."""

    def __init__(self, walk: _Walk, entry: Entry, member: str, group: str | None = None) -> None:
        self.walk, self.entry, self.member, self.within = walk, entry, member, ""
        self.group = entry.group if group is None else group

    def value(self, node: ast.expr) -> Plain:
        return Trail(self.walk.view, self.group, self.member).value(node)

    def test(self, source: object) -> bool | None:
        holds = self.value(parse(source))
        self.follow(parse(source), Aim.STANDING if holds is None else Aim.NUMBER)
        return None if holds is None else bool(holds)

    def follow(self, node: ast.expr, aim: Aim) -> None:
        match node:
            case ast.Name(id=name) if place := self.walk.rules.refer(name, self.group):
                self.walk.figure(place.entry, place.member or self.member, aim)
            case ast.IfExp():
                holds = self.value(node.test)
                self.follow(node.test, aim)
                if holds is not None:
                    self._reach(targets.branch(self.entry, self.within, node, bool(holds)), aim)
                    self.follow(node.body if holds else node.orelse, aim)
            case ast.BoolOp():
                settling = [part for part in node.values if self.value(part) is isinstance(node.op, ast.Or)]
                for part in settling or node.values:
                    self.follow(part, aim)
            case ast.Call() if is_aggregate(node):
                self._aggregate(node, aim)
            case ast.Call() if targets.is_bound(self.walk.rules, node):
                self._bound(node, aim)
            case ast.Call():
                for part in node.args if function_of(node) != "given" else ():
                    self.follow(part, aim)
            case _:
                for child in ast.iter_child_nodes(node):
                    if isinstance(child, ast.expr):
                        self.follow(child, aim)

    def _reach(self, found: Target, aim: Aim) -> None:
        if Aim.NUMBER in aim:
            self.walk.reached.add(found)

    def _bound(self, node: ast.Call, aim: Aim) -> None:
        result = self.value(node)
        winners = [index for index, part in enumerate(node.args) if self.value(part) == result]
        for index, part in enumerate(node.args):
            self.follow(part, _aim_at(index in winners, aim))
        # In a tie, either could be wrong unnoticed.
        if len(winners) == 1 and result is not None:
            self._reach(targets.bound(self.entry, self.within, node, winners[0]), aim)

    def _aggregate(self, node: ast.Call, aim: Aim) -> None:
        inner, result = node.args[0], self.value(node)
        group = Lowering(self.walk.rules, self.group).group_of(inner)
        for member in self.walk.members(group):
            at = _At(self.walk, self.entry, member, group)
            at.within = self.within
            at.follow(inner, _aim_at(function_of(node) == "sum" or at.value(inner) == result, aim))


def _aim_at(decides: bool, aim: Aim) -> Aim:
    """A number that loses to another has no say in the result."""
    return aim if decides else aim & Aim.STANDING
