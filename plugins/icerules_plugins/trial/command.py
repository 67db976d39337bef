from __future__ import annotations

import sys
from pathlib import Path

import click

import icerules

_EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}


@click.command("trial")
@click.argument("trial_file", metavar="TRIAL", type=click.Path(path_type=Path))
@click.option(
    "--rules", metavar="RULES", help="An owner's specification to check: a rule set's id or folder."
)
@click.option("-o", "--output", type=click.Path(path_type=Path), help="Also write a report, .pdf or .html.")
@click.option("--strict", is_flag=True, help="Exit with 3 if a pass leans on any condition.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def trial(trial_file: Path, rules: str | None, output: Path | None, strict: bool, as_json: bool) -> None:
    """Analyse the logs of a trial in ice.

    TRIAL is a YAML file that names the ship and each run:

    \b
      ship: ship.yaml
      runs:
        turn1: {kind: turning_circle, log: turn1.csv}

    The kinds are level_ice, channel, ridge, turning_circle, breaking_out and star. A log has the columns
    time, lat, lon, heading and speed (knots), and where measured thrust (kN), torque (kNm), rpm and rudder.

    \b
    Examples:
      icerules trial trial.yaml
      icerules trial trial.yaml --rules owner_spec -o trial.pdf

    Exit codes: 0 done, 2 bad input; with a specification, 0 pass, 1 fail, 3 incomplete.
    """
    from icerules_plugins.trial import printed
    from icerules_plugins.trial.outcome import run_trial

    if output and output.suffix.lower() not in (".pdf", ".html", ".htm"):
        raise icerules.InputError(
            f"{output}: cannot tell what kind of report to write. End it in .pdf or .html."
        )
    outcome = run_trial(trial_file, rules)
    if output:
        from icerules_plugins.trial.report import report

        report(outcome).write(output)
        icerules.print_text(f"Wrote {output}", err=True)
    if as_json:
        icerules.print_json(printed.as_json(outcome))
    else:
        icerules.print_text(*printed.as_text(outcome))
    if result := outcome.specification:
        doubtful = strict and result.verdict == "pass" and (result.conditions or outcome.conditions)
        sys.exit(_EXIT_CODES["incomplete" if doubtful else result.verdict])
