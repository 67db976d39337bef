"""Keeps compiled rule sets on disk, so that an unchanged one is not parsed and validated on every run."""

from __future__ import annotations

import contextlib
import dataclasses
import json
import os
import zlib
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from icerules.rules import programs
from icerules.rules.model import Entry, Rules
from icerules.version import VERSION

_KEPT = 200
_FIELDS = [field.name for field in dataclasses.fields(Entry) if field.name != "lines"]


def checksum(raw: bytes) -> str:
    return f"{len(raw):x}-{zlib.crc32(raw):08x}{zlib.adler32(raw):08x}"


def is_unchanged(rules: Rules) -> bool:
    """Contents are compared, not times: two edits can fall within one tick of a file system's clock."""
    try:
        return all(checksum(Path(path).read_bytes()) == known for path, known in rules.head["files"].items())
    except OSError:
        return False


class _Fetched(Rules):
    """Choosing an edition looks at every rule set but uses one, so the entries are read only on demand."""

    def __init__(self, head: dict[str, Any], front: list[Any], body: bytes) -> None:
        self.head, self.memo, self._body = head, {}, body
        self.front = Rules(head, [Entry(*fields) for fields in front])

    @cached_property
    def entries(self) -> list[Entry]:  # type: ignore[override]
        entries, compiled = json.loads(self._body)
        programs.compiled.update(compiled)
        return [Entry(*fields) for fields in entries]


def fetch(main_file: Path) -> Rules | None:
    try:
        stamp, seal, first, body = _place(main_file).read_bytes().split(b"\n")
        if stamp.decode() != _engine_stamp() or int(seal) != zlib.crc32(body, zlib.crc32(first)):
            return None
        head, front = json.loads(first)
    except (OSError, ValueError, RuntimeError):
        return None
    return _Fetched(head, front, body) if head["file"] == str(main_file) else None


def store(main_file: Path, rules: Rules) -> None:
    def fields(entries: list[Entry]) -> list[Any]:
        return [[getattr(entry, name) for name in _FIELDS] for entry in entries]

    sources = programs.sources_in([list(entry.code.values()) for entry in rules.entries])
    compiled = {source: programs.compile_source(source, count) for source, count in sources}
    parts = [rules.head, fields(rules.front.entries)], [fields(rules.entries), compiled]
    first, body = (json.dumps(part, separators=(",", ":")).encode() for part in parts)
    seal = zlib.crc32(body, zlib.crc32(first))
    # Without a writable cache every run is only slower.
    with contextlib.suppress(OSError, RuntimeError):
        place = _place(main_file)
        place.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        partial = place.with_suffix(f".{os.getpid()}")
        partial.write_bytes(b"\n".join([_engine_stamp().encode(), b"%d" % seal, first, body]))
        partial.replace(place)
        for old in sorted(place.parent.glob("*.rules"), key=lambda path: -path.stat().st_mtime)[_KEPT:]:
            old.unlink()


def folder() -> Path:
    if own := os.environ.get("ICERULES_CACHE"):
        return Path(own)
    user = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(user, "icerules")


def _place(main_file: Path) -> Path:
    return Path(folder(), f"{checksum(os.fsencode(f'{main_file}{__file__}'))}.rules")


@cache
def _engine_stamp() -> str:
    """Changes with the code that compiles rule sets, also between two releases."""
    import numexpr

    files = sorted((f.name, f.stat().st_mtime_ns) for f in os.scandir(Path(__file__).parent) if f.is_file())
    return f"{VERSION} {numexpr.__version__} {checksum(repr(files).encode())}"
