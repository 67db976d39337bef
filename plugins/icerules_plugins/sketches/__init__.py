"""The report's sketches of the hull form and of the ice belt."""

from __future__ import annotations

from functools import partial

import icerules


@icerules.hookimpl
def add_report_figures(document: icerules.Document, topic: str, result: icerules.Result) -> None:
    from icerules_plugins.sketches import hull_form, ice_belt

    known = result.inputs | result.defaults | result.values
    figures = {path: value for path, value in known.items() if isinstance(value, int | float)}
    if topic == "power" and (shown := hull_form.waterlines(figures)):
        height = hull_form.ROW_HEIGHT * len(shown)
        document.figure(partial(hull_form.draw, shown), hull_form.CAPTION, height=height)
    if topic == "hull":
        fore_foot = any(c.id.startswith("fore_foot") and c.status != "not_applicable" for c in result.checks)
        if belt := ice_belt.belt(figures | {"fore_foot.needed": fore_foot}):
            document.figure(partial(ice_belt.draw, belt), belt.caption, height=ice_belt.HEIGHT)
