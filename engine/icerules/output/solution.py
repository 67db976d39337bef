"""What `icerules solve` prints."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from icerules.design.edges import Edge, Range
from icerules.design.solve import Solution
from icerules.design.variable import Variable
from icerules.evaluation.checks import Check
from icerules.evaluation.result import Result
from icerules.output.sheet import amounts, listed
from icerules.output.terminal import Style, inert
from icerules.rounding import counted

_MOST_CHECKS = 6
_BEYOND = {"fail": "fails", "out_of_range": "is outside its validity", "incomplete": "cannot be decided"}


def opening_json(result: Result) -> dict[str, Any]:
    """The keys with which the JSON of every design tool starts."""
    when = result.on.isoformat()
    return {
        "format": 1,
        "ship": result.ship,
        "on": when,
        "topics": result.topics,
        "rule_set": result.rule_set,
    }


def solution_json(solution: Solution) -> dict[str, Any]:
    variable, edge = solution.variable, solution.edge
    answer = {
        "value": _number(variable, edge),
        "binding": edge.check.id if edge and edge.check else None,
        "ranges": _ranges_json(variable, solution.ranges),
    }
    nothing: dict[str, Any] = {"value": None, "binding": None, "ranges": []}

    def checks(items: list[Check]) -> list[dict[str, Any]]:
        return [check.to_dict() | {"may_depend": check.id in solution.may_depend} for check in items]

    return {
        **opening_json(solution.given),
        **variable.to_dict(),
        "verdict": solution.verdict,
        **(answer if solution.is_solved else nothing),
        "partial": answer if edge and not solution.is_solved else None,
        "unmet": checks(solution.unmet),
        "conflict": [{"id": c.id, "ranges": _ranges_json(variable, own)} for c, own in solution.conflict],
        "undecided": checks(solution.undecided),
        "conditions": [vars(note) for note in solution.result.conditions],
        "notes": [vars(note) for note in solution.result.notes],
    }


def _number(variable: Variable, edge: Edge | None) -> object:
    return None if edge is None or edge.value is None else variable.plain(edge.value)


def _ranges_json(variable: Variable, ranges: list[Range]) -> list[dict[str, Any]]:
    def beyond(edge: Edge) -> dict[str, Any] | None:
        if edge.check:
            return {"status": edge.check.status, "check": edge.check.id, "reason": edge.check.reason}
        return {"status": "impossible", "check": None, "reason": edge.refusal} if edge.refusal else None

    return [
        {"min": _number(variable, a), "max": _number(variable, b), "below": beyond(a), "above": beyond(b)}
        for a, b in ranges
    ]


def solution_lines(solution: Solution, style: Style) -> Iterator[str]:
    variable = solution.variable
    own = "not given" if variable.own is None else f"now {variable.show(variable.own)}"
    yield from style.wrap(f"{variable.entry.title}, {variable.path}: {own}")
    yield ""
    if solution.verdict == "pass" or solution.edge:
        yield from _ranges(solution, style)
    if solution.unmet:
        yield f"{'Met' if solution.verdict == 'fail' else 'Decided'} at no value of {inert(variable.path)}:"
        yield from _bullets([_unmet(solution, check) for check in solution.unmet], style)
    if solution.conflict:
        yield "Each of these can be met, but not all at once:"
        for check, ranges in solution.conflict:
            spans = " or ".join(_span(variable, ends) for ends in ranges)
            yield from style.wrap(f"{_named(check)}: {spans}", 2, "- ")
    yield from _undecided(solution, style)
    if solution.edge:
        yield from remarks(solution.result, style, f" at {_amount(variable, solution.edge)}")
    yield ""
    verdict = solution.verdict
    yield f"{style.paint(verdict.upper(), verdict, bold=True)}: {inert(_answer(solution))}"


def remarks(result: Result, style: Style, where: str = "") -> Iterator[str]:
    """A result's warnings, and its conditions in brief."""
    for note in result.notes:
        if note.code in ("unusual_input", "outside_range"):
            yield from style.wrap(f"Warning{where}: {note.text}")
    if codes := dict.fromkeys(note.code.replace("_", " ") for note in result.conditions):
        yield from style.wrap(f"On condition: {', '.join(codes)}. `icerules check` has the details.")


