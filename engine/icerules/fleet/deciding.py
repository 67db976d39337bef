"""What an outcome means for each of its ships, found for all of them at once."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from icerules.evaluation.judge import FAIL, PASS, Judged
from icerules.evaluation.marks import INDICATIVE, NO_MARKS, Mark, Marks, covered, union
from icerules.evaluation.outcome import Outcome
from icerules.evaluation.wording import path_of
from icerules.masks import NAN, Mask, Value, both, either, negate, of_member, tight, unknown
from icerules.rules.model import Place

# Each word with the ships that it holds for.
Flags = dict[str, Mask]


class Deciding(NamedTuple):
    ids: Flags
    margin: NDArray[np.float64]  # as a fraction
    reasons: Flags


def deciding(outcome: Outcome) -> Deciding:
    """Of the requirements with the ship's worst status, the one with the least margin, else the first."""
    candidates = [(check, i, m) for check in _requirements(outcome) for i, m in _members(outcome, check)]
    chosen, least = np.full(outcome.size, -1), np.full(outcome.size, NAN)
    for number, (check, index, _) in enumerate(candidates):
        status = of_member(check.status, index)
        if (rows := both(tight(status >= PASS), tight(status == outcome.worst))) is not False:
            margin = margin_of(check, index)
            better = rows & ((chosen < 0) | (margin < least) | (np.isnan(least) & (margin == margin)))
            chosen, least = np.where(better, number, chosen), np.where(better, margin, least)
    ids: Flags = {}
    reasons: Flags = {}
    if not any(check.entry.is_requirement for check in outcome.judged):
        reasons["These topics hold no requirement, so nothing was checked."] = True
    for number in np.flatnonzero(np.bincount(chosen + 1)[1:]).tolist():
        (check, index, member), rows = candidates[number], chosen == number
        ids[check.entry.path(member)] = rows
        status = of_member(check.status, index)
        for mark, mask in check.marks.items():
            if text := _reason(outcome, mark):
                _add(reasons, text, both(both(rows, tight(status > PASS)), tight(of_member(mask, index))))
        if text := _fixed_sentences(check.entry.data.get("reason", "")):
            _add(reasons, text, both(rows, tight(status == FAIL)))
    return Deciding(ids, least, dict(sorted(reasons.items())))


def missing(outcome: Outcome) -> Flags:
    """What the requirements that are not settled ask for, in the order of the rule set's inputs."""
    by_group: dict[str, Marks] = {}
    for check in _requirements(outcome):
        if wanted := {mark: mask for mark, mask in check.marks.items() if mark.kind == "missing"}:
            group = check.entry.group
            by_group[group] = union(by_group.get(group, NO_MARKS), wanted, tight(check.status > PASS))
    marks = [pair for group, marks in by_group.items() for pair in outcome.of_ship(marks, group).items()]
    order = {name: index for index, name in enumerate(outcome.rules.sections["inputs"])}

    def position(mark: Mark) -> tuple[str, int, int, str]:
        member = outcome.inputs.members[mark.group].index(mark.member) if mark.group else 0
        return mark.group, member, order.get(mark.subject, len(order)), mark.subject

    found: Flags = {}
    for mark, mask in sorted(marks, key=lambda pair: position(pair[0])):
        _add(found, path_of(mark), mask)
    return found


def conditions(outcome: Outcome) -> Flags:
    found: Flags = {}
    for mark, mask in outcome.marks("condition").items():
        _add(found, mark.subject, mask)
    return dict(sorted(found.items()))


def warnings(outcome: Outcome) -> Flags:
    found = {f"unusual {flaw.path}": flaw.rows for flaw in outcome.flaws if not flaw.is_error}
    for mask in outcome.marks("warning", recommendations=True).values():
        _add(found, "outside_range", mask)
    for mark, mask in outcome.marks("note").items() if outcome.standing.settled else ():
        if mark.subject.endswith(("_unused", "_not_accepted")):  # a method or proof that had no effect
            _add(found, mark.subject, mask)
    for check in outcome.judged:
        for index, member in () if check.entry.is_requirement else _members(outcome, check):
            _add(found, f"missed {check.entry.path(member)}", tight(of_member(check.status, index) == FAIL))
    return dict(sorted(found.items()))


def is_indicative(outcome: Outcome, place: Place, value: Value) -> Mask:
    """Where a figure has a value that decides nothing."""
    if (known := negate(unknown(value))) is False or place.entry.section == "inputs":
        return False
    if covered(outcome.standing.marks_for(place.entry.topic), "not_held") is not False:
        return known
    return both(known, covered(outcome.run.figure_of(place.entry.name, place.member)[1], *INDICATIVE))


def status_of(outcome: Outcome, place: Place) -> Value:
    members = outcome.inputs.members.get(place.entry.group, [""])
    if place.member not in members:
        return 0
    return of_member(outcome.judge([place.entry])[0].status, members.index(place.member))


def distinct_sets(flags: Mapping[str, Mask], size: int) -> tuple[NDArray[np.intp], list[tuple[str, ...]]]:
    """The sets of words that occur, and which of them each ship has."""
    kinds, count = np.zeros(size, np.intp), 1
    for mask in flags.values():
        if not isinstance(mask, bool):
            kinds, count = 2 * kinds + mask, 2 * count
            if count > 2**60:
                kinds, count = np.unique(kinds, return_inverse=True)[1], size
    firsts, codes = (
        np.unique(kinds, return_index=True, return_inverse=True)[1:] if count > 1 else ([0], kinds)
    )
    held = np.array([np.broadcast_to(mask, size)[firsts] for mask in flags.values()]).reshape(-1, len(firsts))
    return codes, [tuple(word for word, on in zip(flags, row, strict=True) if on) for row in held.T.tolist()]


def _requirements(outcome: Outcome) -> list[Judged]:
    return [check for check in outcome.judged if check.entry.is_requirement]


def _members(outcome: Outcome, check: Judged) -> list[tuple[int, str]]:
    return list(enumerate(outcome.inputs.members.get(check.entry.group, [""])))


def margin_of(check: Judged, index: int) -> Value:
    if check.entry.relation in ("", "equals"):
        return NAN
    required, provided = of_member(check.required, index), of_member(check.provided, index)
    excess = (provided - required) / np.where(required == 0, NAN, abs(required))
    return excess if check.entry.relation in ("at_least", "above") else 0 - excess


def _reason(outcome: Outcome, mark: Mark) -> str:
    if mark.kind == "range":
        data = outcome.rules.sections["ranges"][mark.subject].data
        outside = f"{data.get('title', data['of'])} is outside its range. " if "of" in data else ""
        return (outside + _fixed_sentences(data.get("reason", ""))).strip()
    return _fixed_sentences(mark.text) if mark.kind in ("not_held", "fail", "out_of_range") else ""


def _fixed_sentences(text: str) -> str:
    """Sentences with one ship's figures in them are left to `check`; they are slow to make by the row."""
    return " ".join(sentence for sentence in re.split(r"(?<=\.) (?=[A-Z{])", text) if "{" not in sentence)


def _add(flags: Flags, word: str, mask: Mask) -> None:
    if mask is not False:
        flags[word] = either(flags.get(word, False), mask)
