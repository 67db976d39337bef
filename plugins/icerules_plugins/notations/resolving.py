"""From a text as a register prints it to one class, or to the reason why there is none."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from icerules import Equivalence
from icerules_plugins.notations.class_strings import (
    Unclear,
    ice_classes_in,
    is_class_string,
    is_short,
    refuse_one_part,
)
from icerules_plugins.notations.index import Index, Listed
from icerules_plugins.notations.phrases import (
    FILLER,
    NOTATION,
    OTHER,
    Phrase,
    lead_of,
    phrases,
    span_of,
)
from icerules_plugins.notations.words import SPACE, Word, joined, key_of, split

KINDS = ("exact", "approximate", "at_least")  # surest first
_LONGEST_TEXT = 1000
_MOST_CANDIDATES = 6


@dataclass(frozen=True)
class Resolved:
    entries: tuple[Equivalence, ...]  # those that say so, all of one class and kind
    higher: tuple[str, ...] = ()  # further classes that the text names

    @property
    def ice_class(self) -> str:
        return self.entries[0].choice

    @property
    def kind(self) -> str:
        return self.entries[0].kind


@dataclass(frozen=True)
class Refused:
    reason: str
    candidates: tuple[Equivalence, ...]


class _Ambiguous(Unclear):
    def __init__(self, reason: str, candidates: Sequence[Listed]) -> None:
        super().__init__(reason)
        self.candidates = tuple(listed.entry for listed in candidates)


@lru_cache(maxsize=4096)
def resolve(text: str, index: Index) -> Resolved | Refused:
    if len(text) > _LONGEST_TEXT:
        return Refused("It is too long to be a notation.", ())
    words = split(text)
    found = phrases(words, index)
    try:
        return _read(words, found, index)
    except _Ambiguous as error:
        return Refused(str(error), error.candidates)
    except Unclear as error:
        return Refused(str(error), _candidates(found, index))


def _read(words: Sequence[Word], found: Sequence[Phrase], index: Index) -> Resolved:
    try:
        places = _places(found, index)
    except Unclear:
        # A notation may have lost its spaces, or hold signs that part the words of any other.
        listed = index.printed.get(joined(words), [])
        listed = [each for each in listed if _breaks(words) == _breaks(split(each.entry.notation))]
        if not listed:
            raise
        return Resolved(_agreed(listed, joined(words)))
    return _lowest([_meaning(found, at, index) for at in places], index)


def _breaks(words: Sequence[Word]) -> list[str]:
    """The words after a comma, a slash or a closing bracket, and the marks in brackets."""
    return [word.text for word in words[1:] if word.gap > SPACE or (word.in_brackets and is_short(word.text))]


def _places(found: Sequence[Phrase], index: Index) -> list[int]:
    if is_class_string(found):
        return ice_classes_in(found, index)
    places = [at for at, phrase in enumerate(found) if phrase.kind == NOTATION]
    if not places:
        raise Unclear("No table has it.")
    if others := [phrase for phrase in found if phrase.kind == OTHER]:
        raise Unclear(f"'{others[0].shown[:30]}' in it is not understood.")
    if len(places) == 1:
        refuse_one_part(found)
    return places


def _meaning(found: Sequence[Phrase], at: int, index: Index) -> tuple[Equivalence, ...]:
    key, lead = found[at].key, "".join(word for word in lead_of(found, at) if word not in index.societies)
    named = {name for p in found if p.kind == FILLER for name in index.societies.get(p.key, ())}
    listed = [each for each in index.cores[key] if each.entry.society in named]
    if is_short(key):
        # One society's "Ice 3" is not another's, nor is it "Polar Class 3".
        listed = [each for each in listed if lead.startswith(each.lead) or (key.isalpha() and not lead)]
        listed += [each for each in index.cores[key] if not named and each.lead == lead]
        if not listed:
            raise Unclear(f"{found[at].shown} does not say enough.")
    first, last = span_of(found, at)
    as_printed = joined([word for phrase in found[first : last + 1] for word in phrase.words])
    return _agreed(listed or index.cores[key], as_printed)


def _agreed(listed: Sequence[Listed], as_printed: str) -> tuple[Equivalence, ...]:
    """The entries to cite. If tables differ on the class none wins; if on how sure it is, the less sure."""
    if len({each.entry.choice for each in listed}) > 1:
        said = dict.fromkeys(f"{each.entry.table} has {each.entry.choice}" for each in listed)
        fix = "Write the society's name before it, or the class itself."
        raise _Ambiguous(f"The tables disagree on it: {', '.join(said)}. {fix}", listed)
    kind = max((each.entry.kind for each in listed), key=KINDS.index)
    entries = list(dict.fromkeys(each.entry for each in listed if each.entry.kind == kind))
    return tuple([entry for entry in entries if key_of(entry.notation) == as_printed] or entries)


def _lowest(meanings: Sequence[tuple[Equivalence, ...]], index: Index) -> Resolved:
    lowest = max(meanings, key=lambda m: (index.classes.index(m[0].choice), -KINDS.index(m[0].kind)))
    higher = {entries[0].choice for entries in meanings} - {lowest[0].choice}
    return Resolved(lowest, tuple(name for name in index.classes if name in higher))


def _candidates(found: Sequence[Phrase], index: Index) -> tuple[Equivalence, ...]:
    """The notations in the text, and those that are spelt most like its other words."""
    import difflib

    telling = [phrase for phrase in found if phrase.kind in (NOTATION, OTHER)]
    near = [phrase.key for phrase in telling if phrase.kind == NOTATION]
    if not is_class_string(found) and (telling := [p for p in telling if p.key.isalnum() or p.kind != OTHER]):
        spelt = joined([word for phrase in telling for word in phrase.words])[:40]
        # Numbers may be Roman ones: "Ice class 2" may mean II.
        near += ["I" * int(spelt)] if spelt in ("2", "3") else []
        if spelt not in index.cores or (spelt.isalpha() and is_short(spelt)):
            near += difflib.get_close_matches(spelt, index.cores, _MOST_CANDIDATES)
    entries = {
        (core, listed.entry.choice): listed.entry
        for core in near
        for listed in index.cores.get(core, ())[::-1]
    }
    return tuple(entries.values())[:_MOST_CANDIDATES]
