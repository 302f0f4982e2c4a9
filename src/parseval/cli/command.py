"""A command whose help groups its options and ends with examples."""

from collections.abc import Callable, Iterable
from typing import Any

import click
from click.core import ParameterSource


class Option(click.Option):
    def __init__(self, *flags: str, section: str = "", **details: Any) -> None:
        super().__init__(flags, **details)
        self.section = section


def section(title: str, *options: Option) -> list[Option]:
    """Each option is made for one place in the help."""
    for option in options:
        option.section = title
    return list(options)


FILE = click.Path(readable=False, allow_dash=True)
"""For completion only: the loader says what is wrong with a file, and bad input is not bad usage."""


def files(*names: str) -> list[click.Argument]:
    return [click.Argument([name], type=FILE) for name in names]


class Command(click.Command):
    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        sections: dict[str, list[tuple[str, str]]] = {}
        for option in self.get_params(ctx):
            if isinstance(option, click.Option) and (record := option.get_help_record(ctx)):
                sections.setdefault(getattr(option, "section", "Files and output"), []).append(record)
        for title, records in sections.items():
            with formatter.section(title):
                formatter.write_dl(records, col_max=24)


def command_with(*params: click.Parameter, examples: Iterable[str]) -> Callable[[Callable[..., None]], Command]:
    """Makes a command of a function, which is named `command` in a module named after it."""

    def make(function: Callable[..., None]) -> Command:
        epilog = "\n  parseval ".join(["\b\nExamples:", *examples])
        name = function.__module__.rpartition(".")[2]
        return Command(name, callback=function, params=list(params), help=function.__doc__, epilog=epilog)

    return make


def given(options: Iterable[click.Parameter]) -> list[str]:
    """The flags of those options that are on the command line."""
    ctx = click.get_current_context()
    return [o.opts[0] for o in options if ctx.get_parameter_source(o.name or "") is ParameterSource.COMMANDLINE]
