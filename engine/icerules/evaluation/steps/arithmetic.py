"""Steps that work out numbers."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce
from typing import TYPE_CHECKING

import numpy as np

from icerules.evaluation.marks import NO_MARKS, union
from icerules.evaluation.steps.building import Figure, Step, applied, builder, finite, step
from icerules.masks import Value
from icerules.rules.model import Code
from icerules.rules.programs import program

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
        return finite(program(source, len(values))(*values)), marks

    return arithmetic


@builder
def _once(code: Code) -> Step:
    """For a costly part that several formulas may share."""
    inner, key = step(code), repr(code)
    return lambda run: run.shared.get(key) or run.shared.setdefault(key, inner(run))


@builder
def _call(function: Callable[..., Value], *codes: Code) -> Step:
    """A plugin's function. Only `methods.overlay` writes this step: no rule file can hold a function."""
    operands = [step(code) for code in codes]

    def call(run: Run) -> Figure:
        figures = [operand(run) for operand in operands]
        return function(*(value for value, _ in figures)), reduce(union, (m for _, m in figures), NO_MARKS)

    return call


@builder
def _ufunc(name: str, code: Code) -> Step:
    return applied(getattr(np, name), code)


@builder
def _interpolate(code: Code, xs: list[float], ys: list[float]) -> Step:
    return applied(lambda value: np.interp(value, xs, ys), code)
