"""Boxes as typst mathematics. Only calls and quoted text are written, so typst regroups nothing."""

from __future__ import annotations

from icerules.output.maths.boxes import (
    Atom,
    Box,
    Cases,
    Fenced,
    Fraction,
    Linked,
    Operator,
    Root,
    Row,
    Script,
)


def string(text: str) -> str:
    """Text as a typst string literal, in which nothing is markup."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def typst_maths(row: Row) -> str:
    # No spaces: next to a word, typst would print them.
    return "".join(map(_box, row))


def _sign(text: str) -> str:
    return "".join(f"\\u{{{ord(character):x}}}" for character in text)


def _box(box: Box) -> str:
    match box:
        case Atom("number", text):
            return text
        case Atom("letter", text):
            return _sign(text)
        case Atom("mark", text):
            return f'class("normal", {_sign(text)})'
        case Atom(_, text):
            return f'class("normal", upright({string(text)}))'
        case Operator(text) if text.isalpha() or text == "→":
            return f'class("relation", thin upright({string(text)}) thin)'
        case Operator("+" | "−" as text):
            return f'class("binary", {_sign(text)})'
        case Operator(text):
            return _sign(text.replace("·", "⋅"))
        case Fraction(above, below):
            return f"frac({typst_maths(above)}, {typst_maths(below)})"
        case Root(body):
            return f"sqrt({typst_maths(body)})"
        case Script(base, script, raised):
            return f"attach({_box(base)}, {'tr' if raised else 'br'}: {typst_maths(script)})"
        case Fenced(left, body, right):
            return f"lr({_sign(left)} {typst_maths(body)} {_sign(right)})"
        case Cases(rows):
            cells = ", ".join(f"{typst_maths(value)} & quad {typst_maths(test)}" for value, test in rows)
            return f"cases({cells})"
        case Linked(body):
            return typst_maths(body)
