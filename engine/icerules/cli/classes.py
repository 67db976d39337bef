from __future__ import annotations

import click

from icerules.cli import options
from icerules.output.terminal import Style, print_json, print_lines


@click.command("classes")
@options.ship_options
def command(
    ship: str,
    rules: str | None,
    only: tuple[str, ...],
    settings: dict[str, str],
    on: str | None,
    as_json: bool,
) -> None:
    """Find the highest class that a ship meets, and what stops the next.

    \b
    Example:
      icerules classes ship.yaml --only power

    Exits with 0 once the classes are tried, whichever is met.
    """
    from icerules.evaluation.ranks import rank
    from icerules.output.ranking import ranking_json, ranking_lines

    ranking = rank(options.given_ship(ship, settings), options.given_rules(rules), only, on)
    if as_json:
        print_json(ranking_json(ranking))
    else:
        print_lines(ranking_lines(ranking, Style.of_stdout()))
