"""CSV and TSV, put together column by column. Arrow's own writer would quote every text."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from icerules.output.values import Chunk, Coded, arrow_values
from icerules.ships.tables.notation import holds_any, text_bytes

# A spreadsheet runs a cell that starts like this, unless it is only a number or a dash.
_FORMULA = r"^[\t\r ]*[=+@-]"
_HARMLESS = r"^([+-]?[\d.,]+([eE][+-]?\d+)?|-+)$"


def write_delimited(path: Path, chunks: Iterable[Chunk], separator: str) -> None:
    with path.open("wb") as stream:
        for index, chunk in enumerate(chunks):
            if index == 0:
                stream.write(_lines([[header] for header in chunk], separator))
            stream.write(_lines(chunk.values(), separator))


def _lines(columns: Iterable[Any], separator: str) -> bytes:
    *fields, last = (_fields(column, separator) for column in columns)
    ended = pc.binary_join_element_wise(last, "", "\n")
    return text_bytes(pc.binary_join_element_wise(*fields, ended, separator))


def _fields(column: Any, separator: str) -> Any:
    if isinstance(column, Coded):
        return _fields(column.values, separator).take(column.codes)
    values = arrow_values(column)
    text = values.cast(pa.string()).fill_null("")
    if not pa.types.is_string(values.type):
        return text
    if holds_any(text, b"=+@-") and (formula := pc.match_substring_regex(text, _FORMULA)).true_count:
        formula = pc.and_not(formula, pc.match_substring_regex(text, _HARMLESS))
        text = pc.if_else(formula, pc.binary_join_element_wise("'", text, ""), text)
    # Semicolons too, since a spreadsheet in many countries splits on them whatever the file uses.
    if holds_any(text, f'{separator};"\r\n'.encode()):
        quoted = pc.binary_join_element_wise('"', pc.replace_substring(text, '"', '""'), '"', "")
        text = pc.if_else(pc.match_substring_regex(text, f'[{separator};"\r\n]'), quoted, text)
    return text
