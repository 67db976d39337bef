"""For each failed check, the `solve` command that says what would mend it."""

from __future__ import annotations

import re
import shlex
import sys
from collections.abc import Sequence

from icerules.evaluation.result import Result
from icerules.rules.model import Entry, Place, Rules


def solve_commands(result: Result, rules: Rules, ship: str, options: Sequence[str]) -> dict[str, str]:
    """By the id of the check. `options` are those that `check` was given."""
    found = {}
    for check in result.checks:
        if check.status == "fail" and check.level == "requirement":
            place = rules.locate_check(check.id)
            if place and (path := _lever(result, rules, place)):
                file = f"./{ship}" if ship.startswith("-") else ship
                found[check.id] = _joined(["icerules", "solve", file, "--for", path, *options])
    return found


def _lever(result: Result, rules: Rules, check: Place) -> str | None:
    """The number that the ship gives which is nearest to what the check compares."""
    entry = check.entry
    written = str(entry.data.get("provided", ""))
    waiting = [p for name in re.findall(r"[A-Za-z_][\w.]*", written) if (p := rules.refer(name, entry.group))]
    waiting = waiting or [Place(rules.figures[name]) for name in entry.uses]
    seen: set[Entry] = set()
    for figure, member in waiting:
        if figure in seen or figure.kind != "number":
            continue
        seen.add(figure)
        own = member or (check.member if figure.group == entry.group else "")
        if figure.section == "inputs" and (path := figure.path(own)) in result.inputs:
            return path
        waiting += [Place(rules.figures[name]) for name in figure.uses]
    return None


def _joined(words: list[str]) -> str:
    if sys.platform == "win32":
        from subprocess import list2cmdline

        return list2cmdline(words)
    return shlex.join(words)
