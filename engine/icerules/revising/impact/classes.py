"""The highest choice of a ranked input, such as a class, that each ship meets before and after."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from icerules.evaluation.outcome import Outcome, assess
from icerules.fleet.batch import Batch
from icerules.fleet.rows import Request
from icerules.masks import Value
from icerules.output.values import Coded
from icerules.revising.impact.verdicts import ERROR, FAIL, OF_STATUS, PASS, Codes
from icerules.rules.model import Entry, Rules
from icerules.ships.ship import Ship
from icerules.ships.words import code_of, word_of

MOVES = (None, "loses", "gains")


class Classes(NamedTuple):
    before: Coded
    after: Coded
    move: Coded


def shared_ranking(first: Rules, second: Rules) -> Entry | None:
    """Classes can be lost or gained only on a scale that both rule sets have."""
    for name, entry in first.sections["inputs"].items():
        other = second.figures.get(name)
        if entry.data.get("ranked") and not entry.group and other and other.choices == entry.choices:
            return entry
    return None


def compare_classes(batch: Batch, ranked: Entry, requests: tuple[Request, Request], spoilt: Codes) -> Classes:
    """A class is lost or gained only where the other rule set fails it, never for want of data."""
    (own, old), (_, new) = (_verdicts_by_rank(batch, ranked, request) for request in requests)
    before, after = (
        np.where((v == PASS).any(axis=0), (v == PASS).argmax(axis=0), len(v)) for v in (old, new)
    )
    before[spoilt] = after[spoilt] = len(old)
    ranks = np.arange(len(old))[:, np.newaxis]
    # A class above its own was never the ship's to lose.
    loses = ((old == PASS) & (new == FAIL) & (ranks >= own) & (ranks < after)).any(axis=0)
    gains = ((old == FAIL) & (new == PASS) & (ranks < before)).any(axis=0)
    move = np.where(loses, 1, 2 * gains)
    move[spoilt] = 0
    words = [*ranked.choices[: len(old)], None]
    return Classes(Coded(before, words), Coded(after, words), Coded(move, MOVES))


def _verdicts_by_rank(batch: Batch, ranked: Entry, request: Request) -> tuple[Codes, Codes]:
    """Each ship's own rank, and its verdict at every rank that has something to meet."""
    codes = [code_of(str(choice)) for choice in ranked.data["choices"]]
    own, found = np.full(len(batch), len(codes)), np.full((len(codes), len(batch)), ERROR)
    for rows, outcome in batch.outcomes(request.rules, request.only, request.on, {}):
        given = np.broadcast_to(outcome.run.figure(ranked.name)[0], len(rows))
        for rank, code in enumerate(codes):
            own[rows[given == code]] = rank
        bare = dict.fromkeys(outcome.rules.head.get("rank_bound", ()), "none")
        for rank, code in enumerate(codes):
            found[rank, rows] = _verdicts_with(outcome, ranked.name, code, {})
            if bare:  # a test made for one class says nothing of a higher one
                higher = own[rows] > rank
                found[rank, rows[higher]] = _verdicts_with(outcome, ranked.name, code, bare)[higher]
    return own, found


def _verdicts_with(outcome: Outcome, name: str, code: float, settings: dict[str, str]) -> Value:
    if outcome.rules is outcome.rules.base:
        return OF_STATUS[outcome.with_input(name, code).worst]
    # Whether a ship's proof stands depends on the class, so that has to be settled again.
    ships = Ship(*outcome.layers).with_values(settings | {name: word_of(code)})
    found = np.full(outcome.size, ERROR)
    for tried in assess(ships, outcome.size, outcome.rules, outcome.topics, outcome.run.on):
        found[slice(None) if tried.rows is None else tried.rows] = OF_STATUS[tried.worst]
    return found
