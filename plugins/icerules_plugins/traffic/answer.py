"""What `icerules traffic` says."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import icerules
from icerules_plugins.traffic.assistance import ship_row
from icerules_plugins.traffic.restriction import (
    notices,
    read_restriction,
    read_thickness,
    recommended,
    restriction_to,
)

_WORDS = {True: "yes", False: "no", None: "unknown"}
_MOST_ERRORS = 20
Found = Mapping[str, Any]


def answer(fleet: icerules.Fleet | None, text: str | None, ice: str | None) -> dict[str, Any]:
    found: dict[str, Any] = {}
    if ice is None:
        restriction = read_restriction(text or "")
    else:
        thickness = read_thickness(ice)
        found = {
            "ice": thickness,
            "ice_class": recommended(thickness),
            "source": notices()["helcom"]["source"],
        }
        restriction = restriction_to(found["ice_class"])
    ships = (
        [ship_row(restriction, row) for row in fleet.inputs(notices()["inputs"].values())] if fleet else []
    )
    counts = Counter(ship["assisted"] for ship in ships)
    return found | {
        "restriction": restriction.text,
        "least_deadweight": dict(restriction.least),
        "counts": {"assisted": counts[True], "not_assisted": counts[False], "unknown": counts[None]},
        "ships": ships,
    }


def exit_code(found: Found) -> int:
    if any(ship["errors"] for ship in found["ships"]):
        return 2
    return 1 if found["counts"]["not_assisted"] else 3 if found["counts"]["unknown"] else 0


def error_lines(found: Found) -> Iterator[str]:
    errors = [text for ship in found["ships"] for text in ship["errors"]]
    yield from (f"Error: {text}" for text in errors[:_MOST_ERRORS])
    if len(errors) > _MOST_ERRORS:
        yield f"... and {len(errors) - _MOST_ERRORS:,} more; --json and -o FILE have each."


def columns(ships: Sequence[Found]) -> dict[str, list[Any]]:
    return {key: [ship[key] for ship in ships] for key in ships[0]}


def blocks(found: Found) -> Iterator[str | list[list[str]]]:
    yield _heading(found)
    yield ""
    ships, counts = found.get("ships", ()), found["counts"]
    if ships:
        yield [["Ship", "Class", "Assisted", "Reason"], *map(_line, ships)]
    else:
        needs = found["least_deadweight"].items()
        yield [["Class", "Assisted"], *([name, _need(least)] for name, least in needs)]
    # For one ship, how its class was read; for many, only what is unsure, and once.
    notes = [note for ship in ships for note in ship["notes"] if len(ships) == 1]
    notes += dict.fromkeys(f"~ {text}" for ship in ships for text in ship["conditions"])
    if notes:
        yield from ("", *notes)
    if sum(counts.values()) > 1:
        yield ""
        said = ", ".join(f"{count:,} {key.replace('_', ' ')}" for key, count in counts.items())
        yield f"Of {sum(counts.values()):,} ships: {said}."


def _heading(found: Found) -> str:
    if "ice" not in found:
        return f"Restriction: {found['restriction']}"
    advice = f"at least ice class {found['ice_class']}" if found["ice_class"] else "no ice class"
    return f"For {found['ice']:g} m of level ice HELCOM recommends {advice} ({found['source']})."


def _line(ship: Found) -> list[str]:
    ice_class = "~" * bool(ship["conditions"]) + (ship["ice_class"] or "")
    return [" ".join(ship["name"].split())[:40], ice_class, _WORDS[ship["assisted"]], ship["reason"]]


def _need(least: int | None) -> str:
    return "no" if least is None else f"from {least} dwt" if least else "yes"
