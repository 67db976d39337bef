from __future__ import annotations

import click

from icerules.cli.group import Commands


@click.group("plugins", cls=Commands, package=__name__, jobs={"Commands": ["list", "new"]})
def command() -> None:
    """List the installed plugins, or start one.

    \b
    Example:
      icerules plugins list
    """
