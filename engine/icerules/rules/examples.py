"""Reads and runs the examples that stand beside a rule set's YAML."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any, NamedTuple

from icerules import yamlfile
from icerules.errors import InputError, Problem, RuleError, quoted, suggest
from icerules.evaluation.checks import checks_of
from icerules.evaluation.outcome import Outcome, assess_one
from icerules.evaluation.result import Result
from icerules.evaluation.wording import View
from icerules.rules import schema
from icerules.rules.model import Entry, Rules, as_list
from icerules.rules.source import read_inside
from icerules.rules.validate import validate
from icerules.ships.numbers import read_boolean
from icerules.ships.ship import Layer, Ship, leaves

_BY_PATH = ("ship", "expect", "checks")


@dataclass(frozen=True)
class Example:
    name: str
    data: dict[str, Any]  # `ship`, `expect` and `checks` are flat, by path
    file: str
    line: int
    ships: tuple[dict[str, Any], ...] = ()  # of the examples that it is like, and then its own
    amended: tuple[Entry, ...] = ()  # on purpose, since it was written


class Comparison(NamedTuple):
    what: str
    expected: object
    actual: object
    agrees: bool
    superseded: bool = False  # it differs, and may, since it depends on an amended entry


@dataclass
class Tried:
    """An example after its run. `outcome` is None if its ship was refused."""

    example: Example
    outcome: Outcome | None = None
    comparisons: list[Comparison] = field(default_factory=list)

    @property
    def misses(self) -> list[Comparison]:
        return [
            comparison for comparison in self.comparisons if not (comparison.agrees or comparison.superseded)
        ]


def read_examples(rules: Rules) -> list[Example]:
    """A rule set's examples, inherited ones first."""
    found: dict[str, Example] = {}
    gone: set[str] = set()
    for main_file in reversed([rules.head["file"], *rules.head["lineage"]]):
        folder, own, amended = Path(main_file).parent, set(), list[Entry]()
        for path in [*folder.glob("examples.yaml"), *sorted(folder.glob("examples/*.yaml"))]:
            data = _read(path, folder)
            amended += _amended(rules, data, path)
            for name in data.get("remove", ()):
                if name not in found:
                    text = (
                        f"cannot remove the example {quoted(name)}: none is inherited.{suggest(name, found)}"
                    )
                    raise RuleError(Problem(text, str(path), yamlfile.line_of(data, "remove")))
                gone.add(name)
            for name, given in (data.get("examples") or {}).items():
                line = yamlfile.line_of(data, "examples", name)
                if name in own:
                    text = f"the example {quoted(name)} is also in {found[name].file}. Rename one."
                    raise RuleError(Problem(text, str(path), line))
                own.add(name)
                old = found[name].data if name in found and name not in gone else {}
                gone.discard(name)
                flat = {key: old.get(key, {}) | _flat(given.get(key)) for key in _BY_PATH}
                found[name] = Example(name, old | given | flat, str(path), line)
        for name in found.keys() - own:
            found[name] = replace(found[name], amended=(*found[name].amended, *amended))
    return [
        replace(example, ships=_ships(found, example)) for name, example in found.items() if name not in gone
    ]


def run_example(rules: Rules, example: Example) -> Tried:
    data, tried = example.data, Tried(example)
    ship = Ship(*(Layer(values) for values in example.ships))
    try:
        tried.outcome = assess_one(ship, rules, data.get("only"), data.get("on"))
    except InputError as error:
        agrees = data.get("error") is not None and data["error"] in str(error)
        tried.comparisons.append(Comparison("error", data.get("error"), str(error), agrees))
    else:
        tried.comparisons += (
            one._replace(superseded=not one.agrees and _depends(tried.outcome, one.what, example.amended))
            for one in _compare(tried.outcome, data)
        )
    return tried


