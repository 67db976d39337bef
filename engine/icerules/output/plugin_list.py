"""What `icerules plugins list` prints."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from icerules.equivalence_tables import equivalences
from icerules.methods.offers import offers
from icerules.output.terminal import Style, columns, inert
from icerules.plugins import registry
from icerules.rules import catalog

_KINDS = ("rule_sets", "methods", "evaluators", "equivalence_tables", "commands")


def plugin_list() -> dict[str, Any]:
    """Raises where two plugins claim one name."""
    plugins = registry()
    found: dict[str, dict[str, Any]] = {
        name: vars(plugin) | {kind: [] for kind in _KINDS} | {"hooks": plugins.hooks_of(plugin)}
        for name, plugin in plugins.plugins.items()
    }
    catalog.installed()
    for plugin, folder in plugins.collect("register_rule_sets"):
        found[plugin.name]["rule_sets"].append(Path(folder).name)
    for offer in (offer for named in offers().values() for offer in named.values()):
        said = {"name": offer.item.name, "title": offer.item.title, "path": offer.selector}
        found[offer.plugin.name]["evaluators" if offer.is_proof else "methods"].append(said)
    for name, table in dict.fromkeys((each.plugin, each.table) for each in equivalences()):
        found[name]["equivalence_tables"].append(table)
    for plugin, command in plugins.collect("register_commands"):
        found[plugin.name]["commands"].append(command.name)
    left_out = [{"name": name, "error": error} for name, error in plugins.left_out.items()]
    return {"format": 1, "plugins": list(found.values()), "left_out": left_out}


def plugin_lines(listing: dict[str, Any], style: Style) -> Iterator[str]:
    for plugin in listing["plugins"]:
        heading = style.paint(inert(f"{plugin['name']} {plugin['version']}"), bold=True)
        yield heading + " (built in)" * plugin["built_in"]
        offered = [*plugin["methods"], *plugin["evaluators"]]
        rows = [[f"{each['path']}: {each['name']}", each["title"]] for each in offered]
        yield from (f"  {line}" for line in columns(rows))
        for kind in ("rule_sets", "equivalence_tables", "commands"):
            if names := plugin[kind]:
                yield from style.wrap(", ".join(names), 2, f"{kind.replace('_', ' ')}: ")
    for plugin in listing["left_out"]:
        yield from style.wrap(f"{plugin['name']} is left out: {plugin['error']}")