def _ranges(solution: Solution, style: Style) -> Iterator[str]:
    variable = solution.variable
    lead = "Passes" if solution.verdict == "pass" else "No requirement fails"
    lead = lead if solution.is_solved else "Leaving aside those below, nothing fails"
    for ends in solution.ranges:
        yield style.paint(f"{lead}: {inert(_span(variable, ends))}", bold=True)
        sides = ("before", "after") if variable.entry.kind != "number" else ("below", "above")
        for side, edge in zip(sides, ends, strict=True):
            if text := _beyond(solution, edge):
                beyond = f"{side} {_amount(variable, edge)}"
                if variable.words:
                    beyond = f"with {variable.show((edge.value or 0) + (1 if side == sides[1] else -1))}"
                yield from style.wrap(f"{beyond}: {text}", 2, "- ")


def _beyond(solution: Solution, edge: Edge) -> str:
    if edge.check and any(check.id == edge.check.id for check in solution.unmet):
        return f"{_named(edge.check)} misses its indicative figure."
    if edge.check:
        return f"{_named(edge.check)} {_BEYOND[edge.check.status]}. {_why(edge.check)}".strip()
    return edge.refusal and f"no such ship. {edge.refusal}"


def _span(variable: Variable, ends: Range) -> str:
    low, high = ends
    if variable.words:
        return ", ".join(variable.show(i) for i in range(int(low.value or 0), int(high.value or 0) + 1))
    first, last = (_amount(variable, edge) for edge in ends)
    if low.value is not None and high.value is not None:
        return first if low.value == high.value else f"{low.text} to {last}"
    words = ("from", "until") if variable.entry.kind == "date" else ("at least", "at most")
    parts = [f"{'more than' if low.value is None else words[0]} {first}"] * bool(low.text)
    parts += [f"{'less than' if high.value is None else words[1]} {last}"] * bool(high.text)
    return " and ".join(parts) or "any value"


def _unmet(solution: Solution, check: Check) -> str:
    required, provided = amounts(check)
    figures = f" {required} required, {provided} provided." if check.required is not None else ""
    cause = "" if check.id in solution.may_depend else " This input does not change it."
    return f"{_named(check)} {_BEYOND.get(check.status, 'fails')}.{figures}{cause} {_why(check)}".strip()


def _undecided(solution: Solution, style: Style) -> Iterator[str]:
    path, count = solution.variable.path, len(solution.undecided)
    linked = [check for check in solution.undecided if check.id in solution.may_depend]
    if not count:
        return
    lead = f"{counted(count, 'requirement')} cannot be decided"
    if solution.edge or not solution.is_solved:
        yield ""
    if linked:
        yield from style.wrap(f"{lead}. {len(linked)} of them may depend on {path}, and so limit it:")
    elif solution.edge:
        yield from style.wrap(f"{lead}, whatever {path} is. `icerules check` says why.")
        return
    else:
        yield f"{lead}:"
    yield from _bullets([f"{_named(check)}. {_why(check)}" for check in linked or solution.undecided], style)


def _answer(solution: Solution) -> str:
    variable, edge, verdict = solution.variable, solution.edge, solution.verdict
    value = f"{variable.path} = {_amount(variable, edge)}" if edge else ""
    binds = f"{_named(edge.check)} binds" if edge and edge.check else ""
    if not solution.is_solved:
        rest = "the indicative figures" if verdict == "incomplete" else "the other requirements"
        partly = f"; {rest} are just met at {value}" if edge else ""
        return f"no value of {variable.path} {'passes' if verdict == 'fail' else 'is shown to pass'}{partly}"
    if edge:
        return f"{value} just {'passes' if verdict == 'pass' else 'meets what can be decided'}; {binds}"
    return f"no requirement {'' if verdict == 'pass' else 'that can be decided '}limits {variable.path}"


def _bullets(texts: list[str], style: Style) -> Iterator[str]:
    more = len(texts) - _MOST_CHECKS
    for text in texts if more < 2 else [*texts[:_MOST_CHECKS], f"and {more} more (see --json)"]:
        yield from style.wrap(text, 2, "- ")


def _why(check: Check) -> str:
    return f"Needs {listed(check.missing)}." if check.missing else check.reason or ""


def _named(check: Check) -> str:
    return f"{check.title} ({check.clause})" if check.clause else check.title


def _amount(variable: Variable, edge: Edge) -> str:
    return f"{edge.text} {variable.entry.unit}".rstrip()
