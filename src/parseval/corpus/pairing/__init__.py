"""Putting gold beside test, once, for every scorer."""

from parseval.corpus.pairing.pairs import Pairs, sentences

__all__ = ["Pairs", "sentences"]
