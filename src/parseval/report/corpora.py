"""Whole corpora as the text of files that parseval reads back unchanged."""

from collections.abc import Callable, Iterable, Iterator

from parseval.convert.sources import relation_sentences, tree_records
from parseval.corpus import notation
from parseval.corpus.formats import Format, Kind
from parseval.corpus.loader import Corpus
from parseval.corpus.nbest import read_rankings
from parseval.corpus.objects import FAILED_PARSE
from parseval.corpus.relation import Relation
from parseval.errors import InputError, Warn
from parseval.relations import fame_run
from parseval.relations.inventory_file import bundled_inventory


def trees(corpus: Corpus, warn: Warn) -> Iterator[str]:
    """A malformed tree ends the run, as the copy would hide it."""
    if corpus.kind is Kind.TREES:
        return (f"{record.parse()}\n" for record in tree_records(corpus, None, 0))
    return (f"{each.parses[0].record.parse() if each.parses else FAILED_PARSE}\n" for each in read_rankings(corpus))


def relations(corpus: Corpus, warn: Warn) -> Iterator[str]:
    """Positions are written only if they were read, so that the copy scores as its source does."""
    if corpus.format is Format.CARROLL:
        raise InputError(
            "the relations of 1998 are not RASP's; score them with `parseval gr`, or use --to fame", corpus.name
        )
    sentences = relation_sentences(corpus, bundled_inventory("rasp").vocabulary, warn)
    for number, sentence in enumerate(sentences, 1):
        found = map(Relation.unplaced, sentence.relations) if corpus.kind is Kind.TREES else sentence.relations
        lines = list(map(notation.write, found))
        weighted = any(relation.weight != 1 for relation in sentence.relations)
        yield _numbered(sentence.number or number, ["{", *lines, "}"] if weighted else lines)


def fame(corpus: Corpus, warn: Warn) -> Iterator[str]:
    for number, sentence in enumerate(fame_run.fame_sentences(corpus, warn), 1):
        yield _numbered(sentence.number or number, map(str, sentence.functions))


def _numbered(number: int, lines: Iterable[str]) -> str:
    return "\n".join([str(number), "", *lines, "", ""])


TARGETS: dict[str, tuple[tuple[Kind, ...], Callable[[Corpus, Warn], Iterator[str]]]] = {
    "gr": ((Kind.TREES, Kind.RELATIONS), relations),
    "fame": (fame_run.KINDS, fame),
    "trees": ((Kind.TREES, Kind.NBEST), trees),
}
"""For each format that can be written, what it can be made from, and the text of each sentence."""
