"""Check ships against rules that are written as data."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from icerules.output.files import whole_file
    from icerules.output.paper.blocks import Span
    from icerules.output.paper.document import Document
    from icerules.output.paper.figures import save_figure
    from icerules.output.tables import write_table
    from icerules.ships.tables.table import Table, read_table

__all__ = ["Document", "Span", "Table", "read_table", "save_figure", "whole_file", "write_table"]

# Imported on first use, so that a command loads only what it needs.
_MODULES = {
    "Document": "output.paper.document",
    "Span": "output.paper.blocks",
    "save_figure": "output.paper.figures",
    "Table": "ships.tables.table",
    "read_table": "ships.tables.table",
    "whole_file": "output.files",
    "write_table": "output.tables",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module 'icerules' has no attribute '{name}'")
    return getattr(import_module(f"icerules.{_MODULES[name]}"), name)
