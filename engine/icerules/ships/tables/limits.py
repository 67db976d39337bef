"""How large a table may be. Each limit is far above real use, and stops a wrong file from filling memory."""

from __future__ import annotations

from icerules.errors import InputError, Problem

MB = 1_000_000
TEXT_BYTES = 2000 * MB
WORKBOOK_BYTES = 200 * MB
UNPACKED_BYTES = 1000 * MB
SHEET_CELLS = 30_000_000
COLUMNS = 2000
CELL_CHARACTERS = 32_767  # what a spreadsheet's cell holds
LINE_CHARACTERS = 1_000_000
HEADER_ROWS = 100  # the header is looked for among this many rows

CHUNK_ROWS = 25_000
CHUNK_CELLS = 1_500_000
KEPT_CELLS = 4_000_000  # a table up to this size is parsed only once


def refuse_beyond(limit: int, size: int, what: str, file: str, fix: str, line: int = 0) -> None:
    if size > limit:
        raise InputError(Problem(f"has {size:,} {what}, and the limit is {limit:,}. {fix}", file, line))


def chunk_rows(columns: int, most_rows: int) -> int:
    return min(CHUNK_ROWS, most_rows, CHUNK_CELLS // max(columns, 1))
