"""Finds rule sets by id or path, and loads them."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from icerules.errors import PluginError, Problem, RuleError, quoted, suggest
from icerules.plugins import registry
from icerules.rules import cache
from icerules.rules.model import Rules

MAIN_FILE = "ruleset.yaml"
_MAX_ANCESTORS = 20
_loaded: dict[Path, Rules] = {}


class Listing(NamedTuple):
    main_file: Path
    source: str  # a plugin's name, or "ICERULES_PATH"
    built_in: bool


def installed() -> dict[str, Listing]:
    """Every rule set that has an id here: those of plugins, then those on ICERULES_PATH."""
    found: dict[str, Listing] = {}
    for listing in _listings():
        name = listing.main_file.parent.name
        first = found.setdefault(name, listing)
        if first.main_file != listing.main_file:
            raise PluginError(
                f"Both {first.source} and {listing.source} have a rule set {quoted(name)}. Rename one."
            )
    return found


def find(name: str | os.PathLike[str], beside: Path | None = None) -> Path:
    """The main file of a rule set. A rule file may only name an id, or a folder `beside` its own."""
    known = installed()
    if isinstance(name, str) and name in known:
        return known[name].main_file
    path = Path(name).expanduser() if beside is None else beside.parent.parent / name / MAIN_FILE
    try:
        main_file = path / MAIN_FILE if path.is_dir() else path
        if main_file.is_file():
            return main_file.parent.resolve() / main_file.name
        if path.is_dir():
            raise RuleError(Problem(f"this folder has no {MAIN_FILE}, so it is no rule set.", str(path)))
    except OSError:
        pass
    fix = suggest(str(name), known) or f" The installed ones are {', '.join(known)}."
    raise RuleError(f"there is no rule set {quoted(name)}.{fix}")


def load(name: str | os.PathLike[str]) -> Rules:
    rules = load_file(find(name))
    for slip in rules.head["slips"]:
        warnings.warn(str(Problem(*slip)), stacklevel=3)
    return rules


def load_file(main_file: Path, heirs: tuple[Path, ...] = ()) -> Rules:
    known = _loaded.get(main_file)
    # The built-in rule sets do not change under a running program.
    if known and _is_built_in(main_file):
        return known
    rules = known or cache.fetch(main_file)
    if not rules or not _is_current(rules, main_file, heirs):
        rules, problems = inspect(main_file, heirs)
        if problems:
            raise RuleError(*problems)
        cache.store(main_file, rules)
    _loaded[main_file] = rules
    return rules


def inspect(main_file: Path, heirs: tuple[Path, ...] = ()) -> tuple[Rules, list[Problem]]:
    """Read a rule set afresh, and give it with its faults."""
    from icerules.rules.build import build

    def load_other(name: str) -> Rules:
        other = find(name, beside=main_file)
        if other == main_file or other in heirs:
            raise RuleError(f"a cycle: {quoted(name)} in turn builds on this rule set. Extend another.")
        if len(heirs) >= _MAX_ANCESTORS:
            raise RuleError(f"more than {_MAX_ANCESTORS} rule sets build on one another. Merge some.")
        return load_file(other, (*heirs, main_file))

    return build(main_file, load_other)


def load_all(*, official: bool = False) -> Iterator[Rules]:
    """Every installed rule set that loads, or only the `official` ones, which must all load.

    Official are the built-in ones and those that the user has put on ICERULES_PATH. A plugin's are not,
    because installing a plugin must not change a result.
    """
    for listing in installed().values():
        on_path = listing.source == "ICERULES_PATH"
        if official and not (listing.built_in or (on_path and _has_editions(listing.main_file))):
            continue
        try:
            yield load_file(listing.main_file)
        except RuleError:
            if official:
                raise


def _has_editions(main_file: Path) -> bool:
    """Told without loading, so that a half-written draft on the path stops nobody."""
    return b"\neditions:" in b"\n" + main_file.read_bytes().replace(b"\0", b"")


def _is_built_in(main_file: Path) -> bool:
    return any(listing.built_in and listing.main_file == main_file for listing in _of_plugins())


def _is_current(rules: Rules, main_file: Path, heirs: tuple[Path, ...]) -> bool:
    """Whether its files are unchanged, and the ids that it builds on still mean the same folders."""
    try:
        for name, file in rules.head["others"].items():
            other = find(name, beside=main_file)
            if str(other) != file or other in heirs:
                return False
            load_file(other, (*heirs, main_file))
    except RuleError:
        return False
    return cache.is_unchanged(rules)


def _of_plugins() -> list[Listing]:
    plugins = registry()
    if "rule_sets" not in plugins.memo:
        plugins.memo["rule_sets"] = [
            Listing(Path(folder).resolve() / MAIN_FILE, plugin.name, plugin.built_in)
            for plugin, folder in plugins.collect("register_rule_sets")
        ]
    return plugins.memo["rule_sets"]  # type: ignore[no-any-return]


def _listings() -> Iterator[Listing]:
    yield from _of_plugins()
    for entry in filter(None, os.environ.get("ICERULES_PATH", "").split(os.pathsep)):
        folder = Path(entry).resolve()
        for main_file in [*folder.glob(MAIN_FILE), *sorted(folder.glob(f"*/{MAIN_FILE}"))]:
            yield Listing(main_file, "ICERULES_PATH", False)
