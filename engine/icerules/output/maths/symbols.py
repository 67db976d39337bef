"""How names, numbers and units look."""

from __future__ import annotations

import re
from collections.abc import Iterable
from decimal import Decimal
from itertools import pairwise

from icerules.output.maths.boxes import Atom, Box, Row, Script

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ", strict=True))
_RAISED = str.maketrans("0123456789.-", "⁰¹²³⁴⁵⁶⁷⁸⁹·⁻")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_POINT = re.compile(r"(?<!\d)\.|\.(?!\d)")  # between names, not inside a number
DIGITS = 5


def printable(text: str) -> str:
    """Without the characters that cannot be written, or that would turn the text around them."""
    return _CONTROL.sub("\ufffd", text.replace("\r\n", "\n").replace("\t", " "))


def symbol(name: str) -> Box:
    """`C_mu` and `phi1` get subscripts, `top_speed` stays words, and `group.member.x` is x of that member."""
    *owners, last = _POINT.split(printable(name))
    head, *tail = last.split("_")
    numbered = re.fullmatch(r"([A-Za-z]+)(\d+)", head)
    if numbered and _is_letter(numbered[1]):
        head, tail = numbered[1], [numbered[2], *tail]
    owner = ".".join(owners[1:]) or "".join(owners).replace("_", " ")
    if not (_is_letter(head) or head.isupper()):
        return Atom("word", f"{owner} {last.replace('_', ' ')}".lstrip())
    indices = [part for part in (*tail, owner) if part]
    base = Atom("letter", _GREEK.get(head, head)) if _is_letter(head) else Atom("word", head)
    script = [box for part in indices for box in (Atom("mark", ","), _index(part))]
    return Script(base, tuple(script[1:])) if script else base


def is_symbol(name: str) -> bool:
    """Whether a name is typeset as a symbol, and not as plain words."""
    head = _POINT.split(name)[-1].split("_")[0]
    return _is_letter(head.rstrip("0123456789")) or head.isupper()


def _is_letter(text: str) -> bool:
    return text in _GREEK or (len(text) == 1 and text.isalpha())


def _index(text: str) -> Atom:
    return Atom("letter", _GREEK[text]) if text in _GREEK else Atom("word", text)


def rounded(value: float, digits: int = DIGITS) -> Decimal:
    """A figure that is short as it stands is kept; any other is rounded, but never before the point."""
    exact = Decimal(f"{value:.15g}" if digits < 15 else repr(float(value))).normalize()
    if len(exact.as_tuple().digits) <= digits + 2:
        return exact + 0
    whole = exact.adjusted() + 1
    return Decimal(f"{value:.{max(digits, whole if whole < 10 else 0) - 1}e}")


def digits_apart(values: Iterable[float]) -> int:
    """The fewest digits at which numbers keep their order, whichever of them are shown rounded."""
    pairs = list(pairwise(sorted(set(values))))
    for digits in range(DIGITS, 17):
        shown = [(float(rounded(low, digits)), float(rounded(high, digits))) for low, high in pairs]
        if all(max(a[0], b[0]) < min(a[1], b[1]) for a, b in zip(pairs, shown, strict=True)):
            return digits
    return 17


def scientific(number: Decimal) -> tuple[str, int]:
    """The digits of a number's size and its power of ten, which is 0 where it is best written out."""
    size, power = abs(number), number.adjusted()
    short = len(size.normalize().as_tuple().digits) <= 2
    if size and (power >= 9 or power < -4 or (short and power >= 6)):
        return f"{size.scaleb(-power).normalize():f}", power
    return f"{size:f}", 0


def number_text(value: float, digits: int = DIGITS) -> str:
    """A figure for running text and tables, with the same digits as in a formula."""
    number = rounded(value, digits)
    size, power = scientific(number)
    return ("−" if number < 0 else "") + size + (f" × 10{str(power).translate(_RAISED)}" if power else "")


def unit_text(unit: str) -> str:
    """A unit as it is printed: `kg/(m2 s2)` with its powers raised."""
    named = unit.replace("degC", "°C")
    return re.sub(r"(?<=[A-Za-z])\^?(-?\d+(?:\.\d+)?)(?!\w)", lambda m: m[1].translate(_RAISED), named)


def with_unit(figure: str, unit: str) -> str:
    return f"{figure}°" if unit == "deg" else f"{figure}\u00a0{unit_text(unit)}" if unit else figure


def words(text: str) -> Row:
    return (Atom("word", printable(text)),)
