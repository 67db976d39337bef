"""Numbers as a reader sees them. Only text is rounded; what is compared or stored never is."""

from __future__ import annotations

import math


def show(number: float, digits: int = 4) -> str:
    """That many significant digits, but never fewer than the whole part has."""
    size = abs(number)
    if size == 0 or not math.isfinite(size):
        return f"{number + 0:g}"
    if not 1e-5 <= size < 1e12:
        return f"{number:.{digits}g}"
    text = f"{number:.{max(0, digits - 1 - math.floor(math.log10(size)))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def show_apart(first: float, second: float, digits: int = 4) -> tuple[str, str]:
    """Both numbers, with enough digits that they look equal only if they are."""
    while first != second and show(first, digits) == show(second, digits) and digits < 17:
        digits += 1
    return show(first, digits), show(second, digits)


def show_value(value: object, unit: str = "", digits: int = 4) -> str:
    if value is None:
        return "unknown"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{show(value, digits)} {unit}".rstrip() if isinstance(value, int | float) else str(value)


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def some(names: list[str], most: int = 8, where_else: str = "") -> str:
    more = len(names) - most
    return ", ".join(names) if more < 2 else f"{', '.join(names[:most])} and {more} more{where_else}"
