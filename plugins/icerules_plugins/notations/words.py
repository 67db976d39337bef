"""Cuts a text into words, so that it compares equal however it is printed."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

CROSS = "✠"
# What stands between two words, weakest first. A name may span any gap up to SPACE.
JOINED, HYPHEN, SPACE, BRACKET, SLASH, COMMA = range(6)
_GAPS = dict.fromkeys("-‐‑‒–—−_.", HYPHEN) | dict.fromkeys(' ([{:"“”«»', SPACE)
_GAPS |= dict.fromkeys(")]}", BRACKET) | {"/": SLASH} | dict.fromkeys(",;|\n", COMMA)
_PIECE = re.compile(r"\( ?\+ ?\)|[^\W_]+|.", re.S)
# A star or plus that opens a word is how the surveyor's cross is typed: *IWS, +100A1.
_TYPED_CROSS = re.compile(r"^\s*[*+]|(?<=[\s,;])[*+](?=\w)")


class Word(NamedTuple):
    text: str
    gap: int  # before it
    in_brackets: bool  # whether one opens just before it


@cache
def vocabulary() -> dict[str, Any]:
    text = Path(__file__).with_name("vocabulary.yaml").read_text("utf-8")
    found: dict[str, Any] = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return found


def split(text: str) -> list[Word]:
    plain = unicodedata.normalize("NFKC", text).upper().translate(_look_alikes())
    words: list[Word] = []
    gap, opens = JOINED, False
    for piece in _PIECE.findall(_TYPED_CROSS.sub(CROSS, plain)):
        if piece in _GAPS or piece.isspace():
            gap, opens = max(gap, _GAPS.get(piece, SPACE)), opens or piece in "([{"
        elif piece not in "'’`" and unicodedata.category(piece[0]) != "Cf":
            parts = re.fullmatch(vocabulary()["run_together"], piece.replace(" ", ""))
            for part in filter(None, parts.groups() if parts else ()):
                words.append(Word(part, gap, opens))
                gap, opens = JOINED, False
    return words


def joined(words: Sequence[Word]) -> str:
    """The key of some words. A leading 1 is an I, but a later I is no 1: LI and EI are other words."""
    text = "".join(word.text for word in words)
    rest = text.lstrip("1I")
    return text if len(text) < 2 or rest[:1].isdigit() else "I" * (len(text) - len(rest)) + rest


def key_of(text: str) -> str:
    return joined(split(text))


@cache
def keys(*path: str) -> frozenset[str]:
    """A list of the vocabulary."""
    found: Any = vocabulary()
    for step in path:
        found = found[step]
    return frozenset(map(key_of, found))


@cache
def pattern(name: str) -> re.Pattern[str]:
    return re.compile(vocabulary()["class_string"][name], re.X)


@cache
def _look_alikes() -> dict[int, str]:
    return {ord(pair[0]): pair[1] for pair in vocabulary()["look_alikes"].split()}
