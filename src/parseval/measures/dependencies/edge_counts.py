"""Counting the enhanced edges of one gold sentence, for ELAS and EULAS."""

from collections.abc import Sequence

from parseval.corpus.pairing.dependencies.alignment import Aligned
from parseval.measures.dependencies import enhanced
from parseval.measures.dependencies.enhanced import NOWHERE, Edge, Edges
from parseval.measures.dependencies.options import DependencyOptions
from parseval.tally import Tally

_NO_EDGES = Tally(), Tally()


def count_edges(pair: Aligned, scored: Sequence[bool], options: DependencyOptions) -> tuple[Tally, Tally]:
    """The tally of edges with their subtypes, and the tally without them."""
    if options.no_enhanced or not (enhanced.has_edges(pair.gold) or enhanced.has_edges(pair.test)):
        return _NO_EDGES
    enhancements = options.enhancements or ""
    golds = enhanced.edges_of(pair.gold, range(len(scored)), enhancements)
    tests = _test_edges(pair, enhancements)
    if not all(scored):
        golds = [edges if is_scored else () for edges, is_scored in zip(golds, scored)]
        tests = [edges if scored[host - 1] else () for edges, host in zip(tests, pair.hosts)]
    sizes = sum(map(len, golds)), sum(map(len, tests))
    if not pair.is_word_by_word:
        by_position = dict(zip(pair.positions, tests))
        tests = [by_position.get(number, ()) for number in range(1, len(golds) + 1)]
    whole, universal = enhanced.matches(golds, tests)
    return Tally(whole, *sizes), Tally(universal, *sizes)


def _test_edges(pair: Aligned, enhancements: str) -> list[Edges]:
    """The edges of each test word, with positions for heads."""
    if pair.is_word_by_word:
        return enhanced.edges_of(pair.test, range(len(pair.test.words)), enhancements)
    return [
        [edge if edge.head == NOWHERE else Edge(part.positions([edge.head])[0], edge.label) for edge in edges]
        for part in pair.parts
        for edges in enhanced.edges_of(part.sentence, part.indices, enhancements)
    ]
