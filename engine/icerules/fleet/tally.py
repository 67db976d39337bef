"""The counts of a fleet by label and verdict, kept as the batches pass."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np

from icerules.fleet.rows import Checked
from icerules.output.values import Coded

VERDICTS = ("pass", "fail", "incomplete", "error")
SHOWN_ERRORS = 10


@dataclass
class Tally:
    counts: Counter[tuple[object, object]] = field(default_factory=Counter)  # by label and verdict
    conditions: Counter[str] = field(default_factory=Counter)  # of the ships that pass
    missing: Counter[str] = field(default_factory=Counter)
    unusual: Counter[str] = field(default_factory=Counter)
    errors: list[str] = field(default_factory=list)  # the first few

    def add(self, checked: Checked) -> None:
        verdicts = checked.columns["verdict"]
        for label, verdict, count in _pairs(checked.labels, verdicts):
            self.counts[label, verdict] += count
        for name, counter in (
            ("conditions", self.conditions),
            ("missing", self.missing),
            ("warnings", self.unusual),
        ):
            for words, verdict, count in _pairs(checked.columns[name], verdicts):
                if name != "conditions" or verdict == "pass":
                    counter.update(
                        {w: count for w in words if name != "warnings" or w.startswith("unusual ")}
                    )
        self.errors += islice(checked.errors.values(), SHOWN_ERRORS - len(self.errors))

    def of(self, verdict: str) -> int:
        return sum(count for (_, own), count in self.counts.items() if own == verdict)

    @property
    def worst(self) -> str:
        return next((verdict for verdict in ("error", "fail", "incomplete") if self.of(verdict)), "pass")


def _pairs(first: Coded, second: Coded) -> Iterator[tuple[Any, Any, int]]:
    width = len(second.values)
    counts = np.bincount(first.codes * width + second.codes)
    for code in np.flatnonzero(counts).tolist():
        yield first.values[code // width], second.values[code % width], int(counts[code])