def _amended(rules: Rules, data: dict[str, Any], path: Path) -> Iterator[Entry]:
    for name in data.get("amended", ()):
        entries = [entry for entry in rules.entries if name in (entry.name, entry.written)]
        # An heir may have removed it since.
        if not entries and path.is_relative_to(rules.head["folder"]):
            text = f"`amended` names {quoted(name)}, which is not defined.{suggest(name, rules.figures)}"
            raise RuleError(Problem(text, str(path), yamlfile.line_of(data, "amended")))
        yield from entries


def _depends(outcome: Outcome, what: str, amended: tuple[Entry, ...]) -> bool:
    rules = outcome.rules
    starts = [place.entry for place in (rules.locate(what), rules.locate_check(what)) if place]
    if what in ("verdict", "conditions", "notes"):
        starts = [entry for entry in rules.entries if entry.topic in outcome.topics]
    return not set(amended).isdisjoint(rules.reach(starts) if amended else ())


def _compare(outcome: Outcome, data: dict[str, Any]) -> Iterator[Comparison]:
    view = View(outcome.run, 0)
    if data.get("error") is not None:
        yield Comparison("error", data["error"], None, False)
    for path, expected in data["expect"].items():
        place = outcome.rules.locate(path)
        if not place or (place.member and place.member not in view.members(place.entry.group)):
            yield Comparison(path, expected, "no such figure", False)
        else:
            actual = view.value(*place)
            yield Comparison(path, expected, actual, _agrees(expected, actual, data.get("within")))
    for path, expected in data["checks"].items():
        status = _status_of(outcome, path)
        yield Comparison(path, expected, status, status == expected)
    if all(data.get(key) is None for key in ("verdict", "conditions", "notes")):
        return  # judging every check is what takes the time
    result = Result(outcome)
    if data.get("verdict"):
        yield Comparison("verdict", data["verdict"], result.verdict, data["verdict"] == result.verdict)
    for key in ("conditions", "notes"):
        if data.get(key) is not None:
            expected, codes = as_list(data[key]), [note.code for note in getattr(result, key)]
            yield Comparison(key, expected, codes, {*expected} <= {*codes} and bool(expected or not codes))


def _status_of(outcome: Outcome, path: str) -> str | None:
    place, view = outcome.rules.locate_check(path), View(outcome.run, 0)
    if not place or place.entry.topic not in outcome.topics:
        return None
    checks = checks_of(view, outcome.judge([place.entry])[0], place.member)
    return next((check.status for check in checks), None)


def _agrees(expected: Any, actual: object, within: str | None) -> bool:
    if expected is None or actual is None or isinstance(actual, str):
        return bool(expected == actual)
    try:
        if isinstance(actual, bool):
            return read_boolean(expected) == actual
        printed = Decimal(expected)
        tolerance = Decimal(within) if within else Decimal("0.5").scaleb(int(printed.as_tuple().exponent))
        return abs(Decimal(repr(actual)) - printed) <= tolerance
    except (InputError, InvalidOperation, TypeError, ValueError):
        return False


def _read(path: Path, folder: Path) -> dict[str, Any]:
    # Numbers stay text, since the digits written say how closely a figure must agree.
    try:
        data, problems = yamlfile.parse(
            read_inside(path, folder),
            str(path),
            lambda _, text: None if text in ("", "null", "~") else text,
            may_be_empty=True,
        )
    except InputError as error:
        raise RuleError(*error.problems) from None
    if problems := problems + [problem for _, problem in validate(data, schema.EXAMPLES, str(path))]:
        raise RuleError(*problems)
    return data


def _flat(values: dict[str, Any] | None) -> dict[str, Any]:
    return {".".join(steps): value for steps, value in leaves(values or {})}


def _ships(found: dict[str, Example], example: Example) -> tuple[dict[str, Any], ...]:
    chain = [example]
    while name := chain[-1].data.get("like"):
        if name not in found or found[name] in chain:
            cause = (
                "which is like it in turn."
                if name in found
                else f"which is no example.{suggest(name, found)}"
            )
            raise RuleError(
                Problem(f"{chain[-1].name} is like {quoted(name)}, {cause}", chain[-1].file, chain[-1].line)
            )
        chain.append(found[name])
    return tuple(link.data["ship"] for link in reversed(chain))
