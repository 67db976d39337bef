"""Compiles constants: single values, lookup tables and interpolated tables."""

from __future__ import annotations

import ast
from typing import Any

from icerules.errors import InputError, RuleError, quoted, suggest
from icerules.rules.lowering import Lowering
from icerules.rules.model import Code, Entry, as_list
from icerules.ships.numbers import read_boolean

_MAX_KEYS = 120


def compile_constant(entry: Entry, lowering: Lowering) -> Code:
    data = entry.data
    if "value" in data:
        if data.keys() & {"by", "values"}:
            raise RuleError("it has both a value and a table. Keep one.")
        cell = _cell(entry, data["value"])
        return ["word" if isinstance(cell, str) else "number", cell]
    if not {"by", "values"} <= data.keys():
        raise RuleError("it needs `value`, or both `by` and `values`.")
    names = as_list(data["by"])
    keys = [lowering.place(name).entry for name in names]
    codes = [lowering.value(ast.Name(name), key.kind) for name, key in zip(names, keys, strict=True)]
    if data.get("interpolate"):
        return _interpolated(entry, keys, codes[0], names[0])
    rows = dict(_rows(entry, keys, data["values"], ()))
    nothing = ["not_held", entry.name, entry.group, f"No figure of {entry.key} is held for this ship."]
    otherwise = _cell(entry, data["otherwise"]) if data.get("otherwise") is not None else None
    return ["table", codes, [[*at, cell] for at, cell in rows.items()], otherwise, nothing]


def _rows(entry: Entry, keys: list[Entry], level: Any, at: tuple[Any, ...]) -> list[tuple[Any, Any]]:
    if not keys:
        return [(at, None if level is None else _cell(entry, level))]
    key = keys[0]
    if not isinstance(level, dict) or len(level) > _MAX_KEYS:
        raise RuleError(f"the table needs a level of at most {_MAX_KEYS} keys for {key.key}.")
    found = {_key(key, written): below for written, below in level.items()}
    if len(found) < len(level):
        raise RuleError(f"the table gives one {key.key} twice. Keep one.")
    if "otherwise" not in entry.data:
        gaps = [str(k).lower() if isinstance(k, bool) else str(k) for k in _domain(key) if k not in found]
        if gaps:
            under = f" under {', '.join(map(str, at))}" if at else ""
            raise RuleError(f"the table has no value for {key.key} {', '.join(gaps)}{under}. Add it.")
    return [row for k, below in found.items() for row in _rows(entry, keys[1:], below, (*at, k))]


def _domain(key: Entry) -> list[Any]:
    if key.kind == "choice":
        return [str(choice) for choice in key.data["choices"]]
    if key.kind == "boolean":
        return [False, True]
    low, high = key.data.get("min"), key.data.get("max")
    if key.data.get("type") != "integer" or low is None or high is None or high - low > _MAX_KEYS:
        raise RuleError(f"no table can list every {key.key}. Add `otherwise`, or `interpolate: true`.")
    return list(range(int(low), int(high) + 1))


def _key(key: Entry, written: str) -> Any:
    try:
        if key.kind == "choice":
            return key.choices[key.choices.index(written)]
        return read_boolean(written) if key.kind == "boolean" else float(written)
    except (ValueError, InputError):
        raise RuleError(f"{quoted(written)} is no {key.key}.{suggest(written, key.choices)}") from None


def _cell(entry: Entry, cell: Any) -> float | str:
    if entry.kind == "choice":
        if str(cell) not in entry.choices:
            raise RuleError(f"{quoted(cell)} is none of its choices.{suggest(str(cell), entry.choices)}")
        return str(cell)
    if not isinstance(cell, int | float):
        raise RuleError(f"{quoted(cell)} is not a number. Write one, with a decimal point and no unit.")
    return float(cell)


def _interpolated(entry: Entry, keys: list[Entry], code: Code, name: str) -> Code:
    if len(keys) > 1 or keys[0].kind != "number" or entry.kind != "number":
        raise RuleError("an interpolated table gives numbers, by one number.")
    points = sorted((_key(keys[0], x), _cell(entry, y)) for x, y in entry.data["values"].items())
    xs, ys = [x for x, _ in points], [y for _, y in points]
    inside = ["and", ["compare", ">=", code, ["number", xs[0]]], ["compare", "<=", code, ["number", xs[-1]]]]
    text = f"{name} is {{{name}}}, outside the table of {entry.key} ({xs[0]:g} to {xs[-1]:g})."
    outside = ["marked", [["out_of_range", entry.name, entry.group, text]], ["unknown"]]
    return ["if", inside, ["interpolate", code, xs, ys], outside]
