"""Sorts ships by the methods and proofs that they name, and gives each kind its rule set."""

from __future__ import annotations

import datetime as dt
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from icerules.errors import RuleError, capital, quoted, suggest
from icerules.evaluation.editions import Standing, alike
from icerules.evaluation.judge import ABSENT, NOT_APPLICABLE, PASS, bound_at_all, judge
from icerules.evaluation.marks import Mark
from icerules.evaluation.run import Run
from icerules.masks import Mask, any_member, both, either, negate, tight
from icerules.methods.files import read_files
from icerules.methods.keys import Key, cell_in, distinct, filled, keys_of
from icerules.methods.offers import METHODS, NO_CHOICE, Offer, folded, offers, selectors
from icerules.methods.overlay import overlay
from icerules.methods.paths import has_slot
from icerules.rules.model import Rules
from icerules.ships.cells import is_empty
from icerules.ships.column import Column
from icerules.ships.gather import gather
from icerules.ships.inputs import Flaw, read_inputs
from icerules.ships.ship import Layer, layers_in

# Row numbers, or None for all; their standing; their values.
Part = tuple[Any, Standing, tuple[Layer, ...]]


class _Choice(NamedTuple):
    offer: Offer | None = None
    unheeded: int = 0  # the slot's keys in the layers below this one are for a choice that was replaced
    flaw: Flaw | None = None
    note: Mark | None = None


def by_method(standing: Standing, layers: tuple[Layer, ...], size: int, on: dt.date) -> Iterator[Part]:
    keys = keys_of(standing.rules, layers)
    slots = list(dict.fromkeys(key.slot for key in keys))
    masks = [mask for slot in slots for mask in _kinds(slot, keys)]
    for rows, _ in alike(masks, size):
        part, length = layers_in(layers, rows), size if rows is None else len(rows)
        for inner, found, values in _laid(standing.within(rows), part, length, on):
            yield rows if inner is None else inner if rows is None else rows[inner], found, values


def _selector(slot: str, keys: list[Key]) -> list[Key]:
    return [key for key in keys if key.path in selectors(slot) and key.cell != {}]


def _kinds(slot: str, keys: list[Key]) -> Iterator[Mask]:
    """Masks that tell apart the rows which choose differently for one slot."""
    for key in _selector(slot, keys):
        if isinstance(key.cell, Column) and (rows := filled(key.cell)) is not False:
            yield rows
            codes, cells = distinct(key.cell)
            words = np.array([folded(cell) for cell in cells])
            yield from (tight((words == word)[codes]) for word in (*NO_CHOICE, *offers().get(slot, ())))


def _laid(standing: Standing, layers: tuple[Layer, ...], size: int, on: dt.date) -> Iterator[Part]:
    """For rows that all choose alike."""
    base = standing.rules
    keys = keys_of(base, layers)
    choices = {slot: _choice(base, slot, keys, len(layers)) for slot in sorted({key.slot for key in keys})}
    chosen = tuple(choice.offer for choice in choices.values() if choice.offer)
    flaws = [choice.flaw for choice in choices.values() if choice.flaw]
    try:
        rules = overlay(base, chosen) if chosen else base
    except RuleError as error:
        culprit = next((offer for offer in chosen if not _fits(base, offer)), chosen[-1])
        text = f"{culprit} cannot be used with {base.id}: {' '.join(map(str, error.problems))}"
        flaws.append(Flaw(culprit.selector, True, lambda _: text))
        rules, chosen, choices = base, (), {slot: _Choice(None, len(layers)) for slot in choices}
    heeded = [key for key in keys if key.layer >= choices[key.slot].unheeded]
    for offer in chosen:
        read = read_files(offer, rules, [key for key in keys if key.slot == offer.slot], layers, size)
        layers, flaws = (*layers, *read.layers), flaws + read.flaws
        heeded = [key for key in heeded if key.path not in read.paths]
    last = {key.path: key for key in heeded}
    flaws += [flaw for key in last.values() if (flaw := _stray(rules, key, choices[key.slot].offer))]
    settled = frozenset(key.path for key in keys)
    notes = tuple(choice.note for choice in choices.values() if choice.note)
    standing = replace(standing, rules=rules, flaws=(*standing.flaws, *flaws), notes=notes, settled=settled)
    proofs = [offer.slot for offer in chosen if offer.is_proof]
    for rows, flags in alike(list(_proved(standing, proofs, layers, size, on)), size):
        proved = [slot for slot, flag in zip(proofs, flags, strict=True) if flag]
        final = overlay(base, chosen, proved) if proved else rules
        yield rows, replace(standing.within(rows), rules=final), layers_in(layers, rows)


