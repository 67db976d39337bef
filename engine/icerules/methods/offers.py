"""What a plugin offers: a method for a replaceable figure, or an evaluator for a proof."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from icerules.errors import PluginError, capital, quoted
from icerules.plugins import Plugin, registry

METHODS = "methods"  # the key of a ship under which it names its methods
NO_CHOICE = ("none", "rule")  # what a ship writes to use none

Part = Path | Mapping[str, Any]
Reader = Callable[[Path, Mapping[str, Any]], Mapping[str, Any]]


@dataclass(frozen=True, eq=False, kw_only=True)
class _Defined:
    name: str
    title: str
    definition: Part | Sequence[Part] = ()
    functions: Mapping[str, Callable[..., Any]] = field(default_factory=dict)
    readers: Mapping[str, Reader] = field(default_factory=dict)
    example: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, eq=False, kw_only=True)
class Method(_Defined):
    """Another way to the figure that it `replaces`, for a ship that asks for it by `name`.

    `definition` is a YAML file or a mapping in the rule language, or a list of them; its formula `result`
    is the figure. `functions` gives formulas as functions on NumPy columns, whose parameters name the
    figures that they need. `readers` gives inputs from a file. `example` is a set of inputs that works.
    """

    replaces: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Evaluator(_Defined):
    """A way to give the proof that it `proves`. The proof stands if the checks of its `definition` pass.

    The other arguments are those of `Method`.
    """

    proves: str


class Offer(NamedTuple):
    plugin: Plugin
    item: Method | Evaluator

    @property
    def is_proof(self) -> bool:
        return isinstance(self.item, Evaluator)

    @property
    def target(self) -> str:
        return self.item.proves if isinstance(self.item, Evaluator) else self.item.replaces

    @property
    def slot(self) -> str:
        """The path under which a ship names it and gives its inputs."""
        return self.target if self.is_proof else f"{METHODS}.{self.target}"

    @property
    def selector(self) -> str:
        return selectors(self.slot)[0]

    @property
    def unused_code(self) -> str:
        """The code of the note for a ship that names it to no effect."""
        return f"{self.target}{'' if self.is_proof else '_method'}_unused"

    def __str__(self) -> str:
        kind = "evaluator" if self.is_proof else "method"
        return f"the {kind} '{self.item.name}' (plugin {self.plugin.name} {self.plugin.version})"

    def fault(self, text: str) -> PluginError:
        return PluginError(f"{capital(self)} {text} Mend the plugin, or do not name it in {self.selector}.")


def selectors(slot: str) -> list[str]:
    """The paths at which a ship may name its choice, the usual one first."""
    keys = ("use", "method") if slot.startswith(f"{METHODS}.") else ("method", "use")
    return [*(f"{slot}.{key}" for key in keys), slot]


def folded(name: object) -> str:
    return re.sub(r"[\s_-]+", "", str(name).casefold())


def offers() -> dict[str, dict[str, Offer]]:
    """Every installed method and evaluator, by its slot and its folded name."""
    plugins = registry()
    if "offers" not in plugins.memo:
        found: dict[str, dict[str, Offer]] = {}
        for hook, kind in (("register_methods", Method), ("register_evaluators", Evaluator)):
            for plugin, item in plugins.collect(hook):
                offer = _accepted(plugin, item, kind)
                first = found.setdefault(offer.slot, {}).setdefault(folded(item.name), offer)
                if first is not offer:
                    raise PluginError(
                        f"Both {first.plugin.name} and {plugin.name} claim the name {quoted(item.name)} "
                        f"for {offer.target}. Rename or uninstall one."
                    )
        plugins.memo["offers"] = found
    return plugins.memo["offers"]  # type: ignore[no-any-return]


def _accepted(plugin: Plugin, item: Any, kind: type[Method | Evaluator]) -> Offer:
    if not isinstance(item, kind):
        raise PluginError(
            f"The plugin '{plugin.name}' gave {quoted(repr(item))}, which is no icerules.{kind.__name__}."
        )
    offer = Offer(plugin, item)
    for name in (item.name, offer.target):
        if not isinstance(name, str) or not re.fullmatch(r"[A-Za-z][\w-]*", name) or name in NO_CHOICE:
            raise PluginError(
                f"The plugin '{plugin.name}' cannot use the name {quoted(name)}. Use letters, digits and _, "
                f"with a letter first, and neither {' nor '.join(NO_CHOICE)}."
            )
    return offer
