"""What must be seen inside a zipped workbook before it is loaded: its size, and its cells with errors."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import BinaryIO
from xml.etree import ElementTree

from icerules.ships.tables import limits

_FAR_COLUMN = re.compile(rb'<(?:\w+:)?c r="([A-Z]{2,3})\d+"[^<>]*(?<!/)>')
_ADDRESS = re.compile(rb' r="([A-Z]{1,3})(\d+)"')
_ERROR = re.compile(rb' t="e"[^<>]*>(?:<[^<>]*f\b[^<>]*>[^<>]*)*<(?:\w+:)?v>([^<>]{1,30})<')
_ODS_ERROR = b' office:string-value="" calcext:value-type="error"'
_CLEAR = "Delete the stray cells far from the table, or save the table as CSV."


def open_package(path: Path) -> BinaryIO:
    """The workbook's bytes. An ODS cell with an error loses its empty value, so that its text is read."""
    if not zipfile.is_zipfile(path):
        return path.open("rb")
    with zipfile.ZipFile(path) as package:
        size = sum(part.file_size for part in package.infolist())
        limits.refuse_beyond(limits.UNPACKED_BYTES, size, "bytes when unpacked", str(path), "Save it as CSV.")
        if "content.xml" not in package.namelist() or _ODS_ERROR not in package.read("content.xml"):
            return path.open("rb")
        mended = io.BytesIO()
        with zipfile.ZipFile(mended, "w") as copy:
            for name in package.namelist():
                copy.writestr(name, package.read(name).replace(_ODS_ERROR, b""))
    mended.seek(0)
    return mended


def scan_sheet(path: Path, sheet: str) -> dict[tuple[int, int], str]:
    """The cells of an XLSX sheet that show an error, by row and column, which the library reads as empty.

    The library also fills the whole rectangle up to the last cell, so too large a one is refused.
    """
    errors: dict[tuple[int, int], str] = {}
    rows, columns = 0, 26
    for xml in _sheet_xml(path, sheet):
        columns = max([columns, *(_column_number(letters) for letters in set(_FAR_COLUMN.findall(xml)))])
        last_value = max(xml.rfind(b"v>"), xml.rfind(b"is>"), 0)
        if last := _ADDRESS.findall(xml, max(0, last_value - 50_000), last_value):
            rows = max(rows, int(last[-1][1]))
        limits.refuse_beyond(limits.COLUMNS, columns, f"columns in sheet '{sheet}'", str(path), _CLEAR)
        limits.refuse_beyond(
            limits.SHEET_CELLS, rows * columns, f"cells in sheet '{sheet}'", str(path), _CLEAR
        )
        for error in _ERROR.finditer(xml):
            if cell := _ADDRESS.search(xml, xml.rfind(b"<", 0, error.start()), error.end()):
                errors[int(cell[2]) - 1, _column_number(cell[1]) - 1] = error[1].decode(errors="replace")
    return errors


def _sheet_xml(path: Path, sheet: str) -> Iterator[bytes]:
    """The sheet's XML in pieces that end with a row; nothing for the other kinds of workbook."""
    if not zipfile.is_zipfile(path):
        return
    with zipfile.ZipFile(path) as package:
        if not (part := _sheet_part(package, sheet)):
            return
        with package.open(part) as stream:
            rest = b""
            while data := stream.read(4_000_000):
                whole, end, rest = (rest[-4_000_000:] + data).rpartition(b"row>")
                yield whole + end


def _sheet_part(package: zipfile.ZipFile, sheet: str) -> str | None:
    names = package.namelist()
    if "xl/workbook.xml" not in names or "xl/_rels/workbook.xml.rels" not in names:
        return None
    sheets = ElementTree.fromstring(package.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    ids = [value for s in sheets if s.get("name") == sheet for key, value in s.items() if key.endswith("}id")]
    for link in ElementTree.fromstring(package.read("xl/_rels/workbook.xml.rels")):
        part = str(PurePosixPath("/xl") / link.get("Target", "")).lstrip("/")
        if link.get("Id") in ids and part in names:
            return part
    return None


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))
