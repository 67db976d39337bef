"""A document as Markdown, with its formulas in LaTeX."""

from __future__ import annotations

import re

from icerules.output.maths.latex import latex
from icerules.output.paper import blocks
from icerules.output.paper.blocks import Span, Spans
from icerules.output.paper.document import Document

# An underscore inside a word is no markup, and names are easier to search for without a backslash.
_MARKUP = re.compile(r"[\\`*\[\]<$~&]|(?<![^\W_])_|_(?![^\W_])")


class MarkdownDocument(Document):
    """Has headings, paragraphs, lists, tables and formulas."""

    def text(self) -> str:
        title, subtitle, footer = (_span(Span(part)) for part in self._titles)
        parts = [f"# {title}", subtitle, *map(_block, self._blocks), footer]
        return "\n\n".join(filter(None, parts)) + "\n"


def markdown_table(header: list[str], rows: list[list[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |" for line in lines)


def _block(block: blocks.Block) -> str:
    match block:
        case blocks.Heading(text, level):
            return f"{'#' * (level + 1)} {_spans(text)}"
        case blocks.Paragraph(text):
            return _line(text)
        case blocks.Bullets(items):
            return "\n".join(f"- {_line(item)}" for item in items)
        case blocks.Table(header, rows, align):
            head, *body = ([*map(_spans, row), *[""] * (len(align) - len(row))] for row in (header, *rows))
            return markdown_table(head, body)
        case blocks.Formula(lines, title, aside):
            heading = " ".join(
                filter(None, [f"**{_spans(title)}**" * bool(title), f"({_spans(aside)})" * bool(aside)])
            )
            formula = " ".join(latex((*line.lead, *line.body)) for line in lines)
            return f"{heading}\n\n$$\n{formula}\n$$".lstrip()
    return ""


def _line(text: Spans) -> str:
    """Text that starts a line, where more signs are markup."""
    return re.sub(r"^(\d*)([#>+|=-]|[.)](?= ))", r"\1\\\2", _spans(text))


def _spans(text: Spans) -> str:
    return "".join(map(_span, text)).strip()


def _span(span: Span) -> str:
    text = re.sub(r"\s+", " ", span.text)
    if span.style in ("code", "symbol"):
        return "`" + text.replace("`", "'") + "`"
    text = _MARKUP.sub(r"\\\g<0>", text)
    return f"**{text}**" if span.style == "strong" else text
