"""The tables and sentences that the terminal and the report share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from icerules import Check
from icerules_plugins.trial.runs import Analysis, Figure

KINDS = {
    "level_ice": "Level ice",
    "channel": "Channel",
    "ridge": "Ridge",
    "turning_circle": "Turning circle",
    "breaking_out": "Breaking out of a channel",
    "star": "Star manoeuvre",
}
SYNTHETIC = "The logs are synthetic: no ship sailed them."
_DECIMALS = {"kn": 2, "s": 1, "deg": 1, "deg/min": 1, "rpm": 1, "": 2}
_ORDER = {
    "stretches": (
        *("start", "end", "distance", "ship_lengths", "thickness", "speed", "predicted_speed"),
        *("model_test_speed", "thrust", "torque", "rpm", "power", "resistance", "ice_factor"),
        *("corrected_speed", "corrected_power", "corrected_resistance", "over_design_speed"),
    ),
    "rams": (
        *("acceleration_time", "acceleration_distance", "impact_time", "impact_speed", "penetration"),
        *("penetration_time", "stopped", "exit_speed", "thrust", "inertia", "resistance"),
        *("extraction_time", "extraction_power", "backing_time", "backing_distance"),
    ),
    "": (
        *("diameter", "diameter_over_L", "time_to_180", "time_to_90", "tactical_diameter", "distance"),
        *("distance_over_L", "time", "turns", "length", "width", "length_over_L", "width_over_L"),
        *("heading_change", "side", "turn_rate", "approach_speed", "turning_speed", "turn_start"),
        *("fit_residual", "ram_count", "total_penetration", "ridge_time", "through"),
    ),
}
_NOUNS = {"stretches": "Stretch", "rams": "Ram"}
_SIDE_BY_SIDE = 4


class Cell(NamedTuple):
    text: str
    source: str = ""  # the path of its derivation


def number(figure: Figure) -> str:
    value = figure.value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    decimals = _DECIMALS.get(figure.unit, 2 if abs(value) < 10 else 1 if abs(value) < 100 else 0)
    return f"{value:.{decimals}f}".removesuffix(".00" if figure.source.endswith(("count", "turns")) else "")


def figure_rows(figures: Iterable[Figure]) -> list[list[Cell]]:
    return [[Cell(x.title), Cell(f"{number(x)} {x.unit}".strip(), x.source)] for x in figures]


def own_rows(run: Analysis) -> list[list[Cell]]:
    """The run's figures that belong to no stretch or ram."""
    figures = (run.figures[key] for key in _ORDER[""] if key in run.figures)
    return figure_rows(figure for figure in figures if not figure.source.startswith(tuple(_NOUNS)))


def member_tables(run: Analysis) -> Iterator[list[list[Cell]]]:
    """A column for each stretch or ram, a few to a table. The first row is the header."""
    for group, noun in _NOUNS.items():
        paths = [member["path"] for member in run.members(group)]
        for at in range(0, len(paths), _SIDE_BY_SIDE):
            some = paths[at : at + _SIDE_BY_SIDE]
            rows = [[Cell(""), Cell(""), *(Cell(f"{noun} {path.rpartition('.')[2]}") for path in some)]]
            for key in _ORDER[group]:
                # A correction leaves either the speed or the power as it was.
                plain = key.removeprefix("corrected_")
                if plain != key and all(run.value(f"{p}.{key}") == run.value(f"{p}.{plain}") for p in some):
                    continue
                if first := next(filter(None, (run.figures.get(f"{path}.{key}") for path in some)), None):
                    rows.append(
                        [Cell(first.title), Cell(first.unit), *(_cell(run, f"{p}.{key}") for p in some)]
                    )
            yield rows


def _cell(run: Analysis, path: str) -> Cell:
    if path not in run.figures:
        return Cell("-")
    figure, spread = run.figures[path], run.value(f"{path}_uncertainty")
    text = number(figure)
    if spread is not None:
        decimals = len(text.partition(".")[2])
        text += f" ± {max(spread, 10**-decimals):.{decimals}f}"
    return Cell(f"({text})" if figure.indicative and figure.source else text, figure.source)


def heading(run: Analysis) -> str:
    return f"{run.run.name}: {KINDS[run.kind]}{'' if run.ahead else ', astern'}"


def design_point(run: Analysis) -> str:
    """How a channel run compares with what the class is designed for."""
    word = run.value("design_point")
    if word is None or run.figures["speed"].indicative:
        return ""
    speed, channel, layer = (run.result.explain(f"design_{x}").value for x in ("speed", "channel", "layer"))
    point = f"{speed:g} kn in {channel:g} m of brash" + (
        f" under a {layer:g} m consolidated layer" if layer else ""
    )
    made = f"{run.value('speed'):.{2 if abs(run.value('speed') - speed) > 0.01 else 4}f} kn"
    made += f" in {run.value('thickness'):.3g} m" if run.value("thickness") else ""
    finding = {
        "reached": f"is reached, with {made}",
        "slower": f"is not shown: the ship made {made}",
        "lighter_channel": f"is not shown: the ship made {made}, but that channel was lighter",
    }[word]
    ice_class = (run.result.inputs | run.result.read_as)["ice_class"]
    return f"The design point of {ice_class}, {point}, {finding}."


def lacking(run: Analysis, check: Check) -> list[str]:
    """The keys and columns that would complete an item of the record."""
    paths = (path for path in check.missing if path.startswith("logged.") or path not in run.result.inputs)
    return [path.replace("logged.", "column ").removeprefix("run.") for path in paths]


def missing_keys(runs: list[Analysis]) -> dict[str, list[str]]:
    """What the record lacks, by the names of the runs that lack it; "" stands for all that it is asked of."""
    asked = Counter(check.id for run in runs for check in run.record)
    found: dict[tuple[str, str], list[str]] = {}
    for run in runs:
        for check in run.record:
            for key in lacking(run, check):
                found.setdefault((check.id, key), []).append(run.run.name)
    by_runs: dict[str, list[str]] = {}
    for (item, key), names in found.items():
        by_runs.setdefault("" if len(names) == asked[item] else ", ".join(names), []).append(key)
    return dict(sorted(by_runs.items(), key=lambda pair: bool(pair[0])))


def record_count(runs: list[Analysis]) -> str:
    items = {check.id for run in runs for check in run.record}
    open_ones = {check.id for run in runs for check in run.record if check.status != "pass"}
    return f"{len(items - open_ones)} of {len(items)} items are complete"
