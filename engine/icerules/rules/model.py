"""A rule set after reading: its entries, and how names and paths find them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from icerules.errors import Problem

FORMAT = 1
BASES = ("confirmed", "inferred", "unconfirmed", "unstated")  # surest first
FIGURES = ("inputs", "constants", "formulas")  # the sections that share one set of names
SECTIONS = ("groups", *FIGURES, "checks", "ranges", "constraints", "notes", "proofs", "editions")
RELATIONS = {"at_least": ">=", "at_most": "<=", "above": ">", "below": "<", "equals": "=="}
UNCONFIRMED = " is in no held text. Check it against the regulation."
PLACEHOLDER = r"\{([A-Za-z][\w.]*)\}"  # a figure shown in a sentence

# A compiled expression: nested lists, each headed by the name of a step in `evaluation.steps`.
Code = list[Any]


@dataclass(eq=False)
class Entry:
    """One named thing of a rule file. One written for several groups becomes one entry for each."""

    section: str
    name: str  # with its group: "frames.Z_min"
    group: str
    data: dict[str, Any]  # its keys, after every override
    written: str = ""  # its name as the file gives it
    chapter: str = ""
    origin: str = ""  # the rule set that first defined it
    file: str = ""
    line: int = 0
    # Set by compiling:
    kind: str = "number"  # or boolean, choice, date, text
    code: dict[str, Code] = field(default_factory=dict)
    uses: list[str] = field(default_factory=list)
    # Lines of single keys, for messages about the file last read. The cache does not keep them.
    lines: dict[str, int] = field(default_factory=dict)

    @property
    def key(self) -> str:
        return self.name[len(self.group) + 1 :] if self.group else self.name

    @property
    def title(self) -> str:
        return str(self.data.get("title", self.key))

    @property
    def unit(self) -> str:
        return str(self.data.get("unit", ""))

    @property
    def clause(self) -> str:
        return str(self.data.get("clause", ""))

    @property
    def topic(self) -> str:
        return str(self.data.get("topic", ""))

    @property
    def basis(self) -> str:
        return str(self.data.get("basis", "unstated"))

    @property
    def choices(self) -> list[str]:
        return [*map(str, self.data.get("choices", ())), *self.data.get("exempt", ())]

    @property
    def relation(self) -> str:
        """A check's comparison key, such as "at_least", or nothing."""
        return next((key for key in RELATIONS if key in self.data), "") if self.section == "checks" else ""

    @property
    def is_requirement(self) -> bool:
        return bool(self.data.get("level", "requirement") == "requirement")

    def path(self, member: str) -> str:
        return f"{self.group}.{member}.{self.key}" if self.group else self.name

    def problem(self, text: str, key: str = "") -> Problem:
        return Problem(text, self.file, self.lines.get(key, self.line))


class Place(NamedTuple):
    """What a name or path means: an entry and, where one is named, a member of its group."""

    entry: Entry
    member: str = ""

    @property
    def path(self) -> str:
        return self.entry.path(self.member)


