"""The `icerules` command. Each subcommand is a module here with a `command`, imported only when it runs."""

from __future__ import annotations

import gc
import os

import click

from icerules.cli.group import Commands
from icerules.version import VERSION

# By job, as --help lists them. A name with no module here is a plugin's.
JOBS = {
    "Check a ship": ["new", "check", "explain", "classes"],
    "Design": ["solve", "sweep", "sensitivity", "compare", "excitation"],
    "Reports": ["report", "letter", "verify"],
    "Fleets and traffic": ["fleet", "traffic", "notation"],
    "Performance in ice": ["performance", "trial"],
    "Rules and plugins": ["rules", "impact", "plugins"],
    "Set-up": ["completion"],
}


def _without_plugins(context: click.Context, parameter: click.Parameter, value: bool) -> None:
    if value and "ICERULES_NO_PLUGINS" not in os.environ:
        os.environ["ICERULES_NO_PLUGINS"] = "1"
        context.call_on_close(lambda: os.environ.pop("ICERULES_NO_PLUGINS"))


@click.group(
    "icerules",
    cls=Commands,
    package=__name__,
    jobs=JOBS,
    with_plugins=True,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
@click.version_option(VERSION, message="%(prog)s %(version)s")
@click.option(
    "--no-plugins",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_without_plugins,
    help="Use only the built-in plugins.",
)
def main() -> None:
    """Check ships against ice class rules.

    \b
    Examples:
      icerules new ship.yaml --only power
      icerules check ship.yaml --only power

    Exit codes: 0 pass, 1 fail, 2 bad input or usage, 3 incomplete.
    """


def run() -> None:
    """The program itself, which unlike an importer of `main` has the process to itself."""
    # Starting up makes many objects and no garbage, and nothing here needs NumPy's threads for algebra.
    gc.set_threshold(200_000)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        main(prog_name="icerules")
    finally:
        gc.freeze()
