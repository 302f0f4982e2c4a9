"""Giving structure to the names and numbers that the treebank leaves flat."""

from collections.abc import Callable, Sequence

from parseval.derive import english
from parseval.derive.phrase import Phrase, headed, is_amount


def group_compounds(label: str, children: list[Phrase], labels: set[str]) -> list[Phrase]:
    """The children of a noun phrase, adjective phrase or quantity, with names and amounts made into one."""
    if "QP" in labels and label == "NP":
        children = _open_quantity(children)
    if not labels.isdisjoint(english.NUMBERS):
        children = _pair_up(_pair_up(children, _number), _amount)
    if label == "QP":
        return _range(children)
    if not labels.isdisjoint(english.NAMES):
        children = _pair_up(_names(children), _suffixed)
    if "CD" in labels:
        children = _clock_time(_pair_up(children, _approximate))
        children = [*_pair_up(children[:-1], _numbered), children[-1]]
    if "NP" in labels:
        children = _pair_up(children, _rate)
        if "IN" in labels:
            children = _as_well_as(children)
        if not labels.isdisjoint(english.ADVERBS):
            children = _pair_up(children, _focused)
        if "SBAR" in labels and "PP" in labels:
            children = _lower_relative(children)
        if "TO" in labels:
            children = _range(children)
    return children


def _pair_up(children: Sequence[Phrase], join: Callable[[Phrase, Phrase], Phrase | None]) -> list[Phrase]:
    done: list[Phrase] = []
    for child in children:
        if done and (joined := join(done[-1], child)) and not child.is_set_off():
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


def _approximate(left: Phrase, right: Phrase) -> Phrase | None:
    """`nearly 40 (days)`"""
    if right.label == "CD" and left.word.lower in english.APPROXIMATORS and not left.children:
        return headed("CD", [left, right], right)
    return None


def _numbered(left: Phrase, right: Phrase) -> Phrase | None:
    """`(the) May 3 (vote)`, `Apollo 11 (crew)`"""
    if left.label in english.NAMES and right.label == "CD":
        return headed(left.label, [left, right], left)
    return None


def _focused(left: Phrase, right: Phrase) -> Phrase | None:
    """`(birds,) especially owls`"""
    if left.label in english.ADVERBS and left.is_set_off() and right.label in ("NP", "PP"):
        return headed(right.label, [left, right], right)
    return None


def _clock_time(children: list[Phrase]) -> list[Phrase]:
    """The number heads `9 a.m. Monday`."""
    if len(children) > 1 and children[0].label == "CD" and children[1].word.lower in ("a.m.", "p.m."):
        return [headed("NP", children, children[0])]
    return children


def _open_quantity(children: list[Phrase]) -> list[Phrase]:
    """Undo the quantity at the start of `more than 40 days` or `about a third`, where the noun belongs inside it."""
    quantity, *rest = children
    if quantity.label != "QP" or quantity.conjuncts or not rest:
        return children
    if quantity.children and not any(part.children or is_amount(part) for part in quantity.children):
        return [*quantity.children, *rest]
    match quantity.children:
        case [Phrase(children=[more, Phrase(children=[than, number])])] if than.word.lower == "than":
            if rest[-1].label in english.NOUNS:
                counted = headed("NP", _pair_up([*(number.children or [number]), *rest], _amount))
                return [headed("NP", [more, headed("PP", [than, counted], than)], more)]
    return children


def _lower_relative(children: list[Phrase]) -> list[Phrase]:
    """In `the kind of owl that fishes`, the clause is about the owl."""
    if [child.label for child in children] != ["NP", "PP", "SBAR"] or children[0].word.lower not in english.PARTITIVES:
        return children
    noun, partitive, clause = children
    if partitive.word.lower != "of" or len(partitive.children) != 2 or clause.is_set_off():
        return children
    of, whole = partitive.children
    return [noun, headed("PP", [of, headed("NP", [whole, clause], whole)], of)]


def _as_well_as(children: list[Phrase]) -> list[Phrase]:
    """The treebank does not always bracket these words."""
    if len(children) > 4 and [child.word.lower for child in children[-4:-1]] == ["as", "well", "as"]:
        return [*children[:-4], headed("PP", children[-4:], children[-2])]
    return children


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
    if article.word.lower in ("a", "an") and left.child(english.AMOUNTS):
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
        is_name = child.label in english.NAMES and child.word.lower not in english.NAME_SUFFIXES
        if name and (not is_name or child.is_set_off()):
            done.append(_name(name))
            name = []
        if is_name and not _joins_one_word(done):
            name.append(child)
        else:
            done.append(child)
    return [*done, _name(name)] if name else done


def _name(words: list[Phrase]) -> Phrase:
    """In `Harbour Board Chairman Ann Lee` the title heads what comes before it, and the given names are not paired."""
    *modifiers, head = words
    if not modifiers:
        return head
    for place, title in enumerate(modifiers):
        if _is_title(title):
            office = headed(title.label, [*_pair_up(modifiers[:place], _two_words), title], title)
            return headed(head.label, [office, *words[place + 1 :]], head)
    return headed(head.label, [*_pair_up(modifiers, _two_words), head], head)


def _two_words(left: Phrase, right: Phrase) -> Phrase | None:
    if left.children or _is_initial(right):
        return None
    return headed(right.label, [left, right], right)


def _joins_one_word(done: Sequence[Phrase]) -> bool:
    """After `Health and`, `Safety` goes with the conjunction and not with `Executive`."""
    return len(done) > 1 and done[-1].label == "CC" and not done[-2].children


def _is_initial(phrase: Phrase) -> bool:
    return len(phrase.word.text) == 2 and phrase.word.text.endswith(".")


def _is_title(phrase: Phrase) -> bool:
    return phrase.word.lower in english.TITLES
