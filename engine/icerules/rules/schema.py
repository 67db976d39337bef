"""The JSON Schema of rule files. No key of an entry is required, since an override gives only some."""

from __future__ import annotations

from typing import Any

from icerules.rules.model import BASES, FORMAT, RELATIONS

Schema = dict[str, Any]

NAME = r"^[A-Za-z][A-Za-z0-9_]*(\.[A-Za-z][A-Za-z0-9_]*)*$"
ID = r"^[A-Za-z0-9][A-Za-z0-9_.-]{0,79}$"


def _of(kinds: str, description: str, **more: Any) -> Schema:
    return {"type": kinds.split(), "description": description, **more}


def _text(description: str, **more: Any) -> Schema:
    return _of("string", description, **more)


def _expr(description: str) -> Schema:
    return _of("string number boolean", description)


def _list(description: str, kinds: str = "string", **more: Any) -> Schema:
    return _of("array", description, items={"type": kinds.split()}, **more)


def _names(description: str) -> Schema:
    return _of("string array", description, items={"type": "string"}, minItems=1)


def _one_of(description: str, *words: str) -> Schema:
    return {"description": description, "enum": list(words)}


def _keys(description: str, properties: Schema, *required: str) -> Schema:
    return _of(
        "object", description, properties=properties, additionalProperties=False, required=list(required)
    )


def _each_value(description: str, value: Schema, **more: Any) -> Schema:
    return _of("object", description, additionalProperties=value, **more)


def _droppable(schema: Schema) -> Schema:
    return schema | (
        {"enum": [*schema["enum"], None]} if "enum" in schema else {"type": [*schema["type"], "null"]}
    )


def _section(description: str, properties: Schema) -> Schema:
    entry = _keys(description, {key: _droppable(value) for key, value in (_ENTRY | properties).items()})
    return _droppable(_each_value(description, entry, propertyNames={"pattern": NAME}))


_BASIS = _one_of("How sure the figure is.", *BASES)
_TITLE = _text("A short name for readers.")
_CLAUSE = _text("The clause that it comes from.")
_TOPIC = _text("What --only selects it by.", pattern=ID)
_UNIT = _text("The unit, such as kW or N/mm2.")
_WHEN = _expr("A test: the entry holds only where it is yes.")
_REASON = _text("A sentence for the reader. It may show figures as {name}.")
_ENTRY = {
    "title": _TITLE,
    "about": _text("A longer explanation."),
    "clause": _CLAUSE,
    "basis": _BASIS,
    "topic": _TOPIC,
    "each": _names("The group or groups for each of whose members it holds."),
}
_FIGURE = {
    "unit": _UNIT,
    "symbol": _text("How to typeset it, where the name does not tell."),
    "choices": _list("The words that it can be.", "string integer", minItems=1),
}
_WORKED_OUT = _FIGURE | {
    "output": _of("boolean", "Whether it is always worked out for its topic."),
    "replaceable": _text("A plugin's method may replace it. The text says whose approval that needs."),
}
_CONDITION = _keys(
    "Something that a pass leans on.",
    {"code": _text("A fixed word for programs.", pattern=NAME), "text": _REASON},
    "code",
    "text",
)
_EDITION = _text("The id of the edition that it quotes.")
_CASE = {
    "when": _WHEN,
    "expr": _expr("The formula."),
    "title": _TITLE,
    "clause": _CLAUSE,
    "basis": _BASIS,
    "edition": _EDITION,
    "condition": _CONDITION,
    "not_held": _text("Why no figure is held. Checks become incomplete."),
    "out_of_range": _text("Why the formula gives no figure. Checks become out_of_range."),
    "fail": _text("Why no figure would do. Checks fail."),
}
_CASES = _of(
    "array", "The first case that holds is taken.", items=_keys("A case.", _CASE), minItems=1, maxItems=50
)
_FORMULA = {key: _CASE[key] for key in ("when", "expr", "edition", "condition")} | {"cases": _CASES}
_DEFAULT = _keys("A value or formula for a ship that gives none.", _FORMULA | _ENTRY)

