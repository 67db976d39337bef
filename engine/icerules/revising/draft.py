"""The files of a new rule set: an amendment that as yet changes nothing, or a start from nothing."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from icerules.errors import InputError, Problem, quoted
from icerules.output.files import write_folder
from icerules.output.terminal import inert
from icerules.revising import schemas
from icerules.rules import catalog, schema
from icerules.rules.model import FORMAT, Entry, Rules

_FROM_NOTHING = """\
# An invented rule, to be replaced with yours. Every name is an input, a constant or a formula.
inputs:
  load: {title: Load, unit: kN, min: 0}
  capacity: {title: Capacity, unit: kN, min: 0}
constants:
  safety_factor: {title: Safety factor, value: 1.5, clause: "1.1"}
formulas:
  capacity_min: {title: Least capacity, expr: safety_factor * load, unit: kN, clause: "1.1"}
checks:
  capacity: {title: Capacity, topic: strength, provided: capacity, at_least: capacity_min, clause: "1.2"}
"""
_ITS_EXAMPLES = """\
examples:
  strong:
    ship: {load: 100, capacity: 160}
    expect: {capacity_min: 150.0}
    checks: {capacity: pass}
  weak:
    like: strong
    ship: {capacity: 140}
    checks: {capacity: fail}
"""
_AMENDED_EXAMPLES = """\
# Those of the base are run too. Name what you change on purpose, so that what depends on it may differ:
#
# amended: [NAME]
#
# Then add your own for it:
#
# examples:
#   NAME:
#     source: Where the expected figure comes from
#     like: ANOTHER            # starts from that example's ship
#     ship: {INPUT: VALUE}
#     expect: {FIGURE: VALUE}  # to half a unit of its last digit
"""


def write_draft(folder: Path, extends: str | None) -> None:
    """The folder appears whole or not at all."""
    base = None if extends is None else catalog.load(extends)
    _refuse_bad_place(folder, base)
    files = {
        catalog.MAIN_FILE: _with_pointer("ruleset", "\n".join(_ruleset(folder.name, base)) + "\n"),
        "examples.yaml": _with_pointer(
            "examples",
            "# Sample cases, which `icerules rules test` runs. Work their figures out separately.\n"
            + (_AMENDED_EXAMPLES if base else _ITS_EXAMPLES),
        ),
    }
    for kind in schemas.RULE_FILES:
        files[f"{schemas.FOLDER}/{kind}.json"] = schemas.schema_text(schemas.rule_file_schema(kind))
    write_folder(folder, files)


def _refuse_bad_place(folder: Path, base: Rules | None) -> None:
    def refuse(text: str) -> None:
        raise InputError(Problem(text, str(folder)))

    if not re.fullmatch(schema.ID, folder.name):
        refuse("cannot be the id of a rule set. Use letters, digits, _ and -, as in draft_2027.")
    if os.path.lexists(folder):
        refuse("exists already. Choose another name, or remove it first.")
    if folder.name in (installed := catalog.installed()):
        refuse(f"an installed rule set has the id {quoted(folder.name)}. Choose another name.")
    if base:
        home = Path(base.head["folder"])
        if folder.resolve().is_relative_to(home):
            refuse("would lie inside its base. Put it in a folder of its own.")
        found = installed[home.name].main_file if home.name in installed else None
        if Path(base.head["file"]) != (found or folder.resolve().parent / home.name / catalog.MAIN_FILE):
            refuse(
                f"could not find its base by the name {quoted(home.name)}. Put it in {home.parent}, "
                "beside its base, or add that folder to ICERULES_PATH."
            )


def _with_pointer(kind: str, text: str) -> str:
    return f"{schemas.pointer(f'{schemas.FOLDER}/{kind}.json')}\n{text}"


def _ruleset(name: str, base: Rules | None) -> Iterator[str]:
    title = f"Draft amendment to {base.head['title']}" if base else "Draft rules"
    yield from (f"format: {FORMAT}", f"id: {name}", 'version: "0.1"', f"title: {_flow(title)}")
    if not base:
        yield from ("", _FROM_NOTHING.rstrip())
        return
    parent = Path(base.head["folder"]).name
    yield from (f"extends: {parent}", "")
    yield "# Write only what differs. An entry with the name of an inherited one overrides the keys that it"
    yield f"# gives; a table is replaced whole. `icerules rules show {parent}` lists the names."
    samples = _samples(base)
    for section in dict.fromkeys(entry.section for entry in samples):
        yield from ("#", f"# {section}:")
        for entry in (entry for entry in samples if entry.section == section):
            given = {key: entry.data[key] for key in ("value", "by", "values", "expr") if key in entry.data}
            yield inert(f"#   {entry.written}: {_flow(given)}")
    yield from ("#", "# To drop inherited entries:", "#", "# remove: [NAME]", "#")
    yield f"# Then run `icerules rules lint {name}` and `icerules rules test {name}`."


def _samples(base: Rules) -> list[Entry]:
    """A table, a constant and a formula behind the base's main result, as they stand."""
    places = map(base.locate, base.head["summary"].get("figures", ()))
    entries = base.reach(place.entry for place in places if place) or base.entries
    busiest = max(
        {e.chapter for e in entries}, key=lambda c: (sum(e.chapter == c for e in entries), c), default=""
    )
    own = [e for e in entries if e.chapter == busiest and e.section in ("constants", "formulas")]
    found = ([e for e in own if key in e.data and e.kind == "number"] for key in ("values", "value", "expr"))
    return [some[0] for some in found if some]


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    is_plain = isinstance(value, str) and re.fullmatch(r"\w[\w .-]*", value)
    return value if is_plain else json.dumps(value, ensure_ascii=False)
