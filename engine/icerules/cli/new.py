from __future__ import annotations

from pathlib import Path

import click

from icerules.cli import options
from icerules.errors import InputError, Problem
from icerules.output.terminal import inert


@click.command("new")
@click.argument("file", type=click.Path(), required=False)
@click.option("-o", "--output", type=click.Path(), help="The same as FILE.")
@options.rules_option
@options.only_option
def command(file: str | None, output: str | None, rules: str | None, only: tuple[str, ...]) -> None:
    """Write a commented ship file to fill in.

    It has just the inputs of the chosen rules and topics; by default, those for a new ship. With no FILE
    it is printed. A file that exists is never replaced.

    \b
    Example:
      icerules new ship.yaml --only power
    """
    from icerules.evaluation.outcome import assess_one
    from icerules.output.files import whole_file
    from icerules.output.template import ship_template
    from icerules.revising.schemas import point_to_ship_schema

    given = options.given_rules(rules)
    outcome = assess_one({}, given, only, None)
    file = file or output or "-"
    if file != "-" and Path(file).exists():
        raise InputError(Problem("exists already. Choose another name, or remove it first.", file))
    pointer = point_to_ship_schema(None if file == "-" else Path(file), given)
    text = "\n".join([*pointer, *ship_template(outcome.rules, outcome.topics)]) + "\n"
    if file == "-":
        click.echo(text, nl=False)
        return
    with whole_file(file) as temporary:
        temporary.write_text(text, encoding="utf-8")
    click.echo(f"Wrote {inert(file)}. Fill it in, then run `icerules check` on it.", err=True)
