"""How a figure comes about: the expression that ran, the branch that it took, and the same for its parts."""

from __future__ import annotations

import ast
from dataclasses import dataclass, field
from typing import Any

from icerules.errors import InputError, quoted
from icerules.evaluation.checks import checks_of
from icerules.evaluation.columns import find_figure
from icerules.evaluation.marks import INDICATIVE
from icerules.evaluation.outcome import Outcome
from icerules.evaluation.trail import Trail
from icerules.evaluation.wording import Plain, View
from icerules.rounding import show_value
from icerules.rules.expressions import parse, substitute
from icerules.rules.model import RELATIONS, Entry, as_list, weakest


@dataclass(eq=False)
class Derivation:
    """A figure that several others use is one shared object.

    `expr` has only the branches taken, and `tests` what was tested on the way to them. `parts` has the
    derivation of each name in either.
    """

    path: str
    title: str
    kind: str  # input, default, missing, constant, formula, aggregate or check
    value: Plain
    unit: str = ""
    clause: str = ""
    basis: str = ""  # the weakest of all that went into it
    symbol: str = ""
    expr: ast.expr | None = None
    tests: list[tuple[ast.expr, bool | None]] = field(default_factory=list)
    applied: list[str] = field(default_factory=list)  # which case, floor, cap or table cell
    reason: str = ""  # why it has no value, or decides nothing
    missing: list[str] = field(default_factory=list)
    indicative: bool = False
    parts: dict[str, Derivation] = field(default_factory=dict)

    def with_numbers(self, node: ast.expr) -> str:
        """An expression of this derivation as text, with the values of its parts in place of their names."""

        def shown(name: str) -> str:
            value = self.parts[name].value if name in self.parts else None
            text = repr(value) if isinstance(value, str) else show_value(value, digits=6)
            return name if value is None else f"({text})" if text.startswith("-") else text

        return ast.unparse(substitute(node, shown))

    def to_dict(self) -> dict[str, Any]:
        """As `explain --json` prints it. A figure met again is `repeated`, without its parts."""
        return self._to_dict(set())

    def _to_dict(self, seen: set[Derivation]) -> dict[str, Any]:
        keys = (
            "path",
            "title",
            "kind",
            "value",
            "unit",
            "clause",
            "basis",
            "applied",
            "missing",
            "indicative",
        )
        repeated = self in seen and bool(self.parts)
        seen.add(self)
        return {key: getattr(self, key) for key in keys} | {
            "expr": self.expr and ast.unparse(self.expr),
            "substituted": self.expr and self.with_numbers(self.expr),
            "tests": [
                {"expr": ast.unparse(test), "substituted": self.with_numbers(test), "holds": holds}
                for test, holds in self.tests
            ],
            "reason": self.reason or None,
            "repeated": repeated,
            "parts": [] if repeated else [part._to_dict(seen) for part in dict.fromkeys(self.parts.values())],
        }


def explain(outcome: Outcome, view: View, path: str) -> Derivation:
    rules = outcome.rules
    place = rules.locate(path)
    # A check may share its name with the input that it tests, which alone has nothing to explain.
    check = rules.locate_check(path) if not place or place.entry.section == "inputs" else None
    entry, member = (check if check and (not place or check.path == path) else None) or find_figure(
        rules, path
    )
    if member and member not in view.members(entry.group):
        listed = ", ".join(view.members(entry.group)) or "none"
        raise InputError(f"The ship has no {quoted(member)} among its {entry.group}; it has {listed}.")
    return Deriver(outcome, view).derive(entry, member)


