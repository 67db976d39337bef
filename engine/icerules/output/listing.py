"""What `icerules rules list` and `rules show` print."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from typing import Any

from icerules.errors import InputError, RuleError, quoted, suggest
from icerules.evaluation.outcome import topics_of
from icerules.output.template import describe
from icerules.output.terminal import Style, inert
from icerules.rounding import show_value
from icerules.rules import catalog
from icerules.rules.model import RELATIONS, SECTIONS, Entry, Rules, as_list

_OTHER_KEYS = ("members", "declared", "holds", "needs", "not_held", "limits", "level", "text", "governs")
_OUTCOMES = ("not_held", "out_of_range", "fail")


def about(rules: Rules) -> dict[str, Any]:
    keys = ("id", "version", "title", "source", "extends", "fingerprint")
    return {key: rules.head.get(key) for key in keys} | {"topics": rules.topics}


def catalogue() -> list[dict[str, Any]]:
    found = []
    for name, listing in catalog.installed().items():
        try:
            found.append(about(catalog.load_file(listing.main_file)) | {"id": name, "from": listing.source})
        except RuleError as error:
            warnings.warn(f"{name} does not load: {error.problems[0]}", stacklevel=1)
    return found


def selected(rules: Rules, names: tuple[str, ...], only: tuple[str, ...]) -> list[Entry]:
    entries = rules.entries
    if only:
        topics = topics_of(rules, only)
        entries = rules.reach(entry for entry in entries if entry.topic in topics)
    for name in names:
        if not any(name in (entry.name, entry.key) for entry in entries):
            raise InputError(
                f"{rules.id} has no entry {quoted(name)}.{suggest(name, (e.key for e in entries))}"
            )
    return [entry for entry in entries if not names or entry.name in names or entry.key in names]


def entries_json(rules: Rules, entries: list[Entry]) -> dict[str, Any]:
    sections = {section: {e.name: e.data for e in entries if e.section == section} for section in SECTIONS}
    return {"format": 1} | about(rules) | sections


def entry_lines(rules: Rules, entries: list[Entry], style: Style, *, with_places: bool) -> Iterator[str]:
    head = rules.head
    yield style.paint(inert(f"{head['title']} ({rules.id}, version {head['version']})"), bold=True)
    for key in ("source", "about", "extends", "fingerprint") if not with_places else ():
        if key in head:
            yield from style.wrap(head[key], 0, f"{key.capitalize()}: ")
    for section in SECTIONS:
        own = [entry for entry in entries if entry.section == section]
        if own:
            yield from ("", style.paint(section.capitalize(), bold=True))
        for entry in own:
            basis = entry.basis if section in ("constants", "formulas", "checks") else ""
            tags = ", ".join(filter(None, [entry.unit * (section != "inputs"), entry.clause, basis]))
            title = entry.data.get("title", "")
            yield f"  {inert(entry.name)}" + style.paint(
                inert(f"   {title}{f'  [{tags}]' * bool(tags)}".rstrip()), dim=True
            )
            for text in (*_body(entry), *[f"{entry.file}:{entry.line}"] * with_places):
                yield from style.wrap(" ".join(text.split()), 6) if text else ()


def _body(entry: Entry) -> Iterator[str]:
    data = entry.data
    if "when" in data:
        yield f"when {data['when']}"
    if entry.section == "inputs":
        yield describe(entry)
    if "value" in data:
        yield f"= {show_value(data['value'], digits=12)}"
    if "values" in data:
        yield f"by {', '.join(as_list(data['by']))}: {_cells(data['values'])}"
    for case in data.get("cases", [{"expr": data["expr"]}] if "expr" in data else []):
        outcome = next((f"{key}: {case[key]}" for key in _OUTCOMES if key in case), f"= {case.get('expr')}")
        yield (
            f"if {case['when']}: {outcome}"
            if "when" in case
            else f"{'otherwise ' * ('cases' in data)}{outcome}"
        )
    if entry.relation:
        yield f"{data['provided']} {RELATIONS[entry.relation]} {data[entry.relation]}"
    if "of" in data:
        yield " <= ".join(str(data[key]) for key in ("min", "of", "max") if key in data)
    for key in (*_OTHER_KEYS, "replaces", "figures", "approval"):
        if key in data:
            yield f"{key}: {_cells(data[key])}"


def _cells(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(
            f"{k}: ({_cells(v)})" if isinstance(v, dict | list) else f"{k}: {_cells(v)}"
            for k, v in value.items()
        )
    return ", ".join(map(_cells, value)) if isinstance(value, list) else show_value(value, digits=12)
