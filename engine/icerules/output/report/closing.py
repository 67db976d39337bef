"""What the result rests on, and what identifies it."""

from __future__ import annotations

from collections.abc import Iterator

from icerules.evaluation.derivation import Derivation
from icerules.output.paper.blocks import Span, Text
from icerules.output.paper.document import Document
from icerules.output.report.calculation import FEW, Calculation, symbol_of, topic_title
from icerules.output.report.inputs import declarations
from icerules.rounding import some
from icerules.rules.model import BASES, Entry
from icerules.version import VERSION

_WEAK = {
    "unconfirmed": "Unconfirmed: in no text that is held, and to be checked against the regulation",
    "unstated": "Unstated: the rule set does not say how sure these are",
}


def write_closing(document: Document, calculation: Calculation) -> None:
    result = calculation.result
    document.heading("What the result rests on")
    notes: list[Text] = [[Span("Condition. ", "warn"), note.text] for note in result.conditions]
    notes += [note.text for note in result.notes]
    if _part(document, "Conditions and notes", notes):
        document.bullets(notes)
    for title, header, rows, align in (
        (
            "Defaults",
            ("Input that was not given", "For", "Taken as", "Clause"),
            _defaults(calculation),
            "llr",
        ),
        ("Methods and proofs", ("Given as", "Method", "Plugin", "Proof"), _methods(calculation), ""),
        (
            "Declarations",
            ("Stated in the input, not calculated", "Answer", "Clause"),
            _declared(calculation),
            "",
        ),
        ("Analyses done elsewhere", ("Result that was taken as given", "Clause"), _analyses(calculation), ""),
    ):
        if _part(document, title, listed := list(rows)):
            document.table(listed, header=header, align=align)
    _not_confirmed(document, calculation)
    _identity(document, calculation)


def _part(document: Document, title: str, content: object) -> bool:
    """That there is none is worth a surveyor's knowing too."""
    document.heading(title, 2, key=title.lower())
    if not content:
        document.paragraph("None.")
    return bool(content)


def _defaults(calculation: Calculation) -> Iterator[list[Text]]:
    alike: dict[tuple[Entry, object], list[str]] = {}
    for path, value in calculation.result.defaults.items():
        if place := calculation.rules.locate(path):
            alike.setdefault((place.entry, value), []).append(place.member)
    for (entry, _), members in alike.items():
        made = calculation.derive(entry, members[0])
        whose = _whose(calculation, entry, members)
        yield [
            [entry.title, " ", Span(entry.key, "code")],
            whose,
            calculation.value(made, unit=True),
            made.clause,
        ]


def _whose(calculation: Calculation, entry: Entry, members: list[str]) -> str:
    if not entry.group:
        return ""
    is_all = len(members) > FEW and len(members) == len(calculation.view.members(entry.group))
    listed = f"all {len(members)}" if is_all else some(members, 5)
    return f"{calculation.rules.groups[entry.group].title}: {listed}"


def _methods(calculation: Calculation) -> Iterator[list[Text]]:
    for method in calculation.result.methods:
        outcome = {True: "accepted", False: "not accepted", None: ""}[method.get("accepted")]
        named: Text = [f"{method['title']} ", Span(method["name"], "code")]
        yield [Span(method["path"], "code"), named, f"{method['plugin']} {method['version']}", outcome]


def _declared(calculation: Calculation) -> Iterator[list[Text]]:
    for entry, answers in declarations(calculation).items():
        for answer in (False, True):
            if members := [member for member, given in answers.items() if given == answer]:
                whose = _whose(calculation, entry, members)
                word = Span("yes") if answer else Span("no", "bad")
                yield [[entry.title, Span(whose and f" ({whose})", "quiet")], word, entry.clause]


def _analyses(calculation: Calculation) -> Iterator[list[Text]]:
    for check in calculation.checks:
        if check.provided is not None and calculation.place_of_check(check).entry.data.get("analysis"):
            yield [Span(check.title, link=calculation.link(calculation.of_check(check))), check.clause]


def _not_confirmed(document: Document, calculation: Calculation) -> None:
    sources: dict[str, dict[str, tuple[Entry, Derivation]]] = {basis: {} for basis in _WEAK}
    inferred: dict[str, dict[str, Span]] = {}
    for topic, figures in calculation.figures.items():
        for made in figures:
            place = calculation.place(made)
            if not place or made.value in (None, "incomplete"):
                continue
            if made.basis in _WEAK and _is_source(made, place.entry):
                # An entry that several groups share is listed once.
                written = f"{place.entry.section} {place.entry.key} {place.entry.title} {made.clause}"
                sources[made.basis].setdefault(written, (place.entry, made))
            elif made.basis == "inferred" and (made.kind != "check" or _is_source(made, place.entry)):
                inferred.setdefault(topic, {}).setdefault(
                    made.clause, Span(made.clause, link=calculation.link(made))
                )
    rows: list[list[Text]] = []
    for basis, found in sources.items():
        rows += [[_WEAK[basis]]] if found else []
        for entry, made in found.values():
            name = "" if made.kind == "check" else symbol_of(entry)
            rows.append([Span(made.title or entry.key, link=calculation.link(made)), name, made.clause])
    if not _part(document, "Figures that are not confirmed", rows or inferred):
        return
    document.table(rows, header=("Figure", "Symbol", "Clause"))
    if inferred:
        document.paragraph(
            Span("Inferred. ", "strong"),
            "The figures of these clauses were read only in another edition, or rest on a reading of a text "
            "that is silent, or follow from such figures. Each is marked where it is worked out.",
        )
        listed = (
            (topic, [part for key in sorted(own) if key for part in ("; ", own[key])][1:])
            for topic, own in inferred.items()
        )
        document.table([topic_title(topic), clauses] for topic, clauses in listed)


def _is_source(made: Derivation, entry: Entry) -> bool:
    """Whether the doubt arises here, and is not only handed on from a part."""
    handed_on = [BASES.index(part.basis) for part in made.parts.values() if part.basis]
    return entry.basis == made.basis or BASES.index(made.basis) > max(handed_on, default=0)


def _identity(document: Document, calculation: Calculation) -> None:
    head = calculation.rules.head
    document.heading("Identity and signature")
    document.table(
        [
            ["Rule set", f"{head['id']}, version {head['version']}"],
            ["Fingerprint of the rules", Span(head["fingerprint"], "code")],
            ["Fingerprint of the input", Span(calculation.input_fingerprint, "code")],
            ["Program", f"icerules {VERSION}"],
        ]
    )
    document.signature("Prepared by", "Date", "Signature")
    document.signature("Surveyor", "Date", "Signature")
