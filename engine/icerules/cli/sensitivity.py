from __future__ import annotations

from typing import Any

import click

from icerules.cli import options
from icerules.errors import InputError
from icerules.output.terminal import Style, print_json, print_lines


@click.command("sensitivity")
@options.ship_options
@click.argument("path", metavar="FIGURE")
@click.option("--step", default=1.0, metavar="PERCENT", help="How far each input is moved. By default, 1.")
def command(path: str, step: float, as_json: bool, **request: Any) -> None:
    """Rank the inputs by their effect on a figure.

    Each input is moved down and up on its own. A floor, a kink or a step within that move is named.

    \b
    Example:
      icerules sensitivity ship.yaml plates.bow.t_min --step 5

    Exits with 3 if the figure cannot be worked out.
    """
    from icerules.design.sensitivity import sensitivity
    from icerules.output.sensitivity import sensitivity_json, sensitivity_lines
    from icerules.output.sheet import heading

    if not 0.01 <= step <= 50:
        raise InputError(f"--step {step:g} is out of range. Give a per cent from 0.01 to 50.")
    study, style = options.given_study(**request), Style.of_stdout()
    found = sensitivity(study, path, step / 100)
    if as_json:
        print_json(sensitivity_json(found))
    else:
        print_lines([heading(found.given, study.given.rules, style), *sensitivity_lines(found, style)])
    options.exit_with("incomplete" if found.figure.value is None else "pass")
