"""Integrates a ship's motion through a ridge. Forces are in kN, lengths in m, masses in t and speeds in m/s.

Penetration is how far the shoulder, where the parallel midbody starts, has gone past the ridge's edge.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from icerules_plugins.performance.profiles import Profile, Series

_LEAST_STEPS, _LONGEST_STEP = 600, 0.5


@dataclass(frozen=True)
class Passage:
    """The ridge's mean resistance between each station and the next, until the midbody is clear."""

    stations: Series
    resistance: Series

    @property
    def middles(self) -> Series:
        return _middles(self.stations)

    @property
    def energy(self) -> float:
        return float(self.resistance @ np.diff(self.stations))


@dataclass(frozen=True)
class Drive:
    """A ship's mass with its added mass, and its net thrust from rest up to its open water speed."""

    mass: float
    speeds: Series
    thrust: Series

    def speed(self, energy: Series) -> Series:
        return np.asarray(np.sqrt(2 * np.maximum(energy, 0) / self.mass))

    def advance(self, energy: Series, step: float, resistance: float) -> Series:
        """The kinetic energy a step further on, by the midpoint rule. A negative step goes back."""
        halfway = energy + step / 2 * (np.interp(self.speed(energy), self.speeds, self.thrust) - resistance)
        return energy + step * (np.interp(self.speed(halfway), self.speeds, self.thrust) - resistance)


@dataclass(frozen=True)
class Rams:
    """Rams at several speeds. `speeds` has a row for each station, and a column for each ram."""

    penetration: Series
    speeds: Series

    @property
    def through(self) -> list[bool]:
        return [bool(speed > 0) for speed in self.speeds[-1]]


def passage(profile: Profile, midbody: float, forces: Callable[[Series], tuple[Series, Series]]) -> Passage:
    """`forces` gives, for thicknesses, the resistance at the bow and that on each metre of the midbody."""
    width = profile.distance[-1]
    edges = np.union1d(profile.distance, _spread(width))
    bow, side = forces(np.interp(_middles(edges), profile.distance, profile.thickness))
    rubbed = np.concatenate([[0], np.cumsum(side * np.diff(edges))])

    stations = np.union1d(edges, _spread(width + midbody))
    shoulder = _middles(stations)
    at_bow = np.append(bow, 0)[np.searchsorted(edges[1:], shoulder)]
    along_side = np.interp(shoulder, edges, rubbed) - np.interp(shoulder - midbody, edges, rubbed)
    return Passage(stations, at_bow + along_side)


def ram(way: Passage, drive: Drive, speeds: Series) -> Rams:
    """Meet the ridge at each speed, at full power."""
    energy = drive.mass * speeds**2 / 2
    penetration, moving = np.full(len(speeds), way.stations[-1]), np.ones(len(speeds), dtype=bool)
    history = [energy]
    for start, step, resistance in zip(way.stations, np.diff(way.stations), way.resistance, strict=False):
        after = drive.advance(energy, step, resistance)
        stops = moving & (after < 0)
        penetration[stops] = start + step * energy[stops] / (energy[stops] - after[stops])
        moving &= ~stops
        energy = np.where(moving, after, 0)
        history.append(energy)
    return Rams(penetration, drive.speed(np.array(history)))


def least_speed(way: Passage, drive: Drive) -> float | None:
    """The least speed that carries the ship through, or None if even its open water speed does not.

    Going back from the far side gives the energy that is needed at each station, with no search.
    """
    needed = np.zeros(1)
    for step, resistance in zip(np.diff(way.stations)[::-1], way.resistance[::-1], strict=True):
        needed = np.maximum(drive.advance(needed, -step, resistance), 0)
        if drive.speed(needed)[0] > drive.speeds[-1]:
            return None
    return float(drive.speed(needed)[0])


def _spread(length: float) -> Series:
    return np.linspace(0, length, max(_LEAST_STEPS, int(length / _LONGEST_STEP)) + 1)


def _middles(points: Series) -> Series:
    return (points[:-1] + points[1:]) / 2
