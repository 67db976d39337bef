"""A trial as text and as JSON."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import asdict
from typing import Any

from icerules import Note, Result
from icerules_plugins.trial import tables
from icerules_plugins.trial.outcome import Trial, fingerprint
from icerules_plugins.trial.runs import Analysis

Block = str | list[list[str]] | Result


def as_text(trial: Trial) -> Iterator[Block]:
    yield " - ".join(filter(None, (trial.particulars.ship, trial.file.name or "Trial in ice")))
    if trial.file.synthetic:
        yield tables.SYNTHETIC
    for run in trial.runs:
        yield from ("", f"{tables.heading(run)} ({run.run.log.name}, {run.rows} rows)")
        yield from (_indented(rows) for rows in (*tables.member_tables(run), tables.own_rows(run)) if rows)
        yield from filter(None, [tables.design_point(run)])
        yield from (f"Warning: {note.text}" for note in run.warnings)
        yield from (f"Log: {flaw.text}" for flaw in run.track.flaws)
        yield from (f"Note: {note.text}" for note in run.notes[len(run.track.flaws) :])
    yield from ("", *_record(trial))
    if trial.figures:
        yield from ("", "The trial as a whole", _indented(tables.figure_rows(trial.figures.values())))
    yield from (f"Note: {note.text}" for note in trial.notes)
    if trial.specification:
        yield from ("", trial.specification)
        yield from (f"Condition: {note.text}" for note in trial.conditions)


def _indented(rows: list[list[tables.Cell]]) -> list[list[str]]:
    return [[f"  {row[0].text}", *(cell.text for cell in row[1:])] for row in rows]


def _record(trial: Trial) -> Iterator[Block]:
    yield f"Record (ITTC 5.4 and 5.5): {tables.record_count(trial.runs)}"
    for names, keys in tables.missing_keys(trial.runs).items():
        yield f"Missing{f' in {names}' if names else ''}: {', '.join(keys)}."


def as_json(trial: Trial) -> dict[str, Any]:
    figures = trial.all_figures()
    numbers = {path: x for path, x in figures.items() if not isinstance(x.value, bool | str)}
    rules, result = trial.rules, trial.specification
    return {
        "format": 1,
        "trial": trial.file.name,
        "ship": trial.particulars.ship,
        "synthetic": trial.file.synthetic,
        "rule_set": {key: getattr(rules, key) for key in ("id", "version", "title", "fingerprint")},
        "values": {path: figure.value for path, figure in numbers.items()},
        "units": {path: figure.unit for path, figure in numbers.items()},
        "indicative": [path for path, figure in numbers.items() if figure.indicative],
        "findings": {path: figure.value for path, figure in figures.items() if path not in numbers},
        "warnings": [note for run in trial.runs for note in _notes(run.warnings, run.run.name)],
        "notes": [note for run in trial.runs for note in _notes(run.notes, run.run.name)]
        + _notes(trial.notes),
        "runs": {run.run.name: _run(run) for run in trial.runs},
        "verdict": result and result.verdict,
        "conditions": _notes([*result.conditions, *trial.conditions] if result else []),
        "specification": result and result.to_dict(),
    }


def _notes(notes: Iterable[Note], run: str | None = None) -> list[dict[str, Any]]:
    return [{"code": note.code, "text": note.text, "run": run} for note in notes]


def _run(run: Analysis) -> dict[str, Any]:
    def own(values: dict[str, Any]) -> dict[str, Any]:
        return {path.removeprefix("run."): value for path, value in values.items() if path.startswith("run.")}

    return {
        "kind": run.kind,
        "log": run.run.log.as_posix(),
        "sha256": fingerprint(run.run.log),
        "rows": run.rows,
        "rows_used": len(run.track.time),
        "left_out": [asdict(flaw) for flaw in run.track.flaws],
        "inputs": own(run.result.inputs),
        "defaults": own(run.result.defaults),
        "record": [
            {
                "item": c.title,
                "clause": c.clause,
                "recorded": c.status == "pass",
                "missing": tables.lacking(run, c),
            }
            for c in run.record
        ],
    }
