"""One ship's figures from the rule set, at whatever speeds and thicknesses a curve needs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

import icerules
from icerules_plugins.performance.profiles import Series

TOPIC = "performance"


class Unknown(Exception):
    """A figure cannot be worked out."""

    def __init__(self, missing: list[str], reason: str) -> None:
        self.missing, self.reason = missing, reason


@dataclass(frozen=True)
class Formulas:
    rules: icerules.RuleSet
    ship: icerules.Ship
    on: str | None
    used: set[str] = field(default_factory=set)  # the paths behind all that was required

    @cached_property
    def result(self) -> icerules.Result:
        return self.check({})

    def check(self, values: Mapping[str, float]) -> icerules.Result:
        # The class plays no part, so a Lake Vänern ship is as welcome as any.
        ship = self.ship.with_values({"ice_class": None, **values})
        return self.rules.check(ship, [TOPIC], on=self.on)

    def given(self, path: str) -> float | None:
        value = self.result.inputs.get(path)
        return None if value is None else float(value)

    def require(self, *paths: str, **values: float) -> list[float]:
        """These figures, with some inputs changed. Raises Unknown with all that any of them lacks."""
        result = self.check(values) if values else self.result
        found = [result.explain(path) for path in paths]
        if unknown := [made for made in found if made.value is None]:
            missing = dict.fromkeys(path for made in unknown for path in made.missing)
            reasons = dict.fromkeys(made.reason for made in unknown if made.reason)
            raise Unknown(list(missing), " ".join(reasons))
        self.used.update(part.path for made in found for part in family(made))
        return [float(made.value or 0) for made in found]

    def curve(self, path: str, **values: Any) -> Series:
        return self.rules.evaluate(self.result.inputs | values, [path], on=self.on)[path]


def family(made: Any) -> Iterator[Any]:
    """A derivation, after all that went into it."""
    for part in made.parts.values():
        yield from family(part)
    yield made


def steps(end: float, step: float) -> Series:
    """From zero in round steps, and then the end itself."""
    inner = np.round(np.arange(0, end, step), 9)
    return np.append(inner[inner < end], end)


def round_step(end: float, most: int) -> float:
    """The least of 0.1, 0.2, 0.5, 1, 2 ... that reaches the end within that many steps."""
    sizes = (size * 10.0**power for power in range(-1, 307) for size in (1, 2, 5))
    return next(size for size in sizes if size * most >= end)
