"""Picks the ice class out of a whole class string, where most words are about other things."""

from __future__ import annotations

from collections.abc import Sequence

from icerules_plugins.notations.index import Index
from icerules_plugins.notations.phrases import FILLER, NOTATION, OTHER, PART, Phrase, lead_of, span_of
from icerules_plugins.notations.words import CROSS, HYPHEN, SLASH, SPACE, joined, keys, pattern


class Unclear(Exception):
    """Why a text gives no class, as a sentence."""


def is_short(key: str) -> bool:
    """A lone letter or a number means little without the words that its table prints before it."""
    return len(key) == 1 or key.isdigit()


def is_class_string(found: Sequence[Phrase]) -> bool:
    return any(pattern("signs").fullmatch(phrase.key) for phrase in found)


def refuse_one_part(found: Sequence[Phrase]) -> None:
    parts = {phrase.key for phrase in found if phrase.kind == PART}
    if len(parts) == 1:
        raise Unclear(f"It gives a class for the {parts.pop().lower()} alone.")


def ice_classes_in(found: Sequence[Phrase], index: Index) -> list[int]:
    """The places of the notations that are ice classes."""
    places = [at for at, phrase in enumerate(found) if phrase.kind == NOTATION]
    places = [at for at in places if not _is_main_class(found, at)]
    marked = [at for at in places if _ice_words_of(found, at)]
    # In "Ice class IA/II" the second is an ice class as well.
    marked += [at for at in places if at - 1 in marked and found[at].gap == SLASH and at not in marked]
    _refuse_stray_words(found, {at for place in marked for at in _ice_words_of(found, place)})
    bare = [at for at in places if at not in marked and _is_as_printed(found, at, index)]
    twofold = [at for at in bare if is_short(found[at].key) or found[at].key in _listed("other_meanings")]
    counted = sorted([*marked, *(at for at in bare if at not in twofold)])
    if not counted and not twofold:
        raise Unclear("It reads as a class string, with no ice class that a table has.")
    if not marked and (twofold or all(found[at].key in _listed("weak") for at in counted)):
        raise Unclear(f"Nothing in it says that {found[(twofold or counted)[0]].shown} is an ice class.")
    for at in counted:
        _refuse_unclear_edges(found, at, index, is_alone=len(counted) == 1)
    return counted


def _listed(name: str) -> frozenset[str]:
    return keys("class_string", name)


def _is_main_class(found: Sequence[Phrase], at: int) -> bool:
    if found[at].key not in _listed("main_class"):
        return False
    is_first = all(p.kind == FILLER and p.key not in keys("ice_words_before") for p in found[:at])
    return found[at - 1].key == CROSS if at and not is_first else not _ice_words_of(found, at)


def _is_as_printed(found: Sequence[Phrase], at: int, index: Index) -> bool:
    key, lead = found[at].key, "".join(lead_of(found, at))
    return not is_short(key) or any(lead.endswith(listed.lead) for listed in index.cores[key])


def _ice_words_of(found: Sequence[Phrase], at: int) -> list[int]:
    first, last = span_of(found, at)
    before = [i for i in range(first, at) if found[i].key in keys("ice_words_before")]
    return before + [i for i in range(at + 1, last + 1) if found[i].key in keys("ice_words_after")]


def _refuse_stray_words(found: Sequence[Phrase], used: set[int]) -> None:
    for at, phrase in enumerate(found):
        if phrase.key in keys("ice_words_before") and at not in used:
            shown = " ".join(each.shown for each in found[at : at + 3])
            raise Unclear(f"No table has the ice class in '{shown}'.")
        if phrase.kind == OTHER and pattern("ice_like").fullmatch(phrase.key):
            raise Unclear(f"{phrase.shown} looks like an ice class, but no table has it.")
        if phrase.kind == OTHER and pattern("doubts").fullmatch(phrase.key):
            raise Unclear(f"'{phrase.shown}' puts the class in doubt.")


def _refuse_unclear_edges(found: Sequence[Phrase], at: int, index: Index, *, is_alone: bool) -> None:
    """Where a notation ends must be beyond doubt, since one more letter or star makes another class."""
    first, last = span_of(found, at)
    notation, before, after = found[at], found[max(first - 1, 0) : first], found[last + 1 : last + 2]
    for phrase in (*before, *after):
        if pattern("doubts_beside").fullmatch(phrase.key):
            raise Unclear(f"'{phrase.shown}' puts the class in doubt.")
    touching = [*(before if found[first].gap <= SPACE else ()), *(p for p in after if p.gap <= SPACE)]
    if is_alone and any(phrase.kind == PART for phrase in touching):
        refuse_one_part(found)
    runs_on = last == at and after and after[0].gap <= HYPHEN and after[0].key != CROSS
    runs_in = first == at and before and notation.gap <= HYPHEN and before[0].key != CROSS
    if runs_on or runs_in or _has_loose_end(found, at, index):
        raise Unclear(f"It is not clear where the notation at {notation.shown} begins and ends.")


def _has_loose_end(found: Sequence[Phrase], at: int, index: Index) -> bool:
    """Whether its last letter stands apart, and it is a notation without that letter too, as `L1 A` is."""
    *head, tail = found[at].words
    if not head or tail.gap < SPACE or len(tail.text) > 1 or (tail.text == "*" and at + 1 == len(found)):
        return False
    key, lead = joined(head), "".join(lead_of(found, at))
    return any(not is_short(key) or listed.lead == lead for listed in index.cores.get(key, ()))
