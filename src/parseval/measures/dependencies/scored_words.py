"""Which words count in an attachment score, and how much of a label."""

from collections.abc import Sequence
from unicodedata import category

from parseval.corpus.dependency import Dependencies
from parseval.corpus.penn import PUNCTUATION_TAGS
from parseval.measures.dependencies.labels import without_subtype
from parseval.measures.dependencies.options import AttachmentOptions
from parseval.memo import Memo

_UPOS = frozenset("ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split())
_PUNCTUATION_TAGS = PUNCTUATION_TAGS | {"PU"}
"""Those of the Penn Treebank, and that of the Chinese Treebank."""
is_punctuation = Memo[str, bool](lambda form: all(category(each)[0] == "P" for each in form)).__getitem__


def labels(written: Sequence[str], options: AttachmentOptions) -> Sequence[str]:
    return written if options.subtypes else list(map(without_subtype, written))


def scored(gold: Dependencies, options: AttachmentOptions) -> list[bool]:
    """For each word, whether it counts. A treebank's own tag is looked at only if the word has no universal one."""
    if options.punct == "form":
        return [not is_punctuation(word) for word in gold.words]
    if options.punct == "tag":
        tags = zip(gold.upos, gold.xpos)
        return [upos != "PUNCT" if upos in _UPOS else _PUNCTUATION_TAGS.isdisjoint((upos, xpos)) for upos, xpos in tags]
    return [True] * len(gold.words)
