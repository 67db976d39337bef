"""Calls a plugin's Python function in place of a formula, and holds it to its contract."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from icerules.errors import quoted
from icerules.masks import NAN, Value, plain
from icerules.methods.offers import Offer
from icerules.rules.model import Entry
from icerules.ships.words import word_of


def parameters_of(offer: Offer, name: str) -> list[str]:
    try:
        return list(inspect.signature(offer.item.functions[name]).parameters)
    except (TypeError, ValueError):
        raise offer.fault(f"gives no Python function for {name}.") from None


def guarded(offer: Offer, name: str, arguments: Mapping[str, Entry]) -> Callable[..., Value]:
    """The function on the engine's values. It sees only the ships for which every argument is known."""

    def call(*values: Value) -> Value:
        arrays = np.broadcast_arrays(*map(np.atleast_1d, values))
        known = np.logical_and.reduce([array == array for array in arrays] or [[True]])
        found = np.full(known.shape, NAN)
        if count := int(known.sum()):
            pairs = zip(arguments.items(), arrays, strict=True)
            columns = {key: _column(entry, array[known]) for (key, entry), array in pairs}
            found[known] = _checked(offer, name, columns, count)
        return plain(found)

    return call


def _column(entry: Entry, values: Any) -> Any:
    if entry.kind == "choice":
        codes, places = np.unique(values, return_inverse=True)
        return np.array([word_of(code) for code in codes])[places]
    return values == 1 if entry.kind == "boolean" else values


def _checked(offer: Offer, name: str, columns: dict[str, Any], count: int) -> Any:
    try:
        with np.errstate(all="ignore"):
            given = offer.item.functions[name](**{key: column.copy() for key, column in columns.items()})
        numbers = np.ma.filled(given, NAN)
    except (Exception, SystemExit) as error:
        raise offer.fault(f"raised {error!r} in {name}.") from error
    if numbers.dtype.kind not in ("fiu" if name == "result" else "fiub"):
        raise offer.fault(f"gave {quoted(repr(given))} for {name}, where numbers are needed.")
    if numbers.shape != (count,):
        raise offer.fault(
            f"gave the wrong shape for {name}: {numbers.shape}, where one number for each row is ({count},)."
        )
    if not (finite := np.isfinite(numbers)).all():
        row = finite.argmin()
        inputs = ", ".join(f"{key} = {column[row]}" for key, column in columns.items()) or "no inputs"
        raise offer.fault(f"gave {'NaN' if np.isnan(numbers[row]) else 'infinity'} for {name} from {inputs}.")
    return numbers
