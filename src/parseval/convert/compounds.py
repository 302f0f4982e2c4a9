"""Giving structure to the names and numbers that the treebank leaves flat."""

from collections.abc import Callable, Sequence

from parseval.convert import english
from parseval.convert.phrase import Phrase, headed


def group_compounds(label: str, children: Sequence[Phrase]) -> list[Phrase]:
    """The children of a noun phrase, adjective phrase or quantity, with names and amounts made into one."""
    grouped = _pair_up(_pair_up(children, _number), _amount)
    if label == "QP":
        return _range(grouped)
    return _pair_up(_pair_up(_names(grouped), _suffixed), _rate)


def _pair_up(children: Sequence[Phrase], join: Callable[[Phrase, Phrase], Phrase | None]) -> list[Phrase]:
    done: list[Phrase] = []
    for child in children:
        if done and not child.is_set_off() and (joined := join(done[-1], child)):
            done[-1] = joined
        else:
            done.append(child)
    return done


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


def _suffixed(left: Phrase, right: Phrase) -> Phrase | None:
    """`Smith Jr.`"""
    if left.label in english.NAMES and right.word.lower in english.NAME_SUFFIXES:
        return headed(left.label, [left, right], left)
    return None


def _rate(left: Phrase, right: Phrase) -> Phrase | None:
    """In `$ 3 a pound` the article is a preposition, like `per`."""
    if left.label != "NP" or right.label != "NP" or len(right.children) < 2 or right.conjuncts:
        return None
    article, *unit = right.children
    if article.word.lower in ("a", "an") and left.child(*english.NUMBERS, *english.CURRENCIES):
        return headed("NP", [left, headed("PP", [article, headed("NP", unit)], article)], left)
    return None


def _range(children: list[Phrase]) -> list[Phrase]:
    """In `3 to 4` and `more than 4`, the preposition takes the rest as its object."""
    for place, child in enumerate(children[1:-1], 1):
        if child.word.lower in ("to", "than") and not child.children and children[place - 1].word.lower != "up":
            rest = headed("PP", [child, headed("NP", children[place + 1 :])], child)
            return [*children[: place - 1], headed("QP", [children[place - 1], rest], children[place - 1])]
    return children


def _names(children: Sequence[Phrase]) -> list[Phrase]:
    """A long name is taken as pairs of words, which all modify its last word."""
    done: list[Phrase] = []
    name: list[Phrase] = []
    for child in children:
        if name and (not _is_name(child) or child.is_set_off()):
            done.append(_name(name))
            name = []
        if _is_name(child) and not _joins_one_word(done):
            name.append(child)
        else:
            done.append(child)
    return [*done, _name(name)] if name else done


def _name(words: list[Phrase]) -> Phrase:
    *modifiers, head = words
    return headed(head.label, [*_pair_up(modifiers, _two_words), head], head) if modifiers else head


def _two_words(left: Phrase, right: Phrase) -> Phrase | None:
    if left.children or _is_title(left) or _is_initial(right):
        return None
    return headed(right.label, [left, right], right)


def _joins_one_word(done: Sequence[Phrase]) -> bool:
    """After `Health and`, `Safety` goes with the conjunction and not with `Executive`."""
    return len(done) > 1 and done[-1].label == "CC" and not done[-2].children


def _is_name(phrase: Phrase) -> bool:
    return phrase.label in english.NAMES and phrase.word.lower not in english.NAME_SUFFIXES


def _is_initial(phrase: Phrase) -> bool:
    return len(phrase.word.text) == 2 and phrase.word.text.endswith(".")


def _is_title(phrase: Phrase) -> bool:
    return phrase.word.lower in english.TITLES
