"""Steps that work out numbers."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce

import numpy as np

from icerules.evaluation.steps.building import Step, applied, builder, step
from icerules.masks import Value
from icerules.rules.model import Code
from icerules.rules.programs import run_program


@builder
def _arithmetic(source: str, *codes: Code) -> Step:
    return applied(lambda *values: run_program(source, values), *codes)


@builder
def _once(code: Code) -> Step:
    """For a costly part that several formulas may share."""
    inner, key = step(code), repr(code)
    return lambda run: run.shared.get(key) or run.shared.setdefault(key, inner(run))


@builder
def _call(function: Callable[..., Value], *codes: Code) -> Step:
    """A plugin's function. Only `methods.overlay` writes this step: no rule file can hold a function."""
    return applied(function, *codes)


@builder
def _ufunc(name: str, *codes: Code) -> Step:
    ufunc = getattr(np, name)
    return applied(ufunc if ufunc.nin == 1 else lambda *values: reduce(ufunc, values), *codes)


@builder
def _interpolate(code: Code, xs: list[float], ys: list[float]) -> Step:
    return applied(lambda value: np.interp(value, xs, ys), code)
