"""Values and masks over ships and members.

A value is a float64 array of shape (ships,) or (members, ships), or a plain float where it is the same for
all; NaN is unknown. A mask likewise is a bool array, or True or False where it is the same for all. The
plain forms are what make a table of one row quick.
"""

from __future__ import annotations

from typing import Any

import numpy as np

Value = Any
Mask = Any
NAN = float("nan")
_LARGE = 4096


def tight(mask: Mask) -> Mask:
    """True or False if the mask is the same everywhere."""
    if mask is True or mask is False:
        return mask
    count = np.count_nonzero(mask)
    return False if not count else True if count == mask.size else mask


def both(a: Mask, b: Mask) -> Mask:
    if a is True or b is False:
        return b
    return a if b is True or a is False else tight(a & b)


def either(a: Mask, b: Mask) -> Mask:
    if a is False or b is True or a is b:
        return b
    return a if b is False or a is True else tight(a | b)


def negate(mask: Mask) -> Mask:
    return not mask if isinstance(mask, bool) else ~mask


def unknown(value: Value) -> Mask:
    return tight(value != value)


def where(mask: Mask, inside: Value, outside: Value) -> Value:
    if mask is True or mask is False:
        return inside if mask else outside
    if mask.size < _LARGE or not np.asarray(inside).dtype == np.asarray(outside).dtype == np.float64:
        return np.where(mask, inside, outside)
    # np.where branches on each item, which is slow on a mixed mask. Picking bits does not.
    a, b = np.asarray(inside).view(np.int64), np.asarray(outside).view(np.int64)
    bits = (a ^ b) * mask
    bits ^= b
    return bits.view(np.float64)


def finite(value: Any) -> Value:
    """Infinity is no value, as NaN is none."""
    if value.size == 1:
        number = value.item()
        return number if number - number == 0 else NAN
    infinite = np.isinf(value)
    return np.where(infinite, NAN, value) if np.count_nonzero(infinite) else value


def plain(value: Value) -> Value:
    """A float in place of an array of one."""
    return value.item() if getattr(value, "size", 0) == 1 else value


def of_member(value: Value, index: int) -> Value:
    """One member's part of a value or mask."""
    return plain(value[index if len(value) > 1 else 0]) if getattr(value, "ndim", 0) == 2 else value


def of_row(value: Value, row: int) -> Value:
    """One ship's part of a value or mask: a plain one, or an array with an item for each member."""
    if not getattr(value, "ndim", 0):
        return value
    return plain(value[..., row if value.shape[-1] > 1 else 0])


def any_member(mask: Mask) -> Mask:
    return tight(mask.any(axis=0)) if getattr(mask, "ndim", 0) == 2 else mask
