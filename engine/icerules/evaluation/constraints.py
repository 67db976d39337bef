"""Tests the rule set's constraints: what cannot be true of any real ship."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from icerules.evaluation.run import Run
from icerules.evaluation.wording import View
from icerules.masks import both, of_member, tight
from icerules.rules.model import Entry
from icerules.ships.inputs import Flaw, is_given


def broken_constraints(run: Run) -> Iterator[Flaw]:
    inputs = run.inputs
    for entry in run.rules.sections["constraints"].values():
        name, named_member = entry.code["at"]
        if name not in inputs.values or inputs.present.get(entry.group) is False:
            continue
        rows = both(is_given(inputs, name, named_member), run.when(entry)[0])
        if rows is False or (rows := both(rows, run.part(entry, "holds")[1])) is False:
            continue
        rows = both(rows, inputs.present.get(entry.group, True))
        for index, member in enumerate(inputs.members[entry.group] if entry.group else [""]):
            if (own := tight(of_member(rows, index))) is not False:
                path = run.rules.figures[name].path(named_member or member)
                yield Flaw(path, own, _sayer(run, entry, member), entry.data.get("level") != "warning")


def _sayer(run: Run, entry: Entry, member: str) -> Callable[[int], str]:
    return lambda row: View(run, row).sentence(entry.data["reason"], entry.group, member)
