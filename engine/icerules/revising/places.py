"""Files and counts as these commands word them."""

from __future__ import annotations

from pathlib import Path


def is_within(file: str, folder: str | Path) -> bool:
    return Path(file).is_relative_to(folder)


def shown_path(file: str) -> str:
    """Short where the file lies below the working folder, and always one that an editor can open."""
    return str(Path(file).relative_to(Path.cwd())) if is_within(file, Path.cwd()) else file


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
