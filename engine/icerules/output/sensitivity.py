"""What `icerules sensitivity` prints."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from icerules.design.sensitivity import REACH, Effect, Sensitivity, Side
from icerules.output.sheet import listed
from icerules.output.solution import opening_json
from icerules.output.terminal import Style, columns, inert
from icerules.rounding import show, show_value

_BAR = 12


def sensitivity_json(found: Sensitivity) -> dict[str, Any]:
    figure = found.figure

    def effect_json(effect: Effect) -> dict[str, Any]:
        variable = effect.variable
        changes = [
            side._asdict() | {"input": variable.plain(side.input), "percent": _percent(found, side)}
            for side in effect.sides
        ]
        flat = dict(zip(("min", "max"), effect.flat, strict=True)) if effect.shape == "flat" else None
        shape = {"shape": effect.shape, "at": effect.at, "flat": flat}
        return variable.to_dict() | {"elasticity": effect.elasticity, **shape, "changes": changes}

    return opening_json(found.given) | {
        **{key: getattr(figure, key) for key in ("path", "value", "unit", "indicative", "missing")},
        "step": round(100 * found.step, 12),
        "inputs": [effect_json(effect) for effect in found.effects if effect.shape != "discrete"],
        "discrete": [effect_json(effect) for effect in found.effects if effect.shape == "discrete"],
    }


def sensitivity_lines(found: Sensitivity, style: Style) -> Iterator[str]:
    figure = found.figure
    needs = f"Needs {listed(figure.missing)}." if figure.missing else ""
    value = show_value(figure.value, figure.unit) + ", only indicative" * (figure.indicative and not needs)
    name = f"{figure.title}, {figure.path}" if figure.title else figure.path
    yield from style.wrap(f"{name}: {value}. {figure.reason} {needs}".strip(". "))
    if figure.value is not None and not found.effects:
        yield "No input that can be varied enters it."
    moving = [effect for effect in found.effects if effect.shape not in ("discrete", "flat")]
    if moving:
        step = show(100 * found.step)
        rows = [["input", "now", f"-{step} %", f"+{step} %", "", ""]]
        for effect in moving:
            bar = ("█" if style.unicode else "#") * round(_BAR * effect.size / (moving[0].size or 1))
            changes = (_change(found, side) for side in effect.sides)
            rows.append([*_now(effect), *changes, bar, _remark(found, effect)])
        head, *lines = columns(rows)
        yield from ("", style.paint(head, dim=True), *lines)
    yield from _flat([effect for effect in found.effects if effect.shape == "flat"], style)
    rows = [
        [*_now(effect), ", ".join(f"{effect.variable.show(s.input)}: {_change(found, s)}" for s in sides)]
        for effect in found.effects
        if effect.shape == "discrete" and (sides := [s for s in effect.sides if s.status != "impossible"])
    ]
    if rows:
        yield from ("", style.paint("Choices and whole numbers", bold=True), *_wrapped(rows, style))
    if any(side.status == "indicative" for effect in found.effects for side in effect.sides):
        yield from ("", "A change with ~ leads to a figure that is only indicative.")


def _flat(effects: list[Effect], style: Style) -> Iterator[str]:
    rows, idle = [], []
    for effect in effects:
        ends = zip(("below", "above"), effect.flat, strict=True)
        if parts := [f"{word} about {effect.variable.show(end, 3)}" for word, end in ends if end is not None]:
            rows.append([*_now(effect), f"takes effect {' or '.join(parts)}"])
        else:
            idle.append(effect.variable.path)
    if effects:
        yield from ("", style.paint("No effect here", bold=True), *_wrapped(rows, style))
    if idle:
        yield from style.wrap(listed(idle), 0, f"None within {show(100 * REACH)} %: ")


def _wrapped(rows: list[list[str]], style: Style) -> Iterator[str]:
    """Columns whose last is running text."""
    for line, row in zip(columns([[*row[:-1], "|"] for row in rows]), rows, strict=True):
        lead = line[:-1]
        yield from style.wrap(row[-1], 0, lead) if len(lead) < style.width - 15 else [lead + inert(row[-1])]


def _now(effect: Effect) -> tuple[str, str]:
    return effect.variable.path, effect.variable.show(effect.variable.own or 0, 6)


def _percent(found: Sensitivity, side: Side) -> float | None:
    base = float(found.figure.value or 0)
    return 100 * (side.value - base) / abs(base) if base and side.value is not None else None


def _change(found: Sensitivity, side: Side) -> str:
    if side.value is None:
        return side.status
    percent = _percent(found, side)
    change, unit = (side.value, found.figure.unit) if percent is None else (round(percent, 9), "%")
    text = "+" * (change > 0) + show_value(change, unit, 3) if change else "0"
    return text + "~" * (side.status == "indicative")


def _remark(found: Sensitivity, effect: Effect) -> str:
    variable = effect.variable
    remarks = [f"{effect.shape} at {variable.show(effect.at, 4)}"] if effect.at is not None else []
    if not variable.own:
        remarks.append(f"moved by {variable.show(found.step)}")
    return "; ".join(remarks)
