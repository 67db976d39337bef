"""One ship's checks, as the reader gets them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from icerules.evaluation.judge import ABSENT, FAIL, NOT_APPLICABLE, PASS, STATUSES, Judged
from icerules.evaluation.marks import Mark
from icerules.evaluation.wording import View, pinned
from icerules.rules.model import Entry, weakest

_FORMS = ("declared", "holds", "needs", "not_held")
_WITH_REASONS = ("missing", "not_held", "fail", "out_of_range", "range")


@dataclass(slots=True)
class Check:
    """One requirement or recommendation, for the ship or for one of its members."""

    id: str
    title: str
    topic: str
    edition: str
    clause: str
    level: str  # requirement or recommendation
    status: str  # pass, fail, incomplete, out_of_range or not_applicable
    reason: str | None
    basis: str
    relation: str  # at_least, at_most, above, below, equals, declared, holds, needs or not_held
    required: float | bool | None
    provided: float | bool | None
    unit: str
    missing: list[str]

    @property
    def margin(self) -> float | None:
        """How far the provided value is on the safe side of the required one, as a fraction of that."""
        if self.provided is None or not self.required or self.relation in ("equals", *_FORMS):
            return None
        excess = (self.provided - self.required) / abs(self.required)
        return excess if self.relation in ("at_least", "above") else 0 - excess

    def to_dict(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in self.__slots__}


def checks_of(view: View, judged: Judged, only: str = "") -> Iterator[Check]:
    """The check of each member that the ship has, or `only` of one."""
    entry, group = judged.entry, judged.entry.group
    if judged.status is ABSENT:
        return
    members = view.run.inputs.members[group] if group else [""]
    relation = entry.relation or next(form for form in _FORMS if form in entry.data)
    level, unit = entry.data.get("level", "requirement"), entry.code.get("unit", [""])[0]
    kind = float if entry.relation else bool
    before, after = _title_around_member(view, entry)
    columns = [view.each(part, group) for part in (judged.status, judged.required, judged.provided)]
    masks = [view.each(mask, group) for mask in judged.marks.values()]
    # Members mostly share their marks, so each distinct set of them is worked through once.
    known: dict[tuple[bool, ...], tuple[list[Mark], str, str]] = {}
    for member, status, required, provided, *flags in zip(members, *columns, *masks, strict=True):
        if status == ABSENT or only not in ("", member):
            continue
        if (key := tuple(flags)) not in known:
            known[key] = _summarise(
                view, entry, [m for m, flag in zip(judged.marks, flags, strict=True) if flag]
            )
        marks, edition, basis = known[key]
        reason: str | None = None
        missing: list[str] = []
        if status == NOT_APPLICABLE:
            basis = entry.basis
        elif status != PASS:
            reason, missing = _why(
                view, entry, member, status, [pinned(mark, group, member) for mark in marks]
            )
        yield Check(
            entry.path(member),
            f"{before}{member}{after}",
            entry.topic,
            edition,
            entry.clause,
            level,
            STATUSES[status],
            reason,
            basis,
            relation,
            kind(required) if required == required else None,
            kind(provided) if provided == provided else None,
            unit,
            missing,
        )


def _title_around_member(view: View, entry: Entry) -> tuple[str, str]:
    title = str(entry.data.get("title") or entry.key.replace("_", " ").capitalize())
    if "{member}" in title or not entry.group:
        before, _, after = title.partition("{member}")
        return before, after
    noun = view.rules.groups[entry.group].data.get("member")
    if not noun:
        return f"{title} at ", ""
    return f'{noun} "', f'", {title[0].lower() if title[1:2].islower() else title[0]}{title[1:]}'


def _summarise(view: View, entry: Entry, marks: list[Mark]) -> tuple[list[Mark], str, str]:
    # The last edition is the most particular: the governing one, else the check's own, else a formula's.
    edition = [view.rules.id, *(mark.subject for mark in marks if mark.kind == "edition")][-1]
    basis = weakest(mark.subject for mark in marks if mark.kind == "basis")
    return [mark for mark in marks if mark.kind in _WITH_REASONS], edition, basis


def _why(
    view: View, entry: Entry, member: str, status: int, marks: list[Mark]
) -> tuple[str | None, list[str]]:
    missing, reasons = view.paths(marks, "missing"), view.reasons(marks)
    if status == FAIL and not reasons and "reason" in entry.data:
        reasons.append(view.sentence(entry.data["reason"], entry.group, member))
    if status != FAIL and not reasons:
        reasons.append("An input is missing." if missing else "A formula has no value for this ship.")
    return " ".join(reasons) or None, missing
