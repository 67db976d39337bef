from __future__ import annotations

import sys
from dataclasses import asdict

import click

from icerules.cli import options
from icerules.output.terminal import Style, print_json, print_lines


@click.command("verify")
@click.argument("file", metavar="RESULT", type=click.Path())
@click.option(
    "--rules",
    metavar="RULES",
    shell_complete=options.complete_rules,
    help="A rule set's id or folder. By default, as for the stored result.",
)
@click.option("--on", metavar="DATE", help="The day of the assessment. By default, the stored one.")
@options.json_option
def command(file: str, rules: str | None, on: str | None, as_json: bool) -> None:
    """Rerun a stored result, and say whether it still holds.

    \b
    Examples:
      icerules check ship.yaml --json > result.json
      icerules verify result.json
      icerules verify result.json --on 2030-01-01

    Exit codes: 0 it holds, whatever its verdict; 1 something changed; 2 bad input.
    """
    from icerules.evaluation import verify
    from icerules.output.verification import verification

    stored = verify.read_result(file)
    result = verify.rerun(stored, file, options.given_rules(rules), on)
    changes, remarks = verify.changes(stored, result), list(verify.remarks(stored, result))
    if as_json:
        head = {"format": 1, "holds": not changes, "ship": result.ship, "on": result.on.isoformat()}
        found = {"verdict": result.verdict, "rule_set": result.rule_set}
        found["input_fingerprint"] = verify.input_fingerprint(result)
        same = stored["rule_set"]["fingerprint"] == result.rule_set["fingerprint"]
        print_json(head | found | {"same_rules": same, "changes": list(map(asdict, changes))})
    else:
        print_lines(verification(result, changes, remarks, Style.of_stdout()))
    sys.exit(1 if changes else 0)
