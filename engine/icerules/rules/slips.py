"""Finds misspelt overrides. They load without an error, and leave the old value in force."""

from __future__ import annotations

import re
from collections.abc import Iterator
from difflib import SequenceMatcher

from icerules.errors import Problem, quoted
from icerules.rules.model import FIGURES, PLACEHOLDER, Entry, Rules, as_list

_ALIKE = 0.75  # a name of two letters with one doubled is 0.8 alike


def unused(rules: Rules) -> list[Entry]:
    """The figures that no expression, sentence or summary names, in any group, and with no `output` key."""
    used = {name for entry in rules.entries for name in entry.uses}
    shown = [(name, "") for names in rules.head["summary"].values() for name in as_list(names)]
    shown += [(name, e.group) for e in rules.entries for name in re.findall(PLACEHOLDER, str(e.data))]
    used |= {place.entry.name for name, group in shown if (place := rules.refer(name, group))}
    written = {(e.file, e.line, e.written) for name, e in rules.figures.items() if name in used}
    figures = rules.figures.values()
    return [e for e in figures if (e.file, e.line, e.written) not in written and "output" not in e.data]


def misspelt_overrides(rules: Rules) -> Iterator[Problem]:
    inherited = [entry for entry in rules.entries if entry.origin != rules.id]
    idle = set(unused(rules)) if inherited else set()
    for entry in rules.entries:
        if entry.origin != rules.id or (entry.section in FIGURES and entry not in idle):
            continue
        # A new check, input or result that is complete and has a title is taken at its word.
        is_whole = entry.section in ("groups", "inputs") or bool(entry.code)
        is_deliberate = entry.section != "constants" and is_whole and "title" in entry.data
        is_deliberate |= entry.section not in FIGURES and is_whole
        if meant := _nearest(entry, inherited, 1 if is_deliberate else _ALIKE):
            yield entry.problem(
                f"{quoted(entry.written)} overrides nothing, so the inherited {meant.written} stays as it "
                f"was. Did you mean '{meant.written}'?"
            )


def _nearest(entry: Entry, inherited: list[Entry], least: float) -> Entry | None:
    def plain(name: str) -> str:
        return name.casefold().replace("_", "")

    def likeness(other: Entry) -> tuple[float, bool, bool]:
        # Members of different groups may well share a key.
        names = (other.name, other.written) if entry.group or least == 1 else (other.written, other.key)
        own = plain(entry.name)
        ratio = max(SequenceMatcher(None, own, plain(name)).ratio() for name in names)
        return ratio, other.section == entry.section, other.group == entry.group

    sections = FIGURES if entry.section in FIGURES else (entry.section,)
    best = max((other for other in inherited if other.section in sections), key=likeness, default=None)
    return best if best and likeness(best)[0] >= least else None
