"""Conversion from the unit that a user wrote to the one that a rule set declares."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

from icerules.errors import InputError, quoted

# Engineers' spellings that pint reads otherwise or not at all, by their lower case.
_SPELLINGS = {
    **dict.fromkeys(("kts", "kt", "knot", "knots"), "kn"),
    **dict.fromkeys(("°", "º", "degree", "degrees"), "deg"),
    **dict.fromkeys(("tonne", "tonnes", "mt", "dwt", "tdw", "t"), "t"),
    **dict.fromkeys(("°c", "ºc", "degc", "c", "deg c"), "degC"),
    **dict.fromkeys(("°f", "degf"), "degF"),
    **dict.fromkeys(("metre", "metres", "meter", "meters", "m"), "m"),
    **dict.fromkeys(("r/min", "rev/min", "1/min", "rpm"), "rpm"),
    **dict.fromkeys(("r/s", "rev/s", "1/s", "rps"), "rev/s"),
    **{unit.lower(): unit for unit in ("kW", "MW", "MPa", "kPa", "kNm", "PS", "mm", "cm", "ft", "m2", "kg")},
}
_FOR_PINT = {
    "kn": "knot",
    "kNm": "kN*m",
    "MNm": "MN*m",
    "Nm": "N*m",
    "rev": "revolution",
    "PS": "metric_horsepower",
    "hp_uk": "horsepower",
    "%": "percent",
}
# The everyday multiples, which spare most runs the half second that pint takes to start.
_COMMON = (
    {"mm": 1, "cm": 10, "m": 1000},
    {"mm2": 1, "cm2": 100, "m2": 10**6},
    {"kg": 1, "t": 1000},
    {"W": 1, "kW": 1000, "MW": 10**6},
    {"N": 1, "kN": 1000, "MN": 10**6},
    {"kPa": 1, "MPa": 1000, "N/mm2": 1000},
    {"s": 1, "min": 60, "h": 3600},
)
_AMBIGUOUS = {
    **dict.fromkeys(
        ("hp", "bhp", "shp", "horsepower"),
        "metric (735.5 W) or British (745.7 W) horsepower. Write PS or hp_uk, or give it in {unit}",
    ),
    **dict.fromkeys(("ton", "tons"), "metric, long or short tons. Write t, long_ton or short_ton"),
}
# pint evaluates what it is given, so only names with small powers reach it.
_FACTOR = r"(?:[A-Za-z_µ%]{1,24}(?:\^?[1-4](?:\.5)?)?)"
_SAFE = re.compile(rf"{_FACTOR}(?:[*/ ]{_FACTOR}|/\({_FACTOR}(?:[* ]{_FACTOR}){{0,3}}\)){{0,4}}")


def spelling(unit: str) -> str:
    """The usual spelling of a unit, so that "KW" and "m²" compare equal to "kW" and "m2"."""
    unit = unit.strip().rstrip(".").translate(str.maketrans("²³·", "23*"))
    if unit in ("mW", "mPa", "Mm"):
        return unit
    return _SPELLINGS.get(unit.lower(), unit)


def convert(number: Any, written: str, declared: str, own: Mapping[str, float] | None = None) -> Any:
    """Convert a float or an array. `own` gives an input's own units, as multiples of the declared one."""
    written, target = spelling(written), spelling(declared)
    if written == target or (written == "KN" and target in ("kN", "kn")):  # only the input can tell which
        return number
    scale, offset = (own[written], 0.0) if own and written in own else _conversion(written, target)
    # Dividing by a whole number keeps "18 mm" exactly 0.018 m, where multiplying by 0.001 does not.
    divisor = round(1 / scale) if 0 < scale < 1 else 0
    scaled = number / divisor if divisor and abs(divisor * scale - 1) < 1e-12 else number * scale
    return scaled + offset


def is_usual_unit(text: str) -> bool:
    """Whether text is one of the units that engineers write daily. Almost any short word is some unit."""
    return (
        spelling(text) in _SPELLINGS.values()
        or text.lower() in _AMBIGUOUS
        or text in ("s", "kN", "KN", "m/s")
    )


def is_unit(text: str) -> bool:
    """Whether text, such as the bracket of a column header, names a unit at all."""
    return is_usual_unit(text) or _parse(text) is not None


def dimension_of(unit: str) -> dict[str, float]:
    """The power of each base quantity; none for a plain number or an unknown unit."""
    parsed = _parse(unit) if unit else None
    return {} if parsed is None else dict(parsed.dimensionality)


@lru_cache(maxsize=256)
def _conversion(written: str, declared: str) -> tuple[float, float]:
    for sizes in _COMMON:
        if written in sizes and declared in sizes:
            return sizes[written] / sizes[declared], 0.0
    import pint

    if not declared:
        raise InputError(f"this is a plain number, but has the unit {quoted(written)}. Leave the unit out.")
    source, target = _parse(written), _parse(declared)
    if written.lower() in _AMBIGUOUS:
        meanings = _AMBIGUOUS[written.lower()].format(unit=declared)
        raise InputError(f"{quoted(written)} is ambiguous: it may be {meanings}.")
    if source is None:
        raise InputError(f"{quoted(written)} is not a known unit. Write the value with {declared} after it.")
    mismatch = InputError(
        f"{quoted(written)} cannot be converted to {declared}. Give the value in {declared}."
    )
    registry = _registry()
    # Angles and per cents are both plain numbers to pint, so the base units must agree too.
    if target is None or registry.get_base_units(source)[1] != registry.get_base_units(target)[1]:
        raise mismatch
    try:
        zero, one = (float(registry.Quantity(x, source).to(target).magnitude) for x in (0.0, 1.0))
    except pint.PintError:
        raise mismatch from None
    return float(f"{one - zero:.15g}"), float(f"{zero:.15g}")


def _parse(unit: str) -> Any:
    import pint

    unit = spelling(unit)
    if not _SAFE.fullmatch(unit):
        return None
    named = re.sub(r"[A-Za-z_%]+", lambda m: _FOR_PINT.get(m[0], m[0]), unit)
    try:
        return _registry().parse_units(re.sub(r"\^?(\d(?:\.5)?)", r"**\1", named))
    except (pint.PintError, ValueError):
        return None


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
