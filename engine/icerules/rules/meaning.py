"""What a rule set means, apart from its layout, order, comments and titles."""

from __future__ import annotations

import ast
import hashlib
import json
from collections.abc import Collection, Iterable
from typing import Any

from icerules.rules.expressions import EXPRESSION_KEYS, parse
from icerules.rules.model import Entry, Rules

WORDING = frozenset({"title", "about", "symbol", "member", "reason", "text"})
CITATION = frozenset({"basis", "clause", "edition", "output", "replaceable"})


def meaning(entry: Entry, ignore: Collection[str] = WORDING) -> dict[str, Any]:
    """An entry's keys in one spelling: 12 equals 12.0, and `a*b` equals `(a * b)`."""

    def keys(data: dict[str, Any]) -> dict[str, Any]:
        return {key: value(key, item) for key, item in data.items() if key not in ignore}

    def value(key: str, item: Any) -> Any:
        if key == "cases":
            return [keys(case) for case in item]
        if key in ("default", "condition") and isinstance(item, dict):
            return keys(item)
        is_expression = key in EXPRESSION_KEYS and entry.section != "inputs" or key in ("expr", "when")
        return _expression(item) if is_expression else _plain(item)

    return keys(entry.data)


def fingerprint(entries: Iterable[Entry], ignore: Collection[str] = WORDING) -> str:
    """Which ships a rule set governs is no part of it, so an amendment that changes nothing keeps it."""
    content = {f"{e.section}.{e.name}": meaning(e, ignore) for e in entries if e.section != "editions"}
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def topic_prints(rules: Rules) -> dict[str, str]:
    """For each topic, a print that is the same in two rule sets if their requirements always agree."""
    prints = {}
    for topic in rules.topics:
        checks = [e for e in rules.sections["checks"].values() if e.topic == topic and e.is_requirement]
        deciding = [entry for entry in rules.reach(checks) if entry.data.get("level") != "warning"]
        prints[topic] = fingerprint(deciding, WORDING | CITATION)
    return prints


def _expression(source: object) -> str:
    tree = ast.parse(ast.unparse(parse(source)), mode="eval")
    for node in ast.walk(tree):
        if isinstance(node, ast.Constant):
            node.value = _plain(node.value)
    return ast.unparse(tree)


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e15 else value
