"""Text files as Windows, spreadsheets and editors save them."""

from __future__ import annotations

import codecs
from pathlib import Path
from typing import TextIO


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("icerules-1252", _as_windows_1252)


def open_text(path: Path) -> TextIO:
    """Open UTF-8, UTF-16, UTF-32 or Windows-1252, with any line end read as a newline."""
    with path.open("rb") as stream:
        start = stream.read(200)
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return path.open(encoding="utf-32", errors="replace")
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return path.open(encoding="utf-16", errors="replace")
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) / 4:  # UTF-16 without its mark
        return path.open(encoding="utf-16-be" if even > odd else "utf-16-le", errors="replace")
    # Deciding byte by byte also reads a file that was pasted together from both.
    return path.open(encoding="utf-8-sig", errors="icerules-1252")
