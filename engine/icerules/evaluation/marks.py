"""What a value rests on, carried along with it for just the ships and members that it concerns.

A mark follows only the branch that a ship takes, which is how a result asks for no other input, lists no
other default and takes the basis of no other formula.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from icerules.masks import Mask, any_member, both, either, of_member, tight


class Mark(NamedTuple):
    """By `kind`, the `subject` is:

    missing, default: an input, or a path. basis: the basis. edition: its id. condition, note: the code.
    range, warning: the range that the ship is outside. not_held, out_of_range, fail: the figure.
    date: a date input, until the test on it is settled.
    """

    kind: str
    subject: str
    group: str = ""  # if set, the mark stands for each member that its mask covers, or for `member`
    text: str = ""
    member: str = ""


# Never changed once a step has returned it.
Marks = dict[Mark, Mask]
NO_MARKS: Marks = {}
# With any of these a figure decides nothing.
INDICATIVE = frozenset({"missing", "range", "out_of_range", "not_held"})


def union(first: Marks, second: Marks, within: Mask = True) -> Marks:
    """The first marks, and the second where `within` is true."""
    if not second or within is False or first is second:
        return first
    if not first and within is True:
        return second
    found = dict(first)
    for mark, mask in second.items():
        if (mask := both(mask, within)) is not False:
            found[mark] = either(found[mark], mask) if mark in found else mask
    return found


def covered(marks: Marks, *kinds: str) -> Mask:
    found: Mask = False
    for mark, mask in marks.items():
        if mark.kind in kinds:
            found = either(found, mask)
    return found


def of_one_member(marks: Marks, group: str, index: int, member: str) -> Marks:
    found: Marks = {}
    for mark, mask in marks.items():
        if (mask := tight(of_member(mask, index))) is not False:
            own = mark._replace(member=member) if mark.group == group and not mark.member else mark
            found[own] = either(found.get(own, False), mask)
    return found


def of_all_members(marks: Marks, group: str, members: list[str], within: Mask) -> Marks:
    """A group's marks as marks of the ship."""
    found: Marks = {}
    for mark, mask in marks.items():
        if (mask := both(mask, within)) is False:
            continue
        parts = [(mark, any_member(mask))]
        if mark.group == group and not mark.member:
            indexes = (
                np.flatnonzero(mask.any(axis=1)) if getattr(mask, "ndim", 0) == 2 else range(len(members))
            )
            parts = [(Mark(*mark[:4], members[i]), tight(of_member(mask, int(i)))) for i in indexes]
        for part, rows in parts:
            found[part] = either(found.get(part, False), rows)
    return found
