"""Finds the notations, the societies and the words around them in a text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

from icerules_plugins.notations.index import Index
from icerules_plugins.notations.words import SPACE, Word, joined, keys

NOTATION, FILLER, PART, OTHER = "notation", "filler", "part", "other"


@dataclass(frozen=True)
class Phrase:
    """Words that belong together. A society's name is a filler too."""

    kind: str
    key: str
    words: Sequence[Word]

    @property
    def gap(self) -> int:
        return self.words[0].gap

    @property
    def shown(self) -> str:
        return "".join(" " * bool(word.gap) + word.text for word in self.words).strip()


def phrases(words: Sequence[Word], index: Index) -> list[Phrase]:
    """The longest known phrase always wins, which is why 1A is never read out of `1A S`."""
    found: list[Phrase] = []
    start = 0
    while start < len(words):
        *_, longest = Phrase(OTHER, words[start].text, words[start : start + 1]), *_known(words, start, index)
        found.append(longest)
        start += len(longest.words)
    return found


def _known(words: Sequence[Word], start: int, index: Index) -> Iterator[Phrase]:
    for end in range(start + 1, len(words) + 1):
        key = joined(span := words[start:end])
        if len(key) > index.longest or (len(span) > 1 and span[-1].gap > SPACE):
            return
        if _is_footnote(span, index):
            return
        if key in index.cores:
            yield Phrase(NOTATION, key, span)
        elif key in index.fillers or key in index.societies:
            yield Phrase(FILLER, key, span)
        elif key in keys("parts"):
            yield Phrase(PART, key, span)


def _is_footnote(words: Sequence[Word], index: Index) -> bool:
    """Whether they are a notation and then one letter or digit in brackets, as `IA (S)` and `E [1]` are."""
    *head, last = words
    is_mark = last.in_brackets and len(last.text) == 1 and last.text.isalnum()
    return is_mark and bool(head) and joined(head) in index.cores


def span_of(found: Sequence[Phrase], at: int) -> tuple[int, int]:
    """The first phrase and the last of a notation with the fillers that touch it."""
    before = takewhile(lambda i: found[i].kind == FILLER and found[i + 1].gap <= SPACE, range(at - 1, -1, -1))
    after = takewhile(lambda i: found[i].kind == FILLER and found[i].gap <= SPACE, range(at + 1, len(found)))
    return min(before, default=at), max(after, default=at)


def lead_of(found: Sequence[Phrase], at: int) -> list[str]:
    return [phrase.key for phrase in found[span_of(found, at)[0] : at]]
