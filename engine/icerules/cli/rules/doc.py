from __future__ import annotations

from pathlib import Path

import click

from icerules.cli import options
from icerules.errors import InputError, Problem
from icerules.output.terminal import inert, print_json


@click.command("doc")
@click.argument("rules", shell_complete=options.complete_rules)
@click.option("-o", "--output", metavar="FILE", help="A .pdf, .html or .md. By default Markdown is printed.")
@options.only_option
@click.option("--json", "as_json", is_flag=True, help="Print the entries as JSON, as `rules show` does.")
def command(rules: str, output: str | None, only: tuple[str, ...], as_json: bool) -> None:
    """Typeset a rule set, to proof-read it against the regulation.

    \b
    Example:
      icerules rules doc ./draft -o draft.pdf
    """
    from icerules.output.files import whole_file
    from icerules.output.listing import entries_json, selected
    from icerules.output.paper.markdown import MarkdownDocument
    from icerules.revising.manual import titles, write_out
    from icerules.rules import catalog

    suffix = Path(output).suffix.lower() if output else ".md"
    if suffix not in (".md", ".pdf", ".html", ".htm"):
        raise InputError(Problem("is no kind of document. End the name in .pdf, .html or .md.", str(output)))
    loaded = catalog.load(rules)
    entries = selected(loaded, (), only)
    page = MarkdownDocument(loaded.head["title"], **titles(loaded))
    write_out(page, loaded, entries)
    if output and suffix == ".md":
        with whole_file(output) as temporary:
            temporary.write_text(page.text(), encoding="utf-8")
    elif output:
        page.write(output)
    if output:
        click.echo(f"Wrote {inert(output)}.", err=True)
    if as_json:
        print_json(entries_json(loaded, entries))
    elif not output:
        click.echo(page.text(), nl=False)
