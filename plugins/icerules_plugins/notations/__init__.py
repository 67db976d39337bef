"""Class notations: the built-in equivalence tables."""

from __future__ import annotations

from pathlib import Path

import icerules


@icerules.hookimpl
def register_equivalence_tables() -> list[Path]:
    return sorted(Path(__file__).with_name("tables").glob("*.yaml"))
