"""A result as an engineer's sheet."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping

from icerules.evaluation.checks import Check
from icerules.evaluation.result import Note, Result
from icerules.output.terminal import Style, columns, inert
from icerules.rounding import counted, show_apart, show_value, some
from icerules.rules.model import RELATIONS, UNCONFIRMED, Rules

_HEADINGS = ("required", "provided", "margin", "clause")
_SIGNS = {"at_most": "<= ", "below": "< ", "above": "> ", "equals": "= "}
_MOST_LISTED = 12
_SCREENFUL = 25
_TITLE_WIDTH = 48
_MARK = 5  # the tick or cross, with the space around it


def sheet(
    result: Result, rules: Rules, style: Style, commands: Mapping[str, str] | None = None
) -> Iterator[str]:
    """`commands` has a command to show under a failed check, by its id."""
    yield heading(result, rules, style)
    notes = list(result.notes)
    if notes and notes[0].code == "edition_chosen":
        yield from style.wrap(notes.pop(0).text)
    shown = _by_member([check for check in result.checks if _is_shown(check)], rules)
    by_topic = {topic: own for topic in result.topics if (own := [c for c in shown if c.topic == topic])}
    empty = {topic for topic, checks in by_topic.items() if _has_no_data(result, rules, topic, checks)}
    rows = {id(c): _cells(c) for c in shown if c.topic not in empty}
    widths = _widths(list(rows.values()), style)
    headings: tuple[str, ...] = _HEADINGS
    if by_topic:
        yield ""
    for topic, checks in by_topic.items():
        title = topic.replace("_", " ").capitalize()
        if topic in empty:
            why = "".join(
                f". {inert(text)}" for text in said_by_all(checks)[:1] if not text.startswith("Needs")
            )
            yield f"{style.paint(title, bold=True)}: no data given ({counted(len(checks), 'check')}){why}"
            continue
        heads = "".join(text.ljust(width) for text, width in zip(headings, widths[1:], strict=False))
        yield (
            style.paint(title.ljust(widths[0] + _MARK), bold=True) + style.paint(heads.rstrip(), dim=True)
        ).rstrip()
        headings = ()
        yield from _topic(checks, rows, widths, style, result, commands or {})
    if not result.checks:
        yield from _figures(result, rules, style)
    yield from _closing(result, notes, style)
    failed = [check for check in shown if check.status == "fail" and check.level == "requirement"]
    if failed and len(rows) > _SCREENFUL:  # the lines themselves have scrolled away
        yield from ("", style.paint("Not met", bold=True))
        yield from _topic(failed[:_MOST_LISTED], rows, widths, style, result, commands or {})
        yield from [f"     and {len(failed) - _MOST_LISTED} more, above"] * (len(failed) > _MOST_LISTED)
    yield ""
    yield from verdict_lines(result, style)


def heading(result: Result, rules: Rules, style: Style) -> str:
    label = (result.inputs | result.read_as).get(rules.head["summary"].get("label", ""))
    parts = [inert(part) for part in (result.ship, label, result.rule_set["title"]) if part]
    return style.paint(f" {style.symbol('dot')} ".join(parts), bold=True)


def verdict_lines(result: Result, style: Style) -> Iterator[str]:
    binding = [check for check in result.checks if check.level == "requirement" and _is_shown(check)]
    failed = sum(c.status == "fail" for c in binding)
    open_ones = sum(c.status in ("incomplete", "out_of_range") for c in binding)
    total = counted(len(binding), "requirement")
    if failed:
        text = f"{failed} of {total} {'is' if failed == 1 else 'are'} not met"
        text += f", and {open_ones} cannot be decided" if open_ones else ""
    elif open_ones:
        text = f"{open_ones} of {total} cannot be decided"
    else:
        text = f"{len(binding)} of {total} met" if binding else "nothing to meet"
    if missed := sum(c.level == "recommendation" and c.status == "fail" for c in result.checks):
        text += f"; {counted(missed, 'warning')}"
    codes = dict.fromkeys(
        note.code.replace("stand_in", "stand-in").replace("_", " ") for note in result.conditions
    )
    text += f"; on condition: {', '.join(codes)}" if codes else ""
    yield f"{style.paint(result.verdict.upper(), result.verdict, bold=True)}: {inert(text)}"


def amounts(check: Check) -> tuple[str, str]:
    """The required and the provided value, rounded so that a miss never looks like a match."""
    required, provided = check.required, check.provided
    if check.relation in ("declared", "holds"):
        answer = "-" if provided is None else show_value(provided)
        return (
            "yes",
            f"declared {answer}" if check.relation == "declared" and provided is not None else answer,
        )
    texts = [show_value(value) if value is not None else "" for value in (required, provided)]
    if required is not None and provided is not None:
        texts = list(show_apart(required, provided))
    first, second = (f"{text} {check.unit}".rstrip() if text else "-" for text in texts)
    return _SIGNS.get(check.relation, "") * (required is not None) + first, second


def margin(check: Check) -> str:
    fraction = check.margin
    return "" if fraction is None or check.status not in ("pass", "fail") else show_margin(fraction)


def show_margin(fraction: float) -> str:
    """In per cent, rounded against the ship so that it never flatters."""
    percent = round(100 * fraction, 9) or 100 * fraction
    if abs(percent) >= 1000:
        return "> +999 %" if percent > 0 else "< -999 %"
    return f"{percent:+.0f} %" if abs(percent) >= 10 else f"{math.floor(percent * 10) / 10:+.1f} %"


def shortfall(check: Check) -> str:
    if (
        check.status != "fail"
        or check.provided is None
        or check.required is None
        or check.relation not in RELATIONS
    ):
        return ""
    gap = check.provided - check.required
    return f"{show_value(abs(gap), check.unit, 3)} too {'little' if gap < 0 else 'much'}." if gap else ""


def _cells(check: Check) -> tuple[str, ...]:
    return (inert(check.title), *map(inert, amounts(check)), margin(check), inert(check.clause))


def _widths(rows: list[tuple[str, ...]], style: Style) -> list[int]:
    """Of the columns with their gaps. On a narrow screen the gaps shrink, and then the titles give way."""
    longest, *others = (max(map(len, column)) for column in zip(("", *_HEADINGS), *rows, strict=True))
    rest = [width + 3 for width in others]
    title = min(longest + 3, max(_TITLE_WIDTH, style.width - sum(rest) - 17))
    if style.is_screen and _MARK + title + sum(rest) - 3 > style.width:
        rest = [width + 2 for width in others]
        title = max(min(longest + 2, style.width - _MARK - sum(rest) + 2), 2)
    return [title, *rest]


def _row(mark: str, cells: tuple[str, ...], tags: str, widths: list[int], style: Style) -> Iterator[str]:
    title = cells[0]
    if len(title) >= widths[0]:
        first, *more = style.wrap(title, _MARK) if style.is_screen else [title]
        yield from (f"  {mark} {first.lstrip()}", *more)
        title, mark = "", "  "
    text = "".join(map(str.ljust, (title, *cells[1:]), widths))
    if style.is_screen and _MARK + len(text) + len(tags) > style.width:
        text = text.rstrip() + "  "
        if tags and _MARK + len(text) + len(tags) > style.width:
            yield f"  {mark} {text}".rstrip()
            text, mark = " " * (style.width - _MARK - len(tags)), "  "
    yield f"  {mark} {text}{style.paint(tags, dim=True)}".rstrip()


def _is_shown(check: Check) -> bool:
    return check.status != "not_applicable" and (check.relation, check.status) != ("needs", "pass")


def _by_member(checks: list[Check], rules: Rules) -> list[Check]:
    """Each member's checks together, where its first one stands."""
    owners: dict[object, list[Check]] = {}
    for check in checks:
        owner = (check.topic, check.id.rpartition(".")[0]) if _is_member(rules, check) else check.id
        owners.setdefault(owner, []).append(check)
    return [check for own in owners.values() for check in own]