def _fits(rules: Rules, offer: Offer) -> bool:
    try:
        overlay(rules, (offer,))
    except RuleError:
        return False
    return True


def _choice(rules: Rules, slot: str, keys: list[Key], layer_count: int) -> _Choice:
    written = _selector(slot, keys)
    if not written:
        return _Choice()
    named = [key for key in written if key.layer == written[-1].layer and not is_empty(cell_in(key.cell, 0))]
    unheeded = written[-1].layer if written[0].layer < written[-1].layer else 0
    if not named:
        return _Choice(None, unheeded)
    key, word = named[0], folded(cell_in(named[0].cell, 0))
    if word in NO_CHOICE:
        return _Choice(None, layer_count)
    known = offers().get(slot, {})
    if offer := known.get(word):
        if has_slot(rules, offer):
            return _Choice(offer, unheeded)
        # One ship file serves all rule sets, so this is no error; and the rules alone then decide.
        lacks = "accepts no such proof" if offer.is_proof else f"lets no method replace {offer.target}"
        text = f"{capital(offer)} is not used: {rules.id} {lacks}."
        return _Choice(None, layer_count, note=Mark("note", offer.unused_code, "", text))
    refusal = _refusal(rules, slot)
    names = [offer.item.name for offer in known.values()]

    def say(row: int) -> str:
        name = cell_in(key.cell, row)
        fix = suggest(str(name), names) or f" The installed ones are {', '.join(names) or 'none'}."
        return refusal or f"no plugin has {quoted(name)}.{fix} `icerules plugins list` shows them all."

    return _Choice(None, layer_count, Flaw(key.path, True, say))


def _refusal(rules: Rules, slot: str) -> str:
    """Why there is no such slot, if neither the rules nor a plugin know it."""
    target = slot.removeprefix(METHODS).removeprefix(".")
    if slot in rules.sections["proofs"] or target in rules.replaceable or slot in offers():
        return ""
    if not rules.replaceable:
        return f"{rules.id} lets no method replace a figure. Take `{METHODS}` out, or use other rules."
    if not target:
        first = next(iter(rules.replaceable))
        return f"name the figure and its method, as in {METHODS}: {{{first}: {{use: NAME}}}}."
    fix = suggest(target, rules.replaceable) or f" It lets them replace {', '.join(rules.replaceable)}."
    return f"{rules.id} lets no method replace {quoted(target)}.{fix}"


def _stray(rules: Rules, key: Key, offer: Offer | None) -> Flaw | None:
    """A value that nothing reads is an error in its row: the ship must not be checked as if it had none."""
    place = rules.locate(key.path)
    if (place and place.entry.section == "inputs") or (rows := filled(key.cell)) is False:
        return None
    if offer is None:
        names = ", ".join(each.item.name for each in offers().get(key.slot, {}).values())
        text = _refusal(rules, key.slot) or f"this is for a method, but {selectors(key.slot)[0]} names none."
        text += f" Name one of {names}." * bool(names and not _refusal(rules, key.slot))
    else:
        prefix = f"{key.slot}."
        own = [name.removeprefix(prefix) for name in rules.sections["inputs"] if name.startswith(prefix)]
        wrong = key.path.partition(prefix)[2]
        fix = suggest(wrong, own) or f" It takes {', '.join(own)}."
        text = f"{offer} has no input {quoted(wrong)}.{fix}"
    return Flaw(key.path, rows, lambda _: text)


def _proved(
    standing: Standing, slots: list[str], layers: tuple[Layer, ...], size: int, on: dt.date
) -> Iterator[Mask]:
    """For each proof, the ships for which a requirement of it passes and none does otherwise."""
    if not slots:
        return
    rules = standing.rules
    run = Run(read_inputs(rules, gather(rules, layers), size), on)
    for slot in slots:
        some: Mask = False
        doubt: Mask = False
        for check in rules.sections["checks"].values():
            if check.data.get("proves") == slot:
                status = np.asarray(
                    judge(run, check, bound_at_all(run), standing.marks_for(check.topic)).status
                )
                some = either(some, any_member(tight(status == PASS)))
                doubt = either(doubt, any_member(tight(~np.isin(status, (ABSENT, NOT_APPLICABLE, PASS)))))
        yield both(some, negate(doubt))
