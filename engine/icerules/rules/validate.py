"""Checks a parsed file against a JSON Schema, and words what is wrong."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from icerules.errors import Problem, quoted, suggest
from icerules.rules.model import as_list
from icerules.rules.schema import NAME, Schema
from icerules.yamlfile import line_of

_KINDS = {
    "object": "keys and values",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
}
_MAIN_KEYS: dict[str | int, str] = {"constants": "value", "formulas": "expr"}
_Steps = tuple[str | int, ...]


def validate(data: object, schema: Schema, file: str) -> Iterator[tuple[_Steps, Problem]]:
    """Each fault, with the keys that lead to it."""
    from jsonschema import Draft202012Validator

    for error in Draft202012Validator(schema).iter_errors(data):
        for steps, text in _word(error):
            yield steps, Problem(text, file, line_of(data, *steps) or 1)


def _word(error: Any) -> Iterator[tuple[_Steps, str]]:
    steps = tuple(error.absolute_path)
    where = ".".join(map(str, steps)) or "this file"
    value, rule = error.instance, error.validator_value
    if error.validator == "additionalProperties":
        known = error.schema["properties"]
        for key in (key for key in value if key not in known):
            fix = suggest(key, known) or f" The keys are {', '.join(known)}."
            if value[key] is None:
                fix += " Inside braces, put text that holds a comma in quotes."
            yield (*steps, key), f"unknown key {quoted(key)} in {where}.{fix}"
    elif error.validator == "required":
        yield steps, f"{where} lacks {', '.join(quoted(key) for key in rule if key not in value)}. Add it."
    elif error.validator == "type":
        wanted = " or ".join(_KINDS[kind] for kind in as_list(rule) if kind in _KINDS)
        found = "" if isinstance(value, dict | list | None) else f", not {quoted(value)}"
        key = _MAIN_KEYS.get(steps[0]) if len(steps) == 2 and found else None
        fix = f" Write {steps[1]}: {{{key}: ...}}." if key else ""
        yield steps, f"{where} must be {wanted}{found}.{fix}"
    elif error.validator == "enum":
        words = [str(word) for word in rule if word is not None]
        fix = " Leave out the quotes." if str(value) in words else suggest(str(value), words)
        yield steps, f"{where} must be one of {', '.join(words)}.{fix}"
    elif error.validator == "pattern" and rule == NAME:
        yield (*steps, value), f"{quoted(value)} is no name. Use letters, digits and _, with a letter first."
    elif error.validator == "pattern":
        yield steps, f"{where} must be a plain name, not {quoted(value)}. A rule file cannot point to a path."
    else:
        bound = "at least" if error.validator.startswith("min") else "at most"
        yield steps, f"{where} must have {bound} {rule} items."
