"""A derivation as indented text."""

from __future__ import annotations

import ast
from collections.abc import Iterator

from icerules.evaluation.derivation import Derivation
from icerules.output.terminal import Style, inert
from icerules.rounding import show_value

_TAGS = {"input": "given", "default": "default", "missing": "not given"}


def tree(root: Derivation, style: Style, depth: int | None = None) -> Iterator[str]:
    yield from _node(root, style, 0, depth, set())


def _node(
    node: Derivation, style: Style, level: int, depth: int | None, seen: set[Derivation]
) -> Iterator[str]:
    indent = "  " * level
    head = f"{inert(node.path)} = {inert(show_value(node.value, node.unit, 6))}"
    if node in seen:
        yield f"{indent}{head}{style.paint('   as above', dim=True) if node.parts else ''}"
        return
    seen.add(node)
    tags = [
        _TAGS.get(node.kind, ""),
        node.clause * (node.kind != "input"),
        node.basis,
        "indicative" * node.indicative,
    ]
    about = f"   {node.title}" * bool(node.title) + f"  [{', '.join(filter(None, tags))}]" * any(tags)
    status = "incomplete" if node.value is None else ""
    yield f"{indent}{style.paint(head, status, bold=True)}{style.paint(inert(about), dim=True)}"
    for lead, text in _working(node, level == 0):
        yield from style.wrap(text, len(indent) + 4, lead)
    if depth is None or level < depth:
        for part in dict.fromkeys(node.parts.values()):
            yield from _node(part, style, level + 1, depth, seen)


def _working(node: Derivation, is_root: bool) -> Iterator[tuple[str, str]]:
    for test, holds in node.tests:
        written, numbers = ast.unparse(test), node.with_numbers(test)
        shown = f"  ({numbers})" if numbers != written and isinstance(test, ast.Compare) else ""
        yield "? ", f"{written}{shown}: {show_value(holds)}"
    if node.expr is not None:
        written, numbers = ast.unparse(node.expr), node.with_numbers(node.expr)
        yield "= ", written
        if numbers != written and not isinstance(node.expr, ast.Name):
            yield "= ", numbers
    yield from (("> ", text) for text in node.applied)
    # A reason is passed up from where it arose, so it is shown there and at the top.
    if node.reason and (is_root or all(part.reason != node.reason for part in node.parts.values())):
        yield "! ", node.reason
    if node.missing and is_root and node.kind != "missing":
        yield "! ", f"Needs {', '.join(node.missing)}."
