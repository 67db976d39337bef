"""The cells of one path for many ships, before a rule set has said what they mean."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from icerules.ships.numbers import DecimalMark


@dataclass(frozen=True, eq=False)
class Column:
    """Plain numbers stand in `numbers`; every other cell stands once in `cells`, and `codes` points to it.

    A row with NaN in `numbers` and -1 in `codes` is blank. Either array may be absent. Each distinct cell
    goes through the reader that a ship file's values go through, so a table and a file cannot disagree.
    """

    numbers: NDArray[np.float64] | None = None
    codes: NDArray[np.intp] | None = None
    cells: Sequence[object] = ()
    unit: str = ""  # of the cells that name none
    decimal: DecimalMark = None
    # For each of `cells`, its value where that is already known (a certain day, any text), else NaN.
    settled: NDArray[np.float64] | None = None

    @classmethod
    def of(cls, cells: Iterable[object]) -> Column:
        """A column of any hashable cells."""
        # The type is part of the key because True, 1 and 1.0 are equal.
        index: dict[tuple[type, object], int] = {}
        codes = [index.setdefault((type(cell), cell), len(index)) for cell in cells]
        return cls(codes=np.array(codes, dtype=np.intp), cells=[cell for _, cell in index])

    def __len__(self) -> int:
        rows = self.numbers if self.numbers is not None else self.codes
        return 0 if rows is None else len(rows)

    def take(self, rows: NDArray[np.intp] | slice) -> Column:
        return replace(
            self,
            numbers=None if self.numbers is None else self.numbers[rows],
            codes=None if self.codes is None else self.codes[rows],
        )

    def cell(self, row: int) -> object:
        if self.codes is not None and self.codes[row] >= 0:
            return self.cells[self.codes[row]]
        if self.numbers is not None and not np.isnan(self.numbers[row]):
            return float(self.numbers[row])
        return None

    def distinct(self) -> tuple[NDArray[np.intp], Sequence[object]]:
        """`codes` and `cells`, with the plain numbers among the cells too."""
        codes = np.full(len(self), -1, dtype=np.intp) if self.codes is None else self.codes
        if self.numbers is None:
            return codes, self.cells
        numbers, places = np.unique(self.numbers, return_inverse=True)
        return np.where(codes < 0, places + len(self.cells), codes), [*self.cells, *numbers.tolist()]
