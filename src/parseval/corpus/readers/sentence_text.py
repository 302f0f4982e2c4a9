"""The tokenised sentences of a GR corpus, for `--text`. Any file could be this, so it is never guessed."""

import re
from collections.abc import Iterator

from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_WORDS, past_limit
from parseval.corpus.notation.positions import Positions
from parseval.corpus.readers.format import SENTENCE_NUMBER, Format, Kind, Reading
from parseval.corpus.relation import Sentence
from parseval.corpus.tree import SPACE
from parseval.errors import InputError, excerpt

_TOKEN = re.compile(r"(<w\b[^<>]*>[^<]*</w>):?(?!\S)|(<w\b[^<>]*>[^<]*</w>\S*|\S+)", re.ASCII)


def _read(file: TextFile, _: Reading) -> Iterator[Sentence]:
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
    # RASP's own script leaves the colon of a word's position behind a multiword.
    return [Positions.NONE.split(name or token)[0] for name, token in _TOKEN.findall(text.removeprefix("^ "))]


FORMAT = Format("sentence text", Kind.TEXT, lambda _: 0, _read)
