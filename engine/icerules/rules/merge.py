"""Lays a rule set's own chapters over the entries that it inherits."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from icerules.errors import Problem, quoted, suggest
from icerules.rules.model import FIGURES, RELATIONS, SECTIONS, Entry, as_list, weakest
from icerules.rules.source import Chapter
from icerules.yamlfile import line_of

Key = tuple[str, str]

# Keys that stand for the same thing in different forms: an override in one form drops the others.
_FORMS: dict[str, list[set[str]]] = {
    "constants": [{"value"}, {"by", "values", "otherwise", "interpolate"}],
    "formulas": [{"expr"}, {"cases"}],
    "ranges": [{"of", "min", "max"}, {"holds"}],
    "checks": [{"provided", *RELATIONS}, {"declared"}, {"holds"}, {"needs", "missing"}, {"not_held"}],
}
_SUBSTANCE = {"when", "default", *(key for forms in _FORMS.values() for form in forms for key in form)}


def key_of(section: str, name: str) -> Key:
    return ("figures" if section in FIGURES else section, name)


def with_basis(entry: Entry, basis: str, *, keep_weaker: bool = False) -> Entry:
    """The entry with this basis, in each of its cases too."""

    def changed(data: dict[str, Any], always: bool) -> dict[str, Any]:
        data = dict(data)
        if always or "basis" in data:
            data["basis"] = weakest([basis, data.get("basis", "unstated")]) if keep_weaker else basis
        if "cases" in data:
            data["cases"] = [changed(case, False) for case in data["cases"]]
        if isinstance(data.get("default"), dict):
            data["default"] = changed(data["default"], False)
        return data

    return replace(entry, data=changed(entry.data, entry.section not in ("inputs", "groups")))


class Merge:
    """The entries of a rule set while its chapters are laid on."""

    def __init__(self, origin: str, inherited: Iterable[Entry]) -> None:
        self.origin = origin
        self.entries = {key_of(entry.section, entry.name): entry for entry in inherited}
        self.problems: list[Problem] = []
        self._own: set[Key] = set()

    def lay(self, chapters: list[Chapter]) -> None:
        for chapter in chapters:
            for index, name in enumerate(chapter.data.get("remove", ())):
                self._remove(name, chapter.file, line_of(chapter.data, "remove", index))
        # Groups go first, since they decide what a dotted name means.
        for sections in (SECTIONS[:1], SECTIONS[1:]):
            for chapter in chapters:
                for section in sections:
                    for written, data in (chapter.data.get(section) or {}).items():
                        for group, name in self._targets(chapter, section, written, data):
                            self._put(chapter, section, written, group, name)

    def _remove(self, written: str, file: str, line: int) -> None:
        section, _, rest = written.partition(".")
        sections, name = ((section,), rest) if section in SECTIONS and rest else (SECTIONS, written)
        found = [k for k, e in self.entries.items() if e.section in sections and name in (e.name, e.written)]
        spaces = sorted({self.entries[key].section for key in found})
        if len(spaces) == 1:
            for key in found:
                del self.entries[key]
            return
        options = " or ".join(f"{section}.{name}" for section in spaces)
        names = [entry.written for entry in self.entries.values()]
        cause = f"it is ambiguous. Write {options}." if found else f"none is inherited.{suggest(name, names)}"
        self.problems.append(Problem(f"cannot remove {quoted(written)}: {cause}", file, line))

    def _targets(self, chapter: Chapter, section: str, written: str, data: Any) -> list[tuple[str, str]]:
        """The group and full name of each entry that a written one stands for."""
        prefix = written.partition(".")[0]
        if section != "groups" and "." in written and ("groups", prefix) in self.entries:
            return [(prefix, written)]
        groups = as_list(data.get("each"))
        known = [name for space, name in self.entries if space == "groups"]
        for group in set(groups) - set(known):
            text = f"{written} is for each of {quoted(group)}, which is no group.{suggest(group, known)}"
            self.problems.append(Problem(text, chapter.file, line_of(chapter.data, section, written, "each")))
        if not groups and key_of(section, written) not in self.entries:
            # An override need not repeat `each`.
            candidates = ((group, key_of(section, f"{group}.{written}")) for group in known)
            groups = [
                group
                for group, key in candidates
                if key in self.entries and key not in self._own and self.entries[key].written == written
            ]
        return [(g, f"{g}.{written}") for g in groups if g in known] if groups else [("", written)]

    def _put(self, chapter: Chapter, section: str, written: str, group: str, name: str) -> None:
        key, raw = key_of(section, name), chapter.data[section][written]
        line = line_of(chapter.data, section, written)
        old = self.entries.get(key)
        if old and key in self._own:
            text = f"{name} is defined twice; the other is at {old.file}:{old.line}. Rename one."
            self.problems.append(Problem(text, chapter.file, line))
            return
        self._own.add(key)
        given = {k: v for k, v in raw.items() if k != "each"}
        data = _overridden(old, section, given) if old else given
        # `otherwise: null` is a cell that says that no figure is held.
        data = {k: v for k, v in data.items() if v is not None or k == "otherwise"}
        for default in ("topic", "basis"):
            if default in chapter.data and section != "groups":
                data.setdefault(default, chapter.data[default])
        entry = Entry(section, name, group, data, written, chapter.name, self.origin, chapter.file, line)
        if old:
            entry.written, entry.chapter, entry.origin = old.written, old.chapter, old.origin
        entry.lines = dict(getattr(raw, "lines", {}))
        entry.lines |= {f"cases.{i}": at for i, at in getattr(raw.get("cases"), "lines", {}).items()}
        self.entries[key] = entry


def _overridden(old: Entry, section: str, given: dict[str, Any]) -> dict[str, Any]:
    kept = dict(old.data)
    if old.section != section:
        shared = ("title", "about", "clause", "topic", "unit", "symbol", "choices", "replaceable", "output")
        return {key: kept[key] for key in shared if key in kept} | given
    stated = {key for key, value in given.items() if value is not None}
    forms = _FORMS.get(section, [])
    dropped = {key for form in forms if not form & stated for key in form}
    if not any(form & stated for form in forms):
        dropped = set()
    if section == "checks" and stated & RELATIONS.keys():
        dropped |= RELATIONS.keys()
    if "values" in stated:
        dropped.add("otherwise")
    changed = any(given[key] != kept.get(key) for key in given.keys() & _SUBSTANCE)
    if changed:
        dropped.add("basis")
    if "cases" in kept and "cases" not in given and (changed or "basis" in given):
        kept["cases"] = [{k: v for k, v in case.items() if k != "basis"} for case in kept["cases"]]
    return {key: value for key, value in kept.items() if key not in dropped} | given
