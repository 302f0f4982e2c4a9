"""The options that measures share. Each measure has a subclass, which owns its defaults, checks and signature."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields
from typing import Any, ClassVar, TypeVar

from parseval.errors import UsageError
from parseval.measures.declarations import FILES, MORE, Declaration, as_field, breakdowns, number, source, switch, text
from parseval.memo import Memo
from parseval.messages import Message, Option
from parseval.version import signature

T = TypeVar("T", bound="Options")


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Options:
    HEADING: ClassVar[str] = FILES
    """The panel of `--help` for the options that a class declares."""

    by: tuple[str, ...] = breakdowns()
    groups: Any = source(
        "A label for each gold sentence, one a line. The sentences of each label are also scored apart.",
        is_ordered=True,
        heading=MORE,
        signed=False,
        in_scorer=False,
    )
    first: int | None = number("Score only the first N sentences.", 1, 2**62, flags=["-K"], in_scorer=False)
    trust_order: bool = switch("Pair sentences without checking their words.", signed=False)
    encoding: str | None = text(
        "The encoding of files that are not UTF-8, such as gb18030.", "NAME", signed=False, in_scorer=False
    )

    def __post_init__(self) -> None:
        """Checks each value, and keeps it in one form."""
        for name, declaration in declared(type(self)).items():
            object.__setattr__(self, name, declaration.checked(name, getattr(self, name)))
        if self.groups is not None and "file" in self.by:
            raise UsageError(Message("give either ", Option("groups"), " or ", Option("by", "file")))

    def __getstate__(self) -> dict[str, Any]:
        """A result keeps its options and can be pickled, but an open file cannot."""
        return {name: None if hasattr(value, "read") else value for name, value in vars(self).items()}

    @classmethod
    def of(cls: type[T], given: Mapping[str, Any], **more: Any) -> T:
        """From values in any form that their checks take, and not only in the form that is kept."""
        return cls(**given, **more)

    @classmethod
    def among(cls: type[T], given: Mapping[str, Any]) -> T:
        """The options of this class, picked out of those for several measures."""
        values = {name: value for name, value in given.items() if name in declared(cls)}
        values["by"] = [name for name in values.get("by", ()) if name in declared(cls)["by"].choices]
        return cls(**values)

    def given(self) -> dict[str, Any]:
        """The options that differ from their defaults."""
        values = {name: getattr(self, name) for name in declared(type(self))}
        return {name: value for name, value in values.items() if value != declared(type(self))[name].default}

    def signed(self) -> dict[str, Any]:
        """Those of the given options that can move a score."""
        return {name: value for name, value in self.given().items() if declared(type(self))[name].signed}

    def idle(self, **others: object) -> Iterator[Message]:
        """A message for each option that is given without another that it needs, here or among `others`."""
        given = self.given()
        for name in given:
            needed = declared(type(self))[name].needs
            if needed and needed not in given and others.get(needed) is None:
                yield Message(Option(name), " changes nothing on its own; add ", Option(needed))

    def signature(self, measure: str, **stated: object) -> str:
        """The `stated` values always appear. Any other option that can move a score follows, if it is given."""
        further = {name: value for name, value in self.signed().items() if name not in stated}
        return signature(measure, **stated, **further)


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class TreeOptions(Options):
    """For the measures that read trees."""

    untagged: bool = switch("Read trees that have labels and words, and no tags. A file that has tags keeps them.")


def declared(options: type[Options]) -> dict[str, Declaration]:
    """The options of a class by name, those of the class itself first, each with its heading."""
    return _DECLARED[options]


def _gather(options: type[Options]) -> dict[str, Declaration]:
    declarations = {each.name: each.metadata["declaration"] for each in fields(options)}
    found: dict[str, Declaration] = {}
    for owner in options.__mro__[:-1]:
        for name in vars(owner):
            if name in declarations and name not in found:
                heading = declarations[name].heading or owner.HEADING  # type: ignore[attr-defined]
                found[name] = declarations[name]._replace(heading=heading)
    return found


_DECLARED = Memo(_gather)


def borrowed(options: type[Options], name: str, **changes: Any) -> Any:
    """Declares an option that another class has."""
    return as_field(declared(options)[name]._replace(**changes))
