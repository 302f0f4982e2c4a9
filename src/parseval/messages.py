"""Messages as data, so that the command names `--align` where Python names `align=True`."""

from typing import NamedTuple

_SHORT_FLAGS = {"params": "-p", "max_errors": "-e", "match": "-g", "top": "-k"}


class Option(NamedTuple):
    """An option that a message names, by its keyword. A switch has the value True, and None is no value."""

    name: str
    value: object = None

    def as_flag(self) -> str:
        flag = _SHORT_FLAGS.get(self.name, "--" + self.name.replace("_", "-"))
        return flag if self.value is None or self.value is True else f"{flag} {self.value}"

    def as_keyword(self) -> str:
        return f"`{self.name}`" if self.value is None else f"{self.name}={self.value!r}"


class Message(str):
    """What is wrong and what to do, made of text, options and other messages.

    It is the string that a caller in Python should read. An f-string would keep only that, so to extend a message,
    make it a part of another: `Message(f"sentence {number}: ", fault)`.
    """

    parts: tuple[str | Option, ...]

    def __new__(cls, *parts: str | Option) -> "Message":
        flat: list[str | Option] = []
        for part in parts:
            flat += part.parts if isinstance(part, Message) else [part]
        text = "".join(part.as_keyword() if isinstance(part, Option) else part for part in flat)
        message = super().__new__(cls, text)
        message.parts = tuple(flat)
        return message


def for_command(message: str) -> str:
    """The message as the command line spells it."""
    parts = Message(message).parts
    return "".join(part.as_flag() if isinstance(part, Option) else part for part in parts)


def options_in(message: str) -> list[Option]:
    return [part for part in Message(message).parts if isinstance(part, Option)]
