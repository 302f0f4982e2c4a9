"""CoNLL-2009: each of the lemma, tag, features, head and label has a gold column and then a predicted one."""

from collections.abc import Iterator

from parseval.corpus.dependency import NO_VALUE, Dependencies
from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.columns import Columns, split
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.readers.numbered_rows import read_numbered

_GOLD = Columns(word=1, lemma=2, xpos=4, features=6, head=8, label=10)


def _is_row(line: str) -> bool:
    fields = split(line)
    heads = [head for head in fields[8:10] if head != NO_VALUE]
    return len(fields) >= 12 and fields[0].isdigit() and bool(heads) and all(map(str.isdigit, heads))


def _fit(sample: Sample) -> float:
    return sample.share(_is_row)


def _read(file: TextFile, reading: Reading) -> Iterator[Dependencies]:
    """A gold is read by its gold columns, and a test by its predicted ones, where the file has filled them."""
    rows = [split(line) for line in Sample(file).lines if _is_row(line)]

    def choose(gold: int) -> int:
        first, second = (gold + 1, gold) if reading.is_test else (gold, gold + 1)
        filled = [index for index in (first, second) if any(row[index] != NO_VALUE for row in rows)]
        return filled[0] if filled else first

    columns = Columns(word=1, lemma=choose(2), xpos=choose(4), features=choose(6), head=choose(8), label=choose(10))
    for name, chosen, gold in (("HEAD", columns.head, _GOLD.head), ("DEPREL", columns.label, _GOLD.label)):
        if (chosen == gold) == reading.is_test:
            empty, read = (f"P{name}", name) if reading.is_test else (name, f"P{name}")
            whose = "the parser's" if reading.is_test else "the gold"
            file.warn(f"{empty} is empty, so {read} is read; check that this column is {whose}")
    return read_numbered(file, columns)


FORMAT = Format("CoNLL-2009", Kind.DEPENDENCIES, _fit, _read)
