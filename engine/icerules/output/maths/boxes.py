"""What a typeset formula is made of. Brackets and line breaks are settled here, not by the writers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Atom:
    """A `letter` is italic and all else upright. A `mark` is a sign with no space around it."""

    kind: Literal["number", "letter", "word", "mark"]
    text: str


@dataclass(frozen=True)
class Operator:
    """A sign or word between two operands. A line breaks where the `cost` is least."""

    text: str
    cost: int = 0


@dataclass(frozen=True)
class Fraction:
    above: Row
    below: Row


@dataclass(frozen=True)
class Root:
    body: Row


@dataclass(frozen=True)
class Script:
    """A base with a subscript or, if `raised`, an exponent."""

    base: Box
    script: Row
    raised: bool = False


@dataclass(frozen=True)
class Fenced:
    """Brackets that grow with what they hold."""

    left: str
    body: Row
    right: str


@dataclass(frozen=True)
class Cases:
    """A brace over pairs of a value and its condition."""

    rows: tuple[tuple[Row, Row], ...]


@dataclass(frozen=True)
class Linked:
    """A symbol or a figure that leads to its derivation."""

    body: Row
    key: str


Box = Atom | Operator | Fraction | Root | Script | Fenced | Cases | Linked
Row = tuple[Box, ...]


def width(row: Row) -> float:
    """An estimate in em, a little on the wide side."""
    return sum(map(_width, row))


def _width(box: Box) -> float:
    match box:
        case Atom("number", text):
            return 0.5 * len(text) - 0.2 * text.count(".")
        case Atom(_, text):
            return _text_width(text)
        case Operator(text):
            return {"·": 0.75, ",": 0.5, "/": 0.55}.get(text, 0.9 + _text_width(text))
        case Fraction(above, below):
            return max(width(above), width(below)) + 0.3
        case Root(body):
            return width(body) + 1.1
        case Script(base, script):
            return _width(base) + 0.78 * width(script) + 0.1
        case Fenced(_, body, _):
            return width(body) + 1.2
        case Cases(rows):
            return 2.2 + max(width(value) for value, _ in rows) + max(width(test) for _, test in rows)
        case Linked(body):
            return width(body)


def _text_width(text: str) -> float:
    return sum(0.8 if c.isupper() or c in "mw" else 0.53 for c in text)


def break_lines(row: Row, room: float) -> list[Row]:
    """Split a row before operators (after commas), at the loosest one that leaves a line well filled."""
    lines: list[Row] = []
    while width(row) > room:
        places = _places(row)
        if not places:
            break
        fitting = [place for place in places if place[2] <= room]
        filled = [place for place in fitting if place[2] >= room / 3] or fitting[-1:] or places[:1]
        at = min(filled, key=lambda place: (place[1], -place[0]))[0]
        lines.append(row[:at])
        row = row[at:]
    return [*lines, row]


def _places(row: Row) -> list[tuple[int, int, float]]:
    """Where the row can break: the index, the cost, and the width of what comes before."""
    places, before = [], 0.0
    for index, box in enumerate(row):
        if isinstance(box, Operator) and 0 < index < len(row) - 1:
            places.append(
                (index + 1, box.cost, before + 0.5) if box.text == "," else (index, box.cost, before)
            )
        before += _width(box)
    return places
