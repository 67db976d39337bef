"""Steps over all the members of a group."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from icerules.evaluation.marks import NO_MARKS, of_all_members
from icerules.evaluation.steps.building import Figure, Step, Truth, builder, later
from icerules.masks import NAN, any_member, both, either, finite, negate, where
from icerules.rules.model import Code

if TYPE_CHECKING:
    from icerules.evaluation.run import Run


@builder
def _aggregate(function: str, group: str, code: Code) -> Step:
    inner = later(code)
    ufunc, neutral = {"max": (np.maximum, -np.inf), "min": (np.minimum, np.inf), "sum": (np.add, 0.0)}[
        function
    ]

    def aggregate(run: Run) -> Figure:
        members, present = run.inputs.members[group], run.inputs.present[group]
        total, marks = np.float64(neutral), NO_MARKS
        if present is not False:
            value, marks = inner(run)
            value = where(present, value, neutral)
            if np.ndim(value) < 2:
                value = np.broadcast_to(value, (len(members), np.size(value)))
            total, marks = ufunc.reduce(value, axis=0), of_all_members(marks, group, members, present)
        unlisted, marks = run.unlisted(group, marks)
        return where(unlisted, NAN, finite(total)), marks

    return aggregate


@builder
def _any(group: str, code: Code) -> Step:
    inner = later(code)

    def any_of(run: Run) -> Truth:
        present = run.inputs.present[group]
        yes, no, marks = (False, True, NO_MARKS) if present is False else inner(run)
        yes = both(yes, present)
        some, open_to_doubt = any_member(yes), any_member(both(negate(no), present))
        deciding = either(yes, both(present, negate(some)))
        unlisted, marks = run.unlisted(
            group, of_all_members(marks, group, run.inputs.members[group], deciding)
        )
        return some, negate(either(open_to_doubt, unlisted)), marks

    return any_of


@builder
def _group_given(group: str) -> Step:
    return lambda run: (run.inputs.stated[group], negate(run.inputs.stated[group]), NO_MARKS)
