"""The paths that methods and proofs add, for whoever must know them before any ship names one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from icerules.errors import PluginError, RuleError
from icerules.methods.keys import slot_of
from icerules.methods.offers import METHODS, Offer, folded, offers
from icerules.rules.model import Rules


def has_slot(rules: Rules, offer: Offer) -> bool:
    return offer.target in (rules.sections["proofs"] if offer.is_proof else rules.replaceable)


def with_methods(rule_sets: Sequence[Rules], path: str) -> Iterator[Rules]:
    """The rule sets, and then each with every method laid on that the path may belong to."""
    yield from rule_sets
    for rules in rule_sets:
        for offer in offers().get(slot, {}).values() if (slot := slot_of(rules, path)) else ():
            from icerules.methods.overlay import overlay

            # A fault is reported for the ships that name the method.
            try:
                yield from [overlay(rules, (offer,))] if has_slot(rules, offer) else ()
            except (RuleError, PluginError):
                continue


def method_path(rule_sets: Sequence[Rules], header: str) -> str | None:
    """The path that a column's header means, if it is of a method or proof.

    Even one that no method knows counts, so that its rows are refused and not checked without it.
    """
    text = re.sub(r"\s*\.\s*", ".", header.strip())
    slots = {f"{METHODS}.{key}" for rules in rule_sets for key in rules.replaceable}
    slots |= {name for rules in rule_sets for name in rules.sections["proofs"]}
    for slot in slots:
        parts, count = text.split("."), slot.count(".") + 1
        if folded(".".join(parts[:count])) == folded(slot):
            text = ".".join([slot, *parts[count:]])
    if text == METHODS or not any(slot_of(rules, text) for rules in rule_sets):
        return None
    known = [
        spelling
        for rules in with_methods(rule_sets, text)
        for entry in rules.sections["inputs"].values()
        for spelling in (entry.name, *entry.data.get("aliases", ()))
        if folded(spelling) == folded(text)
    ]
    if known:
        return text if text in known else known[0]
    return text if re.fullmatch(r"[\w.]+", text) else None
