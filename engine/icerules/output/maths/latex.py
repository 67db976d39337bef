"""Boxes as LaTeX, for Markdown."""

from __future__ import annotations

import re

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

_SIGNS = {
    **{"·": r"\cdot", "×": r"\times", "−": "-", "≤": r"\le", "≥": r"\ge", "≠": r"\ne", "∈": r"\in"},
    **{"∉": r"\notin", "→": r"\to", "{": r"\lbrace", "}": r"\rbrace", "°": r"^\circ", "|": r"\vert"},
    **{"⌊": r"\lfloor", "⌋": r"\rfloor", "⌈": r"\lceil", "⌉": r"\rceil", ":\u00a0": r"\colon\ "},
}


def latex(row: Row) -> str:
    return " ".join(map(_box, row))


def _box(box: Box) -> str:
    match box:
        case Atom("word", text) if not text.isdigit():
            return _text(text)
        case Operator(text) if text.isalpha():
            return _text(f" {text} ")
        case Atom(_, text) | Operator(text):
            return _SIGNS.get(text, text)
        case Fraction(above, below):
            return rf"\frac{{{latex(above)}}}{{{latex(below)}}}"
        case Root(body):
            return rf"\sqrt{{{latex(body)}}}"
        case Script(base, script, raised):
            inner = f"{{{_box(base)}}}" if isinstance(base, Script) else _box(base)
            return f"{inner}{'^' if raised else '_'}{{{latex(script)}}}"
        case Fenced(left, body, right):
            return rf"\left{_SIGNS.get(left, left)} {latex(body)} \right{_SIGNS.get(right, right)}"
        case Cases(rows):
            lines = r" \\ ".join(f"{latex(value)} & {latex(test)}" for value, test in rows)
            return rf"\begin{{cases}} {lines} \end{{cases}}"
        case Linked(body):
            return latex(body)


def _text(text: str) -> str:
    # Renderers disagree on escapes inside \text, so what would need one is left out.
    return r"\text{" + re.sub(r"[\\{}$#%&^_~`<>\s]", " ", text) + "}"
