"""Picks the edition that governs each ship, from the `editions` of the installed rule sets."""

from __future__ import annotations

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from icerules.errors import RuleError, capital
from icerules.evaluation.marks import NO_MARKS, Mark, Marks, union
from icerules.evaluation.run import Run
from icerules.evaluation.wording import View
from icerules.masks import Mask, both, either, negate, tight
from icerules.rules import catalog
from icerules.rules.model import Entry, Rules
from icerules.ships.gather import gather
from icerules.ships.inputs import Flaw, read_inputs
from icerules.ships.ship import Layer


class Edition(NamedTuple):
    entry: Entry
    rules: Rules  # the rule set that evaluates it

    @property
    def start(self) -> str:
        spans = (span for span in self.entry.data["governs"].values() if isinstance(span, dict))
        return max((span.get("from", "0") for span in spans), default="")

    def treatment(self, topic: str) -> str:
        """One of "held", "stands_in" and "indicative"."""
        data = self.entry.data
        if topic in data.get("stands_in", ()):
            return "stands_in"
        return "held" if topic in data.get("held", () if "stands_in" in data else [topic]) else "indicative"


@dataclass(frozen=True)
class Standing:
    """The rule set for some ships. If it was chosen: the editions that may govern them, newest first."""

    rules: Rules
    editions: tuple[Edition, ...] = ()
    certain: bool = True
    marks: Marks = field(default_factory=dict)  # of the choice itself
    flaws: tuple[Flaw, ...] = ()
    notes: tuple[Mark, ...] = ()  # on methods and proofs that these rules have no place for
    settled: frozenset[str] = (
        frozenset()
    )  # paths that are no unknown keys, even if the rules do not read them

    def within(self, rows: Any) -> Standing:
        """The standing of some of its rows, or of all for None."""
        flaws = (part for flaw in self.flaws if (part := _flaw_in(flaw, rows)).rows is not False)
        marks = {
            mark: part for mark, mask in self.marks.items() if (part := _mask_in(mask, rows)) is not False
        }
        return replace(self, marks=marks, flaws=tuple(flaws))

    def marks_for(self, topic: str) -> Marks:
        """What the choice adds to each check of a topic."""
        if not self.editions:
            return NO_MARKS
        leaned_on = {mark: mask for mark, mask in self.marks.items() if mark.kind != "missing"}
        treatments = {edition.treatment(topic) for edition in self.editions}
        prints = {edition.rules.head["topic_prints"].get(topic) for edition in self.editions}
        own = self.rules.head["title"]
        if "indicative" not in treatments and len(prints) == 1:
            text = f"{capital(self.governing)}, and its text is not held: the {own} stand in."
            if not self.certain:
                text = f"{capital(self.governing)}; the {own} stand in, as they would for each."
            stands_in = "stands_in" in treatments
            return (
                leaned_on | {Mark("condition", "stand_in_edition", "", text): True}
                if stands_in
                else leaned_on
            )
        if not self.certain:
            return self.marks | {Mark("not_held", topic, "", "Which edition governs cannot be told."): True}
        text = f"{capital(self.governing)}, and its {topic} rules are not held. "
        text += f"Figures are from the {own}, and only indicative."
        governing = Mark("edition", self.editions[0].entry.name)
        return leaned_on | {Mark("not_held", topic, "", text): True, governing: True}

    @property
    def governing(self) -> str:
        titles = [edition.entry.title for edition in reversed(self.editions)]
        if self.certain:
            return f"{titles[0]} governs"
        return f"{', '.join(titles[:-1])}{' or ' * (len(titles) > 1)}{titles[-1]} may govern"

    def why(self, view: View) -> str:
        """One line on the choice, for one ship."""
        entry, figures, given = self.editions[0].entry, self.rules.figures, view.run.inputs.values
        stated = [name for name in self.rules.dates if name in given and view.pick(given[name]) > 0]
        deciding = [name for name in entry.data["governs"] if name in self.rules.dates]
        names = deciding if self.certain and {*deciding} <= {*stated} else stated
        if not deciding:
            names = list(entry.data["governs"])
        facts = [f"{figures[name].title.lower()} {view.value(figures[name])}" for name in names]
        clause = f" ({entry.clause})" if self.certain and entry.clause else ""
        lacking = view.paths(view.marks(self.marks), "missing")
        asked = " and ".join(name + " in full" * (name in self.rules.dates) for name in lacking)
        ask = f" To tell which, give {asked}." if lacking and not self.certain else ""
        return f"{capital(' and '.join(facts) or 'no dates are given')}, so {self.governing}{clause}.{ask}"


