"""Keeps compiled rule sets on disk, so that an unchanged one is not parsed and validated on every run."""

from __future__ import annotations

import contextlib
import json
import os
import zlib
from functools import cache
from pathlib import Path

from icerules.rules.model import Entry, Rules
from icerules.version import VERSION

_KEPT = 200
_FIELDS = (
    "section",
    "name",
    "group",
    "data",
    "written",
    "chapter",
    "origin",
    "file",
    "line",
    "kind",
    "code",
    "uses",
)


def checksum(raw: bytes) -> str:
    return f"{len(raw):x}-{zlib.crc32(raw):08x}{zlib.adler32(raw):08x}"


def is_unchanged(rules: Rules) -> bool:
    """Contents are compared, not times: two edits can fall within one tick of a file system's clock."""
    try:
        return all(checksum(Path(path).read_bytes()) == known for path, known in rules.head["files"].items())
    except OSError:
        return False


def fetch(main_file: Path) -> Rules | None:
    try:
        stamp, seal, text = _place(main_file).read_bytes().split(b"\n")
        if stamp.decode() != _engine_stamp() or seal.decode() != checksum(text):
            return None
        head, entries = json.loads(text)
    except (OSError, ValueError, RuntimeError):
        return None
    return Rules(head, [Entry(*fields) for fields in entries]) if head["file"] == str(main_file) else None


def store(main_file: Path, rules: Rules) -> None:
    entries = [[getattr(entry, name) for name in _FIELDS] for entry in rules.entries]
    text = json.dumps([rules.head, entries], separators=(",", ":")).encode()
    # Without a writable cache every run is only slower.
    with contextlib.suppress(OSError, RuntimeError):
        place = _place(main_file)
        place.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        partial = place.with_suffix(f".{os.getpid()}")
        partial.write_bytes(b"\n".join([_engine_stamp().encode(), checksum(text).encode(), text]))
        partial.replace(place)
        for old in sorted(place.parent.glob("*.rules"), key=lambda path: -path.stat().st_mtime)[_KEPT:]:
            old.unlink()


def _place(main_file: Path) -> Path:
    folder = os.environ.get("ICERULES_CACHE")
    if not folder:
        user = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
        folder = str(Path(user, "icerules"))
    return Path(folder, f"{checksum(os.fsencode(f'{main_file}{__file__}'))}.rules")


@cache
def _engine_stamp() -> str:
    """Changes with the code that compiles rule sets, also between two releases."""
    files = sorted((f.name, f.stat().st_mtime_ns) for f in os.scandir(Path(__file__).parent) if f.is_file())
    return f"{VERSION} {checksum(repr(files).encode())}"
