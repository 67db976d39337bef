from __future__ import annotations

import sys

import click

from icerules.cli import options
from icerules.cli.group import BAD_INPUT
from icerules.output.terminal import Style, print_json, print_lines


@click.command("lint")
@click.argument("rules", shell_complete=options.complete_rules)
@options.json_option
def command(rules: str, as_json: bool) -> None:
    """Report every problem in a rule set, with file, line and fix.

    \b
    Example:
      icerules rules lint ./draft

    Exit codes: 0 no errors, though there may be warnings; 2 errors.
    """
    from icerules.revising.lint import finding_lines, lint

    findings = lint(rules)
    if as_json:
        print_json({"format": 1, "problems": [finding._asdict() for finding in findings]})
    else:
        print_lines(finding_lines(rules, findings, Style.of_stdout()))
    sys.exit(BAD_INPUT if any(finding.level == "error" for finding in findings) else 0)
