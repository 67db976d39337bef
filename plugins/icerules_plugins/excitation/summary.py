"""The table of torques, and what a reader must know about it."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

import icerules
from icerules_plugins.excitation.cases import TURN, Case
from icerules_plugins.excitation.sequence import even_angles

Table = dict[str, list[float]]


def table(cases: list[Case], rpm: float, step: float) -> Table:
    angles = even_angles(max(case.sequence.length for case in cases), step)
    # Rounded far below any rule's precision, so that no cell is 0.30000000000000004 or 1e-14.
    columns = {"angle_deg": angles.round(9), "time_s": (angles / TURN * 60 / rpm).round(12)}
    columns |= {_header(case): case.sequence.torque(angles).round(6) for case in cases}
    return {header: values.tolist() for header, values in columns.items()}


def as_csv(table: Table) -> str:
    rows = (",".join(f"{cell:.15g}" for cell in row) for row in zip(*table.values(), strict=True))
    return "\n".join([",".join(table), *rows])


def facts(result: icerules.Result, name: str, cases: list[Case], rpm: float, table: Table) -> dict[str, Any]:
    """What --json prints. Torques are in kNm and angles in degrees."""
    return {
        "format": 1,
        "ship": result.ship,
        "rule_set": result.rule_set,
        "propulsor": name,
        "Q_max": cases[0].figures["Q_max"],
        "N_Q": cases[0].figures["N_Q"],
        "rpm": rpm,
        "rows": len(table["angle_deg"]),
        "cases": [
            {"case": case.number, "column": _header(case)}
            | {key: case.figures[key] for key in ("C_q", "alpha_i", "E0")}
            | {"peak": max(table[_header(case)]), "harmonics": case.harmonics}
            for case in cases
        ],
        "basis": {key: basis for case in cases for key, basis in case.basis.items()},
        "defaults": {path: value for case in cases for path, value in case.defaults.items()},
        "indicative": list(dict.fromkeys(doubt for case in cases for doubt in case.doubts)),
        # Most unconfirmed figures of the topic play no part here; "basis" names those that do.
        "conditions": [asdict(note) for note in result.conditions if note.code != "unconfirmed_figure"],
        "notes": [asdict(note) for note in result.notes],
    }


def as_text(facts: dict[str, Any]) -> list[str | list[list[str]]]:
    has_harmonics = any(case["harmonics"] for case in facts["cases"])
    rows = [["case", "C_q", "alpha_i", "blocks", "peak", "for the frequency domain, kNm" * has_harmonics]]
    for case in facts["cases"]:
        cells = [str(case["case"]), f"{case['C_q']:g}", f"{case['alpha_i']:g} deg", f"{case['E0']:g}"]
        rows.append([*cells, f"{case['peak']:.1f} kNm", _series(case["harmonics"])])
    by_basis: dict[str, list[str]] = {}
    for key, basis in facts["basis"].items():
        by_basis.setdefault(basis, []).append(key)
    by_basis.pop("confirmed", None)
    defaults = ", ".join(f"{path} = {_shown(value)}" for path, value in facts["defaults"].items())
    return [
        " - ".join(
            filter(None, [facts["ship"], f'Propulsor "{facts["propulsor"]}"', facts["rule_set"]["title"]])
        ),
        f"Q_max {facts['Q_max']:.1f} kNm, {facts['N_Q']:g} revolutions, timed at {facts['rpm']:g} rpm",
        "",
        rows,
        "",
        *(f"Basis {basis}: {', '.join(keys)}" for basis, keys in by_basis.items()),
        *([f"Defaults: {defaults}"] if defaults else []),
        *(f"Condition: {note['text']}" for note in facts["conditions"]),
        *(f"Note: {note['text']}" for note in facts["notes"]),
        *(f"Indicative only: {doubt}" for doubt in facts["indicative"]),
        *([f"Wrote {facts['rows']} rows to {facts['file']}"] if facts["file"] else []),
    ]


def _header(case: Case) -> str:
    return f"case_{case.number}_kNm"


def _shown(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value)


def _series(harmonics: list[dict[str, float]]) -> str:
    return " + ".join(
        f"{h['amplitude']:.1f}" + (f" sin({h['order']} phi{_phase(h['phase'])})" if h["order"] else "")
        for h in harmonics
        if h["amplitude"]
    )


def _phase(degrees: float) -> str:
    return f" {'-' if degrees < 0 else '+'} {abs(degrees):g}" if degrees else ""
