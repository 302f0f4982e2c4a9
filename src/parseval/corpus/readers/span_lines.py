"""xcfg's JSON lines: `[sentence, [[first, last], ...], labels, tags]`, with the spans in order of closing."""

import re
from collections.abc import Iterator
from functools import partial

from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.record import Blank, Record
from parseval.corpus.tree import MalformedTree, Tree, escape

_SIGN = re.compile(r'\["(?:\\.|[^"\\])*",\s*\[\s*[\[\]]')


def _fit(sample: Sample) -> float:
    return sample.share(_SIGN.match)


def _read(file: TextFile, _: Reading) -> Iterator[Record | Blank]:
    for line, text in file.lines():
        yield Record.of(partial(_tree, text), file.name, line) if text.strip() else Blank(file.name, line)


def _tree(text: str) -> Tree:
    import json

    try:
        sentence, spans, *rest = json.loads(text)
        words = [escape(word) for word in sentence.split(" ") if word]
        labels = rest[0] if rest and rest[0] else ["X"] * len(spans)
        tags = rest[1] if len(rest) > 1 and rest[1] else [""] * len(words)
        closing = [(str(label), int(first), int(last) + 1) for label, (first, last) in zip(labels, spans, strict=True)]
        tree = Tree(words, [str(tag) for tag, _ in zip(tags, words, strict=True)], closing[::-1])
    except (AttributeError, LookupError, OverflowError, RecursionError, TypeError, ValueError):
        raise MalformedTree("cannot read this line; write [sentence, spans, labels, tags] in JSON") from None
    tree.brackets.sort(key=lambda bracket: (bracket[1], -bracket[2]))
    ends = [len(words)]
    for _, start, end in tree.brackets:
        while len(ends) > 1 and ends[-1] <= start:
            ends.pop()
        if not 0 <= start < end <= ends[-1]:
            raise MalformedTree(f"the span [{start}, {end - 1}] crosses another or the sentence's end; mend it")
        ends.append(end)
    return tree.within_limits()


FORMAT = Format("xcfg's JSON lines", Kind.TREES, _fit, _read)
