"""Scoring only the words that matter to a task, as Lenci et al. propose."""

from collections.abc import Sequence

from parseval.corpus.files.text import compose
from parseval.corpus.function import FameRelation
from parseval.corpus.loader import Loader
from parseval.errors import InputError, excerpt
from parseval.measures.fame.levels import SYMMETRIC


def read_headwords(source: object, loader: Loader) -> frozenset[str]:
    """From a file with a word on each line, or from Python a list."""
    if isinstance(source, list):
        name, lines = "<headwords>", [(number, compose(str(word))) for number, word in enumerate(source, 1)]
    else:
        file = loader.file(source, "headwords")
        loader.opened(file.name)
        name, lines = file.name, list(file.lines())
    for number, text in lines:
        if len(text.split()) > 1:
            raise InputError(f"'{excerpt(text)}' is more than a word; give each a line of its own", name, number)
    words = frozenset(text.strip() for _, text in lines) - {""}
    if not words:
        raise InputError("this has no headwords; give one on each line", name)
    return words


def headed_by(headwords: frozenset[str], functions: Sequence[FameRelation]) -> list[FameRelation]:
    """Either word of a symmetric relation may have been written first, so either counts as its head."""
    return [
        each for each in functions if each.head in headwords or (each.type in SYMMETRIC and each.dependent in headwords)
    ]
