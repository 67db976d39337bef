"""The way in to a fleet: a table, a folder of ship files or one ship file."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from icerules.errors import InputError, Problem, RuleError
from icerules.evaluation.columns import find_figure
from icerules.evaluation.editions import all_editions
from icerules.evaluation.outcome import Day, Topics
from icerules.fleet.from_files import SUFFIXES, FileShips
from icerules.fleet.from_table import TableShips
from icerules.fleet.given import given_rows
from icerules.fleet.naming import Naming
from icerules.fleet.rows import check_batch, make_request
from icerules.output.values import python_rows
from icerules.rules.model import Rules
from icerules.ruleset import RuleSet, load
from icerules.ships.cells import is_empty, read_cell
from icerules.ships.dates import read_date
from icerules.ships.readings import read_choice
from icerules.ships.tables.header import fold
from icerules.ships.tables.limits import CHUNK_ROWS

Ships = TableShips | FileShips


class Fleet:
    """Ships that are read as they are needed. Get one from `icerules.read_fleet`."""

    def __init__(self, ships: Ships, rules: Rules | None) -> None:
        self._ships, self._rules = ships, rules
        self.files: list[Path] = ships.files
        self.notes: list[str] = column_notes(ships)

    def __len__(self) -> int:
        return self._ships.size

    def check(
        self, only: Topics = None, *, on: Day = None, values: Iterable[str] = ()
    ) -> Iterator[dict[str, Any]]:
        """A row for each ship, in order, with `name` and the result columns of `icerules fleet`."""
        request = make_request(self._rules, self._ships.naming.rule_sets, only, on, list(values))
        for batch in self._ships.batches(CHUNK_ROWS):
            yield from python_rows({"name": batch.names, **check_batch(batch, request).columns})

    def inputs(self, paths: Iterable[str]) -> Iterator[dict[str, Any]]:
        """For each ship its `name`, these inputs, and the `notes`, `conditions` and `errors` on them."""
        asked, naming = list(paths), self._ships.naming
        for path in asked:
            if not any(rules.locate(path) for rules in naming.rule_sets):
                find_figure(naming.rule_sets[0], path)
        # The errors of a ship file already name it.
        file = f"{self.files[0]}: " if isinstance(self._ships, TableShips) else ""
        for batch in self._ships.batches(CHUNK_ROWS):
            for row in given_rows(batch, self._rules, asked):
                yield row | {"errors": [f"{file}{text}" for text in row["errors"]]}


def read_fleet(
    path: str | os.PathLike[str],
    *,
    rules: RuleSet | str | os.PathLike[str] | None = None,
    sheet: str | None = None,
    columns: Mapping[str, str] | None = None,
    fill: Mapping[str, object] | None = None,
) -> Fleet:
    """Open a table, a folder of ship files or one ship file. With no `rules`, each ship gets its own edition.

    `columns` maps headers to paths, as --map does, and `fill` gives what a ship lacks, as --set does.
    """
    given = None if rules is None else (rules if isinstance(rules, RuleSet) else load(rules))._rules
    return Fleet(open_ships(path, candidates(given), sheet, columns or {}, fill or {}), given)


def candidates(rules: Rules | None) -> list[Rules]:
    """The rule sets that a ship may get."""
    found = [rules] if rules else list(dict.fromkeys(edition.rules for edition in all_editions()))
    if not found:
        raise RuleError("No installed rule set says which ships it governs. Name one with --rules.")
    return found


def open_ships(
    path: str | os.PathLike[str],
    rule_sets: Sequence[Rules],
    sheet: str | None,
    columns: Mapping[str, str],
    fill: Mapping[str, object],
) -> Ships:
    """Read the columns as the inputs of any of these rule sets."""
    source, naming = Path(path), Naming(rule_sets, columns)
    settings = {naming.required(written, "--set"): cell for written, cell in fill.items()}
    settings = {name: cell for name, cell in settings.items() if not is_empty(cell)}
    for name, cell in settings.items():
        _refuse_bad_setting(naming, name, cell)
    if source.is_dir() or source.suffix.lower() in SUFFIXES:
        if sheet or columns:
            raise InputError(Problem("is not a table, so --map and --sheet do not apply.", str(source)))
        return FileShips(source, naming, settings)
    ships = TableShips(source, naming, sheet, settings)
    if not ships.size:
        raise InputError(Problem("has a header but no ships. Export the table again.", str(source)))
    return ships


def column_notes(ships: Ships) -> list[str]:
    """Which columns were used as what, and which were not."""
    used = [
        (
            title
            if fold(title) == fold(path) or ("." in title and path.endswith(title))
            else f"{title} as {path}"
        )
        + (f" in {unit}" if unit else "")
        for title, (path, unit) in ships.used.items()
    ]
    notes = [f"Sheet: {ships.sheet}"] if ships.sheet else []
    notes += [f"Header: {ships.header_at}; what stands above it is no ship."] if ships.header_at else []
    notes += [f"Used: {', '.join(used)}"] if used else []
    if ships.unused:
        notes.append(f"Unused: {', '.join(ships.unused)}. To use a column, add --map COLUMN=PATH.")
    return notes


def _refuse_bad_setting(naming: Naming, path: str, cell: object) -> None:
    """Said once, where otherwise every row would be an error."""
    errors = []
    for entry in naming.entries(path):
        try:
            if entry.kind == "choice":
                read_choice(entry, cell)
            else:
                read_date(cell) if entry.kind == "date" else read_cell(entry, cell)
        except InputError as error:
            errors.append(error)
        else:
            return
    if errors:
        raise InputError(f"--set: {path}: {errors[0]}")
