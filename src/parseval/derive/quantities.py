"""Giving structure to the numbers, amounts and comparisons that the treebank leaves flat."""

from parseval.derive import english
from parseval.derive.coordination import group_conjuncts
from parseval.derive.phrase import Phrase, equative, headed, is_amount, pair_up, prepositional


def group_quantities(label: str, children: list[Phrase], labels: set[str]) -> list[Phrase]:
    """The children of a phrase, with each quantity made into one. `labels` are those of the children."""
    if "QP" in labels and label == "NP":
        children = _take_in_noun(children)
    if not labels.isdisjoint(english.NUMBERS):
        children = pair_up(pair_up(children, _number), _amount)
        if len(children) > 1 and children[0].label == "CD" and children[1].word.lower in ("a.m.", "p.m."):
            children = [headed("NP", children, children[0])]  # the hour heads `9 a.m. Monday`
    if label == "QP" or ("NP" in labels and not labels.isdisjoint(("IN", "TO"))):
        children = _group_preposition(children)
    return pair_up(children, _rate) if "NP" in labels else children


def _number(left: Phrase, right: Phrase) -> Phrase | None:
    """`3 million`, `3 1/2`"""
    if left.label == right.label == "CD" and (right.word.text.isalpha() or "/" in right.word.text):
        return headed("CD", [left, right], left)
    return None


def _amount(left: Phrase, right: Phrase) -> Phrase | None:
    """`$ 3`, `3 %`"""
    if left.label in english.CURRENCIES and right.label in english.NUMBERS:
        return headed(left.label, [left, right], left)
    if left.label in english.NUMBERS and right.word.text == "%" and not right.children:
        return headed("NN", [left, right], right)
    return None


def _rate(left: Phrase, right: Phrase) -> Phrase | None:
    """In `$ 3 a pound` the article is a preposition, like `per`."""
    if left.label != "NP" or right.label != "NP" or len(right.children) < 2 or right.conjuncts:
        return None
    article, *unit = right.children
    if article.word.lower in ("a", "an") and left.child(english.AMOUNTS):
        return headed("NP", [left, prepositional(article, unit)], left)
    return None


def _group_preposition(children: list[Phrase]) -> list[Phrase]:
    """In `3 to 4`, `more than 4`, `as many as 4` and `between 3 and 4`, the preposition has the rest as its object."""
    for place, child in enumerate(children[:-1]):
        if child.children or child.word.lower not in english.QUANTITY_PREPOSITIONS:
            continue
        before, rest = children[:place], children[place + 1 :]
        if child.word.lower == "as" and (place < 2 or before[-2].word.lower != "as"):
            continue
        phrase = prepositional(child, group_conjuncts("NP", rest))
        if child.word.lower == "as":
            return [*before[:-2], equative(before[-2], before[-1], phrase)]
        if not before or before[-1].word.lower == "up":
            return [headed("PP", [*before, phrase], phrase)]
        return [*before[:-1], headed("QP", [before[-1], phrase], before[-1])]
    return children


def _take_in_noun(children: list[Phrase]) -> list[Phrase]:
    """The treebank leaves the noun of `more than 40 days` or `about a mile` outside the quantity."""
    quantity, *rest = children
    if quantity.label != "QP" or quantity.conjuncts or not quantity.children or not rest:
        return children
    if not any(part.children or is_amount(part) for part in quantity.children):
        return [*quantity.children, *rest]
    spine = [quantity]
    while spine[-1].children and not spine[-1].conjuncts and spine[-1].label != "NP":
        spine.append(spine[-1].children[-1])
    *above, number = spine
    if number.label != "NP" or rest[-1].label not in english.NOUNS or is_amount(quantity):
        return children
    counted = headed("NP", pair_up([*number.children, *rest], _amount))
    above[-1].children = [*above[-1].children[:-1], counted]
    for phrase in above:
        phrase.last = counted.last
    return [quantity]
