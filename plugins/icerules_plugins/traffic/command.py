from __future__ import annotations

import sys
from functools import partial
from typing import Any

import click

import icerules


@click.command("traffic")
@click.option("--restriction", metavar="TEXT", help="As the notice gives it, such as 'IA,IB 2000'.")
@click.option("--ice", metavar="THICKNESS", help="Level ice in m: use the class that HELCOM recommends.")
@click.option("-o", "--output", metavar="FILE", help="A row for each ship, as .xlsx, .csv, .tsv or .jsonl.")
@partial(icerules.fleet_command, optional=True)
def command(
    fleet: icerules.Fleet | None,
    restriction: str | None,
    ice: str | None,
    output: str | None,
    as_json: bool,
    **unused: Any,
) -> None:
    """Say which ships get icebreaker assistance under a traffic restriction.

    TABLE is a ship file, a folder of them, or a table as for `fleet`. It needs the ice class and the
    deadweight. Without it, the command says what each class needs.

    \b
    Examples:
      icerules traffic register.xlsx --restriction "2000/3000 dwt IA and IB/IC and II"
      icerules traffic ship.yaml --restriction "IA 4000"
      icerules traffic --ice 0.4

    Exit codes: 2 if a cell is bad, else 1 if a ship is not assisted, else 3 if one is unknown, else 0.
    """
    from icerules_plugins.traffic import answer

    if (restriction is None) == (ice is None):
        raise click.UsageError("Give either --restriction or --ice.")
    if output and fleet is None:
        raise click.UsageError("-o needs a table or a ship file.")
    found = answer.answer(fleet, restriction, ice)
    code, errors = answer.exit_code(found), list(answer.error_lines(found))
    if output and fleet is not None:
        ships = found.pop("ships")
        icerules.write_table(output, answer.columns(ships), units={"deadweight": "t"}, inputs=fleet.files)
        found["output"] = output
    if as_json:
        icerules.print_json(found)
    else:
        icerules.print_text(*answer.blocks(found))
    icerules.print_text(*errors, *([f"Wrote {output}."] if output else []), err=True)
    sys.exit(code)
