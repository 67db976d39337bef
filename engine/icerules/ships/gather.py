"""Sorts the keys of a ship under the inputs of one rule set."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from icerules.errors import Problem, quoted, suggest
from icerules.rules.model import Place, Rules
from icerules.ships.numbers import DecimalMark
from icerules.ships.ship import Layer, leaves
from icerules.yamlfile import line_of

_Steps = tuple[str, ...]


@dataclass
class Gathered:
    """Cells by the rule set's own names. A cell is one value, or a Column for many ships."""

    cells: dict[str, Any] = field(default_factory=dict)  # the ship's own, with "name"
    members: dict[str, dict[str, dict[str, Any]]] = field(default_factory=dict)  # group, member, key
    groups: dict[str, Any] = field(default_factory=dict)  # what stands in place of a group's members
    decimal: DecimalMark = None
    strays: list[tuple[Layer, _Steps]] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def gather(rules: Rules, layers: tuple[Layer, ...], settled: Collection[str] = ()) -> Gathered:
    """Later layers replace the values of earlier ones. The `settled` paths have been dealt with elsewhere."""
    found, *later = [_gather_layer(rules, layer) for layer in layers] or [Gathered()]
    for other in later:
        found.cells |= other.cells
        found.strays += other.strays
        found.problems += other.problems
        for group, cell in other.groups.items():
            found.groups[group] = cell
            found.members.pop(group, None)
        for group, members in other.members.items():
            found.groups.pop(group, None)
            for member, cells in members.items():
                found.members.setdefault(group, {}).setdefault(member, {}).update(cells)
    if settled:
        found.strays = [(layer, steps) for layer, steps in found.strays if ".".join(steps) not in settled]
    return found


def _gather_layer(rules: Rules, layer: Layer) -> Gathered:
    found = Gathered(decimal=layer.decimal, problems=list(layer.problems))
    keys = _keys(rules)
    rest: list[tuple[_Steps, Any]] = []
    # Keys in their usual form are taken wholesale, which is what keeps thousands of members quick.
    for key, value in layer.data.items():
        if key in keys[""]:
            found.cells[key] = value
        elif key in rules.groups and isinstance(value, dict) and value:
            members, fixed = found.members.setdefault(key, {}), rules.groups[key].data.get("members")
            for member, cells in value.items():
                if isinstance(cells, dict) and cells.keys() <= keys[key] and (not fixed or member in fixed):
                    members[str(member)] = dict(cells)
                else:
                    rest += leaves({member: cells}, (key,))
        else:
            rest += leaves({key: value})
    for steps, cell in rest:
        _take(rules, layer, found, steps, cell)
    return found


def _take(rules: Rules, layer: Layer, found: Gathered, steps: _Steps, cell: Any) -> None:
    path = ".".join(steps)
    place = _input_at(rules, path)
    is_bare = cell is None or (isinstance(cell, dict) and not cell)
    if place:
        entry, member = place
        cells = found.members.setdefault(entry.group, {}).setdefault(member, {}) if member else found.cells
        if cells.get(entry.key) is not None and cell is not None:
            text = f"{path} gives {place.path} a second time, under another name. Keep one."
            found.problems.append(Problem(text, layer.file, line_of(layer.data, *steps)))
        elif cells.get(entry.key) is None:
            cells[entry.key] = cell
    elif path in rules.groups:
        found.groups[path] = cell
    elif is_bare and len(steps) == 2 and steps[0] in rules.groups and (member := rules.member(*steps) or ""):
        found.members.setdefault(steps[0], {}).setdefault(member, {})
    elif not (is_bare and any(name.startswith(f"{path}.") for name in rules.sections["inputs"])):
        found.strays.append((layer, steps))


def _input_at(rules: Rules, path: str) -> Place | None:
    place = rules.locate(path)
    return place if place and place.entry.section == "inputs" else None


def _keys(rules: Rules) -> dict[str, set[str]]:
    if "keys" not in rules.memo:
        keys: dict[str, set[str]] = {"": {"name"}} | {group: set() for group in rules.groups}
        for entry in rules.sections["inputs"].values():
            keys[entry.group].add(entry.key)
        rules.memo["keys"] = keys
    return rules.memo["keys"]  # type: ignore[no-any-return]


