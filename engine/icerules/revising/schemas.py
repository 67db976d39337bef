"""JSON Schemas for editors, and the comment by which a YAML file points to one."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from icerules.errors import InputError
from icerules.methods.fragments import chapters_of
from icerules.methods.offers import Offer, offers, selectors
from icerules.methods.paths import has_slot
from icerules.output.files import whole_file
from icerules.output.template import describe
from icerules.rules import cache, catalog, schema
from icerules.rules.model import Entry, Rules, as_list
from icerules.rules.schema import Schema
from icerules.rules.source import ALWAYS_TEXT
from icerules.ships.inputs import NO_MEMBERS
from icerules.ships.numbers import BLANKS, NO, YES

# Hidden, so that `fleet` does not take a schema for a ship.
FOLDER = ".schemas"
RULE_FILES = {"ruleset": schema.RULESET, "chapter": schema.CHAPTER, "examples": schema.EXAMPLES}
# The dialect that every editor knows. Nothing here needs a later one.
_DIALECT = {"$schema": "http://json-schema.org/draft-07/schema#"}
_BOUNDS = {"min": "minimum", "max": "maximum", "above": "exclusiveMinimum", "below": "exclusiveMaximum"}
_ANY_MEMBER = "*"
_SCALARS = ("string", "number", "boolean")


def pointer(location: str) -> str:
    return f"# yaml-language-server: $schema={location}"


def schema_text(content: Schema) -> str:
    return json.dumps(content, indent=1, ensure_ascii=False) + "\n"


def write_schema(path: Path, content: Schema) -> None:
    with whole_file(path) as temporary:
        temporary.write_text(schema_text(content), encoding="utf-8")


def rule_file_schema(kind: str) -> Schema:
    """An editor sees a number in `clause: 3.10`, which we read as text."""

    def widened(part: Any, key: str = "") -> Any:
        if not isinstance(part, dict):
            return part
        found = {name: widened(value, name) for name, value in part.items()}
        return found | {"type": [*part["type"], "number"]} if key in ALWAYS_TEXT and "type" in part else found

    return dict(widened(RULE_FILES[kind])) | _DIALECT


def ship_schema(rules: Rules | None) -> Schema:
    """Like the reader, it lets through the keys of every installed rule set.

    Editors offer what is under `properties`, so the other spellings of a key stand under `patternProperties`.
    """
    installed = list(catalog.load_all())
    editions = [each for each in installed if each.sections["editions"]]
    deciding = [rules] if rules else editions
    root = _Key("")
    root.child("name").form = {"description": "The ship's name.", "type": ["string", "number", "null"]}
    for each in dict.fromkeys([*deciding, *installed]):
        for entry in each.sections["inputs"].values():
            peers = [other.figures[entry.name] for other in deciding if entry.name in other.figures]
            _add(root, each, entry, _value(peers or [entry]))
        for offer in (offer for named in offers().values() for offer in named.values()):
            if has_slot(each, offer):
                _add_offer(root, each, offer)
    keys = dict.fromkeys(key for _, key in root.below())
    title = f"A ship for {rules.head['title']}" if rules else "A ship"
    definitions = {key.path: _form(key) for key in keys}
    return _DIALECT | {"title": title} | _form(root) | {"type": "object", "definitions": definitions}


@dataclass(eq=False)
class _Key:
    path: str
    form: Schema = field(default_factory=dict)  # of what it may hold in place of further keys
    children: dict[str, _Key] = field(default_factory=dict)
    others: dict[str, _Key] = field(default_factory=dict)  # by the pattern of another spelling
    is_open: bool = False  # a plugin reads what it holds

    def child(self, name: str) -> _Key:
        return self.children.setdefault(name, _Key(f"{self.path}.{name}".lstrip(".")))

    def at(self, dotted: str) -> _Key:
        head, _, rest = dotted.partition(".")
        return self.child(head).at(rest) if rest else self.child(head)

    def below(self) -> Iterator[tuple[list[str], _Key]]:
        """Every key further down, with the patterns of the steps to it."""
        named = {
            (".+" if name == _ANY_MEMBER else _escaped(name)): key for name, key in self.children.items()
        }
        for pattern, key in (named | self.others).items():
            yield [pattern], key
            yield from (([pattern, *steps], deeper) for steps, deeper in key.below())


def _add(root: _Key, rules: Rules, entry: Entry, form: Schema) -> None:
    owners = [root]
    if entry.group:
        group, data = root.child(entry.group), rules.groups[entry.group].data
        group.form = group.form or _group(rules.groups[entry.group])
        owners = [group.child(member) for member in data.get("members", [_ANY_MEMBER])]
        for other, member in ({m: m for m in data.get("members", ())} | data.get("aliases", {})).items():
            group.others[_any_case([other])] = group.child(member)
        owners += [root] if "main" in data and entry.key not in rules.figures else []
    for owner in owners:
        key = owner.at(entry.key)
        key.form = key.form or form
        for alias in entry.data.get("aliases", ()):
            owner.others.setdefault(_escaped(alias), key)


def _add_offer(root: _Key, rules: Rules, offer: Offer) -> None:
    """The keys of a plugin's method or proof. Two that share a slot may mean different things by a key."""
    names = [other.item.name for other in offers()[offer.slot].values()]
    for path in selectors(offer.slot):
        root.at(path).form = {
            "description": f"One of {', '.join(names)}.",
            "type": ["string", "null"],
            "examples": names,
        }
    for chapter in chapters_of(offer):
        for name, data in (chapter.data.get("inputs") or {}).items():
            takes = data.get("unit") or " | ".join(map(str, data.get("choices", ())))
            form = {"description": f"{data.get('title', name)}{f' ({takes})' * bool(takes)}"}
            for key in (name, *data.get("aliases", ())):
                for path in _paths_of(rules, offer.slot, key, as_list(data.get("each"))):
                    root.at(path).form = form
    for name in offer.item.readers:
        root.at(f"{offer.slot}.{name}").is_open = True


