"""The highest choice of a ranked input, such as a class, that each ship meets before and after."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from icerules.fleet.batch import Batch
from icerules.fleet.rows import Request
from icerules.output.values import Coded
from icerules.revising.impact.verdicts import ERROR, FAIL, OF_STATUS, PASS, Codes
from icerules.rules.model import Entry, Rules
from icerules.ships.words import code_of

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
            found[rank, rows] = OF_STATUS[outcome.with_input(ranked.name, code).worst]
    return own, found
