"""evalb's QUOTE_LABEL repair, for quotes that one side tags as punctuation and the other as a word."""

from bisect import bisect_left
from itertools import accumulate

from parseval.corpus.tree import Tree
from parseval.measures.brackets.params import Params


class _Quotes:
    """The quote terms of one tree. They are placed by counting only the words that survive deletion."""

    def __init__(self, tree: Tree, kept: list[bool], params: Params) -> None:
        self._kept = kept
        self._indices = [
            index
            for index, (word, tag) in enumerate(zip(tree.words, tree.tags))
            if word in ("'", '"', "/") and tag in params.quotes
        ]
        before = list(accumulate(kept, initial=0))
        self.positions = [before[index] for index in self._indices]
        self.deleted = [tree.tags[index] in params.deleted for index in self._indices]

    def put_back(self, term: int) -> None:
        if not self._kept[self._indices[term]]:
            self._kept[self._indices[term]] = True
            self.positions[term:] = [position + 1 for position in self.positions[term:]]


def restore_quotes(gold: Tree, test: Tree, gold_kept: list[bool], test_kept: list[bool], params: Params) -> None:
    """Marks as kept each deleted quote that faces an undeleted one in the other tree."""
    golds, tests = _Quotes(gold, gold_kept, params), _Quotes(test, test_kept, params)
    for t in range(len(tests.positions)):
        for g in range(bisect_left(golds.positions, tests.positions[t]), len(golds.positions)):
            if golds.positions[g] > tests.positions[t]:
                break
            if golds.positions[g] < tests.positions[t] or golds.deleted[g] == tests.deleted[t]:
                continue
            if golds.deleted[g]:
                golds.put_back(g)
            else:
                tests.put_back(t)
