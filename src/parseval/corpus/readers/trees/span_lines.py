"""The JSON lines that systems of grammar induction write, one sentence to a line.

xcfg writes `[sentence, [[first, last], ...], labels, tags]`, with the spans in order of closing.
DIORA writes `{"example_id": "7", "tree": [["the", "owl"], "hunts"]}`.
"""

import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice

from parseval.corpus.files.text import TextFile, compose
from parseval.corpus.readers.format import Format, Kind, Reading, Sample, content
from parseval.corpus.readers.trees.bracketed import as_wanted
from parseval.corpus.record import Blank, TreeText
from parseval.corpus.tree import NO_TREE, Bracket, MalformedTree, Tree, escape

_SIGN = re.compile(r'\["[^"\\]*(?:\\.[^"\\]*)*",\s*\[\s*[\[\]]|\{.*"tree"\s*:\s*(?:\[|"[^ "]*"|null)')
_EXAMPLE_ID = re.compile(r'"example_id"\s*:\s*"?([^"\d,}]*)(\d{1,18})"?\s*[,}]')
_FENCE = re.compile(r"```\w*")
_DIORA_LAYOUT = 'cannot read this line; write {"tree": [["the", "owl"], "hunts"]} in JSON'


def _fit(sample: Sample) -> float:
    """The sample lacks the middles of long lines, where the sign may be, so the lines are read again."""
    if not any(line.startswith(('["', "{")) for line in sample.lines):
        return 0
    lines = islice((text for _, text in content(sample.file) if text), len(sample.lines))
    return sum(1 for line in lines if _SIGN.match(line)) / len(sample.lines)


def _read(file: TextFile, reading: Reading) -> Iterator[TreeText | Blank]:
    return as_wanted((_item(text, file.name, line) for line, text in _in_order(file)), reading)


def _item(text: str, file: str, line: int) -> TreeText | Blank:
    if not text:
        return Blank(file, line)
    if _is_other_text(text):
        return TreeText(text, file, line)
    return TreeText.of(partial(_diora_tree if text.startswith("{") else _xcfg_tree, text), file, line)


def _is_other_text(text: str) -> bool:
    """Whether a line is a message or the like, and not even the start of a sentence in JSON."""
    return not text.startswith(("{", "[")) and TreeText(text, "", 0).holds_no_tree


def _lines(file: TextFile) -> Iterator[tuple[int, str]]:
    """The numbered lines, without comments or the fences of a block of code."""
    return ((line, text) for line, text in content(file) if not _FENCE.fullmatch(text))


def _in_order(file: TextFile) -> Iterable[tuple[int, str]]:
    """The numbered lines. DIORA writes them batch by batch, so they are sorted if each has a number of its own."""
    lines_by_id: dict[int, int] = {}
    prefixes = set()
    other_lines = []
    for line, text in _lines(file):
        if not text:
            continue
        found = _EXAMPLE_ID.search(text)
        if not found and _is_other_text(text):
            other_lines.append(line)
            continue
        if not found or int(found[2]) in lines_by_id:
            return _lines(file)
        prefixes.add(found[1])
        lines_by_id[int(found[2])] = line
    ids = sorted(lines_by_id)
    if len(prefixes) > 1 or ids == list(lines_by_id):
        return _lines(file)
    file.warn("the lines are not in the order of their example_id, and are read in that order")
    texts = dict(_lines(file))
    return [(line, texts[line]) for line in [*(lines_by_id[each] for each in ids), *other_lines]]


def _diora_tree(text: str) -> Tree:
    """A list is a phrase, and a string is a word. A tree that is null is a failed parse."""
    import json

    try:
        root = json.loads(text)["tree"]
    except (LookupError, RecursionError, ValueError):
        raise MalformedTree(_DIORA_LAYOUT) from None
    if not root:
        return NO_TREE
    words: list[str] = []
    brackets: list[Bracket] = []
    unclosed: list[int] = []
    phrase_end = object()
    waiting: list[object] = [root if isinstance(root, list) else [root]]
    while waiting:
        node = waiting.pop()
        if node is phrase_end:
            index = unclosed.pop()
            label, start, _ = brackets[index]
            brackets[index] = label, start, len(words)
        elif node and isinstance(node, list):
            unclosed.append(len(brackets))
            brackets.append(("X", len(words), len(words)))
            waiting += [phrase_end, *reversed(node)]
        elif node and isinstance(node, str):
            words.append(escape(compose(node)))
        else:
            raise MalformedTree(_DIORA_LAYOUT)
    return Tree(words, [""] * len(words), brackets).within_limits()


def _xcfg_tree(text: str) -> Tree:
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


FORMAT = Format("JSON lines of xcfg or DIORA", Kind.TREES, _fit, _read)
