"""What an input can affect, on any branch of the rules."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from icerules.design.variable import Variable
from icerules.rules.model import Entry, Rules

_ACROSS_MEMBERS = ("aggregate", "any", "member")  # the steps by which one member can affect another


class Influence:
    """By name, since another edition or a method has entries of its own."""

    def __init__(self, rules: Rules, variables: Iterable[Variable]) -> None:
        self._found: set[tuple[str, str, str]] = set()  # section, name, and the member or "" for all
        for entry, member in (variable.place for variable in variables):
            # These choose the edition, or whether anything binds.
            is_basic = entry.kind == "date" or entry in rules.exempting
            own = set(rules.entries) if is_basic else _dependents(rules, {entry})
            crossing = {e for e in own if e.group != entry.group or _looks_across(e)}
            self._found |= {(e.section, e.name, member) for e in own - crossing}
            self._found |= {(e.section, e.name, "") for e in _dependents(rules, crossing)}

    def reaches(self, entry: Entry, member: str = "") -> bool:
        return any((entry.section, entry.name, whose) in self._found for whose in ("", member))


def leaves_of(entries: Iterable[Entry]) -> Iterator[Any]:
    """The steps, names and numbers in the compiled code."""
    waiting: list[Any] = [code for entry in entries for code in entry.code.values()]
    while waiting:
        if isinstance(item := waiting.pop(), list):
            waiting += item
        else:
            yield item


def _looks_across(entry: Entry) -> bool:
    return any(item in _ACROSS_MEMBERS for item in leaves_of([entry]))


def _dependents(rules: Rules, starts: set[Entry]) -> set[Entry]:
    found: set[Entry] = set()
    more = starts
    while more:
        found |= more
        names = {entry.name for entry in more if rules.figures.get(entry.name) is entry}
        limited = {
            rules.figures[name] for name, limits in rules.limits.items() if not more.isdisjoint(limits)
        }
        more = (limited | {entry for entry in rules.entries if not names.isdisjoint(entry.uses)}) - found
    return found
