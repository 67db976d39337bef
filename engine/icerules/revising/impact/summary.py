"""A study's findings, for the terminal and as JSON."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from icerules.fleet.reading import Ships
from icerules.fleet.tally import VERDICTS
from icerules.output.listing import about
from icerules.output.terminal import Style, columns, inert
from icerules.revising.impact.movement import movement
from icerules.revising.impact.study import SIDES, Study
from icerules.rounding import show, show_value

_LISTED = 30


def study_data(study: Study, ships: Ships) -> dict[str, Any]:
    changed = study.affected("cause")
    return {
        "format": 1,
        "on": str(study.requests[0].on),
        "count": ships.size,
        "rule_sets": dict(zip(SIDES, map(about, study.rule_sets), strict=True)),
        "verdicts": {s: {v: t.of(v) for v in VERDICTS} for s, t in zip(SIDES, study.tallies, strict=True)},
        "changed": changed,
        "causes": dict(study.by_cause.most_common()),
        "classes": [
            {"name": row["name"], "label": row["label"]}
            | {key: row[f"class_{key}"] for key in ("change", *SIDES)}
            for row in study.affected("class_change")
        ],
        "label": study.label or None,
        "size": study.size and study.size.path,
        "figures": {name: movement(study, name) for name in study.moving},
        "conditions": dict(study.tallies[1].conditions.most_common()),
        "units": study.requests[0].units,
    }


def study_lines(study: Study, ships: Ships, style: Style) -> Iterator[str]:
    counts = [
        [rules.id, *(f"{t.of(v):,}" for v in VERDICTS)]
        for rules, t in zip(study.rule_sets, study.tallies, strict=True)
    ]
    yield from _table(["Verdicts", *VERDICTS], counts, style, text=1)
    title = next((entry.title for entry in ships.naming.entries(study.label)), study.label)
    for name in study.moving:
        yield from _movement_lines(study, name, title, style)
    yield from _flip_lines(study, title, style)
    yield from _class_lines(study, title, style)
    after = study.tallies[1]
    for lead, counter in (("Passes lean on", after.conditions), ("Missing", after.missing)):
        if words := [f"{word} ({count:,})" for word, count in counter.most_common(6)]:
            yield from style.wrap(", ".join(words) + ", ..." * (len(counter) > 6), lead=f"{lead}: ")
    flips = [
        f"{count:,} from {a} to {b}"
        for (a, b), count in sorted(study.transitions.items(), reverse=True)
        if a != b
    ]
    total = study.by_cause.total()
    closing = f"{total:,} of {ships.size:,} ships change verdict{': ' * bool(flips)}{', '.join(flips)}."
    yield style.paint(closing, bold=True)


def _flip_lines(study: Study, title: str, style: Style) -> Iterator[str]:
    shown = study.moving[:1]
    rows = [
        [*_who(row), row["before"], row["after"], *(_moved(study, row, n) for n in shown), row["cause"]]
        for row in study.affected("cause", _LISTED)
    ]
    header = ["Changes verdict", title, *SIDES, *shown, "cause"]
    yield from _table(header, rows, style, total=study.by_cause.total())
    if study.by_cause.total() > _LISTED:
        causes = [[cause, f"{count:,}"] for cause, count in study.by_cause.most_common(_LISTED)]
        yield from _table(["Cause", "ships"], causes, style, text=1)


def _class_lines(study: Study, title: str, style: Style) -> Iterator[str]:
    rows = [
        [*_who(row), row["class_change"], *(row[f"class_{side}"] or "none" for side in SIDES)]
        for row in study.affected("class_change", _LISTED)
    ]
    header = ["Changes class", title, "", "highest met before", "after"]
    yield from _table(header, rows, style, total=study.moves.total())
    if study.moves:
        yield f"Ships that lose a class: {study.moves['loses']:,}. That gain one: {study.moves['gains']:,}."


def _movement_lines(study: Study, name: str, title: str, style: Style) -> Iterator[str]:
    moved = movement(study, name)
    if not moved["all"]:
        yield from (inert(f"No ship has {name} under both rule sets."), "")
        return

    def row(lead: str, part: dict[str, Any]) -> list[str]:
        medians = (show_value(part[f"median_{side}"], moved["unit"]) for side in SIDES)
        changes = (_percent(part[f"{which}_change"]) for which in ("median", "least", "greatest"))
        return [lead, f"{part['ships']:,}", *medians, *changes]

    rows = [row(f"{title} {show_value(part['label'])}", part) for part in moved["by_label"] if study.label]
    rows += [row(_band(study, part["from"], part["below"]), part) for part in moved["by_size"]]
    header = [name, "ships", "median before", "after", "median change", "least", "greatest"]
    yield from _table(header, [*rows, row("All", moved["all"])], style, text=1)
    if moved["indicative"]:
        yield from (inert(f"{name} is only indicative for {moved['indicative']:,} of these ships."), "")


def _band(study: Study, start: float | None, end: float | None) -> str:
    assert study.size
    low, high = (edge and show(edge) for edge in (start, end))
    span = f"{low} to {high}" if low and high else f"from {low}" if low else f"below {high}" if high else ""
    entry = study.size.entry
    return f"{entry.title} {span} {entry.unit}".strip() if span else f"{entry.title} given"


def _who(row: dict[str, Any]) -> list[str]:
    return [
        " ".join(str(row["name"] or "").split())[:40],
        "" if row["label"] is None else show_value(row["label"]),
    ]


def _moved(study: Study, row: dict[str, Any], name: str) -> str:
    before, after = (
        "~" * (name in row[f"indicative_{side}"]) + show_value(row[f"{name}_{side}"]) for side in SIDES
    )
    return f"{before} -> {after} {study.figures[name].unit}".rstrip()


def _percent(change: float) -> str:
    return f"{change:+.1f} %" if change else "0 %"


def _table(
    header: list[str], rows: Sequence[list[str]], style: Style, *, text: int = 99, total: int = 0
) -> Iterator[str]:
    """The first `text` columns are words, and the others numbers."""
    if not rows:
        return
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
    head, *lines = columns(
        [[*row[:text], *map(str.rjust, row[text:], widths[text:])] for row in (header, *rows)]
    )
    yield from (style.paint(head, bold=True), *lines)
    if total > len(rows):
        yield f"... and {total - len(rows):,} more. -o FILE writes them all."
    yield ""
