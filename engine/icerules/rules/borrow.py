"""Chapters taken from another rule set, with an input's choices mapped to theirs."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

from icerules.errors import Problem, RuleError, quoted, suggest
from icerules.rules.expressions import EXPRESSION_KEYS
from icerules.rules.merge import with_basis
from icerules.rules.model import Entry, Rules


def borrow(lender: Rules, request: dict[str, Any], file: str, line: int) -> list[Entry]:
    held = {entry.chapter for entry in lender.entries}
    for chapter in set(request["chapters"]) - held:
        text = f"{lender.id} has no chapter {quoted(chapter)}.{suggest(chapter, held)}"
        raise RuleError(Problem(text, file, line))
    entries = [entry for entry in lender.entries if entry.chapter in request["chapters"]]
    if "basis" in request:
        entries = [with_basis(entry, request["basis"], keep_weaker=True) for entry in entries]
    for name, choices in request.get("map", {}).items():
        theirs = lender.figures.get(name)
        if not theirs or not theirs.choices:
            raise RuleError(Problem(f"{lender.id} has no input {quoted(name)} with choices.", file, line))
        stand_in = f"{name}_as_{re.sub(r'[^A-Za-z0-9]', '_', lender.id)}"
        entries = [replace(entry, data=_renamed(entry.data, name, stand_in)) for entry in entries]
        table = {
            "title": f"{theirs.title} in the chapters of {lender.id}",
            "by": name,
            "values": dict(choices),
            "choices": theirs.data["choices"],
            "basis": request.get("basis", "unstated"),
        }
        entries.append(Entry("constants", stand_in, "", table, stand_in, "", lender.id, file, line))
    # A borrowed check is that of the edition it comes from.
    return [replace(e, data={"edition": lender.id} | e.data) if e.section == "checks" else e for e in entries]


def _renamed(data: Any, old: str, new: str, is_expression: bool = False) -> Any:
    if isinstance(data, dict):
        return {k: _renamed(v, old, new, k in (*EXPRESSION_KEYS, "by")) for k, v in data.items()}
    if isinstance(data, list):
        return [_renamed(item, old, new, is_expression) for item in data]
    if is_expression and isinstance(data, str):
        return re.sub(rf"(?<![\w.'\"])(ship\.)?{re.escape(old)}\b", new, data)
    return data
