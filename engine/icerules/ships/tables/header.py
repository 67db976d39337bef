"""Finding a table's header among titles and notes, with the name and the unit of each column."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from icerules.errors import InputError, Problem, quoted
from icerules.ships.numbers import is_blank
from icerules.ships.units import is_unit, is_usual_unit, spelling

# Gives the caller's name for a header's text, or None if the column is not one that it uses.
Matcher = Callable[[str], str | None]
Row = tuple[int, Sequence[str]]

_BRACKETED = re.compile(r"(.+?)\s*(?:\[(.*)\]|\((.*)\))", re.DOTALL)
_SUFFIXED = re.compile(r"(.+?)(?:\s+in\s+|[\s,/_]+)([^\s,_]+)", re.DOTALL)
# What stands where a unit would, in a column that has none.
_HINT = re.compile(
    r"units?|text|date|year|no\.?|pcs|count|#|y(es)? ?/ ?no?|true/false|[dmy]+([./-][dmy]+){2}"
)


@dataclass(frozen=True)
class Header:
    """One column: its header as written, the caller's name for it if it is used, and its unit if stated."""

    text: str
    name: str | None = None
    unit: str = ""


@dataclass(frozen=True)
class Layout:
    headers: tuple[Header, ...]
    line: int  # of the header
    last_line: int  # of the header, or of the row of units under it

    @property
    def known(self) -> int:
        return len({header.name for header in self.headers if header.name})


def fold(text: str) -> str:
    """A name without what people vary: case, spaces, hyphens and underscores."""
    return re.sub(r"[\s_\-\u200b\ufeff]+", "", unicodedata.normalize("NFKC", text).casefold()).strip(".:*")


def matcher(names: Iterable[str] | Mapping[str, Iterable[str]]) -> Matcher:
    """Match these names, and the other spellings that a mapping gives for each."""
    exact = {name: name for name in names}
    if isinstance(names, Mapping):
        exact = {other: name for name, others in names.items() for other in others} | exact
    folded = {fold(text): name for text, name in exact.items()}
    return lambda text: exact.get(text) or folded.get(fold(text))


def find_layout(rows: Sequence[Row], match: Matcher) -> Layout | None:
    """The header is the first of the rows with the most known names. `rows` has no empty ones."""
    best: Layout | None = None
    at = 0
    for index, (line, cells) in enumerate(rows):
        layout = Layout(tuple(_header(cell, match) for cell in cells), line, line)
        if layout.known > (best.known if best else 0):
            best, at = layout, index
        elif best and best.known > len(best.headers) / 2 > 1:
            break
    if best and at and rows[at - 1][0] == best.line - 1:
        best = replace(best, headers=_under_groups(best.headers, rows[at - 1][1], match))
    return best


def with_units(layout: Layout, rows: Sequence[Row], file: str) -> Layout:
    """Take in the row under the header, if it is one of units."""
    line, cells = next((row for row in rows if row[0] > layout.line), (0, ()))
    units = [_unbracketed(cell) for cell in cells] + [""] * len(layout.headers)
    pairs = list(zip(layout.headers, units, strict=False))
    used = [unit for header, unit in pairs if header.name and unit]
    if cells and not any(units):  # only dashes and hints
        return replace(layout, last_line=line)
    if not any(map(is_usual_unit, used)) or any(re.match(r"[+-]?[\d.,]+(?![/\d])", unit) for unit in used):
        return layout
    # A first ship with no figures, and a name such as "Knot", is still a ship.
    if sum(map(is_unit, used)) * 2 <= len(used) or any(h.name == "name" and u for h, u in pairs):
        return layout
    for header, unit in pairs:
        if header.name and header.unit and unit and spelling(unit) != spelling(header.unit):
            text = f"column {quoted(header.text)} has the unit {quoted(unit)} under it. Keep one of the two."
            raise InputError(Problem(text, file, line))
    return Layout(
        tuple(replace(header, unit=header.unit or unit) for header, unit in pairs), layout.line, line
    )


def _header(text: str, match: Matcher) -> Header:
    text = " ".join(text.split())
    if not text or len(text) > 200 or not re.search(r"[^\W\d]", text):
        return Header(text)
    name = match(text)
    if found := _BRACKETED.fullmatch(text):
        unit = _unbracketed(found[2] or found[3] or "")
        if stem := name or match(found[1]):
            if not unit or (match(unit) == stem and not is_usual_unit(unit)):  # as in "Breadth (B)"
                return Header(text, stem)
            # In "Length (overall)" the bracket says that this may not be the length that is meant.
            if is_unit(unit):
                return Header(text, stem, unit)
    elif (found := _SUFFIXED.fullmatch(text)) and is_usual_unit(found[2]):
        stem = match(found[1])
        if stem and name in (None, stem):
            return Header(text, stem, found[2])
    return Header(text, name)


def _unbracketed(cell: str) -> str:
    unit = cell.strip()
    if unit[:1] + unit[-1:] in ("[]", "()"):
        unit = unit[1:-1].strip()
    return "" if is_blank(unit) or _HINT.fullmatch(unit.lower()) else unit


def _under_groups(headers: Sequence[Header], above: Sequence[str], match: Matcher) -> tuple[Header, ...]:
    """Join each header to the heading that spans it, where the two together are a known name."""
    joined, group = [], ""
    for index, header in enumerate(headers):
        group = above[index].strip() if index < len(above) and above[index].strip() else group
        both = _header(f"{group}.{header.text}", match) if group and header.text else header
        joined.append(both if both.name else header)
    return tuple(joined)
