"""A document as a PDF, through typst. Users' text enters the source only inside string literals."""

from __future__ import annotations

import json
import shutil
from collections.abc import Iterable, Mapping, Sequence
from importlib.resources import files
from itertools import zip_longest
from pathlib import Path
from tempfile import TemporaryDirectory

from icerules.output.maths.symbols import symbol
from icerules.output.maths.typst import string, typst_maths
from icerules.output.paper import blocks
from icerules.output.paper.blocks import Block, Paper, Span, Spans
from icerules.output.paper.figures import needed

# The label of each key: that of the first block that has it.
Labels = Mapping[str, str]


def pdf(paper: Paper) -> bytes:
    typst, written = needed("typst"), source(paper)
    # Fonts that come with the libraries make the file the same on every machine. The system's are
    # taken only for the scripts that those lack.
    fonts = Path(needed("matplotlib").get_data_path(), "fonts", "ttf")
    foreign = any(0x0590 <= ord(c) < 0x1D00 or ord(c) >= 0x2E80 for c in set(written) - {"\ufffd"})
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        # Not the whole folder: it has a font of placeholder boxes, which would go before the system's.
        for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"):
            for font in fonts.glob(name):
                shutil.copy(font, folder)
        compiler = typst.Compiler(
            written.encode(errors="replace"), font_paths=[folder], ignore_system_fonts=not foreign
        )
        # Tags for screen readers make a long report much larger; the HTML serves those readers.
        return bytes(compiler.compile(format="pdf", pdf_tags=False))


def source(paper: Paper) -> str:
    keyed = [(getattr(block, "key", ""), f"<k{index}>") for index, block in enumerate(paper.blocks)]
    labels = {key: label for key, label in reversed(keyed) if key}
    titles = ", ".join(map(string, (paper.title, paper.subtitle, paper.footer)))
    parts = [files(__package__).joinpath("page.typ").read_text("utf-8"), f"#show: paper.with({titles})"]
    for block, (key, label) in zip(paper.blocks, keyed, strict=True):
        parts.append(f"#{_block(block, labels)} {label if key else ''}")
    return "\n\n".join(parts)


def _block(block: Block, labels: Labels) -> str:
    match block:
        case blocks.Heading(text, level):
            return f"heading(level: {level}, {_text(text, labels)})"
        case blocks.Paragraph(text):
            return f"par({_text(text, labels)})"
        case blocks.Banner(text, detail, style):
            return f"banner({string(style)}, {_text(text, labels)}, {_text(detail, labels)})"
        case blocks.Bullets(items):
            return f"list(..{_array(_text(item, labels) for item in items)})"
        case blocks.Table():
            return _table(block, labels)
        case blocks.Formula():
            return _formula(block, labels)
        case blocks.Figure(svg, caption):
            return f"picture({string(svg)}, {_text(caption, labels)})"
        case blocks.Signature(names):
            return f"signature({_array(map(string, names))})"
        case blocks.Contents():
            return "outline(title: none, depth: 1)"
        case blocks.PageBreak():
            return "pagebreak(weak: true)"


def _formula(formula: blocks.Formula, labels: Labels) -> str:
    lines = (f"{typst_maths(a)}&{'wide ' if more else ''}{typst_maths(b)}" for a, b, more in formula.lines)
    maths = " \\\n".join(lines)
    tests = _array(f"$ {typst_maths(test)} $" for test in formula.tests)
    title, aside, note = (_text(text, labels) for text in (formula.title, formula.aside, formula.note))
    return f"formula({title}, {aside}, {tests}, {len(formula.lines)}, $ {maths} $, {note})"


def _table(table: blocks.Table, labels: Labels) -> str:
    letters = sum(len(span.text) for row in table.rows for cell in row for span in cell)
    # Only a table that is sure to fit on a page is kept on one.
    flags = (len(table.align) > blocks.DENSE, len(table.rows) > 9 or letters > 900)
    head, body = _cells(table.header, labels), _array(_cells(row, labels) for row in table.rows)
    return (
        f"sheet({string(table.align)}, ..{_array(map(json.dumps, flags))}, {_columns(table)}, {head}, {body})"
    )


def _columns(table: blocks.Table) -> str:
    """The longest text takes up the spare width. Many columns share the page by the lengths of theirs."""
    rows = [
        ["".join(span.text for span in cell) for cell in row]
        for row in table.rows
        if len(row) == len(table.align)
    ]
    lengths = [max((len(row[x]) for row in rows), default=0) for x in range(len(table.align))]
    if len(lengths) > blocks.DENSE:
        heads = [
            max((len(word) for span in cell for word in span.text.split()), default=0)
            for cell in table.header
        ]
        return _array(f"{min(max(pair), 40) + 3}fr" for pair in zip_longest(lengths, heads, fillvalue=0))
    widest = max(range(len(lengths)), key=lambda x: lengths[x] * (table.align[x] == "l"))
    # Two columns of long text would otherwise leave the wider one with nothing.
    return _array(f"{min(n, 80) + 1}fr" if x == widest or n > 45 else "auto" for x, n in enumerate(lengths))


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}," for item in items) + ")"


def _cells(row: Sequence[Spans], labels: Labels) -> str:
    return _array(_text(cell, labels) for cell in row)


def _text(text: Spans, labels: Labels) -> str:
    parts = [_span(span, labels) for span in text]
    return parts[0] if len(parts) == 1 else f"{_array(parts)}.join()" if parts else "none"


def _span(span: Span, labels: Labels) -> str:
    shown = f"${typst_maths((symbol(span.text),))}$" if span.style == "symbol" else string(span.text)
    if span.style not in ("plain", "symbol", "unit"):
        shown = f"styled({string(span.style)}, {shown})"
    return f"link({labels[span.link]}, {shown})" if span.link in labels else shown
