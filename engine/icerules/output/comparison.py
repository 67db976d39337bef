"""What `icerules compare` prints."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from icerules.design.compare import CheckRow, Comparison, FigureRow
from icerules.evaluation.checks import Check
from icerules.output.sheet import amounts, verdict_lines
from icerules.output.terminal import Style, columns, inert
from icerules.rounding import show, show_value

_MOST_FIGURES = 20


def comparison_json(found: Comparison) -> dict[str, Any]:
    first = found.results[0]
    return {
        "format": 1,
        "ship": first.ship,
        "on": first.on.isoformat(),
        "results": [result.to_dict() for result in found.results],
        "differences": {
            "checks": [
                {"id": row.id, "differs": row.differs, "checks": [c and c.to_dict() for c in row.checks]}
                for row in found.checks
                if row.differs
            ],
            "values": [
                {"path": row.path, "values": row.values, "units": row.units}
                for row in found.figures
                if row.differs
            ],
        },
    }


def comparison_lines(found: Comparison, style: Style, *, everything: bool) -> Iterator[str]:
    if found.results[0].ship:
        yield style.paint(inert(found.results[0].ship), bold=True)
    for label, result in zip(found.labels, found.results, strict=True):
        yield from style.wrap(f"{label}: {result.rule_set['title']}")
    # A figure that only some rule sets work out is mostly a step of theirs, and would bury the rest.
    changed = [row for row in found.figures if row.differs and None not in row.values and not row.is_headline]
    figures = [row for row in found.figures if row.is_headline] + changed[:_MOST_FIGURES]
    figures = found.figures if everything else figures
    checks = [row for row in found.checks if row.differs or everything]
    rows = [["", *found.labels, ""], ["Verdict", *(result.verdict for result in found.results), ""]]
    headings = {0}
    for title, body in (
        ("Figures", [_figure(found, row) for row in figures]),
        ("Checks, with what they require", [_check(row, style) for row in checks]),
    ):
        if body:
            headings.add(len(rows) + 1)
            rows += [[""] * len(rows[0]), [title, *[""] * (len(rows[0]) - 1)], *body]
    yield ""
    yield from (style.paint(line, bold=number in headings) for number, line in enumerate(columns(rows)))
    yield ""
    counts = [sum(bool(row.differs) for row in part) for part in (found.checks, found.figures)]
    text = (
        f"{counts[0]} of {len(found.checks)} checks and {counts[1]} of {len(found.figures)} figures differ."
    )
    is_whole = len(checks) == len(found.checks) and len(figures) == len(found.figures)
    yield text + " --all shows every one." * (not is_whole)
    for label, result in zip(found.labels, found.results, strict=True):
        yield from (f"{inert(label)}: {line}" for line in verdict_lines(result, style))


def _figure(found: Comparison, row: FigureRow) -> list[str]:
    known = {value for value in row.values if value is not None}
    digits = next((n for n in range(4, 13) if len({show(value, n) for value in known}) == len(known)), 4)
    cells = [
        "-"
        if value is None
        else show_value(value, unit or "", digits) + "~" * (row.path in result.indicative)
        for value, unit, result in zip(row.values, row.units, found.results, strict=True)
    ]
    first, last = row.values[0], row.values[-1]
    remark = "differs" * row.differs
    if row.differs and len(cells) == 2 and first and last is not None and row.units[0] == row.units[1]:
        remark = f"{'+' * (last > first)}{show(100 * (last - first) / abs(first), 2)} %"
    return [f"  {row.path}", *cells, remark]


def _check(row: CheckRow, style: Style) -> list[str]:
    def cell(check: Check | None) -> str:
        if check is None:
            return "-"
        is_warning = check.level == "recommendation" and check.status == "fail"
        required, provided = amounts(check)
        text = f"{style.symbol('warning' if is_warning else check.status)} {required * (required != '-')}"
        return text.rstrip() + f", has {provided}" * ("provided" in row.differs and None not in row.checks)

    count = sum(check is not None for check in row.checks)
    remark = ", ".join(row.differs) if count == len(row.checks) else "not in all"
    return [f"  {row.title}", *map(cell, row.checks), remark]
