"""Runs a stored result again from the inputs that it holds, and finds what differs."""

from __future__ import annotations

import hashlib
import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from icerules import yamlfile
from icerules.errors import InputError, Problem, RuleError, quoted
from icerules.evaluation.outcome import Day, assess_one, day_of
from icerules.evaluation.result import RESULT_FORMAT, Result
from icerules.rules import catalog
from icerules.rules.model import Rules
from icerules.ships.ship import Layer, Ship

Stored = Mapping[str, Any]

_MAX_FILE_SIZE = 500_000_000
# Maths libraries differ in the last bits. A status is compared as it is, so this hides no changed one.
_TOLERANCE = 1e-9
# Titles and reasons are wording, which may change.
_OF_A_CHECK = ("status", "required", "provided", "unit", "level", "edition", "clause", "basis")
_FIX = "Give a file written by `icerules check SHIP --json`."


def _listing(*required: str) -> dict[str, Any]:
    return {"type": "array", "items": _record(**dict.fromkeys(required, {"type": "string"}))}


def _record(**properties: Any) -> dict[str, Any]:
    return {"type": "object", "required": list(properties), "properties": properties}


_SCHEMA = _record(
    **dict.fromkeys(("ship", "on", "verdict"), {"type": "string"}),
    **dict.fromkeys(("inputs", "defaults", "values", "units"), {"type": "object"}),
    **dict.fromkeys(("topics", "indicative"), {"type": "array", "items": {"type": "string"}}),
    rule_set=_record(**dict.fromkeys(("id", "version", "fingerprint"), {"type": "string"})),
    checks=_listing("id", "status"),
    conditions=_listing("code"),
)
_SCHEMA["properties"]["methods"] = _listing("path", "name", "plugin", "version")


@dataclass(frozen=True)
class Change:
    kind: str  # verdict, rule_set, check, method, condition, default, value, unit or indicative
    path: str
    stored: object
    now: object


def read_result(path: str) -> Stored:
    import jsonschema

    def refuse(text: str, line: int = 0) -> InputError:
        return InputError(Problem(f"{text}. {_FIX}", path, line))

    def finite(text: str) -> float:
        if not math.isfinite(number := float(text)):
            raise refuse(f"it holds {quoted(text)}, which no result does")
        return number

    try:
        # Given bytes, json tells UTF-8 from the UTF-16 that PowerShell's `>` writes.
        raw = yamlfile.read_bytes(Path(path), _MAX_FILE_SIZE)
        stored = json.loads(raw, parse_constant=finite, parse_float=finite, parse_int=finite)
    except json.JSONDecodeError as error:
        raise refuse(f"this is not JSON ({error.msg.removesuffix(' at').lower()})", error.lineno) from None
    except (UnicodeError, RecursionError):
        raise refuse("this is not JSON in UTF-8 or UTF-16") from None
    if not isinstance(stored, dict) or not isinstance(stored.get("format"), float):
        raise refuse("this is no stored result, as it has no format number")
    if stored["format"] != RESULT_FORMAT:
        text = f"it has format {stored['format']:g}, and this icerules reads {RESULT_FORMAT}. Upgrade it."
        raise InputError(Problem(text, path))
    if fault := next(jsonschema.Draft202012Validator(_SCHEMA).iter_errors(stored), None):
        where = ".".join(map(str, fault.path))
        cause = fault.message if fault.validator == "required" else f"must be of type {fault.validator_value}"
        raise refuse(f"this is no whole result: {where}{': ' * bool(where)}{cause}")
    return stored


def rerun(stored: Stored, file: str, rules: Rules | None, on: Day) -> Result:
    """An edition that the ship's dates chose is chosen anew; rules that were named are named again."""
    named = stored["rule_set"]
    if rules is None and not named.get("chosen"):
        if named["id"] not in catalog.installed():
            text = f"its rule set {quoted(named['id'])} is not installed. Give its folder with --rules."
            raise RuleError(Problem(text, file))
        rules = catalog.load(named["id"])
    day = on and day_of(on)
    ship = Ship(Layer({"name": stored["ship"], **stored["inputs"]}, file))
    try:
        return Result(assess_one(ship, rules, stored["topics"], day or stored["on"]))
    except InputError as error:
        raise InputError(
            *(problem._replace(file=problem.file or file) for problem in error.problems)
        ) from None


def input_fingerprint(result: Result) -> str:
    """Of the values as they were read, so that it is the same however the file is laid out."""
    return hashlib.sha256(json.dumps([result.ship, result.inputs], sort_keys=True).encode()).hexdigest()


def changes(stored: Stored, result: Result) -> list[Change]:
    """The weightiest first. A figure that is only new is no change, since the stored result claims none."""
    now = result.to_dict()
    found = [
        *_differing("verdict", {"": stored["verdict"]}, {"": now["verdict"]}),
        *_differing("rule_set", {"": stored["rule_set"]["id"]}, {"": now["rule_set"]["id"]}),
        *_of_checks(stored["checks"], now["checks"]),
    ]
    used = ({m["path"]: m["name"] for m in side.get("methods", ())} for side in (stored, now))
    found += _differing("method", *used)
    codes = ({note["code"]: True for note in side["conditions"]} for side in (stored, now))
    found += _differing("condition", *codes)
    found += _differing("default", stored["defaults"], now["defaults"])
    found += _differing("value", stored["values"], {p: now["values"].get(p) for p in stored["values"]})
    kept = [path for path in stored["values"] if path in now["values"]]
    found += _differing("unit", *({p: side["units"].get(p) or "" for p in kept} for side in (stored, now)))
    flagged = (set(side["indicative"]) for side in (stored, now))
    found += _differing("indicative", *({p: p in paths for p in kept} for paths in flagged))
    return found


def _of_checks(stored: list[Stored], now: list[Stored]) -> Iterator[Change]:
    """A check that does not bind the ship counts as one that is not there."""
    old, new = ({c["id"]: c for c in side if c["status"] != "not_applicable"} for side in (stored, now))
    for key in _OF_A_CHECK:
        ids = old | new if key == "status" else [name for name in old if name in new]
        sides = ({f"{name}.{key}": side.get(name, {}).get(key) for name in ids} for side in (old, new))
        yield from _differing("check", *sides)


def _differing(kind: str, stored: Stored, now: Stored) -> Iterator[Change]:
    for path in {**stored, **now}:
        old, new = stored.get(path), now.get(path)
        are_numbers = isinstance(old, float) and isinstance(new, float)
        if not (math.isclose(old, new, rel_tol=_TOLERANCE) if are_numbers else old == new):  # type: ignore[arg-type]
            yield Change(kind, path, old, new)


def remarks(stored: Stored, result: Result) -> Iterator[str]:
    old, new = stored["rule_set"], result.rule_set
    if old["fingerprint"] != new["fingerprint"]:
        then, now = (f"{side['id']} {side['version']} ({side['fingerprint'][:12]})" for side in (old, new))
        yield f"The rules are not the same: the result was made with {then}, and rerun with {now}."
    plugins = {method["path"]: f"{method['plugin']} {method['version']}" for method in result.methods}
    for method in stored.get("methods", ()):
        then = f"{method['plugin']} {method['version']}"
        if (now := plugins.get(method["path"], then)) != then:
            yield f"{method['path']} was worked out by {then}, and rerun by {now}."
