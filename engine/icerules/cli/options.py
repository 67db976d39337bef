"""Options and exit codes that the commands share."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NoReturn, TypeVar

import click

from icerules.errors import InputError, quoted

if TYPE_CHECKING:
    from icerules.design.study import Study
    from icerules.evaluation.outcome import Outcome
    from icerules.fleet.reading import Ships
    from icerules.rules.model import Rules
    from icerules.ships.ship import Ship

F = TypeVar("F", bound=Callable[..., Any])
EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}


def complete_rules(context: click.Context, parameter: click.Parameter, start: str) -> list[Any]:
    from click.shell_completion import CompletionItem

    from icerules.rules import catalog

    return [name for name in catalog.installed() if name.startswith(start)] or [
        CompletionItem(start, type="dir")
    ]


def _complete_topics(context: click.Context, parameter: click.Parameter, start: str) -> list[str]:
    from icerules.rules import catalog

    return sorted(
        {topic for rules in catalog.load_all() for topic in rules.topics if topic.startswith(start)}
    )


def _settings(context: click.Context, parameter: click.Parameter, items: tuple[str, ...]) -> dict[str, str]:
    for item in items:
        if "=" not in item[1:] and not context.resilient_parsing:
            raise InputError(f"--set {quoted(item)} has no value. Write --set PATH=VALUE.")
    pairs = (item.partition("=") for item in items)
    return {path.strip(): value.strip() for path, _, value in pairs}


def _mapping(context: click.Context, parameter: click.Parameter, items: tuple[str, ...]) -> dict[str, str]:
    found: dict[str, str] = {}
    for item in () if context.resilient_parsing else items:
        # A header may hold a comma, so commas part pairs only where every piece is one.
        for pair in item.split(",") if all("=" in piece for piece in item.split(",")) else [item]:
            column, _, path = (part.strip() for part in pair.rpartition("="))
            if not column:
                raise InputError(f"--map {quoted(item)} names no column and path. Write --map COLUMN=PATH.")
            if found.setdefault(column, path) != path:
                raise InputError(f"--map names the column {quoted(column)} twice. Keep one.")
    return found


def _paths(context: click.Context, parameter: click.Parameter, items: tuple[str, ...]) -> list[str]:
    return [path.strip() for item in items for path in item.split(",") if path.strip()]


table_argument = click.argument("table", type=click.Path())
values_option = click.option(
    "--values", multiple=True, metavar="PATH,...", callback=_paths, help="More figures, as columns."
)
ship_argument = click.argument("ship", type=click.Path())
rules_option = click.option(
    "--rules",
    metavar="RULES",
    shell_complete=complete_rules,
    help="A rule set's id or folder. By default, the edition that governs the ship.",
)
only_option = click.option(
    "--only",
    multiple=True,
    metavar="TOPIC",
    shell_complete=_complete_topics,
    help="Only this topic; may be repeated.",
)
set_option = click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="PATH=VALUE",
    callback=_settings,
    help="Give or change an input.",
)
on_option = click.option("--on", metavar="DATE", help="The day of the assessment. By default, today.")
strict_option = click.option("--strict", is_flag=True, help="Exit with 3 if a pass leans on any condition.")
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def ship_options(command: F) -> F:
    """SHIP, --rules, --only, --set, --on and --json."""
    for option in (json_option, on_option, set_option, only_option, rules_option, ship_argument):
        command = option(command)
    return command


def table_options(command: F) -> F:
    """--map, --set and --sheet, for `given_ships`."""
    command = click.option("--sheet", metavar="NAME", help="The sheet of a workbook, by name or number.")(
        command
    )
    command = click.option(
        "--set",
        "fill",
        multiple=True,
        metavar="PATH=VALUE",
        callback=_settings,
        help="Fill in what a row lacks.",
    )(command)
    return click.option(
        "--map",
        "columns",
        multiple=True,
        metavar="COLUMN=PATH",
        callback=_mapping,
        help="Use a column as this input; PATH[UNIT] states its unit, and no PATH leaves it out.",
    )(command)


def fleet_options(command: F) -> F:
    """--only, the table's options, --values, --on, --strict and --json."""
    for option in (json_option, strict_option, on_option, values_option, table_options, only_option):
        command = option(command)
    return command


def given_ships(
    rule_sets: Sequence[Rules], table: str, sheet: str | None, columns: dict[str, str], fill: dict[str, str]
) -> Ships:
    """Open a table for these rule sets, and say on stderr which columns are used as what."""
    from icerules.fleet.reading import column_notes, open_ships
    from icerules.output.progress import is_large, progress
    from icerules.output.terminal import Style

    with progress("Reading", None, is_long=is_large(table)):
        ships = open_ships(table, rule_sets, sheet, columns, fill)
    for lead, _, text in (note.partition(" ") for note in column_notes(ships)):
        click.echo("\n".join(Style.of_stdout().wrap(text, lead=f"{lead} ")), err=True)
    return ships


def given_ship(path: str, settings: dict[str, str]) -> Ship:
    from icerules.ships.ship import read_ship

    return read_ship(path).with_values(settings, "--set")


def given_rules(name: str | None) -> Rules | None:
    from icerules.rules import catalog

    return None if name is None else catalog.load(name)


def assess_ship(
    ship: str, rules: str | None, only: tuple[str, ...], settings: dict[str, str], on: str | None
) -> Outcome:
    from icerules.evaluation.outcome import assess_one

    return assess_one(given_ship(ship, settings), given_rules(rules), only, on)


def given_study(
    ship: str, rules: str | None, only: tuple[str, ...], settings: dict[str, str], on: str | None
) -> Study:
    from icerules.design.study import Study

    return Study.of(given_ship(ship, settings), given_rules(rules), only, on)


def as_typed(request: dict[str, Any]) -> list[str]:
    """The options of `ship_options` as words, for another command on the same ship."""
    settings = [f"{path}={value}" for path, value in request["settings"].items()]
    given = {
        "--rules": [request["rules"]],
        "--only": request["only"],
        "--set": settings,
        "--on": [request["on"]],
    }
    return [word for flag, values in given.items() for value in values if value for word in (flag, value)]


def exit_with(verdict: str, *, doubtful: bool = False) -> NoReturn:
    """`doubtful` is for a result with conditions under --strict."""
    sys.exit(EXIT_CODES["incomplete" if doubtful and verdict == "pass" else verdict])
