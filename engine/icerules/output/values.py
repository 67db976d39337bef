"""The kinds of column that the table writers take, as Arrow arrays or as Python values."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from icerules.ships.tables.cells import Cells, cell_text

Chunk = Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class Coded:
    """A column with few distinct values, each formatted only once: row i holds `values[codes[i]]`."""

    codes: NDArray[np.integer[Any]]
    values: Sequence[object]


def python_values(column: Any) -> list[Any]:
    """None for what is empty or not finite, and whole numbers as integers."""
    if isinstance(column, Coded):
        values = python_values(column.values)
        return [values[code] for code in column.codes.tolist()]
    if isinstance(column, Cells):
        column = column.values()
    elif isinstance(column, np.ndarray):
        column = column.tolist()
    elif isinstance(column, pa.Array):
        column = [None if cell == "" else cell for cell in column.to_pylist()]
    return [cell if type(cell) is str else _plain(cell) for cell in column]


def python_rows(chunk: Chunk) -> Iterator[dict[str, Any]]:
    for row in zip(*map(python_values, chunk.values()), strict=True):
        yield dict(zip(chunk, row, strict=True))


def arrow_values(column: Any) -> Any:
    """An Arrow array of numbers or of text."""
    if isinstance(column, Cells):
        return column.text
    if isinstance(column, pa.Array):
        return column
    if isinstance(column, np.ndarray) and column.dtype.kind in "fiu":
        numbers = pa.array(column)
        return pc.if_else(pc.is_finite(numbers), numbers, None)
    return pa.array([text_of(cell) for cell in python_values(column)], pa.string())


def text_of(cell: object) -> str:
    return "; ".join(map(cell_text, cell)) if isinstance(cell, list | tuple) else cell_text(cell)


def _plain(cell: object) -> object:
    if isinstance(cell, np.generic):
        cell = cell.item()
    if not isinstance(cell, float):
        return list(cell) if isinstance(cell, tuple) else cell
    if not math.isfinite(cell):
        return None
    return int(cell) if cell.is_integer() and abs(cell) < 1e15 else cell
