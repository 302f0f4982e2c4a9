"""What the text of a GR corpus (`--text`) is for: restoring words from lemmas, and checking slots against it."""

import re
from collections.abc import Iterator, Sequence

from parseval.corpus.relation import ELLIPSIS, UNSPECIFIED, Relation, RelationSentence
from parseval.errors import Notice, excerpt

_INFLECTED = re.compile(r".*[^+]\+(s|ed|en|ing|)")


def is_lemma(word: str, position: int | None) -> bool:
    """Whether this is RASP's `file+ed`. Without a position, `A+` is more likely a word than a lemma."""
    found = "+" in word and _INFLECTED.fullmatch(word)
    return bool(found and (found[1] or position))


def is_misplaced(sentence: RelationSentence, words: Sequence[str]) -> bool:
    """Whether most of the words that have positions stand elsewhere in the text."""
    known = set(words)
    placed = {(word, at) for relation in sentence.relations for word, at in _placed(relation) if at and word in known}
    return 2 * sum(word not in words[at - 1 : at] for word, at in placed) > len(placed)


def restore_words(sentence: RelationSentence, words: Sequence[str]) -> RelationSentence:
    """Puts the text's word in place of each `lemma+affix`, unless the parser counted other tokens."""
    if sentence.plain or (sentence.words and len(sentence.words) != len(words)):
        return sentence

    def restore(word: str, position: int | None) -> str:
        return words[position - 1] if position and position <= len(words) and is_lemma(word, position) else word

    relations = [
        r._replace(head=restore(r.head, r.head_at), dependent=restore(r.dependent, r.dependent_at))
        for r in sentence.relations
    ]
    return sentence._replace(relations=relations)


def find_lemma(sentence: RelationSentence) -> Notice | None:
    for index, relation in enumerate(() if sentence.plain else sentence.relations):
        for word, position in _placed(relation):
            if is_lemma(word, position):
                fault = f"'{excerpt(word)}' is a lemma+affix form, which matches no plain word"
                return Notice(fault, sentence.file, sentence.line_of(index))
    return None


def absent_words(sentence: RelationSentence, words: Sequence[str]) -> Iterator[Notice]:
    """A notice for each head or dependent that is not in the text."""
    known = {ELLIPSIS, UNSPECIFIED, "Pro", "", *words, *(part for word in words for part in word.split("_"))}
    for index, relation in enumerate(sentence.relations):
        for word, position in _placed(relation):
            if position != 0 and word not in known and not known.issuperset(word.split("_")):
                known.add(word)
                message = f"'{excerpt(word)}' is not in the text of its sentence; check the tokenisation"
                yield Notice(message, sentence.file, sentence.line_of(index))


def _placed(relation: Relation) -> tuple[tuple[str, int | None], ...]:
    return (relation.head, relation.head_at), (relation.dependent, relation.dependent_at)
