"""Whole corpora as the text of files that parseval reads back unchanged."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from parseval.corpus.corpus import Corpus
from parseval.corpus.notation import relations as notation
from parseval.corpus.notation.crossing import with_positions
from parseval.corpus.pairing import sentences
from parseval.corpus.readers.format import Kind
from parseval.corpus.record import Ranking, Record
from parseval.corpus.relation import Sentence
from parseval.corpus.sentence import AnySentence
from parseval.errors import InputError, Warn
from parseval.measures.fame.measure import FameMeasure, in_fame, readable
from parseval.measures.relations.choosing import is_of_1998, with_inventory
from parseval.measures.relations.derivation import Derivation, check_labels
from parseval.measures.relations.inventory_file import bundled_inventory
from parseval.messages import Command, Message, Option


def records(corpus: Corpus, warn: Warn) -> Iterator[Record]:
    """The tree of each sentence, or the first of its list."""
    if corpus.kind is Kind.TREES:
        return sentences(corpus.of(Record), warn)
    rankings = sentences(corpus.of(Ranking), warn)
    return (each.parses[0].record if each.parses else Record("", each.file, each.line) for each in rankings)


def _trees(corpus: Corpus, warn: Warn) -> Iterator[str]:
    """A malformed tree ends the run, as the copy would hide it."""
    for record in records(corpus, warn):
        tree = record.parse()
        if any(tree.gapped()):
            message = Message("this tree has crossing branches; use ", Option("to", "discbracket"))
            raise InputError(message, record.file, record.line)
        yield f"{tree.in_word_order()}\n"


def _discbracket(corpus: Corpus, warn: Warn) -> Iterator[str]:
    return (f"{with_positions(record.parse())}\n" for record in records(corpus, warn))


def _read_or_derived(corpus: Corpus, warn: Warn) -> Iterator[AnySentence]:
    if corpus.kind is not Kind.TREES:
        return sentences(corpus, warn)
    trees = corpus.of(Record)
    check_labels(trees, warn)
    return (Derivation().sentence(each, warn) for each in sentences(trees, warn))


def _relations(corpus: Corpus, warn: Warn) -> Iterator[str]:
    """Positions are written only if they were read, so that the copy scores as its source does."""
    if is_of_1998(corpus):
        fault = Message("the relations of 1998 are not RASP's; score them with ", Command("gr"), ", or use ")
        raise InputError(Message(fault, Option("to", "fame")), corpus.name)
    for number, read in enumerate(_read_or_derived(with_inventory(corpus, bundled_inventory("rasp")), warn), 1):
        assert isinstance(read, Sentence)
        sentence = read.unplaced() if corpus.kind is Kind.TREES else read
        lines = list(map(notation.write, sentence.relations))
        weighted = any(relation.weight != 1 for relation in sentence.relations)
        yield _numbered(sentence.number or number, ["{", *lines, "}"] if weighted else lines)


def _fame(corpus: Corpus, warn: Warn) -> Iterator[str]:
    for number, sentence in enumerate(_read_or_derived(readable(corpus), warn), 1):
        yield _numbered(sentence.number or number, map(str, in_fame(sentence, corpus, warn).functions))


def _numbered(number: int, lines: Iterable[str]) -> str:
    return "\n".join([str(number), "", *lines, "", ""])


TARGETS: dict[str, tuple[Sequence[Kind], Callable[[Corpus, Warn], Iterator[str]]]] = {
    "gr": ((Kind.TREES, Kind.RELATIONS), _relations),
    "fame": (FameMeasure.KINDS, _fame),
    "trees": ((Kind.TREES, Kind.NBEST), _trees),
    "discbracket": ((Kind.TREES, Kind.NBEST), _discbracket),
}
"""For each format that can be written, what it can be made from, and the text of each sentence."""