def said_by_all(checks: list[Check]) -> list[str]:
    """What holds for a whole topic, such as an edition that is not held."""
    shared = sentences(checks[0]) if len(checks) > 1 else []
    for check in checks:
        if not shared:
            break
        shared = [text for text in shared if text in sentences(check)]
    return shared


def _said_once(texts: list[str], style: Style) -> Iterator[str]:
    if texts:
        yield from (style.paint(line, dim=True) for line in style.wrap(" ".join(texts), 2))


def _topic(
    checks: list[Check],
    rows: dict[int, tuple[str, ...]],
    widths: list[int],
    style: Style,
    result: Result,
    commands: Mapping[str, str],
) -> Iterator[str]:
    common = said_by_all(checks)
    unproved = tuple(f"{each['path']}." for each in result.methods if each.get("accepted") is False)
    yield from _said_once(common, style)
    last = {commands[check.id]: check for check in checks if check.id in commands}
    for check in checks:
        status = "warning" if check.level == "recommendation" and check.status == "fail" else check.status
        mark = style.paint(style.symbol(status).rjust(2), status, bold=True)
        tags = [check.basis] * (check.basis != "confirmed" and check.status in ("pass", "fail"))
        if check.level == "recommendation":
            tags.append("decides nothing" if check.id.startswith(unproved) else "recommended")
        tags += ["indicative"] * (status == "out_of_range")
        yield from _row(mark, rows[id(check)], ", ".join(tags), widths, style)
        if said := " ".join(text for text in sentences(check) if text not in common):
            yield from (style.paint(line, dim=check.status != "fail") for line in style.wrap(said, 7))
        if last.get(commands.get(check.id, "")) is check:  # on one line, so that it can be copied
            yield style.paint(f"       Try: {inert(commands[check.id])}", dim=True)


