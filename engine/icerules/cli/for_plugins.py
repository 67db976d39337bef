"""What a plugin's command needs to take a ship, and to print, as the built-in commands do."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from icerules.cli import options
from icerules.errors import InputError, Problem
from icerules.output.terminal import Style, columns

if TYPE_CHECKING:
    from icerules.evaluation.result import Result


def ship_command(function: Callable[..., None]) -> Callable[..., None]:
    """Add SHIP, --rules, --set, --on and --json to a click command.

    The function gets `ship` (read, with --set applied), `ship_file`, `rules`, `on` and `as_json`.
    """

    @wraps(function)
    def with_ship(*arguments: Any, ship: str, settings: dict[str, str], **others: Any) -> None:
        function(*arguments, ship=options.given_ship(ship, settings), ship_file=ship, **others)

    command: Callable[..., None] = with_ship
    for option in (options.json_option, options.on_option, options.set_option, options.rules_option):
        command = option(command)
    return options.ship_argument(command)


def ships_command(function: Callable[..., None]) -> Callable[..., None]:
    """As `ship_command`, for one or more ship files or folders of them.

    The function gets `ships` (each file's name to its ship, with --set applied), `rules`, `on` and `as_json`.
    """

    @wraps(function)
    def with_ships(*arguments: Any, ships: tuple[str, ...], settings: dict[str, str], **others: Any) -> None:
        files = [file for path in ships for file in _ship_files(path)]
        function(*arguments, ships={file: options.given_ship(file, settings) for file in files}, **others)

    command: Callable[..., None] = with_ships
    for option in (options.json_option, options.on_option, options.set_option, options.rules_option):
        command = option(command)
    return click.argument("ships", nargs=-1, required=True, metavar="SHIP...", type=click.Path())(command)


def _ship_files(path: str) -> list[str]:
    if not Path(path).is_dir():
        return [path]
    files = sorted(str(file) for file in Path(path).glob("[!.]*") if file.suffix.lower() in (".yaml", ".yml"))
    if not files:
        raise InputError(Problem("has no .yaml file. Give ship files, or a folder that has some.", path))
    return files


def fleet_command(function: Callable[..., None], *, optional: bool = False) -> Callable[..., None]:
    """Add TABLE, --rules, --map, --set, --sheet, --on and --json to a click command.

    The function gets `fleet`, `on` and `as_json`. TABLE may also be a ship file, or a folder of them.
    If it is `optional` and left out, `fleet` is None.
    """

    @wraps(function)
    def with_fleet(*arguments: Any, rules: str | None, **others: Any) -> None:
        from icerules.fleet.reading import Fleet, candidates

        given = options.given_rules(rules)
        table = {name: others.pop(name) for name in ("table", "sheet", "columns", "fill")}
        if table["table"] is None:
            if any(table.values()):
                raise InputError("--map, --set and --sheet need a table or a ship file. Name one.")
            return function(*arguments, fleet=None, **others)
        return function(
            *arguments, fleet=Fleet(options.given_ships(candidates(given), **table), given), **others
        )

    command: Callable[..., None] = with_fleet
    for option in (options.json_option, options.on_option, options.table_options, options.rules_option):
        command = option(command)
    return click.argument("table", type=click.Path(), required=not optional)(command)


def print_text(*blocks: str | Sequence[Sequence[str]] | Result, err: bool = False) -> None:
    """Print each text wrapped, each list of rows lined up, and a result as `check` does.

    Nothing is printed that a terminal would act on.
    """
    style = Style.of_stdout()
    for block in blocks:
        if isinstance(block, Sequence):
            lines = style.wrap(block) if isinstance(block, str) else columns(block)
        else:
            from icerules.output.sheet import sheet

            lines = list(sheet(block, block._outcome.rules, style))
        click.echo("\n".join(lines), err=err)
