"""A ship as it was written, before any rule set has said what its keys mean."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from icerules import yamlfile
from icerules.errors import InputError, Problem
from icerules.ships.column import Column
from icerules.ships.numbers import DecimalMark

MAX_FILE_SIZE = 20_000_000
_PLAIN_NUMBER = re.compile(r"-?\d{1,15}(\.\d+)?", re.ASCII)
_DECIMAL_COMMA = re.compile(r"-?\d+,(\d{1,2}|\d{4,})(?!\d)")
_LIKE_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}")


@dataclass(frozen=True)
class Layer:
    """Values from one place: a file, the command line, a table. Keys are nested, dotted or both."""

    data: Mapping[str, Any]
    file: str = ""
    decimal: DecimalMark = None
    problems: tuple[Problem, ...] = ()  # found while reading, and reported with those found later


class Ship(Mapping[str, Any]):
    """A ship's values, which remember the file and line that they came from."""

    def __init__(self, *layers: Layer) -> None:
        self._layers = layers

    def with_values(self, values: Mapping[str, Any], source: str = "") -> Ship:
        """The same ship with these paths changed; None takes a value away. Messages name the `source`."""
        return Ship(*self._layers, Layer(values, source)) if values else self

    def part(self, *keys: str) -> Ship:
        """What stands under these keys, as a ship of its own, where a file holds more than a ship.

        Faults of the whole file, such as a repeated key, are raised here.
        """
        if problems := [problem for layer in self._layers for problem in layer.problems]:
            raise InputError(*problems)
        parts = []
        for layer in self._layers:
            data: Any = layer.data
            for key in keys:
                data = data.get(key) if isinstance(data, Mapping) else None
            parts += [replace(layer, data=data)] if isinstance(data, Mapping) else []
        return Ship(*parts)

    def place(self, *keys: str | int) -> str:
        """The file and line of a nested key, as a message names them: "ship.yaml:12"."""
        having = [layer for layer in self._layers if keys and keys[0] in layer.data]
        for layer in having[-1:] or self._layers[:1]:
            line = yamlfile.line_of(layer.data, *keys)
            return f"{layer.file}:{line}" if line else layer.file
        return ""

    def __getitem__(self, key: str) -> Any:
        return self._merged[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._merged)

    def __len__(self) -> int:
        return len(self._merged)

    def __repr__(self) -> str:
        return f"Ship({self._merged})"

    @cached_property
    def _merged(self) -> dict[str, Any]:
        return {key: value for layer in self._layers for key, value in layer.data.items()}


def layers_of(ship: Mapping[str, Any]) -> tuple[Layer, ...]:
    if not isinstance(ship, Mapping):
        raise InputError("A ship is a mapping of keys to values. Read a ship file with read_ship().")
    return ship._layers if isinstance(ship, Ship) else (Layer(ship),)


def layers_in(layers: tuple[Layer, ...], rows: Any) -> tuple[Layer, ...]:
    """The layers of a table with only these rows, or with all for None."""

    def part(value: Any) -> Any:
        if isinstance(value, Column):
            return value.take(rows)
        return {key: part(inner) for key, inner in value.items()} if isinstance(value, Mapping) else value

    return layers if rows is None else tuple(replace(layer, data=part(layer.data)) for layer in layers)


def read_ship(path: str | os.PathLike[str]) -> Ship:
    """Read a ship file. Its values are checked when a rule set is given the ship."""
    raw, file = yamlfile.read_bytes(Path(path), MAX_FILE_SIZE), os.fspath(path)
    data, problems = yamlfile.parse(raw, file, _scalar)
    layer = Layer(data, file, None, tuple(problems))
    if any(isinstance(cell, str) and _DECIMAL_COMMA.match(cell) for _, cell in leaves(data)):
        # Whoever writes 5,8 may mean 24.000 as thousands, so such numbers stay text to be asked about.
        data, _ = yamlfile.parse(raw, file, lambda k, t: t if _LIKE_THOUSANDS.fullmatch(t) else _scalar(k, t))
        layer = replace(layer, data=data, decimal="mixed")
    return Ship(layer)


def leaves(data: Mapping[str, Any], above: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Any]]:
    """Each value that is no further mapping, with the keys that lead to it."""
    for key, value in data.items():
        if isinstance(value, dict | Mapping) and value and len(above) < yamlfile.MAX_DEPTH:
            yield from leaves(value, (*above, str(key)))
        else:
            yield (*above, str(key)), value


def _scalar(key: str, text: str) -> object:
    """Only what reads back the same becomes a number: 007 may be a name, and 010 is not octal."""
    if _PLAIN_NUMBER.fullmatch(text):
        number = float(text) if "." in text else int(text)
        return number if repr(number) == text else text
    return {"": None, "true": True, "false": False}.get(text, text)
