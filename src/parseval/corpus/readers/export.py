"""NeGra's export format: a line for each word and each phrase, with the number of its parent."""

import re
from collections.abc import Iterator
from functools import partial

from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_BRACKETS, MAX_BYTES, MAX_WORDS, past_limit, too_large
from parseval.corpus.notation.crossing import assemble, label_of
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.record import Record
from parseval.corpus.tree import SPACE, MalformedTree, Tree
from parseval.errors import InputError, excerpt
from parseval.memo import Memo

_SIGN = re.compile(r"^#(?:BOS\s+\S|BOT\s+[A-Z]+|FORMAT\s+\d)", re.MULTILINE)
_FIELD = re.compile(r"\S+", re.ASCII)
_PHRASE = re.compile(r"#[5-9]\d\d")
_LABELS = Memo[tuple[str, str], str](lambda parts: label_of(*parts))


def _fit(sample: Sample) -> float:
    return float(sample.start.lstrip().startswith(("#", "%%")) and bool(_SIGN.search(sample.start)))


def _read(file: TextFile, _: Reading) -> Iterator[Record]:
    rows: list[str] = []
    opened = size = 0
    in_table = False
    for line, text in file.lines():
        if opened and not text.startswith(("#EOS", "#BOS")):
            rows.append(text)
            size += len(text)
            if size > MAX_BYTES:
                raise too_large(file.name, opened)
            if len(rows) > MAX_WORDS + MAX_BRACKETS:
                raise past_limit(MAX_WORDS, "words", file.name, opened)
        elif opened and text.startswith("#EOS"):
            yield Record.of(partial(_tree, rows, opened + 1), file.name, opened)
            opened = 0
        elif opened:
            break
        elif text.startswith("#BOS"):
            rows, opened, size = [], line, 0
        elif text.startswith(("#BOT", "#EOT")):
            in_table = text.startswith("#BOT")
        elif text.strip(SPACE) and not in_table and not text.lstrip(SPACE).startswith(("%%", "#FORMAT")):
            raise InputError(f"'{excerpt(text)}' is in no sentence; put #BOS before it, or %%", file.name, line)
    if opened:
        raise InputError("this sentence has no #EOS; check that the file is whole", file.name, opened)


def _tree(rows: list[str], first: int) -> Tree:
    words, tags, parents = [], [], []
    phrases = {"0": ("ROOT", "0")}
    for line, row in enumerate(rows, first):
        text = row.partition("%%")[0] if "%%" in row else row
        fields = text.split() if text.isascii() else _FIELD.findall(text)
        if not fields:
            continue
        tag = 2 - len(fields) % 2  # an even number of fields has a lemma
        if len(fields) < 5 or not fields[tag + 3].isdigit():
            message = f"cannot read '{excerpt(text)}'; write the word, its tag, morphology, function and parent"
            raise MalformedTree(message, None, line)
        word, label, parent = fields[0], _LABELS[fields[tag], fields[tag + 2]], fields[tag + 3]
        if word[0] == "#" and (_PHRASE.fullmatch(word) or (len(phrases) > 1 and word[1:].isdigit())):
            if word[1:] in phrases:
                raise MalformedTree(f"two phrases are numbered {word}; number each once", None, line)
            phrases[word[1:]] = label, parent
        else:
            words.append(word)
            tags.append(label)
            parents.append(parent)
    return assemble(words, tags, parents, phrases, "0")


FORMAT = Format("NeGra export", Kind.TREES, _fit, _read, discontinuous=True)
