"""Boxes as MathML."""

from __future__ import annotations

from html import escape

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

_SPACES = {"/": ("0.05", "0.05"), ",": ("0", "0.25"), "·": ("0.2", "0.2"), "→": ("0.7", "0.7")}


def mathml(row: Row) -> str:
    return f'<math displaystyle="true">{"".join(map(_box, row))}</math>'


def _row(row: Row) -> str:
    return _box(row[0]) if len(row) == 1 else f"<mrow>{''.join(map(_box, row))}</mrow>"


def _box(box: Box) -> str:
    match box:
        case Atom("mark", text):
            return f'<mo stretchy="false" lspace="0" rspace="0">{escape(text)}</mo>'
        case Atom(kind, text):
            tag = {"number": "mn", "letter": "mi", "word": "mtext"}[kind]
            return f"<{tag}>{escape(text)}</{tag}>"
        case Operator(text) if text in _SPACES or text.isalpha():
            before, after = _SPACES.get(text, ("0.45", "0.45"))
            return f'<mo stretchy="false" lspace="{before}em" rspace="{after}em">{text}</mo>'
        case Operator(text):
            # At the start of a continued line a browser would take a plus or minus for a prefix.
            return f'<mo form="infix">{escape(text)}</mo>'
        case Fraction(above, below):
            return f"<mfrac>{_row(above)}{_row(below)}</mfrac>"
        case Root(body):
            return f"<msqrt>{_row(body)}</msqrt>"
        case Script(base, script, raised):
            tag = "msup" if raised else "msub"
            return f"<{tag}>{_box(base)}{_row(script)}</{tag}>"
        case Fenced(left, body, right):
            return f"<mrow><mo>{left}</mo>{_row(body)}<mo>{right}</mo></mrow>"
        case Cases(rows):
            cells = "".join(
                f"<mtr><mtd>{_row(value)}</mtd><mtd>{_row(test)}</mtd></mtr>" for value, test in rows
            )
            return f'<mrow><mo>{{</mo><mtable displaystyle="true">{cells}</mtable></mrow>'
        case Linked(body, key):
            return f'<mrow data-open="{escape(key)}" tabindex="0">{"".join(map(_box, body))}</mrow>'
