"""Which words count in an attachment score, and how much of a label."""

from collections.abc import Sequence
from typing import NamedTuple
from unicodedata import category

from parseval.corpus.dependency import Dependencies
from parseval.corpus.penn import PUNCTUATION_TAGS
from parseval.memo import Memo

PUNCT = ("keep", "tag", "form")
_UPOS = frozenset("ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split())
without_subtype = Memo[str, str](lambda label: label.partition(":")[0] or label).__getitem__
is_punctuation = Memo[str, bool](lambda form: all(category(each)[0] == "P" for each in form)).__getitem__


class Convention(NamedTuple):
    """The default is that of Universal Dependencies."""

    punct: str = "keep"
    subtypes: bool = False

    def labels(self, written: Sequence[str]) -> Sequence[str]:
        return written if self.subtypes else list(map(without_subtype, written))

    def scored(self, gold: Dependencies) -> list[bool]:
        """For each word, whether it counts. A Penn tag tells only where the word has no universal one."""
        if self.punct == "form":
            return [not is_punctuation(word) for word in gold.words]
        if self.punct == "tag":
            tags = zip(gold.upos, gold.xpos)
            return [
                upos != "PUNCT" if upos in _UPOS else PUNCTUATION_TAGS.isdisjoint((upos, xpos)) for upos, xpos in tags
            ]
        return [True] * len(gold.words)
