"""What one cell means for one input: the only place where a ship's values are read and bounded."""

from __future__ import annotations

import math
import operator
import re
import unicodedata
from functools import lru_cache
from numbers import Real
from typing import Any

import numpy as np

from icerules.errors import InputError, quoted, suggest
from icerules.masks import NAN, Mask, Value, either, tight
from icerules.rounding import show_value
from icerules.rules.model import Entry
from icerules.ships.numbers import DecimalMark, is_blank, read_boolean, read_quantity
from icerules.ships.units import convert
from icerules.ships.words import code_of

LARGEST = 1e100  # far enough from overflow for any formula
_BOUNDS = {
    "min": (operator.lt, "at least"),
    "max": (operator.gt, "at most"),
    "above": (operator.le, "more than"),
    "below": (operator.ge, "less than"),
}


def read_cell(entry: Entry, cell: object, unit: str = "", decimal: DecimalMark = None) -> float:
    """The value of any input but a date: NaN if blank, a word's code, 1 or 0 for yes or no, 1 for text."""
    kind = entry.kind
    if kind == "choice" and (code := _spellings(entry).get(_folded(cell))):
        return code
    if is_empty(cell):
        return NAN
    if isinstance(cell, dict | list | tuple | set):
        raise InputError("this takes one value, not a list or further keys.")
    if kind == "choice":
        fix = suggest(str(cell), entry.choices)
        raise InputError(f"{quoted(cell)} is none of {', '.join(entry.choices)}.{fix}")
    if kind != "number":
        return float(kind == "text" or read_boolean(cell))
    if isinstance(cell, float | int | Real) and not isinstance(cell, bool):
        number = math.inf if isinstance(cell, int) and abs(cell) > LARGEST else float(cell)
    else:
        number, own_unit = read_quantity(str(cell), decimal)
        if re.match(r"[x×*+/-]\s*\d", own_unit, re.IGNORECASE):
            raise InputError(f"{quoted(cell)} is not one number. Work it out, and write the result.")
        unit = own_unit or unit
    if unit:
        number = convert(number, unit, entry.unit, entry.data.get("units"))
    if out_of_bounds(entry, number):
        raise InputError(_why_out_of_bounds(entry, number))
    return number


def is_empty(cell: object) -> bool:
    return is_blank(cell) or (isinstance(cell, float | np.floating) and bool(cell != cell))


def out_of_bounds(entry: Entry, value: Value) -> Mask:
    bad: Mask = False
    for breaks, limit, _ in _bounds(entry):
        bad = either(bad, tight(breaks(value, limit)))
    return (
        either(bad, tight(np.floor(value) < value))
        if entry.data.get("type") == "integer" and bad is not True
        else bad
    )


def _why_out_of_bounds(entry: Entry, number: float) -> str:
    if abs(number) >= LARGEST:
        return "this is too large to be meant. Check the figure."
    shown = show_value(number, entry.unit, 12)
    for breaks, limit, words in _bounds(entry):
        if breaks(number, limit):
            return f"{shown} is not possible: it must be {words} {show_value(limit, entry.unit, 12)}."
    return f"{shown} is not possible: it must be a whole number."


@lru_cache(maxsize=4096)
def _bounds(entry: Entry) -> list[tuple[Any, float, str]]:
    data = dict(entry.data)
    if not data.keys() & {"min", "above"}:
        data["above"] = -LARGEST
    if not data.keys() & {"max", "below"}:
        data["below"] = LARGEST
    return [(breaks, data[key], words) for key, (breaks, words) in _BOUNDS.items() if key in data]


@lru_cache(maxsize=4096)
def _spellings(entry: Entry) -> dict[str, float]:
    others = entry.data.get("spellings", {})
    found = {_folded(other): code_of(choice) for choice in others for other in others[choice]}
    return found | {_folded(choice): code_of(choice) for choice in entry.choices}


def _folded(cell: object) -> str:
    text = unicodedata.normalize("NFKC", str(cell)).casefold()
    return re.sub(r"[\s_-]+", "", text.removesuffix(".0")).removesuffix(".")
