"""Writing to a terminal, a pipe or a Windows console."""

from __future__ import annotations

import json
import os
import re
import shutil
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import click

# Control characters, and those that reorder or hide text, could forge a line of a result.
_UNSAFE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_COLOURS = {
    "pass": "green",
    "fail": "red",
    "error": "magenta",
    "incomplete": "yellow",
    "out_of_range": "yellow",
    "warning": "yellow",
}
_SYMBOLS = {"pass": "✓", "fail": "✗", "incomplete": "?", "out_of_range": "~", "warning": "!", "dot": "·"}
_ASCII = _SYMBOLS | {"pass": "ok", "fail": "NO", "dot": "-"}


def inert(text: object) -> str:
    """A user's text with nothing in it that a terminal would act on."""
    text = str(text)
    return text if text.isprintable() else _UNSAFE.sub(lambda found: ascii(found[0])[1:-1], text)


@dataclass(frozen=True)
class Style:
    colour: bool = False
    unicode: bool = False
    width: int = 110
    # A screen breaks a longer line wherever it happens to end; a pipe does not.
    is_screen: bool = False

    @classmethod
    def of_stdout(cls) -> Style:
        if not sys.stdout.isatty():
            return cls()
        width = min(max(shutil.get_terminal_size().columns, 60), 130)
        # The classic Windows console has no tick or cross in its fonts; Windows Terminal has.
        is_classic = sys.platform == "win32" and "WT_SESSION" not in os.environ
        if is_classic or os.environ.get("TERM") == "dumb":
            return cls(width=width, is_screen=True)
        is_utf = "utf" in (sys.stdout.encoding or "").lower()
        return cls(not os.environ.get("NO_COLOR"), is_utf, width, is_screen=True)

    def symbol(self, name: str) -> str:
        return (_SYMBOLS if self.unicode else _ASCII).get(name, "")

    def paint(self, text: str, status: str = "", *, bold: bool = False, dim: bool = False) -> str:
        if not self.colour or not text:
            return text
        return click.style(text, fg=_COLOURS.get(status), bold=bold or None, dim=dim or None)

    def wrap(self, text: str, indent: int = 0, lead: str = "") -> list[str]:
        text, first = inert(text), " " * indent + lead
        if len(first) + len(text) <= self.width:
            return [first + text]
        import textwrap

        return textwrap.wrap(
            text, self.width, initial_indent=first, subsequent_indent=" " * len(first), break_on_hyphens=False
        )


def columns(rows: Sequence[Sequence[str]], gap: int = 3) -> list[str]:
    """Rows of cells as lines, with the columns lined up."""
    cells = [[inert(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) + gap for column in zip(*cells, strict=True)]
    return [
        "".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in cells
    ]


def print_lines(lines: Iterable[str]) -> None:
    click.echo("\n".join(lines))


def print_json(data: Any) -> None:
    """One item to a line at the top two levels: readable, and much quicker than indenting all of it."""
    encode = json.JSONEncoder(allow_nan=False).encode

    def spread(value: Any, indent: str) -> str:
        if not isinstance(value, dict | list) or not value or len(indent) > 2:
            return encode(value)
        inner = indent + "  "
        if isinstance(value, list):
            return "[\n" + ",\n".join(inner + spread(item, inner) for item in value) + f"\n{indent}]"
        if indent and not any(isinstance(item, dict | list) for item in value.values()):
            flat = json.dumps(value, allow_nan=False, separators=(f",\n{inner}", ": "))
            return f"{{\n{inner}{flat[1:-1]}\n{indent}}}"
        items = (f"{inner}{encode(str(key))}: {spread(item, inner)}" for key, item in value.items())
        return "{\n" + ",\n".join(items) + f"\n{indent}}}"

    click.echo(spread(data, ""))
