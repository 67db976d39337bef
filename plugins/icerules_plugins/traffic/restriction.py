"""Reads a restriction as the notices print it, or makes one from an ice thickness."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from icerules import InputError

_EXAMPLES = "Write it as 'IA 4000', 'IA,IB 2000', '2000/3000 dwt IA and IB/IC and II' or 'No restrictions'."
_NUMBER = r"\d{1,3}[ ,.']\d{3}(?!\d)|\d{1,7}(?!\d)"
_THICKNESS = re.compile(r"(\d{1,6}(?:[.,]\d*)?|[.,]\d+)\s*(m|cm|mm)?")
_PER_METRE = {"m": 1, "cm": 100, "mm": 1000}


@dataclass(frozen=True)
class Restriction:
    text: str
    # For each class, highest first, the least deadweight that is assisted: 0 for any, None for never.
    least: Mapping[str, int | None]


class _Item(NamedTuple):
    """A size, or the classes that one word names."""

    size: int | None
    classes: list[str]
    after_slash: bool


@cache
def notices() -> dict[str, Any]:
    text = Path(__file__).with_name("notices.yaml").read_text("utf-8")
    found: dict[str, Any] = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return found


def read_restriction(text: str) -> Restriction:
    plain = unicodedata.normalize("NFKC", text).upper().strip().rstrip(".")
    if _squeezed(plain) in map(_squeezed, notices()["no_restriction"]):
        return _admitting(text, [(list(notices()["classes"]), 0)])
    try:
        clauses = [clause for part in re.split(r"[;\n]", plain) for clause in _clauses(list(_items(part)))]
        if not clauses:
            raise ValueError("it names no class")
    except ValueError as error:
        raise InputError(f"--restriction '{text[:80]}': {error}. {_EXAMPLES}") from None
    return _admitting(text, clauses)


def read_thickness(text: str) -> float:
    found = _THICKNESS.fullmatch(text.strip().lower())
    if not found:
        raise InputError(f"--ice '{text[:80]}' is no thickness. Write it in metres, as 0.4, or as '40 cm'.")
    thickness = float(found[1].replace(",", ".")) / _PER_METRE[found[2] or "m"]
    if thickness > notices()["helcom"]["thickest"]:
        raise InputError(f"--ice {thickness:g} m is too thick for level ice. For centimetres, add cm.")
    return thickness


def recommended(thickness: float) -> str | None:
    """The class that HELCOM recommends, or None for ice thinner than its first band."""
    reached = [
        band["class"]
        for band in notices()["helcom"]["bands"]
        if (thickness >= band["from"] if "from" in band else thickness > band["above"])
    ]
    return reached[-1] if reached else None


def restriction_to(ice_class: str | None) -> Restriction:
    return read_restriction(ice_class or notices()["no_restriction"][0])


def _admitting(text: str, clauses: list[tuple[list[str], int]]) -> Restriction:
    order = list(notices()["classes"])
    clauses = [*clauses, (notices()["never_restricted"]["classes"], 0)]
    least = {
        name: min((size for named, size in clauses if {*named} & {*order[rank:]}), default=None)
        for rank, name in enumerate(order)
    }
    return Restriction(" ".join(text.split()), least)


def _clauses(items: list[_Item]) -> Iterator[tuple[list[str], int]]:
    """Classes and sizes come in turns, either first."""
    runs = [list(run) for _, run in groupby(items, lambda item: item.size is None)]
    if len(runs) == 1 and runs[0][0].classes:
        yield _classes(runs[0]), 0
        return
    if len(runs) % 2:
        raise ValueError("it is not clear which deadweight goes with which class")
    for first, second in zip(runs[::2], runs[1::2], strict=True):
        named, sizes = (first, second) if first[0].classes else (second, first)
        starts = [0, *(at for at, item in enumerate(named) if at and item.after_slash and len(sizes) > 1)]
        if len(starts) != len(sizes) or not all(item.after_slash for item in sizes[1:]):
            raise ValueError("several deadweights need as many groups of classes, with / between them")
        for start, end, item in zip(starts, [*starts[1:], None], sizes, strict=True):
            yield _classes(named[start:end]), item.size or 0


def _classes(items: list[_Item]) -> list[str]:
    return [name for item in items for name in item.classes]


def _items(text: str) -> Iterator[_Item]:
    after_slash = False
    for found in _pattern().finditer(text):
        if found["unknown"]:
            raise ValueError(f"'{found[0][:30]}' is no class and no deadweight")
        if found["word"]:
            yield _Item(None, _words()[_squeezed(found[0])], after_slash)
        elif found["size"]:
            size = int(re.sub(r"\D", "", found[0]))
            if 0 < size < notices()["least_size"]:
                raise ValueError(f"{size} is too small to be a deadweight in tonnes")
            yield _Item(size, [], after_slash)
        after_slash = found[0] == "/" or (after_slash and not found["word"] and not found["size"])


@cache
def _words() -> dict[str, list[str]]:
    classes = notices()["classes"]
    found = {_squeezed(word): [name] for name in classes for word in (name, *classes[name])}
    return found | {_squeezed(word): named for word, named in notices()["groups"].items()}


@cache
def _pattern() -> re.Pattern[str]:
    def any_of(words: list[str]) -> str:
        longest_first = sorted(map(_squeezed, words), key=len, reverse=True)
        # No gap between equal letters: "I II" is two words.
        gaps = {word: r"[\s-]*" * (len({*word}) > 1) for word in longest_first}
        return "|".join(gap.join(map(re.escape, word)) for word, gap in gaps.items())

    return re.compile(
        rf"(?P<word>{any_of(list(_words()))})(?![A-Z*])|(?:{any_of(notices()['fillers'])})(?![A-Z])\.?"
        rf"|(?P<size>{_NUMBER})|[\s,/:()]|(?P<unknown>[^\s,/:()]+)"
    )


def _squeezed(text: str) -> str:
    return re.sub(r"[\s-]", "", text.upper())
