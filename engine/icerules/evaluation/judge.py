"""Gives each check its status, for all ships and members at once."""

from __future__ import annotations

from typing import NamedTuple

from icerules.evaluation.marks import NO_MARKS, Mark, Marks, covered, union
from icerules.evaluation.run import Run
from icerules.evaluation.steps import COMPARISONS, Truth, as_value, conjoin, firmly
from icerules.masks import NAN, Mask, Value, both, either, negate, tight, unknown, where
from icerules.rules.model import RELATIONS, Entry
from icerules.ships.words import code_of

# In rising order of weight, so that the greatest status of a ship's requirements gives its verdict.
ABSENT, NOT_APPLICABLE, PASS, OUT_OF_RANGE, INCOMPLETE, FAIL = range(6)
STATUSES = ("", "not_applicable", "pass", "out_of_range", "incomplete", "fail")
VERDICTS = ("pass", "pass", "pass", "incomplete", "incomplete", "fail")
_RULINGS = ("not_held", "fail", "range", "out_of_range")


class Judged(NamedTuple):
    """One check over all ships and members. ABSENT is the status of a member that a ship does not have."""

    entry: Entry
    status: Value
    required: Value = NAN
    provided: Value = NAN
    marks: Marks = NO_MARKS


def bound_at_all(run: Run) -> Truth:
    """Whether the rule set binds a ship at all: no for one with an exempt choice."""
    found: Truth = (True, False, NO_MARKS)
    for entry in run.rules.exempting:
        value, marks = run.figure(entry.name)
        exempt: Mask = False
        for word in entry.data["exempt"]:
            exempt = either(exempt, tight(value == code_of(word)))
        found = conjoin(found, (negate(either(exempt, unknown(value))), exempt, marks))
    return found


def judge(run: Run, entry: Entry, bound: Truth, standing: Marks) -> Judged:
    """`standing` is what the choice of edition adds to every check of this topic."""
    present = run.inputs.present.get(entry.group, True)
    if present is False:
        return Judged(entry, ABSENT)
    binds, free, marks = firmly(bound if bound[1] is True else conjoin(bound, run.when(entry)))
    if free is True:
        return Judged(entry, where(present, NOT_APPLICABLE, ABSENT), marks=marks)
    required, provided, (met, missed, found) = _compare(run, entry)
    found = union(found, dict.fromkeys((Mark(*mark) for mark in entry.code["marks"]), True))
    marks = union(marks, union(found, standing), negate(free))
    if either(binds, free) is not True:
        # While it is not known whether a clause binds, only what is missing is worth saying.
        kept = {mark: mask for mark, mask in marks.items() if mark.kind not in _RULINGS or mark in standing}
        marks = union(kept, marks, binds)
    outside = covered(marks, "range", "out_of_range")
    status: Value = OUT_OF_RANGE  # a formula gave no value
    for rows, then in (
        (met, PASS),
        (missed, FAIL),
        (outside, OUT_OF_RANGE),
        (covered(marks, "missing"), INCOMPLETE),
        (both(covered(marks, "fail"), negate(either(outside, covered(standing, "missing")))), FAIL),
        (either(covered(marks, "not_held"), negate(binds)), INCOMPLETE),
        (free, NOT_APPLICABLE),
        (negate(present), ABSENT),
    ):
        if rows is not False:
            status = where(rows, then, status)
    return Judged(entry, status, where(free, NAN, required), where(free, NAN, provided), marks)


def _compare(run: Run, entry: Entry) -> tuple[Value, Value, Truth]:
    data = entry.data
    if "not_held" in data:
        return NAN, NAN, (False, False, {Mark("not_held", entry.name, entry.group, data["not_held"]): True})
    if "provided" in data:
        (required, marks), (provided, more) = run.part(entry, "required"), run.part(entry, "provided")
        holds, fails = COMPARISONS[RELATIONS[entry.relation]]
        truth = tight(holds(provided, required)), tight(fails(provided, required)), union(marks, more)
        return required, provided, truth
    yes, no, marks = run.part(entry, "holds")
    if "needs" in data:
        asked = {_asked_for(run, entry, path): True for path in data.get("missing", ())}
        asked[Mark("not_held", entry.name, entry.group, data.get("reason", "The data are not complete."))] = (
            True
        )
        return NAN, NAN, (yes, False, union(marks, asked, no))
    return 1.0, as_value(yes, no), (yes, no, marks)


def _asked_for(run: Run, check: Entry, path: str) -> Mark:
    own = f"{check.group}.{path}"
    return Mark("missing", own, check.group) if own in run.rules.figures else Mark("missing", path)
