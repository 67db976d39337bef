"""Text files as Windows, spreadsheets and editors save them."""

from __future__ import annotations

import codecs
from pathlib import Path
from typing import TextIO

_START = 200  # bytes that tell the encoding


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("icerules-1252", _as_windows_1252)


def decode(raw: bytes) -> str:
    """Read UTF-8, UTF-16, UTF-32 or Windows-1252."""
    return raw.decode(*_codec(raw[:_START]))


def open_text(path: Path) -> TextIO:
    """Open a file in any encoding that `decode` reads, with any line end read as a newline."""
    with path.open("rb") as stream:
        encoding, errors = _codec(stream.read(_START))
    return path.open(encoding=encoding, errors=errors)


def _codec(start: bytes) -> tuple[str, str]:
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32", "replace"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16", "replace"
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) / 4:  # UTF-16 without its mark
        return "utf-16-be" if even > odd else "utf-16-le", "replace"
    # Deciding byte by byte also reads a file that was pasted together from both.
    return "utf-8-sig", "icerules-1252"
