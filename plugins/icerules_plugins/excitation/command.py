from __future__ import annotations

import sys
from collections.abc import Mapping
from typing import Any

import click

import icerules

_INCOMPLETE = 3


class _Number(click.FloatRange):
    """click lets NaN through any range."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> float:
        number: float = super().convert(value, param, ctx)
        return number if number == number else self.fail("it must be a number.", param, ctx)


@click.command("excitation")
@icerules.ship_command
@click.option("-o", "--output", metavar="FILE", help="Write a .csv, .tsv, .jsonl or .xlsx file.")
@click.option("--propulsor", metavar="NAME", help="Which one, if the ship has several.")
@click.option(
    "--case", "numbers", type=click.IntRange(1), multiple=True, help="Only this case; may be repeated."
)
@click.option(
    "--rpm", type=_Number(1, 10_000), help="The speed for the time column. By default, bollard_rpm."
)
@click.option("--step", type=_Number(0.01, 5), default=0.5, show_default=True, help="Degrees between rows.")
def command(
    ship: icerules.Ship,
    ship_file: str,
    rules: str | None,
    on: str | None,
    as_json: bool,
    output: str | None,
    propulsor: str | None,
    numbers: tuple[int, ...],
    rpm: float | None,
    step: float,
) -> None:
    """Write the ice torque sequence of each excitation case, for a torsional solver.

    The columns are the propeller's angle in degrees, the time in seconds at a steady speed, and each
    case's torque in kNm. Without -o the CSV goes to stdout and the summary to stderr.

    \b
    Examples:
      icerules excitation ship.yaml -o ice-torque.csv
      icerules excitation ship.yaml --propulsor main --case 2 --rpm 95

    Exits with 3 if an input is missing, or if the figures are only indicative.
    """
    from icerules_plugins.excitation import cases, summary

    def assess(changes: Mapping[str, Any]) -> icerules.Result:
        return icerules.check(ship.with_values(changes), ["propulsion"], rules=rules, on=on)

    result = assess({})
    try:
        name = cases.choose_propulsor(result, propulsor)
        chosen = cases.read_cases(assess, result, name, numbers)
    except cases.Unknown as gap:
        icerules.print_text(f"The excitation cannot be worked out. {gap}", err=True)
        sys.exit(_INCOMPLETE)
    speed = rpm or chosen[0].figures["bollard_rpm"]
    table = summary.table(chosen, speed, step)
    facts = summary.facts(result, name, chosen, speed, table) | {"file": output}
    if output is not None:
        icerules.write_table(output, table, inputs=[ship_file])
    if as_json:
        icerules.print_json(facts | ({} if output else {"columns": table}))
    else:
        if not output:
            click.echo(summary.as_csv(table))
        icerules.print_text(*summary.as_text(facts), err=not output)
    sys.exit(_INCOMPLETE if facts["indicative"] else 0)
