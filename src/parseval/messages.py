"""Messages as data, so that the command names `--align` where Python names `align=True`."""

from typing import NamedTuple

_SHORT_FLAGS = {"params": "-p", "max_errors": "-e", "match": "-g", "top": "-k"}
"""The options that a message names by their letters, as evalb and RASP's scorer know them only so."""
_FUNCTIONS = {"gr": "score_relations", "deps": "score_dependencies"}


class Option(NamedTuple):
    """An option that a message names, by its keyword. A switch has the value True, and None is no value."""

    name: str
    value: object = None

    def for_command(self) -> str:
        flag = _SHORT_FLAGS.get(self.name, "--" + self.name.replace("_", "-"))
        return flag if self.value is None or self.value is True else f"{flag} {self.value}"

    def for_python(self) -> str:
        return f"`{self.name}`" if self.value is None else f"{self.name}={self.value!r}"


class Command(NamedTuple):
    """A command that a message names. In Python, its function is named instead."""

    name: str

    def for_command(self) -> str:
        return f"`parseval {self.name}`"

    def for_python(self) -> str:
        return f"`{_FUNCTIONS.get(self.name, f'score_{self.name}')}`"


Part = str | Option | Command


class Message(str):
    """What is wrong and what to do, made of text, options and other messages.

    It is the string that a caller in Python should read. An f-string would keep only that, so to extend a message,
    make it a part of another: `Message(f"sentence {number}: ", fault)`.
    """

    parts: tuple[Part, ...]

    def __new__(cls, *parts: Part) -> "Message":
        flat: list[Part] = []
        for part in parts:
            flat += part.parts if isinstance(part, Message) else [part]
        text = "".join(part if isinstance(part, str) else part.for_python() for part in flat)
        message = super().__new__(cls, text)
        message.parts = tuple(flat)
        return message


def for_command(message: str) -> str:
    """The message as the command line spells it."""
    parts = Message(message).parts
    return "".join(part if isinstance(part, str) else part.for_command() for part in parts)
