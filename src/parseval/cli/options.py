"""The parameters of the commands. Those that a function takes too are made from their declarations."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from functools import wraps
from typing import Annotated, Any

from typer import Argument, Option

from parseval.cli.named_files import protect
from parseval.measures.declarations import FILES, Declaration
from parseval.report.render import FORMATS

_Command = Callable[..., None]


def flag(*names: str, panel: str, help: str) -> Any:
    return Option(*names, metavar=" ", help=help, rich_help_panel=panel, show_default=False)


def value(*names: str, metavar: str, panel: str, help: str, choices: Sequence[str] = ()) -> Any:
    """`choices` are offered in completion. The API checks them, so that its messages are the command's."""

    def complete(incomplete: str) -> list[str]:
        return [choice for choice in choices if choice.startswith(incomplete)]

    completion = complete if choices else None
    return Option(
        *names, metavar=metavar, help=help, rich_help_panel=panel, show_default=False, autocompletion=completion
    )


def argument(metavar: str, help: str) -> Any:
    """A plain string: the loader says what is wrong with a file, and bad input is not bad usage."""
    return Argument(metavar=metavar, show_default=False, help=help)


def format_option(*layouts: str) -> Any:
    """`--format`, for a command that also has these layouts of the program that it replaces."""
    *names, last = choices = [*FORMATS, *layouts]
    return value("--format", metavar="NAME", panel=FILES, help=f"{', '.join(names)} or {last}.", choices=choices)


def with_flags(declarations: Mapping[str, Declaration]) -> Callable[[_Command], _Command]:
    """Gives a command with `**options` a flag for each declaration, between its arguments and its own flags.

    The command then refuses an `--output` that any of its other values names.
    """

    def decorate(command: _Command) -> _Command:
        signature = inspect.signature(command)
        arguments = [each for each in signature.parameters.values() if each.kind is each.POSITIONAL_OR_KEYWORD]
        own = [each for each in signature.parameters.values() if each.kind is each.KEYWORD_ONLY]
        in_order = sorted(declarations.items(), key=lambda item: item[1].heading == FILES)
        declared = [_parameter(name, declaration) for name, declaration in in_order]
        no_files = {"output", "format_", "to", *(name for name, each in declarations.items() if each.choices)}

        @wraps(command)
        def guarded(**values: Any) -> None:
            protect(values.get("output"), [value for name, value in values.items() if name not in no_files])
            command(**values)

        guarded.__signature__ = signature.replace(parameters=[*arguments, *declared, *own])  # type: ignore[attr-defined]
        return guarded

    return decorate


def _parameter(name: str, declaration: Declaration) -> inspect.Parameter:
    """A value that is not given is None, which the function takes for its default."""
    names = *declaration.flags, declaration.long_flag or "--" + name.replace("_", "-")
    panel, help = declaration.heading, declaration.help
    if declaration.typed_as is bool:
        option, default = flag(*names, panel=panel, help=help), False
    else:
        option = value(*names, metavar=declaration.metavar, panel=panel, help=help, choices=declaration.choices)
        default = None
    annotation: Any = Annotated[declaration.typed_as, option]
    return inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=default, annotation=annotation)


ANY_SOURCE = "A file or folder, or - for standard input."
GoldArgument = Annotated[str, argument("GOLD", "A file, a folder, a pattern in quotes, or - for standard input.")]
TestArgument = Annotated[str, argument("TEST", "The parser's output.")]
FormatOption = Annotated[str | None, format_option()]
OutputFile = Annotated[
    str | None,
    value(
        "--output",
        metavar="FILE",
        panel=FILES,
        help="Write to a file, whole or not at all. Its extension sets the format.",
    ),
]
