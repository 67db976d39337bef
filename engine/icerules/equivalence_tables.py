"""The equivalence tables that plugins add: which notation of which society stands for which class."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from icerules import yamlfile
from icerules.errors import InputError, PluginError, Problem
from icerules.plugins import Plugin, registry
from icerules.rules.model import as_list

_MAX_FILE_SIZE = 10**6
_TEXT = {"type": "string", "minLength": 1}
_TEXTS = {"type": ["string", "array"], "minLength": 1, "minItems": 1, "items": _TEXT}


def _keys(required: dict[str, Any], **optional: Any) -> dict[str, Any]:
    known = required | optional
    return {"type": "object", "properties": known, "required": list(required), "additionalProperties": False}


_ROW = _keys(
    {
        "society": _TEXT,
        "equivalence": {"enum": ["exact", "approximate", "at_least"]},
        "notations": {"type": "object", "additionalProperties": _TEXTS, "minProperties": 1},
    },
    aliases=_TEXTS,
)
_SCHEMA = _keys(
    {
        "format": {"enum": ["1"]},
        "title": _TEXT,
        "source": _TEXT,
        "rows": {"type": "array", "items": _ROW, "minItems": 1},
    }
)


@dataclass(frozen=True)
class Equivalence:
    """One notation of one table."""

    notation: str
    choice: str  # the class that it stands for
    kind: str  # exact, approximate or at_least
    society: str
    aliases: tuple[str, ...]  # other names of the society
    table: str  # the file's name, without its ending
    title: str
    source: str
    plugin: str


def equivalences() -> tuple[Equivalence, ...]:
    """Every notation of every installed table, in the order of the tables' names."""
    plugins = registry()
    if "equivalences" not in plugins.memo:
        files: dict[str, tuple[Plugin, Path]] = {}
        for plugin, item in plugins.collect("register_equivalence_tables"):
            if not isinstance(item, str | os.PathLike):
                raise PluginError(f"The plugin '{plugin.name}' gave {item!r}, which is no path of a table.")
            path = Path(item)
            if path.stem in files:
                other = files[path.stem][0].name
                raise PluginError(
                    f"Both {other} and {plugin.name} have an equivalence table '{path.stem}'. Rename one."
                )
            files[path.stem] = plugin, path
        plugins.memo["equivalences"] = tuple(one for name in sorted(files) for one in _read(*files[name]))
    found: tuple[Equivalence, ...] = plugins.memo["equivalences"]
    return found


def _read(plugin: Plugin, path: Path) -> Iterator[Equivalence]:
    from icerules.rules.validate import validate

    try:
        # Every value stays text: a notation such as 1E3 or NO is no number and no answer.
        data, problems = yamlfile.parse(yamlfile.read_bytes(path, _MAX_FILE_SIZE), str(path), _as_text)
        problems += [problem for _, problem in validate(data, _SCHEMA, str(path))]
    except InputError as error:
        problems = list(error.problems)
    if problems:
        whose = f" This table is from the plugin '{plugin.name}'; --no-plugins runs without it."
        raise PluginError(*(Problem(p.text + whose, p.file, p.line) for p in problems))
    table = (path.stem, data["title"], data["source"], plugin.name)
    for row in data["rows"]:
        society = (row["society"], tuple(as_list(row.get("aliases"))))
        for choice, notations in row["notations"].items():
            for notation in as_list(notations):
                yield Equivalence(notation, choice, row["equivalence"], *society, *table)


def _as_text(key: str, text: str) -> str | None:
    return text or None
