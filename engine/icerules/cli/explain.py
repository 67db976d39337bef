from __future__ import annotations

from typing import Any

import click

from icerules.cli import options
from icerules.output.terminal import Style, print_json, print_lines


@click.command("explain")
@options.ship_options
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@click.option("--depth", type=click.IntRange(0), help="Show only this many levels of the text.")
def command(paths: tuple[str, ...], depth: int | None, as_json: bool, **request: Any) -> None:
    """Show how a figure or a check comes about, down to the inputs.

    PATH is a key of "values" or the id of a check in `check --json`. A line with ? is a test that chose
    the branch; one with > names the case, floor, cap or table cell that applied.

    \b
    Example:
      icerules explain ship.yaml plates.bow.t_min

    With several paths, --json prints a list. Exits with 3 if a figure cannot be worked out.
    """
    from icerules.evaluation.result import Result
    from icerules.output.sheet import heading
    from icerules.output.tree import tree

    outcome = options.assess_ship(**request)
    result, style = Result(outcome), Style.of_stdout()
    derivations = [result.explain(path) for path in paths]
    if as_json:
        trees = [{"format": 1, "rule_set": result.rule_set} | each.to_dict() for each in derivations]
        print_json(trees if len(trees) > 1 else trees[0])
    else:
        lines = (line for each in derivations for line in ("", *tree(each, style, depth)))
        print_lines([heading(result, outcome.rules, style), *lines])
    options.exit_with("incomplete" if any(each.value is None for each in derivations) else "pass")
