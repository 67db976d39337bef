"""The inputs of one ship or of many, read into values, with all that is wrong with them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from icerules.errors import InputError, quoted
from icerules.masks import (
    NAN,
    Mask,
    Value,
    any_member,
    both,
    either,
    negate,
    of_member,
    of_row,
    plain,
    tight,
    unknown,
    where,
)
from icerules.rounding import show_value
from icerules.rules.model import Entry, Rules
from icerules.ships.cells import is_empty, out_of_bounds, read_cell
from icerules.ships.column import Column
from icerules.ships.dates import read_date
from icerules.ships.gather import Gathered
from icerules.ships.numbers import DecimalMark
from icerules.ships.readings import Reading, read_choice
from icerules.ships.units import convert

NO_MEMBERS = ("none", "no", "false", "absent", "[]", "{}")
_FEW_CELLS = 8
_PLAIN = {int, float, type(None)}


class Flaw(NamedTuple):
    """Something wrong or odd at one path, in some rows. `say` words it for one of them."""

    path: str
    rows: Mask
    say: Callable[[int], str]
    is_error: bool = True


@dataclass
class Inputs:
    rules: Rules
    given: Gathered
    size: int  # the number of ships
    values: dict[str, Value] = field(default_factory=dict)  # of a date, the first day that it can be
    latest: dict[str, Value] = field(default_factory=dict)  # of a date, the last
    members: dict[str, list[str]] = field(default_factory=dict)
    present: dict[str, Mask] = field(default_factory=dict)  # which ship has which member
    stated: dict[str, Mask] = field(default_factory=dict)  # which ship lists members, or says it has none
    flaws: list[Flaw] = field(default_factory=list)
    # By path, what plugins have read: each ship's index into a list of readings, or NaN.
    readings: dict[str, tuple[Value, list[Reading]]] = field(default_factory=dict)

    def cell(self, name: str, member: str, row: int) -> Any:
        """What was written for an input, or for "name"."""
        entry = self.rules.figures.get(name)
        if entry and entry.group:
            cell = self.given.members.get(entry.group, {}).get(member, {}).get(entry.key)
        else:
            cell = self.given.cells.get(name)
        return cell.cell(row) if isinstance(cell, Column) else cell

    def readings_of(self, row: int) -> dict[str, Reading]:
        picks = ((path, of_row(index, row), found) for path, (index, found) in self.readings.items())
        return {path: found[int(index)] for path, index, found in picks if index == index}

    def unsure_readings(self) -> Iterator[tuple[str, Mask]]:
        """Each condition that a reading has, with its ships."""
        for index, found in self.readings.values():
            for condition in dict.fromkeys(reading.condition for reading in found if reading.condition):
                alike = [i for i, reading in enumerate(found) if reading.condition == condition]
                yield condition, tight(np.isin(index, alike)) if np.ndim(index) else index in alike


def read_inputs(rules: Rules, given: Gathered, size: int) -> Inputs:
    inputs = Inputs(rules, given, size)
    for name, cell in given.cells.items():
        if entry := rules.figures.get(name):
            inputs.values[name] = _read(inputs, entry, "", cell)
    for group in rules.groups.values():
        _read_group(inputs, group)
    if len(inputs.latest) > 1:
        inputs.flaws += _dates_out_of_order(inputs)
    return inputs


def _read_group(inputs: Inputs, group: Entry) -> None:
    given, fixed = inputs.given.members.get(group.name, {}), group.data.get("members")
    members = inputs.members[group.name] = list(fixed or given)
    rows = [given.get(member, {}) for member in members]
    # A table has the same members' columns for every ship, so there a blank member is no member.
    in_table = inputs.size > 1 or (bool(rows) and any(isinstance(cell, Column) for cell in rows[0].values()))
    present: Mask = not in_table or bool(fixed)
    for key in {key: None for row in rows for key in row}:
        entry, cells = inputs.rules.figures[f"{group.name}.{key}"], [row.get(key) for row in rows]
        value = None if in_table else _read_quickly(inputs, entry, cells)
        if value is None:
            parts = [_read(inputs, entry, member, cell) for member, cell in zip(members, cells, strict=True)]
            value = plain(np.array(np.broadcast_arrays(*parts)).reshape(len(members), -1))
        inputs.values[entry.name] = value
        if present is not True:
            present = either(present, negate(unknown(value)))
    if present is not True and (named := [not any(isinstance(c, Column) for c in r.values()) for r in rows]):
        # A member with no column is every ship's own, as in a ship file, even while it is blank.
        present = either(present, tight(np.array(named)[:, None]))
    inputs.present[group.name] = present = present if members else False
    stated = _says_none(inputs, group) if group.name in inputs.given.groups else False
    listed = any_member(present)
    if (clash := both(stated, listed)) is not False:
        inputs.flaws.append(Flaw(group.name, clash, lambda _: "it says none, but some are given. Keep one."))
    inputs.stated[group.name] = either(stated, listed)


def _read_quickly(inputs: Inputs, entry: Entry, cells: list[Any]) -> Value:
    """One key of all the members of one ship, or None if any cell needs a word said about it."""
    try:
        if entry.kind == "number" and set(map(type, cells)) <= _PLAIN:
            value = np.array(cells, dtype=np.float64)
        else:
            keys = list(zip(map(type, cells), cells, strict=True))
            read = {key: read_cell(entry, key[1], "", inputs.given.decimal) for key in set(keys)}
            value = np.array([read[key] for key in keys])
    except (InputError, TypeError, OverflowError):
        return None
    if entry.kind == "number":
        ends = (
            (value,) if "type" in entry.data else (np.fmin.reduce(value).item(), np.fmax.reduce(value).item())
        )
        if any(either(out_of_bounds(entry, end), _unusual(entry, end)) is not False for end in ends):
            return None
    return plain(value.reshape(-1, 1))


def _says_none(inputs: Inputs, group: Entry) -> Mask:
    def read(cell: object) -> tuple[float, float]:
        if not is_empty(cell) and (str(cell).strip().lower() not in NO_MEMBERS or "members" in group.data):
            raise InputError(f"give each a name, with its keys below it, or write none; not {quoted(cell)}.")
        return (NAN, NAN) if is_empty(cell) else (1.0, 1.0)

    return negate(unknown(_read_cells(inputs, group.name, inputs.given.groups[group.name], read)[0]))


def _read(inputs: Inputs, entry: Entry, member: str, cell: Any) -> Value:
    path = entry.path(member)
    if entry.kind == "date":
        value, inputs.latest[entry.name] = _read_cells(inputs, path, cell, _span)
        return value
    if entry.kind == "choice":
        return _read_choices(inputs, entry, path, cell)
    unit, decimal = (cell.unit, cell.decimal) if isinstance(cell, Column) else ("", inputs.given.decimal)

    def read(one: object) -> tuple[float, float]:
        return read_cell(entry, one, unit, decimal), NAN

    if entry.kind == "number" and isinstance(cell, Column) and cell.numbers is not None:
        value = _read_numbers(inputs, entry, path, cell, decimal)
        if cell.codes is not None:
            others = _read_cells(inputs, path, Column(None, cell.codes, cell.cells), read)[0]
            value = where(tight(cell.codes >= 0), others, value)
    else:
        value = _read_cells(inputs, path, cell, read)[0]
    if (odd := _unusual(entry, value)) is not False:
        low, high = (show_value(limit, entry.unit) for limit in entry.data["usual"])
        text = f"is unusual: most lie between {low} and {high}. Check the figure and its unit."
        inputs.flaws.append(
            Flaw(path, odd, lambda i: f"{show_value(of_row(value, i), entry.unit)} {text}", False)
        )
    return value


def _read_choices(inputs: Inputs, entry: Entry, path: str, cell: Any) -> Value:
    found: list[Reading] = []

    def read(one: object) -> tuple[float, float]:
        code, reading = read_choice(entry, one)
        if reading is None:
            return code, NAN
        found.append(reading)
        return code, len(found) - 1.0

    value, index = _read_cells(inputs, path, cell, read)
    if found:
        inputs.readings[path] = index, found
    return value


def _span(cell: object) -> tuple[float, float]:
    return (NAN, NAN) if is_empty(cell) else read_date(cell)


def _unusual(entry: Entry, value: Value) -> Mask:
    usual = entry.data.get("usual")
    return either(tight(value < usual[0]), tight(value > usual[1])) if usual else False


def _read_numbers(inputs: Inputs, entry: Entry, path: str, column: Column, decimal: DecimalMark) -> Value:
    value: Value = column.numbers
    try:
        value = convert(value, column.unit, entry.unit, entry.data.get("units")) if column.unit else value
        bad = out_of_bounds(entry, value)
    except InputError:
        bad = negate(unknown(value))

    def say(row: int) -> str:
        try:
            read_cell(entry, column.cell(row), column.unit, decimal)
        except InputError as error:
            return str(error)
        return "this value is not possible."

    if bad is not False:
        inputs.flaws.append(Flaw(path, bad, say))
    return plain(where(bad, NAN, value))


def _read_cells(
    inputs: Inputs, path: str, cell: Any, read: Callable[[object], tuple[float, float]]
) -> tuple[Value, Value]:
    """Read one cell, or each distinct cell of a column once. `read` gives two numbers for a cell."""
    errors: dict[int, str] = {}

    def attempt(index: int, one: object) -> tuple[float, float]:
        try:
            return read(one)
        except InputError as error:
            errors[index] = str(error)
            return NAN, NAN

    if not isinstance(cell, Column):
        pair = attempt(0, cell)
        if errors:
            inputs.flaws.append(Flaw(path, True, lambda _: errors[0]))
        return pair
    codes, cells = cell.distinct()
    table = np.full((2, len(cells) + 1), NAN)
    if cell.settled is not None:
        table[:, : len(cell.settled)] = cell.settled
    # The ships of one edition keep the cells of the whole table, and use only some.
    occurs = np.full(len(cells) + 1, len(cells) <= _FEW_CELLS)
    if not occurs[0]:
        occurs[codes] = True
    for index in np.flatnonzero(occurs[:-1] & np.isnan(table[0, :-1])).tolist():
        table[:, index] = attempt(index, cells[index])
    if errors and (bad := tight(np.isin(codes, list(errors)))) is not False:
        inputs.flaws.append(Flaw(path, bad, lambda row: errors[codes[row]]))
    return plain(table[0][codes]), NAN if unknown(table[1]) is True else plain(table[1][codes])


def earlier_dates(rules: Rules, name: str) -> list[str]:
    """The date inputs that come before this one, nearest first."""
    names: list[str] = []
    while (name := rules.figures[name].data.get("not_before", "")) in rules.figures and name not in names:
        names.append(name)
    return names


def _dates_out_of_order(inputs: Inputs) -> Iterator[Flaw]:
    def sayer(name: str, earlier: str) -> Callable[[int], str]:
        return lambda row: (
            f"{quoted(inputs.cell(name, '', row))} is before {earlier} "
            f"({quoted(inputs.cell(earlier, '', row))}), which must come first. Check both dates."
        )

    for name, latest in inputs.latest.items():
        for earlier in earlier_dates(inputs.rules, name):
            if (rows := tight(latest < inputs.values.get(earlier, NAN))) is not False:
                yield Flaw(name, rows, sayer(name, earlier))


def is_given(inputs: Inputs, name: str, member: str = "") -> Mask:
    value = inputs.values.get(name, NAN)
    if member:
        value = of_member(value, inputs.members[inputs.rules.figures[name].group].index(member))
    return negate(unknown(value))