def _paths_of(rules: Rules, slot: str, key: str, groups: list[str]) -> Iterator[str]:
    yield f"{slot}.{key}"
    for group in (rules.groups[name] for name in groups if name in rules.groups):
        for member in (*group.data.get("members", ()), *group.data.get("aliases", ())):
            yield from (f"{slot}.{member}.{key}", f"{slot}.{key}.{member}")
        yield from (f"{group.name}.{m}.{slot}.{key}" for m in group.data.get("members", [_ANY_MEMBER]))


def _form(key: _Key) -> Schema:
    if key.is_open or not key.children:
        return key.form
    refer = {child: {"$ref": f"#/definitions/{child.path}"} for _, child in key.below()}
    members, own = key.children.get(_ANY_MEMBER), {_escaped(name) for name in key.children}
    patterns = {
        "^" + r"\.".join([*steps[:-1], "[^.]+" if steps[-1] == ".+" else steps[-1]]) + "$": refer[child]
        for steps, child in key.below()
        if len(steps) > 1 or steps[0] not in (*own, ".+")
    }
    return key.form | {
        "type": list(dict.fromkeys(["object", "null", *key.form.get("type", _SCALARS if key.form else ())])),
        "properties": {name: refer[child] for name, child in key.children.items() if child is not members},
        "patternProperties": patterns,
        "additionalProperties": refer[members] if members else False,
    }


def _group(group: Entry) -> Schema:
    if "members" in group.data:
        return {"description": group.title, "type": []}
    return {
        "description": f"{group.title}: each under a name of your own, or `none`.",
        "type": ["string", "boolean", "array"],
        "maxItems": 0,
    } | _words([*NO_MEMBERS, *BLANKS], "Give each a name, with its keys below it, or write none.")


def _value(entries: Sequence[Entry]) -> Schema:
    """The same input in each rule set that may read it."""
    entry, takes = entries[0], describe(entries[0])
    text = f"{entry.title}{f' ({takes})' * bool(takes)}. {entry.data.get('about', '')}".strip()
    form: Schema = {"description": text, "type": ["string", "number", "null"]}
    if entry.kind == "number":
        form["pattern"] = rf"^\s*([-+−]?\s*[.,]?\d.*|{_any_case(BLANKS)})\s*$"
        form["patternErrorMessage"] = "Write a number, with or without a unit."
        shared = [k for k in _BOUNDS if all(e.data.get(k, "") == entry.data.get(k) for e in entries)]
        form |= {_BOUNDS[key]: entry.data[key] for key in shared}
        form |= {"multipleOf": 1} if entry.data.get("type") == "integer" else {}
    elif entry.kind == "choice":
        choices = list(dict.fromkeys(choice for each in entries for choice in each.choices))
        others = [str(w) for each in entries for ws in each.data.get("spellings", {}).values() for w in ws]
        if not entry.data.get("ranked"):  # plugins read other societies' names for those
            form |= _words([*choices, *others, *BLANKS], f"Write one of {', '.join(choices)}.")
        form["examples"] = choices
    elif entry.kind == "boolean":
        form |= _words([*YES, *NO, *BLANKS], "Write yes or no.")
    if entry.kind in ("boolean", "text"):
        form["type"] = ["boolean", *form["type"]]
    return form


def _words(words: Iterable[str], message: str) -> Schema:
    loose = (r"[\s_-]*".join(_any_case([c]) for c in re.sub(r"[\s_-]", "", word)) for word in words)
    return {"pattern": rf"^[\s_-]*({'|'.join(sorted(set(loose)))})[\s_-]*$", "patternErrorMessage": message}


def _any_case(words: Iterable[str]) -> str:
    """JSON Schema's patterns have no flag for this."""
    return "|".join(
        "".join(f"[{c.lower()}{c.upper()}]" if c.isalpha() else _escaped(c) for c in word)
        for word in sorted(words)
    )


def _escaped(text: str) -> str:
    """Less than `re.escape`, whose escaped spaces and hyphens JavaScript refuses."""
    return re.sub(r"[\\^$.|?*+()\[\]{}]", r"\\\g<0>", text)


def point_to_ship_schema(ship_file: Path | None, rules: Rules | None) -> list[str]:
    """Write the schema beside a new ship file, or in the cache if that is printed. Gives the comment."""
    name = f"{rules.id if rules else 'ship'}.json"
    folder = ship_file.parent / FOLDER if ship_file else cache.folder()
    try:
        folder.mkdir(parents=not ship_file, exist_ok=True)
        write_schema(folder / name, ship_schema(rules))
    except (OSError, InputError):  # the ship file is as good without
        return []
    return [pointer(f"{FOLDER}/{name}" if ship_file else (folder / name).resolve().as_uri())]
