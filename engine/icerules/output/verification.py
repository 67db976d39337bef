"""What `verify` found, as text."""

from __future__ import annotations

from collections.abc import Iterator

from icerules.evaluation.result import Result
from icerules.evaluation.verify import Change, input_fingerprint
from icerules.output.terminal import Style, columns, inert
from icerules.rounding import counted, show_apart, show_value

_MOST_LISTED = 40


def verification(result: Result, changes: list[Change], remarks: list[str], style: Style) -> Iterator[str]:
    parts = (result.ship, result.rule_set["title"], f"as of {result.on.isoformat()}")
    yield style.paint(f" {style.symbol('dot')} ".join(inert(part) for part in parts if part), bold=True)
    yield f"Fingerprints: rules {result.rule_set['fingerprint'][:12]}, input {input_fingerprint(result)[:12]}"
    for remark in remarks:
        yield from style.wrap(remark, 0, "Note: ")
    yield ""
    if not changes:
        what = f"the verdict ({result.verdict}), its checks and its figures come out as stored"
        yield f"{style.paint('HOLDS', 'pass', bold=True)}: {what}"
        return
    rows = [(f"{c.kind.replace('_', ' ')} {c.path}".strip(), *_sides(c)) for c in changes[:_MOST_LISTED]]
    yield from columns([("", "stored", "now"), *rows])
    if len(changes) > _MOST_LISTED:
        yield f"and {len(changes) - _MOST_LISTED} more (see --json)"
    count = counted(len(changes), "difference")
    still = "now" if changes[0].kind == "verdict" else "still"
    yield ""
    yield f"{style.paint('CHANGED', 'fail', bold=True)}: {count}; the verdict is {still} {result.verdict}"


def _sides(change: Change) -> tuple[str, ...]:
    if isinstance(change.stored, float) and isinstance(change.now, float):
        return show_apart(change.stored, change.now, 5)
    return tuple("-" if side is None else show_value(side, digits=5) for side in (change.stored, change.now))
