"""Bracketed trees that each follow a number, on its line or on the next. A number alone is a failed parse."""

import re
from collections import deque
from collections.abc import Iterator

from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.readers.trees import bracketed
from parseval.corpus.record import TreeText

_NUMBER = re.compile(r"(\d{1,9})[.:]?(?:\s*$|\s+(?=\())", re.ASCII)


def _fit(sample: Sample) -> float:
    if not sample.lines or not _NUMBER.match(sample.lines[0]):
        return 0
    rest = [text for line in sample.lines if (text := _NUMBER.sub("", line, count=1) if _NUMBER.match(line) else line)]
    if not bracketed.are_trees(rest, sample.untagged):
        return 0
    return sample.share(lambda line: line[0] in "()" or _NUMBER.match(line))


def _read(file: TextFile, reading: Reading) -> Iterator[TreeText]:
    numbers: deque[tuple[int, int]] = deque()

    def lines() -> Iterator[tuple[int, str]]:
        for line, text in file.lines():
            if found := _NUMBER.match(text):
                numbers.append((line, int(found[1])))
                yield line, "."  # ends any tree that is still open
                text = text[found.end() :]
            yield line, text

    failure = None
    for record in bracketed.trees(lines(), file, reading._replace(only_trees=False)):
        if not isinstance(record, TreeText):
            continue
        if record.text == "." and numbers and numbers[0][0] == record.line:
            if failure:
                yield failure
            failure = TreeText("", file.name, *numbers.popleft())
        elif not (reading.only_trees and record.holds_no_tree):
            record.number, failure = failure.number if failure else None, None
            yield record
    if failure:
        yield failure


FORMAT = Format("numbered trees", Kind.TREES, _fit, _read)
