from __future__ import annotations

from typing import Any

import click

from icerules.cli import options
from icerules.cli.group import BAD_INPUT
from icerules.output.terminal import Style, inert, print_json, print_lines


@click.command("fleet")
@options.table_argument
@click.option("-o", "--output", metavar="FILE", help="A row for each ship, as .xlsx, .csv, .tsv or .jsonl.")
@options.rules_option
@options.fleet_options
def command(
    output: str | None,
    rules: str | None,
    only: tuple[str, ...],
    values: list[str],
    on: str | None,
    strict: bool,
    as_json: bool,
    **table: Any,
) -> None:
    """Check every ship of a spreadsheet, or of a folder of ship files.

    TABLE is CSV, TSV, XLSX, XLS or ODS, with a row for each ship and a column for each input.

    \b
    Examples:
      icerules fleet register.xlsx -o results.xlsx
      icerules fleet register.csv -o results.csv --only power --map length=L --set propellers=1

    Exit codes: 2 if any row is an error, else 1 if any ship fails, else 3 if any is incomplete, else 0.
    """
    from icerules.fleet import running
    from icerules.fleet.reading import candidates
    from icerules.fleet.rows import make_request
    from icerules.output import fleet as show

    given = options.given_rules(rules)
    request = make_request(given, candidates(given), only, on, values)
    ships = options.given_ships(candidates(given), **table)
    rows: list[dict[str, Any]] = []
    if output:
        tally = running.write_results(ships, request, output)
    else:
        tally, rows = running.first_results(ships, request, ships.size if as_json else show.LISTED_SHIPS)
    if as_json:
        print_json(
            show.summary_data(tally, ships, request) | ({"output": output} if output else {"ships": rows})
        )
    else:
        style = Style.of_stdout()
        listed = show.ship_lines(rows, ships.size, request, style) if rows else ()
        print_lines([*listed, *show.summary_lines(tally, ships, request, style)])
    for line in show.closing_lines(tally, ships, table["table"], output):
        click.echo(inert(line), err=True)
    if tally.worst == "error":
        raise SystemExit(BAD_INPUT)
    options.exit_with(tally.worst, doubtful=strict and bool(tally.conditions))
