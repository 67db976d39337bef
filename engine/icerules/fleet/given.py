"""What the ships of a batch give for some inputs, with nothing checked."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from icerules.evaluation.outcome import Outcome, assess
from icerules.evaluation.wording import View
from icerules.fleet.batch import Batch, Rows
from icerules.rules.model import Rules


def given_rows(batch: Batch, rules: Rules | None, paths: Sequence[str]) -> list[dict[str, Any]]:
    """A bad cell spoils only its own value, and one of any other input spoils nothing."""
    found: list[dict[str, Any]] = [
        {"name": name, **dict.fromkeys(paths), "notes": [], "conditions": [], "errors": []}
        for name in batch.names.to_pylist()
    ]
    for part in batch.parts:
        for outcome in assess(part.ships, len(part.rows), rules, None, None):
            rows = part.rows if outcome.rows is None else part.rows[outcome.rows]
            places = {path: place for path in paths if (place := outcome.rules.locate(path))}
            wanted = {place.path for place in places.values()}
            outcome.flaws = [flaw for flaw in outcome.flaws if flaw.path in wanted]
            for row, text in part.errors(outcome, rows):
                found[row]["errors"].append(text)
            for path, place in places.items():
                value = outcome.run.value(place)
                for own, row in enumerate(rows.tolist()):
                    view = View(outcome.run, own)
                    found[row][path] = view.plain(*place, view.pick(value))
            _add_readings(found, outcome, rows, wanted)
    for row, text in batch.problems.items():
        found[row] |= {**dict.fromkeys(paths), "notes": [], "conditions": [], "errors": [text]}
    return found


def _add_readings(found: list[dict[str, Any]], outcome: Outcome, rows: Rows, wanted: set[str]) -> None:
    for own, row in enumerate(rows.tolist() if outcome.inputs.readings else ()):
        for path, reading in outcome.inputs.readings_of(own).items():
            if path in wanted:
                found[row]["notes"].append(reading.note)
                found[row]["conditions"] += [reading.condition] if reading.condition else []
