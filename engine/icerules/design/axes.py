"""Reads what `--vary` says: an input, and a span or a list of its values."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from icerules.design.variable import Numbers, Variable, find_variable
from icerules.errors import InputError, quoted
from icerules.evaluation.outcome import Outcome
from icerules.ships.cells import read_cell
from icerules.ships.dates import read_day
from icerules.ships.numbers import read_quantity
from icerules.ships.units import convert
from icerules.ships.words import word_of

MOST_POINTS = 10_000_000
_POINTS = 11
_MOST_WHOLE = 30  # a span with no more whole numbers than this gets them all
_FORMS = "Write INPUT=FROM:TO, INPUT=FROM:TO:POINTS or INPUT=A,B,C."


@dataclass(frozen=True, eq=False)
class Axis:
    variable: Variable
    values: Numbers
    is_span: bool = False  # the values stand for all those between them

    def with_points(self, count: int) -> Axis:
        if not self.is_span:
            return self
        return Axis(self.variable, np.linspace(self.values.min(), self.values.max(), count), True)


def read_axes(outcome: Outcome, texts: tuple[str, ...]) -> list[Axis]:
    if len(texts) > 2:
        raise InputError("--vary takes one or two inputs. For more, make a table and use `icerules fleet`.")
    axes = [_read_axis(outcome, text) for text in texts]
    if len({axis.variable.path for axis in axes}) < len(axes):
        raise InputError(f"--vary names {axes[0].variable.path} twice. Keep one.")
    if (size := int(np.prod([len(axis.values) for axis in axes]))) > MOST_POINTS:
        raise InputError(f"--vary asks for {size} points, and the most is {MOST_POINTS}. Take fewer.")
    return axes


def _read_axis(outcome: Outcome, text: str) -> Axis:
    path, _, values = (part.strip() for part in text.partition("="))
    variable = find_variable(outcome, path)
    try:
        if not values and variable.words:
            return Axis(variable, np.arange(len(variable.words), dtype=np.float64))
        if ":" in values and not variable.words:
            return _span(variable, values.split(":"))
        return Axis(variable, np.array(list(dict.fromkeys(_numbers(variable, values.split(","))))))
    except InputError as error:
        raise InputError(f"--vary {quoted(text)}: {error}") from None


def _span(variable: Variable, parts: list[str]) -> Axis:
    if len(parts) > 3:
        raise InputError(f"it has too many parts. {_FORMS}")
    first, last = _numbers(variable, parts[:2])
    if first == last:
        raise InputError("both ends are the same. Give two different values.")
    whole = int(abs(last - first)) + 1
    count = whole if variable.is_whole and whole <= _MOST_WHOLE else _POINTS
    if len(parts) == 3:
        digits = parts[2].strip()
        count = int(digits) if digits.isdecimal() and len(digits) < 20 else 0
        if not 2 <= count <= MOST_POINTS:
            raise InputError(f"the third part is the number of points, from 2 to {MOST_POINTS}, not a step.")
    values = np.linspace(first, last, count)
    if variable.is_whole:
        return Axis(variable, np.unique(values.round())[:: 1 if first < last else -1])
    # Rounded, so that a row says 7.3 and not 7.300000000000001.
    values[1:-1] = values[1:-1].round(12 - int(np.log10(max(abs(first), abs(last))))) + 0.0
    return Axis(variable, values, True)


def _numbers(variable: Variable, texts: list[str]) -> list[float]:
    """Values beyond the input's bounds are let through, to be shown as impossible."""
    entry, texts = variable.entry, [text.strip() for text in texts]
    if not all(texts):
        raise InputError(f"a value is missing. {_FORMS}")
    if entry.kind == "date":
        return [float(read_day(text).toordinal()) for text in texts]
    if variable.words:
        codes = [read_cell(entry, text) for text in texts]
        if any(code != code for code in codes):
            raise InputError(f"a value is blank. {_FORMS}")
        return [float(entry.choices.index(word_of(code))) for code in codes] if entry.choices else codes
    quantities = [read_quantity(text) for text in texts]
    if any(unit.startswith(("-", "–", ".", ";", "to ")) or unit[:1].isdigit() for _, unit in quantities):
        raise InputError(f"this is no span and no list. {_FORMS}")
    shared = quantities[-1][1] or entry.unit  # as in 300:500 mm
    numbers = [
        float(convert(n, unit or shared, entry.unit, entry.data.get("units"))) for n, unit in quantities
    ]
    if variable.is_whole and any(number % 1 for number in numbers):
        raise InputError(f"{variable.path} is a whole number. Give whole numbers.")
    return numbers
