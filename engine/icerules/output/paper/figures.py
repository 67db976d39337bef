"""matplotlib figures that look alike, and come out the same on every run whatever the user's settings."""

from __future__ import annotations

import io
import warnings
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any

from icerules.errors import IceRulesError, InputError
from icerules.output.files import whole_file

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Draw = Callable[["Figure"], object]

# "C0" to "C5" in a drawing. They can be told apart with any kind of colour vision.
_COLOURS = ["#1b5e8c", "#d55e00", "#00866b", "#b8578f", "#c99000", "#56a8dc"]
_STYLE: dict[str, Any] = {
    "font.size": 8.5,
    "text.parse_math": False,
    "axes.titlesize": 9.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": "#e2e6ea",
    "legend.frameon": False,
    "lines.linewidth": 1.4,
    "svg.hashsalt": "icerules",
    "savefig.dpi": 160,
}
_NO_DATES: dict[str, dict[str, Any]] = {
    "svg": {"Date": None, "Creator": None, "Format": None, "Type": None},
    "pdf": {"CreationDate": None},
    "png": {},
}


def needed(module: str) -> ModuleType:
    """Import a library of the `report` extra."""
    try:
        return import_module(module)
    except ImportError:
        raise IceRulesError(
            f"This needs {module}, which is not installed. In a clone of icerules, run "
            "pip install '.[report]'"
        ) from None


def picture(draw: Draw, kind: str, height: float) -> bytes:
    matplotlib = needed("matplotlib")
    from matplotlib.figure import Figure
    from matplotlib.style import context

    style = {**_STYLE, "axes.prop_cycle": matplotlib.cycler(color=_COLOURS)}
    with context(["default", style]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from font")
        figure = Figure(figsize=(170 / 25.4, height / 25.4), layout="constrained")
        draw(figure)
        written = io.BytesIO()
        figure.savefig(written, format=kind, metadata=_NO_DATES[kind])
    return written.getvalue()


def picture_kind(path: str | Path) -> str:
    """One of png, svg and pdf. Call it before long work, to refuse a wrong name early."""
    kind = Path(path).suffix.lower().removeprefix(".")
    if kind not in _NO_DATES:
        raise InputError(
            f"{path}: cannot tell what kind of picture to write. End the name in .png, .svg or .pdf."
        )
    return kind


def save_figure(draw: Draw, path: str | Path, *, height: float = 100) -> None:
    """Write a .png, .svg or .pdf. `draw` is given an empty matplotlib Figure, 170 mm by `height` mm."""
    content = picture(draw, picture_kind(path), height)
    with whole_file(Path(path)) as partial:
        partial.write_bytes(content)
