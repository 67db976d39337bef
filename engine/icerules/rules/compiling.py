"""Compiles every entry of a rule set, and reports all that is wrong with them."""

from __future__ import annotations

import ast
import keyword
from collections.abc import Callable

from icerules.errors import IceRulesError, Problem, RuleError, quoted, suggest
from icerules.rules.expressions import function_of, parse
from icerules.rules.formulas import Compiler, marked
from icerules.rules.graph import check_graph
from icerules.rules.lowering import Lowering
from icerules.rules.model import FIGURES, RELATIONS, Code, Entry, Rules, as_list
from icerules.rules.tables import compile_constant

_RESERVED = {"pi", "today", "true", "false", "ship", "name", "member", "methods", *keyword.kwlist}
_CHECK_FORMS = ("provided", "declared", "holds", "needs", "not_held")
_Codes = dict[str, Code]


def compile_rules(rules: Rules, broken: set[str], only: list[Entry] | None = None) -> list[Problem]:
    """With `only`, the other entries are compiled already."""
    entries = rules.entries if only is None else only
    for entry in entries:
        if entry.section in FIGURES:
            entry.kind = _kind(rules, entry, 0)
    problems = []
    for entry in entries:
        compiler = Compiler(rules, entry, broken)
        entry.code = {}
        with compiler.at(""):
            if entry.name in _RESERVED and entry.name in rules.figures | rules.groups:
                raise RuleError("this word is reserved. Choose another name.")
            entry.code = _SECTIONS[entry.section](compiler, entry)
        entry.uses = list(compiler.lowering.uses)
        problems += compiler.problems
    return problems + check_graph(rules)


def _kind(rules: Rules, entry: Entry, depth: int) -> str:
    data = entry.data
    if "choices" in data:
        return "choice"
    if entry.section == "inputs":
        return str(data.get("type", "number")).replace("integer", "number")
    if entry.section == "constants":
        cell = data.get("value", data.get("values"))
        while isinstance(cell, dict):
            cell = next(iter(cell.values()), None)
        return "boolean" if isinstance(cell, bool) else "number"
    source = next((case["expr"] for case in [data, *data.get("cases", ())] if "expr" in case), 0)
    try:
        node = parse(source)
    except IceRulesError:
        return "number"
    while isinstance(node, ast.IfExp):
        node = node.body
    if isinstance(node, ast.Name) and depth < 100 and (place := rules.refer(node.id, entry.group)):
        return "boolean" if _kind(rules, place.entry, depth + 1) == "boolean" else "number"
    is_test = (
        isinstance(node, ast.Compare | ast.BoolOp)
        or isinstance(getattr(node, "op", None), ast.Not)
        or isinstance(getattr(node, "value", None), bool)
        or function_of(node) in ("given", "any", "all")
    )
    return "boolean" if is_test else "number"


def _group(compiler: Compiler, entry: Entry) -> _Codes:
    members = entry.data.get("members", ())
    for member in [*entry.data.get("aliases", {}).values(), *as_list(entry.data.get("main"))]:
        if member not in members:
            raise RuleError(f"{quoted(member)} is not among its `members`.")
    if entry.name in compiler.lowering.rules.figures:
        raise RuleError("a group and a figure cannot share a name. Rename one.")
    return {}


def _input(compiler: Compiler, entry: Entry) -> _Codes:
    data = entry.data
    for choice in data.get("spellings", ()):
        if choice not in entry.choices:
            raise RuleError(f"`spellings` lists {quoted(choice)}, which is none of its choices.")
    if entry.group and (entry.kind == "date" or "exempt" in data):
        raise RuleError("only the ship itself can have dates and exempt choices, not a group.")
    if "not_before" in data and compiler.lowering.place(data["not_before"]).entry.kind != "date":
        raise RuleError("`not_before` must name a date input.")
    if "measured_at" in data and (entry.group or compiler.lowering.place(data["measured_at"]).entry.group):
        raise RuleError("`measured_at` is for inputs of the ship itself, not of a group.")
    compiler.lowering.uses.clear()
    return {"default": compiler.default()} if "default" in data else {}


def _constant(compiler: Compiler, entry: Entry) -> _Codes:
    with compiler.at("values" if "values" in entry.data else "value"):
        return {"value": marked(compiler.marks(entry.data), compile_constant(entry, compiler.lowering))}
    return {}


def _formula(compiler: Compiler, entry: Entry) -> _Codes:
    nothing = marked([compiler.mark("not_held", f"{entry.key} is not defined for this ship.")], ["unknown"])
    code = compiler.formula(entry.data, nothing)
    if entry.data.get("indicative"):
        code = marked([compiler.mark("out_of_range", f"{entry.key} is for information only.")], code)
    return {"value": code}


