"""What every sentence of dependencies goes through once it is read, whether from a file or from an object."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, compress
from unicodedata import is_normalized, normalize

from parseval import compiled
from parseval.corpus.dependency import NO_VALUE, Dependencies
from parseval.corpus.files.text import TextFile
from parseval.corpus.occurrences import Occurrences
from parseval.errors import InputError, first_of


def checked(sentences: Iterable[Dependencies], file: TextFile) -> Iterator[Dependencies]:
    """The sentences with their words composed, and without their white-space tokens. All have heads, or none has."""
    unlabelled, cycles = Occurrences(), Occurrences()
    has_cycle = _cycle_test()
    first: Dependencies | None = None
    has_told_of_spaces = False
    for sentence in sentences:
        sentence = _with_words_composed(sentence)
        if not all(map(str.strip, sentence.words)):
            lines = list(_lines_of_spaces(sentence))
            if not has_told_of_spaces:
                has_told_of_spaces = True
                file.warn("white space is no word, so this token and any like it are left out", lines[0])
            sentence = _without_spaces(sentence)
            if not sentence.words and file.size:  # in a file, this is only the gap between two sentences
                continue
        if sentence.words:
            first = first or sentence
            if sentence.has_heads != first.has_heads:
                message = "the HEAD '_' is not a number, and other sentences have heads; give each word a head"
                raise InputError(message, file.name, first.line if sentence.has_heads else sentence.line)
        if sentence.has_heads:
            if NO_VALUE in sentence.labels:
                unlabelled.add(file.name, sentence.lines[sentence.labels.index(NO_VALUE)])
            if has_cycle(sentence.heads):
                cycles.add(file.name, sentence.line)
        yield sentence
    faults = {"a word has no label, and is read as labelled _": unlabelled, "the heads form a cycle": cycles}
    for fault, found in faults.items():
        for _, line, times in found:
            file.warn(f"{fault} ({first_of(times)}); each word is still scored", line)


def renumbered(edges: str, numbers: Mapping[int, int]) -> str:
    """An entry of DEPS, with other numbers for its heads."""
    changed = []
    for edge in edges.split("|"):
        head, colon, label = edge.partition(":")
        if head.isdecimal() and len(head) < 9:
            head = str(numbers.get(int(head), head))
        changed.append(head + colon + label)
    return "|".join(changed)


def is_composed(column: Iterable[str]) -> bool:
    text = " ".join(column)
    return text.isascii() or is_normalized("NFC", text)


def _with_words_composed(sentence: Dependencies) -> Dependencies:
    """The other columns stay as they are written, since the UD scorer compares them so."""
    if is_composed(sentence.words) and (not sentence.multiwords or is_composed([m.form for m in sentence.multiwords])):
        return sentence
    return sentence._replace(
        words=[normalize("NFC", word) for word in sentence.words],
        multiwords=[each._replace(form=normalize("NFC", each.form)) for each in sentence.multiwords],
    )


def _cycle_test() -> Callable[[Sequence[int]], bool]:
    if compiled.in_use():
        from parseval.corpus._columns import has_cycle

        return has_cycle
    return _has_cycle


def _has_cycle(heads: Sequence[int]) -> bool:
    """Climbs from each word until it meets one that has been reached before. In a cycle, this same climb reached it."""
    reached_from = {0: 0}
    for start in range(1, len(heads) + 1):
        word = start
        while word not in reached_from:
            reached_from[word] = start
            word = heads[word - 1]
        if reached_from[word] == start:
            return True
    return False


def _lines_of_spaces(sentence: Dependencies) -> Iterator[int]:
    """An empty word is a fault, unless it is tagged as spaCy tags white space."""
    for word, upos, xpos, line in zip(sentence.words, sentence.upos, sentence.xpos, sentence.lines):
        if not word and upos != "SPACE" and xpos != "_SP":
            raise InputError("the FORM is empty; give every word one", sentence.file, line)
        if not word.strip():
            yield line


def _without_spaces(sentence: Dependencies) -> Dependencies:
    """What hangs on a white-space token moves up to the nearest word above it."""
    is_word = [bool(word.strip()) for word in sentence.words]
    if not any(is_word):
        return Dependencies.failed(sentence.file, sentence.line)
    words_until = list(accumulate(is_word, initial=0))
    numbers = {0: 0} | {number: words_until[number] for number in compress(range(1, len(is_word) + 1), is_word)}
    for space in range(1, len(is_word) + 1):
        climbed, above = set(), space
        while above not in numbers and above not in climbed:
            climbed.add(above)
            above = sentence.heads[above - 1]
        numbers.update(dict.fromkeys(climbed, numbers.get(above, 0)))

    def kept(column: Sequence[str]) -> list[str]:
        return list(compress(column, is_word))

    multiwords = [
        each._replace(start=words_until[each.start], end=words_until[each.end]) for each in sentence.multiwords
    ]
    return sentence._replace(
        words=kept(sentence.words),
        lemmas=kept(sentence.lemmas),
        upos=kept(sentence.upos),
        xpos=kept(sentence.xpos),
        features=kept(sentence.features),
        heads=[numbers[head] for head in compress(sentence.heads, is_word)],
        labels=kept(sentence.labels),
        enhanced=[renumbered(edges, numbers) for edges in kept(sentence.enhanced)],
        multiwords=[each for each in multiwords if each.start < each.end],
        lines=list(compress(sentence.lines, is_word)),
    )
