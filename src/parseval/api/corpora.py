"""Reading a corpus, and writing it in another format."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from parseval.api.monitor import Monitor, MonitoredLoader, PythonWarnings
from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Input
from parseval.corpus.notation import relations as notation
from parseval.corpus.notation.crossing import with_positions
from parseval.corpus.pairing import sentences
from parseval.corpus.readers.format import Kind
from parseval.corpus.record import Ranking, TreeText
from parseval.corpus.relation import RelationSentence
from parseval.corpus.sentence import AnySentence
from parseval.errors import InputError, UsageError, Warn, excerpt
from parseval.measures.fame.measure import FameMeasure, in_fame, readable
from parseval.measures.relations.derivation import Derivation, check_labels
from parseval.measures.relations.fitting import is_of_1998, with_inventory
from parseval.measures.relations.inventory_file import bundled_inventory
from parseval.messages import Command, Message, Option

if TYPE_CHECKING:
    import nltk


def read_trees(
    source: Input, *, untagged: bool = False, encoding: str | None = None, monitor: Monitor | None = None
) -> "Iterator[nltk.Tree]":
    """Yield an `nltk.Tree` for each sentence of a corpus in any format of trees; of ranked parses, the first.

    A failed parse is a tree with no label and no children. Where branches may cross, the leaves are written
    `INDEX=word`.

    Args:
        source: A path, an open file, text, or one tree for each sentence.
        untagged: The trees have labels and words, and no tags.
        encoding: The encoding of files that are not UTF-8, such as gb18030.
        monitor: A `Monitor` that hears of warnings and progress. With none, warnings go to Python's `warnings`.
    """
    from parseval.corpus.readers.objects.nltk_trees import as_nltk

    loader = MonitoredLoader(monitor or PythonWarnings(), encoding, untagged)
    corpus = loader.load(source, Kind.TREES, Kind.NBEST)
    loader.watch(corpus)
    return (as_nltk(record.parse()) for record in records(corpus, loader.warn))


def convert_corpus(
    source: Input, to: str, *, untagged: bool = False, encoding: str | None = None, monitor: Monitor | None = None
) -> Iterator[str]:
    """Yield the text of each sentence as `parseval convert` writes it.

    Args:
        source: A path, an open file, text, or one object for each sentence.
        to: The format to write: gr, fame, trees or discbracket.
        untagged: The trees have labels and words, and no tags.
        encoding: The encoding of files that are not UTF-8, such as gb18030.
        monitor: A `Monitor` that hears of warnings and progress. With none, warnings go to Python's `warnings`.
    """
    if not isinstance(to, str) or to not in TARGETS:
        raise UsageError(f"cannot convert to '{excerpt(str(to))}'; use one of {', '.join(TARGETS)}")
    loader = MonitoredLoader(monitor or PythonWarnings(), encoding, untagged)
    kinds, sentences = TARGETS[to]
    corpus = loader.load(source, *kinds)
    loader.watch(corpus)
    return sentences(corpus, loader.warn)


def records(corpus: Corpus, warn: Warn) -> Iterator[TreeText]:
    """The tree of each sentence, or the first of its list."""
    if corpus.kind is Kind.TREES:
        return sentences(corpus.of(TreeText), warn)
    rankings = sentences(corpus.of(Ranking), warn)
    return (each.parses[0].record if each.parses else TreeText("", each.file, each.line) for each in rankings)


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
    trees = corpus.of(TreeText)
    check_labels(trees, warn)
    return (Derivation().sentence(each, warn) for each in sentences(trees, warn))


def _relations(corpus: Corpus, warn: Warn) -> Iterator[str]:
    """Positions are written only if they were read, so that the copy scores as its source does."""
    if is_of_1998(corpus):
        fault = Message("the relations of 1998 are not RASP's; score them with ", Command("gr"), ", or use ")
        raise InputError(Message(fault, Option("to", "fame")), corpus.name)
    for number, read in enumerate(_read_or_derived(with_inventory(corpus, bundled_inventory("rasp")), warn), 1):
        assert isinstance(read, RelationSentence)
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
