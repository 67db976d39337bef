"""The keys with which a ship names methods and proofs, and gives their inputs."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any, NamedTuple

import numpy as np

from icerules.masks import Mask, tight
from icerules.methods.offers import METHODS, offers
from icerules.rules.model import Rules
from icerules.ships.cells import is_empty
from icerules.ships.column import Column
from icerules.ships.ship import Layer, leaves


class Key(NamedTuple):
    slot: str
    path: str
    cell: Any
    layer: int  # its index


def slot_of(rules: Rules, path: str, others: Collection[str] = ()) -> str:
    """The method or proof that a path belongs to, or nothing. `others` are proofs that the rules lack."""
    parts = path.split(".")
    if parts[0] in rules.groups and len(parts) > 3:
        parts = parts[2:]
    if parts[0] == METHODS:
        return ".".join(parts[:2])
    is_proof = parts[0] in rules.sections["proofs"] or (parts[0] in others and not rules.locate(path))
    return parts[0] if is_proof else ""


def keys_of(rules: Rules, layers: tuple[Layer, ...]) -> list[Key]:
    """In the order of the layers, with those that a later layer replaces."""
    return [
        Key(slot, path, cell, index)
        for index, layer in enumerate(layers)
        for steps, cell in leaves(layer.data)
        if (slot := slot_of(rules, path := ".".join(steps), offers()))
    ]


def filled(cell: Any) -> Mask:
    """The rows in which a cell holds something."""
    if not isinstance(cell, Column):
        return not is_empty(cell) and cell != {}
    rows = np.zeros(len(cell), dtype=bool) if cell.numbers is None else cell.numbers == cell.numbers
    if cell.codes is not None:
        rows |= np.array([*(not is_empty(one) for one in cell.cells), False])[cell.codes]
    return tight(rows)


def cell_in(cell: Any, row: int) -> Any:
    return cell.cell(row) if isinstance(cell, Column) else cell


def distinct(cell: Any) -> tuple[Any, list[Any]]:
    """The distinct cells, and for each row the index of its own; one index if the cell is no column."""
    if not isinstance(cell, Column):
        return 0, [cell]
    codes, cells = cell.distinct()
    return np.where(codes < 0, len(cells), codes), [*cells, None]
