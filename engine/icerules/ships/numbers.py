"""Numbers and yes/no answers as people type them."""

from __future__ import annotations

import math
import re
from typing import Literal

from icerules.errors import InputError, quoted

# The decimal mark of the file that a number comes from: known, not known (None), or "mixed" where the file
# uses decimal commas but a point may still be a decimal point, as in YAML.
DecimalMark = Literal[".", ",", "mixed"] | None

BLANKS = frozenset({"", "-", "--", "–", "—", "?", "~", "n/a", "n.a.", "na", "#n/a", "null", "unknown", "tbd"})
YES = frozenset({"true", "yes", "y", "1", "on", "x", "ja", "j", "kyllä", "sant", "tosi", "wahr", "✓"})
NO = frozenset({"false", "no", "n", "0", "off", "nej", "nein", "nei", "ei", "falskt", "epätosi", "falsch"})

_QUANTITY = re.compile(r"([+-]?)\s*([.,]?\d(?:[\d.,]|[ '’_](?=\d))*)([eE][+-]?\d+)?\s*(.*)", re.ASCII)
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:_\d{3})+")
_TYPOGRAPHY = str.maketrans({"−": "-", "\u00a0": " ", "\u2007": " ", "\u2009": " ", "\u202f": " "})
_TYPOGRAPHY |= {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}  # full-width forms


def is_blank(cell: object) -> bool:
    """Whether a cell says "not known"."""
    if isinstance(cell, str):
        return cell.strip().lower() in BLANKS
    return cell is None


def read_boolean(cell: object) -> bool:
    word = str(cell).strip().lower().removesuffix(".0")
    if word in YES or word in NO:
        return word in YES
    raise InputError(f"{quoted(cell)} is neither yes nor no. Write yes or no.")


def read_quantity(text: str, decimal: DecimalMark = None) -> tuple[float, str]:
    """Split text such as "7 200 kW" into its number and its unit, which may be empty."""
    found = _QUANTITY.fullmatch(text.translate(_TYPOGRAPHY).strip())
    if not found:
        raise InputError(f"{quoted(text)} is not a number. Write one, such as 12.5.")
    sign, digits, exponent, unit = found.groups()
    number = float(sign + _plain_digits(digits, decimal, text) + (exponent or ""))
    if not math.isfinite(number):
        raise InputError(f"{quoted(text)} is too large to be meant. Check the figure.")
    return number, unit


def _plain_digits(digits: str, decimal: DecimalMark, text: str) -> str:
    marks = [c for c in digits if c in ".,"]
    whole, fraction = digits, ""
    if marks and marks.count(marks[-1]) == 1:
        mark = marks[-1]
        whole, _, fraction = digits.rpartition(mark)
        if _GROUPED.fullmatch(f"{whole}_{fraction}") and whole.isdigit() and fraction.isdigit():
            if decimal == "mixed" or (decimal is None and mark == ","):
                raise InputError(
                    f"{quoted(text)} is ambiguous: the '{mark}' may mark thousands or decimals. "
                    f"Write {whole}{fraction} or {float(f'{whole}.{fraction}'):g}"
                    f"{'' if fraction.endswith('0') else '0'}."
                )
            if decimal not in (None, mark):
                return whole + fraction
    separators = set(re.findall(r"\D", whole))
    grouped = len(separators) == 1 and _GROUPED.fullmatch(re.sub(r"\D", "_", whole))
    if (separators and not grouped) or (fraction and not fraction.isdigit()):
        raise InputError(f"{quoted(text)} is not one number. Write it with digits and one decimal mark.")
    return re.sub(r"\D", "", whole) + "." + (fraction or "0")
