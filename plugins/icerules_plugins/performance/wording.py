"""The tables and sentences that the terminal and the report share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from icerules_plugins.performance.curves import Part
from icerules_plugins.performance.formulas import round_step, steps
from icerules_plugins.performance.prediction import FIGURES, Prediction, Study

Rows = list[list[str]]

TITLES = {
    "level_ice": "Speed in level ice",
    "resistance": "Net thrust and level ice resistance",
    "channel": "Speed in a brash ice channel",
    "v_channel": "Speed in the channel given",
    "ridge": "Resistance in the ridge",
    "rams": "Ramming",
}
# The inputs that say which case a figure is for.
_CASES = {
    "v_level": ("h_i",),
    "v_channel": ("h_channel", "h_consolidated"),
    "T_net": ("v",),
    "R_level": ("h_i", "v"),
    "R_channel": ("h_channel", "h_consolidated", "v"),
    "R_ridge": ("H_r",),
    "E_ram": ("ram_speed",),
}
_MOST_COLUMNS = 12


@dataclass(frozen=True)
class Table:
    title: str
    header: list[str]
    rows: Rows
    align: str = "r"  # of all columns but the first


def number(value: float) -> str:
    """Three digits are more than the method can vouch for, but whole numbers are kept whole."""
    return f"{value:.0f}" if abs(value) >= 99.95 or not value else f"{value:#.3g}"


def layer_name(curve: Part) -> str:
    return f"under {curve['h_consolidated']:g} m frozen" if curve["h_consolidated"] else "no frozen layer"


def figures(ship: Prediction) -> Rows:
    """A title, a value with its unit, a name and a clause for each."""
    rows = []
    for made in map(ship.result.explain, ship.values):
        inputs = [ship.result.explain(name) for name in _CASES.get(made.path, ())]
        case = ", ".join(f"{one.path} {one.value:g} {one.unit}" for one in inputs)
        value = f"{number(ship.values[made.path])} {made.unit}" + " (beset)" * ("case: beset" in made.applied)
        rows.append([f"{made.title} ({case})" if case else made.title, value, made.path, made.clause])
    return rows


def tables(study: Study, part: str) -> list[Table]:
    if not (ships := study.having(part)):
        return []
    if part == "level_ice":
        return [_speed_table(part, [(_whose(study, s) or "speed", s.parts[part]) for s in ships])]
    if part == "channel":
        named = [
            (", ".join(filter(None, (_whose(study, ship), layer_name(curve)))), curve)
            for ship in ships
            for curve in ship.parts[part]["curves"]
        ]
        return [_speed_table(part, named)]
    if part == "resistance":
        return [_resistance_table(ship.parts[part]) for ship in ships if len(study.ships) == 1]
    return [_ridge_table(study, ships)] if part == "ridge" else [_ram_table(study, ships)]


def overview(study: Study) -> Table:
    """Several ships' figures, a row for each ship."""
    units = {path: ship.result.units[path] for ship in study.ships for path in ship.values}
    paths = [path for path in FIGURES if path in units]
    rows = [
        [ship.label, *(number(ship.values[path]) if path in ship.values else "-" for path in paths)]
        for ship in study.ships
    ]
    titles = {path: ship.result.explain(path).title for ship in study.ships for path in ship.values}
    title = "; ".join(f"{path}: {titles[path][:1].lower()}{titles[path][1:]}" for path in paths)
    return Table(title, ["", *(f"{path} [{units[path]}]" for path in paths)], rows if paths else [])


def gaps(study: Study) -> list[str]:
    def of(ship: Prediction) -> Iterator[str]:
        parts: dict[str, list[str]] = {}
        for part, gap in ship.gaps.items():
            needs = f"Needs {', '.join(gap.missing)}." if gap.missing else ""
            parts.setdefault(" ".join(filter(None, (gap.reason, needs))), []).append(TITLES[part].lower())
        return (f"{'; '.join(titles)}. {why}" for why, titles in parts.items())

    return _once(study, [list(of(ship)) for ship in study.ships])


def notes(study: Study) -> list[str]:
    return _once(study, [[note.text for note in ship.notes] for ship in study.ships])


def defaults(study: Study) -> list[str]:
    each = [[f"{path} = {plain(value)}" for path, value in ship.defaults.items()] for ship in study.ships]
    return _once(study, [[", ".join(own)] * bool(own) for own in each])


def plain(value: Any, digits: int = 4) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:.{digits}g}" if isinstance(value, float) else str(value)


