"""The hooks that a plugin may implement, each marked with `@icerules.hookimpl`."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import pluggy

if TYPE_CHECKING:
    import click

    from icerules.evaluation.result import Result
    from icerules.methods.offers import Evaluator, Method
    from icerules.output.paper.document import Document
    from icerules.ships.readings import Reading

hookspec = pluggy.HookspecMarker("icerules")
hookimpl = pluggy.HookimplMarker("icerules")


@hookspec
def register_rule_sets() -> Iterable[Path]:
    """Give the folders of rule sets. Each folder's name is its id."""
    raise NotImplementedError


@hookspec
def register_methods() -> Iterable[Method]:
    """Give methods for replaceable figures. Called only when a ship names a method or a proof."""
    raise NotImplementedError


@hookspec
def register_evaluators() -> Iterable[Evaluator]:
    """Give evaluators for the proofs that rule sets accept. Called when `register_methods` is."""
    raise NotImplementedError


@hookspec
def register_equivalence_tables() -> Iterable[Path]:
    """Give YAML files of class notations. Called only when a notation has to be read."""
    raise NotImplementedError


@hookspec
def read_choice(name: str, text: str) -> Iterable[Reading]:
    """Say what `text` means for the input `name`, or give nothing. Called only for no known choice."""
    raise NotImplementedError


@hookspec
def register_commands() -> Iterable[click.Command]:
    """Give commands to add to `icerules`. Called only when the command line needs them."""
    raise NotImplementedError


@hookspec
def add_report_figures(document: Document, topic: str, result: Result) -> None:
    """Draw on a ship's report, at the head of a topic's chapter. Called for each topic of any rule set."""
    raise NotImplementedError
