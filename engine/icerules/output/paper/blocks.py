"""What a document is made of."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from icerules.output.maths.boxes import Row
from icerules.output.maths.symbols import number_text, printable, unit_text
from icerules.output.maths.working import Line

Style = Literal["plain", "strong", "quiet", "good", "bad", "warn", "code", "symbol", "unit"]


@dataclass(frozen=True)
class Span:
    """Text with a style. A `symbol` such as "sigma_y" and a `unit` such as "m2" are typeset.

    `link` is the key of a formula, heading or detail of the same document.
    """

    text: str
    style: Style = "plain"
    link: str = ""


Text = str | float | Span | None | Sequence["Text"]
Spans = tuple[Span, ...]
DENSE = 7  # a table with more columns is set in smaller type


def spans(text: Text) -> Spans:
    return tuple(span for span in _spans(text) if span.text)


def _spans(text: Text) -> Iterator[Span]:
    if isinstance(text, Span):
        yield Span(
            printable(unit_text(text.text) if text.style == "unit" else text.text), text.style, text.link
        )
    elif isinstance(text, str):
        yield Span(printable(text))
    elif isinstance(text, Sequence):
        for part in text:
            yield from _spans(part)
    elif isinstance(text, bool):
        yield Span("yes" if text else "no")
    elif text is not None:
        yield Span(number_text(float(text)) if abs(text) < float("inf") else "–")


@dataclass(frozen=True)
class Heading:
    text: Spans
    level: int
    key: str


@dataclass(frozen=True)
class Paragraph:
    text: Spans


@dataclass(frozen=True)
class Banner:
    text: Spans
    detail: Spans
    style: Style


@dataclass(frozen=True)
class Bullets:
    items: tuple[Spans, ...]


@dataclass(frozen=True)
class Table:
    """`align` has an l or an r for each column. A row of one cell is a heading across the table."""

    header: tuple[Spans, ...]
    rows: tuple[tuple[Spans, ...], ...]
    align: str


@dataclass(frozen=True)
class Formula:
    lines: tuple[Line, ...]
    title: Spans
    aside: Spans
    key: str
    tests: tuple[Row, ...]
    note: Spans


@dataclass(frozen=True)
class Figure:
    svg: str
    caption: Spans


@dataclass(frozen=True)
class Signature:
    labels: tuple[str, ...]


@dataclass(frozen=True)
class Contents:
    pass


@dataclass(frozen=True)
class PageBreak:
    pass


Block = Heading | Paragraph | Banner | Bullets | Table | Formula | Figure | Signature | Contents | PageBreak


@dataclass(frozen=True)
class Paper:
    """All that a writer needs. `details` are what a click opens in HTML, by key."""

    title: str
    subtitle: str
    footer: str
    blocks: Sequence[Block]
    details: Sequence[tuple[str, Sequence[Block]]]
