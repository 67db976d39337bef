"""Compiles formulas, their cases, and the defaults of inputs."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from icerules.errors import IceRulesError, InputError, Problem, RuleError, quoted, suggest
from icerules.rules.expressions import names_in, parse
from icerules.rules.lowering import Lowering, UnknownName
from icerules.rules.model import PLACEHOLDER, UNCONFIRMED, Code, Entry, Rules
from icerules.ships.cells import read_cell

OUTCOMES = ("expr", "not_held", "out_of_range", "fail")
_NOTHING: Code = ["unknown"]


class Compiler:
    """Compiles the parts of one entry. A fault in one part is noted, and the others are still compiled."""

    def __init__(self, rules: Rules, entry: Entry, broken: set[str]) -> None:
        self.entry, self.broken = entry, broken
        self.lowering = Lowering(rules, entry.group)
        self.problems: list[Problem] = []

    @contextmanager
    def at(self, key: str) -> Iterator[None]:
        """Report what goes wrong inside at the line of this key."""
        name = self.entry.written or self.entry.name
        try:
            yield
        except UnknownName as error:
            if error.name.rpartition(".")[2] not in self.broken:
                text = f"unknown name {quoted(error.name)} in {name}.{error.fix}"
                self.problems.append(self.entry.problem(text, key))
        except IceRulesError as error:
            self.problems.append(self.entry.problem(f"{name}: {error}", key))

    def _parse(self, source: object, key: str) -> ast.expr:
        """Compiling stops at the first unknown name, so the others are looked for here."""
        node, rules = parse(source), self.lowering.rules
        for name in names_in(node):
            scopes = (self.entry.group, *rules.groups)
            if name not in ("pi", "today", *scopes) and not any(rules.refer(name, scope) for scope in scopes):
                with self.at(key):
                    self.lowering.place(name)
        return node

    def test(self, source: object, key: str) -> Code:
        with self.at(key):
            return self.lowering.test(self._parse(source, key))
        return ["is", _NOTHING]

    def value(self, source: object, key: str, kind: str = "number") -> Code:
        with self.at(key):
            node = self._parse(source, key)
            for word in self.lowering.lower(node).words if kind == "choice" else ():
                if word not in self.entry.choices and f"'{word}'" in str(source):
                    raise RuleError(
                        f"{quoted(word)} is none of its choices.{suggest(word, self.entry.choices)}"
                    )
            return self.lowering.value(node, kind)
        return _NOTHING

    def sentence(self, text: str, key: str) -> str:
        """Check the figures that a sentence shows. Showing one is no dependency, so it makes no cycle."""
        for name in re.findall(PLACEHOLDER, text):
            with self.at(key):
                if name != "member":
                    Lowering(self.lowering.rules, self.entry.group).place(name)
        return text

    def mark(self, kind: str, text: str = "", subject: str = "") -> list[str]:
        return [kind, subject or self.entry.name, self.entry.group, text]

    def marks(self, data: dict[str, Any], key: str = "") -> list[list[str]]:
        """What rests on an entry or a case wherever it is used: its basis, its edition, its condition."""
        entry, marks = self.entry, []
        basis = data.get("basis", "confirmed" if entry.section == "inputs" else "unstated")
        if basis != "confirmed":
            marks.append(["basis", basis, "", ""])
        if basis == "unconfirmed":
            clause = f", {data['clause']}" if "clause" in data else ""
            title = re.sub(r' ?(at )?"?\{member\}"?', "", entry.title).strip()
            text = f"{title} ({entry.key}{clause}){UNCONFIRMED}"
            marks.append(["condition", "unconfirmed_figure", "", text])
        if "edition" in data:
            marks.append(["edition", data["edition"], "", ""])
        if "condition" in data:
            text = self.sentence(data["condition"]["text"], key)
            marks.append(["condition", data["condition"]["code"], entry.group if "{" in text else "", text])
        return marks

    def formula(self, data: dict[str, Any], nothing: Code) -> Code:
        """`nothing` is the code for a ship that the formula's `when` or its cases leave out."""
        if ("expr" in data) == ("cases" in data):
            raise RuleError("it needs either `expr` or `cases`.")
        shared = {key: data[key] for key in ("basis", "clause", "edition", "condition") if key in data}
        code = nothing
        cases = data.get("cases") or [{"expr": data["expr"]}]
        for index, case in reversed(list(enumerate(cases))):
            key = f"cases.{index}" if "cases" in data else "expr"
            with self.at(key):
                if "when" not in case and index + 1 < len(cases):
                    raise RuleError("a case without `when` takes all that is left, so it must be the last.")
                outcome = self._outcome(shared | case, key)
                code = ["if", self.test(case["when"], key), outcome, code] if "when" in case else outcome
        return ["if", self.test(data["when"], "when"), code, nothing] if "when" in data else code

    def _outcome(self, case: dict[str, Any], key: str) -> Code:
        kinds = [kind for kind in OUTCOMES if kind in case]
        if len(kinds) != 1:
            raise RuleError(f"a case needs exactly one of {', '.join(OUTCOMES)}.")
        marks = self.marks(case, key)
        if kinds == ["expr"]:
            return marked(marks, self.value(case["expr"], key, self.entry.kind))
        return marked([*marks, self.mark(kinds[0], self.sentence(case[kinds[0]], key))], _NOTHING)

    def default(self) -> Code:
        entry = self.entry
        default = entry.data["default"]
        inherited: dict[str, Any] = {key: entry.data[key] for key in ("basis", "clause") if key in entry.data}
        if isinstance(default, dict):
            code = self.formula(inherited | default, marked([self.mark("missing")], _NOTHING))
        elif entry.kind == "choice" and str(default) in entry.choices:
            code = marked(self.marks(inherited), ["word", str(default)])
        elif entry.kind in ("number", "boolean"):
            code = marked(self.marks(inherited), ["number", read_cell(entry, default)])
        else:
            raise InputError(
                f"{quoted(default)} cannot be its default.{suggest(str(default), entry.choices)}"
            )
        return marked([self.mark("default")], code)


def marked(marks: list[list[str]], code: Code) -> Code:
    return ["marked", marks, code] if marks else code
