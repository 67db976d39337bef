"""The steps that compiled code is made of: one small function for each mechanism of the rule language.

A value step gives (value, marks). A test step gives (yes, no, marks); where neither holds, it is unknown.
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import reduce
from typing import TYPE_CHECKING, Any

import numpy as np

from icerules.evaluation.marks import NO_MARKS, Mark, Marks, of_all_members, union
from icerules.masks import NAN, Mask, Value, any_member, both, either, negate, plain, tight, unknown, where
from icerules.rules.model import Code
from icerules.rules.programs import program
from icerules.ships.inputs import is_given
from icerules.ships.words import code_of

if TYPE_CHECKING:
    from icerules.evaluation.run import Run

Figure = tuple[Value, Marks]
Truth = tuple[Mask, Mask, Marks]
Step = Callable[["Run"], Any]

_BUILDERS: dict[str, Callable[..., Step]] = {}
_EPOCH = 719163  # the day number of 1970-01-01
# Each comparison with its opposite. Both are false for NaN, which is how a test comes out unknown.
COMPARISONS: dict[str, tuple[Callable[[Value, Value], Mask], Callable[[Value, Value], Mask]]] = {
    "<": (operator.lt, operator.ge),
    "<=": (operator.le, operator.gt),
    ">": (operator.gt, operator.le),
    ">=": (operator.ge, operator.lt),
    "==": (operator.eq, lambda a, b: (a < b) | (a > b)),
    "!=": (lambda a, b: (a < b) | (a > b), operator.eq),
}


def step(code: Code) -> Step:
    return _BUILDERS[code[0]](*code[1:])


def _builder(function: Callable[..., Step]) -> Callable[..., Step]:
    _BUILDERS[function.__name__.strip("_")] = function
    return function


def _later(code: Code) -> Step:
    """A step that is built only if a ship takes its branch."""
    built: list[Step] = []

    def run_it(run: Run) -> Any:
        if not built:
            built.append(step(code))
        return built[0](run)

    return step(code) if code[0] in ("number", "word", "figure", "unknown") else run_it


@_builder
def _number(number: float) -> Step:
    figure = (number, NO_MARKS)
    return lambda run: figure


@_builder
def _word(word: str) -> Step:
    return _number(code_of(word))


@_builder
def _unknown() -> Step:
    return _number(NAN)


@_builder
def _figure(name: str) -> Step:
    return lambda run: run.figures.get(name) or run.figure(name)


@_builder
def _member(name: str, member: str) -> Step:
    return lambda run: run.figure_of(name, member)


@_builder
def _marked(marks: list[list[str]], code: Code) -> Step:
    own, inner = dict.fromkeys((Mark(*mark) for mark in marks), True), step(code)

    def marked(run: Run) -> Figure:
        value, found = inner(run)
        return value, (found | own if run.tracing else found)

    return marked


@_builder
def _arithmetic(source: str, *codes: Code) -> Step:
    operands = [step(code) for code in codes]

    def arithmetic(run: Run) -> Figure:
        values, marks = [], NO_MARKS
        for operand in operands:
            value, found = operand(run)
            values.append(value)
            if found:
                marks = union(marks, found)
        return _finite(program(source, len(values))(*values)), marks

    return arithmetic


@_builder
def _once(code: Code) -> Step:
    """For a costly part that several formulas may share."""
    inner, key = step(code), repr(code)
    return lambda run: run.shared.get(key) or run.shared.setdefault(key, inner(run))


def _finite(value: Any) -> Value:
    """Infinity is no value, as NaN is none."""
    if value.size == 1:
        number = value.item()
        return number if number - number == 0 else NAN
    infinite = np.isinf(value)
    return np.where(infinite, NAN, value) if np.count_nonzero(infinite) else value


def _applied(function: Callable[[Value], Any], code: Code) -> Step:
    inner = step(code)

    def applied(run: Run) -> Figure:
        value, marks = inner(run)
        return plain(function(value)), marks

    return applied


@_builder
def _call(function: Callable[..., Value], *codes: Code) -> Step:
    """A plugin's function. Only `methods.overlay` writes this step: no rule file can hold a function."""
    operands = [step(code) for code in codes]

    def call(run: Run) -> Figure:
        figures = [operand(run) for operand in operands]
        return function(*(value for value, _ in figures)), reduce(union, (m for _, m in figures), NO_MARKS)

    return call


@_builder
def _ufunc(name: str, code: Code) -> Step:
    return _applied(getattr(np, name), code)


