"""Changing the labels of words, where a tag is wrong or says too little for the head rules."""

from collections.abc import Sequence

from parseval.derive import english
from parseval.derive.phrase import Form, Phrase

_ENDINGS = {"ing": "VBG", "ed": "VBN", "s": "VBZ", "": "VB"}
_NEVER_VERBS = english.ADVERBS | {"DT", "CC"}
_WH_TAGS = ("WDT", "WP", "WP$", "WRB")
_WH_LABELS = {label: f"WH{label}" for label in ("NP", "PP", "ADJP", "ADVP")}
_DOUBTFUL_IN_NOUN_PHRASES = english.VERBS | {"JJ", "VP"}


def mend_tags(label: str, children: Sequence[Phrase], labels: set[str]) -> None:
    """Where a word's tag is at odds with its phrase, trust the phrase. `labels` are those of the children."""
    if "AUX" in labels or "AUXG" in labels:  # Charniak's parser has tags of its own for `be`, `have` and `do`
        for child in children:
            if child.label in ("AUX", "AUXG") and not child.children:
                _retag(child, _auxiliary_tag(child.word.lower))
    elif label == "VP" and "TO" not in labels and labels.isdisjoint(english.VERBS):
        if verb := next((child for child in children if not child.children and child.label not in _NEVER_VERBS), None):
            _retag(verb, next(tag for ending, tag in _ENDINGS.items() if verb.word.lower.endswith(ending)))
    elif label == "ADJP" and "JJ" in labels:
        for child in children:
            if child.label == "JJ" and _looks_participial(child.word.lower):
                _retag(child, "VBN")
    elif label in ("NP", "WHNP") and len(children) > 1 and not labels.isdisjoint(_DOUBTFUL_IN_NOUN_PHRASES):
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
    if first.label in _WH_LABELS and first.children and _has_wh_word(first):
        first.label = _WH_LABELS[first.label]
    if not first.children and first.word.lower in ("that", "for"):
        first.label = "MARK"
    elif first.word.lower in ("so", "now") and len(children) == 3 and children[1].word.lower == "that":
        first.label, children[1].label = "IN", "MARK"
    elif label == "SBAR":
        for child in children[:-1]:
            if child.word.lower in english.SUBORDINATING_ADVERBS:
                child.label = "IN"
        if not first.children and not any(child.label == "IN" for child in children):
            first.label = "IN"


def _has_wh_word(phrase: Phrase) -> bool:
    """Not every treebank marks in its label the phrase that opens a relative clause or a question."""
    return phrase.first.tag in _WH_TAGS or phrase.last.tag in _WH_TAGS


def _relabel_auxiliaries(children: Sequence[Phrase]) -> None:
    main = None
    for child in reversed(children):
        if not main:
            main = child if child.label in ("VP", "ADJP") and _is_verb_phrase(child) else None
        elif child.children:
            continue
        elif child.label == "TO":
            child.label = "MARK"
        elif child.label == "MD" or child.word.lower in english.AUXILIARIES:
            child.label, main.label = "AUX", "VP"


def _is_verb_phrase(phrase: Phrase) -> bool:
    """The treebank has an adjective phrase in `is related to it`, where RASP has a passive."""
    if phrase.label == "ADJP":
        return phrase.word.tag == "VBN"
    return phrase.form is not Form.VERBLESS
