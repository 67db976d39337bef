"""Reads the files of one rule set's folder, and nothing outside it."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from icerules import yamlfile
from icerules.errors import InputError, Problem, RuleError
from icerules.rules import schema
from icerules.rules.model import FORMAT, SECTIONS
from icerules.rules.validate import validate
from icerules.yamlfile import Map

MAX_FILE_SIZE = 1_000_000
MAX_ENTRIES = 5000
ALWAYS_TEXT = {"id", "version", "title", "about", "clause", "unit", "symbol", "source", "edition", "extends"}


@dataclass(frozen=True)
class Chapter:
    """One file's sections. ruleset.yaml's own are the chapter with no name."""

    name: str
    file: str
    data: dict[str, Any]


@dataclass
class Source:
    """What a rule set says itself, before anything is inherited."""

    chapters: list[Chapter] = field(default_factory=list)
    contents: dict[str, bytes] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    # Entries that the schema refused. A use of one is not reported as an unknown name as well.
    broken: set[str] = field(default_factory=set)

    def add(self, name: str, file: str, data: dict[str, Any], form: schema.Schema) -> None:
        """Take in a chapter, without the entries that break the schema."""
        faults = list(validate(data, form, file))
        self.problems += [problem for _, problem in faults]
        for steps, _ in faults:
            if len(steps) < 2 or steps[0] not in SECTIONS:
                raise RuleError(*self.problems)
            data[str(steps[0])].pop(steps[1], None)
            self.broken.add(str(steps[1]).rpartition(".")[2])
        self.chapters.append(Chapter(name, file, data))


def read_source(main_file: Path) -> Source:
    source = Source()
    head = _read(source, "", main_file, schema.RULESET)
    for index, name in enumerate(head.get("chapters", ())):
        name = name.removesuffix(".yaml")
        path = main_file.with_name(f"{name}.yaml")
        if not path.is_file():
            line = yamlfile.line_of(head, "chapters", index)
            raise RuleError(Problem(f"there is no {path.name} in this folder. Add it.", str(main_file), line))
        _read(source, name, path, schema.CHAPTER)
    return source


def read_inside(path: Path, folder: Path) -> bytes:
    if not path.resolve().is_relative_to(folder.resolve()):
        raise RuleError(Problem("is a link out of the rule set's folder. Copy the file in.", str(path)))
    return yamlfile.read_bytes(path, MAX_FILE_SIZE)


def parse_rules(raw: bytes, file: str) -> tuple[Map, list[Problem]]:
    return yamlfile.parse(raw, file, _scalar)


def _scalar(key: str, text: str) -> object:
    return text if key in ALWAYS_TEXT and text not in ("", "null") else yamlfile.typed(text)


def _read(source: Source, name: str, path: Path, form: schema.Schema) -> Map:
    try:
        raw = source.contents[str(path)] = read_inside(path, path.parent)
        data, problems = parse_rules(raw, str(path))
    except InputError as error:
        raise RuleError(*source.problems, *error.problems) from None
    if isinstance(data.get("format"), int | float) and data["format"] > FORMAT:
        text = (
            f"this rule set has format {data['format']}, which is newer than the format {FORMAT} "
            "that this icerules reads. Upgrade icerules."
        )
        raise RuleError(Problem(text, str(path), yamlfile.line_of(data, "format")))
    files = [data, *(chapter.data for chapter in source.chapters)]
    if sum(len(f[s]) for f in files for s in SECTIONS if isinstance(f.get(s), dict)) > MAX_ENTRIES:
        raise RuleError(Problem(f"the rule set has more than {MAX_ENTRIES} entries. Split it.", str(path)))
    source.problems += problems
    source.add(name, str(path), data, form)
    return data