@_builder
def _interpolate(code: Code, xs: list[float], ys: list[float]) -> Step:
    return _applied(lambda value: np.interp(value, xs, ys), code)


@_builder
def _year(code: Code) -> Step:
    def year(day: Value) -> Any:
        days = np.asarray(np.nan_to_num(day) - _EPOCH).astype(np.int64).astype("datetime64[D]")
        return days.astype("datetime64[Y]").astype(np.int64) + (1970.0 + 0 * day)

    return _applied(year, code)


@_builder
def _if(test_code: Code, yes_code: Code, no_code: Code) -> Step:
    test, if_yes, if_no = step(test_code), _later(yes_code), _later(no_code)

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


@_builder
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


@_builder
def _aggregate(function: str, group: str, code: Code) -> Step:
    inner = _later(code)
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
        return where(unlisted, NAN, _finite(total)), marks

    return aggregate


@_builder
def _any(group: str, code: Code) -> Step:
    inner = _later(code)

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


@_builder
def _truth(code: Code) -> Step:
    test = step(code)

    def truth(run: Run) -> Figure:
        yes, no, marks = test(run)
        return where(either(yes, no), yes * 1.0, NAN), marks

    return truth


@_builder
def _is(code: Code) -> Step:
    inner = step(code)

    def holds(run: Run) -> Truth:
        value, marks = inner(run)
        return tight(value == 1), tight(value == 0), marks

    return holds


@_builder
def _compare(sign: str, left_code: Code, right_code: Code) -> Step:
    left, right, (holds, fails) = step(left_code), step(right_code), COMPARISONS[sign]

    def compare(run: Run) -> Truth:
        (a, a_marks), (b, b_marks) = left(run), right(run)
        yes = tight(holds(a, b))
        return yes, yes is not True and tight(fails(a, b)), union(a_marks, b_marks)

    return compare


@_builder
def _between(code: Code, low: float, high: float) -> Step:
    inner = step(code)

    def between(run: Run) -> Truth:
        value, marks = inner(run)
        yes = tight((value >= low) & (value <= high))
        return yes, yes is not True and tight((value < low) | (value > high)), marks

    return between


@_builder
def _not(code: Code) -> Step:
    test = step(code)

    def opposite(run: Run) -> Truth:
        yes, no, marks = test(run)
        return no, yes, marks

    return opposite


def conjoin(first: Truth, second: Truth) -> Truth:
    """Both tests. Where one is no, that alone decides, and the other's marks are dropped."""
    (yes, no, marks), (also_yes, also_no, also) = first, second
    if also_no is not False:
        marks = union(NO_MARKS, marks, either(no, negate(also_no)))
    return both(yes, also_yes), either(no, also_no), union(marks, also, negate(no))


@_builder
def _and(first_code: Code, *codes: Code) -> Step:
    first, others = step(first_code), [_later(code) for code in codes]

    def all_of(run: Run) -> Truth:
        found: Truth = first(run)
        for test in others:
            if found[1] is True:
                break
            found = conjoin(found, test(run))
        return found

    return all_of


@_builder
def _or(*codes: Code) -> Step:
    return _not(["and", *(["not", code] for code in codes)])


@_builder
def _given(name: str, member: str) -> Step:
    def given(run: Run) -> Truth:
        yes = is_given(run.inputs, name, member)
        return yes, negate(yes), NO_MARKS

    return given


@_builder
def _group_given(group: str) -> Step:
    return lambda run: (run.inputs.stated[group], negate(run.inputs.stated[group]), NO_MARKS)


@_builder
def _today() -> Step:
    return lambda run: (run.today, NO_MARKS)


@_builder
def _date(name: str) -> Step:
    return lambda run: run.date(name)


@_builder
def _agreed(code: Code) -> Step:
    """A test on a date, which holds only if it does on the first and on the last day that the date can be."""
    test = step(code)

    def agreed(run: Run) -> Truth:
        (yes, no, marks), (late_yes, late_no, _) = run.at_both_ends(test)
        yes, no = both(yes, late_yes), both(no, late_no)
        return yes, no, run.doubt_dates(marks, negate(either(yes, no)))

    return agreed


@_builder
def _certain(code: Code) -> Step:
    inner = step(code)

    def certain(run: Run) -> Figure:
        (value, marks), (late, _) = run.at_both_ends(inner)
        differs = tight(value != late)
        return where(differs, NAN, value), run.doubt_dates(marks, differs)

    return certain
