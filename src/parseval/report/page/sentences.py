"""The page's sentences, packed as JSON for page.js.

Every string and list is stored once, in a pool, and named by its index, so that systems share their gold.
"""

import json
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import chain, product
from typing import Any

from parseval.analysis.inspection import Views, sentence_count, views, words_of, worst
from parseval.analysis.scored import ScoredSystem
from parseval.corpus.relation import UNSPECIFIED, Relation
from parseval.measures.brackets.comparison import Comparison
from parseval.measures.brackets.counts import VALID
from parseval.measures.brackets.display.drawing import SIGNS, bracket_marks
from parseval.measures.brackets.display.listing import verdict
from parseval.measures.brackets.display.view import BracketView
from parseval.measures.driver import Evaluation
from parseval.measures.relations.matching import Matching
from parseval.measures.relations.view import RelationView
from parseval.tables.page import Packed

_DRAWN = ("brackets", "gr")
_BYTES = 4_000_000
_MOST_VIEWS = 12_000
_OCCURRENCES = 20
_encode = json.JSONEncoder(separators=(",", ":")).encode


def most_sentences(systems: int) -> int:
    return max(1, _MOST_VIEWS // max(2, systems))


def pack(systems: Sequence[ScoredSystem]) -> Packed | None:
    """The worst sentences first, until the page is full. Only trees and relations can be drawn."""
    drawn = [{name: each for name, each in system.first.evaluations.items() if name in _DRAWN} for system in systems]
    evaluations = [evaluation for each in drawn for evaluation in each.values()]
    if not evaluations:
        return None
    numbers = worst(evaluations, most_sentences(len(systems)))
    seen = [views(each, numbers) for each in drawn]
    with_edits = ["brackets" in each and bool(each["brackets"].scores.meaningful_mistakes()) for each in drawn]
    pool = _Pool()
    records: list[str] = []
    size = 0
    for number in numbers:
        before = len(pool.items)
        packed = [
            [*_scores(evaluated, number), *_drawings(each[number], has_edits, pool)]
            for evaluated, each, has_edits in zip(drawn, seen, with_edits)
        ]
        words = max((words_of(each[number]) for each in seen), key=len)
        record = _dump([number, pool.strings(words), packed])
        size += len(record) + 1
        if size + pool.size > _BYTES:
            del pool.items[before:]
            break
        records.append(record)
    text = f'{{"pool":[{",".join(pool.items)}],"sentences":[{",".join(records)}]}}'
    return Packed(text, len(records), sentence_count(evaluations))


def _dump(value: object) -> str:
    """With no `<`, no text can end the script element that holds it."""
    return _encode(value).replace("<", "\\u003c")


class _Pool:
    def __init__(self) -> None:
        self.items: list[str] = []
        self.size = 0
        self._indices: dict[str | tuple[int, ...], int] = {}
        # The lists of one sentence come again and again, for each side and each system.
        self._strings, self._triples = lru_cache(16)(self._add_strings), lru_cache(16)(self._add_triples)

    def __call__(self, value: str | tuple[int, ...]) -> int:
        if value not in self._indices:
            self._indices[value] = len(self.items)
            self.items.append(_dump(value) if isinstance(value, str) else str(list(value)).replace(" ", ""))
            self.size += len(self.items[-1]) + 1
        return self._indices[value]

    def strings(self, values: Iterable[str]) -> int:
        return self._strings(tuple(values))

    def triples(self, values: Iterable[tuple[str, int, int]]) -> int:
        return self._triples(tuple(values))

    def _add_strings(self, values: tuple[str, ...]) -> int:
        known = self._indices
        return self(tuple([known[value] if value in known else self(value) for value in values]))

    def _add_triples(self, values: tuple[tuple[str, int, int], ...]) -> int:
        known = self._indices
        numbered = [(known[name] if name in known else self(name), one, other) for name, one, other in values]
        return self(tuple(chain.from_iterable(numbered)))


def _scores(system: Mapping[str, Evaluation[Any]], number: int) -> list[float | None]:
    scores = (system[name].headline.f1(number - 1) if name in system else None for name in _DRAWN)
    return [None if f1 is None else round(f1, 2) for f1 in scores]


def _drawings(sentence: Views, has_edits: bool, pool: _Pool) -> list[object]:
    """The trees, the arcs, and for each error its type and then what it is in words."""
    brackets, relations = sentence.get("brackets"), sentence.get("gr")
    trees = arcs = None
    edits: list[str] = []
    if isinstance(brackets, BracketView):
        trees = _trees(brackets.comparison, pool)
        for edit in brackets.edits if has_edits else ():
            edits += edit.type, brackets.spelt(edit)
    if isinstance(relations, RelationView):
        arcs = _arcs(relations.comparison.matching, words_of(sentence), pool)
    return [trees, arcs, pool.strings(edits)]


def _trees(comparison: Comparison, pool: _Pool) -> object:
    """Each side's words, tags, brackets, marks and order of leaves; or why there are none."""
    if comparison.counts.status != VALID:
        return verdict(comparison)
    return [
        [
            pool.strings(tree.words),
            pool.strings(tree.tags),
            pool.triples(tree.brackets),
            pool("".join([SIGNS[marks[index]] if index in marks else " " for index in range(len(tree.brackets))])),
            pool(tuple(tree.order)),
        ]
        for tree, marks in zip((comparison.gold, comparison.test), bracket_marks(comparison))
    ]


def _arcs(matching: Matching, words: Sequence[str], pool: _Pool) -> list[int]:
    """The tokens, and then each side's arcs and marks."""
    pairs, missing, extra, _ = matching
    tokens, packed = _Tokens(words), []
    paired = [tokens.arc(gold) for gold, _ in pairs]
    signs = [" " if gold.type == test.type else "~" for gold, test in pairs]
    sides = (
        [*zip(paired, signs), *((tokens.arc(each), "-") for each in missing)],
        [
            *zip([arc if gold == test else tokens.arc(test) for arc, (gold, test) in zip(paired, pairs)], signs),
            *((tokens.arc(each), "+") for each in extra),
        ],
    )
    for marked in map(sorted, sides):
        packed += [pool.triples([arc for arc, _ in marked]), pool("".join([sign for _, sign in marked]))]
    return [pool.strings(tokens.words), *packed]


class _Tokens:
    """Finds the words of each relation in the text. A word that is not there goes on the end."""

    def __init__(self, words: Sequence[str]) -> None:
        self.words = list(words)
        self._places: dict[str, list[int]] = {}
        for index, word in enumerate(words):
            self._places.setdefault(word, []).append(index)

    def arc(self, relation: Relation) -> tuple[str, int, int]:
        """Without positions, the nearest two words of the right spelling. The root of a CoNLL tree is -1."""
        type_, head_word, word, subtype, initial, head_at, at, _ = relation
        words, size = self.words, len(self.words)
        is_placed = (
            head_at and at and head_at <= size >= at and words[head_at - 1] == head_word and words[at - 1] == word
        )
        if is_placed and head_at and at and subtype is None and initial is None:
            return type_, head_at - 1, at - 1
        heads = [-1] if relation.head_at == 0 else self._find(relation.head, relation.head_at)
        dependents = self._find(relation.dependent, relation.dependent_at) if relation.dependent else heads
        head, dependent = heads[0], dependents[0]
        if len(heads) > 1 or len(dependents) > 1:
            head, dependent = min(product(heads, dependents), key=lambda at: abs(at[0] - at[1]) or len(self.words))
        slots = (slot for slot in (relation.subtype, relation.initial) if slot and slot != UNSPECIFIED)
        return ":".join([relation.type, *slots]), head, dependent

    def _find(self, word: str, position: int | None) -> list[int]:
        if position and self.words[position - 1 : position] == [word]:
            return [position - 1]
        if word not in self._places:
            self._places[word] = [len(self.words)]
            self.words.append(word)
        return self._places[word][:_OCCURRENCES]