def unknown_keys(
    rules: Rules, strays: list[tuple[Layer, _Steps]], also: Iterable[Rules] = ()
) -> Iterator[Problem]:
    """A key that this rule set has no use for is an error only if no installed rule set knows it."""
    from icerules.rules import catalog

    others = chain(also, catalog.load_all())
    known = [rules]
    while strays and (other := next(others, None)):
        known.append(other)
        strays = [(layer, steps) for layer, steps in strays if not _knows(other, layer, steps)]
    for layer, steps in strays:
        wrong, fix = _why_unknown(known, steps)
        yield Problem(f"unknown key {quoted('.'.join(wrong))}.{fix}", layer.file, line_of(layer.data, *wrong))


def _knows(rules: Rules, layer: Layer, steps: _Steps) -> bool:
    cell: Any = layer.data
    for step in steps:
        cell = cell.get(step) if isinstance(cell, Mapping) else None
    trial = Gathered()
    _take(rules, layer, trial, steps, cell)
    return not trial.strays


def _why_unknown(known: list[Rules], steps: _Steps) -> tuple[_Steps, str]:
    """The keys up to the one at fault, and how to mend it."""
    rules, parts = known[0], ".".join(steps).split(".")
    if rules.locate(".".join(steps)):
        return steps, " The rules work this figure out; a ship cannot give it."
    if slip := _layout_slip(rules, steps):
        return slip
    if len(steps) > 1 and _input_at(rules, ".".join(steps[:-1])):
        return steps, f" {steps[-2]} takes one value; check the indentation."
    if owner := next((each for each in known if parts[0] in each.groups), None):
        group, keys = owner.groups[parts[0]], _keys(owner)[parts[0]]
        if len(parts) < 3:
            return steps, f" Each member has a name and its own keys, as in {parts[0]}.NAME.KEY."
        if owner.member(parts[0], parts[1]) is None:
            return steps[:2], f" The {parts[0]} are {', '.join(group.data['members'])}."
        of_ship = " It belongs to the ship itself, at the top level." * (parts[-1] in _keys(owner)[""])
        return steps, of_ship or suggest(parts[-1], keys) or f" The keys are {', '.join(sorted(keys))}."
    names = {name for each in reversed(known) for name in _top_level(each)}
    whole = len(steps) == 1 or any(name.startswith(f"{steps[0]}.") for name in names)
    wrong = steps if whole else steps[:1]
    fix = suggest(".".join(wrong), _top_level(rules)) or suggest(".".join(wrong), names)
    return wrong, fix or " `icerules new` lists the keys."


def _layout_slip(rules: Rules, steps: _Steps) -> tuple[_Steps, str] | None:
    """A sound key that a lost space or a lost indent has put in the wrong place."""
    key, colon, value = steps[-1].partition(":")
    if colon and _input_at(rules, ".".join((*steps[:-1], key))):
        return steps, f" Put a space after the colon: {quoted(f'{key}: {value}')}."
    for name, group in rules.groups.items():
        if steps[0] in group.data.get("members", ()):
            return steps[:1], f" It belongs under '{name}'; check the indentation."
    return None


def _top_level(rules: Rules) -> set[str]:
    mains = [group for group, entry in rules.groups.items() if "main" in entry.data]
    return {*rules.groups, *rules.sections["proofs"], *["methods"] * bool(rules.replaceable)} | {
        *(key for group in ("", *mains) for key in _keys(rules)[group])
    }


def place_of(rules: Rules, layers: tuple[Layer, ...]) -> dict[str, tuple[str, int]]:
    """The file and line of each path that the ship gives."""
    places = {}
    for layer in layers:
        for steps, _ in leaves(layer.data):
            for end in range(1, len(steps) + 1):
                path = ".".join(steps[:end])
                place = rules.locate(path)
                places[place.path if place else path] = (layer.file, line_of(layer.data, *steps[:end]))
    return places
