"""Every requirement at many values of one input, and the search that adds values where they matter."""

from __future__ import annotations

import datetime as dt
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from icerules.design.influence import leaves_of
from icerules.design.study import Study, impossible
from icerules.design.variable import Numbers, Variable
from icerules.evaluation.judge import ABSENT, Judged
from icerules.evaluation.outcome import Outcome
from icerules.masks import NAN, Value, negate

Flags = NDArray[np.bool_]
NEAREST, FARTHEST = 1e-9, 1e12  # from zero, where the input itself sets no bound
_YEARS = (1900, 2200)
_PARTS = 48  # into which a stretch is cut in each round
_ROUNDS = 40
_MOST_STRETCHES = 200  # of each kind, in one round
_FINEST = 1e-15


@dataclass(frozen=True)
class Samples:
    """`status` and `excess` have a row for each of `ids`, and a column for each of the rising `values`."""

    values: Numbers
    possible: Flags
    ids: list[str]
    status: NDArray[np.int8]
    excess: NDArray[np.float32]  # how far the provided value is on the safe side, in its unit

    def joined(self, other: Samples) -> Samples:
        values = np.union1d(self.values, other.values)
        joint = _blank(values, list(dict.fromkeys(self.ids + other.ids)))
        index = {name: row for row, name in enumerate(joint.ids)}
        for part in (self, other):
            columns = np.searchsorted(values, part.values)
            cells = np.ix_(np.array([index[name] for name in part.ids], np.intp), columns)
            joint.possible[columns] = part.possible
            joint.status[cells], joint.excess[cells] = part.status, part.excess
        return joint


# Which check stands in the way at which value.
Blocking = Callable[[Samples], Flags]


def sample(values: Numbers, outcomes: Iterable[tuple[Any, Outcome]]) -> Samples:
    index: dict[str, int] = {}
    possible, parts = np.zeros(len(values), bool), []
    for rows, outcome in outcomes:
        possible[rows] = negate(impossible(outcome))
        for check in outcome.judged:
            if check.entry.is_requirement and check.status is not ABSENT:
                members = outcome.inputs.members.get(check.entry.group, [""])
                own = [index.setdefault(check.entry.path(member), len(index)) for member in members]
                parts.append((np.ix_(own, np.arange(len(values))[rows]), check.status, _excess(check)))
    found = _blank(values, list(index))
    found.possible[:] = possible
    with np.errstate(over="ignore"):
        for cells, status, excess in parts:
            found.status[cells], found.excess[cells] = status, excess
    return found


def first_samples(study: Study, variable: Variable) -> Samples:
    values = _grid(study, variable)
    return sample(values, study.outcomes({variable: values}))


def refined(study: Study, variable: Variable, samples: Samples, blocking: Blocking) -> Samples:
    """Cut up each stretch that holds an edge or may hide one, until its ends are neighbouring numbers."""
    for _ in range(_ROUNDS):
        low, high = samples.values[:-1], samples.values[1:]
        wide = (
            high - low > 1 if variable.is_whole else (np.nextafter(low, high) < high) & (high - low > _FINEST)
        )
        kinds = [np.flatnonzero(wide & kind)[:_MOST_STRETCHES] for kind in _doubtful(samples, blocking)]
        stretches = np.concatenate(kinds)
        values = np.linspace(low[stretches], high[stretches], _PARTS + 1).ravel()
        values = np.setdiff1d(values.round() if variable.is_whole else values, samples.values)
        if not len(values):
            break
        samples = samples.joined(sample(values, study.outcomes({variable: values})))
    return samples


def _doubtful(samples: Samples, blocking: Blocking) -> Iterator[Flags]:
    blocked = np.vstack([blocking(samples), ~samples.possible])
    shut, is_open = blocked[:, :-1] & blocked[:, 1:], blocked.sum(axis=0) == 0
    # Where different checks stand in the way at the two ends, all may be met in between.
    yield ~shut.any(axis=0) & ~(is_open[:-1] & is_open[1:])
    # So may one check alone, where its excess comes near zero and turns back; or it may fail only there.
    size = np.abs(samples.excess)
    before, here, after = size[:, :-2], size[:, 1:-1], size[:, 2:]
    turns = (here < before) & (here <= after) & (here / 4 <= np.maximum(before, after) - here)
    sides = np.sign(samples.excess)
    turns &= (sides[:, :-2] == sides[:, 2:]) & (sides[:, 1:-1] == sides[:, 2:])
    others = shut.sum(axis=0) - shut[:-1]
    before_turn, after_turn = np.pad(turns, ((0, 0), (0, 1))), np.pad(turns, ((0, 0), (1, 0)))
    yield ((before_turn | after_turn) & (others == 0)).any(axis=0)


def _blank(values: Numbers, ids: list[str]) -> Samples:
    shape = (len(ids), len(values))
    status, excess = np.full(shape, ABSENT, np.int8), np.full(shape, NAN, np.float32)
    return Samples(values, np.zeros(len(values), bool), ids, status, excess)


def _excess(check: Judged) -> Value:
    gap, relation = check.provided - check.required, check.entry.relation
    if relation in ("", "equals"):
        return -abs(gap) if relation else NAN
    return gap if relation in ("at_least", "above") else -gap


def _grid(study: Study, variable: Variable) -> Numbers:
    """Values over the input's whole span, closest together near the ship's own."""
    if variable.words:
        return np.arange(len(variable.words), dtype=np.float64)
    data, own = variable.entry.data, variable.own or 0.0
    if variable.entry.kind == "date":
        first, last = (dt.date(year, 1, 1).toordinal() for year in _YEARS)
        return np.union1d(np.arange(first, last, 61.0), [own or first])
    far = max(FARTHEST, 1000 * abs(own))
    low = data.get("min", data["above"] + NEAREST * max(1, abs(data["above"])) if "above" in data else -far)
    high = data.get("max", data["below"] - NEAREST * max(1, abs(data["below"])) if "below" in data else far)
    sizes = np.concatenate([np.geomspace(NEAREST, far, 400), np.geomspace(1e-3, 1e6, 900)])
    written = np.array([number for number in _written_numbers(study, variable) if number])
    usual = data.get("usual", (-200, 200))
    values: Numbers = np.concatenate(
        [
            *(sizes, -sizes, [0, own], own * np.geomspace(0.25, 4, 600)),
            np.linspace(low, high, 400),
            np.linspace(usual[0], usual[1], 401),
            # A band that the rules state outright is found however narrow it is.
            *(written, np.nextafter(written, np.inf), np.nextafter(written, -np.inf)),
        ]
    )
    values = np.unique(values.round() if variable.is_whole else values) + 0.0
    return np.compress((values >= low) & (values <= high), values)


def _written_numbers(study: Study, variable: Variable) -> Iterator[float]:
    rules = study.given.rules
    direct = [entry for entry in rules.entries if variable.entry.name in entry.uses]
    named = [rules.figures[name] for entry in direct for name in entry.uses]
    return (float(item) for item in leaves_of(direct + named) if isinstance(item, int | float))
