"""Putting extraposed phrases back where their traces stand."""

from parseval.convert.phrase import Phrase


def restore_extraposed(top: Phrase) -> None:
    """In `A man came who knew her`, a trace makes the relative clause a child of `A man`."""
    phrases = list(top.descend())
    homes = {gap.antecedent: phrase for phrase in phrases for gap in phrase.gaps if gap.kind == "*ICH*"}
    moves = {
        child: home
        for phrase in phrases
        for child in phrase.dependents()
        if child.index and (home := homes.get(child.index)) and _may_move(child, phrase, home)
    }
    for phrase in phrases:
        phrase.children = [child for child in phrase.children if child not in moves]
    for child, home in moves.items():
        home.children.append(child)


def _may_move(child: Phrase, parent: Phrase, home: Phrase) -> bool:
    """Moving only leftward keeps a phrase from coming to contain itself."""
    return home.last.at < child.first.at and child is not parent.subject and not parent.conjuncts
