"""Words as numbers, so that a choice travels through the evaluator like any other value."""

from __future__ import annotations

import itertools

_codes: dict[str, float] = {}
_words: dict[float, str] = {}
_next = itertools.count(1.0)


def code_of(word: str) -> float:
    if word not in _codes:
        code = next(_next)
        _words[code] = word
        _codes.setdefault(word, code)
    return _codes[word]


def word_of(code: float) -> str:
    return _words[code]
