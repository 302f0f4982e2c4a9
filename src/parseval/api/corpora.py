"""Reading a corpus, and writing it in another format."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from parseval.api.conversion import TARGETS, records
from parseval.api.monitor import Monitor, MonitoredLoader, PythonWarnings
from parseval.corpus.loader import Input
from parseval.corpus.readers.format import Kind
from parseval.errors import UsageError, excerpt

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
