"""Steps for fixed values, named figures and the marks on them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from icerules.evaluation.marks import NO_MARKS, Mark
from icerules.evaluation.steps.building import Figure, Step, builder, step
from icerules.masks import NAN
from icerules.rules.model import Code
from icerules.ships.words import code_of

if TYPE_CHECKING:
    from icerules.evaluation.run import Run


@builder
def _number(number: float) -> Step:
    figure = (number, NO_MARKS)
    return lambda run: figure


@builder
def _word(word: str) -> Step:
    return _number(code_of(word))


@builder
def _unknown() -> Step:
    return _number(NAN)


@builder
def _figure(name: str) -> Step:
    return lambda run: run.figures.get(name) or run.figure(name)


@builder
def _member(name: str, member: str) -> Step:
    return lambda run: run.figure_of(name, member)


@builder
def _marked(marks: list[list[str]], code: Code) -> Step:
    own, inner = dict.fromkeys((Mark(*mark) for mark in marks), True), step(code)

    def marked(run: Run) -> Figure:
        value, found = inner(run)
        return value, (found | own if run.tracing else found)

    return marked
