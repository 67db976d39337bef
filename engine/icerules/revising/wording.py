"""Files and titles as these commands word them."""

from __future__ import annotations

import re
from pathlib import Path

from icerules.rules.model import Entry


def is_within(file: str, folder: str | Path) -> bool:
    return Path(file).is_relative_to(folder)


def shown_path(file: str) -> str:
    """Short where the file lies below the working folder, and always one that an editor can open."""
    return str(Path(file).relative_to(Path.cwd())) if is_within(file, Path.cwd()) else file


def bare_title(check: Entry) -> str:
    """Without the place for a member's name."""
    return re.sub(r' (at |of )?"?\{member\}"?', "", check.title)
