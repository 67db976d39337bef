"""Reads the definition of a method or evaluator, and gives its entries their names within a rule set."""

from __future__ import annotations

import copy
import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from icerules import yamlfile
from icerules.errors import IceRulesError, Problem
from icerules.methods.offers import Offer, selectors
from icerules.rules import schema
from icerules.rules.expressions import EXPRESSION_KEYS
from icerules.rules.merge import Merge
from icerules.rules.model import FIGURES, PLACEHOLDER, Entry, Rules, as_list
from icerules.rules.source import MAX_FILE_SIZE, Chapter, Source, parse_rules

_RESERVED = ("rule", "use", "method", "proved")
_KEYS = ("title", "basis", *FIGURES, "checks", "ranges", "constraints", "notes")
_OWN_KEYS = {
    "fallbacks": {"type": "object", "additionalProperties": {"type": "number"}},
    "holds_for_higher_ranks": {"type": "boolean"},
}
_SCHEMA = schema.CHAPTER | {
    "properties": {key: schema.CHAPTER["properties"][key] for key in _KEYS} | _OWN_KEYS
}
_NAMING = (*EXPRESSION_KEYS, "by", "at", "limits", "missing")
_SENTENCES = ("reason", "text", "not_held", "out_of_range", "fail")
_WORD = re.compile(r"'[^']*'|\"[^\"]*\"|(?<![\w.])([A-Za-z][\w.]*+)(?!\s*\()")


@lru_cache(maxsize=256)
def chapters_of(offer: Offer) -> list[Chapter]:
    """The parts of a definition, checked against the schema."""
    item, source = offer.item, Source()
    parts: Any = item.definition if isinstance(item.definition, list | tuple) else [item.definition]
    try:
        for part in parts:
            if isinstance(part, Mapping):
                source.add("", "", copy.deepcopy(dict(part)), _SCHEMA)
                continue
            data, problems = parse_rules(yamlfile.read_bytes(Path(part), MAX_FILE_SIZE), str(part))
            source.problems += problems
            source.add("", str(part), data, _SCHEMA)
    except IceRulesError as error:
        source.problems += error.problems
    except TypeError:
        source.problems.append(Problem("it must be a path or a mapping, or a list of them."))
    if source.problems:
        raise faulty(offer, source.problems)
    declared = {name for chapter in source.chapters for name in chapter.data.get("formulas") or ()}
    bare: dict[str, Any] = {name: {} for name in item.functions if name not in declared}
    return [*source.chapters, Chapter("", "", {"formulas": bare})]


def faulty(offer: Offer, problems: list[Problem]) -> IceRulesError:
    return offer.fault(f"has a faulty definition: {' '.join(map(str, dict.fromkeys(problems)))}")


