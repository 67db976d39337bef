"""Verdicts alone, as small numbers, for the trial runs that classes and causes need."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from icerules.evaluation import judge
from icerules.evaluation.outcome import Day
from icerules.fleet.batch import Batch, Rows
from icerules.fleet.tally import VERDICTS
from icerules.output.values import Coded
from icerules.rules.model import Rules
from icerules.ships.column import Column

PASS, FAIL, ERROR = (VERDICTS.index(word) for word in ("pass", "fail", "error"))
OF_STATUS = np.array([VERDICTS.index(word) for word in judge.VERDICTS])
Codes = NDArray[np.intp]


def codes_of(verdicts: Coded) -> Codes:
    """A result column as indexes into VERDICTS."""
    own = [VERDICTS.index(word) if word in VERDICTS else ERROR for word in verdicts.values]
    return np.take(own, verdicts.codes)


def verdicts_of(batch: Batch, rules: Rules, only: Sequence[str], on: Day) -> Codes:
    found, errors = np.full(len(batch), ERROR), dict[int, list[str]]()
    for rows, outcome in batch.outcomes(rules, only, on, errors):
        found[rows] = OF_STATUS[outcome.worst]
    found[list(errors)] = ERROR
    return found


def narrowed(batch: Batch, wanted: NDArray[np.bool_]) -> Batch:
    """The batch with only some ships to be assessed. They keep their row numbers."""

    def some(ships: Mapping[str, Any], rows: Rows) -> Mapping[str, Any]:
        return {path: cell.take(rows) if isinstance(cell, Column) else cell for path, cell in ships.items()}

    parts = []
    for part in batch.parts:
        own = np.flatnonzero(wanted[part.rows])
        if len(own) == len(part.rows):
            parts.append(part)
        elif len(own):
            parts.append(part._replace(rows=part.rows[own], ships=some(part.ships, own)))
    return replace(batch, parts=parts)
