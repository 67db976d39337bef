from __future__ import annotations

from pathlib import Path

import click

from icerules.cli import options
from icerules.errors import InputError


@click.command("schema")
@click.argument("rules", required=False, shell_complete=options.complete_rules)
@click.option(
    "--for",
    "kind",
    type=click.Choice(["ruleset", "chapter", "examples", "ship"]),
    help="The kind of file. By default a ship file if RULES is given, and else a ruleset.yaml.",
)
@click.option("-o", "--output", metavar="FILE", help="Write it to this file.")
@click.option("--json", is_flag=True, expose_value=False, help="A schema is JSON anyway.")
def command(rules: str | None, kind: str | None, output: str | None) -> None:
    """Print the JSON Schema of rule files or ship files, for an editor.

    \b
    Examples:
      icerules rules schema
      icerules rules schema ./draft -o ship.schema.json
    """
    from icerules.revising import schemas

    if rules is not None and kind not in (None, "ship"):
        raise InputError(f"--for {kind} is the same for every rule set. Leave out RULES.")
    if rules is not None or kind == "ship":
        schema = schemas.ship_schema(options.given_rules(rules))
    else:
        schema = schemas.rule_file_schema(kind or "ruleset")
    if output:
        schemas.write_schema(Path(output), schema)
    else:
        click.echo(schemas.schema_text(schema), nl=False)
