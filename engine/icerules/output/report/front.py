"""Page one: the ship, the rules and why, the verdict, and the checks that matter most."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import islice
from typing import TypeVar

from icerules.errors import capital
from icerules.evaluation.checks import Check
from icerules.output.paper.blocks import Span, Style, Text
from icerules.output.paper.document import Document
from icerules.output.report.calculation import Calculation, topic_title
from icerules.output.report.checks import check_row, check_table
from icerules.output.sheet import sentences, verdict_lines
from icerules.output.terminal import Style as Terminal

T = TypeVar("T")

_STYLES: dict[str, Style] = {"pass": "good", "fail": "bad", "incomplete": "warn"}
_OPEN = ("incomplete", "out_of_range")
# What the page has room for.
_MOST_FAILED, _MOST_OPEN, _MOST_TIGHT, _MOST_CONDITIONS = 12, 4, 6, 3
_MOST_PARTICULARS = 7


def write_verdict(document: Document, calculation: Calculation) -> None:
    result = calculation.result
    verdict, _, summary = " ".join(verdict_lines(result, Terminal())).partition(": ")
    left_out = [topic for topic in calculation.rules.topics if topic not in result.topics]
    scope = f" This covers only {', '.join(result.topics)}, not {', '.join(left_out)}." if left_out else ""
    document.banner(verdict, f"{capital(summary)}.{scope}", style=_STYLES[result.verdict])


def write_front(document: Document, calculation: Calculation) -> None:
    write_verdict(document, calculation)
    document.table(_facts(calculation))
    document.table(
        _tally(calculation), header=("Topic", "Met", "Not met", "Undecided", "Warnings"), align="lrrrr"
    )
    check_table(document, list(_foremost(calculation)))


def _facts(calculation: Calculation) -> Iterator[list[Text]]:
    result, rules = calculation.result, calculation.rules
    summary = rules.head["summary"]
    for entry in rules.sections["inputs"].values():
        names_it = entry.kind == "text" and not entry.topic and "." not in entry.name and entry.name != "name"
        if entry.name in result.inputs and (names_it or entry.name == summary.get("label")):
            given, meant = result.inputs[entry.name], result.read_as.get(entry.name)
            yield [entry.title, f"{meant} (given as {given})" if meant else str(given)]
    if particulars := list(islice(_particulars(calculation), _MOST_PARTICULARS)):
        yield ["Particulars", [part for one in particulars for part in (" · ", one)][1:]]
    source = Span(f"\n{rules.head['source']}", "quiet") if "source" in rules.head else ""
    yield ["Rules", [rules.head["title"], source]]
    why = [note.text for note in result.notes if note.code == "edition_chosen"]
    named = "These rules were asked for by name. Whether they govern the ship was not examined."
    yield ["Governing edition", why or named]
    yield ["Assessed as of", result.on.isoformat()]
    for path in summary.get("figures", ()):
        if path in result.values and (place := rules.locate(path)):
            made = calculation.derive(*place)
            yield [
                made.title or path,
                [calculation.value(made, unit=True), Span(" indicative" * made.indicative, "warn")],
            ]
    conditions = [note.text for note in _varied(result.conditions, lambda note: note.code)]
    if len(conditions) > _MOST_CONDITIONS:
        more = len(conditions) - _MOST_CONDITIONS + 1
        conditions[_MOST_CONDITIONS - 1 :] = [f"And {more} more, under “What the result rests on”."]
    if conditions:
        yield [Span("Conditions", "warn"), "\n".join(conditions)]
    for note in result.notes:
        if note.code == "nothing_to_meet":
            yield ["Note", note.text]


def _particulars(calculation: Calculation) -> Iterator[Text]:
    for entry in calculation.rules.sections["inputs"].values():
        if entry.unit and not entry.topic and entry.name in calculation.result.inputs:
            yield [
                Span(f"{entry.title}\u00a0", "quiet"),
                calculation.value(calculation.derive(entry), unit=True),
            ]


def _tally(calculation: Calculation) -> Iterator[list[Text]]:
    for topic in calculation.result.topics:
        own = [check for check in calculation.checks if check.topic == topic]
        statuses = [check.status for check in own if check.level == "requirement"]
        missed = sum(check.level != "requirement" and check.status == "fail" for check in own)
        counts = (statuses.count("pass"), statuses.count("fail"), sum(map(statuses.count, _OPEN)), missed)
        styles: tuple[Style, ...] = ("plain", "bad", "warn", "warn")
        cells = (Span(str(n), style) if n else "–" for n, style in zip(counts, styles, strict=True))
        if own:
            yield [Span(topic_title(topic), link=f"topic {topic}"), *cells]


def _foremost(calculation: Calculation) -> Iterator[list[Text]]:
    def kind(check: Check) -> object:
        return calculation.place_of_check(check).entry

    binding = sorted((check for check in calculation.checks if check.level == "requirement"), key=urgency)
    failed = _varied([c for c in binding if c.status == "fail"], kind)
    met = [c for c in binding if c.status == "pass" and c.margin is not None]
    tight = _varied(met, kind) if len(met) > _MOST_TIGHT else met
    gaps = sorted(
        (c for c in binding if c.status in _OPEN), key=lambda c: (bool(c.missing), c.margin is None)
    )
    undecided = _varied(gaps, lambda check: check.topic)
    # Failed checks go first, and the others share what room they leave.
    most_open = min(_MOST_OPEN, max(_MOST_FAILED - len(failed) - 3, 0))
    room = min(_MOST_TIGHT, max(_MOST_FAILED + 1 - len(failed) - min(len(undecided), most_open), 3))
    for title, checks, most in (
        ("Not met", failed, _MOST_FAILED),
        ("Undecided", undecided, most_open),
        ("Tightest of those met", sorted(tight[:room], key=urgency), room),
    ):
        if checks and most:
            yield [
                title + f": {most} of {len(checks)}, all of which are in the chapters" * (len(checks) > most)
            ]
            for check in checks[:most]:
                yield check_row(calculation, check, sentences(check)[:1] if check.status in _OPEN else [])


def _varied(items: list[T], kind: Callable[[T], object]) -> list[T]:
    """The first of each kind before any second, so that a short list does not say one thing many times."""
    firsts = {kind(item): id(item) for item in reversed(items)}
    return sorted(items, key=lambda item: firsts[kind(item)] != id(item))


def urgency(check: Check) -> tuple[bool, float]:
    """Sorts failed checks first, and then by margin."""
    margin = check.margin
    unmeasured = float("-inf" if check.status == "fail" else "inf")
    return check.status != "fail", unmeasured if margin is None else margin
