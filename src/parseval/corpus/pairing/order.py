"""Choosing the order of a folder's files, where their names allow two: s10 may come before s2 or after it."""

from typing import Any

from parseval.corpus.corpus import Corpus
from parseval.corpus.pairing.blanks import without_blanks
from parseval.corpus.words import are_strangers
from parseval.errors import Notice, Warn


def parting_of(one: Corpus, other: Corpus) -> tuple[int, Any, Any] | None:
    """The first pair of sentences that share almost no words, with its number."""
    for number, pair in enumerate(zip(without_blanks(one.read()), without_blanks(other.read())), 1):
        if are_strangers(pair[0].known_words(), pair[1].known_words()):
            return number, *pair
    return None


def in_best_order(corpus: Corpus, partner: Corpus, warn: Warn) -> Corpus:
    """The corpus in whichever order keeps its words in step with its partner's for longer."""
    if not corpus.reordered or not (parting := parting_of(corpus, partner)):
        return corpus
    other = corpus._replace(parts=corpus.reordered, reordered=corpus.parts)
    other_parting = parting_of(other, partner)
    if other_parting and other_parting[0] <= parting[0]:
        return corpus
    warn(Notice(f"the files are read in the order of {order_of(other)}, as that fits {partner.name}", corpus.name))
    return other


def order_of(corpus: Corpus) -> str:
    names = [file.name for file in corpus.files]
    return "their names" if names == sorted(names) else "the numbers in their names"
