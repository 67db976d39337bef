from __future__ import annotations

import sys
from pathlib import Path

import click

import icerules

DEFAULT_RULES = "riska_1997"
PLOTS = ("level_ice", "resistance", "channel", "ridge")
_PICTURES, _DOCUMENTS = (".png", ".svg"), (".pdf", ".html", ".htm")
_INCOMPLETE = 3


@click.command("performance")
@icerules.ships_command
@click.option("--ridge", metavar="FILE", help="Ram a measured ridge: a table of distance and thickness.")
@click.option(
    "-o",
    "--output",
    "outputs",
    multiple=True,
    metavar="FILE",
    help="Write plots (.png, .svg) or a report (.pdf, .html); may be repeated.",
)
@click.option(
    "--plot",
    "parts",
    multiple=True,
    type=click.Choice(PLOTS),
    help="Only this table and plot; may be repeated.",
)
def command(
    ships: dict[str, icerules.Ship],
    rules: str | None,
    on: str | None,
    as_json: bool,
    ridge: str | None,
    outputs: tuple[str, ...],
    parts: tuple[str, ...],
) -> None:
    """Predict speed in level ice and channels, and ramming through a ridge.

    The formulas are those of riska_1997, unless --rules names a rule set that extends it. Several ships, or
    a folder of them, share each plot. These are predictions, and no class requirement is checked.

    \b
    Examples:
      icerules performance ship.yaml --set v_ow=16 --set h_i=0.6
      icerules performance ship.yaml --set H_r=8 --set ram_speed=10 -o performance.pdf
      icerules performance a.yaml b.yaml --plot level_ice -o h-v.png

    Exits with 3 if the h-v curve, or anything else that was asked for, cannot be worked out.
    """
    from icerules_plugins.performance import plots, prediction, profiles, report, wording

    for output in outputs:
        if Path(output).suffix.lower() not in (*_PICTURES, *_DOCUMENTS):
            raise icerules.InputError(
                f"{output}: cannot tell what to write. "
                "End the name in .png or .svg for plots, or in .pdf or .html for a report."
            )
    profile = profiles.read_profile(ridge) if ridge else None
    study = prediction.study(icerules.load(rules or DEFAULT_RULES), ships, on, profile, parts)
    for output in outputs:
        if Path(output).suffix.lower() in _DOCUMENTS:
            report.document(study).write(output)
        elif study.drawn:
            plots.save(study, output)
        else:
            icerules.print_text(f"There is nothing to plot, so {output} is not written.", err=True)
    if as_json:
        icerules.print_json(study.to_dict())
    else:
        icerules.print_text(*wording.as_text(study))
    sys.exit(0 if study.is_complete else _INCOMPLETE)
