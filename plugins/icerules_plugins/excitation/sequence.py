"""The torque of a propeller that mills an ice block: a half sine for each blade impact, summed."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


@dataclass(frozen=True)
class Sequence:
    """Angles are degrees of propeller rotation from the start of the first impact."""

    peak: float  # of one impact, at full strength
    duration: float  # of one impact
    spacing: float  # from the start of one impact to that of the next
    length: float
    ramp: float  # at each end, within the length

    def torque(self, angles: Array) -> Array:
        total = np.zeros_like(angles)
        for impact in range(math.ceil(self.length / self.spacing)):
            progress = (angles - impact * self.spacing) / self.duration
            total += np.where((progress > 0) & (progress < 1), np.sin(np.pi * progress), 0)
        from_end = np.minimum(angles, self.length - angles)
        strength = np.clip(from_end / self.ramp, 0, 1) if self.ramp > 0 else 1
        return self.peak * strength * total


def even_angles(length: float, step: float) -> Array:
    """From 0 to the length or just beyond: solvers want equal steps, and the torque is zero there."""
    return np.arange(math.ceil(round(length / step, 9)) + 1, dtype=np.float64) * step