def sentences(check: Check) -> list[str]:
    if check.status == "pass":
        return []
    reason = "" if check.reason in (None, "An input is missing.") else str(check.reason)
    parts = re.split(r"(?<=[^ ]{3}\.) (?=[A-Za-z])", reason)
    needs = f"Needs {listed(check.missing)}." if check.missing else ""
    return [text for text in (shortfall(check), *parts, needs) if text]


def _has_no_data(result: Result, rules: Rules, topic: str, checks: list[Check]) -> bool:
    own = [entry for entry in rules.sections["inputs"].values() if entry.topic == topic]
    if not own or any(c.status != "incomplete" or c.provided is not None for c in checks):
        return False
    # Whoever asks for one topic wants to know what it needs, and everyone wants the main figures.
    main = (rules.locate(path) for path in rules.head["summary"].get("figures", ()))
    if len(result.topics) == 1 or any(place and place.entry.topic == topic for place in main):
        return False
    return not any(entry.name in result.inputs for entry in own) and not any(
        _is_member(rules, c) for c in checks
    )


def _is_member(rules: Rules, check: Check) -> bool:
    group = rules.groups.get(check.id.partition(".")[0])
    return group is not None and "members" not in group.data


def _figures(result: Result, rules: Rules, style: Style) -> Iterator[str]:
    """Where the topics hold no check, their figures are all that there is to show."""
    entries = [entry for topic in result.topics for entry in rules.outputs(topic) if not entry.group]
    known = [made for entry in entries if (made := result.explain(entry.name)).value is not None]
    yield ""
    if not known:
        yield f"No figure can be worked out. `icerules new --rules {rules.id}` lists the inputs."
        return
    yield style.paint("Figures, for information", bold=True)
    rows = [(made.title, made.path, show_value(made.value, made.unit), made.clause) for made in known]
    yield from (f"  {line}" for line in columns(rows))


def _closing(result: Result, notes: list[Note], style: Style) -> Iterator[str]:
    defaults = [f"{path} = {show_value(value)}" for path, value in result.defaults.items()]
    lines = [("Condition: ", text) for text in _conditions(result.conditions)]
    lines += [
        ("Warning: " if n.code in ("unusual_input", "outside_range") else "Note: ", n.text) for n in notes
    ]
    lines += [("Defaults: ", listed(defaults))] * bool(defaults)
    if lines:
        yield ""
    for lead, text in lines:
        yield from style.wrap(text, 0, lead)


def _conditions(conditions: list[Note]) -> Iterator[str]:
    """Unconfirmed figures are many and end alike, so they share a line."""
    figures = [note.text.removesuffix(UNCONFIRMED) for note in conditions if note.text.endswith(UNCONFIRMED)]
    yield from (note.text for note in conditions if len(figures) < 2 or not note.text.endswith(UNCONFIRMED))
    if len(figures) > 1:
        yield f"These are in no held text. Check them against the regulation: {'; '.join(figures)}."


def listed(items: list[str]) -> str:
    return some(items, _MOST_LISTED, " (see --json)")