SECTION_SCHEMAS = {
    "groups": _section(
        "Things of which a ship has several.",
        {
            "member": _text("What one member is called."),
            "members": _list("The members, if they are fixed.", minItems=1),
            "main": _text("The member that a path without the group means."),
            "aliases": _each_value("Other names for members.", {"type": "string"}),
            "optional": _of("boolean", "Whether a ship that gives none has none."),
        },
    ),
    "inputs": _section(
        "What a ship file gives.",
        _FIGURE
        | {
            "type": _one_of("The kind of value.", "number", "integer", "boolean", "date", "text"),
            "units": _each_value("Its own units, as multiples of `unit`.", {"type": "number"}),
            "min": _of("number", "Less than this is an error."),
            "max": _of("number", "More than this is an error."),
            "above": _of("number", "This or less is an error."),
            "below": _of("number", "This or more is an error."),
            "usual": _list("Low and high; beyond them there is a warning.", "number", minItems=2, maxItems=2),
            "spellings": _each_value("Other ways to write each choice.", _list("", "string integer")),
            "ranked": _of("boolean", "Whether the choices run from highest to lowest."),
            "exempt": _each_value("More choices, with why they have nothing to meet.", {"type": "string"}),
            "aliases": _list("Other names for the key."),
            "measured_at": _text(
                "If not given, solve and sweep hold it at the ship's own value of this input."
            ),
            "not_before": _text("The date input that comes first."),
            "default": _DEFAULT | {"type": ["object", "string", "number", "boolean"]},
        },
    ),
    "constants": _section(
        "Fixed figures and tables.",
        _WORKED_OUT
        | {
            "value": _of("number boolean string", "The figure."),
            "by": _names("What the table is looked up by."),
            "values": _of("object", "The table: one level for each name in `by`.", minProperties=1),
            "otherwise": _of("number boolean string", "The cell for all keys not listed."),
            "interpolate": _of("boolean", "Whether the table is linear between its columns."),
        },
    ),
    "formulas": _section(
        "Figures that are worked out.",
        _WORKED_OUT | _FORMULA | {"indicative": _of("boolean", "Whether it is for information only.")},
    ),
    "checks": _section(
        "Requirements and recommendations.",
        {key: _expr(f"The required value: provided {sign} this.") for key, sign in RELATIONS.items()}
        | {
            "provided": _expr("What the ship has."),
            "declared": _text("A yes/no input that must be yes."),
            "holds": _expr("A test that must be yes."),
            "needs": _expr("A test that is yes once the data are complete."),
            "missing": _list("The paths to ask for while `needs` is no."),
            "not_held": _text("Why the rule text is not held."),
            "reason": _REASON,
            "when": _WHEN,
            "unit": _UNIT,
            "edition": _EDITION,
            "condition": _CONDITION,
            "level": _one_of("A missed recommendation is only a warning.", "requirement", "recommendation"),
            "analysis": _of("boolean", "Whether the provided value comes from an analysis done elsewhere."),
        },
    ),
    "ranges": _section(
        "Where formulas are valid.",
        {
            "of": _expr("The parameter."),
            "min": _of("number", "Its least valid value."),
            "max": _of("number", "Its greatest valid value."),
            "holds": _expr("A test that is yes inside the range, in place of `of`."),
            "limits": _names("The figures that are indicative outside the range."),
            "when": _WHEN,
            "unit": _UNIT,
            "reason": _REASON,
            "level": _one_of("With `warning` there is only a note.", "out_of_range", "warning"),
        },
    ),
    "constraints": _section(
        "What cannot be true of a ship.",
        {
            "holds": _expr("A test that is yes for every real ship."),
            "at": _text("The input that the message points to."),
            "when": _WHEN,
            "reason": _REASON,
            "level": _one_of("With `warning` there is only a note.", "error", "warning"),
        },
    ),
    "notes": _section(
        "What the reader of a result must know.",
        {
            "text": _REASON,
            "when": _WHEN,
            "level": _one_of("With `condition` a pass leans on it.", "note", "condition"),
            "or_with": _text("With `demotes`: an input whose choices are tried too, if it is not given."),
            "demotes": _text("A ranked input: where the topic fails, the note names the highest choice met."),
        },
    ),
    "proofs": _section(
        "What a ship may show in another way, through a plugin's evaluator.",
        {
            "replaces": _names("The checks that an accepted proof stands in for."),
            "figures": _names("The figures that are then only indicative."),
            "approval": _text("Whose approval an accepted proof needs."),
        },
    ),
}
_SPAN = _keys(
    "The days that it covers.", {"from": _text("The first day."), "before": _text("The day after.")}
)
_EDITIONS = _section(
    "The editions that this rule set evaluates, and the ships that each governs. Not inherited.",
    {
        "governs": _each_value(
            "For each input, its choices or its days.",
            _SPAN | {"type": ["object", "array"], "items": {"type": ["string", "integer"]}},
            minProperties=1,
        ),
        "held": _list("The topics whose text is held. Left out: all."),
        "stands_in": _list("The topics in which this rule set decides in its place, as a condition."),
    },
)
_REMOVE = _list("Inherited entries to drop.")
_BORROW = _keys(
    "Chapters of another rule set.",
    {
        "from": _text("Its id.", pattern=ID),
        "chapters": _list("The chapters.", minItems=1),
        "map": _each_value(
            "For an input, the choice that the chapters see for each of ours.",
            {"type": "object", "additionalProperties": {"type": "string"}},
        ),
        "basis": _one_of("No borrowed entry is surer than this.", *BASES),
    },
    "from",
    "chapters",
)
_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
_DEFAULTS = {"topic": _TOPIC, "basis": _BASIS, "remove": _REMOVE}

