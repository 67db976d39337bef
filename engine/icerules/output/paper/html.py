"""A document as one HTML file."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Sequence
from hashlib import sha256
from html import escape
from importlib.resources import files
from urllib.parse import quote

from icerules.output.maths.mathml import mathml
from icerules.output.maths.symbols import symbol
from icerules.output.paper import blocks
from icerules.output.paper.blocks import Block, Paper, Span, Spans

_PANEL = (
    '<dialog id="detail" aria-label="Derivation"><nav><button id="back">Back</button><span id="trail"></span>'
    '<button id="close">Close</button></nav><div id="shown"></div></dialog>'
)


def html(paper: Paper) -> str:
    style, script = (files(__package__).joinpath(name).read_text("utf-8") for name in ("page.css", "page.js"))
    # Should text ever slip through unescaped, the browser still runs and fetches nothing but this.
    digest = b64encode(sha256(script.encode()).digest()).decode()
    policy = f"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{digest}'"
    details = (
        f'<template data-key="{escape(key)}">{_blocks(parts)}</template>\n' for key, parts in paper.details
    )
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(paper.title)}</title>\n<style>\n{style}{_running_foot(paper.footer)}</style>\n</head>\n<body>\n<main>\n"
        f"<header><h1>{escape(paper.title)}</h1><p>{escape(paper.subtitle)}</p></header>\n"
        f"{_blocks(paper.blocks)}\n<footer>{escape(paper.footer)}</footer>\n</main>\n"
        f"{_PANEL}\n{''.join(details)}<script>{script}</script>\n</body>\n</html>\n"
    )


def _running_foot(text: str) -> str:
    escaped = "".join(c if c.isalnum() else f"\\{ord(c):06x}" for c in text)
    return f'@page {{ @bottom-left {{ content: "{escaped}"; font: 8pt sans-serif; }} }}\n'


def _blocks(parts: Sequence[Block]) -> str:
    return "\n".join(_block(part, index, parts) for index, part in enumerate(parts))


def _block(block: Block, index: int, parts: Sequence[Block]) -> str:
    match block:
        case blocks.Heading(text, level, _):
            return f"<h{level + 1}{_id(_heading_key(block, index))}>{_text(text)}</h{level + 1}>"
        case blocks.Paragraph(text):
            return f"<p>{_text(text)}</p>"
        case blocks.Banner(text, detail, style):
            return f'<div class="banner {escape(style)}"><b>{_text(text)}</b><p>{_text(detail)}</p></div>'
        case blocks.Bullets(items):
            return f"<ul>{''.join(f'<li>{_text(item)}</li>' for item in items)}</ul>"
        case blocks.Table():
            return _table(block)
        case blocks.Formula():
            return _formula(block)
        case blocks.Figure(svg, caption):
            source = "data:image/svg+xml;base64," + b64encode(svg.encode()).decode()
            image = f'<img src="{source}" alt="{escape("".join(span.text for span in caption))}">'
            return f"<figure>{image}<figcaption>{_text(caption)}</figcaption></figure>"
        case blocks.Signature(labels):
            return (
                f'<div class="signature">{"".join(f"<div>{escape(label)}</div>" for label in labels)}</div>'
            )
        case blocks.Contents():
            entries = (
                f'<li><a href="#{_anchor(_heading_key(part, at))}">{_text(part.text)}</a></li>'
                for at, part in enumerate(parts)
                if isinstance(part, blocks.Heading) and part.level == 1
            )
            return f'<ul class="contents">{"".join(entries)}</ul>'
        case blocks.PageBreak():
            return '<div class="break"></div>'


def _heading_key(heading: blocks.Heading, index: int) -> str:
    return heading.key or (f"section {index}" if heading.level == 1 else "")


def _table(table: blocks.Table) -> str:
    def row(cells: Sequence[Spans], tag: str) -> str:
        if len(cells) == 1 < len(table.align):
            return f'<tr><th class="across" colspan="{len(table.align)}">{_text(cells[0])}</th></tr>'
        sides = (' class="r"' if side == "r" else "" for side in table.align)
        written = (f"<{tag}{side}>{_text(cell)}</{tag}>" for cell, side in zip(cells, sides, strict=True))
        return f"<tr>{''.join(written)}</tr>"

    head = f"<thead>{row(table.header, 'th')}</thead>" if table.header else ""
    body = "\n".join(row(cells, "td") for cells in table.rows)
    kind = ' class="dense"' if len(table.align) > blocks.DENSE else "" if table.header else ' class="facts"'
    return f'<div class="fit"><table{kind}>{head}<tbody>{body}</tbody></table></div>'


def _formula(formula: blocks.Formula) -> str:
    title = f"<p><span>{_text(formula.title)}</span><small>{_text(formula.aside)}</small></p>"
    lines = "".join(
        f"<div>{mathml(lead) if lead else ''}</div>"
        f"<div{' class=more' if continues else ''}>{mathml(body)}</div>"
        for lead, body, continues in formula.lines
    )
    shown = title if formula.title or formula.aside else ""
    shown += "".join(f'<div class="test fit">{mathml(test)}</div>' for test in formula.tests)
    shown += f'<div class="lines fit">{lines}</div>'
    shown += f'<div class="note">{_text(formula.note)}</div>' if formula.note else ""
    return f'<div class="formula"{_id(formula.key)}>{shown}</div>'


def _anchor(key: str) -> str:
    return "at-" + quote(key, safe="", errors="replace").replace("%", "~")


def _id(key: str) -> str:
    return f' id="{_anchor(key)}" data-key="{escape(key)}"' if key else ""


def _text(text: Spans) -> str:
    return "".join(map(_span, text))


def _span(span: Span) -> str:
    shown = (
        mathml((symbol(span.text),)) if span.style == "symbol" else escape(span.text).replace("\n", "<br>")
    )
    if span.style not in ("plain", "symbol", "unit"):
        shown = f'<span class="{escape(span.style)}">{shown}</span>'
    return (
        f'<a href="#{_anchor(span.link)}" data-open="{escape(span.link)}">{shown}</a>' if span.link else shown
    )
