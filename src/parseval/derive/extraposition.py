"""Putting extraposed phrases back where their traces stand."""

from collections.abc import Sequence

from parseval.derive.phrase import Phrase


def restore_extraposed(phrases: Sequence[Phrase]) -> bool:
    """In `A man came who knew her`, a trace makes the relative clause a child of `A man`. True if any moved."""
    homes = {gap.antecedent: phrase for phrase in phrases for gap in phrase.gaps if gap.kind == "*ICH*"}
    if not homes:
        return False
    moves = {
        child: home
        for phrase in phrases
        for child in phrase.dependents()
        if child.index and (home := homes.get(child.index)) and _may_move(child, phrase, home)
    }
    for phrase in phrases:
        phrase.children = [child for child in phrase.children if child not in moves]
    arrivals: dict[Phrase, list[Phrase]] = {}
    for child, home in moves.items():
        arrivals.setdefault(home, []).append(child)
    for home, children in arrivals.items():
        home.children = [*home.children, *children]
    return bool(moves)


def _may_move(child: Phrase, parent: Phrase, home: Phrase) -> bool:
    """Moving only leftward keeps a phrase from coming to contain itself."""
    return home.last.at < child.first.at and child is not parent.subject and not parent.conjuncts
