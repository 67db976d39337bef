"""A click group that imports its commands late, lists them by job, and turns errors into messages."""

from __future__ import annotations

import io
import os
import sys
import warnings
from importlib import import_module
from importlib.util import find_spec
from typing import Any

import click

from icerules.errors import IceRulesError, PluginError, quoted, suggest
from icerules.output.terminal import inert

BAD_INPUT, INTERRUPTED, BROKEN_PIPE = 2, 130, 141
_MOST_PROBLEMS = 100
_NO_PLUGINS = "--no-plugins"


class Commands(click.Group):
    def __init__(
        self, *args: Any, package: str, jobs: dict[str, list[str]], with_plugins: bool = False, **kwargs: Any
    ) -> None:
        super().__init__(*args, **kwargs)
        self.package, self.jobs, self.with_plugins = package, jobs, with_plugins
        self._third_party: dict[str | None, str] = {}  # the plugin of each command that is not built in

    def list_commands(self, ctx: click.Context) -> list[str]:
        own = [name for names in self.jobs.values() for name in names if self._is_own(name)]
        return [*own, *self._of_plugins()]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if self._is_own(cmd_name):
            return import_module(f"{self.package}.{cmd_name}").command  # type: ignore[no-any-return]
        return self._of_plugins().get(cmd_name)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        # The flag is this group's, since it decides which commands there are, but it may stand anywhere.
        options = args[: args.index("--")] if "--" in args else args
        if self.with_plugins and _NO_PLUGINS in options:
            args = [_NO_PLUGINS, *(arg for arg in options if arg != _NO_PLUGINS), *args[len(options) :]]
        return super().parse_args(ctx, args)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if not ctx.resilient_parsing and not args[0].startswith("-") and not self.get_command(ctx, args[0]):
            ctx.fail(f"No such command {quoted(args[0])}.{suggest(args[0], self.list_commands(ctx))}")
        return super().resolve_command(ctx, args)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        left = {name: command for name in self.list_commands(ctx) if (command := self.get_command(ctx, name))}
        width = max(map(len, left), default=0)
        for job, names in [*self.jobs.items(), ("From plugins", list(left))]:
            commands = [(name, left.pop(name)) for name in names if name in left]
            if commands:
                with formatter.section(job):
                    formatter.write_dl(
                        [(name.ljust(width), c.get_short_help_str(90)) for name, c in commands]
                    )

    def invoke(self, ctx: click.Context) -> Any:
        # click would answer a closed pipe with 1, which here means that a ship fails.
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            sys.exit(BROKEN_PIPE)
        except (IceRulesError, click.ClickException, click.Abort, click.exceptions.Exit):
            raise
        except Exception as error:
            plugin = self._third_party.get(ctx.invoked_subcommand)
            if plugin is None or os.environ.get("ICERULES_DEBUG"):
                raise
            raise PluginError(
                f"The plugin '{plugin}' failed in its command '{ctx.invoked_subcommand}': {error!r}. "
                "ICERULES_DEBUG=1 shows where."
            ) from error

    def main(self, *args: Any, **kwargs: Any) -> Any:
        """The one place where an exception becomes a message. Nothing but a failing ship exits with 1."""
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                # What is piped or redirected is a file that we write, and those are UTF-8.
                stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
        try:
            with warnings.catch_warnings():
                warnings.showwarning = _warn
                code = super().main(*args, **{**kwargs, "standalone_mode": False})
        except IceRulesError as error:
            _report([str(problem) for problem in error.problems])
        except click.ClickException as error:
            error.show()
        except (click.Abort, KeyboardInterrupt):
            sys.exit(INTERRUPTED)
        except Exception as error:
            if os.environ.get("ICERULES_DEBUG"):
                raise
            ours = " This is a fault in icerules or a plugin; ICERULES_DEBUG=1 shows where."
            _report([f"{error!r}.{'' if isinstance(error, OSError | MemoryError) else ours}"])
        else:
            sys.exit(code if isinstance(code, int) else 0)
        sys.exit(BAD_INPUT)

    def _is_own(self, name: str) -> bool:
        return any(name in names for names in self.jobs.values()) and bool(
            find_spec(f"{self.package}.{name}")
        )

    def _of_plugins(self) -> dict[str, click.Command]:
        if not self.with_plugins:
            return {}
        from icerules.plugins import registry

        found: dict[str, tuple[str, click.Command]] = {}
        self._third_party = {}
        for plugin, command in registry().collect("register_commands"):
            if not isinstance(command, click.Command) or not command.name:
                raise PluginError(f"The plugin '{plugin.name}' gave {command!r}, which is no click command.")
            if command.name in found or self._is_own(command.name):
                other = found[command.name][0] if command.name in found else "icerules"
                raise PluginError(
                    f"Both {other} and {plugin.name} have a command '{command.name}'. Rename one."
                )
            found[command.name] = plugin.name, command
            if not plugin.built_in:
                self._third_party[command.name] = plugin.name
        return {name: command for name, (_, command) in found.items()}


def _warn(message: object, *_: Any, **__: Any) -> None:
    click.echo(f"Warning: {inert(message)}", err=True)


def _report(problems: list[str]) -> None:
    for problem in problems[:_MOST_PROBLEMS]:
        click.echo(f"Error: {inert(problem)}", err=True)
    if len(problems) > _MOST_PROBLEMS:
        click.echo(f"... and {len(problems) - _MOST_PROBLEMS} more.", err=True)
