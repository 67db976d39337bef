from __future__ import annotations

import click

from icerules.cli import options
from icerules.output.terminal import Style, print_json, print_lines


@click.command("test")
@click.argument("rules", shell_complete=options.complete_rules)
@click.option("-v", "--verbose", is_flag=True, help="Show every comparison, not only the misses.")
@options.json_option
def command(rules: str, verbose: bool, as_json: bool) -> None:
    """Run a rule set's examples, and show what they leave untested.

    Inherited examples are run too.

    \b
    Example:
      icerules rules test ./draft

    Exit codes: 0 all agree, 1 an example misses, 2 bad input.
    """
    from icerules.revising.testing import trial_lines, try_examples
    from icerules.rules import catalog

    trial = try_examples(catalog.load(rules))
    if as_json:
        print_json(trial.to_dict())
    else:
        print_lines(trial_lines(trial, Style.of_stdout(), verbose=verbose))
    options.exit_with("fail" if trial.missed else "pass")
