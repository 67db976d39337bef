"""How a reading is put into words, for a result and for the command alike."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from icerules import Equivalence
from icerules_plugins.notations.resolving import Refused, Resolved


def quoted(text: str) -> str:
    line = " ".join(text.split())
    return f"'{line[:77]}...'" if len(line) > 80 else f"'{line}'"


def meaning(found: Resolved) -> str:
    return {
        "exact": found.ice_class,
        "approximate": f"{found.ice_class}, by an approximate equivalence",
        "at_least": f"at least {found.ice_class}, with no equivalence held",
    }[found.kind]


def citation(entry: Equivalence) -> str:
    return f"{entry.title} ({entry.source})"


def societies(entries: Iterable[Equivalence]) -> str:
    return ", ".join(dict.fromkeys(entry.society for entry in entries))


def lower_counts(higher: Sequence[str]) -> str:
    return f"It also names {' and '.join(higher)}; the lower class counts." if higher else ""


def note(text: str, found: Resolved) -> str:
    first = found.entries[0]
    whose = societies(e for e in found.entries if (e.table, e.notation) == (first.table, first.notation))
    said = f"{quoted(text)} is read as {meaning(found)}: {first.notation} of {whose} in {citation(first)}."
    return f"{said} {lower_counts(found.higher)}".strip()


def condition(found: Resolved) -> str:
    if found.kind == "exact":
        return ""
    doubt = "the administration decides the ship's Finnish-Swedish class"
    return f"{found.entries[0].notation} is taken as {meaning(found)}; {doubt}."


def refusal(refused: Refused, otherwise: Iterable[str] = ()) -> str:
    by_meaning: dict[tuple[str, str], list[Equivalence]] = {}
    for entry in refused.candidates:
        by_meaning.setdefault((entry.notation, entry.choice), []).append(entry)
    candidates = [
        notation if notation == choice else f"{notation} ({choice} for {societies(same)})"
        for (notation, choice), same in by_meaning.items()
    ]
    listed = ", ".join(candidates or otherwise)
    return f"{refused.reason} Candidates: {listed}." if listed else refused.reason