def all_editions() -> list[Edition]:
    """Newest first. Where two claim a ship, the one that starts later has it."""
    found = [
        Edition(e, rules)
        for rules in catalog.load_all(official=True)
        for e in rules.front.sections["editions"].values()
    ]
    return sorted(found, key=lambda edition: edition.start, reverse=True)


def choose(layers: tuple[Layer, ...], size: int, on: dt.date) -> Iterator[tuple[Any, Standing]]:
    """Sort ships by the editions that may govern them: row numbers, or None for all, with their standing."""
    editions = all_editions()
    if not editions:
        raise RuleError("No installed rule set says which ships it governs. Name one with --rules.")
    chooser = _chooser(tuple(editions))
    run = Run(read_inputs(chooser, gather(chooser, layers), size), on)
    taken: Mask = False
    possible, marks = [], NO_MARKS
    for edition in editions:
        yes, no, found = run.when(edition.entry)
        possible.append(both(negate(no), negate(taken)))
        marks, taken = union(marks, found, possible[-1]), either(taken, yes)
    flaws = [flaw for flaw in run.inputs.flaws if flaw.is_error]
    for rows, (certain, *flags) in alike([taken, *possible], size):
        open_ones = tuple(edition for edition, flag in zip(editions, flags, strict=True) if flag)
        own = list(flaws)
        if not open_ones:
            path = next(iter(editions[0].entry.data["governs"]))
            own.append(Flaw(path, True, lambda _: "no edition governs this ship. Name one with --rules."))
        # With one edition left open and none certain, the ship may still be one that no edition governs.
        is_certain = certain and len(open_ones) == 1
        yield (
            rows,
            Standing((open_ones or editions)[0].rules, open_ones, is_certain, marks, tuple(own)).within(rows),
        )


def alike(masks: list[Mask], size: int) -> Iterator[tuple[Any, list[bool]]]:
    """The rows that agree in every mask, with what the masks are for them."""
    varying = [mask for mask in masks if not isinstance(mask, bool)]
    if not varying:
        yield None, masks
        return
    kinds = np.zeros(size, dtype=np.intp)
    for mask in varying:
        kinds = 2 * kinds + mask
        if kinds.max() > 2**40:
            kinds = np.unique(kinds, return_inverse=True)[1]
    for kind in np.unique(kinds):
        rows = np.flatnonzero(kinds == kind)
        yield rows, [mask if isinstance(mask, bool) else bool(mask[rows[0]]) for mask in masks]


def _mask_in(mask: Mask, rows: Any) -> Mask:
    return mask if rows is None or isinstance(mask, bool) else tight(mask[rows])


def _flaw_in(flaw: Flaw, rows: Any) -> Flaw:
    if rows is None:
        return flaw
    return flaw._replace(rows=_mask_in(flaw.rows, rows), say=lambda row: flaw.say(rows[row]))


@lru_cache(maxsize=4)
def _chooser(editions: tuple[Edition, ...]) -> Rules:
    """A rule set of only the inputs that tell editions apart, with the choices of all of them."""
    inputs: dict[str, Entry] = {}
    for edition in editions:
        for entry in edition.rules.front.figures.values():
            known = inputs.setdefault(entry.name, entry)
            if known.data is not entry.data and entry.kind == "choice":
                choices = list(dict.fromkeys([*known.choices, *entry.choices]))
                spellings = entry.data.get("spellings", {}) | known.data.get("spellings", {})
                data = known.data | {"choices": choices, "exempt": {}, "spellings": spellings}
                inputs[entry.name] = replace(known, data=data)
    return Rules({"id": "editions"}, list(inputs.values()))
