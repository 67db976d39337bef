from __future__ import annotations

import click

from icerules.cli import options
from icerules.output.terminal import Style, print_json, print_lines


@click.command("show")
@click.argument("rules", shell_complete=options.complete_rules)
@click.argument("names", nargs=-1, metavar="[NAME]...")
@options.only_option
@options.json_option
def command(rules: str, names: tuple[str, ...], only: tuple[str, ...], as_json: bool) -> None:
    """Show a rule set's inputs, constants, formulas and checks.

    Inherited ones are included. With names, only those entries are shown, each with its file and line.

    \b
    Example:
      icerules rules show ./draft --only power
    """
    from icerules.output.listing import entries_json, entry_lines, selected
    from icerules.rules import catalog

    loaded = catalog.load(rules)
    entries = selected(loaded, names, only)
    if as_json:
        print_json(entries_json(loaded, entries))
    else:
        print_lines(entry_lines(loaded, entries, Style.of_stdout(), with_places=bool(names)))
