"""Holds every warning and error that any test provokes to the conventions of docs/architecture.md."""

import inspect
import re
from functools import cache
from importlib import import_module

import pytest

import parseval
from parseval.cli.app import COMMANDS
from parseval.corpus.tree import MalformedTree
from parseval.messages import Command, Message, Option


@cache
def keywords():
    """Those of the commands and of the public functions."""
    functions = [import_module(f"parseval.cli.{name}").command for name in COMMANDS]
    functions += [each for name in parseval.__all__ if inspect.isfunction(each := getattr(parseval, name))]
    return {name for function in functions for name in inspect.signature(function).parameters}


def faults_of(message, file=None, line=None):
    if not isinstance(message, str) or not message:
        return ["it has no text"]
    parts = Message(message).parts
    faults = {
        "its file is no name": not isinstance(file, str | None),
        "its line is no number": line is not None and (type(line) is not int or line < 0),
        "it has a line, but no file": line is not None and file is None,
        "it gives None as a place or a number": re.search(r"\w:None|None:|sentence None|None sentence", message),
        "it names no known option": any(isinstance(each, Option) and each.name not in keywords() for each in parts),
        "it names no known command": any(isinstance(each, Command) and each.name not in COMMANDS for each in parts),
    }
    return [fault for fault, is_found in faults.items() if is_found]


@pytest.fixture(autouse=True)
def watched_messages():
    made, make_notice, make_error = [], parseval.Notice.__new__, parseval.ParsevalError.__init__

    def notice(cls, *arguments, **named):
        made.append(make_notice(cls, *arguments, **named))
        return made[-1]

    def error(self, *arguments, **named):
        make_error(self, *arguments, **named)
        if self.file or not isinstance(self, MalformedTree):  # that gets its file from the record that holds the tree
            made.append((self.message, self.file, self.line))

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(parseval.Notice, "__new__", notice)
        patch.setattr(parseval.ParsevalError, "__init__", error)
        yield
    faulty = [(each, faults) for each in made if (faults := faults_of(*each))]
    assert not faulty, faulty[0]
