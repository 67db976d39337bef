"""A rule set as a document to proof-read, typeset from the same expressions that run."""

from __future__ import annotations

import ast
import itertools
from collections.abc import Iterable, Iterator, Sequence

from icerules.output.maths.symbols import is_symbol
from icerules.output.paper.blocks import Span, Text
from icerules.output.paper.document import Document
from icerules.output.template import describe
from icerules.revising.phrasing import (
    as_one,
    as_test,
    case_remarks,
    exact,
    fits_a_brace,
    for_any_ship,
    outcome_of,
    sentences,
    table_remarks,
)
from icerules.revising.targets import cells_of, formula_of
from icerules.revising.wording import bare_title, is_within
from icerules.rules.expressions import parse
from icerules.rules.model import BASES, RELATIONS, Entry, Rules, as_list

_BASES = {
    "confirmed": "read in this edition's text or guidance, or the same in held texts before and after it",
    "inferred": "read only in another edition, or a reading where the text is silent",
    "unconfirmed": "in no held text",
    "unstated": "the rule file gives none",
}
_FORMS = {"declared": "declared", "holds": "required", "needs": "complete if"}
_LIMITS = {"min": "at least", "above": "above", "max": "at most", "below": "below"}
_NO_CHAPTER = ("editions", "groups")
_MOST_COLUMNS = 8


def write_out(page: Document, rules: Rules, entries: list[Entry]) -> None:
    _opening(page, rules, entries)
    for chapter in dict.fromkeys(entry.chapter for entry in entries if entry.section not in _NO_CHAPTER):
        page.heading(
            rules.head["chapter_titles"].get(chapter) or chapter.replace("_", " ").capitalize() or "Rules"
        )
        _Chapter(page, rules, [entry for entry in entries if entry.chapter == chapter]).write()


def titles(rules: Rules) -> dict[str, str]:
    name = f"{rules.id}, version {rules.head['version']}"
    return {"subtitle": name, "footer": f"{name}, fingerprint {rules.head['fingerprint'][:16]}"}


def governed(edition: Entry, rules: Rules) -> str:
    """The ships that an edition governs, in words."""
    parts = []
    for name, covered in edition.data["governs"].items():
        is_list = isinstance(covered, list)
        span = (
            ", ".join(map(str, covered)) if is_list else " and ".join(f"{k} {v}" for k, v in covered.items())
        )
        parts.append(f"{rules.figures[name].title.lower()} {span}")
    return "; ".join(parts)


def _opening(page: Document, rules: Rules, entries: list[Entry]) -> None:
    head = rules.head
    if "source" in head:
        page.paragraph(Span("Source:", "strong"), " ", head["source"])
    if "about" in head:
        page.paragraph(head["about"])
    if "extends" in head:
        page.paragraph(f"It builds on {head['extends']}. What it changes or adds is marked as amended.")
    page.paragraph(
        "Numbers carry no units inside a formula: each figure is in the unit stated for it. Angles are in "
        "degrees. Of several cases the first that holds is taken. Each entry has its clause and its basis:"
    )
    used = {e.basis for e in entries if e.section in ("constants", "formulas", "checks", "ranges")}
    page.table([[basis, _BASES[basis]] for basis in BASES if basis in used], header=["Basis", "Meaning"])
    page.contents()
    if editions := rules.sections["editions"].values():
        page.heading("The ships that it is applied to")
        rows = [[e.title, governed(e, rules), e.clause, e.data.get("about")] for e in editions]
        page.table(rows, header=["Edition", "Governs", "Clause", "Remark"])


