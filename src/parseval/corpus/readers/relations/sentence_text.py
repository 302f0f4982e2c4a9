"""The tokenised sentences of a GR corpus, for `--text`. Any file could be this, so it is never guessed."""

import re
from collections.abc import Iterator, Sequence

from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_WORDS, past_limit
from parseval.corpus.notation.positions import Positions
from parseval.corpus.readers.format import SENTENCE_NUMBER, Format, Kind, Reading
from parseval.corpus.relation import RelationSentence
from parseval.corpus.tree import SPACE
from parseval.errors import InputError, excerpt

_TOKEN = re.compile(r"(<w\b[^<>]*>[^<]*</w>):?(?!\S)|(<w\b[^<>]*>[^<]*</w>\S*|\S+)", re.ASCII)


def _read(file: TextFile, _: Reading) -> Iterator[RelationSentence]:
    """Sentences with words and no relations. Each is on one line, after its number or with none."""
    lines = ((line, text) for line, raw in file.lines() if (text := raw.strip(SPACE)))
    numbered = None
    for line, text in lines:
        heading = SENTENCE_NUMBER.fullmatch(text)
        numbered = bool(heading) if numbered is None else numbered
        if not numbered:
            yield RelationSentence([], file.name, line, None, _words(text, file.name, line))
        elif not heading:
            message = f"expected a sentence number before '{excerpt(text)}'; keep each sentence on one line"
            raise InputError(message, file.name, line)
        elif following := next(lines, None):
            yield RelationSentence([], file.name, line, int(heading[1]), _words(following[1], file.name, line))
        else:
            raise InputError("Unexpected end of file, stream text-str; add the last sentence", file.name, line)


def lines_of(sentences: Sequence[object], name: str) -> list[str]:
    """The text of a file that holds these sentences, each a string or a list of words, after its number."""
    lines = []
    for number, sentence in enumerate(sentences, 1):
        words = [sentence] if isinstance(sentence, str) else sentence
        if not isinstance(words, list | tuple) or not all(isinstance(word, str) for word in words):
            raise InputError(f"expected a string or a list of words, not {excerpt(repr(sentence))}", name, number)
        lines.append(" ".join(words))
    opening, _, rest = lines[0].strip().partition("\n")
    if SENTENCE_NUMBER.fullmatch(opening) and (rest or len(lines) > 1):
        return lines  # they are the lines of a file that has its own numbers
    return [f"{number}\n^ {' '.join(line.split()).removeprefix('^ ')}" for number, line in enumerate(lines, 1)]


def _words(text: str, file: str, line: int) -> list[str]:
    if text.count(" ") > MAX_WORDS and len(text.split(None, MAX_WORDS)) > MAX_WORDS:
        raise past_limit(MAX_WORDS, "words", file, line)
    # RASP's own script leaves the colon of a word's position behind a multiword.
    return [Positions.NONE.split(name or token)[0] for name, token in _TOKEN.findall(text.removeprefix("^ "))]


FORMAT = Format("sentence text", Kind.TEXT, lambda _: 0, _read)
