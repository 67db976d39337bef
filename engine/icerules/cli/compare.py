from __future__ import annotations

import click

from icerules.cli import options
from icerules.errors import InputError
from icerules.output.terminal import Style, print_json, print_lines


@click.command("compare")
@options.ship_argument
@click.option(
    "--rules",
    "names",
    multiple=True,
    required=True,
    metavar="RULES",
    shell_complete=options.complete_rules,
    help="A rule set's id or folder; may be repeated. One alone is set beside the edition that governs.",
)
@options.only_option
@options.set_option
@options.on_option
@click.option("--all", "everything", is_flag=True, help="Show also the checks and figures that are alike.")
@options.json_option
def command(
    ship: str,
    names: tuple[str, ...],
    only: tuple[str, ...],
    settings: dict[str, str],
    on: str | None,
    everything: bool,
    as_json: bool,
) -> None:
    """Set a ship's results under several rule sets side by side, with what differs.

    \b
    Example:
      icerules compare ship.yaml --rules ./in_force --rules ./draft

    Exits with 0 once they are compared, whatever the verdicts.
    """
    from icerules.design.compare import compare
    from icerules.output.comparison import comparison_json, comparison_lines

    if len(set(names)) < len(names):
        raise InputError("--rules names the same rule set twice. Name different ones.")
    rule_sets = [(name, options.given_rules(name)) for name in names]
    if len(names) == 1:
        rule_sets.insert(0, ("the governing edition", None))
    found = compare(options.given_ship(ship, settings), rule_sets, only, on)
    if as_json:
        print_json(comparison_json(found))
    else:
        print_lines(comparison_lines(found, Style.of_stdout(), everything=everything))