class Deriver:
    """Derives the figures and checks of one ship, each once."""

    def __init__(self, outcome: Outcome, view: View) -> None:
        self.outcome, self.view = outcome, view
        self._made: dict[tuple[Entry, str], Derivation] = {}

    def derive(self, entry: Entry, member: str = "") -> Derivation:
        member = member if entry.group else ""
        if (entry, member) not in self._made:
            trail = Trail(self.view, entry.group, member)
            made = (self._check if entry.section == "checks" else self._figure)(entry, member, trail)
            made.tests, made.applied = trail.tests, [*made.applied, *trail.applied]
            made.parts = {name: self.derive(*place) for name, place in trail.places.items()}
            for text, (value, places) in trail.aggregates.items():
                parts = {place.path: self.derive(*place) for place in places}
                made.parts[text] = Derivation(text, "", "aggregate", value, parts=parts)
            self._made[entry, member] = made
        return self._made[entry, member]

    def _figure(self, entry: Entry, member: str, trail: Trail) -> Derivation:
        view = self.view
        marks = view.marks(view.run.figure(entry.name)[1], entry.group, member)
        withheld = [m for m in self.outcome.standing.marks_for(entry.topic) if m.kind == "not_held"]
        marks += withheld if entry.topic and entry.section != "inputs" else []
        value = view.value(entry, member)
        made = Derivation(
            entry.path(member), entry.data.get("title", ""), entry.section[:-1], value, entry.unit
        )
        made.clause, made.symbol = entry.clause, entry.data.get("symbol", "")
        made.basis = weakest(mark.subject for mark in marks if mark.kind == "basis")
        made.missing = view.paths(marks, "missing")
        made.reason = " ".join(view.reasons(marks))
        made.indicative = value is not None and any(mark.kind in INDICATIVE for mark in marks)
        if entry.section == "formulas":
            if entry.data.keys() & {"expr", "cases"}:
                self._follow(made, entry.data, trail)
            # These two keys are only on what a method has laid on.
            for name in entry.data.get("beside", ()):
                trail.taken(ast.Name(name))
            if "remark" in entry.data:
                made.applied.append(view.sentence(entry.data["remark"], entry.group, member))
        elif entry.section == "constants":
            keys = [trail.taken(ast.Name(name)) for name in as_list(entry.data.get("by"))]
            cell = ", ".join(f"{ast.unparse(key)} = {show_value(trail.value(key))}" for key in keys)
            made.applied += [
                f"{'interpolated' if entry.data.get('interpolate') else 'table'}: {cell}"
            ] * bool(keys)
        elif entry.path(member) in made.missing or entry.path(member) not in view.paths(marks, "default"):
            made.kind, made.basis = "missing" if value is None else "input", ""
            if reading := self.outcome.inputs.readings_of(view.row).get(made.path):
                made.applied.append(reading.note)
        else:
            made.kind = "default"
            if isinstance(entry.data["default"], dict):
                self._follow(made, entry.data["default"], trail)
        return made

    @staticmethod
    def _follow(made: Derivation, data: dict[str, Any], trail: Trail) -> None:
        if "when" in data and not trail.test(parse(data["when"])):
            return
        for case in data.get("cases", [{"expr": data.get("expr")}]):
            holds = trail.test(parse(case["when"])) if "when" in case else True
            if holds is not False:
                if holds and "expr" in case:
                    made.expr = trail.taken(parse(case["expr"]))
                if holds:
                    made.clause = case.get("clause", data.get("clause", made.clause))
                    made.applied += [f"case: {case['title']}"] if "title" in case else []
                return

    def _check(self, entry: Entry, member: str, trail: Trail) -> Derivation:
        (judged,) = self.outcome.judge([entry])
        (check,) = checks_of(self.view, judged, member)
        made = Derivation(check.id, check.title, "check", check.status, "", check.clause, check.basis)
        made.reason, made.missing = check.reason or "", check.missing
        data = entry.data
        if "when" in data and trail.test(parse(data["when"])) is False:
            return made
        if entry.relation:
            sign = parse(f"0 {RELATIONS[entry.relation]} 0").ops  # type: ignore[attr-defined]
            sides = [trail.taken(parse(data[key])) for key in ("provided", entry.relation)]
            made.expr = ast.Compare(sides[0], sign, sides[1:])
        elif check.relation != "not_held":
            made.expr = trail.taken(parse(data[check.relation]))
        return made
