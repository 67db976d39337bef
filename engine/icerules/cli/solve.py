from __future__ import annotations

from typing import Any

import click

from icerules.cli import options
from icerules.output.terminal import Style, print_json, print_lines


@click.command("solve")
@options.ship_options
@click.option("--for", "path", required=True, metavar="INPUT", help="The input to solve for.")
def command(path: str, as_json: bool, **request: Any) -> None:
    """Find the value of an input at which the checks just pass, and which check binds.

    Every passing range is listed. The answer is the edge nearest the ship's own value, rounded to the
    safe side.

    \b
    Examples:
      icerules solve ship.yaml --for displacement
      icerules solve ship.yaml --for plates.bow.spacing --only hull

    Exit codes: 0 a value passes, 1 none does, 2 bad input, 3 some requirements cannot be decided.
    """
    from icerules.design.solve import solve
    from icerules.design.variable import find_variable
    from icerules.output.sheet import heading
    from icerules.output.solution import solution_json, solution_lines

    study, style = options.given_study(**request), Style.of_stdout()
    solution = solve(study, find_variable(study.given, path.strip()))
    if as_json:
        print_json(solution_json(solution))
    else:
        print_lines([heading(solution.given, study.given.rules, style), *solution_lines(solution, style)])
    options.exit_with(solution.verdict)
