"""The edges of enhanced graphs, which ELAS and EULAS count."""

from collections.abc import Callable, Sequence
from itertools import chain
from typing import NamedTuple

from parseval.corpus.dependency import NO_VALUE, Dependencies
from parseval.corpus.pairing.dependencies.alignment import Aligned
from parseval.errors import InputError, excerpt
from parseval.measures.dependencies.labels import without_subtype
from parseval.measures.dependencies.options import DependencyOptions
from parseval.memo import Memo
from parseval.tally import Tally

_NO_EDGES = Tally(), Tally()
_NOWHERE = -1
"""The head of an edge that can match no other."""
_UNREADABLE = 10**9
"""Stands for a head that is no number. It lies outside every sentence, so it is refused as such heads are."""
_CASE_LABELS = ("obl", "nmod", "conj", "advcl")
_UNIVERSAL_SUBTYPES = ("pass", "relcl", "xsubj")


class EnhancedEdge(NamedTuple):
    """An entry of a word's DEPS. Its label may be a path of steps, joined by `>`."""

    head: int
    label: str


_Edges = Sequence[EnhancedEdge]
"""Those that lead to one word."""


def count_edges(pair: Aligned, scored: Sequence[bool], options: DependencyOptions) -> tuple[Tally, Tally]:
    """The tally of edges with their subtypes, and the tally without them."""
    if options.no_enhanced or not (_has_edges(pair.gold) or _has_edges(pair.test)):
        return _NO_EDGES
    enhancements = options.enhancements or ""
    golds = _edges_of(pair.gold, range(len(scored)), enhancements)
    tests = _test_edges(pair, enhancements) if _has_edges(pair.test) else []
    if not all(scored):
        golds = [edges if is_scored else () for edges, is_scored in zip(golds, scored)]
        tests = [edges if scored[host - 1] else () for edges, host in zip(tests, pair.hosts)]
    sizes = sum(map(len, golds)), sum(map(len, tests))
    if not pair.is_word_by_word:
        by_position = dict(zip(pair.positions, tests))
        tests = [by_position.get(number, ()) for number in range(1, len(golds) + 1)]
    whole, universal = _matches(golds, tests)
    return Tally(whole, *sizes), Tally(universal, *sizes)


def _test_edges(pair: Aligned, enhancements: str) -> list[_Edges]:
    """The edges of each test word, with positions for heads."""
    if pair.is_word_by_word:
        return _edges_of(pair.test, range(len(pair.test.words)), enhancements)
    return [
        [edge if edge.head == _NOWHERE else EnhancedEdge(part.positions([edge.head])[0], edge.label) for edge in edges]
        for part in pair.parts
        for edges in _edges_of(part.sentence, part.indices, enhancements)
    ]


def _edges_of(sentence: Dependencies, indices: Sequence[int], enhancements: str) -> list[_Edges]:
    """The edges of some words, less those whose head is an empty node, after the changes that the digits name."""
    column = sentence.enhanced if len(indices) == len(sentence.words) else [sentence.enhanced[at] for at in indices]
    found = list(map(_read, column))
    if max(map(_last_head, column), default=0) > len(sentence.words):
        at = next(at for at in indices if _last_head(sentence.enhanced[at]) > len(sentence.words))
        message = f"'{excerpt(sentence.enhanced[at])}' in DEPS has no head in this sentence; write it as in 2:nsubj"
        raise InputError(message, sentence.file, sentence.lines[at])
    for digit in enhancements:
        found = [_CHANGES[digit](edges, sentence, index) for edges, index in zip(found, indices)]
    return found


def _has_edges(sentence: Dependencies) -> bool:
    return sentence.enhanced.count(NO_VALUE) < len(sentence.enhanced)


def lines_through_empty_nodes(sentence: Dependencies) -> list[int]:
    """The line of each edge that leads to or from an empty node."""
    if not sentence.empty_nodes and "." not in "".join(sentence.enhanced):
        return []
    words = zip(sentence.enhanced, sentence.lines)
    below = (line for entries, line in words for head, _ in _entries(entries) if "." in head)
    above = (node.line for node in sentence.empty_nodes for _ in _entries(node.enhanced))
    return sorted(chain(below, above))


