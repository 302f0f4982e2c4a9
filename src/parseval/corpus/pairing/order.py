"""Choosing the order of a folder's files, where their names allow two: s10 may come before s2 or after it."""

from dataclasses import replace

from parseval.corpus.corpus import Corpus
from parseval.corpus.sentence import AnySentence, S
from parseval.corpus.words import are_strangers
from parseval.errors import Notice, Warn


def parting_of(one: Corpus, other: Corpus) -> tuple[int, AnySentence, AnySentence] | None:
    """The first pair of sentences that share almost no words, with its number."""
    for number, pair in enumerate(zip(one.sentences(), other.sentences()), 1):
        if are_strangers(pair[0].known_words(), pair[1].known_words()):
            return number, *pair
    return None


def in_best_order(corpus: Corpus[S], partner: Corpus, warn: Warn) -> Corpus[S]:
    """The corpus in whichever order keeps its words in step with its partner's for longer."""
    if not corpus.reordered or not (parting := parting_of(corpus, partner)):
        return corpus
    other = replace(corpus, parts=corpus.reordered, reordered=corpus.parts)
    other_parting = parting_of(other, partner)
    if other_parting and other_parting[0] <= parting[0]:
        return corpus
    warn(Notice(f"the files are read in the order of {order_of(other)}, as that fits {partner.name}", corpus.name))
    return other


def order_of(corpus: Corpus) -> str:
    names = [file.name for file in corpus.files]
    return "their names" if names == sorted(names) else "the numbers in their names"
