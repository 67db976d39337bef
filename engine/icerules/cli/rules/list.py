from __future__ import annotations

import click

from icerules.cli import options
from icerules.output.terminal import columns, print_json, print_lines


@click.command("list")
@options.json_option
def command(as_json: bool) -> None:
    """List the installed rule sets.

    \b
    Example:
      icerules rules list
    """
    from icerules.output.listing import catalogue

    found = catalogue()
    if as_json:
        print_json({"format": 1, "rule_sets": found})
    else:
        rows = [[one["id"], one["version"], one["title"], ", ".join(one["topics"])] for one in found]
        print_lines(columns([["id", "version", "title", "topics"], *rows]))
