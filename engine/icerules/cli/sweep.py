from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from icerules.cli import options
from icerules.errors import InputError, Problem
from icerules.output.terminal import Style, inert, print_json, print_lines

_PICTURES = (".png", ".svg", ".pdf")


@click.command("sweep")
@options.ship_options
@click.option(
    "--vary",
    multiple=True,
    required=True,
    metavar="INPUT=VALUES",
    help="FROM:TO, FROM:TO:POINTS or A,B,C; once or twice. A choice with no values takes them all.",
)
@options.values_option
@click.option("-o", "--output", metavar="FILE", help="Write the table as .csv, .xlsx, .tsv or .jsonl.")
@click.option("--plot", metavar="FILE", help="Draw it as .png, .svg or .pdf.")
def command(
    vary: tuple[str, ...],
    values: list[str],
    output: str | None,
    plot: str | None,
    as_json: bool,
    **request: Any,
) -> None:
    """Check a ship over a range of one or two inputs, as a table and a plot.

    \b
    Examples:
      icerules sweep ship.yaml --vary B=20:28 --vary T=7:10 --only power --plot map.png
      icerules sweep ship.yaml --vary "plates.bow.spacing=300:600 mm:31" -o spacing.csv

    Exits with 0 once the sweep is done, whatever the verdicts.
    """
    from icerules.design.axes import read_axes
    from icerules.design.sweep import sweep
    from icerules.evaluation.result import Result
    from icerules.output import sweep as show
    from icerules.output.sheet import heading
    from icerules.output.tables import table_suffix, write_table

    if output and not plot and Path(output).suffix.lower() in _PICTURES:
        output, plot = None, output
    if output:
        table_suffix(output)
    if plot and Path(plot).suffix.lower() not in _PICTURES:
        raise InputError(Problem("is no kind of picture. End the name in .png, .svg or .pdf.", plot))
    study, style = options.given_study(**request), Style.of_stdout()
    axes = read_axes(study.given, vary)
    found = sweep(study, axes, values)
    if output and table_suffix(output) == ".xlsx":
        from icerules.output.workbook import refuse_too_many_rows

        refuse_too_many_rows(len(found), output)
    if plot:
        from icerules.output.paper.figures import save_figure
        from icerules.output.sweep_plot import drawing

        save_figure(drawing(study, axes, values), plot, height=130)
        click.echo(f"Wrote {inert(plot)}", err=True)
    if output:
        write_table(output, show.tables(found), units=show.units(found), inputs=[request["ship"]])
        click.echo(f"Wrote {inert(output)}", err=True)
    if as_json:
        print_json(show.sweep_json(study, found, with_points=not output))
    else:
        table = () if output else show.table_lines(found, style)
        title = heading(Result(study.given), study.given.rules, style)
        print_lines([title, "", *table, *show.summary_lines(study, found, style)])
