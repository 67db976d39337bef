"""YAML read with line numbers, with limits, and without PyYAML's guesses about types."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from icerules.encoding import decode
from icerules.errors import InputError, Problem, quoted

MAX_DEPTH = 32
MAX_REPEATED_NODES = 200_000

_INTEGER = re.compile(r"[+-]?(0|[1-9]\d{0,14})")
_FLOAT = re.compile(r"[+-]?(\d{1,30}\.?\d*|\.\d+)([eE][+-]?\d{1,2})?")
_SURROGATES = r"(?<!\\)\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}"
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_TAGS = {None, "!"} | {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq")}
_HINTS = {
    "cannot start any token": "Indent with spaces, not tabs, and put text that starts with a sign in quotes.",
    "tab character": "Indent with spaces, not tabs.",
    "mapping values": "Check the indentation and the space after each colon; quote text that holds a colon.",
    "expected ':'": "Write each line as 'key: value', with a space after the colon.",
}


class Map(dict[str, Any]):
    """A mapping that knows the line of each key."""

    lines: dict[str, int]


class Seq(list[Any]):
    """A list that knows the line of each item."""

    lines: dict[int, int]


def typed(text: str) -> object:
    """An unquoted scalar as YAML 1.2 reads it: `NO` and dates stay text, and `1e3` is a number."""
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _FLOAT.fullmatch(text) else text


def line_of(data: object, *steps: str | int) -> int:
    """The line of a nested key, or of the nearest key above it."""
    line = 0
    for step in steps:
        lines = getattr(data, "lines", {})
        if step not in lines:
            break
        line, data = lines[step], data[step]  # type: ignore[index]
    return line


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            raw = file.read(limit + 1)
    except OSError as error:
        raise InputError(Problem(f"cannot be read: {error.strerror}. Check the path.", str(path))) from None
    if len(raw) > limit:
        raise InputError(Problem(f"is larger than the limit of {limit // 10**6} MB. Split it.", str(path)))
    return raw


def parse(
    raw: bytes, file: str, scalar: Callable[[str, str], object], *, may_be_empty: bool = False
) -> tuple[Map, list[Problem]]:
    """Parse a file that holds one mapping. `scalar(key, text)` gives the value of each unquoted scalar.

    Faults that leave the rest readable, such as a repeated key, are returned; the others are raised.
    """
    import yaml

    builder = _Builder(file, scalar)
    text = _decode(raw)
    try:
        parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)(text)
        while event := parser.get_event():
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_problem(error, file)) from None
    except yaml.YAMLError:
        raise InputError(Problem("is not a text file. Save it as plain text, in UTF-8.", file)) from None
    if builder.root is None and may_be_empty:
        return Map(), []
    if not isinstance(builder.root, Map):
        what = "is empty" if builder.root is None else "does not hold keys and values"
        raise InputError(Problem(f"{what}. Write one 'key: value' on each line.", file, 1))
    return builder.root, builder.problems


def _decode(raw: bytes) -> str:
    # Text pasted from a document is indented with no-break spaces, and from a web page it has its fence.
    text = decode(raw).replace("\u00a0", " ").rstrip("\x1a")
    if text.startswith("```"):
        text = re.sub(r"\A```\w*|```\s*\Z", "", text)
    if "\\ud" in text or "\\uD" in text:  # JSON writes an emoji as two escapes, which YAML refuses
        text = re.sub(_SURROGATES, lambda pair: json.loads(f'"{pair[0]}"'), text)
    return text


def _syntax_problem(error: Any, file: str) -> Problem:
    # For an unclosed bracket or quote, or a key with no colon, the fault is where the construct began.
    began = error.context_mark and any(word in error.context for word in ("flow", "quoted", "simple key"))
    line = (error.context_mark if began else error.problem_mark).line + 1
    hint = next((h for key, h in _HINTS.items() if key in error.problem), "Check indentation and brackets.")
    return Problem(f"this is not valid YAML: {error.problem}. {hint}", file, line)


@dataclass
class _Open:
    """A mapping or list that is still being read."""

    node: Any
    start: Any
    size_before: int
    key: Any = None  # the event of a key that awaits its value
    last: tuple[str, str, int] | None = None  # key, text and end of the last unquoted value


class _Builder:
    def __init__(self, file: str, scalar: Callable[[str, str], object]) -> None:
        self.file, self.scalar = file, scalar
        self.root: object = None
        self.problems: list[Problem] = []
        self.open: list[_Open] = []
        self.anchors: dict[str, tuple[object, int]] = {}
        self.size = self.repeated = 0

    def take(self, event: Any) -> None:
        kind = type(event).__name__
        if getattr(event, "tag", None) not in _TAGS:
            raise self._error(event, f"the tag {quoted(event.tag)} is not allowed. Take it out.")
        if kind == "ScalarEvent":
            self._scalar(event)
        elif kind in ("MappingStartEvent", "SequenceStartEvent"):
            if len(self.open) >= MAX_DEPTH:
                raise self._error(event, f"this is nested more than {MAX_DEPTH} levels deep. Flatten it.")
            node = Map() if kind == "MappingStartEvent" else Seq()
            node.lines = {}
            self.open.append(_Open(node, event, self.size))
        elif kind in ("MappingEndEvent", "SequenceEndEvent"):
            done = self.open.pop()
            self._place(done.node, done.start, self.size - done.size_before + 1)
        elif kind == "AliasEvent":
            if event.anchor not in self.anchors:
                raise self._error(event, f"*{event.anchor} refers to no finished &{event.anchor} above it.")
            value, size = self.anchors[event.anchor]
            self.repeated += size
            self.size += size
            if self.repeated > MAX_REPEATED_NODES:
                raise self._error(event, "aliases repeat too much of the file. Write the values out.")
            self._place(value, event, size)

    def _scalar(self, event: Any) -> None:
        top = self.open[-1] if self.open else None
        if top is None or not isinstance(top.node, Map):
            self._place(event.value if event.style else self.scalar("", event.value), event, 1)
        elif top.key is None:
            top.key = event
        elif not event.value and self._is_split_number(top):
            assert top.last
            key, text = top.last[0], f"{top.last[1]},{top.key.value}"
            top.node[key] = text
            top.last, top.key = (key, text, top.key.end_mark.index), None
        else:
            key = top.key.value
            self._place(event.value if event.style else self.scalar(key, event.value), event, 1)
            top.last = (key, event.value, event.end_mark.index)

    @staticmethod
    def _is_split_number(top: _Open) -> bool:
        """Inside braces, YAML reads `T: 5,8` as T: 5 followed by a key 8 with no value."""
        return bool(
            top.last
            and top.last[1][-1:].isdigit()
            and top.key.value[:1].isdigit()
            and top.key.start_mark.index == top.last[2] + 1
        )

    def _place(self, value: object, event: Any, size: int) -> None:
        self.size += 1
        if event.anchor:
            self.anchors[event.anchor] = (value, size)
        if not self.open:
            if self.root is not None and value is not None:
                raise self._error(event, "a second document starts here. Keep one in each file.")
            self.root = self.root if value is None else value
            return
        top = self.open[-1]
        if isinstance(top.node, Seq):
            top.node.lines[len(top.node)] = event.start_mark.line + 1
            top.node.append(value)
        elif top.key is None:
            raise self._error(event, "a key must be a plain word. Check the brackets.")
        else:
            self._set(top.node, top.key.value, value, top.key.start_mark.line + 1)
            top.key = None

    def _set(self, node: Map, key: str, value: Any, line: int) -> None:
        if key == "<<":
            for merged in value if isinstance(value, list) else [value]:
                if not isinstance(merged, Map):
                    raise InputError(Problem("'<<' needs a mapping, such as *name.", self.file, line))
                # Merged keys get no line, so that the mapping's own may replace them.
                node.update({k: v for k, v in merged.items() if k not in node})
        elif key in node.lines:
            text = f"duplicate key {quoted(key)}: it is also given on line {node.lines[key]}. Keep one."
            self.problems.append(Problem(text, self.file, line))
        else:
            node[key], node.lines[key] = value, line

    def _error(self, event: Any, text: str) -> InputError:
        return InputError(Problem(text, self.file, event.start_mark.line + 1))
