from __future__ import annotations

from typing import Any

import click

from icerules.cli import options
from icerules.output.terminal import Style, print_json, print_lines


@click.command("check")
@options.ship_options
@options.strict_option
def command(as_json: bool, strict: bool, **request: Any) -> None:
    """Check a ship: each requirement, with its margin and clause.

    \b
    Examples:
      icerules check ship.yaml
      icerules check ship.yaml --only power --set "displacement=21 500 t"

    Exit codes: 0 pass, 1 fail, 2 bad input, 3 incomplete.
    """
    from icerules.evaluation.result import Result
    from icerules.output.pointers import solve_commands
    from icerules.output.sheet import sheet

    outcome = options.assess_ship(**request)
    result = Result(outcome)
    if as_json:
        print_json(result.to_dict())
    else:
        commands = solve_commands(result, outcome.rules, request["ship"], options.as_typed(request))
        print_lines(sheet(result, outcome.rules, Style.of_stdout(), commands))
    options.exit_with(result.verdict, doubtful=strict and bool(result.conditions))
