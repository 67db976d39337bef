from __future__ import annotations

import click

from icerules.cli.group import Commands

JOBS = {"Read": ["list", "show", "doc"], "Revise": ["new", "schema", "lint", "test", "diff"]}


@click.group("rules", cls=Commands, package=__name__, jobs=JOBS)
def command() -> None:
    """List, read, draft and test rule sets.

    \b
    Example:
      icerules rules list
    """
