"""CoNLL-2009: each of the lemma, tag, features, head and label has a gold column and then a predicted one.

The shared task's scorer reads a test's HEAD and DEPREL, but some parsers write PHEAD and PDEPREL, and leave the gold's
own tree in the others. Only the gold can show which a file has.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import zip_longest

from parseval.corpus.dependency import NO_VALUE, Dependencies
from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.dependencies.columns import Columns, digits, split
from parseval.corpus.readers.dependencies.numbered_rows import numbered_rows, read_numbered
from parseval.corpus.readers.format import Format, Kind, Reading, Sample

_LEMMA, _POS, _FEAT, _HEAD, _DEPREL = 2, 4, 6, 8, 10
"""Each has its predicted column after it."""
_PRED = 13
"""The last column that every row has. The number of those after it varies from sentence to sentence."""
_ALL = Columns(word=1, head=_HEAD, label=_DEPREL, enhanced=_DEPREL + 1)
"""Wide enough to take in every column that is read."""


def _is_row(line: str) -> bool:
    fields = split(line)
    heads = [head for head in fields[8:10] if head != NO_VALUE]
    return len(fields) >= 12 and bool(heads) and all(map(digits, [fields[0], *heads]))


def _fit(sample: Sample) -> float:
    return sample.share(_is_row)


def _read(
    file: TextFile, reading: Reading, predicted_tags: bool = True, predicted_arcs: bool = False
) -> Iterator[Dependencies]:
    """Where the column that is wanted is empty, its twin is read. A gold's gold columns are always wanted."""
    rows = [split(line) for line in Sample(file).lines if _is_row(line)]

    def choose(gold: int, is_predicted: bool) -> int:
        first, second = (gold + 1, gold) if is_predicted and reading.is_test else (gold, gold + 1)
        filled = [index for index in (first, second) if any(row[index] != NO_VALUE for row in rows)]
        return filled[0] if filled else first

    lemma, xpos, features = (choose(index, predicted_tags) for index in (_LEMMA, _POS, _FEAT))
    head, label = choose(_HEAD, predicted_arcs), choose(_DEPREL, predicted_arcs)
    for name, gold, chosen in (("HEAD", _HEAD, head), ("DEPREL", _DEPREL, label)):
        has_predicted = any(row[gold + 1] != NO_VALUE for row in rows)
        if not reading.is_test and chosen != gold:
            file.warn(f"{name} is empty, so P{name} is read; check that this column is the gold")
        elif reading.is_test and not has_predicted:
            file.warn(f"P{name} is empty, so {name} is read; check that this column is the parser's")
    if reading.is_test and head == _HEAD and _has_two_trees([file]):
        file.warn("HEAD and PHEAD, or their labels, differ; HEAD and DEPREL are read, as the official scorer does")
    columns = Columns(word=1, lemma=lemma, xpos=xpos, features=features, head=head, label=label, last=_PRED)
    return read_numbered(file, columns)


def format_against(
    read_gold: Callable[[], Iterable[Dependencies]], golds: Sequence[tuple[TextFile, Format]], tests: Sequence[TextFile]
) -> Format[Dependencies]:
    """The way to read these test files, given their gold and its files."""
    gold_files = [file for file, format_ in golds if format_ is FORMAT]
    if gold_files and _are_equal(_tables(gold_files), _tables(tests)):
        return replace(FORMAT, read=partial(_read, predicted_tags=False))
    gold_arcs = ((str(head), label) for each in read_gold() for head, label in zip(each.heads, each.labels))
    if not tests or not _has_two_trees(tests) or not _are_equal(gold_arcs, _arcs(tests, 0)):
        return FORMAT
    if gold_files and _are_equal(_arcs(gold_files, 1), _arcs(tests, 1)):
        return FORMAT
    tests[0].warn("HEAD and DEPREL are a copy of the gold's, so PHEAD and PDEPREL are read as the parser's")
    return replace(FORMAT, read=partial(_read, predicted_arcs=True))


def _tables(files: Iterable[TextFile]) -> Iterator[list[list[str]]]:
    return (rows.table for file in files for rows in numbered_rows(file, _ALL))


def _arcs(files: Iterable[TextFile], shift: int) -> Iterator[tuple[str, str]]:
    """The head and label of each word: from the gold columns if `shift` is 0, and from the predicted if it is 1."""
    for table in _tables(files):
        yield from zip(table[_HEAD + shift], table[_DEPREL + shift])


def _has_two_trees(files: Sequence[TextFile]) -> bool:
    """Whether some word has a head or a label in both columns, and not the same in each."""
    for arc, predicted in zip(_arcs(files, 0), _arcs(files, 1)):
        if any(one != other and NO_VALUE not in (one, other) for one, other in zip(arc, predicted)):
            return True
    return False


def _are_equal(one: Iterable[object], other: Iterable[object]) -> bool:
    return all(first == second for first, second in zip_longest(one, other))


FORMAT = Format("CoNLL-2009", Kind.DEPENDENCIES, _fit, _read)
