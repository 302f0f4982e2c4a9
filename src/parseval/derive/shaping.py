"""Turning a Penn Treebank tree into a headed one, from the words up."""

import re
from collections.abc import Sequence

from parseval.corpus.tree import WRAPPERS, Tree
from parseval.derive import english
from parseval.derive.compounds import group_compounds
from parseval.derive.coordination import CONJUNCTIONS, coordinate, group_conjuncts
from parseval.derive.phrase import Gap, Phrase, Punctuation, headed
from parseval.derive.quantities import group_quantities
from parseval.derive.tags import mend_tags, relabel_function_words
from parseval.derive.verb_phrases import regroup_complements
from parseval.derive.words import leaves
from parseval.memo import Memo

_COMPOUNDING = english.NOUN_PHRASES | {"QP", "ADJP"}


def shape(tree: Tree) -> Phrase | None:
    """The headed tree, or None if there is nothing but punctuation and traces."""
    # For each token, the largest part built so far that starts there, and where that part ends.
    parts = leaves(tree)
    ends = list(range(1, len(parts) + 1))
    for label, start, end in (*reversed(tree.brackets), ("", 0, len(parts))):
        children: list[Phrase] = []
        gaps: list[Gap] = []
        at = start
        while at < end:
            part, at = parts[at], ends[at]
            if isinstance(part, Phrase):
                children.append(part)
            elif part:
                gaps.append(part)
        if start < end:
            parts[start], ends[start] = _build(label, children, gaps), end
    return parts[0] if parts and isinstance(parts[0], Phrase) else None


def _read_label(full_label: str) -> tuple[str, frozenset[str], str]:
    """`NP-SBJ-1` is a label, function tags and an index."""
    label, *suffixes = re.sub(r"=\d+", "", full_label).split("-")
    functions = frozenset(suffix for suffix in suffixes if not suffix.isdigit())
    return label, functions, next(filter(str.isdigit, suffixes), "")


_LABELS = Memo(_read_label)


def _build(full_label: str, children: list[Phrase], gaps: list[Gap]) -> Phrase | Gap | None:
    label, functions, index = _LABELS[full_label]
    labels = {child.label for child in children}
    if ";" in labels:
        children = _without_semicolons(children)
        labels = {child.label for child in children}
    if not children:
        return gaps[-1]._replace(label=label, functions=functions, own_index=index) if gaps else None
    if len(children) == 1 and (
        label in WRAPPERS or (label == "PRN" and children[0].first.before & Punctuation.INSERTION)
    ):
        return children[0]  # a root adds nothing, and an editor's words in braces are part of the sentence
    mend_tags(label, children, labels)
    if len(children) == 1:
        phrase = headed(label, children, children[0])
    elif "POS" in labels and label in english.NOUN_PHRASES:
        phrase = _with_possessor(label, children, labels)
    else:
        phrase = _assemble(label, children, labels)
    if gaps:
        _add_gaps(phrase, gaps)
    if functions:
        phrase.functions |= functions
    phrase.index = index
    return phrase


def _without_semicolons(children: list[Phrase]) -> list[Phrase]:
    """Where clauses have no other conjunction, the last semicolon between them stays as one."""
    kept = [child for child in children if child.label != ";"]
    if len(kept) > 1 and all(child.label in english.CLAUSES and child.children for child in kept):
        for child in reversed(children):
            if child.label == ";" and child.follows(kept[0]) and kept[-1].follows(child):
                child.label = "CC"
                return sorted((*kept, child), key=lambda each: each.first.at)
    return kept


def _add_gaps(phrase: Phrase, gaps: Sequence[Gap]) -> None:
    if len(phrase.conjuncts) == 1:
        phrase = phrase.conjuncts[0]  # they belong to the clause, not to the `But` that opens it
    phrase.gaps = gaps
    if phrase.subject and any("SBJ" in gap.functions for gap in gaps):
        phrase.subject, phrase.has_subject = None, False


def _with_possessor(label: str, children: list[Phrase], labels: set[str]) -> Phrase:
    """What comes before the `'s` is one phrase, whether or not it has a bracket."""
    place = max(place for place, child in enumerate(children) if child.label == "POS")
    if place == 0:
        return _assemble(label, children, labels)
    owner, rest = _assemble(label, children[:place], labels), children[place + 1 :]
    owner.possessive, owner.last = True, children[place].last
    if not rest:
        return owner
    owner.label = "NP"
    return _assemble(label, [owner, *rest], labels)


def _assemble(label: str, children: list[Phrase], labels: set[str]) -> Phrase:
    """`labels` has at least the labels of the children, so that rules which cannot apply are not tried."""
    opener = None
    if label in _COMPOUNDING:
        children = group_compounds(group_quantities(label, children, labels), labels)
    elif label == "PP" and len(children) > 2 and _is_one_preposition(children[0], children[1]):
        children = [children[0], headed(label, children[1:])]  # `such as this`, `because of this`
    elif label == "PRN" and "VP" in labels:
        children = [headed("SINV", children)]  # a reporting clause without a bracket of its own
    elif label == "S" and "S" in labels and not labels.isdisjoint(("IN", "RB")):
        children = _result_clause(children)
    if not labels.isdisjoint(CONJUNCTIONS):
        opener = children.pop(0) if len(children) > 1 and _opens(label, children) else None
        children = group_conjuncts(label, children)
    if label in english.CLAUSAL:
        relabel_function_words(label, children)
        if label == "VP":
            children = regroup_complements(children)
    phrase = headed(label, children, _head_by_word(label, children) if label not in ("NP", "VP") else None)
    return coordinate(opener, [phrase]) if opener else phrase


def _result_clause(children: list[Phrase]) -> list[Phrase]:
    """In `it rained, so we left`, the treebank has no bracket over `so` and its clause."""
    match children:
        case [*main, so, result] if main and main[-1].label == result.label == "S" and so.word.lower == "so":
            so.label = "IN"
            return [*main, headed("SBAR", [so, result], so)]
    return children


def _is_one_preposition(first: Phrase, second: Phrase) -> bool:
    return not first.children and not second.children and second.word.lower in ("as", "of")


def _opens(label: str, children: list[Phrase]) -> bool:
    """Whether a conjunction has only what follows it to join, as `But` has at the start of a sentence."""
    correlative = children[0].word.lower in ("both", "either", "neither")
    return children[0].label == "CC" and not correlative and label not in english.NOUN_PHRASES


def _head_by_word(label: str, children: list[Phrase]) -> Phrase | None:
    """The head of a phrase in which the labels do not show it, so that no head rule can find it."""
    match label, children:
        case "PP", [first, last] if first.word.lower == "such" and last.word.lower == "as":
            return first
        case "ADVP", [first, last] if first.label == "NP" and last.word.lower in ("ago", "earlier", "later"):
            return first
        case "ADVP", [first, _] if first.word.lower in english.PARTICLES:  # `up from ten`
            return first
        case "WHADJP" | "WHADVP", [first, _] if first.label == "WRB":  # `how far`
            return first
        case "S", [it, predicate, *_, last] if it.word.lower == "it" and last.label in ("S", "SBAR"):
            return predicate if predicate.label in ("ADJP", "NP") else None  # `(makes) it hard to see`
    return None
