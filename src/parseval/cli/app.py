"""The `parseval` command: finds the subcommand, and turns every failure into a message and an exit code."""

import gc
import io
import os
import signal
import sys
from collections.abc import Iterable
from contextlib import redirect_stdout
from importlib import import_module
from typing import Annotated, Any, Literal

import typer

from parseval import ParsevalError, UsageError, __version__, compiled
from parseval.cli.messages import complain, report

COMMANDS = ("brackets", "deps", "gr", "spans", "report", "diff", "fame", "nbest", "convert", "demo")
_BAD_INPUT, _BAD_USAGE, _INTERRUPTED = 1, 2, 130
_COMPLETING = "_PARSEVAL_COMPLETE"
_EXAMPLES = "demo", "brackets -p COLLINS.prm gold.mrg parsed.mrg", "deps gold.conllu parsed.conllu"
# The class of a wrong command line has no public name that all releases of typer share, but it is this one's parent.
_WrongCommandLine: Any = typer.BadParameter.__base__


def _show_version(asked: bool) -> None:
    if asked:
        print(f"parseval {__version__} ({'compiled kernel' if compiled.in_use() else 'pure Python'})")
        raise typer.Exit


def _show_completion(shell: str | None) -> None:
    if shell:
        os.environ[_COMPLETING] = f"source_{shell}"  # asks typer for the script, which it prints before it exits
        try:
            _dispatch([])
        except SystemExit as done:
            raise typer.Exit(_BAD_INPUT if done.code else 0) from None
        finally:
            del os.environ[_COMPLETING]


def _root(
    version: Annotated[
        bool,
        typer.Option(
            "--version",
            metavar=" ",
            callback=_show_version,
            is_eager=True,
            help="Show the version, and whether the compiled kernel is in use.",
        ),
    ] = False,
    show_completion: Annotated[
        Literal["bash", "zsh", "fish"] | None,
        typer.Option(
            callback=_show_completion,
            metavar="SHELL",
            help='Print a completion script for bash, zsh or fish, as in: eval "$(parseval --show-completion bash)"',
        ),
    ] = None,
) -> None:
    """Score syntactic parsers on brackets, dependencies, grammatical relations (GRs) and spans."""


def _epilog(examples: Iterable[str]) -> str:
    return "\n\n".join(["[bold]Examples[/bold]", *(f"parseval {example}" for example in examples)])


def build(names: Iterable[str] = COMMANDS) -> typer.Typer:
    """The program with these commands. Each is the function `command` of the module that has its name."""
    app = typer.Typer(
        add_completion=False,
        rich_markup_mode="rich",
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback(epilog=_epilog(_EXAMPLES))(_root)
    for name in names:
        module = import_module(f"parseval.cli.{name}")
        paragraphs = (" ".join(each.split()) for each in (module.command.__doc__ or "").split("\n\n"))
        app.command(name, help="\n\n".join(paragraphs), epilog=_epilog(module.EXAMPLES))(module.command)
    return app


def _dispatch(arguments: list[str]) -> int:
    """Only the command that runs is imported, which keeps the start quick."""
    first = arguments[0] if arguments else "-"
    if _COMPLETING in os.environ:
        # Typer learns the shells when it builds a program with its own options for completion, which ours lacks.
        typer.main.get_command(typer.Typer(callback=_root, add_completion=True))
    elif not arguments:
        with redirect_stdout(sys.stderr):
            _dispatch(["--help"])
        return _BAD_USAGE
    if first not in COMMANDS and not first.startswith("-"):
        raise UsageError(f"there is no command '{first}'; use one of {', '.join(COMMANDS)}; see `parseval --help`")
    names = [first] if first in COMMANDS else [] if first in ("--version", "--show-completion") else COMMANDS
    return int(typer.main.get_command(build(names)).main(arguments, "parseval", standalone_mode=False) or 0)


def run(arguments: list[str]) -> int:
    """Runs one command line, and gives its exit code."""
    try:
        return _dispatch(arguments)
    except _WrongCommandLine as error:
        command = f"parseval {arguments[0]}" if arguments[0] in COMMANDS else "parseval"
        complain(f"{command}: {error.format_message().rstrip('.')}; see `{command} --help`")
        return _BAD_USAGE
    except ParsevalError as error:
        report(error.notice)
        return _BAD_USAGE if isinstance(error, UsageError) else _BAD_INPUT
    except (typer.Abort, KeyboardInterrupt):
        return _INTERRUPTED
    except MemoryError:
        complain("parseval: out of memory; score the corpus in parts, or leave out the per-sentence analyses")
        return _BAD_INPUT
    except OSError as error:
        complain(f"{error.filename or 'parseval'}: {error.strerror or error}; check the disk and the permissions")
        return _BAD_INPUT


def _end_in_good_order(number: int, _: object) -> None:
    """Unwinding removes the draft of any output file."""
    raise SystemExit(128 + number)


def main() -> None:
    if sys.stderr is None:  # closed by the caller
        sys.stderr = io.StringIO()
    for number in (getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)):
        if signal.getsignal(number) is signal.SIG_DFL:  # and not ignored, as under nohup
            signal.signal(number, _end_in_good_order)
    code = run(sys.argv[1:])
    try:
        print(end="", flush=True)
    except OSError:  # Python would try the closed pipe or the full disk once more at exit, and complain
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        code = code or _BAD_INPUT
    gc.freeze()  # or Python would search every object for cycles on its way out
    sys.exit(code)
