from __future__ import annotations

from typing import Any

import click

from icerules.cli import options
from icerules.output.terminal import Style, inert, print_json, print_lines


@click.command("report")
@options.ship_options
@click.option("-o", "--output", required=True, type=click.Path(), help="The file to write: .pdf or .html.")
@options.strict_option
def command(output: str, as_json: bool, strict: bool, **request: Any) -> None:
    """Write the calculation for a surveyor, as PDF or HTML.

    \b
    Examples:
      icerules report ship.yaml -o report.pdf
      icerules report ship.yaml -o power.html --only power --on 2026-01-15

    The file is written whatever the verdict. Exit codes: 0 pass, 1 fail, 2 bad input, 3 incomplete.
    """
    from icerules.output.paper.document import document_kind
    from icerules.output.report.calculation import Calculation
    from icerules.output.report.whole import write_report
    from icerules.output.sheet import verdict_lines

    document_kind(output)
    calculation = Calculation(options.assess_ship(**request))
    write_report(calculation, output)
    result = calculation.result
    if as_json:
        print_json(result.to_dict() | {"input_fingerprint": calculation.input_fingerprint})
    else:
        print_lines(verdict_lines(result, Style.of_stdout()))
    click.echo(f"Wrote {inert(output)}", err=True)
    options.exit_with(result.verdict, doubtful=strict and bool(result.conditions))
