"""Finds the installed plugins, and calls their hooks so that a fault names its plugin."""

from __future__ import annotations

import importlib
import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import pluggy

from icerules import hooks
from icerules.errors import IceRulesError, PluginError
from icerules.version import VERSION

GROUP = "icerules"
_on_trial: list[Registry] = []


@dataclass(frozen=True)
class Plugin:
    name: str
    version: str
    built_in: bool


class Registry:
    def __init__(self, *, third_party: bool) -> None:
        self.manager = pluggy.PluginManager(GROUP)
        self.manager.add_hookspecs(hooks)
        self.plugins: dict[str, Plugin] = {}
        self.left_out: dict[str, str] = {}  # those that could not be loaded, each with why
        # What other modules have collected from these plugins and want to keep, by a key of their own.
        self.memo: dict[Any, Any] = {}
        for name in importlib.import_module("icerules_plugins").BUILT_IN:
            self.add(Plugin(name, VERSION, True), importlib.import_module(f"icerules_plugins.{name}"))
        if third_party and _may_have_entry_points():
            self._add_entry_points()

    def add(self, plugin: Plugin, module: object) -> None:
        if plugin.name in self.plugins:
            raise PluginError(f"Two plugins are named '{plugin.name}'. Uninstall or rename one.")
        try:
            self.manager.register(module, plugin.name)
            self.manager.check_pending()
        except pluggy.PluginValidationError:
            self.manager.unregister(name=plugin.name)
            raise
        self.plugins[plugin.name] = plugin

    def hooks_of(self, plugin: Plugin) -> list[str]:
        return [
            hook.name for hook in self.manager.get_hookcallers(self.manager.get_plugin(plugin.name)) or ()
        ]

    def collect(self, hook: str, **arguments: Any) -> Iterator[tuple[Plugin, Any]]:
        """Each item that any plugin gives for a hook, with that plugin."""
        for implementation in getattr(self.manager.hook, hook).get_hookimpls():
            plugin = self.plugins[implementation.plugin_name]
            try:
                items = list(implementation.function(*(arguments[a] for a in implementation.argnames)) or ())
            except IceRulesError:
                raise
            except (Exception, SystemExit) as error:
                raise PluginError(
                    f"The plugin '{plugin.name}' failed in {hook}: {error!r}. "
                    "Mend or uninstall it, or run with --no-plugins."
                ) from error
            yield from ((plugin, item) for item in items)

    def _add_entry_points(self) -> None:
        from importlib.metadata import entry_points

        for point in sorted(entry_points(group=GROUP), key=lambda point: point.name):
            try:
                self.add(Plugin(point.name, point.dist.version if point.dist else "", False), point.load())
            except PluginError:
                raise
            except (Exception, SystemExit) as error:
                self.left_out[point.name] = why = f"{type(error).__name__}: {error}"
                warnings.warn(f"The plugin '{point.name}' is left out. {why}", stacklevel=1)


def registry() -> Registry:
    return _on_trial[-1] if _on_trial else _registry(not os.environ.get("ICERULES_NO_PLUGINS"))


@contextmanager
def using_plugin(module: object) -> Iterator[str]:
    """Inside the block, the built-in plugins and this one are all there is. It gives the plugin's name.

    For tests: the module need not be installed.
    """
    plugins = Registry(third_party=False)
    name = plugins.manager.get_name(module)
    if name is None:
        name = getattr(module, "__name__", type(module).__name__).rpartition(".")[2].removeprefix("icerules_")
        try:
            plugins.add(Plugin(name, getattr(module, "__version__", "0"), False), module)
        except pluggy.PluginValidationError as error:
            raise PluginError(f"The plugin '{name}' does not match the hooks: {error}") from None
    _on_trial.append(plugins)
    try:
        yield name
    finally:
        _on_trial.remove(plugins)


@cache
def _registry(third_party: bool) -> Registry:
    return Registry(third_party=third_party)


def _may_have_entry_points() -> bool:
    """A quick look first: importing importlib.metadata takes a tenth of a whole run."""
    for entry in sys.path:
        try:
            names = os.listdir(entry or ".")  # noqa: PTH208
        except NotADirectoryError:
            return True
        except OSError:
            continue
        for name in names:
            if name.endswith((".dist-info", ".egg-info")):
                try:
                    if f"[{GROUP}]".encode() in Path(entry, name, "entry_points.txt").read_bytes():
                        return True
                except OSError:
                    continue
    return False
