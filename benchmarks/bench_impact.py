"""`icerules impact` against `icerules fleet`, on the same synthetic register."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from bench_fleet import SHIPS, write_register
from harness import Ratio, command, race

DRAFT = """
format: 1
id: draft
version: "1"
title: A thicker channel, and two coefficients
extends: fsicr_2021
constants:
  H_M: {values: {IA Super: 1.1, IA: 1.1, IB: 0.8, IC: 0.6}}
  C3: {value: 900}
  C4: {value: 35}
"""


def measure(folder: Path) -> Iterator[Ratio]:
    register, draft = write_register(folder / "register.csv", SHIPS), folder / "draft"
    draft.mkdir()
    (draft / "ruleset.yaml").write_text(DRAFT, encoding="utf-8")
    table = ["-o", folder / "results.csv"]
    for what, options in (
        ("power", ["--only", "power"]),
        ("power, --json", ["--only", "power", "--json"]),
        ("all topics", []),
    ):
        impact = command("impact", "fsicr_2021", draft, register, *table, *options)
        fleet = command("fleet", register, "--rules", "fsicr_2021", *table, *options)
        yield Ratio(
            f"impact, 100,000 ships, with classes and causes / fleet, {what}",
            *race(impact, fleet, rounds=4),
            2.5,
        )
