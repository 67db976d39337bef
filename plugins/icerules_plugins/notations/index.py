"""All installed tables, arranged for looking words up."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import icerules
from icerules import Equivalence
from icerules_plugins.notations.words import Word, joined, key_of, keys, split, vocabulary


class Listed(NamedTuple):
    """A notation in two parts: `ICE CLASS` and `B1`. Words after the core, such as `FS`, are dropped."""

    lead: str
    core: str
    entry: Equivalence


@dataclass(frozen=True, eq=False)
class Index:
    entries: tuple[Equivalence, ...]
    classes: list[str]  # highest first
    printed: dict[str, list[Listed]]  # by the key of the whole notation
    cores: dict[str, list[Listed]]
    societies: dict[str, set[str]]  # by the key of any of their names
    fillers: frozenset[str]
    longest: int  # no key has more characters


_latest: list[Index] = []


def index() -> Index:
    entries = icerules.equivalences()
    # Compared by identity: hashing every entry would cost more than reading a notation does.
    if not _latest or _latest[0].entries is not entries:
        _latest[:] = [_build(entries)]
    return _latest[0]


def _build(entries: tuple[Equivalence, ...]) -> Index:
    own = [entry for entry in entries if entry.table == vocabulary()["own_table"]]
    classes = [entry.choice for entry in own]
    fillers = keys("fillers") | keys("ice_words_before") | keys("ice_words_after")
    printed: dict[str, list[Listed]] = {}
    cores: dict[str, list[Listed]] = {}
    societies: dict[str, set[str]] = {}
    for entry in dict.fromkeys([*own, *entries]):
        if entry.choice not in classes:
            raise icerules.PluginError(
                f"The table {entry.table} of the plugin '{entry.plugin}' has the class '{entry.choice}'. "
                f"Write one of {', '.join(classes)}."
            )
        listed = _listed(entry, fillers)
        printed.setdefault(key_of(entry.notation), []).append(listed)
        cores.setdefault(listed.core, []).append(listed)
        for name in (entry.society, *entry.aliases):
            societies.setdefault(key_of(name), set()).add(entry.society)
    longest = max(map(len, [*cores, *societies, *fillers, *keys("parts")]))
    return Index(entries, classes, printed, cores, societies, fillers, longest)


def _listed(entry: Equivalence, fillers: frozenset[str]) -> Listed:
    words = split(entry.notation)
    start, end = 0, len(words)
    while step := _filler_length([words[start:stop] for stop in range(start + 1, end + 1)], fillers):
        start += step
    while step := _filler_length([words[first:end] for first in range(start, end)], fillers):
        end -= step
    return Listed(joined(words[:start]), joined(words[start:end]), entry)


def _filler_length(spans: Sequence[Sequence[Word]], fillers: frozenset[str]) -> int:
    return max((len(span) for span in spans if joined(span) in fillers), default=0)
