"""Tables of results as CSV, JSON Lines or a workbook, written in chunks and whole or not at all."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from icerules.errors import InputError, Problem
from icerules.output.delimited import write_delimited
from icerules.output.files import whole_file
from icerules.output.values import Chunk, python_rows

SUFFIXES = (".csv", ".tsv", ".jsonl", ".ndjson", ".xlsx")


def write_table(
    path: str | os.PathLike[str],
    columns: Mapping[str, Any] | Iterable[Mapping[str, Any]],
    *,
    units: Mapping[str, str] | None = None,
    verdicts: Iterable[str] = ("verdict",),
    inputs: Iterable[str | os.PathLike[str]] = (),
) -> None:
    """Write a mapping of headers to arrays or lists, or a stream of such chunks. The suffix sets the format.

    NaN and None are empty cells. A workbook shows `units` in its header and colours the `verdicts` columns.
    None of `inputs` is ever written over.
    """
    suffix = table_suffix(path)
    chunks: Iterator[Chunk] = iter([columns] if isinstance(columns, Mapping) else columns)
    with whole_file(path, inputs) as temporary:
        if suffix == ".xlsx":
            from icerules.output.workbook import write_workbook

            write_workbook(temporary, chunks, units or {}, set(verdicts), os.fspath(path))
        elif suffix in (".csv", ".tsv"):
            write_delimited(temporary, chunks, "," if suffix == ".csv" else "\t")
        else:
            _write_json_lines(temporary, chunks)


def table_suffix(path: str | os.PathLike[str]) -> str:
    suffix = Path(path).suffix.lower()
    if suffix not in SUFFIXES:
        text = "is no kind of table that can be written. End the name with .csv, .tsv, .jsonl or .xlsx."
        raise InputError(Problem(text, os.fspath(path)))
    return suffix


def _write_json_lines(path: Path, chunks: Iterable[Chunk]) -> None:
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, default=str).encode
    with path.open("w", encoding="utf-8", newline="\n") as stream:
        for chunk in chunks:
            stream.writelines(encode(row) + "\n" for row in python_rows(chunk))