def _matches(golds: Sequence[_Edges], tests: Sequence[_Edges]) -> tuple[int, int]:
    """Given the edges of each word, how many pairs agree: in their whole labels, and in those without subtypes."""
    whole = universal = 0
    for gold_edges, test_edges in zip(golds, tests):
        for gold in gold_edges:
            for test in test_edges:
                if gold.head != test.head or gold.head == _NOWHERE:
                    continue
                if gold.label == test.label:
                    whole += 1
                    universal += 1
                elif _universal_path(gold.label) == _universal_path(test.label):
                    universal += 1
    return whole, universal


def _entries(entries: str) -> list[tuple[str, str]]:
    """The head and label of each. CoNLL-X has a bare number in this column, which is no entry."""
    parts = (entry.partition(":") for entry in entries.split("|"))
    return [(head, label) for head, colon, label in parts if colon]


def _edges(entries: str) -> _Edges:
    return tuple(
        EnhancedEdge(int(head) if head.isdecimal() and len(head) < 9 else _UNREADABLE, label)
        for head, label in _entries(entries)
        if "." not in head
    )


_read = Memo(_edges).__getitem__
_last_head = Memo[str, int](lambda entries: max((edge.head for edge in _read(entries)), default=0)).__getitem__
_universal_path = Memo[str, list[str]](lambda label: [step.partition(":")[0] for step in label.split(">")]).__getitem__


def _basic(sentence: Dependencies, index: int) -> EnhancedEdge:
    """A word's arc in the basic tree, to replace an enhanced edge. As in the UD scorer, a root's then matches none."""
    return EnhancedEdge(sentence.heads[index] or _NOWHERE, without_subtype(sentence.labels[index]))


def _label_of_head(edge: EnhancedEdge, sentence: Dependencies) -> str:
    return without_subtype(sentence.labels[edge.head - 1]) if edge.head > 0 else ""


def _without_gapping(edges: _Edges, sentence: Dependencies, index: int) -> _Edges:
    kept: list[EnhancedEdge] = []
    for edge in edges:
        if ">" in edge.label:
            kept.append(_basic(sentence, index))
        elif edge not in kept:
            kept.append(edge)
    return kept


def _without_shared_heads(edges: _Edges, sentence: Dependencies, index: int) -> _Edges:
    conjuncts = [edge for edge in edges if edge.label.startswith("conj") and ">" not in edge.label]
    return conjuncts[-1:] or edges


def _without_shared_dependents(edges: _Edges, sentence: Dependencies, index: int) -> _Edges:
    """The UD scorer's step for this changes nothing, and published figures come from it."""
    return edges


def _without_control(edges: _Edges, sentence: Dependencies, index: int) -> _Edges:
    def is_controlled(edge: EnhancedEdge) -> bool:
        is_subject = any(step.startswith("nsubj") for step in edge.label.split(">"))
        return is_subject and _label_of_head(edge, sentence) == "xcomp"

    return [edge for edge in edges if not is_controlled(edge)]


def _without_relative_clauses(edges: _Edges, sentence: Dependencies, index: int) -> _Edges:
    """As in the UD scorer, the clause must hang on the word before this one, whose number is `index`."""
    kept = []
    for edge in edges:
        if edge.label.partition(">")[0] == "ref":
            kept.append(_basic(sentence, index))
        elif not (_label_of_head(edge, sentence).startswith("acl") and sentence.heads[edge.head - 1] == index):
            kept.append(edge)
    return kept


def _without_case(edges: _Edges, sentence: Dependencies, index: int) -> _Edges:
    def bare(step: str) -> str:
        label, *subtypes = step.split(":")
        is_case = label in _CASE_LABELS and len(subtypes) == 1 and subtypes[0] not in _UNIVERSAL_SUBTYPES
        return label if is_case else step

    return [EnhancedEdge(edge.head, ">".join(map(bare, edge.label.split(">")))) for edge in edges]


_CHANGES: dict[str, Callable[[_Edges, Dependencies, int], _Edges]] = {
    "1": _without_gapping,
    "2": _without_shared_heads,
    "3": _without_shared_dependents,
    "4": _without_control,
    "5": _without_relative_clauses,
    "6": _without_case,
}
"""For each digit of the option `enhancements`, what it does to the edges of the word at an index."""
