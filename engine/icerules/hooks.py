"""The hooks that a plugin may implement, each marked with `@icerules.hookimpl`."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import pluggy

if TYPE_CHECKING:
    import click

hookspec = pluggy.HookspecMarker("icerules")
hookimpl = pluggy.HookimplMarker("icerules")


@hookspec
def register_rule_sets() -> Iterable[Path]:
    """Give the folders of rule sets. Each folder's name is its id."""
    raise NotImplementedError


@hookspec
def register_commands() -> Iterable[click.Command]:
    """Give commands to add to `icerules`. Called only when the command line needs them."""
    raise NotImplementedError
