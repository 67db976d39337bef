"""Steps on dates, each of which stands for a span of days."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from icerules.evaluation.marks import NO_MARKS
from icerules.evaluation.steps.building import Figure, Step, Truth, applied, builder, step
from icerules.masks import NAN, Value, both, either, negate, tight, where
from icerules.rules.model import Code

if TYPE_CHECKING:
    from icerules.evaluation.run import Run

_EPOCH = 719163  # the day number of 1970-01-01


@builder
def _today() -> Step:
    return lambda run: (run.today, NO_MARKS)


@builder
def _date(name: str) -> Step:
    return lambda run: run.date(name)


@builder
def _year(code: Code) -> Step:
    def year(day: Value) -> Any:
        days = np.asarray(np.nan_to_num(day) - _EPOCH).astype(np.int64).astype("datetime64[D]")
        return days.astype("datetime64[Y]").astype(np.int64) + (1970.0 + 0 * day)

    return applied(year, code)


@builder
def _agreed(code: Code) -> Step:
    """A test on a date, which holds only if it does on the first and on the last day that the date can be."""
    test = step(code)

    def agreed(run: Run) -> Truth:
        (yes, no, marks), (late_yes, late_no, _) = run.at_both_ends(test)
        yes, no = both(yes, late_yes), both(no, late_no)
        return yes, no, run.doubt_dates(marks, negate(either(yes, no)))

    return agreed


@builder
def _certain(code: Code) -> Step:
    inner = step(code)

    def certain(run: Run) -> Figure:
        (value, marks), (late, _) = run.at_both_ends(inner)
        differs = tight(value != late)
        return where(differs, NAN, value), run.doubt_dates(marks, differs)

    return certain
