"""Everything in a rule set that an example could put to the test."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from icerules.revising.possible import witness
from icerules.rounding import show_value
from icerules.rules.expressions import EXPRESSION_KEYS, function_of, is_aggregate, parse
from icerules.rules.model import RELATIONS, Entry, Rules, as_list

KINDS = ("formulas", "cases", "branches", "floors and caps", "table cells", "ranges", "checks")
OTHER_KEYS = "`otherwise`"


class Target(NamedTuple):
    """An entry that is written once for several groups is one target, whichever group reaches it."""

    file: str
    line: int
    name: str
    kind: str
    part: str


def target(entry: Entry, kind: str, part: str = "") -> Target:
    return Target(entry.file, entry.line, entry.written, kind, part)


def targets(rules: Rules) -> list[Target]:
    """Borrowed entries are left to the examples of the rule set that they come from."""
    folders = {Path(file).parent for file in (rules.head["file"], *rules.head["lineage"])}
    entries = (e for e in rules.entries if Path(e.file).parent in folders and not e.data.get("implied"))
    return list(dict.fromkeys(found for entry in entries for found in _of_entry(rules, entry)))


def formula_of(entry: Entry) -> dict[str, Any]:
    """The keys of a formula, or of an input's default where that is one."""
    data = entry.data if entry.section == "formulas" else entry.data.get("default")
    return data if isinstance(data, dict) else {}


def cases_of(entry: Entry) -> Iterator[tuple[dict[str, Any], Target]]:
    """Each case with its target. A plain formula is its own one case."""
    data, lead = formula_of(entry), "default " * (entry.section == "inputs")
    if "expr" in data:
        yield {"expr": data["expr"]}, target(entry, "formulas", lead.strip())
    for number, case in enumerate(data.get("cases", ()), 1):
        test = f"when {ast.unparse(parse(case['when']))}" if "when" in case else "all others"
        yield case, target(entry, "cases", f"{lead}case {number}, {test}")


def branch(entry: Entry, within: str, node: ast.IfExp, taken: bool) -> Target:
    return target(entry, "branches", f"{within}{ast.unparse(node.test)} being {show_value(taken)}")


def bound(entry: Entry, within: str, node: ast.Call, index: int) -> Target:
    return target(
        entry, "floors and caps", f"{within}{ast.unparse(node)} giving {ast.unparse(node.args[index])}"
    )


def cell(entry: Entry, keys: tuple[Any, ...]) -> Target:
    pairs = zip(as_list(entry.data["by"]), keys, strict=True)
    return target(entry, "table cells", ", ".join(f"{by} = {show_value(k, digits=12)}" for by, k in pairs))


def cells_of(entry: Entry) -> dict[tuple[Any, ...], Any]:
    """A table's cells by their keys, as they were compiled."""
    if entry.data.get("interpolate"):
        return dict(sorted(((float(x),), y) for x, y in entry.data["values"].items()))
    code = entry.code["value"]
    return {tuple(row[:-1]): row[-1] for row in (code[2] if code[0] == "marked" else code)[2]}


def case_prefix(case: Target) -> str:
    """What tells the parts of one case from the same parts of another."""
    return f"{case.part.partition(',')[0]}, " if case.part else ""


def is_bound(rules: Rules, node: ast.AST) -> bool:
    """Whether it picks one of several numbers. The later of two days is no floor."""
    if not isinstance(node, ast.Call) or function_of(node) not in ("max", "min", "clip"):
        return False
    is_dated = any(isinstance(part, ast.Name) and part.id in ("today", *rules.dates) for part in node.args)
    return not is_aggregate(node) and not is_dated


def _of_entry(rules: Rules, entry: Entry) -> Iterator[Target]:
    data = entry.data
    if entry.section == "constants" and "by" in data:
        yield from (cell(entry, keys) for keys, value in cells_of(entry).items() if value is not None)
        if data.get("otherwise") is not None:
            yield target(entry, "table cells", OTHER_KEYS)
    for case, own in cases_of(entry):
        yield own
        yield from _of_expressions(rules, entry, case_prefix(own), case)
    if entry.section == "ranges":
        yield from (target(entry, "ranges", side) for side in ("inside", "outside"))
    if entry.section == "checks":
        yield from (target(entry, "checks", status) for status in _statuses(rules, entry))
        yield from _of_expressions(rules, entry, "", data)


def _statuses(rules: Rules, check: Entry) -> list[str]:
    """A check that binds only the ships that meet it cannot fail."""
    data = check.data
    if "not_held" in data:
        return ["incomplete"]
    test = data.get("holds", data.get("needs", data.get("declared")))
    if check.relation:
        test = f"({data['provided']}) {RELATIONS[check.relation]} ({data[check.relation]})"
    return [
        status
        for status, met in (("pass", True), ("incomplete" if "needs" in data else "fail", False))
        if witness(rules, check.group, [(data.get("when", True), True), (test, met)]) is not None
    ]


def _of_expressions(rules: Rules, entry: Entry, within: str, data: dict[str, Any]) -> Iterator[Target]:
    for node in (node for key in EXPRESSION_KEYS if key in data for node in ast.walk(parse(data[key]))):
        if isinstance(node, ast.IfExp):
            yield from (branch(entry, within, node, taken) for taken in (True, False))
        elif isinstance(node, ast.Call) and is_bound(rules, node):
            yield from (bound(entry, within, node, index) for index in range(len(node.args)))
