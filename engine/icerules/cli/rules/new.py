from __future__ import annotations

from pathlib import Path

import click

from icerules.cli import options
from icerules.output.terminal import inert, print_json


@click.command("new")
@click.argument("name", type=click.Path())
@click.option(
    "--extends",
    metavar="RULES",
    shell_complete=options.complete_rules,
    help="The rule set to amend. Without it, the draft starts from nothing.",
)
@options.json_option
def command(name: str, extends: str | None, as_json: bool) -> None:
    """Start a draft, in a new folder NAME.

    \b
    Example:
      icerules rules new draft --extends ./base
    """
    from icerules.revising.draft import write_draft

    write_draft(Path(name), extends)
    if as_json:
        print_json({"format": 1, "folder": name, "extends": extends})
    message = f"Wrote {Path(name, 'ruleset.yaml')}. Edit it, then run `icerules rules lint {name}`."
    click.echo(inert(message), err=True)
