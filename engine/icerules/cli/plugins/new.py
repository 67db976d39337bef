from __future__ import annotations

import click

from icerules.cli import options
from icerules.output.terminal import inert, print_json, print_lines


@click.command("new")
@click.argument("name", type=click.Path())
@options.json_option
def command(name: str, as_json: bool) -> None:
    """Write an installable plugin with a method, a notation table and tests.

    NAME is the plugin's name, and that of the new folder. It may be a path.

    \b
    Example:
      icerules plugins new acme
    """
    import shlex
    from pathlib import Path

    from icerules.output.plugin_package import write_plugin

    made = write_plugin(Path(name))
    if as_json:
        print_json({"format": 1} | made)
        return
    folder = shlex.quote(name if Path(name).parent != Path() else f"./{name}")
    lines = [
        f"Wrote the plugin {made['name']} in {made['folder']}:",
        *(f"  {file}" for file in made["files"]),
    ]
    lines += ["Next:", f"  pip install -e {folder}", f"  pytest {folder}"]
    lines += ["  icerules plugins list"]
    print_lines(map(inert, lines))
