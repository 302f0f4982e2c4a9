"""Checking the user's word that trees have no tags."""

from itertools import islice

from parseval.corpus.corpus import Corpus
from parseval.corpus.notation.untagged import looks_tagged
from parseval.corpus.record import Ranking, Record
from parseval.errors import Notice, Warn
from parseval.messages import Message, Option

_TRIED = 100


def warn_of_tags(corpus: Corpus, warn: Warn) -> None:
    """Warns if a corpus that is read as untagged has tags after all, as these would be scored as brackets."""
    items = islice((each for each in corpus.read() if isinstance(each, Record | Ranking)), _TRIED)
    records = [record for item in items for record in _first_record(item)]
    trees = [record.parse() for record in records if len(record.known_words()) > 1]
    tagged = sum(1 for tree in trees if not any(tree.tags) and looks_tagged(tree))
    if 4 * tagged > 3 * len(trees):
        fault = Message("these trees seem to have tags, and ", Option("untagged", True), " takes each for a phrase")
        warn(Notice(Message(fault, "; leave it out, or remove the tags"), corpus.name))


def _first_record(item: Record | Ranking) -> list[Record]:
    return [item] if isinstance(item, Record) else [parse.record for parse in item.parses[:1]]