def as_text(study: Study) -> Iterator[str | Rows]:
    first, *others = study.ships
    yield f"{study.title} - predicted performance in ice - {study.rules.id}"
    shown = [table for part in study.drawn for table in tables(study, part)]
    if others:
        shown.insert(0, overview(study))
    elif first.values:
        yield from ("", figures(first))
    for table in shown:
        if table.rows:
            yield from ("", table.title, [[f"  {row[0]}", *row[1:]] for row in (table.header, *table.rows)])
    yield ""
    yield from (f"Not worked out: {text}" for text in gaps(study))
    yield from (f"Note: {text}" for text in notes(study))
    yield from (f"Defaults: {text}" for text in defaults(study))


def _whose(study: Study, ship: Prediction) -> str:
    return ship.label if len(study.ships) > 1 else ""


def _once(study: Study, each: list[list[str]]) -> list[str]:
    """Each text once, with its ships unless it is true of all."""
    whose: dict[str, list[str]] = {}
    for ship, texts in zip(study.ships, each, strict=True):
        for text in texts:
            whose.setdefault(text, []).append(ship.label)
    return [
        text if len(ships) == len(each) else f"({', '.join(ships)}) {text}" for text, ships in whose.items()
    ]


def _round_points(end: float) -> list[float]:
    step = round_step(end, _MOST_COLUMNS)
    return [float(x) for x in steps(end + step / 1e6, step)[:-1]]


def _speed_table(part: str, curves: Sequence[tuple[str, Part]]) -> Table:
    def cell(curve: Part, thickness: float) -> str:
        if thickness > curve["thickness"][-1] and curve["speed"][-1] > 0:
            return "-"
        speed = np.interp(thickness, curve["thickness"], curve["speed"])
        return f"{speed:.1f}" if speed > 0 else "beset"

    start, end = curves[0][1]["thickness"][0], max(curve["thickness"][-1] for _, curve in curves)
    points = [h for h in _round_points(end) if h >= start]
    rows = [[name, *(cell(curve, h) for h in points)] for name, curve in curves]
    return Table(f"{TITLES[part]} at full power [kn]", ["thickness [m]", *(f"{h:g}" for h in points)], rows)


def _resistance_table(part: Part) -> Table:
    points = _round_points(part["speed"][-1])
    named = [("net thrust", part["net_thrust"])]
    named += [(f"resistance in {ice['thickness']:g} m", ice["resistance"]) for ice in part["level_ice"]]
    rows = [[name, *(f"{x:.0f}" for x in np.interp(points, part["speed"], force))] for name, force in named]
    return Table(f"{TITLES['resistance']} [kN]", ["speed [kn]", *(f"{v:g}" for v in points)], rows)


def _ridge_table(study: Study, ships: list[Prediction]) -> Table:
    header = ["ship", "thickness", "width", "greatest resistance", "energy", "midbody clear at"]
    keys = {"thickness": "m", "width": "m", "peak_resistance": "kN", "energy": "MJ", "clear_at": "m"}
    rows = [[s.label, *(f"{number(s.parts['ridge'][k])} {unit}" for k, unit in keys.items())] for s in ships]
    file = ships[0].parts["ridge"]["file"]
    first = int(len(study.ships) == 1)
    title = f"Through the ridge of {file}" if file else "Through a triangular ridge"
    return Table(title, header[first:], [row[first:] for row in rows], "l")


def _ram_table(study: Study, ships: list[Prediction]) -> Table:
    def row(ship: Prediction) -> list[str]:
        least, ram = ship.parts["rams"]["least_speed"], ship.parts["rams"]["ram"]
        # Rounded up, so that a ram at the speed shown does go through.
        needed = "no speed is enough" if least is None else f"{np.ceil(least * 10) / 10:.1f} kn"
        cells = [ship.label, "0 kn: thrust alone is enough" if least == 0 else needed]
        if not ram:
            return [*cells, "-", "-"]
        out, stop = (
            f"through, leaving at {ram['exit_speed']:.1f} kn",
            f"stops after {ram['penetration']:.1f} m",
        )
        return [*cells, f"{ram['speed']:g} kn", out if ram["through"] else stop]

    shown = slice(int(len(study.ships) == 1), 4 if any(s.parts["rams"]["ram"] for s in ships) else 2)
    header = ["ship", "least speed for one ram", "ram speed", "outcome"]
    return Table("Ramming at full power", header[shown], [row(ship)[shown] for ship in ships], "l")
