"""The differences between two rule sets as text, Markdown and JSON."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from icerules.output.listing import about
from icerules.output.paper.blocks import Span
from icerules.output.paper.markdown import MarkdownDocument
from icerules.output.terminal import Style, inert
from icerules.revising.diff import Change, Detail
from icerules.revising.wording import bare_title
from icerules.rounding import counted, show_value
from icerules.rules.model import SECTIONS, Rules

_SIGNS = {"added": ("+", "pass"), "removed": ("-", "fail"), "changed": ("~", "warning")}
_WEIGHTIEST = ("constants", "formulas", "checks", "ranges")
_MOST_NAMES = 10
_CITATIONS = "Only the basis or citation differs"


def diff_data(first: Rules, second: Rules, changes: list[Change]) -> dict[str, Any]:
    return {
        "format": 1,
        "before": about(first),
        "after": about(second),
        "changes": [change.to_dict() for change in changes if not change.is_citation],
        "citations": [change.to_dict() for change in changes if change.is_citation],
    }


def diff_lines(first: Rules, second: Rules, changes: list[Change], style: Style) -> Iterator[str]:
    for section, own in _by_section(changes).items():
        yield style.paint(section.capitalize(), bold=True)
        for change in own:
            sign, colour = _SIGNS[change.kind]
            name = style.paint(f"{sign} {change.name}", colour)
            yield f"  {name}   {style.paint(inert(_about(change)), dim=True)}".rstrip()
            for detail in change.details:
                yield from _detail_lines(change, detail, style)
            for lead, names in _reach(change, _MOST_NAMES):
                yield from style.wrap(names, 6, f"{lead} ")
        yield ""
    if citations := _citations(changes):
        yield style.paint(_CITATIONS, bold=True)
        for what, cited in citations.items():
            yield from style.wrap(f"{what}: {_some(cited, _MOST_NAMES)}", 2)
        yield ""
    yield inert(_summary(first, second, changes))


def diff_markdown(first: Rules, second: Rules, changes: list[Change]) -> str:
    page = MarkdownDocument(f"From {first.head['title']} to {second.head['title']}")
    page.paragraph(_summary(first, second, changes))
    for section, own in _by_section(changes).items():
        page.heading(section.capitalize())
        for change in own:
            page.heading([Span(change.name, "code"), f", {change.kind}"], 2)
            page.paragraph(_about(change))
            rows = [
                [Span(_shown(part), "code") if part is not None else "" for part in d] for d in change.details
            ]
            page.table(rows, header=["", first.id, second.id])
            page.bullets(
                [f"{lead.capitalize()} ", Span(names, "code")] for lead, names in _reach(change, None)
            )
    if citations := _citations(changes):
        page.heading(_CITATIONS)
        page.bullets([f"{what}: ", Span(", ".join(names), "code")] for what, names in citations.items())
    return page.text()


def _by_section(changes: list[Change]) -> dict[str, list[Change]]:
    ordered = sorted((c for c in changes if not c.is_citation), key=lambda c: c.kind != "changed")
    found = {s: [c for c in ordered if c.entry.section == s] for s in (*_WEIGHTIEST, *SECTIONS)}
    return {section: own for section, own in found.items() if own}


def _about(change: Change) -> str:
    entry = change.entry
    tags = ", ".join(filter(None, [entry.unit, entry.clause]))
    groups = [each.group for each in change.after or change.before if each.name != each.written]
    title = bare_title(entry) if "title" in entry.data else ""
    return f"{title}{f' [{tags}]' * bool(tags)}{' for ' * bool(groups)}{', '.join(groups)}".strip()


def _detail_lines(change: Change, detail: Detail, style: Style) -> Iterator[str]:
    key, before, after = detail.key, _shown(detail.before), _shown(detail.after)
    if change.kind != "changed":
        if key not in ("unit", "clause", "topic", "basis"):
            yield from style.wrap(after if change.after else before, 6, f"{inert(key)}: ")
    elif len(key + before + after) + 12 <= style.width:
        yield inert(f"      {key}: {before} -> {after}")
    else:
        yield inert(f"      {key}:")
        yield from (*style.wrap(before, 8, "was "), *style.wrap(after, 8, "now "))


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_shown, value))
    return "(none)" if value in (None, "") else " ".join(show_value(value, digits=15).split())


def _reach(change: Change, most: int | None) -> Iterator[tuple[str, str]]:
    for lead, section in (("reaches", "formulas"), ("reaches the checks", "checks")):
        if names := change.reached(section):
            yield lead, _some(names, most)


def _some(names: list[str], most: int | None) -> str:
    left = len(names) - len(names[:most])
    return ", ".join(names[:most]) + f" and {left} more" * bool(left)


def _citations(changes: list[Change]) -> dict[str, list[str]]:
    found: dict[str, dict[str, None]] = {}
    for change in (change for change in changes if change.is_citation):
        for key, before, after in change.details:
            what = f"{key.rpartition(' ')[2]} {_shown(before)} -> {_shown(after)}"
            found.setdefault(what, {})[change.name] = None
    return {what: list(names) for what, names in found.items()}


def _summary(first: Rules, second: Rules, changes: list[Change]) -> str:
    cited = sum(change.is_citation for change in changes)
    if not changes:
        return f"No differences in meaning between {first.id} and {second.id}."
    more = f", and {cited} in basis or citation only" * bool(cited)
    return f"From {first.id} to {second.id}: {counted(len(changes) - cited, 'change')} in meaning{more}."
