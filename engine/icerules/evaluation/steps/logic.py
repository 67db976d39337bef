"""Steps for tests, which are yes, no or unknown, and for the branches that they choose."""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import TYPE_CHECKING

from icerules.evaluation.marks import INDICATIVE, NO_MARKS, covered, union
from icerules.evaluation.steps.building import Figure, Step, Truth, builder, later, step
from icerules.masks import NAN, Mask, Value, both, either, negate, tight, where
from icerules.rules.model import Code
from icerules.ships.inputs import is_given

if TYPE_CHECKING:
    from icerules.evaluation.run import Run

# Each comparison with its opposite. Both are false for NaN, which is how a test comes out unknown.
COMPARISONS: dict[str, tuple[Callable[[Value, Value], Mask], Callable[[Value, Value], Mask]]] = {
    "<": (operator.lt, operator.ge),
    "<=": (operator.le, operator.gt),
    ">": (operator.gt, operator.le),
    ">=": (operator.ge, operator.lt),
    "==": (operator.eq, lambda a, b: (a < b) | (a > b)),
    "!=": (lambda a, b: (a < b) | (a > b), operator.eq),
}


@builder
def _if(test_code: Code, yes_code: Code, no_code: Code) -> Step:
    test, if_yes, if_no = step(test_code), later(yes_code), later(no_code)

    def choose(run: Run) -> Figure:
        yes, no, marks = test(run)
        if yes is True or no is True:
            value, found = (if_yes if yes is True else if_no)(run)
            return value, union(marks, found)
        (a, a_marks), (b, b_marks) = if_yes(run), if_no(run)
        untold = negate(either(yes, no))
        marks = union(union(marks, a_marks, yes), b_marks, no)
        if untold is not False:
            # What is missing on both branches is needed whichever is taken.
            shared = {
                m: both(mask, b_marks.get(m, False)) for m, mask in a_marks.items() if m.kind == "missing"
            }
            marks = union(marks, {mark: mask for mark, mask in shared.items() if mask is not False}, untold)
        return where(untold, NAN, where(yes, a, b)), marks

    return choose


@builder
def _truth(code: Code) -> Step:
    test = step(code)

    def truth(run: Run) -> Figure:
        yes, no, marks = test(run)
        return as_value(yes, no), marks

    return truth


@builder
def _is(code: Code) -> Step:
    inner = step(code)

    def holds(run: Run) -> Truth:
        value, marks = inner(run)
        return tight(value == 1), tight(value == 0), marks

    return holds


@builder
def _compare(sign: str, left_code: Code, right_code: Code) -> Step:
    left, right, (holds, fails) = step(left_code), step(right_code), COMPARISONS[sign]

    def compare(run: Run) -> Truth:
        (a, a_marks), (b, b_marks) = left(run), right(run)
        yes = tight(holds(a, b))
        return yes, yes is not True and tight(fails(a, b)), union(a_marks, b_marks)

    return compare


@builder
def _between(code: Code, low: float, high: float) -> Step:
    inner = step(code)

    def between(run: Run) -> Truth:
        value, marks = inner(run)
        yes = tight((value >= low) & (value <= high))
        return yes, yes is not True and tight((value < low) | (value > high)), marks

    return between


@builder
def _not(code: Code) -> Step:
    test = step(code)

    def opposite(run: Run) -> Truth:
        yes, no, marks = test(run)
        return no, yes, marks

    return opposite


def as_value(yes: Mask, no: Mask) -> Value:
    return where(either(yes, no), yes * 1.0, NAN)


def firmly(when: Truth) -> Truth:
    """A `when` that is yes wherever its no rests on a figure that decides nothing."""
    binds, free, marks = when
    shaky = both(free, covered(marks, *INDICATIVE))
    return either(binds, shaky), both(free, negate(shaky)), marks


def conjoin(first: Truth, second: Truth) -> Truth:
    """Both tests. Where one is no, that alone decides, and the other's marks are dropped."""
    (yes, no, marks), (also_yes, also_no, also) = first, second
    if also_no is not False:
        marks = union(NO_MARKS, marks, either(no, negate(also_no)))
    return both(yes, also_yes), either(no, also_no), union(marks, also, negate(no))


@builder
def _and(first_code: Code, *codes: Code) -> Step:
    first, others = step(first_code), [later(code) for code in codes]

    def all_of(run: Run) -> Truth:
        found: Truth = first(run)
        for test in others:
            if found[1] is True:
                break
            found = conjoin(found, test(run))
        return found

    return all_of


@builder
def _or(*codes: Code) -> Step:
    return _not(["and", *(["not", code] for code in codes)])


@builder
def _given(name: str, member: str) -> Step:
    def given(run: Run) -> Truth:
        yes = is_given(run.inputs, name, member)
        return yes, negate(yes), NO_MARKS

    return given
