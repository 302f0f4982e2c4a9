"""The `parseval` command: finds the subcommand, and turns every failure into a message and an exit code."""

import gc
import io
import os
import sys
from importlib import import_module

import click

from parseval import compiled
from parseval.cli.messages import complain
from parseval.errors import ParsevalError, UsageError
from parseval.version import VERSION

_COMMANDS = ("brackets", "gr", "report", "diff", "fame", "nbest", "convert", "demo")
_BAD_INPUT, _BAD_USAGE, _INTERRUPTED, _PIPE_CLOSED = 1, 2, 130, 141


class _Commands(click.Group):
    """Imports only the command that is run, which keeps the start quick."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            if not ctx.resilient_parsing and not cmd_name.startswith("-"):
                ctx.fail(f"there is no command '{cmd_name}'; use one of {', '.join(_COMMANDS)}")
            return None
        command: click.Command = import_module(f"parseval.cli.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            ctx.exit(_INTERRUPTED)
        except BrokenPipeError:
            ctx.exit(_PIPE_CLOSED)


def _show_version(ctx: click.Context, _: click.Parameter, asked: bool) -> None:
    if asked and not ctx.resilient_parsing:
        click.echo(f"parseval {VERSION} ({'compiled kernel' if compiled.in_use() else 'pure Python'})")
        ctx.exit()


def _show_completion(ctx: click.Context, _: click.Parameter, shell: str | None) -> None:
    if shell and not ctx.resilient_parsing:
        from click.shell_completion import shell_complete

        ctx.exit(shell_complete(ctx.command, {}, "parseval", "_PARSEVAL_COMPLETE", f"{shell}_source"))


@click.group(
    cls=_Commands,
    invoke_without_command=True,
    subcommand_metavar="COMMAND [ARGS]...",
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog="\b\nExamples:\n  parseval demo\n  parseval brackets -p COLLINS.prm gold.mrg parsed.mrg",
)
@click.option(
    "--version",
    is_flag=True,
    callback=_show_version,
    expose_value=False,
    is_eager=True,
    help="Show the version, and whether the compiled kernel is in use.",
)
@click.option(
    "--show-completion",
    type=click.Choice(["bash", "zsh", "fish"]),
    callback=_show_completion,
    expose_value=False,
    help='Print a completion script, as in: eval "$(parseval --show-completion bash)"',
)
@click.pass_context
def app(ctx: click.Context) -> None:
    """Score syntactic parsers on brackets and on grammatical relations (GRs)."""
    if ctx.invoked_subcommand is None:
        click.echo(ctx.get_help(), err=True)
        ctx.exit(_BAD_USAGE)


def run(arguments: list[str] | None = None) -> int:
    """Runs one command line, and gives its exit code."""
    try:
        return int(app.main(arguments, "parseval", standalone_mode=False) or 0)
    except click.UsageError as error:
        command = error.ctx.command_path if error.ctx else "parseval"
        complain(f"{command}: {error.format_message().rstrip('.')}; see `{command} --help`")
        return _BAD_USAGE
    except ParsevalError as error:
        complain(str(error) if error.file else f"parseval: {error}")
        return _BAD_USAGE if isinstance(error, UsageError) else _BAD_INPUT
    except (click.Abort, KeyboardInterrupt):
        return _INTERRUPTED
    except MemoryError:
        complain("parseval: out of memory; score the corpus in parts, or leave out the per-sentence analyses")
        return _BAD_INPUT
    except OSError as error:
        complain(f"{error.filename or 'parseval'}: {error.strerror or error}; check the disk and the permissions")
        return _BAD_INPUT


def main() -> None:
    gc.set_threshold(200_000)  # scoring makes millions of tuples and no cycles
    if sys.stderr is None:  # closed by the caller
        sys.stderr = io.StringIO()
    code = run()
    try:
        print(end="", flush=True)
    except OSError:  # Python would try the closed pipe or the full disk once more at exit, and complain
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        code = code or _BAD_INPUT
    gc.freeze()  # or Python would search every object for cycles on its way out
    sys.exit(code)
