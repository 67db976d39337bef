"""Some ships of a fleet, ready to be checked under any rule set."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from icerules.errors import InputError
from icerules.evaluation.outcome import Day, Outcome, Topics, assess, topics_of
from icerules.rules.model import Rules

Rows = NDArray[np.intp]


class Part(NamedTuple):
    """Ships that are assessed together: a chunk of a table, or one ship file."""

    rows: Rows  # within the batch
    ships: Mapping[str, Any]
    errors: Callable[[Outcome, Rows], Iterable[tuple[int, str]]]  # in an outcome for these rows of the batch


@dataclass(frozen=True, eq=False)
class Batch:
    names: Any  # an Arrow array
    own: Mapping[str, Any]  # the other columns, to be carried into the results
    parts: Sequence[Part]
    problems: Mapping[int, str]  # the rows that could not be read at all

    def __len__(self) -> int:
        return len(self.names)

    def outcomes(
        self, rules: Rules | None, only: Topics, on: Day, errors: dict[int, list[str]]
    ) -> Iterator[tuple[Rows, Outcome]]:
        """Each outcome with its rows. What is wrong with a row is added to `errors`."""
        errors.update({row: [text] for row, text in self.problems.items()})
        for part in self.parts:
            for outcome in assess(part.ships, len(part.rows), rules, None, on):
                rows = part.rows if outcome.rows is None else part.rows[outcome.rows]
                for row, text in part.errors(outcome, rows):
                    if row not in self.problems:
                        errors.setdefault(row, []).append(text)
                # An edition that lacks the topic is a fault of its own ships only.
                try:
                    outcome.topics = topics_of(outcome.rules, only)
                except InputError as error:
                    errors.update({row: errors.get(row, [str(error)]) for row in rows.tolist()})
                else:
                    yield rows, outcome
