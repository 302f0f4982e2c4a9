"""Putting a function's declared options in its signature and in its `help()`."""

import inspect
from collections.abc import Callable, Mapping
from functools import wraps
from textwrap import fill
from typing import Any, TypeVar, cast

from parseval.measures.declarations import Declaration

FunctionT = TypeVar("FunctionT", bound=Callable[..., Any])


def takes(declarations: Mapping[str, Declaration]) -> Callable[[FunctionT], FunctionT]:
    """For a function with `**options`, whose docstring ends with its `Args:` or has `Returns:` after them."""

    def decorate(function: FunctionT) -> FunctionT:
        signature = inspect.signature(function)
        *own, _ = signature.parameters.values()
        options = {name: each for name, each in declarations.items() if name not in signature.parameters}
        keywords = [
            inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=each.default)
            for name, each in options.items()
        ]

        @wraps(function)
        def checked(*arguments: Any, **given: Any) -> Any:
            for name in given.keys() - options.keys() - signature.parameters.keys():
                raise TypeError(f"{function.__qualname__}() got an unexpected keyword argument {name!r}")
            return function(*arguments, **given)

        checked.__signature__ = signature.replace(parameters=[*own, *keywords])  # type: ignore[attr-defined]
        checked.__annotations__ = {name: each for name, each in function.__annotations__.items() if name != "options"}
        checked.__doc__ = _documented(inspect.cleandoc(function.__doc__ or ""), options)
        return cast(FunctionT, checked)

    return decorate


def _documented(text: str, options: Mapping[str, Declaration]) -> str:
    entries = (
        fill(f"{name}: {each.help}", 100, initial_indent=" " * 4, subsequent_indent=" " * 8)
        for name, each in options.items()
    )
    arguments, returns, rest = text.partition("\n\nReturns:")
    return "\n".join([arguments, *entries]) + returns + rest


def for_scorer(declarations: Mapping[str, Declaration]) -> dict[str, Declaration]:
    return {name: each for name, each in declarations.items() if each.in_scorer}
