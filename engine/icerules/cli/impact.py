from __future__ import annotations

from functools import partial
from typing import Any

import click

from icerules.cli import options
from icerules.cli.group import BAD_INPUT
from icerules.errors import InputError
from icerules.output.terminal import Style, inert, print_json, print_lines


@click.command("impact")
@click.argument("before", shell_complete=options.complete_rules)
@click.argument("after", shell_complete=options.complete_rules)
@options.table_argument
@click.option("-o", "--output", metavar="FILE", help="A row for each ship, as .xlsx, .csv, .tsv or .jsonl.")
@click.option("--plot", metavar="FILE", help="New against old, and the ratio by size, as .png, .svg or .pdf.")
@options.fleet_options
def command(
    before: str,
    after: str,
    output: str | None,
    plot: str | None,
    only: tuple[str, ...],
    values: list[str],
    on: str | None,
    strict: bool,
    as_json: bool,
    **table: Any,
) -> None:
    """Show whom a change of the rules hits, and which change does it.

    Every ship of TABLE is checked under both rule sets. TABLE is read as `icerules fleet` reads it.

    \b
    Example:
      icerules impact ./base ./draft register.xlsx --only power -o impact.xlsx --plot impact.png

    Exit codes: 2 if any row is an error, else 0, whatever the verdicts.
    """
    from icerules.output.fleet import closing_lines
    from icerules.output.paper.figures import picture_kind, save_figure
    from icerules.revising.impact import plots, summary
    from icerules.revising.impact.study import Study
    from icerules.rules import catalog

    study = Study(catalog.load(before), catalog.load(after), only, on, values)
    if plot and picture_kind(plot) and not study.moving:
        raise InputError("--plot needs a figure, and these topics have no main one. Name it with --values.")
    ships = options.given_ships(study.rule_sets, **table)
    study.run(ships, output)
    if as_json:
        print_json(summary.study_data(study, ships))
    else:
        print_lines(summary.study_lines(study, ships, Style.of_stdout()))
    spoilt = max(reversed(study.tallies), key=lambda tally: tally.of("error"))
    for line in closing_lines(spoilt, ships, table["table"], output):
        click.echo(inert(line), err=True)
    if plot:
        save_figure(partial(plots.draw, study), plot)
        click.echo(f"Wrote {inert(plot)}.", err=True)
    if spoilt.of("error"):
        raise SystemExit(BAD_INPUT)
    options.exit_with("pass", doubtful=strict and bool(study.tallies[1].conditions))
