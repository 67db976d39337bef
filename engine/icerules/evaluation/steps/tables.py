"""The step that looks a cell up."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from icerules.evaluation.marks import NO_MARKS, Mark, union
from icerules.evaluation.steps.building import Figure, Step, builder, step
from icerules.masks import NAN, Value, both, either, negate, unknown, where
from icerules.rules.model import Code
from icerules.ships.words import code_of

if TYPE_CHECKING:
    from icerules.evaluation.run import Run


@builder
def _table(codes: list[Code], rows: list[list[Any]], otherwise: Any, no_figure: list[str]) -> Step:
    def number(cell: Any) -> float:
        return NAN if cell is None else code_of(cell) if isinstance(cell, str) else float(cell)

    keys, other = [step(code) for code in codes], number(otherwise)
    cells = {tuple(map(number, row[:-1])): number(row[-1]) for row in rows}
    axes = [sorted({at[i] for at in cells}) for i in range(len(keys))]

    def look_up_all(values: list[Value]) -> Value:
        grid = np.full([len(axis) + 1 for axis in axes], other)
        for at, cell in cells.items():
            grid[tuple(axis.index(key) + 1 for axis, key in zip(axes, at, strict=True))] = cell
        index: Any = 0
        for value, axis in zip(values, axes, strict=True):
            place = sum(np.equal(value, key) * np.int16(i) for i, key in enumerate(axis, 1))
            index = index * (len(axis) + 1) + np.asarray(place, dtype=np.intp)
        return grid.take(index)

    def table(run: Run) -> Figure:
        values, marks, untold = [], NO_MARKS, False
        for key in keys:
            value, found = key(run)
            values.append(value)
            marks, untold = union(marks, found), either(untold, unknown(value))
        is_plain = all(isinstance(value, float) for value in values)
        value = where(untold, NAN, cells.get(tuple(values), other) if is_plain else look_up_all(values))
        if run.tracing and (lacking := unknown(value)) is not False:
            marks = union(marks, {Mark(*no_figure): True}, both(lacking, negate(untold)))
        return value, marks

    return table
