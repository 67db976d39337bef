"""A ridge's thickness along the ship's track."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

import icerules

Series = NDArray[np.float64]

_COLUMNS = {"distance": ["x", "position"], "thickness": ["H", "H_r", "ridge thickness", "ice thickness"]}
# Beyond these a table is surely in other units. They are no limits of the method.
_THICKEST, _WIDEST = 100, 10_000


@dataclass(frozen=True)
class Profile:
    """In metres from where the ice starts, with straight lines between the points and no ice beyond."""

    distance: Series
    thickness: Series
    file: str | None = None


def triangle(thickness: float, width: float) -> Profile:
    return Profile(np.array([0, width / 2, width]), np.array([0, thickness, 0.0]))


def read_profile(path: str) -> Profile:
    table = icerules.read_table(path, _COLUMNS)
    distance, thickness = table.numbers("distance", "m"), table.numbers("thickness", "m")
    if len(table) < 2:
        raise icerules.InputError(f"{path}: a ridge profile needs two rows at least. Add the points.")
    in_metres = "If it is not in metres, put the unit in the header, as in '{} [cm]'."
    for name, wrong, text in (
        ("distance", ~np.isfinite(distance), "has no distance. Fill it in, or take the row out."),
        ("thickness", ~np.isfinite(thickness), "has no thickness. Fill it in, or take the row out."),
        ("thickness", thickness < 0, "a thickness cannot be negative. Give sail and keel together, from 0."),
        ("thickness", thickness > _THICKEST, f"no ridge is that thick. {in_metres.format('thickness')}"),
        (
            "distance",
            np.diff(distance, prepend=distance[0]) < 0,
            "the distance is less than in the row before. Sort the rows as the ship meets them.",
        ),
        (
            "distance",
            distance - distance[0] > _WIDEST,
            f"the profile is over {_WIDEST} m long. {in_metres.format('distance')}",
        ),
    ):
        if wrong.any():
            raise icerules.InputError(table.problem(text, int(wrong.argmax()), name))
    # Open water at either end would count as penetration, and as a run-up.
    (icy,) = np.nonzero(thickness)
    rows = slice(max(icy[0] - 1, 0), icy[-1] + 2) if len(icy) else slice(0, 1)
    if distance[rows][-1] == distance[rows][0]:
        raise icerules.InputError(f"{path}: the profile holds no ice, or has no width. Check both columns.")
    return Profile(distance[rows] - distance[rows][0], thickness[rows], path)
