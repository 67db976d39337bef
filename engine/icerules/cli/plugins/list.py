from __future__ import annotations

import click

from icerules.cli import options
from icerules.output.terminal import Style, print_json, print_lines


@click.command("list")
@options.json_option
@click.pass_context
def command(context: click.Context, as_json: bool) -> None:
    """List the plugins, with what each adds.

    \b
    Example:
      icerules plugins list
    """
    from icerules.cli import main
    from icerules.output.plugin_list import plugin_lines, plugin_list

    main.list_commands(context)  # raises where two plugins claim one command
    listing = plugin_list()
    if as_json:
        print_json(listing)
    else:
        print_lines(plugin_lines(listing, Style.of_stdout()))
