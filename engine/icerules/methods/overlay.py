"""Lays methods and proofs over a rule set. What comes out is a rule set like any other."""

from __future__ import annotations

import ast
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Any

from icerules.errors import Problem, RuleError, capital
from icerules.methods.fragments import Fragment, chapters_of, fragment_of, selector_of
from icerules.methods.functions import guarded, parameters_of
from icerules.methods.offers import Offer
from icerules.rules.compiling import compile_rules
from icerules.rules.expressions import names_in, parse, substitute
from icerules.rules.formulas import Compiler, marked
from icerules.rules.graph import check_graph
from icerules.rules.merge import key_of
from icerules.rules.model import Entry, Rules, as_list

APPROVAL = "approval_needed"


def overlay(base: Rules, chosen: tuple[Offer, ...], proved: Collection[str] = ()) -> Rules:
    """The rule set with these laid on, and the `proved` proofs standing. RuleError if they do not fit."""
    key = ("overlay", chosen, frozenset(proved))
    if key not in base.memo:
        base.memo[key] = _Overlay(base, chosen, proved).finish()
    return base.memo[key]  # type: ignore[no-any-return]


class _Overlay:
    def __init__(self, base: Rules, chosen: tuple[Offer, ...], proved: Collection[str]) -> None:
        self.base, self.slots = base, [offer.slot for offer in chosen]
        self.entries = {key_of(entry.section, entry.name): entry for entry in base.entries}
        self.new: list[Entry] = []
        self.calls: list[tuple[Fragment, Entry]] = []
        self.replaced: dict[Offer, Entry] = {}
        self.problems: list[Problem] = []
        titles = {offer.slot: offer.item.title for offer in chosen}
        # The fingerprint stays that of the rules. `methods` says what has been laid on them.
        self.head: dict[str, Any] = base.head | {"methods": [], "short_paths": {}, "rank_bound": []}
        self.head["chapter_titles"] = base.head["chapter_titles"] | titles
        for offer in chosen:
            said = {"path": offer.slot, "name": offer.item.name, "title": offer.item.title}
            said |= {"plugin": offer.plugin.name, "version": offer.plugin.version}
            if not all(chapter.data.get("holds_for_higher_ranks", True) for chapter in chapters_of(offer)):
                self.head["rank_bound"].append(offer.selector)
            if offer.is_proof:
                self._prove(offer, offer.slot in proved)
            else:
                self._replace(offer)
            self.head["methods"].append(said | ({"accepted": offer.slot in proved} if offer.is_proof else {}))

    def finish(self) -> Rules:
        self._compile()
        for offer, figure in self.replaced.items():
            self._tell_if_unused(offer, figure)
        rules = self._compile()
        rules.memo["base"] = self.base
        return rules

    def _compile(self) -> Rules:
        rules = Rules(self.head, list(self.entries.values()))
        # A function has no expression to compile, and no rule file can name the step that calls it.
        for _, entry in self.calls:
            entry.data["expr"] = 0
        self.problems += compile_rules(rules, set(), only=self.new)
        for fragment, entry in self.calls:
            self.problems += _attach(fragment, rules, entry)
        if problems := self.problems or (check_graph(rules) if self.calls else []):
            raise RuleError(*problems)
        self.new, self.calls = [], []
        return rules

    def _put(self, entry: Entry) -> Entry:
        self.entries[key_of(entry.section, entry.name)] = entry
        self.new.append(entry)
        return entry

    def _add(self, like: Entry, section: str, name: str, **data: Any) -> Entry:
        data = {"topic": like.topic, "clause": like.clause, "basis": like.basis} | data
        return self._put(replace(like, section=section, name=name, written=name, group="", data=data))

    def _lay(self, offer: Offer, topic: str, group: str = "") -> list[Entry]:
        fragment, problems = fragment_of(offer, self.base, group, self.slots)
        self.problems += problems
        self.head["short_paths"] |= fragment.short_paths()
        entries = [self._put(entry) for entry in (selector_of(offer, topic), *fragment.placed(topic))]
        functions = {f"{offer.slot}.{name}" for name in offer.item.functions}
        self.calls += [(fragment, e) for e in entries if e.section == "formulas" and e.key in functions]
        return entries

    def _replace(self, offer: Offer) -> None:
        old = self.base.replaceable[offer.target]
        own, result = f"{offer.slot}.rule", f"{offer.slot}.result"
        for entry in self._lay(offer, old.topic, old.group):
            if entry.key == result:
                entry.data |= {"unit": old.unit, "symbol": f"{old.key},method"}
                entry.data["title"] = offer.item.title if entry.title == "result" else entry.title
        name = f"{old.group}.{own}" if old.group else own
        data = {key: value for key, value in old.data.items() if key != "replaceable"}
        data |= {"title": f"{old.title}, by the rule", "symbol": f"{old.key},rule", "output": True}
        self._put(replace(old, name=name, data=data))
        # A range limits the rule's formula, not what stands in for it.
        for limit in self.base.limits.get(old.name, ()):
            limit = self.entries["ranges", limit.name]
            limits = [name if each == old.name else each for each in limit.code["limits"]]
            self._put(replace(limit, data=limit.data | {"limits": limits}, code={"limits": limits}))
        text = (
            f"{old.key}{' at {member}' * bool(old.group)} is {{{old.key}}} by {offer}, "
            f"in place of the rule's {{{own}}}. {old.data['replaceable']}"
        )
        refusal = f"{capital(offer)} gives {{{result}}} for {old.key}, which must be more than 0."
        taken = {"expr": result, "condition": {"code": APPROVAL, "text": text}}
        data = {
            key: old.data[key] for key in ("title", "unit", "symbol", "topic", "clause") if key in old.data
        }
        data |= {"cases": [{"when": f"{result} <= 0", "out_of_range": refusal}, taken]}
        data |= {"basis": "confirmed", "output": True, "beside": [own], "remark": text}
        self.replaced[offer] = self._put(replace(old, section="formulas", data=data))

    def _prove(self, offer: Offer, is_proved: bool) -> None:
        proof = self.base.sections["proofs"][offer.target]
        checks = [self.entries["checks", name] for name in proof.code["replaces"]]
        binds, flag = self._any_binds(checks), f"{offer.slot}.proved"
        what = f"{proof.title} by {offer}"
        for entry in self._lay(offer, proof.topic):
            if entry.section == "checks":
                tests = [flag if is_proved else binds, *as_list(entry.data.get("when"))]
                entry.data["when"] = " and ".join(f"({test})" for test in tests)
                entry.data |= {"proves": offer.slot} if entry.is_requirement else {}
                # A proof that does not stand decides nothing, either way.
                entry.data |= {} if is_proved else {"level": "recommendation"}
        if not is_proved:
            text = f"{what} is not accepted, so the rule's own requirement decides."
            self._add(proof, "notes", f"{offer.slot}_not_accepted", text=text)
            text = f"{offer.slot} is not used: what it would prove does not bind this ship."
            self._add(proof, "notes", offer.unused_code, text=text, when=f"not ({binds})")
            return
        text = f"{what} is accepted in place of the rule's own requirement. {proof.data['approval']}"
        condition = {"code": APPROVAL, "text": text}
        title = f"{proof.title} is accepted"
        self._add(proof, "formulas", flag, title=title, expr=True, condition=condition, remark=text)
        for check in checks:
            self._put(replace(check, data=check.data | {"when": f"not {flag}"}))
        if figures := proof.code["figures"]:
            reason = f"{proof.title} is accepted, so this figure decides nothing."
            self._add(proof, "ranges", flag, holds=f"not {flag}", limits=figures, reason=reason)

    def _tell_if_unused(self, offer: Offer, figure: Entry) -> None:
        rules = Rules(self.head, list(self.entries.values()))
        users = {figure.name}
        while more := {n for n, e in rules.figures.items() if n not in users and users.intersection(e.uses)}:
            users |= more
        checks = [e for e in rules.sections["checks"].values() if e.is_requirement and users & {*e.uses}]
        text = f"{capital(offer)} is not used: {figure.key} decides no requirement of this ship."
        self._add(figure, "notes", offer.unused_code, text=text, when=f"not ({self._any_binds(checks)})")

    def _any_binds(self, checks: list[Entry]) -> str:
        """A test of the ship: whether any of these checks binds it."""
        return " or ".join(dict.fromkeys(self._binding(checks))) or "false"

    def _binding(self, checks: list[Entry]) -> Iterator[str]:
        rules = Rules(self.head, list(self.entries.values()))
        for check in checks:
            test = parse(check.data.get("when", "true"))
            places = {name: rules.refer(name, check.group) for name in names_in(test)}
            own = {name: p.entry.name for name, p in places.items() if p and p.entry.group and not p.member}
            text = ast.unparse(substitute(test, lambda name, own=own: own.get(name, name)))  # type: ignore[misc]
            yield f"any({text})" if check.group and own else f"({text})"


def _attach(fragment: Fragment, rules: Rules, entry: Entry) -> list[Problem]:
    """Make a formula call its function."""
    offer, compiler = fragment.offer, Compiler(rules, entry, set())
    name = entry.key.removeprefix(f"{offer.slot}.")
    names = {parameter: fragment.named(parameter) for parameter in parameters_of(offer, name)}
    with compiler.at("expr"):
        arguments = {key: compiler.lowering.place(full).entry for key, full in names.items()}
        if any(argument.kind in ("date", "text") for argument in arguments.values()):
            raise RuleError("a function takes numbers, yes/no values and choices, not dates or text.")
        codes = [compiler.value(names[key], "expr", argument.kind) for key, argument in arguments.items()]
        call = ["call", guarded(offer, name, arguments), *codes]
        entry.code = {"value": marked(compiler.marks(entry.data), call)}
    entry.uses = list(compiler.lowering.uses)
    entry.data = {key: value for key, value in entry.data.items() if key != "expr"}
    entry.data |= {"beside": list(names.values()), "remark": f"worked out by a Python function of {offer}"}
    return compiler.problems
