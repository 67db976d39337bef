"""A ship with 2,000 members against the same ship with its usual dozen."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import yaml
from harness import ROOT, Ratio, command, race

MEMBERS = {"plates": 800, "frames": 800, "stringers": 200, "web_frames": 200}


def measure(folder: Path) -> Iterator[Ratio]:
    small, large = ROOT / "examples" / "complete-ship.yaml", folder / "large.yaml"
    ship = yaml.safe_load(small.read_text(encoding="utf-8"))
    for group, count in MEMBERS.items():
        models = list(ship[group].values())
        # Synthetic members, no two alike, so that nothing can be worked out once for all.
        ship[group] = {f"m{i}": models[i % len(models)] | {"sigma_y": 315 + i / 100} for i in range(count)}
    large.write_text(yaml.safe_dump(ship, default_flow_style=None, width=500), encoding="utf-8")
    for options in ([], ["--json"]):
        times = race(command("check", large, *options), command("check", small, *options))
        yield Ratio(f"{' '.join(['icerules check', *options])}, 2,000 members / the example ship", *times, 3)
