from __future__ import annotations

import click

from icerules.cli import options
from icerules.output.terminal import Style, print_json, print_lines


@click.command("diff")
@click.argument("before", shell_complete=options.complete_rules)
@click.argument("after", shell_complete=options.complete_rules)
@click.option("--markdown", is_flag=True, help="Print Markdown.")
@options.json_option
def command(before: str, after: str, markdown: bool, as_json: bool) -> None:
    """Show what differs in meaning between two rule sets.

    Layout, order, comments and titles are ignored. Each change is listed with the results that it can reach.

    \b
    Example:
      icerules rules diff ./base ./draft --markdown
    """
    from icerules.revising import diff_forms
    from icerules.revising.diff import differences
    from icerules.rules import catalog

    if markdown and as_json:
        raise click.UsageError("Give --markdown or --json, not both.")
    first, second = catalog.load(before), catalog.load(after)
    changes = differences(first, second)
    if as_json:
        print_json(diff_forms.diff_data(first, second, changes))
    elif markdown:
        click.echo(diff_forms.diff_markdown(first, second, changes), nl=False)
    else:
        print_lines(diff_forms.diff_lines(first, second, changes, Style.of_stdout()))
