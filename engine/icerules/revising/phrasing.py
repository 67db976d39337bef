"""The cases, tables and sentences of an entry, as the document of a rule set puts them."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from typing import Any

from icerules.output.maths.boxes import Cases
from icerules.output.maths.layout import Setting
from icerules.output.maths.working import working
from icerules.rounding import show_value
from icerules.rules.expressions import parse
from icerules.rules.model import PLACEHOLDER

_NO_FIGURE = {"not_held": "not held", "out_of_range": "out of range", "fail": "fails"}


def as_one(data: dict[str, Any]) -> ast.expr:
    """A formula's cases as one expression."""
    if "expr" in data:
        return parse(data["expr"])
    whole: ast.expr = ast.Constant("no value")
    for case in reversed(data["cases"]):
        value = outcome_of(case)
        whole = ast.IfExp(parse(case["when"]), value, whole) if "when" in case else value
    return whole


def outcome_of(case: dict[str, Any]) -> ast.expr:
    words = [word for key, word in _NO_FIGURE.items() if key in case]
    return ast.Constant(words[0]) if words else parse(case["expr"])


def fits_a_brace(whole: ast.expr, name: str) -> bool:
    boxes = (box for line in working(whole, Setting(), name) for box in line.body)
    return not isinstance(whole, ast.IfExp) or any(isinstance(box, Cases) for box in boxes)


def as_test(node: ast.expr) -> ast.expr:
    """A bare name after a label would be typeset as the label's value."""
    is_test = isinstance(node, ast.Compare | ast.BoolOp | ast.UnaryOp)
    return node if is_test else ast.Compare(node, [ast.Eq()], [ast.Constant(True)])


def case_remarks(data: dict[str, Any]) -> Iterator[str]:
    yield from sentences(data)
    for number, case in enumerate(data.get("cases", ()), 1):
        own = [
            case[key]
            for key in ("title", "edition", "clause", "basis")
            if case.get(key, data.get(key)) != data.get(key)
        ]
        if text := ". ".join(filter(None, [", ".join(own), " ".join(sentences(case))])):
            yield f"Case {number}: {text}"


def table_remarks(data: dict[str, Any]) -> Iterator[str]:
    if data.get("interpolate"):
        yield "Linear between the columns, and out of range beyond them."
    if "otherwise" in data:
        yield f"For all others: {exact(data['otherwise'])}."


def sentences(data: dict[str, Any]) -> Iterator[str]:
    yield from (for_any_ship(data[key]) for key in (*_NO_FIGURE, "reason") if key in data)
    if "condition" in data:
        yield f"A pass leans on this: {for_any_ship(data['condition']['text'])}"


def for_any_ship(sentence: str) -> str:
    return re.sub(PLACEHOLDER, lambda found: "…" if found[1] == "member" else f"‹{found[1]}›", sentence)


def exact(value: object) -> str:
    return "not held" if value is None else show_value(value, digits=15)
