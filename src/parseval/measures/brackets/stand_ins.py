"""What a parser's output may lack or replace: tags, capitals, digits and rare words."""

import re
from itertools import compress

from parseval.corpus.penn import plain
from parseval.corpus.tree import TRACE, Tree

_WORD_CLASS = re.compile(r"[\W_]*(?:UNK|(?:OOV|RARE|NUM)(?![A-Za-z])|N$)|[<_*\[](?i:unk|oov|rare|num)|unk(?![a-z])")
"""As in UNK-LC-s, <unk> and _RARE_. N stands for numbers in the Penn Treebank as language models use it."""
_DIGITS = re.compile(r"\d")
_LOWERED_ESCAPE = re.compile(r"-[lr][rsc]b-")


def match_words(gold: list[str], test: list[str]) -> list[int | None]:
    """For each test word, from the left, the index of the next equal gold word, if there is one."""
    if gold == test:
        return list(range(len(gold)))
    partners: list[int | None] = []
    start = 0
    for word in test:
        try:
            start = gold.index(word, start) + 1
            partners.append(start - 1)
        except ValueError:
            partners.append(None)
    return partners


def with_shared_tags(gold: Tree, test: Tree) -> tuple[Tree, Tree]:
    """A tree that has no tags gets those of its partner, which so decides what is deleted."""
    if gold.has_tags == test.has_tags:
        return gold, test
    return (gold, _tagged_as(test, gold)) if gold.has_tags else (_tagged_as(gold, test), test)


def _tagged_as(bare: Tree, tagged: Tree) -> Tree:
    """The bare tree may lack the other's traces and punctuation, or spell some words differently."""
    text, spoken_tags = tagged.text(), [tag for tag in tagged.tags if tag != TRACE]
    partners, tags = match_words(text, bare.words), spoken_tags  # first without traces, as the trace 0 is also a word
    if None in partners:
        partners, tags = match_words(tagged.words, bare.words), tagged.tags
    if None in partners and len(bare.words) == len(text):
        return bare._replace(tags=spoken_tags)
    return bare._replace(tags=["" if partner is None else tags[partner] for partner in partners])


def unescaped(word: str) -> str:
    """A word as `plain` gives it, even if its Penn escapes were put in lower case."""
    return plain(_LOWERED_ESCAPE.sub(lambda found: found[0].upper(), word) if "b-" in word else word)


def folded(word: str) -> str:
    """The same in lower case, unless that would change its length."""
    spelt = unescaped(word)
    return lowered if len(lowered := spelt.lower()) == len(spelt) else spelt


def is_word_class(word: str) -> bool:
    return _WORD_CLASS.match(word) is not None


def with_gold_words(gold: Tree, test: Tree, gold_kept: list[bool], test_kept: list[bool]) -> Tree | None:
    """The test with the gold's words, if it has them one for one in another case, or as classes such as UNK."""
    spoken = [[tag != TRACE for tag in tree.tags] for tree in (gold, test)]
    for in_gold, in_test in (spoken, (gold_kept, test_kept)):
        words, places = list(compress(gold.words, in_gold)), list(compress(range(len(test.words)), in_test))
        if words and len(words) == len(places) and all(map(_may_be_one, words, (test.words[at] for at in places))):
            restored = dict(zip(places, words))
            return test._replace(words=[restored.get(at, word) for at, word in enumerate(test.words)])
    return None


def _may_be_one(gold: str, test: str) -> bool:
    return folded(test) in (folded(gold), _DIGITS.sub("0", folded(gold))) or is_word_class(gold) or is_word_class(test)
