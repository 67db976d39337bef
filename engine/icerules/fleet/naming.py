"""Which input a column's header means: by its path, an alias or its title, or as `--map` says."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

from icerules.errors import InputError, quoted, suggest
from icerules.methods.paths import method_path, with_methods
from icerules.rules.model import Entry, Place, Rules
from icerules.ships.tables.header import fold

_NAME = ("name", "ship", "ship name", "name of ship", "vessel", "vessel name")
_WITH_UNIT = re.compile(r"(.*?)\s*\[(.*)\]")


class Naming:
    """The inputs of all the rule sets that may be used, by every way of writing them."""

    def __init__(self, rule_sets: Sequence[Rules], mapping: Mapping[str, str]) -> None:
        self.rule_sets, self.mapping = rule_sets, mapping
        self.mapped: dict[str, str | None] = {}  # None for a column that is not to be used
        self.units: dict[str, str] = {}  # by path, where the mapping states one
        for column, target in mapping.items():
            written, unit = found.groups() if (found := _WITH_UNIT.fullmatch(target)) else (target, "")
            path = self.mapped[fold(column)] = self.required(written, "--map", column) if written else None
            if path and unit:
                self.units[path] = unit

    def match(self, header: str) -> str | None:
        if fold(header) in self.mapped:
            return self.mapped[fold(header)]
        path = self.path_of(header)
        return None if path in self.mapped.values() else path

    def path_of(self, text: str) -> str | None:
        for rules in self.rule_sets:
            place = rules.locate(text)
            if place and place.entry.section == "inputs":
                return place.path
        if path := method_path(self.rule_sets, text):
            return path
        if paths := self._loosely.get(_key(text)):
            return next(iter(paths)) if len(paths) == 1 else None
        group, *rest = text.split(".")
        for at in range(1, len(rest)):
            if name := self._of_members.get((fold(group), _key(".".join(rest[at:])))):
                return name.path(".".join(rest[:at]).strip())
        return None

    def required(self, text: str, option: str, column: str = "") -> str:
        if path := self.path_of(text):
            return path
        known = [word for word, _ in self._spellings() if " " not in word]
        fix = suggest(text, known) or " `icerules new` lists the inputs."
        if column and self.path_of(column):
            fix = f" The column comes first: --map {text}={column}."
        raise InputError(f"{option}: no input is called {quoted(text)}.{fix}")

    def entries(self, path: str) -> list[Entry]:
        """The input at a path in each rule set that has it; none for the name and for a whole group."""
        places = (rules.locate(path) for rules in with_methods(self.rule_sets, path))
        return [place.entry for place in places if place and place.entry.section == "inputs"]

    @cached_property
    def _loosely(self) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for word, path in self._spellings():
            found.setdefault(_key(word), set()).add(path)
        return found

    @cached_property
    def _of_members(self) -> dict[tuple[str, str], Entry]:
        """The keys of the groups whose members each ship names for itself."""
        return {
            (fold(entry.group), _key(word)): entry
            for rules in self.rule_sets
            for entry in rules.sections["inputs"].values()
            if entry.group and "members" not in rules.groups[entry.group].data
            for word in (entry.key, *entry.data.get("aliases", ()))
        }

    def _spellings(self) -> Iterator[tuple[str, str]]:
        yield from ((word, "name") for word in _NAME)
        seen: set[tuple[str, ...]] = set()
        for rules in self.rule_sets:
            yield from ((name, name) for name, group in rules.groups.items() if "members" not in group.data)
            for entry in rules.sections["inputs"].values():
                words = (entry.key, entry.title, *entry.data.get("aliases", ()))
                if (entry.name, *words) not in seen:
                    seen.add((entry.name, *words))
                    yield from (pair for word in words for pair in _placed(rules, entry, word))


def _placed(rules: Rules, entry: Entry, word: str) -> Iterator[tuple[str, str]]:
    if not entry.group:
        yield word, entry.name
        return
    group = rules.groups[entry.group].data
    if "main" in group:
        yield word, Place(entry, group["main"]).path
    for written, member in ({m: m for m in group.get("members", ())} | group.get("aliases", {})).items():
        forms = (
            f"{entry.group}.{written}.{word}",
            f"{written} {word}",
            f"{word} {written}",
            f"{word} ({written})",
        )
        yield from ((form, Place(entry, member).path) for form in forms)


def _key(text: str) -> str:
    return fold(text).replace(".", "")
