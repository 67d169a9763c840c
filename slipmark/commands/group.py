"""The group of all the subcommands. Each is a module beside this one, loaded only when it is run."""

import io
import sys
from importlib import import_module
from typing import Any

import click

from slipmark.version import __version__
from solvers.errors import SlipmarkError, suggestion

COMMANDS = (
    "demo", "init", "list", "show", "mistakes", "solve", "check", "practice", "lint", "generate", "key", "grade",
    "export", "serve", "gradebook", "backup",
)  # fmt: skip
_MODULES = {"list": "listing"}


class BadInput(click.ClickException):
    exit_code = 2


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            if ctx.resilient_parsing:
                return None
            ctx.fail(f"There is no command '{cmd_name}'. {suggestion(cmd_name, COMMANDS)}")
        # Every command needs these. Deep inside other imports they load slowly, as Python keeps regrowing its stack.
        import numpy  # noqa: F401

        from solvers.formulas import grammar  # noqa: F401

        command: click.Command = import_module(f"{__package__}.{_MODULES.get(cmd_name, cmd_name)}").command
        return command

    def main(self, *args: Any, **kwargs: Any) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                # A terminal that lacks μ or ω shows a question mark, rather than a traceback.
                stream.reconfigure(errors="replace")
        return super().main(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        from slipmark.commands.terminal import harmless

        try:
            return super().invoke(ctx)
        except SlipmarkError as error:
            raise BadInput(harmless(str(error))) from None
        except BrokenPipeError:
            raise
        except OSError as error:
            raise BadInput(harmless(f"{error.filename or 'A file'}: {error.strerror or error}.")) from None


@click.group(
    "slipmark",
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    epilog="Example: slipmark demo",
)
@click.version_option(__version__, prog_name="slipmark")
def main() -> None:
    """Issue engineering homework with random numbers, grade it, and name the mistake behind a wrong answer.

    The exit status is 0 when done, 1 when a check, a lint or --min-score fails, and 2 for bad input.
    """