class _Chapter:
    def __init__(self, page: Document, rules: Rules, entries: list[Entry]) -> None:
        self.page, self.rules = page, rules
        self.symbols = {e.key: e.data["symbol"] for e in (*rules.entries, *entries) if "symbol" in e.data}
        # An entry written once for several groups is shown once.
        written: dict[object, list[Entry]] = {}
        for entry in entries:
            written.setdefault((entry.section, entry.file, entry.line, entry.written), []).append(entry)
        self.groups = {same[0]: [e.group for e in same if e.group] for same in written.values()}

    def write(self) -> None:
        parts = {
            "inputs": ("What the ship gives", self._inputs),
            "constants": ("Constants", self._constants),
            "formulas": ("Formulas", self._formulas),
            "checks": ("Checks", self._checks),
            "ranges": ("Validity", self._ranges),
            "proofs": ("Other ways to comply", self._proofs),
            "notes": ("Notes", self._notes),
            "constraints": ("Slips in the data that are caught", self._notes),
        }
        for section, (title, write) in parts.items():
            if entries := [entry for entry in self.groups if entry.section == section]:
                self.page.heading(title, 2)
                write(entries)

    def _inputs(self, entries: list[Entry]) -> None:
        def row(e: Entry) -> list[Text]:
            limits = [f"{words} {exact(e.data[key])}" for key, words in _LIMITS.items() if key in e.data]
            takes = ", ".join(filter(None, [describe(e), *limits]))
            remarks = " ".join([e.data.get("about", ""), *e.data.get("exempt", {}).values()]).strip()
            meaning = (
                Span(f"{e.title}{f' ({takes})' * bool(takes)}"),
                Span(f". {remarks}" * bool(remarks), "quiet"),
            )
            return [self._symbol(e), meaning, e.clause]

        self.page.table(self._under_groups(entries, map(row, entries)), header=["Name", "Meaning", "Clause"])
        for entry in filter(formula_of, entries):
            self._formula(entry, f"{entry.title}, if not given")

    def _constants(self, entries: list[Entry]) -> None:
        single = [entry for entry in entries if "value" in entry.data]
        rows: Iterator[list[Text]] = (
            [
                self._symbol(e),
                [e.data.get("title"), Span(f" {e.data.get('about', '')}".rstrip(), "quiet")],
                exact(e.data["value"]),
                Span(e.unit, "unit"),
                e.clause,
                self._basis(e),
            ]
            for e in single
        )
        header = ["Name", "Meaning", "Value", "Unit", "Clause", "Basis"]
        self.page.table(self._under_groups(single, rows), header=header, align="llr")
        for entry in (entry for entry in entries if "values" in entry.data):
            title = Span(f", {entry.title}" * ("title" in entry.data) + self._each(entry))
            unit: Text = [", in ", Span(entry.unit, "unit")] if entry.unit else []
            self.page.heading(
                [self._symbol(entry), title, unit, Span(f" ({self._cited(entry)})", "quiet")], 3
            )
            self._table(entry)
            self._remarks(entry, table_remarks(entry.data))

    def _table(self, entry: Entry) -> None:
        cells, by = cells_of(entry), as_list(entry.data["by"])
        across = list(dict.fromkeys(keys[-1] for keys in cells))
        for start in range(0, len(across), _MOST_COLUMNS):
            some = across[start : start + _MOST_COLUMNS]
            rows: list[list[Text]] = []
            for down in dict.fromkeys(keys[:-1] for keys in cells):
                pairs = zip(by, down, strict=False)
                lead = [part for name, key in pairs for part in (", ", self._name(name), f" = {exact(key)}")]
                values = (exact(cells.get((*down, key), "")) for key in some)
                rows.append([lead[1:] or self._symbol(entry), *values])
            header: list[Text] = [[self._name(by[-1]), " →"], *map(exact, some)]
            self.page.table(rows, header=header, align="l" + "r" * len(some))

    def _formulas(self, entries: list[Entry]) -> None:
        for entry in entries:
            self._formula(entry, entry.title)

    def _formula(self, entry: Entry, title: str) -> None:
        data = formula_of(entry)
        heading: Text = [
            title,
            [" [", Span(entry.unit, "unit"), "]"] if entry.unit else "",
            self._each(entry),
        ]
        if "cases" not in data or fits_a_brace(as_one(data), entry.key):
            self._typeset(as_one(data), entry.key, heading, self._cited(entry))
        else:
            for number, case in enumerate(data["cases"], 1):
                test, lead = (parse(case["when"]), " if") if "when" in case else (ast.Name("otherwise"), "")
                above = (heading, self._cited(entry)) if number == 1 else ("", "")
                self._typeset(
                    as_test(test) if lead else ast.BoolOp(ast.And(), [test]), f"case {number}{lead}", *above
                )
                self._typeset(outcome_of(case), entry.key)
        if "when" in data:
            self._typeset(as_test(parse(data["when"])), "only if")
        self._remarks(entry, case_remarks(data))

    def _checks(self, entries: list[Entry]) -> None:
        for entry in entries:
            data, title = entry.data, bare_title(entry) + self._each(entry)
            aside = f"{data.get('level', 'requirement')}, {self._cited(entry)}"
            form = next((key for key in _FORMS if key in data), "")
            if entry.relation:
                test = f"({data['provided']}) {RELATIONS[entry.relation]} ({data[entry.relation]})"
                self._typeset(parse(test), "", title, aside)
            elif form:
                self._typeset(as_test(parse(data[form])), _FORMS[form], title, aside)
            else:
                self._typeset(ast.Constant("not held"), "", title, aside)
            if "when" in data:
                self._typeset(as_test(parse(data["when"])), "binds if")
            analysis = ["The provided value comes from an analysis done elsewhere."] * bool(
                data.get("analysis")
            )
            self._remarks(entry, [*analysis, *sentences(data)])

    def _ranges(self, entries: list[Entry]) -> None:
        for entry in entries:
            data = entry.data
            test = data.get("holds") or " <= ".join(f"({data[k]})" for k in ("min", "of", "max") if k in data)
            limited = [part for name in as_list(data["limits"]) for part in (", ", self._name(name))][1:]
            lead = "Warning range of " if data.get("level") == "warning" else "Range of "
            self._typeset(parse(test), "", [lead, limited, self._each(entry)], self._cited(entry))
            if "when" in data:
                self._typeset(as_test(parse(data["when"])), "only if")
            self._remarks(entry, sentences(data))

    def _proofs(self, entries: list[Entry]) -> None:
        for entry in entries:
            data, checks = entry.data, ", ".join(as_list(entry.data["replaces"]))
            text = f"It may stand in for {checks}. {data['approval']} {data.get('about', '')}".strip()
            self.page.paragraph(Span(entry.title, "strong"), f" ({self._cited(entry)}). {text}")

    def _notes(self, entries: list[Entry]) -> None:
        for entry in entries:
            data = entry.data
            title = entry.data.get("title", entry.key.replace("_", " ").capitalize()) + self._each(entry)
            aside = ", ".join(filter(None, [data.get("level"), entry.clause]))
            if "holds" in data:
                self._typeset(parse(data["holds"]), "", title, aside)
                title = aside = ""
            if "when" in data or title:
                test = as_test(parse(data["when"])) if "when" in data else ast.Constant("always")
                self._typeset(
                    test, "only if" if "holds" in data else "shown if" * ("when" in data), title, aside
                )
            self._remarks(entry, [for_any_ship(data["text"])] if "text" in data else [])

    def _typeset(self, node: ast.expr, name: str, title: Text = "", aside: str = "") -> None:
        self.page.formula(node, name=name, title=title, aside=aside, symbols=self.symbols)

    def _remarks(self, entry: Entry, more: Iterable[str]) -> None:
        data = entry.data
        own = [data.get("about")] if entry.section != "inputs" else []
        own += ["For information only: it decides no check."] * bool(data.get("indicative"))
        own += [f"Another method may replace it. {data['replaceable']}"] if "replaceable" in data else []
        self.page.bullets(Span(text, "quiet") for text in (*own, *more) if text)

    def _under_groups(self, entries: list[Entry], rows: Iterable[list[Text]]) -> Iterator[Sequence[Text]]:
        is_mixed = any(self.groups[entry] for entry in entries)
        for each, own in itertools.groupby(zip(entries, rows, strict=True), lambda p: self._each(p[0])):
            yield from [[each.removeprefix(", ").capitalize() or "For the ship"]] * is_mixed
            yield from (row for _, row in own)

    def _each(self, entry: Entry) -> str:
        groups = ", ".join(group.replace("_", " ") for group in self.groups[entry])
        return f", for each of the {groups}" * bool(groups)

    def _symbol(self, entry: Entry) -> Span:
        return self._name(entry.key)

    def _name(self, name: str) -> Span:
        name = self.symbols.get(name, name)
        return Span(name, "symbol" if is_symbol(name) else "code")

    def _basis(self, entry: Entry) -> str:
        is_amended = "extends" in self.rules.head and is_within(entry.file, self.rules.head["folder"])
        basis = (
            formula_of(entry).get("basis", entry.data.get("basis", ""))
            if entry.section == "inputs"
            else entry.basis
        )
        return ", ".join(filter(None, [basis, "amended" * is_amended]))

    def _cited(self, entry: Entry) -> str:
        clause = formula_of(entry).get("clause", entry.clause)
        return ", ".join(filter(None, [entry.data.get("edition"), clause, self._basis(entry)]))
