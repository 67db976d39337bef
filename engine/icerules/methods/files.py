"""Inputs that a plugin's reader takes from a file, such as a force from a log."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from icerules.errors import InputError
from icerules.masks import Mask, tight
from icerules.methods.keys import Key, cell_in, distinct, filled
from icerules.methods.offers import Offer
from icerules.rules.model import Rules
from icerules.ships.cells import is_empty
from icerules.ships.column import Column
from icerules.ships.inputs import Flaw
from icerules.ships.ship import Layer, leaves
from icerules.yamlfile import Map, line_of

_FILE_KEYS = ("log", "file", "csv")
_FILE_NAME = re.compile(r".+\.(csv|tsv|txt|log|xlsx|xls|ods)", re.IGNORECASE)


@dataclass
class Read:
    """What the files of some ships gave."""

    layers: list[Layer] = field(default_factory=list)
    paths: set[str] = field(default_factory=set)  # the keys that named and described the files
    flaws: list[Flaw] = field(default_factory=list)


def read_files(offer: Offer, rules: Rules, keys: list[Key], layers: tuple[Layer, ...], size: int) -> Read:
    read = Read()
    for name in offer.item.readers:
        path = f"{offer.slot}.{name}"
        value, options = _keys_for(rules, path, keys, read.paths)
        found: dict[str, list[tuple[Mask, Any]]] = {}
        for rows, file, asked in _requests(value, options, size):
            try:
                for key, cell in _read(offer, name, file, asked, layers).items():
                    found.setdefault(f"{offer.slot}.{key}", []).append((rows, cell))
            except InputError as error:
                read.flaws.append(Flaw(path, rows, lambda _, error=error: str(error)))  # type: ignore[misc]
                found.setdefault(path, []).append((rows, None))
        for target, cells in found.items():
            if target not in rules.sections["inputs"]:
                raise offer.fault(f"has a reader that gave {target}, which is none of its inputs.")
            written = [key for key in keys if (at := rules.locate(key.path)) and at.path == target]
            cell = _patched(written[-1].cell if written else None, cells, rules.figures[target].unit, size)
            read.layers.append(_in_place_of(value or [*options.values()][0], target, cell, layers))
    return read


def _in_place_of(key: Key, path: str, cell: Any, layers: tuple[Layer, ...]) -> Layer:
    """A layer of one value, whose messages point to where the key was written."""
    data, layer = Map({path: cell}), layers[key.layer]
    steps = next(steps for steps, _ in leaves(layer.data) if ".".join(steps) == key.path)
    data.lines = {path: line_of(layer.data, *steps)}
    return Layer(data, layer.file)


def _keys_for(rules: Rules, path: str, keys: list[Key], taken: set[str]) -> tuple[Key | None, dict[str, Key]]:
    """The key of the input itself, and those below it. A later layer's value replaces an earlier file."""
    spellings = [path, *rules.figures[path].data.get("aliases", ())]
    value, options = None, dict[str, Key]()
    for key in keys:
        above, _, option = key.path.rpartition(".")
        if key.path in spellings:
            value = key
            if not _FILE_NAME.fullmatch(str(key.cell)):
                options = {name: one for name, one in options.items() if one.layer == key.layer}
        elif above in spellings:
            taken.add(key.path)
            options[option] = key
            if option in _FILE_KEYS and value and value.layer < key.layer:
                value = None
    return value, options


def _requests(
    value: Key | None, options: dict[str, Key], size: int
) -> Iterator[tuple[Mask, list[Key], dict[str, Any]]]:
    """Each distinct file and set of options: its rows, the keys that give a file or value, the options."""
    # Only words can name a file, so a column's plain numbers are not told apart.
    own = value and (replace(value.cell, numbers=None) if isinstance(value.cell, Column) else value.cell)
    if isinstance(own, Column) and own.codes is None:
        own = None
    codes, cells = distinct(own)
    wanted = np.array([bool(_FILE_NAME.fullmatch(str(cell).strip())) for cell in cells])[codes]
    for key in options.values():
        wanted = wanted | filled(key.cell)
    if not np.any(wanted):
        return
    kinds = [codes, filled(value.cell) if value else False]
    kinds += [distinct(key.cell)[0] for key in options.values()]
    table = np.array([np.broadcast_to(kind, size) for kind in (wanted, *kinds)], dtype=np.intp)
    _, firsts, places = np.unique(table, axis=1, return_index=True, return_inverse=True)
    for index, row in enumerate(firsts):
        if table[0, row]:
            mine = {name: key._replace(cell=cell_in(key.cell, row)) for name, key in options.items()}
            mine |= {"": value._replace(cell=cell_in(value.cell, row))} if value else {}
            mine = {name: key for name, key in mine.items() if not is_empty(key.cell)}
            files = [mine.pop(name) for name in ("", *_FILE_KEYS) if name in mine]
            yield tight(places.reshape(-1) == index), files, {name: key.cell for name, key in mine.items()}


def _read(
    offer: Offer, name: str, files: list[Key], options: dict[str, Any], layers: tuple[Layer, ...]
) -> Mapping[str, Any]:
    if len(files) != 1 or not isinstance(files[0].cell, str):
        raise InputError(
            f"give either one value, or one file as in {name}: {{log: FILE}} with its other keys."
        )
    path = Path(layers[files[0].layer].file).parent / files[0].cell.strip().replace("\\", "/")
    try:
        found = offer.item.readers[name](path, options)
    except InputError:
        raise
    except (Exception, SystemExit) as error:
        raise offer.fault(f"raised {error!r} in its reader for {name}.") from error
    if not isinstance(found, Mapping) or is_empty(found.get(name)):
        raise offer.fault(f"has a reader that gave no value for {name}.")
    return found


def _patched(written: Any, cells: list[tuple[Mask, Any]], unit: str, size: int) -> Any:
    """What was written, with these cells in their rows."""
    if cells[0][0] is True and not isinstance(written, Column):
        return cells[0][1]
    column = written if isinstance(written, Column) else Column(None, np.zeros(size, np.intp), [written])
    codes = np.full(size, -1, dtype=np.intp) if column.codes is None else column.codes
    numbers, every = column.numbers, list(column.cells)
    for rows, cell in cells:
        codes = np.where(rows, len(every), codes)
        numbers = None if numbers is None else np.where(rows, np.nan, numbers)
        # A reader's numbers are in the input's own unit, whatever the column's header says.
        every.append(f"{cell:.16e} {unit}" if column.unit and isinstance(cell, float | int) else cell)
    return replace(column, numbers=numbers, codes=codes, cells=every, settled=None)
