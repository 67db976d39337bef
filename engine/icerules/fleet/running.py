"""A whole run: every batch is checked, counted and written, and then let go."""

from __future__ import annotations

import datetime as dt
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

from icerules.fleet.reading import Ships
from icerules.fleet.rows import Request, check_batch
from icerules.fleet.tally import Tally
from icerules.output.progress import progress
from icerules.output.tables import table_suffix, write_table
from icerules.output.values import Chunk, python_rows
from icerules.ships.tables.limits import CHUNK_ROWS

# Workbooks and JSON are written cell by cell, so smaller batches cost nothing and keep the bar moving.
_SLOW_ROWS = 5000
_TIMES = (dt.date, dt.time, dt.timedelta)  # a workbook has them, and JSON has not


def write_results(ships: Ships, request: Request, output: str) -> Tally:
    tally, suffix = Tally(), table_suffix(output)
    if suffix == ".xlsx":
        from icerules.output.workbook import refuse_too_many_rows

        refuse_too_many_rows(ships.size, output)
    tables = _tables(ships, request, tally, CHUNK_ROWS if suffix in (".csv", ".tsv") else _SLOW_ROWS)
    statuses = [path for path, entry in request.figures.items() if entry.section == "checks"]
    units = ships.own_units | request.units
    with progress("Checking", ships.size, is_long=_is_long(ships)) as advance:
        counted = _then(tables, advance)
        write_table(output, counted, units=units, verdicts=["verdict", *statuses], inputs=ships.files)
    return tally


def first_results(ships: Ships, request: Request, count: int) -> tuple[Tally, list[dict[str, Any]]]:
    """The tally of all ships, and the rows of the first `count`."""
    tally, rows = Tally(), list[dict[str, Any]]()
    with progress("Checking", ships.size, is_long=_is_long(ships)) as advance:
        for table in _then(_tables(ships, request, tally, CHUNK_ROWS), advance):
            for row in islice(python_rows(table), count - len(rows)):
                rows.append(
                    {key: str(cell) if isinstance(cell, _TIMES) else cell for key, cell in row.items()}
                )
    return tally, rows


def _tables(ships: Ships, request: Request, tally: Tally, most_rows: int) -> Iterator[Chunk]:
    for batch in ships.batches(most_rows):
        checked = check_batch(batch, request)
        tally.add(checked)
        yield checked.table()


def _then(tables: Iterator[Chunk], advance: Callable[[int], object]) -> Iterator[Chunk]:
    for table in tables:
        yield table
        advance(len(table["name"]))


def _is_long(ships: Ships) -> bool:
    return ships.size > _SLOW_ROWS or len(ships.files) > 200
