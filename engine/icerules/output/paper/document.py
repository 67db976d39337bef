"""The document that commands and plugins fill and then write."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from icerules.errors import InputError
from icerules.output.files import whole_file
from icerules.output.maths.layout import Setting, Value
from icerules.output.maths.symbols import DIGITS, printable
from icerules.output.maths.working import conditions, working
from icerules.output.paper import blocks
from icerules.output.paper.blocks import Style, Text, spans
from icerules.output.paper.figures import Draw, picture

if TYPE_CHECKING:
    from icerules.evaluation.result import Result


def document_kind(path: str | Path) -> str:
    """Either pdf or html, by the file's name. Call it before long work, to refuse a wrong name early."""
    kind = {".pdf": "pdf", ".html": "html", ".htm": "html"}.get(Path(path).suffix.lower())
    if kind is None:
        raise InputError(
            f"{path}: cannot tell what kind of document to write. End the name in .pdf or .html."
        )
    return kind


class Document:
    """Add its parts in order, then `write` it. The same parts always give the same bytes.

    Text is a string, a number, a `Span`, or a list of those. It is never read as markup.
    """

    def __init__(self, title: str, *, subtitle: str = "", footer: str = "") -> None:
        self._titles = printable(title), printable(subtitle), printable(footer)
        self._blocks: list[blocks.Block] = []
        self._details: dict[str, Document] = {}

    def heading(self, text: Text, level: int = 1, *, key: str = "") -> None:
        """Levels run from 1 to 3."""
        self._blocks.append(blocks.Heading(spans(text), min(max(level, 1), 3), key))

    def paragraph(self, *text: Text) -> None:
        self._blocks.append(blocks.Paragraph(spans(text)))

    def banner(self, text: Text, detail: Text = "", *, style: Style = "plain") -> None:
        """A box that stands out, for a verdict: `style` is good, bad, warn or plain."""
        self._blocks.append(blocks.Banner(spans(text), spans(detail), style))

    def bullets(self, items: Iterable[Text]) -> None:
        if listed := tuple(map(spans, items)):
            self._blocks.append(blocks.Bullets(listed))

    def table(self, rows: Iterable[Sequence[Text]], *, header: Sequence[Text] = (), align: str = "") -> None:
        """`align` has an l or an r for each column. A row of one cell is a heading across the table."""
        cells = [tuple(map(spans, row)) for row in rows]
        if not cells:
            return
        count = max(len(header), *map(len, cells))
        head = tuple(map(spans, header))
        head, *body = (row if len(row) <= 1 else row + ((),) * (count - len(row)) for row in (head, *cells))
        self._blocks.append(blocks.Table(head, tuple(body), align.ljust(count, "l")[:count]))

    def formula(
        self,
        expression: str | ast.expr,
        *,
        name: str = "",
        values: Mapping[str, Value] | None = None,
        result: Value | None = None,
        unit: str = "",
        title: Text = "",
        aside: Text = "",
        tests: Iterable[tuple[str | ast.expr, bool | None]] = (),
        note: Text = "",
        digits: int = DIGITS,
        symbols: Mapping[str, str | ast.expr] | None = None,
        links: Mapping[str, str] | None = None,
        key: str = "",
    ) -> None:
        """`name` = the expression = the same with `values` put in = `result` `unit`.

        The expression is in the rule language. `aside` stands right of the title, for a clause. `tests` are
        the conditions that led to this formula, each with its answer. `symbols` says how to typeset a name,
        and `links` which key a click on it opens.
        """
        setting = Setting(values or {}, symbols or {}, links or {}, digits)
        lines = working(_parsed(expression), setting, name, result, unit, key if links else "")
        asked = conditions([(_parsed(test), holds) for test, holds in tests], setting)
        self._blocks.append(blocks.Formula(lines, spans(title), spans(aside), key, asked, spans(note)))

    def checks(self, result: Result) -> None:
        """A result's verdict and its checks, as `icerules report` shows them."""
        from icerules.output.report.whole import write_result

        write_result(self, result)

    def figure(self, draw: Draw, caption: Text = "", *, height: float = 90) -> None:
        """`draw` is given an empty matplotlib Figure, as wide as the text and `height` mm high."""
        self._blocks.append(blocks.Figure(picture(draw, "svg", height).decode(), spans(caption)))

    def signature(self, *labels: str) -> None:
        """Lines to sign on, side by side."""
        self._blocks.append(blocks.Signature(tuple(map(printable, labels))))

    def contents(self) -> None:
        """A list of the headings of level 1."""
        self._blocks.append(blocks.Contents())

    def page_break(self) -> None:
        self._blocks.append(blocks.PageBreak())

    def detail(self, key: str) -> Document:
        """A small document that a click on a link to `key` opens in HTML. It is not printed."""
        return self._details.setdefault(key, Document(key))

    def write(self, path: str | Path) -> None:
        """Write a .pdf, or a .html that needs no other file."""
        from icerules.output.paper.html import html
        from icerules.output.paper.pdf import pdf

        details = [(key, detail._blocks) for key, detail in self._details.items()]
        paper = blocks.Paper(*self._titles, self._blocks, details)
        content = pdf(paper) if document_kind(path) == "pdf" else html(paper).encode(errors="replace")
        with whole_file(Path(path)) as partial:
            partial.write_bytes(content)


def _parsed(expression: str | ast.expr) -> ast.expr:
    return ast.parse(expression.strip(), mode="eval").body if isinstance(expression, str) else expression
