"""From a rule set's files to its compiled entries."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from icerules.errors import Problem, RuleError, quoted, suggest
from icerules.rules.borrow import borrow
from icerules.rules.cache import checksum
from icerules.rules.compiling import compile_rules
from icerules.rules.meaning import fingerprint, topic_prints
from icerules.rules.merge import Merge, with_basis
from icerules.rules.model import Entry, Rules, as_list
from icerules.rules.slips import misspelt_overrides
from icerules.rules.source import Source, read_source
from icerules.yamlfile import line_of

_OWN_KEYS = ("id", "version", "title", "source", "about", "extends")


def build(main_file: Path, load_other: Callable[[str], Rules]) -> tuple[Rules, list[Problem]]:
    """The rule set and all that is wrong with it. A fault that stops the reading is raised."""
    source = read_source(main_file)
    written, file = source.chapters[0].data, str(main_file)
    head: dict[str, Any] = {key: written[key] for key in _OWN_KEYS if key in written}
    head |= {"file": file, "folder": str(main_file.parent), "lineage": [], "summary": {}}
    head |= {"files": {path: checksum(raw) for path, raw in source.contents.items()}, "others": {}}
    head |= {"chapter_titles": {}, "slips": [], "topic_order": []}

    def other(name: str, line: int) -> Rules:
        try:
            found = load_other(name)
        except RuleError as error:
            raise RuleError(*(p if p.file else Problem(p.text, file, line) for p in error.problems)) from None
        head["others"][name] = found.head["file"]
        head["files"] |= found.head["files"]
        head["chapter_titles"] = found.head["chapter_titles"] | head["chapter_titles"]
        head["topic_order"] += [topic for topic in found.topics if topic not in head["topic_order"]]
        return found

    inherited: list[Entry] = []
    if "extends" in written:
        base = other(written["extends"], line_of(written, "extends"))
        inherited += _inheritable(base)
        head["lineage"] = [base.head["file"], *base.head["lineage"]]
        head["summary"], head["slips"] = base.head["summary"], base.head["slips"]
    for index, request in enumerate(written.get("borrows", ())):
        line = line_of(written, "borrows", index)
        lender = other(request["from"], line)
        inherited += borrow(Rules(lender.head, _inheritable(lender)), request, file, line)
    for chapter, basis in written.get("restate", {}).items():
        if chapter not in (chapters := {entry.chapter for entry in inherited}):
            text = f"no chapter {quoted(chapter)} is inherited.{suggest(chapter, chapters)}"
            source.problems.append(Problem(text, file, line_of(written, "restate", chapter)))
        inherited = [with_basis(e, basis) if e.chapter == chapter else e for e in inherited]
    head["summary"] = head["summary"] | written.get("summary", {})
    rules, problems = assemble(head, inherited, source)
    for name in (name for names in head["summary"].values() for name in as_list(names)):
        if not rules.locate(name) and name not in source.broken:
            text = f"the summary names {quoted(name)}, which is not defined.{suggest(name, rules.figures)}"
            problems.append(Problem(text, file, line_of(written, "summary") or 1))
    slips = (list(slip) for slip in dict.fromkeys(misspelt_overrides(rules)))
    rules.head["slips"] = [*head["slips"], *slips]
    return rules, problems


def assemble(head: dict[str, Any], inherited: list[Entry], source: Source) -> tuple[Rules, list[Problem]]:
    """Lay the source's chapters over inherited entries, and compile the whole."""
    merge = Merge(head["id"], [replace(entry) for entry in inherited if not entry.data.get("implied")])
    merge.lay(source.chapters)
    titles = {c.name: c.data["title"] for c in source.chapters if c.name and "title" in c.data}
    head = head | {"chapter_titles": titles | head["chapter_titles"]}
    entries = list(merge.entries.values())
    rules = Rules(head, [*entries, *_group_checks(Rules(head, entries))])
    problems = source.problems + merge.problems + compile_rules(rules, source.broken)
    if not problems:
        head |= {"fingerprint": fingerprint(rules.entries), "topic_prints": topic_prints(rules)}
    return rules, sorted(dict.fromkeys(problems), key=lambda problem: (problem.file, problem.line))


def _inheritable(rules: Rules) -> list[Entry]:
    return [replace(entry, lines={}) for entry in rules.entries if entry.section != "editions"]


def _group_checks(rules: Rules) -> Iterator[Entry]:
    """A topic must not pass merely because the ship lists no members to check."""
    for name, group in rules.groups.items():
        if "members" in group.data or group.data.get("optional"):
            continue
        checks = [e for e in rules.sections["checks"].values() if e.group == name and e.is_requirement]
        for index, (topic, first) in enumerate({e.topic: e for e in reversed(checks)}.items()):
            data = {key: first.data[key] for key in ("clause", "edition") if key in first.data} | {
                "title": f"{group.title} described",
                "topic": topic,
                "basis": "confirmed",
                "needs": f"given({name})",
                "missing": [name],
                "reason": f"Describe them, or write '{name}: none'.",
                "implied": True,
            }
            check = f"{name}_described_for_{topic}" if index else f"{name}_described"
            yield replace(first, name=check, written=check, group="", data=data, lines={})
