"""A corpus: sentences of one kind, which can be read any number of times."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Generic, cast

from parseval.corpus.dependency import Dependencies
from parseval.corpus.files.text import TextFile, total_size
from parseval.corpus.function import FameSentence
from parseval.corpus.readers.format import Format, Kind, Reading
from parseval.corpus.readers.ranked import ranked
from parseval.corpus.readers.trees import bracketed
from parseval.corpus.record import Batch, Blank, Ranking, TreeText
from parseval.corpus.relation import RelationSentence
from parseval.corpus.sentence import AnySentence, S, S_co
from parseval.errors import InputError
from parseval.messages import Command, Message, Option

_COMMANDS = {
    Kind.TREES: "brackets",
    Kind.RELATIONS: "gr",
    Kind.DEPENDENCIES: "deps",
    Kind.TYPED: "gr",
    Kind.FAME: "fame",
    Kind.NBEST: "nbest",
}
_CLASSES = {Kind.TREES: TreeText, Kind.NBEST: Ranking, Kind.DEPENDENCIES: Dependencies, Kind.FAME: FameSentence}
"""The class of the sentences of each kind. For any other kind it is `RelationSentence`."""
_SMALL = 4 * 2**20  # bytes
UNKNOWN = "the layout of this file is unknown"
OWN_RELATIONS = Message("if these are relations of your own, score them as GRs with ", Option("inventory"))


@dataclass(frozen=True)
class Corpus(Generic[S_co]):
    name: str
    format: Format[S_co]
    parts: tuple[tuple[TextFile, Format[S_co]], ...] = ()
    """Its files in order, each with its own format: in a folder, one file may show signs that another lacks."""
    reading: Reading = Reading()  # noqa: RUF009 (a tuple)
    objects: Sequence[S_co | Blank] = ()
    """The sentences themselves, if they came as Python objects or are remembered."""
    is_numbered: bool = True
    """False if each file starts its sentence numbers again."""
    is_plain: bool = True
    """Whether its format accounts for nearly every line, and not only for some."""
    reordered: tuple[tuple[TextFile, Format[S_co]], ...] = ()
    """Another order that the names of the files allow, with s2 before s10."""
    answers: tuple[str, ...] | None = None
    """For a test whose files are paired with the gold's: the path of the gold file that each answers."""

    @property
    def kind(self) -> Kind:
        return self.format.kind

    @property
    def files(self) -> list[TextFile]:
        return [file for file, _ in self.parts]

    @property
    def is_folder(self) -> bool:
        """Whether its files were gathered, from a folder or by a pattern. There may be only one."""
        return self.answers is not None or (bool(self.parts) and self.name != self.parts[0][0].name)

    def each_file(self) -> "dict[str, Corpus[S_co]]":
        """Each of its files as a corpus, by path."""
        alone = replace(self, objects=(), reordered=(), answers=None)
        return {part[0].name: replace(alone, name=part[0].name, parts=(part,)) for part in self.parts}

    def of(self, wanted: type[S]) -> "Corpus[S]":
        """The same corpus, for code that knows what its sentences are. Only a fault in that code makes this fail."""
        first = next((each for each in self.objects if not isinstance(each, Blank)), None)
        held = _CLASSES.get(self.kind, RelationSentence) if first is None else type(first)
        if held is not wanted:
            raise TypeError(f"{self.name} holds {held.__name__}, not {wanted.__name__}")
        return cast("Corpus[S]", self)

    def sentences(self) -> Iterator[S_co]:
        """The sentences, with every blank line passed over."""
        return (item for item in self.read() if not isinstance(item, Blank))

    def read(self) -> Iterator[S_co | Blank]:
        """The sentences, and a `Blank` for each blank line that could be a failed parse."""
        if self.objects:
            yield from self.objects
            return
        for file, format_ in self.parts:
            sentences = format_.read(file, self.reading)
            yield from sentences if self.is_numbered else (_without_number(each) for each in sentences)

    def batches(self) -> Iterator[Batch | None]:
        """The quick way through plain files with one tree on each line. If they prove otherwise, None ends this."""
        if self.objects or self.reading.untagged or any(each is not bracketed.FORMAT for _, each in self.parts):
            yield None
            return
        for file in self.files:
            yield from bracketed.batches(file)

    def failure(self, blank: Blank) -> S_co:
        """The sentence that a blank line stands for, if it is a failed parse."""
        return cast(S_co, _failure(self.kind, blank))

    def remembered(self) -> "Corpus[S_co]":
        """A small corpus as objects, so that further passes need not read it again."""
        size = total_size(self.files)
        is_small = size is not None and size <= _SMALL
        if self.objects or self.reordered or not is_small:
            return self
        return replace(self, objects=list(self.read()))

    def read_as(self, format_: Format[S]) -> "Corpus[S]":
        """The same files under another reader."""
        parts, reordered = (tuple((file, format_) for file, _ in each) for each in (self.parts, self.reordered))
        return replace(cast("Corpus[S]", self), format=format_, parts=parts, reordered=reordered)

    def as_rankings(self) -> "Corpus[Ranking]":
        """Ranked parses with no scores look just like trees."""
        if self.kind is Kind.NBEST:
            return self.of(Ranking)
        if self.format is not bracketed.FORMAT:
            raise self.misplaced(Kind.NBEST.value)
        return self.read_as(ranked.FORMAT)

    def misplaced(self, wanted: str) -> InputError:
        if self.kind is Kind.UNNAMED:
            return InputError(Message(f"{UNKNOWN}; ", OWN_RELATIONS), self.name)
        message = Message(f"this holds {self.kind.value}, not {wanted}; use ", Command(_COMMANDS[self.kind]), " on it")
        return InputError(message, self.name)


def _failure(kind: Kind, blank: Blank) -> AnySentence:
    if kind is Kind.TREES:
        return TreeText("", *blank)
    if kind is Kind.NBEST:
        return Ranking([], *blank)
    if kind is Kind.DEPENDENCIES:
        return Dependencies.failed(*blank)
    return FameSentence([], *blank) if kind is Kind.FAME else RelationSentence([], *blank)


def _without_number(item: S | Blank) -> S | Blank:
    if isinstance(item, RelationSentence | FameSentence):
        return cast(S, item._replace(number=None))
    if isinstance(item, TreeText):
        item.number = None
    return item
