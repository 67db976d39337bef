"""A ship's verdict and figures at every point of a grid of one or two inputs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from icerules.design.axes import Axis
from icerules.design.influence import Influence
from icerules.design.study import Study, impossible
from icerules.design.variable import Numbers, places_of, require_member
from icerules.errors import InputError
from icerules.evaluation.columns import find_figure, for_each_chunk
from icerules.evaluation.judge import FAIL, PASS, VERDICTS
from icerules.evaluation.marks import Mark
from icerules.evaluation.outcome import Outcome
from icerules.evaluation.wording import path_of
from icerules.fleet.deciding import is_indicative, margin_of
from icerules.masks import NAN, Mask, Value, both, either, negate, of_member, tight, where
from icerules.rules.model import Place

IMPOSSIBLE = len(VERDICTS)
POINT_VERDICTS = (*VERDICTS, "impossible")
LISTS = ("outside", "indicative", "conditions", "impossible")
_MOST_REQUIRED = 3


@dataclass(frozen=True, eq=False)
class Sweep:
    """The arrays have an item for each point. The last axis runs fastest."""

    axes: Sequence[Axis]
    points: list[Numbers]
    places: dict[str, Place]
    figures: dict[str, Numbers]
    status: NDArray[np.int8]  # an index into POINT_VERDICTS
    margin: Numbers  # as a fraction
    tightest: NDArray[np.int32]  # an index into `checks`
    checks: dict[str | None, int] = field(default_factory=lambda: {None: 0})
    # For each of LISTS, its words with the points that they hold for.
    flags: dict[str, dict[str, NDArray[np.bool_]]] = field(default_factory=lambda: {n: {} for n in LISTS})
    deciding_limits: set[str] = field(default_factory=set)  # the words of "outside" that are no mere warnings
    failing: dict[str, int] = field(default_factory=dict)  # at how many points each check fails

    def __len__(self) -> int:
        return len(self.status)

    @property
    def counts(self) -> dict[str, int]:
        found = dict.fromkeys(("pass", "fail", "incomplete", "impossible"), 0)
        for verdict, count in zip(POINT_VERDICTS, np.bincount(self.status).tolist(), strict=False):
            found[verdict] += count
        return found

    @property
    def always_failing(self) -> list[str]:
        possible = len(self) - self.counts["impossible"]
        return [name for name, count in self.failing.items() if count == possible]


def sweep(study: Study, axes: Sequence[Axis], paths: Sequence[str] = ()) -> Sweep:
    grids = [grid.ravel() for grid in np.meshgrid(*(axis.values for axis in axes), indexing="ij")]
    points, size = {axis.variable: grid for axis, grid in zip(axes, grids, strict=True)}, len(grids[0])
    moved = Influence(study.given.rules, points)
    places = _figures(study.given, axes, paths, moved)
    figures = {path: np.empty(size) for path in places}
    found = Sweep(
        axes, grids, places, figures, np.empty(size, np.int8), np.empty(size), np.empty(size, np.int32)
    )
    said: list[tuple[int, Any, _Words]] = []

    def work_out(start: int) -> None:
        said.extend(
            (start, rows, _fill(found, rows, each, moved)) for rows, each in study.chunk_at(start, points)
        )

    for_each_chunk(work_out, range(0, size, study.chunk))
    for _, rows, words in sorted(said, key=lambda part: part[0]):
        _merge(found, rows, words)
    return found


@dataclass
class _Words:
    """What one outcome adds to the lists of a sweep. Threads must not grow those themselves."""

    flags: list[tuple[str, str, Mask]]
    checks: list[str | None]
    deciding_limits: set[str]
    failing: dict[str, int]


def _fill(found: Sweep, rows: Any, outcome: Outcome, moved: Influence) -> _Words:
    refused = impossible(outcome)
    words = _Words([], [None], set(), {})
    found.status[rows] = where(refused, IMPOSSIBLE, outcome.worst)
    margin, tightest = _tightest(outcome, negate(refused), moved, words)
    found.margin[rows], found.tightest[rows] = where(refused, NAN, margin), where(refused, 0, tightest)
    for path, column in found.figures.items():
        place = outcome.rules.locate(path)
        value = outcome.run.value(place) if place else NAN
        column[rows] = where(refused, NAN, value)
        words.flags.append(("indicative", path, place is not None and is_indicative(outcome, place, value)))
    for mark, mask in outcome.marks("condition", "range", "warning", "out_of_range").items():
        if mark.kind == "condition":
            words.flags.append(("conditions", mark.subject, mask))
            continue
        words.flags.append(("outside", _limit(outcome, mark), mask))
        words.deciding_limits |= set() if mark.kind == "warning" else {words.flags[-1][1]}
    words.flags = [(name, word, both(mask, negate(refused))) for name, word, mask in words.flags]
    words.flags += [("impossible", flaw.path, flaw.rows) for flaw in outcome.flaws if flaw.is_error]
    return words


def _merge(found: Sweep, rows: Any, words: _Words) -> None:
    codes = [found.checks.setdefault(name, len(found.checks)) for name in words.checks]
    if codes != list(range(len(codes))):
        found.tightest[rows] = np.array(codes, np.int32)[found.tightest[rows]]
    for name, word, mask in words.flags:
        if mask is not False:
            if word not in found.flags[name]:
                found.flags[name][word] = np.zeros(len(found), bool)
            found.flags[name][word][rows] |= mask
    found.deciding_limits.update(words.deciding_limits)
    for name, count in words.failing.items():
        found.failing[name] = found.failing.get(name, 0) + count


def _tightest(outcome: Outcome, possible: Mask, moved: Influence, words: _Words) -> tuple[Value, Value]:
    """The least margin among the decided requirements. One that the inputs cannot move counts if it fails."""
    least: Value = np.inf
    code: Value = 0
    for check in outcome.judged:
        for index, member in enumerate(outcome.inputs.members.get(check.entry.group, [""])):
            status = of_member(check.status, index)
            fails = check.entry.is_requirement and tight(status == FAIL)
            counts = (
                check.entry.is_requirement and moved.reaches(check.entry, member) and tight(status == PASS)
            )
            if (counts := either(counts, fails)) is False:
                continue
            words.checks.append(check.entry.path(member))
            margin = margin_of(check, index)
            if (failing := both(fails, possible)) is not False:
                words.failing[check.entry.path(member)] = (
                    outcome.size if failing is True else int(failing.sum())
                )
                # A failure with no margin, such as a missing declaration, comes before any other.
                margin = where(both(fails, negate(tight(margin <= 0))), -np.inf, margin)
            tighter = both(counts, tight(margin < least))
            least, code = where(tighter, margin, least), where(tighter, len(words.checks) - 1, code)
    return where(tight(np.isinf(least)), NAN, least), code


def _limit(outcome: Outcome, mark: Mark) -> str:
    """What it is that lies outside its range."""
    if mark.kind == "out_of_range":
        return path_of(mark)
    limit = outcome.rules.sections["ranges"][mark.subject]
    name = str(limit.data.get("title", limit.data.get("of", limit.key)))
    return f"{name} at {mark.member}" if mark.member else name


def _figures(
    given: Outcome, axes: Sequence[Axis], paths: Sequence[str], moved: Influence
) -> dict[str, Place]:
    """Those asked for and the rule set's headline figures; failing these, what the checks require."""
    rules, places = given.rules, {}
    for path in paths:
        place = places[path] = find_figure(rules, path)
        require_member(given, place)
        if place.entry.kind not in ("number", "boolean", "choice"):
            raise InputError(f"--values {path}: a date or a text cannot be a column. Take it out.")
    for name in rules.head["summary"].get("figures", ()):
        if (headline := rules.locate(name)) and headline.entry.topic in ("", *given.topics):
            places.setdefault(name, headline)
    if not any(moved.reaches(*place) for place in places.values()):
        required = dict.fromkeys(_required(given, moved))
        places |= {place.path: place for place in list(required)[:_MOST_REQUIRED]}
    varied = {axis.variable.place for axis in axes}
    return {path: place for path, place in places.items() if place not in varied}


def _required(given: Outcome, moved: Influence) -> Iterator[Place]:
    for check in (judged.entry for judged in given.judged if judged.entry.is_requirement):
        named = given.rules.refer(str(check.data.get(check.relation, "")), check.group)
        if named and named.entry.section == "formulas":
            for _, member in places_of(given, check):
                if moved.reaches(check, member):
                    yield Place(named.entry, named.member or member * bool(named.entry.group))
