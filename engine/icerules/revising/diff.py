"""What differs in meaning between two rule sets, and which results each difference can reach."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from icerules.revising.targets import cell, cells_of
from icerules.rules.meaning import CITATION, WORDING, meaning
from icerules.rules.merge import key_of
from icerules.rules.model import FIGURES, Entry, Rules, as_list

_UNORDERED = ("aliases", "limits", "missing", "by", "held", "stands_in", "choices", "members", "spellings")


class Detail(NamedTuple):
    """One key, table cell or part of a case. None where one side does not have it."""

    key: str
    before: Any
    after: Any


@dataclass(frozen=True, eq=False)
class Change:
    """An entry as it is written, so one change may stand for the same entry in several groups."""

    before: tuple[Entry, ...]
    after: tuple[Entry, ...]
    details: tuple[Detail, ...]
    reaches: tuple[Entry, ...]
    is_citation: bool  # only its basis or clause differs, and no figure

    @property
    def entry(self) -> Entry:
        return (self.after or self.before)[0]

    @property
    def kind(self) -> str:
        return "changed" if self.before and self.after else "added" if self.after else "removed"

    @property
    def name(self) -> str:
        return self.entry.written

    @property
    def label(self) -> str:
        """Its name, and what it is where that name could mislead."""
        noun = "" if self.entry.section in FIGURES else f"{self.entry.section[:-1]} "
        return f"{noun}{self.name}{f' {self.kind}' * (self.kind != 'changed')}"

    def reached(self, section: str) -> list[str]:
        return list(dict.fromkeys(entry.written for entry in self.reaches if entry.section == section))

    def to_dict(self) -> dict[str, Any]:
        return {
            "section": self.entry.section,
            "name": self.name,
            "change": self.kind,
            "title": self.entry.data.get("title"),
            "clause": self.entry.clause or None,
            "groups": [entry.group for entry in self.after or self.before if entry.group],
            "file": self.entry.file,
            "line": self.entry.line,
            "details": [detail._asdict() for detail in self.details],
            "reaches": {"figures": self.reached("formulas"), "checks": self.reached("checks")},
        }


def differences(first: Rules, second: Rules) -> list[Change]:
    old, new = ({key_of(e.section, e.name): e for e in rules.entries} for rules in (first, second))
    alike: dict[object, list[tuple[Entry | None, Entry | None]]] = {}
    for key in new | old:
        a, b = old.get(key), new.get(key)
        # Editions are not inherited, so another rule set does not remove one by leaving it out.
        if key[0] == "editions" and not b and first.id != second.id:
            continue
        if not (a and b and (a.data == b.data or not _details(a, b))):
            written = (b or old[key]).written
            alike.setdefault((key[0], written, bool(a), bool(b), repr(_details(a, b))), []).append((a, b))
    users = _users(first), _users(second)
    changes = []
    for pairs in alike.values():
        before, after = (tuple(filter(None, side)) for side in zip(*pairs, strict=True))
        reached = {*_downstream(before, users[0]), *_downstream(after, users[1])} - {*before, *after}
        reaches = tuple(entry for entry in (*second.entries, *first.entries) if entry in reached)
        is_citation = bool(before and after) and not _details(*pairs[0], ignore=WORDING | CITATION)
        changes.append(Change(before, after, _details(*pairs[0]), reaches, is_citation))
    return changes


def _details(a: Entry | None, b: Entry | None, ignore: frozenset[str] = WORDING) -> tuple[Detail, ...]:
    old, new = (dict(_facts(entry, ignore)) if entry else {} for entry in (a, b))
    return tuple(Detail(key, old.get(key), new.get(key)) for key in new | old if old.get(key) != new.get(key))


def _facts(entry: Entry, ignore: frozenset[str]) -> Iterator[tuple[str, Any]]:
    data = meaning(entry, ignore)
    if entry.section in ("constants", "formulas", "checks") and "basis" not in ignore:
        data["basis"] = entry.basis
    if data.pop("values", None):
        for keys, value in cells_of(entry).items():
            yield (
                ", ".join(sorted(cell(entry, keys).part.split(", "))),
                "not held" if value is None else value,
            )
        data["by"] = as_list(data["by"])
    for key in data.keys() & _UNORDERED:
        if not (key == "choices" and data.get("ranked")):
            data[key] = _unordered(as_list(data[key]) if key == "limits" else data[key])
    yield from _flattened(data)


def _flattened(data: dict[str, Any], lead: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in data.items():
        if key == "cases":
            for number, case in enumerate(value, 1):
                yield from _flattened(case, f"{lead}case {number} ")
        elif isinstance(value, dict):
            yield from _flattened(value, f"{lead}{key} ")
        elif key != "implied":
            yield lead + key, value


def _unordered(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _unordered(item) for key, item in value.items()}
    return sorted(value, key=str) if isinstance(value, list) else value


def _users(rules: Rules) -> dict[Entry, list[Entry]]:
    """For each entry, those whose outcome depends on it directly."""
    users: dict[Entry, list[Entry]] = {}
    for entry in rules.entries:
        limits = rules.limits.get(entry.name, ()) if entry.section in FIGURES else ()
        exempting = rules.exempting if entry.section == "checks" else ()
        for used in (*(rules.figures[name] for name in entry.uses), *limits, *exempting):
            users.setdefault(used, []).append(entry)
    return users


def _downstream(starts: tuple[Entry, ...], users: dict[Entry, list[Entry]]) -> set[Entry]:
    found, waiting = set[Entry](), list(starts)
    while waiting:
        new = set(users.get(waiting.pop(), ())) - found
        found |= new
        waiting += new
    return found
