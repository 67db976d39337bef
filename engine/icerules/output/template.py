"""A commented ship file, with just the inputs that some topics can ask for."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator

from icerules.output.terminal import inert
from icerules.rounding import show_value
from icerules.rules.model import Entry, Rules

_COMMENT_AT = 26


def inputs_for(rules: Rules, topics: list[str]) -> list[Entry]:
    starts = [entry for topic in topics for entry in (*rules.checks(topic), *rules.outputs(topic))]
    starts += [note for note in rules.sections["notes"].values() if note.topic in ("", *topics)]
    return [entry for entry in rules.reach([*starts, *rules.exempting]) if entry.section == "inputs"]


def ship_template(rules: Rules, topics: list[str]) -> Iterator[str]:
    yield f"# A ship for {inert(rules.head['title'])} ({rules.id}): {', '.join(topics)}."
    yield '# A bare number is in the unit shown; "600 mm" is converted. Leave blank what is not known:'
    yield "# `icerules check` names what it still needs."
    yield "name:"
    entries = inputs_for(rules, topics)
    for chapter in dict.fromkeys(entry.chapter for entry in entries if not entry.group):
        yield ""
        if title := rules.head["chapter_titles"].get(chapter):
            yield f"# {inert(title)}"
        for entry in entries:
            if entry.chapter == chapter and not entry.group:
                yield from _line(entry, "")
    for name, group in rules.groups.items():
        own = [entry for entry in entries if entry.group == name]
        if not own:
            continue
        yield ""
        yield f"# {inert(group.title)}"
        if "members" not in group.data:
            yield f"# Copy the block for each one, under a name of your own, or write `{name}: none`."
        # A blank member would be checked, so an optional group's block is left as a comment.
        lead = "# " if group.data.get("optional") else ""
        yield f"{lead}{name}:"
        for member in group.data.get("members", ["first"]):
            yield f"{lead}  {member}:"
            yield from (lead + line for entry in own for line in _line(entry, "    "))


def describe(entry: Entry) -> str:
    """What an input takes."""
    default = entry.data.get("default")
    kinds = {"boolean": "yes or no", "date": "a date", "choice": " | ".join(entry.choices), "text": "text"}
    takes = kinds.get(entry.kind) or entry.unit
    if default is not None:
        takes += "; " * bool(takes)
        takes += "may be left blank" if isinstance(default, dict) else f"default {show_value(default)}"
    return takes


def _line(entry: Entry, indent: str) -> Iterator[str]:
    takes = describe(entry)
    comments = [
        f"{entry.title}{f' ({takes})' * bool(takes)}",
        *textwrap.wrap(entry.data.get("about", ""), 80),
    ]
    for index, comment in enumerate(comments):
        yield f"{f'{indent}{entry.key}: ' * (not index):<{_COMMENT_AT}}# {inert(comment)}"
