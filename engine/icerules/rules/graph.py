"""Finds cycles, and chains too long to evaluate, among the figures of a rule set."""

from __future__ import annotations

from graphlib import CycleError, TopologicalSorter

from icerules.errors import Problem
from icerules.rules.model import Entry, Rules

MAX_LINKS = 60
_MAX_NESTING = 300  # of all the code along a chain: evaluation recurses once or twice for each level


def check_graph(rules: Rules) -> list[Problem]:
    graph = {name: _needs(rules, entry) for name, entry in rules.figures.items()}
    problems = []
    while True:
        try:
            order = list(TopologicalSorter(graph).static_order())
            break
        except CycleError as error:
            cycle = [rules.figures[name] for name in reversed(error.args[1])]
            # The entry that was written last is the likeliest to be at fault.
            blamed = max(cycle, key=lambda entry: entry.file.startswith(rules.head["folder"]))
            names = " -> ".join(entry.key for entry in cycle)
            problems.append(blamed.problem(f"a cycle: {names}. A figure cannot depend on itself.", "expr"))
            graph[cycle[0].name].discard(cycle[1].name)
    links: dict[str, int] = {}
    nesting: dict[str, int] = {}
    for name in order:
        entry = rules.figures[name]
        links[name] = 1 + max((links[other] for other in graph[name]), default=0)
        nesting[name] = _depth(list(entry.code.values())) + max((nesting[o] for o in graph[name]), default=0)
        if links[name] > MAX_LINKS or nesting[name] > _MAX_NESTING:
            text = (
                f"{entry.key} ends a chain of formulas that is too deep: at most {MAX_LINKS} may follow on."
            )
            return [*problems, entry.problem(f"{text} Shorten it.")]
    return problems


def _needs(rules: Rules, entry: Entry) -> set[str]:
    # A range may test the very figure that it limits.
    limiting = {name for limit in rules.limits.get(entry.name, ()) for name in limit.uses}
    needs = set(entry.uses) | (limiting - {entry.name})
    # Reading one date reads them all, since each narrows down the others.
    is_dated = not needs.isdisjoint(rules.dates) and _reads_date(list(entry.code.values()))
    return needs | set(rules.dates) if is_dated else needs


def _reads_date(code: object) -> bool:
    return isinstance(code, list) and (code[:1] == ["date"] or any(map(_reads_date, code)))


def _depth(code: object) -> int:
    return 1 + max(map(_depth, code), default=0) if isinstance(code, list) else -1
