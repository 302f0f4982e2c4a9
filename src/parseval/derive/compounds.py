"""Giving structure to the names and compounds that the treebank leaves flat."""

from collections.abc import Sequence

from parseval.derive import english
from parseval.derive.phrase import Phrase, headed, pair_up


def group_compounds(children: list[Phrase], labels: set[str]) -> list[Phrase]:
    """The children of a phrase, with each name or compound made into one. `labels` are those of the children."""
    if not labels.isdisjoint(english.NAMES):
        children = pair_up(_names(children), _suffixed)
    if len(children) > 2 and children[-2].label == "NN":
        children = [*pair_up(children[:-1], _fixed_compound), children[-1]]
    if "NP" in labels and not labels.isdisjoint(english.ADVERBS):
        children = pair_up(children, _focused)
    if "SBAR" in labels and "PP" in labels:
        children = _lower_relative(children)
    return children


def _fixed_compound(left: Phrase, right: Phrase) -> Phrase | None:
    """`real estate (agent)`"""
    if f"{left.word.lower}_{right.word.lower}" in english.COMPOUNDS:
        return headed(right.label, [left, right], right)
    return None


def _focused(left: Phrase, right: Phrase) -> Phrase | None:
    """`(birds,) especially owls`"""
    if left.label in english.ADVERBS and left.is_set_off() and right.label in ("NP", "PP"):
        return headed(right.label, [left, right], right)
    return None


def _lower_relative(children: list[Phrase]) -> list[Phrase]:
    """In `the kind of owl that fishes`, the clause is about the owl."""
    if [child.label for child in children] != ["NP", "PP", "SBAR"] or children[0].word.lower not in english.PARTITIVES:
        return children
    noun, partitive, clause = children
    if partitive.word.lower != "of" or len(partitive.children) != 2 or clause.is_set_off():
        return children
    of, whole = partitive.children
    return [noun, headed("PP", [of, headed("NP", [whole, clause], whole)], of)]


def _suffixed(left: Phrase, right: Phrase) -> Phrase | None:
    """`Smith Jr.`"""
    if left.label in english.NAMES and right.word.lower in english.NAME_SUFFIXES:
        return headed(left.label, [left, right], left)
    return None


def _names(children: Sequence[Phrase]) -> list[Phrase]:
    """Each run of proper nouns becomes one name."""
    done: list[Phrase] = []
    name: list[Phrase] = []
    for child in children:
        is_name = child.label in english.NAMES and child.word.lower not in english.NAME_SUFFIXES
        if name and (not is_name or child.is_set_off()):
            done.append(_name(name))
            name = []
        # After `Health and`, `Safety` goes with the conjunction and not with `Executive`.
        if is_name and not (done and done[-1].label == "CC"):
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
        if title.word.lower in english.TITLES:
            return headed(head.label, [_paired(words[: place + 1]), *words[place + 1 :]], head)
    if head.word.lower in english.FIRM_SUFFIXES:
        return headed(head.label, [_paired(modifiers), head], head)  # `Inc.` follows a name that is whole without it
    return _paired(words)


def _paired(words: list[Phrase]) -> Phrase:
    """A long name is taken as pairs of words, which all modify its last word."""
    *modifiers, head = words
    return headed(head.label, [*pair_up(modifiers, _two_words), head], head) if modifiers else head


def _two_words(left: Phrase, right: Phrase) -> Phrase | None:
    is_initial = len(right.word.text) == 2 and right.word.text.endswith(".")
    return None if left.children or is_initial else headed(right.label, [left, right], right)
