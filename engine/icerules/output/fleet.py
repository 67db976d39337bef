"""A fleet's summary, for the terminal and as JSON."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from icerules.fleet.reading import Ships
from icerules.fleet.rows import Request
from icerules.fleet.tally import VERDICTS, Tally
from icerules.output.terminal import Style, columns
from icerules.rounding import show, show_value

LISTED_SHIPS = 50
_MOST_WORDS = 8


def summary_data(tally: Tally, ships: Ships, request: Request) -> dict[str, Any]:
    return {
        "format": 1,
        "on": str(request.on),
        "count": ships.size,
        "verdicts": {verdict: tally.of(verdict) for verdict in VERDICTS},
        "label": request.label or None,
        "by_label": [
            {"label": label} | {verdict: tally.counts[label, verdict] for verdict in VERDICTS}
            for label in _labels(tally, ships, request)
        ],
        "conditions": _ranked(tally.conditions),
        "missing": _ranked(tally.missing),
        "units": request.units,
        "sheet": ships.sheet or None,
        "columns": {
            title: {"path": path, "unit": unit or None} for title, (path, unit) in ships.used.items()
        },
        "unused_columns": ships.unused,
    }


def summary_lines(tally: Tally, ships: Ships, request: Request, style: Style) -> Iterator[str]:
    labels = _labels(tally, ships, request) if request.label else []
    title = next((entry.title for entry in ships.naming.entries(request.label)), request.label)
    counts = {show_value(label): [tally.counts[label, verdict] for verdict in VERDICTS] for label in labels}
    counts["All"] = [tally.of(verdict) for verdict in VERDICTS]
    rows = [
        [title, "ships", *VERDICTS],
        *([n, f"{sum(c):,}", *(f"{i:,}" for i in c)] for n, c in counts.items()),
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    head, *body, total = columns([[row[0], *map(str.rjust, row[1:], widths[1:])] for row in rows])
    yield from (style.paint(head, dim=True), *body, style.paint(total, bold=True))
    unusual = Counter({word.removeprefix("unusual "): count for word, count in tally.unusual.items()})
    leads = {"Passes lean on": tally.conditions, "Missing": tally.missing, "Unusual values": unusual}
    if any(leads.values()):
        yield ""
    for lead, counter in leads.items():
        words = [f"{word}\xa0({count:,})" for word, count in _ranked(counter).items()]
        more = f" and {len(words) - _MOST_WORDS} more" if len(words) > _MOST_WORDS else ""
        lines = style.wrap(", ".join(words[:_MOST_WORDS]) + more, lead=f"{lead}: ") if words else []
        yield from (line.replace("\xa0", " ") for line in lines)


def ship_lines(
    rows: Sequence[Mapping[str, Any]], total: int, request: Request, style: Style
) -> Iterator[str]:
    """The first ships, for a run that writes no file."""
    headers = ["name", "edition", "verdict", *request.figures, "margin", "deciding_check"]
    head, *lines = columns(
        [headers, *([_cell(row, name, request) for name in headers] for row in rows)], gap=2
    )
    yield style.paint(head, dim=True)
    yield from (
        style.paint(line, "" if r["verdict"] == "pass" else r["verdict"])
        for line, r in zip(lines, rows, strict=True)
    )
    if any(row["indicative"] for row in rows):
        yield "~ marks a figure that is only indicative."
    if total > len(rows):
        yield f"... and {total - len(rows):,} more. -o FILE writes them all."
    yield ""


def closing_lines(tally: Tally, ships: Ships, table: str, output: str | None) -> Iterator[str]:
    """For stderr: the first errors, and where the rest is."""
    # The errors of a ship file already name it.
    yield from (f"Error: {table}: {text}" if ships.used else f"Error: {text}" for text in tally.errors)
    if (more := tally.of("error") - len(tally.errors)) > 0:
        yield f"... and {more:,} more with errors; the column `reason` of {output or '-o FILE'} has each."
    if output:
        yield f"Wrote {ships.size:,} {'ship' if ships.size == 1 else 'ships'} to {output}."


def _cell(row: Mapping[str, Any], name: str, request: Request) -> str:
    value = row[name]
    if value is None:
        return ""
    if name == "edition" and " or " in value:
        return "not certain"
    text = (
        f"{'+' * (value > 0)}{show(value, 2)} %"
        if name == "margin"
        else show_value(value, request.units.get(name, ""))
    )
    return "~" * (name in row["indicative"]) + " ".join(text.split())[:40]


def _labels(tally: Tally, ships: Ships, request: Request) -> list[object]:
    """In the order of the rule sets' choices, with the unknown last."""
    found = {label for label, _ in tally.counts}
    choices = [choice for entry in ships.naming.entries(request.label) for choice in entry.choices]
    rest = sorted(found - {None}, key=str)
    return [label for label in dict.fromkeys([*choices, *rest, None]) if label in found]


def _ranked(counter: Counter[str]) -> dict[str, int]:
    return dict(counter.most_common())
