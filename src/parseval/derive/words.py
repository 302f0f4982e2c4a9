"""The words of a tree, with the punctuation around each."""

import re

from parseval.corpus.tree import TRACE, Tree
from parseval.derive import english
from parseval.derive.phrase import Gap, Phrase, Punctuation, Word

_BRACES = ("-LCB-", "-RCB-")
_MARKS = {
    **dict.fromkeys(_BRACES, Punctuation.INSERTION),
    **dict.fromkeys((",", ";"), Punctuation.COMMA),
    **dict.fromkeys(("--", "–", "—"), Punctuation.DASH),
    **dict.fromkeys(("-LRB-", "-RRB-"), Punctuation.BRACKET),
    ":": Punctuation.COLON,
    "``": Punctuation.OPEN_QUOTE,
    "''": Punctuation.CLOSE_QUOTE,
    ".": Punctuation.END,
}
_ESCAPE = re.compile(r"\\([/*])")
_INITIALS = re.compile(r"(?:[A-Za-z]\.)+[A-Za-z]")


def leaves(tree: Tree) -> list[Phrase | Gap | None]:
    """One item for each token. Punctuation gives None, except for a semicolon, which may be a conjunction."""
    found: list[Phrase | Gap | None] = []
    previous, marks, at = None, Punctuation.NONE, 0
    for text, tag in zip(tree.words, tree.tags):
        if tag == TRACE:
            kind, _, index = text.partition("-")
            found.append(Gap("", frozenset(), kind, index))
            continue
        at += 1
        if tag in english.PUNCTUATION:
            if text == "." and previous and previous.at == at - 1 and _lacks_its_stop(previous):
                previous.text, previous.lower = f"{previous.text}.", f"{previous.lower}."
            marks |= _MARKS.get(text if tag == ":" or text in _BRACES else tag, Punctuation.NONE)
            found.append(_semicolon(at) if text == ";" else None)
            continue
        if "\\" in text:
            text = _ESCAPE.sub(r"\1", text)
        word = Word(text, text.lower().replace("’", "'"), tag, at, marks)
        found.append(Phrase(tag, word, word, word))
        if previous:
            previous.after = marks
        previous, marks = word, Punctuation.NONE
    if previous:
        previous.after = marks | Punctuation.END
    return found


def _semicolon(at: int) -> Phrase:
    word = Word(";", ";", ":", at, Punctuation.COMMA)
    return Phrase(";", word, word, word)


def _lacks_its_stop(word: Word) -> bool:
    """The treebank takes the stop of a final `Inc.` or `U.S.` to end the sentence, and RASP leaves it on the word."""
    return f"{word.lower}." in english.SUFFIXES or bool(_INITIALS.fullmatch(word.text))
