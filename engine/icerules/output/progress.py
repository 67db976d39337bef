"""A progress bar on a terminal, and nothing anywhere else."""

from __future__ import annotations

import contextlib
import sys
from collections.abc import Callable, Iterator
from pathlib import Path


def is_large(file: str) -> bool:
    """Whether a file takes long enough to read for anyone to wait."""
    return Path(file).is_file() and Path(file).stat().st_size > 2_000_000


@contextlib.contextmanager
def progress(what: str, total: int | None, *, is_long: bool) -> Iterator[Callable[[int], object]]:
    """Yields a function to call with the number of items just done. The bar is gone afterwards."""
    if not is_long or not sys.stderr.isatty():
        yield lambda count: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(what, total=total)
        yield lambda count: bar.advance(task, count)
