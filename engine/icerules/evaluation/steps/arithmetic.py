"""Steps that work out numbers."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce
from typing import TYPE_CHECKING

import numpy as np

from icerules.evaluation.marks import NO_MARKS, union
from icerules.evaluation.steps.building import Figure, Step, applied, builder, step
from icerules.masks import Value, plain
from icerules.rules.model import Code
from icerules.rules.programs import run_program

if TYPE_CHECKING:
    from icerules.evaluation.run import Run


@builder
def _arithmetic(source: str, *codes: Code) -> Step:
    operands = [step(code) for code in codes]

    def arithmetic(run: Run) -> Figure:
        values, marks = [], NO_MARKS
        for operand in operands:
            value, found = operand(run)
            values.append(value)
            if found:
                marks = union(marks, found)
        return run_program(source, values), marks

    return arithmetic


@builder
def _once(code: Code) -> Step:
    """For a costly part that several formulas may share."""
    inner, key = step(code), repr(code)
    return lambda run: run.shared.get(key) or run.shared.setdefault(key, inner(run))


@builder
def _call(function: Callable[..., Value], *codes: Code) -> Step:
    """A function of values. As code, only `methods.overlay` writes it: no rule file can hold one."""
    operands = [step(code) for code in codes]

    def call(run: Run) -> Figure:
        figures = [operand(run) for operand in operands]
        return function(*(value for value, _ in figures)), reduce(union, (m for _, m in figures), NO_MARKS)

    return call


@builder
def _ufunc(name: str, *codes: Code) -> Step:
    ufunc = getattr(np, name)
    return _call(lambda *values: plain(reduce(ufunc, values) if values[1:] else ufunc(*values)), *codes)


@builder
def _interpolate(code: Code, xs: list[float], ys: list[float]) -> Step:
    return applied(lambda value: np.interp(value, xs, ys), code)
