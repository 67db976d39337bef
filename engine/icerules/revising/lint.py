"""All that is wrong or doubtful in a rule set, at once."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from icerules.errors import Problem, RuleError, quoted, suggest
from icerules.output.terminal import Style, inert
from icerules.revising.dimensions import clashing_units, missing_unit, same_unit
from icerules.revising.gaps import edition_faults, uncovered_case
from icerules.revising.wording import is_within, shown_path
from icerules.rounding import counted
from icerules.rules import catalog
from icerules.rules.examples import read_examples
from icerules.rules.model import Entry, Rules
from icerules.rules.slips import unused

_CITED = ("constants", "formulas", "checks", "ranges")


class Finding(NamedTuple):
    file: str
    line: int
    level: str  # error or warning
    code: str
    text: str


def lint(name: str) -> list[Finding]:
    main_file = catalog.find(name)
    try:
        rules, problems = catalog.inspect(main_file)
    except RuleError as error:
        found = [("error", "invalid", problem) for problem in error.problems]
    else:
        found = [*(("error", "invalid", problem) for problem in problems), *_findings(rules, problems)]
    findings = (Finding(p.file or str(main_file), p.line, level, code, p.text) for level, code, p in found)
    return sorted(dict.fromkeys(findings), key=lambda finding: finding[:3])


def finding_lines(name: str, findings: list[Finding], style: Style) -> Iterator[str]:
    for file, line, level, _, text in findings:
        label = style.paint(level, "fail" if level == "error" else "warning", bold=True)
        yield f"{inert(shown_path(file))}:{line or 1}: {label}: {inert(text)}"
    errors = sum(finding.level == "error" for finding in findings)
    tally = f"{counted(errors, 'error')}, {counted(len(findings) - errors, 'warning')}"
    yield f"{inert(name)}: {tally if findings else 'no problems'}"


def _findings(rules: Rules, problems: list[Problem]) -> Iterator[tuple[str, str, Problem]]:
    slips = [Problem(*slip) for slip in rules.head["slips"]]
    yield from (("error", "overrides_nothing", slip) for slip in slips)
    own = [e for e in rules.entries if is_within(e.file, rules.head["folder"]) and not e.data.get("implied")]
    reported = {(slip.file, slip.line) for slip in slips}
    named = " ".join(problem.text for problem in problems)
    idle = {e for e in unused(rules) if e.section == "constants" and (e.file, e.line) not in reported}
    for entry in own:
        if entry in idle and not (problems and _is_mentioned(rules, entry, named)):
            yield "warning", "unused_constant", entry.problem(_unused(rules, entry))
        if (entry.file, entry.line) not in reported:
            yield from _of_entry(rules, entry)
    # A change of unit here can upset a check that is inherited.
    for entry in rules.sections["checks"].values():
        if problem := clashing_units(rules, entry):
            yield "error", "units_differ", problem
    yield from _changed_units(rules, own)
    yield from edition_faults(rules, problems)
    try:
        read_examples(rules)
    except RuleError as error:
        yield from (("error", "invalid", problem) for problem in error.problems)


def _of_entry(rules: Rules, entry: Entry) -> Iterator[tuple[str, str, Problem]]:
    cases = entry.data.get("cases", [{}])
    has_clause = entry.clause or all("clause" in case for case in cases)
    # The table that maps a borrower's choices is the engine's own, and has no lines.
    if entry.section in _CITED and entry.lines and not has_clause:
        text = f"{entry.written} has no clause. Add `clause:` with the place that it comes from."
        yield "warning", "missing_clause", entry.problem(text)
    if problem := missing_unit(rules, entry):
        yield "warning", "missing_unit", problem
    if ship := uncovered_case(rules, entry):
        text = (
            f"the cases of {entry.written} leave a ship with no value where {ship}. "
            "End them with a case that has no `when`, or give the formula a `when`."
        )
        yield "warning", "uncovered_case", entry.problem(text, "cases")


def _is_mentioned(rules: Rules, entry: Entry, messages: str) -> bool:
    """A faulty expression may be the very one that uses a constant."""
    others = " ".join(str(other.data) for other in rules.entries if other.section != "constants")
    return f"'{entry.key}'" in messages or entry.key in re.findall(r"\w+", others)


def _unused(rules: Rules, entry: Entry) -> str:
    inherited = [other.written for other in rules.figures.values() if other.origin != rules.id]
    is_new = bool(inherited) and entry.origin == rules.id
    fix = suggest(entry.written, inherited) if is_new else ""
    return (
        f"the constant {quoted(entry.written)} is unused{' and overrides nothing' * is_new}."
        f"{fix or ' Use it or take it out; if it is a result, add `output: true`.'}"
    )


def _changed_units(rules: Rules, own: list[Entry]) -> Iterator[tuple[str, str, Problem]]:
    if not rules.head["lineage"]:
        return
    base = catalog.load_file(Path(rules.head["lineage"][0]))
    for entry in own:
        old = base.figures.get(entry.name) if entry is rules.figures.get(entry.name) else None
        users = [e.written for e in rules.entries if entry.name in e.uses and e not in own]
        if old and old.unit and entry.unit and users and not same_unit(old.unit, entry.unit):
            text = (
                f"{entry.written} changes its unit from {old.unit} to {entry.unit}, but formulas "
                f"do not convert and {users[0]} still takes it in {old.unit}. Give it in {old.unit}."
            )
            yield "error", "units_differ", entry.problem(text, "unit")