@dataclass(frozen=True)
class Fragment:
    """A definition as it meets one rule set. Its `entries` still have their own, short names."""

    offer: Offer
    rules: Rules
    entries: list[Entry]
    fallbacks: dict[str, float]
    slots: Collection[str]  # of all the methods and proofs that the ship uses

    def named(self, name: str) -> str:
        """What a name in the definition is called in the rule set."""
        head, rest = self._split(name)
        if rest in ("use", "method"):
            return self.offer.selector
        if rest == "rule" or any(e.key == rest and e.section in FIGURES for e in self.entries):
            return f"{head}{self.offer.slot}.{rest}"
        if rest.startswith("rule."):
            figure = rest.removeprefix("rule.")
            return head + next((f"{s}.rule" for s in self.slots if s.endswith(f".{figure}")), figure)
        if rest in self.fallbacks and not self.rules.locate(rest):
            return f"({self.fallbacks[rest]})"
        return name

    def placed(self, topic: str) -> Iterator[Entry]:
        """The entries under their full names."""
        slot = self.offer.slot
        for entry in self.entries:
            data = self._renamed(self._with_known_rows(entry.data)) | {"topic": topic}
            if entry.section in FIGURES:
                data = {"title": entry.key, "symbol": entry.key.rpartition(".")[2]} | data
            if "aliases" in data:
                data["aliases"] = [f"{slot}.{alias}" for alias in data["aliases"]]
            own = f"{slot}.{entry.key}"
            name = f"{entry.group}.{own}" if entry.group else own
            placed = replace(entry, name=name, data=data, chapter=slot)
            if entry.section == "inputs" and entry.group:
                # One value may stand for all members, and a member may have its own.
                yield replace(placed, name=own, group="")
                placed.data = data | {"default": {"expr": f"ship.{own}"}}
            yield placed

    def short_paths(self) -> Iterator[tuple[str, str]]:
        """Paths that let a ship give a member's input beside the others, each with the full path."""
        slot = self.offer.slot
        for entry in self.entries:
            if entry.section == "inputs" and entry.group:
                group = self.rules.groups[entry.group].data
                for member in [*group.get("members", ()), *group.get("aliases", ())]:
                    for key in (entry.key, *entry.data.get("aliases", ())):
                        for short in (f"{slot}.{member}.{key}", f"{slot}.{key}.{member}"):
                            yield short, f"{entry.group}.{member}.{slot}.{entry.key}"

    def _split(self, name: str) -> tuple[str, str]:
        """The group and member that a name starts with, if any, and the rest of it."""
        parts = name.split(".")
        group = self.rules.groups.get(parts[0])
        count = 0 if not group else 1 + (len(parts) > 2 and parts[1] in group.data.get("members", ()))
        return "".join(f"{part}." for part in parts[:count]), ".".join(parts[count:])

    def _renamed(self, data: dict[str, Any]) -> dict[str, Any]:
        def renamed(key: str, value: Any) -> Any:
            if isinstance(value, list):
                return [renamed(key, item) for item in value]
            if isinstance(value, dict) and key in ("cases", "default", "condition"):
                return self._renamed(value)
            if isinstance(value, str) and key in _NAMING:
                return _WORD.sub(lambda found: self.named(found[1]) if found[1] else found[0], value)
            if isinstance(value, str) and key in _SENTENCES:
                return re.sub(PLACEHOLDER, lambda found: f"{{{self.named(found[1])}}}", value)
            return value

        return {key: renamed(key, value) for key, value in data.items()}

    def _with_known_rows(self, data: dict[str, Any]) -> dict[str, Any]:
        """A table with `otherwise` serves any rule set: rows for choices that this one lacks are left out."""

        def kept(level: Any, names: list[str]) -> Any:
            if not names or not isinstance(level, dict):
                return level
            key = self.rules.figures.get(self.named(names[0]))
            known = key.choices if key and key.choices else level
            return {word: kept(below, names[1:]) for word, below in level.items() if word in known}

        if not {"otherwise", "values"} <= data.keys():
            return data
        return data | {"values": kept(data["values"], as_list(data.get("by")))}


def fragment_of(
    offer: Offer, rules: Rules, group: str, slots: Collection[str]
) -> tuple[Fragment, list[Problem]]:
    """`group` is that of the figure which a method replaces, and so of its `result`."""
    chapters, merge = chapters_of(offer), Merge(offer.plugin.name, rules.groups.values())
    merge.lay(chapters)
    entries = [entry for entry in merge.entries.values() if entry.section != "groups"]
    faults = [e.problem(f"the name {e.key} is reserved.") for e in entries if e.key in _RESERVED]
    result = next((e for e in entries if e.key == "result" and e.section in FIGURES), None)
    if offer.is_proof and not any(e.section == "checks" and e.is_requirement for e in entries):
        faults.append(Problem("an evaluator needs a check that is a requirement."))
    if not offer.is_proof and not result:
        faults.append(Problem("a method needs a formula or a function named result."))
    if faults:
        raise faulty(offer, faults)
    if result and group and not offer.is_proof:
        result.group, result.name = group, f"{group}.result"
    fallbacks = {name: n for chapter in chapters for name, n in chapter.data.get("fallbacks", {}).items()}
    return Fragment(offer, rules, entries, fallbacks, slots), merge.problems


def selector_of(offer: Offer, topic: str) -> Entry:
    """The input that names the method, so that a result's inputs name it too."""
    name, *aliases = selectors(offer.slot)
    title = "Evaluator" if offer.is_proof else f"Method for {offer.target}"
    data = {"title": title, "choices": [offer.item.name], "aliases": aliases, "topic": topic}
    return Entry("inputs", name, "", data, name, offer.slot, offer.plugin.name)
