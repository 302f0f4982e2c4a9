"""Turning a Penn Treebank tree into a headed one, from the words up."""

import re
from collections.abc import Sequence
from itertools import pairwise

from parseval.convert import english
from parseval.convert.compounds import group_compounds
from parseval.convert.coordination import coordinate, group_conjuncts
from parseval.convert.phrase import Form, Gap, Mark, Phrase, Word, headed, is_adverbial, leaf
from parseval.convert.tags import mend_tags, relabel_function_words
from parseval.corpus.tree import TRACE, Node, Tree

_MARKS = {
    **dict.fromkeys((",", ";"), Mark.COMMA),
    **dict.fromkeys(("--", "–", "—"), Mark.DASH),
    **dict.fromkeys(("-LRB-", "-RRB-"), Mark.BRACKET),
    ":": Mark.COLON,
    "``": Mark.OPEN_QUOTE,
    "''": Mark.CLOSE_QUOTE,
    ".": Mark.END,
}
_ESCAPE = re.compile(r"\\([/*])")


def shape(tree: Tree) -> Phrase | None:
    """The headed tree, or None if there is nothing but punctuation and traces."""
    root, nodes = tree.nest()
    words = _words(tree)
    built: dict[Node, Phrase | Gap | None] = {}

    def part(node: Node) -> Phrase | Gap | None:
        if node.children:
            return built.pop(node)
        if word := words.get(node.start):
            return leaf(word)
        kind, _, index = tree.words[node.start].partition("-")
        return Gap("", frozenset(), kind, index)

    for node in (*reversed(nodes), root):
        built[node] = _build(node.label, [each for child in node.children if (each := part(child))])
    top = built[root]
    return top if isinstance(top, Phrase) else None


def _words(tree: Tree) -> dict[int, Word]:
    """All but the traces, by their index in the tree, each with the punctuation around it."""
    words: dict[int, Word] = {}
    previous, marks = None, Mark.NONE
    for index, (text, tag) in enumerate(zip(tree.words, tree.tags)):
        if tag == TRACE:
            continue
        word = words[index] = Word(_ESCAPE.sub(r"\1", text), tag, len(words) + 1)
        if tag in english.PUNCTUATION:
            marks |= _MARKS.get(text if tag == ":" else tag, Mark.NONE)
            continue
        word.before = marks
        if previous:
            previous.after = marks
        previous, marks = word, Mark.NONE
    if previous:
        previous.after = marks | Mark.END
    return words


def _build(full_label: str, parts: Sequence[Phrase | Gap]) -> Phrase | Gap | None:
    label, *suffixes = re.sub(r"=\d+", "", full_label).split("-")
    functions = frozenset(suffix for suffix in suffixes if not suffix.isdigit())
    index = next(filter(str.isdigit, suffixes), "")
    gaps = [part for part in parts if isinstance(part, Gap)]
    children = _without_punctuation([part for part in parts if isinstance(part, Phrase)])
    if not children:
        return gaps[-1]._replace(label=label, functions=functions, own_index=index) if gaps else None
    possessive = label in english.NOUN_PHRASES and len(children) > 1 and children[-1].label == "POS"
    phrase = _assemble(label, children[:-1] if possessive else children, gaps)
    if possessive:
        phrase.possessive, phrase.last = True, children[-1].last
    phrase.functions |= functions
    phrase.index = index
    return phrase


def _without_punctuation(children: list[Phrase]) -> list[Phrase]:
    """Where clauses have no other conjunction, the last semicolon between them stays as one."""
    kept = [child for child in children if child.children or child.label not in english.PUNCTUATION]
    if len(kept) > 1 and all(child.label in english.CLAUSES and child.children for child in kept):
        for child in reversed(children):
            if not child.children and child.word.text == ";" and child.follows(kept[0]) and kept[-1].follows(child):
                child.label, child.first.before = "CC", Mark.COMMA
                return sorted((*kept, child), key=lambda each: each.first.at)
    return kept


def _assemble(label: str, children: list[Phrase], gaps: list[Gap]) -> Phrase:
    mend_tags(label, children)
    if label in english.NOUN_PHRASES or label in ("QP", "ADJP"):
        children = group_compounds(label, children)
    if label == "PP" and len(children) > 2 and children[0].word.lower == "such":
        children = [children[0], headed(label, children[1:])]
    opener = children.pop(0) if len(children) > 1 and _opens(label, children) else None
    children = group_conjuncts(label, children)
    relabel_function_words(label, children)
    if label == "VP":
        children = [part for child in children for part in _raise_subject(child)]
        _find_object_control(children)
    phrase = headed(label, children, _lexical_head(label, children))
    phrase.gaps = gaps
    if any("SBJ" in gap.functions for gap in gaps) and phrase.subject:
        phrase.subject, phrase.has_subject = None, False
    return coordinate(opener, [phrase]) if opener else phrase


def _opens(label: str, children: list[Phrase]) -> bool:
    """Whether a conjunction has only what follows it to join, as `But` has at the start of a sentence."""
    correlative = children[0].word.lower in ("both", "either", "neither")
    return children[0].label == "CC" and not correlative and label not in english.NOUN_PHRASES


def _lexical_head(label: str, children: list[Phrase]) -> Phrase | None:
    """The heads of `such as this` and `two years ago`, which their labels do not give."""
    match label, [child.word.lower for child in children]:
        case ("PP", ["such", "as"]) | ("ADVP", [_, "ago"]):
            return children[0]
    return None


def _raise_subject(child: Phrase) -> Sequence[Phrase]:
    """In `want her to go` and `make her happy`, `her` is the object of the higher verb."""
    subject, head = child.subject, child.head
    is_complement = child.label == "S" and not child.is_set_off() and not is_adverbial(child)
    if not (is_complement and subject and head) or child.form is Form.FINITE:
        return [child]
    subject.functions -= {"SBJ"}
    rest = headed("S", [each for each in child.children if each is not subject], head)
    rest.controller = subject.word
    return [subject, rest]


def _find_object_control(children: list[Phrase]) -> None:
    """In `persuade her to go` the object goes, but in `sell it to pay` the subject pays."""
    verbs = (child.word.lower for child in children if child.label in english.VERBS)
    likely = any(verb.startswith(english.OBJECT_CONTROL_STEMS) for verb in verbs)
    for before, clause in pairwise(children):
        if before.label == "NP" and clause.label == "S" and not clause.is_set_off():
            traced = [gap.antecedent for gap in clause.gaps if "SBJ" in gap.functions and gap.antecedent]
            if before.index in traced or (likely and not traced):
                clause.controller = before.word
