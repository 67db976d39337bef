"""Check ships against rules that are written as data. The names here are the whole public API."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from icerules.version import VERSION

if TYPE_CHECKING:
    from icerules.cli.for_plugins import fleet_command as fleet_command
    from icerules.cli.for_plugins import print_text as print_text
    from icerules.cli.for_plugins import ship_command as ship_command
    from icerules.cli.for_plugins import ships_command as ships_command
    from icerules.equivalence_tables import Equivalence as Equivalence
    from icerules.equivalence_tables import equivalences as equivalences
    from icerules.errors import IceRulesError as IceRulesError
    from icerules.errors import InputError as InputError
    from icerules.errors import PluginError as PluginError
    from icerules.errors import RuleError as RuleError
    from icerules.evaluation.checks import Check as Check
    from icerules.evaluation.result import Note as Note
    from icerules.evaluation.result import Result as Result
    from icerules.fleet.reading import Fleet as Fleet
    from icerules.fleet.reading import read_fleet as read_fleet
    from icerules.hooks import hookimpl as hookimpl
    from icerules.methods.offers import Evaluator as Evaluator
    from icerules.methods.offers import Method as Method
    from icerules.output.files import whole_file as whole_file
    from icerules.output.paper.blocks import Span as Span
    from icerules.output.paper.document import Document as Document
    from icerules.output.paper.figures import save_figure as save_figure
    from icerules.output.tables import write_table as write_table
    from icerules.output.terminal import print_json as print_json
    from icerules.plugin_contract import check_plugin as check_plugin
    from icerules.plugins import using_plugin as using_plugin
    from icerules.ruleset import RuleSet as RuleSet
    from icerules.ruleset import check as check
    from icerules.ruleset import load as load
    from icerules.ships.readings import Reading as Reading
    from icerules.ships.ship import Ship as Ship
    from icerules.ships.ship import read_ship as read_ship
    from icerules.ships.tables.table import Table as Table
    from icerules.ships.tables.table import read_table as read_table

__version__ = VERSION

# Imported on first use, so that a command loads only what it needs.
_MODULES = {
    "Check": "evaluation.checks",
    "Document": "output.paper.document",
    "Equivalence": "equivalence_tables",
    "Fleet": "fleet.reading",
    "Evaluator": "methods.offers",
    "IceRulesError": "errors",
    "InputError": "errors",
    "Method": "methods.offers",
    "Note": "evaluation.result",
    "PluginError": "errors",
    "Reading": "ships.readings",
    "Result": "evaluation.result",
    "RuleError": "errors",
    "RuleSet": "ruleset",
    "Ship": "ships.ship",
    "Span": "output.paper.blocks",
    "Table": "ships.tables.table",
    "check": "ruleset",
    "equivalences": "equivalence_tables",
    "check_plugin": "plugin_contract",
    "fleet_command": "cli.for_plugins",
    "hookimpl": "hooks",
    "load": "ruleset",
    "print_json": "output.terminal",
    "print_text": "cli.for_plugins",
    "read_fleet": "fleet.reading",
    "read_ship": "ships.ship",
    "read_table": "ships.tables.table",
    "save_figure": "output.paper.figures",
    "ship_command": "cli.for_plugins",
    "ships_command": "cli.for_plugins",
    "using_plugin": "plugins",
    "whole_file": "output.files",
    "write_table": "output.tables",
}

if not TYPE_CHECKING:
    __all__ = list(_MODULES)

    def __getattr__(name: str) -> Any:
        if name not in _MODULES:
            raise AttributeError(f"module 'icerules' has no attribute '{name}'")
        return getattr(import_module(f"icerules.{_MODULES[name]}"), name)

    def __dir__() -> list[str]:
        return __all__