CHAPTER: Schema = _DIALECT | _keys(
    "A chapter of a rule set.", {"title": _TITLE} | _DEFAULTS | SECTION_SCHEMAS
)
RULESET: Schema = _DIALECT | _keys(
    "The ruleset.yaml of a rule set.",
    {
        "format": {"description": "The version of the rule language.", "enum": [FORMAT]},
        "id": _text("What --rules calls it.", pattern=ID),
        "version": _text("The version of these files."),
        "title": _TITLE,
        "source": _text("The text that it encodes, as one would cite it."),
        "about": _ENTRY["about"],
        "extends": _text("The id of the rule set that it amends.", pattern=ID),
        "borrows": _of("array", "Chapters taken from other rule sets.", items=_BORROW),
        "restate": _each_value("A new basis for every inherited entry of a chapter.", _BASIS),
        "chapters": _of(
            "array", "More files of this folder.", items={"type": "string", "pattern": ID}, maxItems=100
        ),
        "summary": _keys(
            "What headings and fleet rows show.",
            {
                "label": _text("The input that sorts ships into kinds."),
                "figures": _list("The main results."),
                "size": _text("The input that tells a ship's size."),
            },
        ),
        "editions": _EDITIONS,
    }
    | _DEFAULTS
    | SECTION_SCHEMAS,
    "format",
    "id",
    "version",
    "title",
)
_EXAMPLE = {
    "title": _TITLE,
    "about": _ENTRY["about"],
    "source": _text("Where the expected figures come from."),
    "like": _text("Another example, whose ship this one starts from."),
    "ship": _of("object", "The ship's values, as in a ship file."),
    "on": _text("The day of the assessment."),
    "only": _names("The topics to check."),
    "expect": _of("object", "Figures by path; each must agree to half a unit of its last digit."),
    "within": _of("string number", "How far a figure may differ, in its own unit."),
    "checks": _of("object", "Statuses by the id of the check."),
    "verdict": _one_of("The verdict.", "pass", "fail", "incomplete"),
    "conditions": _list("Codes that must be among the conditions; [] for none."),
    "notes": _list("Codes that must be among the notes; [] for none."),
    "error": _text("A piece of the message with which the ship must be refused."),
}
EXAMPLES: Schema = _DIALECT | _keys(
    "Sample cases of a rule set.",
    {
        "examples": _droppable(
            _each_value(
                "The cases, by name.", _keys("A case.", {k: _droppable(v) for k, v in _EXAMPLE.items()})
            )
        ),
        "remove": _list("Inherited examples to drop."),
        "amended": _list("Entries changed on purpose. What inherited examples expect of them may differ."),
    },
)
