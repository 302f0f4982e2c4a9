"""Two checks on what was scored, whatever read it: labels that the gold never has, and punctuation that remains."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from math import sqrt
from typing import NamedTuple
from unicodedata import name

from parseval.corpus.corpus import Corpus
from parseval.corpus.pairing import Pairs
from parseval.corpus.penn import ONLY_PHRASES, PUNCTUATION_TAGS
from parseval.corpus.record import TreeText
from parseval.corpus.tree import WRAPPERS, Tree
from parseval.errors import Notice, counted, excerpt
from parseval.measures.brackets.comparison import Comparison
from parseval.measures.brackets.counts import VALID
from parseval.measures.brackets.erasure import KeptWords
from parseval.measures.brackets.rules import BracketRules
from parseval.messages import Command, Message, Option

_MOST_UNSEEN = 0.02
"""The share of the test's brackets that may have labels which the gold never has."""
_TRANSFORMED = re.compile(r"[|<>@+^*:&~]")
"""Binarising, annotating with parents and collapsing unary chains leave such marks, as in NP|<>, @NP and S+VP."""
_UNLABELLED = Option("params", "unlabelled")
_SAMPLED = 30  # sentences
_STOP = re.compile("FULL STOP|COMMA$|COLON$|QUESTION MARK|EXCLAMATION MARK|DANDA")
"""In Unicode's names. Only such marks are looked for, since schemes differ over hyphens, quotes and parentheses."""
_STOP_TAGS = {"PU", "PUNC", "PUNCT", "PONCT", "LET"}


class LabelCounts(NamedTuple):
    """How many of the scored brackets have each label."""

    gold: Counter[str]
    test: Counter[str]

    @classmethod
    def none(cls) -> "LabelCounts":
        return cls(Counter(), Counter())

    def add(self, comparison: Comparison) -> None:
        if comparison.counts.status == VALID:
            self.gold.update([label for label, _, _ in comparison.gold.brackets])
            self.test.update([label for label, _, _ in comparison.test.brackets])

    def cautions(self, rules: BracketRules, wrapped: int, file: str | None) -> Iterator[Notice]:
        """The wrappers of the `wrapped` sentences have a warning of their own."""
        known = {*self.gold, *(other for one, other in rules.params.equal_labels if one in self.gold)}
        unseen = Counter({label: times for label, times in self.test.items() if label not in known})
        unseen -= Counter(dict.fromkeys(WRAPPERS, wrapped))
        total, allowed = self.test.total(), _MOST_UNSEEN * self.test.total()
        if sum(times for label, times in unseen.items() if _TRANSFORMED.search(label)) > allowed:
            advice: str = "if the trees are binarised or their unary chains collapsed, undo that"
        elif not rules.params.labelled or not self.gold:
            return
        elif unseen.total() > 1 and len(self.test) == 1 and unseen.keys().isdisjoint(ONLY_PHRASES):
            advice = Message("for trees with no labels give ", _UNLABELLED, ", or use ", Command("spans"))
        elif unseen.total() > allowed + 2 * sqrt(total):  # a short gold lacks some labels by chance
            advice = Message("give both files the same labels, or ", _UNLABELLED)
        else:
            return
        commonest = sorted(unseen, key=lambda label: (-unseen[label], label))[:3]
        examples = ", ".join(f"'{excerpt(label, 20)}'" for label in commonest)
        fault = f"{unseen.total()} of {counted(total, 'bracket')} have labels that the gold never has ({examples}); "
        yield Notice(Message(fault, advice), file)


class Punctuation(NamedTuple):
    """What became of the stops, commas and the like in the first sentences."""

    remaining: Counter[str]
    """Those that are scored, by the line of a parameter file that would delete them."""
    deleted: int = 0
    tagged_trees: int = 0

    @classmethod
    def none(cls) -> "Punctuation":
        return cls(Counter())

    @classmethod
    def of(cls, pairs: Pairs[TreeText, TreeText], rules: BracketRules) -> "Punctuation":
        """It is judged by the gold, or by the test if only that has tags."""
        if not _deletes_punctuation(rules) and not rules.options.untagged:
            return cls.none()
        trees = _first_trees(pairs.gold, pairs.most)
        if not any(tree.has_tags for tree in trees):
            trees = [tree for tree in _first_trees(pairs.test, pairs.most) if tree.has_tags] or trees
        kept = KeptWords(rules)
        leaves = Counter(leaf for tree in trees for leaf in zip(tree.words, tree.tags, kept(tree)))
        word_tags = {"", *(tag for word, tag, _ in leaves if word.isalpha())}
        remaining, deleted = Counter[str](), 0
        for (word, tag, is_kept), times in leaves.items():
            if not word.isalnum() and all(map(_is_stop, word)):
                if is_kept:
                    remaining[f"DELETE_WORD {word}" if tag in word_tags else f"DELETE_LABEL {tag}"] += times
                else:
                    deleted += times
        return cls(remaining, deleted, sum(tree.has_tags for tree in trees))

    def cautions(self, rules: BracketRules, file: str | None) -> Iterator[Notice]:
        if self.remaining.total() > max(1, self.deleted) and _deletes_punctuation(rules):
            lines = sorted(self.remaining, key=lambda line: (-self.remaining[line], line))[:4]
            tags = {line.removeprefix("DELETE_LABEL ") for line in lines}
            bundled = "chinese" if tags == {"PU"} else "COLLINS" if tags <= PUNCTUATION_TAGS else None
            quoted = " and ".join(f"'{excerpt(line, 40)}'" for line in lines)
            advice = Message("give ", Option("params", bundled)) if bundled else f"add a parameter file with {quoted}"
            cause = "other tags" if self.tagged_trees else "no tags"
            fault = f"the parameters delete punctuation, but most of it is being scored, as it has {cause} here; "
            yield Notice(Message(fault, advice), file)


def _first_trees(corpus: Corpus[TreeText], most: int | None) -> list[Tree]:
    records = islice(corpus.sentences(), min(_SAMPLED, most or _SAMPLED))
    return [record.parse() for record in records if record.known_words()]


def _is_stop(character: str) -> bool:
    return _STOP.search(name(character, "")) is not None


def _deletes_punctuation(rules: BracketRules) -> bool:
    listed = rules.params.deleted | rules.params.deleted_words
    return not rules.options.spmrl and any(each.upper() in _STOP_TAGS or _is_stop(each[-1]) for each in listed)
