from __future__ import annotations

from typing import Any

import click

import icerules


@click.command("notation")
@click.argument("words", metavar="TEXT", nargs=-1, required=True)
@click.option("--to", "society", metavar="SOCIETY", help="Give this society's name for the class.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def command(words: tuple[str, ...], society: str | None, as_json: bool) -> None:
    """Give the Finnish-Swedish ice class for a society's notation.

    TEXT is a notation or a whole class string, as a register prints it.

    \b
    Examples:
      icerules notation "ICE-1A*"
      icerules notation "Ice Class 1B FS" --to DNV

    What is unknown or ambiguous gets candidates and exit code 2.
    """
    from icerules_plugins.notations.answer import answer, blocks

    found: dict[str, Any] = answer(" ".join(words), society)
    if as_json:
        icerules.print_json(found)
    else:
        icerules.print_text(*blocks(found))
