"""All that was worked out for a ship, sorted for its report."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property

from icerules.errors import capital
from icerules.evaluation.checks import Check
from icerules.evaluation.derivation import Derivation, Deriver
from icerules.evaluation.outcome import Outcome
from icerules.evaluation.result import Result
from icerules.evaluation.verify import input_fingerprint
from icerules.evaluation.wording import Plain, View
from icerules.output.maths.boxes import Atom
from icerules.output.maths.symbols import DIGITS, digits_apart, number_text, symbol, with_unit
from icerules.output.paper.blocks import Span
from icerules.rounding import show_value
from icerules.rules.model import Entry, Place

# A group with more members than this has one worked in full, and the rest in a table.
FEW = 2
_INPUT_DIGITS = 7  # what was typed shows as it is; what was converted is rounded


class Calculation:
    def __init__(self, outcome: Outcome) -> None:
        self.result, self.rules, self.view = Result(outcome), outcome.rules, View(outcome.run, 0)
        self.input_fingerprint = input_fingerprint(self.result)
        self._deriver = Deriver(outcome, self.view)
        self._places: dict[Derivation, Place | None] = {}
        # What any link leads to, by its key.
        self.linked: dict[str, Derivation] = {}
        # The checks that bind the ship. One that only asks for complete data shows while they are not.
        self.checks = [
            check
            for check in self.result.checks
            if check.status != "not_applicable" and (check.relation, check.status) != ("needs", "pass")
        ]

    @cached_property
    def figures(self) -> dict[str, list[Derivation]]:
        """By topic, the checks and all that they rest on: each once, and after its own parts."""
        seen: set[Derivation] = set()
        return {topic: list(in_order(self._roots(topic), seen)) for topic in self.result.topics}

    def _roots(self, topic: str) -> Iterator[Derivation]:
        yield from (self.of_check(check) for check in self.checks if check.topic == topic)
        outputs = (entry for asked in self.result.topics for entry in self.rules.outputs(asked))
        for entry in (entry for entry in outputs if self._topic_of(entry) == topic):
            members = self.view.members(entry.group) if entry.group else [""]
            yield from (self.derive(entry, m) for m in members if self.view.value(entry, m) is not None)

    def _topic_of(self, entry: Entry) -> str:
        """A formula that several groups share goes where its own group is checked."""
        checked = [t for t in self.result.topics if any(c.group == entry.group for c in self.rules.checks(t))]
        return checked[0] if entry.group and checked and entry.topic not in checked else entry.topic

    def derive(self, entry: Entry, member: str = "") -> Derivation:
        made = self._deriver.derive(entry, member)
        self._places[made] = Place(entry, member if entry.group else "")
        return made

    def of_check(self, check: Check) -> Derivation:
        return self.derive(*self.place_of_check(check))

    def place_of_check(self, check: Check) -> Place:
        place = self.rules.locate_check(check.id)
        assert place
        return place

    def place(self, made: Derivation) -> Place | None:
        """None for a figure that is no entry of the rule set, such as a sum over members."""
        if made not in self._places:
            self._places[made] = None if made.kind in ("aggregate", "range") else self.rules.locate(made.path)
        return self._places[made]

    def link(self, made: Derivation) -> str:
        key = _key_of(made)
        self.linked.setdefault(key, made)
        return key

    @cached_property
    def _digits(self) -> dict[object, int]:
        """The values that a check compares keep, wherever they show, the digits that decide it."""
        found: dict[object, int] = {}
        for check in self.checks:
            if isinstance(check.required, float) and isinstance(check.provided, float):
                pair = check.required, check.provided
                found |= {value: max(found.get(value, DIGITS), digits_apart(pair)) for value in pair}
        return found

    def digits(self, *values: Plain) -> int:
        return max((self._digits.get(value, DIGITS) for value in values), default=DIGITS)

    def value(self, made: Derivation, *, unit: bool = False) -> Span:
        """A figure that opens its derivation."""
        if isinstance(made.value, float):
            text = number_text(
                made.value, max(self.digits(made.value), _INPUT_DIGITS * (made.kind == "input"))
            )
            return Span(with_unit(text, made.unit) if unit else text, link=self.link(made))
        return Span(show_value(made.value), link=self.link(made))

    def member_name(self, group: str, member: str) -> str:
        noun = self.rules.groups[group].data.get("member")
        return f"{noun} “{member}”" if noun else member


def in_order(roots: Iterable[Derivation], seen: set[Derivation]) -> Iterator[Derivation]:
    for made in roots:
        if made not in seen:
            seen.add(made)
            yield from in_order(made.parts.values(), seen)
            yield made


def _key_of(made: Derivation) -> str:
    """A check may have the path of the input that it tests, and a sum over members is the same for none."""
    if made.kind == "aggregate":
        return f"{made.path} = {show_value(made.value, digits=15)}"
    return f"check {made.path}" if made.kind == "check" else made.path


def symbol_of(entry: Entry) -> Span:
    name = str(entry.data.get("symbol", entry.key))
    typeset = symbol(name)
    return (
        Span(typeset.text) if isinstance(typeset, Atom) and typeset.kind == "word" else Span(name, "symbol")
    )


def topic_title(topic: str) -> str:
    return capital(topic.replace("_", " "))
