"""The result for one ship."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from icerules.evaluation.checks import Check, checks_of
from icerules.evaluation.judge import VERDICTS
from icerules.evaluation.marks import INDICATIVE, NO_MARKS, Marks, covered, union
from icerules.evaluation.outcome import Outcome
from icerules.evaluation.wording import Plain, View, path_of
from icerules.masks import Mask
from icerules.rounding import show_value
from icerules.rules.model import Entry
from icerules.ships.cells import is_empty

if TYPE_CHECKING:
    from icerules.evaluation.derivation import Derivation

RESULT_FORMAT = 1


@dataclass(frozen=True)
class Note:
    """A note, or a condition that a pass leans on. `code` is fixed; `text` may be reworded."""

    code: str
    text: str


class Result:
    """Every figure is worked out at once; the lists and sentences are made when they are first read."""

    def __init__(self, outcome: Outcome, row: int = 0) -> None:
        self._outcome, self._view = outcome, View(outcome.run, row)
        self.verdict: str = VERDICTS[self._view.pick(outcome.worst)]
        self.topics: list[str] = outcome.topics
        self.on = outcome.run.on
        for topic in outcome.topics:
            for entry in outcome.rules.outputs(topic):
                if outcome.inputs.present.get(entry.group) is not False:
                    outcome.run.figure(entry.name)
        self._reached = set(outcome.run.figures)

    def __repr__(self) -> str:
        return f"<Result {self.ship!r}: {self.verdict} under {self._outcome.rules.id}>"

    @property
    def ship(self) -> str:
        name = self._outcome.inputs.cell("name", "", self._view.row)
        return "" if is_empty(name) else show_value(name, digits=15) if isinstance(name, float) else str(name)

    @property
    def rule_set(self) -> dict[str, Any]:
        """`id`, `version`, `title`, `fingerprint`, and `chosen`: whether the ship's own data picked it."""
        head = self._outcome.rules.head
        chosen = bool(self._outcome.standing.editions)
        return {key: head[key] for key in ("id", "version", "title", "fingerprint")} | {"chosen": chosen}

    @property
    def methods(self) -> list[dict[str, Any]]:
        """Each method and proof that the ship names: `path`, `name`, `title`, `plugin` and `version`.

        A proof also has `accepted`.
        """
        return [dict(each) for each in self._outcome.rules.head.get("methods", ())]

    @cached_property
    def checks(self) -> list[Check]:
        return [check for judged in self._outcome.judged for check in checks_of(self._view, judged)]

    @cached_property
    def values(self) -> dict[str, float]:
        """Every figure of the topics asked for that could be worked out, unrounded, by its path."""
        return {path: value for entry in self._figures for path, _, value in self._known(entry)}

    @cached_property
    def units(self) -> dict[str, str]:
        return {path: entry.unit for entry in self._figures for path, _, _ in self._known(entry)}

    @cached_property
    def indicative(self) -> list[str]:
        """The paths of the figures that decide nothing."""
        run, standing = self._outcome.run, self._outcome.standing
        withheld = {t for t in run.rules.topics if covered(standing.marks_for(t), "not_held") is not False}
        return [
            path
            for entry in self._figures
            for path, _, _ in self._known(
                entry, entry.topic in withheld or covered(run.figures[entry.name][1], *INDICATIVE)
            )
        ]

    @cached_property
    def inputs(self) -> dict[str, Plain]:
        """What the ship gives, in the declared units. Checking it again gives this result again."""
        view, inputs = self._view, self._outcome.inputs
        found = {
            path: view.plain(entry, member, value)
            for entry in view.rules.sections["inputs"].values()
            if entry.name in inputs.values
            for path, member, value in self._known(entry, value=inputs.values[entry.name])
        }
        # A text that a plugin has read stays as written, so that its note and condition come again.
        for path in self.read_as.keys() & found.keys():
            if place := view.rules.locate(path):
                found[path] = str(inputs.cell(place.entry.name, place.member, view.row)).strip()
        for group, definition in view.rules.groups.items():
            if "members" not in definition.data and view.pick(inputs.stated[group]):
                members, given = view.members(group), inputs.given.members.get(group, {})
                found |= {f"{group}.{m}": None for m in members if all(map(is_empty, given[m].values()))}
                found |= {} if members else {group: "none"}
        return found

    @cached_property
    def read_as(self) -> dict[str, str]:
        """The choice that each of `inputs` stands for which a plugin had to read, such as a notation."""
        readings = self._outcome.inputs.readings_of(self._view.row)
        return {path: str(reading.choice) for path, reading in readings.items()}

    @cached_property
    def defaults(self) -> dict[str, Plain]:
        """Each default that was used, by its path."""
        view = self._view
        marks = view.marks(self._marks("default"))
        found = {path_of(m): view.value(view.rules.figures[m.subject], m.member) for m in marks}
        return {path: value for path, value in found.items() if value is not None}

    @cached_property
    def conditions(self) -> list[Note]:
        """What a pass leans on."""
        return self._say(self._outcome.marks("condition"))

    @cached_property
    def notes(self) -> list[Note]:
        view, outcome = self._view, self._outcome
        notes = [Note("edition_chosen", outcome.standing.why(view))] if outcome.standing.editions else []
        notes += [Note("read_as", reading.note) for reading in outcome.inputs.readings_of(view.row).values()]
        exempt = [entry.data["exempt"].get(view.value(entry)) for entry in view.rules.exempting]
        notes += [Note("nothing_to_meet", text) for text in exempt if text]
        if not any(exempt) and not any(check.entry.is_requirement for check in outcome.judged):
            notes.append(
                Note("nothing_to_meet", "These topics hold no requirement, so there is nothing to meet.")
            )
        for note in self._say(outcome.marks("note", "warning", recommendations=True)):
            notes += self._demoted(note)
        return notes + [Note("unusual_input", p.text) for p in outcome.problems(view.row, errors=False)]

    def explain(self, path: str) -> Derivation:
        """How a figure or a check comes about, down to the inputs."""
        from icerules.evaluation.derivation import explain

        return explain(self._outcome, self._view, path)

    def to_dict(self) -> dict[str, Any]:
        """The result as `--json` prints it."""
        return {
            "format": RESULT_FORMAT,
            "ship": self.ship,
            "on": self.on.isoformat(),
            "topics": self.topics,
            "verdict": self.verdict,
            "rule_set": self.rule_set,
            "methods": self.methods,
            "inputs": self.inputs,
            "read_as": self.read_as,
            "defaults": self.defaults,
            "values": self.values,
            "units": self.units,
            "indicative": self.indicative,
            "checks": [check.to_dict() for check in self.checks],
            "conditions": [{"code": note.code, "text": note.text} for note in self.conditions],
            "notes": [{"code": note.code, "text": note.text} for note in self.notes],
        }

    @cached_property
    def _figures(self) -> list[Entry]:
        reached = (entry for name, entry in self._outcome.rules.figures.items() if name in self._reached)
        return [entry for entry in reached if entry.section != "inputs" and entry.kind == "number"]

    def _known(
        self, entry: Entry, within: Mask = True, value: Any = None
    ) -> Iterator[tuple[str, str, float]]:
        """The path, member and value of a figure, for each member that has one."""
        view, inputs, group = self._view, self._outcome.inputs, entry.group
        value = view.run.figures[entry.name][0] if value is None else value
        if within is False:
            return
        if not group:
            if (number := view.pick(value)) == number and view.pick(within):
                yield entry.name, "", number
            return
        key, columns = entry.key, (view.each(part, group) for part in (value, inputs.present[group], within))
        for member, number, is_there, is_wanted in zip(inputs.members[group], *columns, strict=True):
            if is_there and is_wanted and number == number:
                yield f"{group}.{member}.{key}", member, number

    def _marks(self, kind: str) -> Marks:
        """Marks of one kind, on the checks and on the figures shown."""
        outcome = self._outcome
        by_group: dict[str, Marks] = {}
        for entry in self._figures:
            wanted = {m: mask for m, mask in outcome.run.figures[entry.name][1].items() if m.kind == kind}
            by_group[entry.group] = union(by_group.get(entry.group, NO_MARKS), wanted)
        found = outcome.marks(kind, recommendations=True)
        for group, marks in by_group.items():
            found = union(found, outcome.of_ship(marks, group))
        return found

    def _say(self, marks: Marks) -> list[Note]:
        view = self._view
        notes = (
            Note("outside_range" if m.kind == "warning" else m.subject, view.say(m))
            for m in view.marks(marks)
        )
        return list(dict.fromkeys(notes))

    def _demoted(self, note: Note) -> list[Note]:
        """A note that `demotes` shows only where its topic fails, and then names the highest choice met."""
        entry = self._outcome.rules.sections["notes"].get(note.code)
        if not entry or "demotes" not in entry.data:
            return [note]
        if not any(
            c.topic == entry.topic and c.level == "requirement" and c.status == "fail" for c in self.checks
        ):
            return []
        from icerules.evaluation.ranks import kept_rank

        return [Note(note.code, f"{note.text} {kept_rank(self, self._outcome, entry)}")]
