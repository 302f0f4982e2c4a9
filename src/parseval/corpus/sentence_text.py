"""The text of a GR corpus (`--text`): reading it, restoring words from lemmas, and checking slots against it."""

import re
from collections.abc import Iterator, Sequence

from parseval.corpus.formats import SENTENCE_NUMBER
from parseval.corpus.limits import MAX_WORDS, past_limit
from parseval.corpus.positions import Positions
from parseval.corpus.relation import ELLIPSIS, UNSPECIFIED, Relation, Sentence
from parseval.corpus.text import TextFile
from parseval.corpus.tree import SPACE
from parseval.errors import InputError, Notice, excerpt

_TOKEN = re.compile(r"<w\b[^<>]*>[^<]*</w>\S*|\S+", re.ASCII)
_INFLECTED = re.compile(r".*[^+]\+(s|ed|en|ing|)")


def read_text(file: TextFile) -> Iterator[Sentence]:
    """Sentences with words and no relations. Each is on one line, after its number or with none."""
    lines = ((line, text) for line, raw in file.lines() if (text := raw.strip(SPACE)))
    numbered = None
    for line, text in lines:
        heading = SENTENCE_NUMBER.fullmatch(text)
        numbered = bool(heading) if numbered is None else numbered
        if not numbered:
            yield Sentence([], file.name, line, None, _words(text, file.name, line))
        elif not heading:
            message = f"expected a sentence number before '{excerpt(text)}'; keep each sentence on one line"
            raise InputError(message, file.name, line)
        elif following := next(lines, None):
            yield Sentence([], file.name, line, int(heading[1]), _words(following[1], file.name, line))
        else:
            raise InputError("Unexpected end of file, stream text-str; add the last sentence", file.name, line)


def _words(text: str, file: str, line: int) -> list[str]:
    if text.count(" ") > MAX_WORDS and len(text.split(None, MAX_WORDS)) > MAX_WORDS:
        raise past_limit(MAX_WORDS, "words", file, line)
    return [Positions.NONE.split(token)[0] for token in _TOKEN.findall(text.removeprefix("^ "))]


def is_lemma(word: str, position: int | None) -> bool:
    """Whether this is RASP's `file+ed`. Without a position, `A+` is more likely a word than a lemma."""
    found = "+" in word and _INFLECTED.fullmatch(word)
    return bool(found and (found[1] or position))


def restore_words(sentence: Sentence, words: Sequence[str]) -> Sentence:
    """Puts the text's word in place of each `lemma+affix`, unless the parser counted other tokens."""
    if sentence.words and len(sentence.words) != len(words):
        return sentence

    def restore(word: str, position: int | None) -> str:
        return words[position - 1] if position and position <= len(words) and is_lemma(word, position) else word

    relations = [
        r._replace(head=restore(r.head, r.head_at), dependent=restore(r.dependent, r.dependent_at))
        for r in sentence.relations
    ]
    return sentence._replace(relations=relations)


def find_lemma(sentence: Sentence) -> Notice | None:
    for index, relation in enumerate(() if sentence.plain else sentence.relations):
        for word, position in _placed(relation):
            if is_lemma(word, position):
                return Notice(
                    f"'{excerpt(word)}' is a lemma+affix form, which matches no plain word; "
                    "give the tokenised sentences with --text to restore the words by position",
                    sentence.file,
                    line_of(sentence, index),
                )
    return None


def strays(sentence: Sentence, words: Sequence[str]) -> Iterator[Notice]:
    """A notice for each head or dependent that is not in the text."""
    known = {ELLIPSIS, UNSPECIFIED, "Pro", "", *words, *(part for word in words for part in word.split("_"))}
    for index, relation in enumerate(sentence.relations):
        for word, position in _placed(relation):
            if position != 0 and word not in known and not known.issuperset(word.split("_")):
                known.add(word)
                message = f"'{excerpt(word)}' is not in the text of its sentence; check the tokenisation"
                yield Notice(message, sentence.file, line_of(sentence, index))


def line_of(sentence: Sentence, index: int) -> int:
    return sentence.lines[index] if index < len(sentence.lines) else sentence.line


def _placed(relation: Relation) -> tuple[tuple[str, int | None], ...]:
    return (relation.head, relation.head_at), (relation.dependent, relation.dependent_at)
