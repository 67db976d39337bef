"""The power rule for new ships, written straight in NumPy: the baseline, and a second calculation."""

from __future__ import annotations

from typing import Any

import numpy as np


def p_min(ships: dict[str, Any]) -> Any:
    L, B, ice_class = ships["L"], ships["B"], ships["ice_class"]
    is_super = ice_class == "IA Super"
    H_M = np.where(ice_class == "IB", 0.8, np.where(ice_class == "IC", 0.6, 1.0))
    H_F = 0.26 + np.sqrt(H_M * B)
    table = np.array([[2.03, 2.26], [1.44, 1.60], [1.18, 1.31]])
    K_e = table[ships["propellers"] - 1, (ships["propeller_type"] == "FP").astype(int)]
    required = np.where(is_super, 2800.0, 1000.0)
    for waterline in ("UIWL", "LIWL"):
        keys = ("T", "alpha", "phi1", "phi2", "L_bow", "L_par", "A_wf")
        T, alpha, phi1, phi2, L_bow, L_par, A_wf = (ships[f"waterlines.{waterline}.{key}"] for key in keys)
        phi1 = np.where(ships["bulbous_bow"], 90.0, phi1)
        phi2 = np.radians(np.where(phi2 < 0, 90.0, phi2))
        sin_alpha = np.sin(np.radians(alpha))
        psi = np.arctan(np.tan(phi2) / sin_alpha)
        C_mu = np.maximum(0.15 * np.cos(phi2) + np.sin(psi) * sin_alpha, 0.45)
        C_psi = np.maximum(0.047 * np.degrees(psi) - 2.115, 0)
        C1 = 23 * B * L_par / (2 * T / B + 1) + (1 + 0.021 * phi1) * (
            45.8 * B + 14.7 * L_bow + 29 * B * L_bow
        )
        C2 = (1 + 0.063 * phi1) * (1530 + 170 * B) + 400 * (1 + 1.2 * T / B) * B**2 / np.sqrt(L)
        R_CH = (
            np.where(is_super, C1 + C2, 0)
            + 845 * C_mu * (H_F + H_M) ** 2 * (B + C_psi * H_F)
            + 42 * L_par * H_F**2
            + 825 * np.clip((L * T / B**2) ** 3, 5, 20) * A_wf / L
        )
        required = np.maximum(required, K_e * (R_CH / 1000) ** 1.5 / ships["D_p"])
    return required


def synthetic_ships(count: int) -> dict[str, Any]:
    """Seeded, with every class, propeller and bow mixed in."""
    random = np.random.default_rng(1997)
    L = random.uniform(70, 240, count)
    B = L / random.uniform(5.5, 7.5, count)
    T = B / random.uniform(2.3, 3.2, count)
    ships = {
        "ice_class": random.choice(["IA Super", "IA", "IB", "IC"], count),
        "L": L,
        "B": B,
        "D_p": T * random.uniform(0.5, 0.7, count),
        "bulbous_bow": random.random(count) < 0.5,
        "propellers": random.integers(1, 4, count),
        "propeller_type": random.choice(["CP", "FP"], count),
    }
    for waterline, depth in (("UIWL", 1.0), ("LIWL", 0.7)):
        L_bow = L * random.uniform(0.2, 0.35, count)
        form = {
            "T": depth * T,
            "alpha": random.uniform(16, 50, count),
            "phi1": random.uniform(25, 90, count),
            "phi2": random.uniform(-5, 85, count),
            "L_bow": L_bow,
            "L_par": L * random.uniform(0.3, 0.6, count),
            "A_wf": L_bow * B * random.uniform(0.5, 0.7, count),
        }
        ships |= {f"waterlines.{waterline}.{key}": column for key, column in form.items()}
    return ships
