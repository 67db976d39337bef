"""How a file writes numbers and dates, told from the file as a whole."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
import pyarrow.compute as pc

from icerules.ships.numbers import DecimalMark

# 1,234 or 1.234: the only numbers that read differently under the two decimal marks.
THOUSANDS = r"^[+-]?[1-9]\d{0,2}[.,]\d{3}([eE]|$)"
SLASH_DATE = r"^(\d\d?)[/-](\d\d?)[/-]((?:1[89]|2[01])\d\d)\b"

_ENOUGH = 5000  # cells; more of the same would change nothing
_STRAY_SHARE = 0.02


def _shows_decimal(mark: str, other: str) -> str:
    forms = (
        rf"\d*[{mark}](\d\d?|\d{{4,}})",
        rf"(0|\d{{4,}})[{mark}]\d+",
        rf"\d{{1,3}}([{other} '\x{{a0}}\x{{202f}}]\d{{3}})+[{mark}]\d+",
        rf"\d{{1,3}}([{other}]\d{{3}}){{2,}}",
    )
    return rf"^[+-]?({'|'.join(forms)})([eE][+-]?\d+)?( ?[A-Za-z°]{{1,3}}\d?)?$"


# For each thing to be told: the characters without which a cell cannot show it, and the cells that do.
_SIGNS = {
    ".": (b".,", _shows_decimal(".", ",")),
    ",": (b".,", _shows_decimal(",", ".")),
    "day first": (b"/-", r"^(1[3-9]|2\d|3[01])[/-](0?\d|1[0-2])[/-]\d{4}\b"),
    "month first": (b"/-", r"^(0?\d|1[0-2])[/-](1[3-9]|2\d|3[01])[/-]\d{4}\b"),
}


@dataclass(frozen=True)
class Notation:
    mark: Literal[".", ","] | None = "."  # taken as the decimal mark in a bare number
    decimal: DecimalMark = None  # what the one-cell reader may rely on for all other cells
    day_first: bool | None = None


def holds_any(text: Any, characters: bytes) -> bool:
    """Whether any cell of an Arrow text array has one of the characters, without a search by cell."""
    data = text_bytes(text)
    return any(character in data for character in characters)


def count_signs(counts: Counter[str], columns: Iterable[Any]) -> None:
    """Add to `counts` the cells that can be read in one way only."""
    for text in columns:
        for sign, (characters, pattern) in _SIGNS.items():
            if counts[sign] < _ENOUGH and holds_any(text, characters) and _may_show(sign, text):
                counts[sign] += pc.match_substring_regex(text, pattern).true_count


def tell_notation(used: Counter[str], unused: Counter[str], comma_separated: bool) -> Notation:
    """Columns that are not used may hold anything, so they count only where the others show nothing."""
    dates = used if used["day first"] or used["month first"] else Counter[str]()
    day_first = None if bool(dates["day first"]) == bool(dates["month first"]) else bool(dates["day first"])
    counts = used if used["."] or used[","] else unused
    mark: Literal[".", ","] = "," if counts[","] > counts["."] else "."
    most, least = max(counts["."], counts[","]), min(counts["."], counts[","])
    if most and not least:
        return Notation(mark, mark, day_first)
    # A few slips spoil their own cells, not every number with three decimals.
    if (most >= 5 and least <= max(1, _STRAY_SHARE * most)) or (comma_separated and mark == "."):
        return Notation(mark, "mixed" if mark == "," else None, day_first)
    return Notation(None, "mixed", day_first)


def text_bytes(text: Any) -> bytes:
    _, offsets, data = text.buffers()
    if not len(text) or data is None:
        return b""
    ends = np.frombuffer(offsets, np.int32)
    return bytes(data[int(ends[text.offset]) : int(ends[text.offset + len(text)])].to_pybytes())


def _may_show(sign: str, text: Any) -> bool:
    """Spare the search in the commonest column: numbers with a point, none with two."""
    if sign != "," or holds_any(text, b","):
        return True
    data = np.frombuffer(text_bytes(text), np.uint8) == ord(".")
    return bool((data[4:] & data[:-4]).any()) and pc.max(pc.count_substring(text, ".")).as_py() > 1