def _shared(compiler: Compiler, entry: Entry, *required: str) -> _Codes:
    if lacking := [key for key in required if key not in entry.data]:
        raise RuleError(
            f"it lacks `{'`, `'.join(lacking)}`. Add it, or correct the name if it is an override."
        )
    for key in entry.data.keys() & {"reason", "text", "not_held"}:
        compiler.sentence(entry.data[key], key)
    tests = entry.data.keys() & {"when", "holds", "needs", "declared"}
    return {
        "when" if key == "when" else "holds": compiler.test(entry.data[key], key) for key in sorted(tests)
    }


def _check(compiler: Compiler, entry: Entry) -> _Codes:
    data = entry.data
    relations = [key for key in RELATIONS if key in data]
    if sum(form in data for form in _CHECK_FORMS) != 1 or len(relations) != ("provided" in data):
        raise RuleError(
            f"a check needs one of {', '.join(_CHECK_FORMS)}; and `provided` one of {', '.join(RELATIONS)}."
        )
    codes = _shared(compiler, entry, "topic") | {"marks": compiler.marks(data)}
    if relations:
        codes["provided"] = compiler.value(data["provided"], "provided")
        codes["required"] = compiler.value(data[relations[0]], relations[0])
        sides = (
            compiler.lowering.rules.refer(str(data[key]), entry.group) for key in ("provided", *relations)
        )
        codes["unit"] = [data.get("unit") or next((side.entry.unit for side in sides if side), "")]
    return codes


def _range(compiler: Compiler, entry: Entry) -> _Codes:
    data = entry.data
    codes = _shared(compiler, entry, "limits", *(["reason"] if "holds" in data else ["of"]))
    if "holds" not in data:
        codes["of"] = compiler.value(data["of"], "of")
        if not data.keys() & {"min", "max"} or data.get("min", -1e300) > data.get("max", 1e300):
            raise RuleError("it needs a `min`, a `max`, or both with the min the lower.")
        codes["holds"] = ["between", codes["of"], data.get("min", -1e300), data.get("max", 1e300)]
    rules = compiler.lowering.rules
    with compiler.at("limits"):
        # A range of the ship may limit a figure of every member, so the member is not asked for.
        places = (
            rules.refer(name, entry.group) or Lowering(rules, entry.group).place(name)
            for name in as_list(data["limits"])
        )
        codes["limits"] = [place.entry.name for place in places]
    return codes


def _constraint(compiler: Compiler, entry: Entry) -> _Codes:
    codes = _shared(compiler, entry, "holds", "at", "reason")
    at, member = compiler.lowering.place(entry.data["at"])
    if at.section != "inputs":
        raise RuleError("`at` must name an input.")
    return codes | {"at": [at.name, member]}


def _note(compiler: Compiler, entry: Entry) -> _Codes:
    codes = _shared(compiler, entry, "text")
    if "or_with" in entry.data:
        compiler.lowering.place(entry.data["or_with"])
    if "demotes" in entry.data:
        ranked = compiler.lowering.place(entry.data["demotes"]).entry.data.get("ranked")
        if not ranked or not entry.topic:
            raise RuleError("`demotes` needs a ranked input, and the note needs a topic.")
    return codes


def _proof(compiler: Compiler, entry: Entry) -> _Codes:
    _shared(compiler, entry, "topic", "replaces", "approval")
    rules = compiler.lowering.rules
    if "." in entry.name or entry.name in rules.figures | rules.groups:
        raise RuleError("a proof is a key of the ship itself, so it needs a plain name of its own.")
    codes: _Codes = {}
    for key, known in (("replaces", rules.sections["checks"]), ("figures", rules.figures)):
        codes[key] = []
        for name in as_list(entry.data.get(key)):
            found = [other.name for other in known.values() if name in (other.name, other.key)]
            # An heir may remove what an inherited proof names.
            if not found and entry.origin == rules.id and name not in compiler.broken:
                fix = suggest(name, (other.key for other in known.values()))
                raise RuleError(f"`{key}` lists {quoted(name)}, which is not defined.{fix}")
            codes[key] += found
    return codes


def _edition(compiler: Compiler, entry: Entry) -> _Codes:
    _shared(compiler, entry, "governs", "title")
    topics = compiler.lowering.rules.topics
    for topic in {*entry.data.get("held", ()), *entry.data.get("stands_in", ())} - {*topics}:
        raise RuleError(f"{quoted(topic)} is no topic.{suggest(topic, topics)}")
    tests = []
    for name, covered in entry.data["governs"].items():
        if isinstance(covered, list):
            tests.append(f"{name} in {[str(choice) for choice in covered]}")
        else:
            signs = (("from", ">="), ("before", "<"))
            tests += [f"{name} {sign} {covered[key]!r}" for key, sign in signs if key in covered]
    return {"when": compiler.test(" and ".join(tests), "governs")}


_SECTIONS: dict[str, Callable[[Compiler, Entry], _Codes]] = {
    "groups": _group,
    "inputs": _input,
    "constants": _constant,
    "formulas": _formula,
    "checks": _check,
    "ranges": _range,
    "constraints": _constraint,
    "notes": _note,
    "proofs": _proof,
    "editions": _edition,
}