@dataclass(eq=False)
class Rules:
    """A rule set with `extends` and `borrows` resolved.

    `head` has the keys of ruleset.yaml that are not sections, and `folder`, `chapter_titles`, `lineage`
    (the folders of what it extends, nearest first), `fingerprint` and `topic_prints`.
    """

    head: dict[str, Any]
    entries: list[Entry]
    # What other modules have worked out from this rule set and want to keep, by a key of their own.
    memo: dict[Any, Any] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return str(self.head["id"])

    @cached_property
    def sections(self) -> dict[str, dict[str, Entry]]:
        found: dict[str, dict[str, Entry]] = {section: {} for section in SECTIONS}
        for entry in self.entries:
            found[entry.section][entry.name] = entry
        return found

    @cached_property
    def figures(self) -> dict[str, Entry]:
        return {entry.name: entry for entry in self.entries if entry.section in FIGURES}

    @cached_property
    def groups(self) -> dict[str, Entry]:
        return self.sections["groups"]

    @cached_property
    def front(self) -> Rules:
        """Only the editions, and the figures that tell them apart."""
        return Rules(self.head, self.reach(self.sections["editions"].values()))

    @cached_property
    def dates(self) -> list[str]:
        return [name for name, entry in self.figures.items() if entry.kind == "date"]

    @cached_property
    def exempting(self) -> list[Entry]:
        """The inputs with choices for which there is nothing to meet."""
        return [entry for entry in self.sections["inputs"].values() if "exempt" in entry.data]

    @cached_property
    def replaceable(self) -> dict[str, Entry]:
        """The figures that a method may replace, by the name under which a ship asks for one."""
        return {e.key: e for e in self.figures.values() if "replaceable" in e.data and e.kind == "number"}

    @property
    def base(self) -> Rules:
        """The rule set without any method laid on it."""
        return self.memo.get("base", self)  # type: ignore[no-any-return]

    @cached_property
    def topics(self) -> list[str]:
        """Those with checks first; in the order of the rule sets built on, and then of the chapters."""
        found: list[str] = []
        for section in ("checks", "formulas"):
            own = [entry.topic for entry in self.sections[section].values() if entry.topic]
            found += [topic for topic in self.head.get("topic_order", ()) if topic in own] + own
        return list(dict.fromkeys(found))

    @cached_property
    def limits(self) -> dict[str, list[Entry]]:
        """The ranges that limit each figure."""
        found: dict[str, list[Entry]] = {}
        for entry in self.sections["ranges"].values():
            for name in entry.code.get("limits", ()):
                found.setdefault(name, []).append(entry)
        return found

    @cached_property
    def _spellings(self) -> dict[str, Entry]:
        aliases = {
            f"{entry.group}.{alias}" if entry.group else alias: entry
            for entry in self.sections["inputs"].values()
            for alias in entry.data.get("aliases", ())
        }
        return aliases | self.figures

    def refer(self, name: str, scope: str = "") -> Place | None:
        """What a name means in an expression of the group `scope`."""
        if name.startswith("ship."):
            name, scope = name.removeprefix("ship."), ""
        entry = self.figures.get(f"{scope}.{name}") or self.figures.get(name)
        if entry:
            return Place(entry)
        place = self._locate(name, self.figures)
        return place if place and "members" in self.groups[place.entry.group].data else None

    def locate(self, path: str) -> Place | None:
        """What a path in a ship file, a column header or a request means. Aliases count."""
        if "short_paths" in self.head:
            path = self.head["short_paths"].get(path, path)
        entry = self._spellings.get(path)
        return Place(entry) if entry and not entry.group else self._locate(path, self._spellings)

    def locate_check(self, path: str) -> Place | None:
        checks = self.sections["checks"]
        return (
            Place(checks[path]) if path in checks and not checks[path].group else self._locate(path, checks)
        )

    def member(self, group: str, written: str) -> str | None:
        """The member that a name means, or None if the group's members are fixed and it is none of them."""
        data = self.groups[group].data
        if "members" not in data:
            return written
        names = {name: name for name in data["members"]} | data.get("aliases", {})
        return next((str(m) for name, m in names.items() if name.casefold() == written.casefold()), None)

    def _locate(self, path: str, entries: dict[str, Entry]) -> Place | None:
        group, _, rest = path.partition(".")
        if group in self.groups:
            # A member's name may hold points too, so each point is tried as the start of the key.
            for at in (i for i, letter in enumerate(rest) if letter == "."):
                entry, member = entries.get(group + rest[at:]), self.member(group, rest[:at])
                if entry and member:
                    return Place(entry, member)
            return None
        for name, definition in self.groups.items():
            if "main" in definition.data and (entry := entries.get(f"{name}.{path}")):
                return Place(entry, definition.data["main"])
        return None

    def reach(self, starts: Iterable[Entry]) -> list[Entry]:
        """The entries and all that they can depend on, on any branch, with the ranges that limit them."""
        found: dict[Entry, None] = {}
        waiting = list(starts)
        while waiting:
            entry = waiting.pop()
            if entry not in found:
                found[entry] = None
                waiting.extend(self._next_to(entry))
        return [entry for entry in self.entries if entry in found]

    def _next_to(self, entry: Entry) -> Iterator[Entry]:
        yield from (self.figures[name] for name in entry.uses)
        if entry.section in FIGURES:
            yield from self.limits.get(entry.name, ())
        if entry.kind == "date":  # one date narrows down the others
            yield from (self.figures[name] for name in self.dates)

    def checks(self, topic: str) -> list[Entry]:
        return self._checks.get(topic, [])

    @cached_property
    def _checks(self) -> dict[str, list[Entry]]:
        return {t: [e for e in self.sections["checks"].values() if e.topic == t] for t in self.topics}

    def outputs(self, topic: str) -> list[Entry]:
        """The figures of a topic that are worked out even though no check asks for them."""
        return self._outputs.get(topic, [])

    @cached_property
    def _outputs(self) -> dict[str, list[Entry]]:
        used = {name for entry in self.entries for name in entry.uses}
        found: dict[str, list[Entry]] = {}
        for entry in self.figures.values():
            unused = entry.name not in used and (entry.section == "formulas" or "by" in entry.data)
            if entry.data.get("output", unused):
                found.setdefault(entry.topic, []).append(entry)
        return found


def weakest(bases: Iterable[str]) -> str:
    return max(bases, key=BASES.index, default=BASES[0])


def as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [] if value is None else [value]
