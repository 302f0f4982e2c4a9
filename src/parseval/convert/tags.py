"""Changing the labels of words, where a tag is wrong or says too little for the head rules."""

from collections.abc import Sequence

from parseval.convert import english
from parseval.convert.phrase import Form, Phrase

_ENDINGS = {"ing": "VBG", "ed": "VBN", "s": "VBZ", "": "VB"}
_NEVER_VERBS = english.ADVERBS | {"DT", "CC"}


def mend_tags(label: str, children: Sequence[Phrase]) -> None:
    """Where a word's tag is at odds with its phrase, trust the phrase."""
    words = [child for child in children if not child.children]
    for word in words:
        if word.label in ("AUX", "AUXG"):  # Charniak's parser has tags of its own for `be`, `have` and `do`
            _retag(word, _auxiliary_tag(word.word.lower))
    if label == "VP" and not any(word.label in english.VERBS or word.label == "TO" for word in words):
        if verb := next((word for word in words if word.label not in _NEVER_VERBS), None):
            _retag(verb, next(tag for ending, tag in _ENDINGS.items() if verb.word.lower.endswith(ending)))
    elif label == "NP" and len(children) > 1:
        *modifiers, last = children
        if last.label in english.VERBS or (last.label == "JJ" and modifiers[-1].label in english.NOUNS):
            _retag(last, "NN")
        elif last.label == "VP" and last.word.tag == "VBD":
            last.word.tag, last.form = "VBN", Form.PARTICIPLE
        for modifier in modifiers:
            if modifier.label == "VBD" or (modifier.label == "JJ" and _looks_participial(modifier.word.lower)):
                _retag(modifier, "VBN")


def relabel_function_words(label: str, children: Sequence[Phrase]) -> None:
    """Set apart the words that the head rules must pass over, or must find."""
    if label in english.SUBORDINATES and len(children) > 1:
        _relabel_introducers(label, children)
    elif label == "VP" or label in english.CLAUSES:
        _relabel_auxiliaries(children)


def _retag(word: Phrase, tag: str) -> None:
    word.label = word.word.tag = tag


def _auxiliary_tag(word: str) -> str:
    return "VB" if word == "be" else "VBG" if word.endswith("ing") else "VBN" if word in ("been", "done") else "VBP"


def _looks_participial(word: str) -> bool:
    return len(word) > 4 and word.isalpha() and word.endswith("ed") and not word.startswith("un")


def _relabel_introducers(label: str, children: Sequence[Phrase]) -> None:
    first = children[0]
    if not first.children and first.word.lower in ("that", "for"):
        first.label = "MARK"
    elif label == "SBAR":
        for child in children[:-1]:
            if child.word.lower in english.SUBORDINATING_ADVERBS:
                child.label = "IN"
        if not first.children and not any(child.label == "IN" for child in children):
            first.label = "IN"


def _relabel_auxiliaries(children: Sequence[Phrase]) -> None:
    main = next((child for child in reversed(children) if _is_verb_phrase(child)), None)
    for child in children:
        if main and not child.children and main.follows(child):
            if child.label == "TO":
                child.label = "MARK"
            elif child.label == "MD" or child.word.lower in english.AUXILIARIES:
                child.label, main.label = "AUX", "VP"


def _is_verb_phrase(phrase: Phrase) -> bool:
    """The treebank has an adjective phrase in `is related to it`, where RASP has a passive."""
    if phrase.label == "ADJP":
        return phrase.word.tag == "VBN"
    return phrase.label == "VP" and phrase.form is not Form.VERBLESS
