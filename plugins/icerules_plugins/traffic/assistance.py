"""Whether one ship is assisted, and why."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from icerules_plugins.traffic.restriction import Restriction, notices


def ship_row(restriction: Restriction, given: Mapping[str, Any]) -> dict[str, Any]:
    """`given` is a row of `Fleet.inputs`."""
    names = notices()["inputs"]
    # Registers write 0 where they do not know.
    ice_class, deadweight = given[names["class"]], given[names["size"]] or None
    assisted, reason = decide(restriction, ice_class, deadweight)
    return {
        "name": given["name"],
        "ice_class": ice_class,
        "deadweight": deadweight,
        "assisted": assisted,
        "reason": reason,
        "conditions": given["conditions"],
        "notes": given["notes"],
        "errors": given["errors"],
    }


def decide(restriction: Restriction, ice_class: str | None, size: float | None) -> tuple[bool | None, str]:
    """None only where something that is unknown could change the answer."""
    never = notices()["never_restricted"]
    if all(least == 0 for least in restriction.least.values()):
        return True, "There is no restriction."
    if ice_class in never["classes"]:
        return True, f"{ice_class} is never restricted ({never['source']})."
    if ice_class is None or ice_class not in restriction.least:
        # It may be of a class that is never restricted, so it cannot be ruled out.
        if all(least is not None and least <= (size or 0) for least in restriction.least.values()):
            return True, "It is large enough for any class."
        return None, f"{ice_class} is no class of the notices." if ice_class else "The ice class is unknown."
    least = restriction.least[ice_class]
    if least is None:
        lowest = [name for name, needed in restriction.least.items() if needed is not None][-1]
        return False, f"{ice_class} is below {lowest}."
    if not least:
        return True, f"{ice_class} is admitted at any size."
    if size is None:
        return None, f"{ice_class} needs {least} dwt, and the deadweight is unknown."
    return size >= least, f"{ice_class} needs {least} dwt, and it has {'only ' * (size < least)}{size:.15g}."
