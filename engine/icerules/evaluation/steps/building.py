"""How code becomes a step, and what the steps share."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from icerules.evaluation.marks import NO_MARKS, Marks, union
from icerules.masks import Mask, Value, plain
from icerules.rules.model import Code

if TYPE_CHECKING:
    from icerules.evaluation.run import Run

Figure = tuple[Value, Marks]
Truth = tuple[Mask, Mask, Marks]
Step = Callable[["Run"], Any]

_BUILDERS: dict[str, Callable[..., Step]] = {}


def step(code: Code) -> Step:
    return _BUILDERS[code[0]](*code[1:])


def builder(function: Callable[..., Step]) -> Callable[..., Step]:
    _BUILDERS[function.__name__.strip("_")] = function
    return function


def later(code: Code) -> Step:
    """A step that is built only if a ship takes its branch."""
    built: list[Step] = []

    def run_it(run: Run) -> Any:
        if not built:
            built.append(step(code))
        return built[0](run)

    return step(code) if code[0] in ("number", "word", "figure", "unknown") else run_it


def applied(function: Callable[..., Any], *codes: Code) -> Step:
    """A function of some values, with the marks of them all."""
    operands = [step(code) for code in codes]

    def apply(run: Run) -> Figure:
        values, marks = [], NO_MARKS
        for operand in operands:
            value, found = operand(run)
            values.append(value)
            if found:
                marks = union(marks, found)
        return plain(function(*values)), marks

    return apply
