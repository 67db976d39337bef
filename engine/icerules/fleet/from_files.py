"""A folder of ship files, or one such file, as ships."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np
import pyarrow as pa

from icerules.encoding import decode
from icerules.errors import InputError, Problem
from icerules.evaluation.outcome import Outcome
from icerules.fleet.batch import Batch, Part, Rows
from icerules.fleet.naming import Naming
from icerules.ships.cells import is_empty
from icerules.ships.ship import Ship, leaves, read_ship

SUFFIXES = (".yaml", ".yml", ".json")
_BATCH_FILES = 200


class FileShips:
    sheet = header_at = ""

    def __init__(self, path: Path, naming: Naming, fill: Mapping[str, object]) -> None:
        self.naming, self.fill = naming, fill
        self.files = _ship_files(path) if path.is_dir() else [path]
        self.is_folder = path.is_dir()
        self.size = len(self.files)
        self.used: dict[str, tuple[str, str]] = {}
        self.unused: list[str] = []
        self.own_units: dict[str, str] = {}

    def batches(self, most_rows: int) -> Iterator[Batch]:
        step = min(most_rows, _BATCH_FILES)
        for start in range(0, self.size, step):
            files = self.files[start : start + step]
            names, parts, problems = [file.stem for file in files], [], {}
            for row, file in enumerate(files):
                try:
                    ship = read_ship(file)
                except InputError as error:
                    problems[row] = _legible(" | ".join(map(str, error.problems)))
                    continue
                names[row] = names[row] if is_empty(ship.get("name")) else str(ship["name"])
                parts.append(Part(np.array([row]), self._filled(ship), self._errors))
            yield Batch(
                pa.array(map(_legible, names)),
                {"file": [_legible(file.name) for file in files]},
                parts,
                problems,
            )

    def _errors(self, outcome: Outcome, rows: Rows) -> Iterator[tuple[int, str]]:
        problems = outcome.key_problems(self.naming.rule_sets) + outcome.problems(0)
        return ((int(rows[0]), _legible(str(problem))) for problem in problems)

    def _filled(self, ship: Ship) -> Ship:
        if not self.fill or not self.is_folder:  # for one ship, --set changes values, as it does in `check`
            return ship.with_values(self.fill, "--set")
        given = {self.naming.path_of(".".join(steps)) for steps, cell in leaves(ship) if not is_empty(cell)}
        # Neither may "none" take the place of a group's members, nor a member that of "none".
        heads = {path.partition(".")[0] for path in given if path}
        lacking = {
            p: cell for p, cell in self.fill.items() if not ({p, p.partition(".")[0]} & given or p in heads)
        }
        return ship.with_values(lacking, "--set")


def _ship_files(folder: Path) -> list[Path]:
    files = [
        f for f in folder.iterdir() if f.suffix.lower() in SUFFIXES and f.name[0] != "." and not f.is_dir()
    ]
    if not files:
        raise InputError(
            Problem("holds no ship files (.yaml, .yml or .json). Name a table in it.", str(folder))
        )
    return sorted(files, key=lambda file: (file.name.casefold(), file.name))


def _legible(text: str) -> str:
    """A file's name may hold bytes that are no UTF-8."""
    return decode(text.encode(errors="surrogateescape"))
