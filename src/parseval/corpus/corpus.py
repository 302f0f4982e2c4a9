"""A corpus: sentences of one kind, which can be read any number of times."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, Protocol

from parseval.corpus.dependency import Dependencies
from parseval.corpus.files.text import TextFile
from parseval.corpus.function import FameSentence
from parseval.corpus.readers import bracketed, ranked
from parseval.corpus.readers.format import Format, Kind, Reading
from parseval.corpus.record import Batch, Blank, Ranking, Record
from parseval.corpus.relation import Sentence
from parseval.errors import InputError
from parseval.messages import Message, Option

_COMMANDS = {
    Kind.TREES: "brackets",
    Kind.RELATIONS: "gr",
    Kind.DEPENDENCIES: "deps",
    Kind.TYPED: "gr",
    Kind.FAME: "fame",
    Kind.NBEST: "nbest",
}
_SMALL = 4 * 2**20  # bytes
UNKNOWN = "the layout of this file is unknown"
OWN_RELATIONS = Message("if these are relations of your own, score them as GRs with ", Option("inventory"))


class AnySentence(Protocol):
    """What pairing needs of a sentence of any kind."""

    @property
    def file(self) -> str: ...
    @property
    def line(self) -> int: ...
    @property
    def number(self) -> int | None: ...
    def known_words(self) -> Sequence[str]: ...


class Corpus(NamedTuple):
    name: str
    format: Format
    parts: tuple[tuple[TextFile, Format], ...] = ()
    """Its files in order, each with its own format: in a folder, one file may show signs that another lacks."""
    reading: Reading = Reading()
    objects: Sequence[AnySentence] = ()
    """The sentences themselves, if they came as Python objects or are remembered."""
    is_numbered: bool = True
    """False if each file starts its sentence numbers again."""
    is_plain: bool = True
    """Whether its format accounts for nearly every line, and not only for some."""
    reordered: tuple[tuple[TextFile, Format], ...] = ()
    """Another order that the names of the files allow, with s2 before s10."""

    @property
    def kind(self) -> Kind:
        return self.format.kind

    @property
    def files(self) -> list[TextFile]:
        return [file for file, _ in self.parts]

    def read(self) -> Iterator[Any]:
        """The sentences, and a `Blank` for each blank line that could be a failed parse."""
        if self.objects:
            yield from self.objects
            return
        for file, format_ in self.parts:
            sentences = format_.read(file, self.reading)
            yield from sentences if self.is_numbered else map(_without_number, sentences)

    def batches(self) -> Iterator[Batch | None]:
        """The quick way through plain files with one tree on each line. If they prove otherwise, None ends this."""
        if self.objects or self.reading.untagged or any(each is not bracketed.FORMAT for _, each in self.parts):
            yield None
            return
        for file in self.files:
            yield from bracketed.batches(file)

    def failure(self, blank: Blank) -> Any:
        """The sentence that a blank line stands for, if it is a failed parse."""
        if self.kind is Kind.TREES:
            return Record("", *blank)
        if self.kind is Kind.NBEST:
            return Ranking([], *blank)
        if self.kind is Kind.DEPENDENCIES:
            return Dependencies.failed(*blank)
        return FameSentence([], *blank) if self.kind is Kind.FAME else Sentence([], *blank)

    def remembered(self) -> "Corpus":
        """A small corpus as objects, so that further passes need not read it again."""
        sizes = [file.size for file in self.files]
        is_small = None not in sizes and sum(filter(None, sizes)) <= _SMALL
        if self.objects or self.reordered or not is_small:
            return self
        return self._replace(objects=list(self.read()))

    def read_as(self, format_: Format) -> "Corpus":
        """The same files under another reader."""
        parts, reordered = (tuple((file, format_) for file, _ in each) for each in (self.parts, self.reordered))
        return self._replace(format=format_, parts=parts, reordered=reordered)

    def as_rankings(self) -> "Corpus":
        """Ranked parses with no scores look just like trees."""
        if self.kind is Kind.NBEST:
            return self
        if self.format is not bracketed.FORMAT:
            raise self.misplaced(Kind.NBEST.value)
        return self.read_as(ranked.FORMAT)

    def misplaced(self, wanted: str) -> InputError:
        if self.kind is Kind.UNNAMED:
            return InputError(Message(f"{UNKNOWN}; ", OWN_RELATIONS), self.name)
        message = f"this holds {self.kind.value}, not {wanted}; use `parseval {_COMMANDS[self.kind]}` on it"
        return InputError(message, self.name)


def _without_number(sentence: Any) -> Any:
    if isinstance(sentence, Record):
        sentence.number = None
    return sentence._replace(number=None) if isinstance(sentence, Sentence | FameSentence) else sentence
