"""An experiment as a grid: each gold file is a test set, and each file of a run answers one of them."""

import os
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Loader
from parseval.corpus.openings import Openings
from parseval.errors import InputError, Note, Notice, Warn, counted, some_of

_EVERY_EXTENSION = re.compile(r"(?<=[^/])\.[^/]*$")
_LAST_EXTENSION = re.compile(r"(?<=[^/])\.[^./]*(?:\.(?:gz|bz2|xz))?$")
_NO_EXTENSION = re.compile("$^")


def names_of(gold: Corpus) -> dict[str, str]:
    """The name of each test set, by the path of its file."""
    return _names(gold, _extension(gold))


def answering(gold: Corpus, test: Corpus, loader: Loader) -> Corpus:
    """A folder as the answers to the gold's files, in their order. Names pair the files, or else their text."""
    files = test.each_file()
    if test.answers is not None:
        return with_answers(test, gold, {answered: files[path] for answered, path in zip(test.answers, files)})
    extension = _extension(gold, test)
    gold_paths = {name: path for path, name in _names(gold, extension).items()}
    answers = {
        gold_paths[name]: files.pop(path) for path, name in _names(test, extension).items() if name in gold_paths
    }
    unanswered = [each for path, each in gold.each_file().items() if path not in answers]
    if files and unanswered:
        by_text = Openings(unanswered, loader).one_each(files.values())
        note_pairing_by_text(by_text.items(), test.name, loader.warn)
        answers |= by_text
        for each in by_text.values():
            del files[each.name]
    warn_of_unused(list(files), gold, loader.warn)
    return with_answers(test, gold, answers)


def with_answers(test: Corpus, gold: Corpus, answers: Mapping[str, Corpus]) -> Corpus:
    """`answers` has a corpus of one file for each gold file that is answered, by the path of that gold file."""
    answered = tuple(file.name for file in gold.files if file.name in answers)
    return replace(test, parts=tuple(answers[path].parts[0] for path in answered), answers=answered, reordered=())


def missing(gold: Corpus, test: Corpus) -> InputError | None:
    """The fault of a run that leaves some test sets unanswered. It gives no remedy."""
    answered = set(test.answers or ())
    if len(answered) == len(gold.files):
        return None
    names = [name for path, name in names_of(gold).items() if path not in answered]
    return InputError(f"this has no file for {some_of(names)}, which {gold.name} has", test.name)


def note_pairing_by_text(answers: Iterable[tuple[str, Corpus]], where: str, warn: Warn) -> None:
    pairs = [f"{os.path.basename(test.name)} with {os.path.basename(gold)}" for gold, test in answers]
    if pairs:
        warn(Note(f"{counted(len(pairs), 'file')} paired with the gold's by text: {some_of(pairs, 2)}", where))


def warn_of_unused(paths: Sequence[str], gold: Corpus, warn: Warn) -> None:
    if paths:
        others = f", nor of {some_of([os.path.basename(path) for path in paths[1:]])}" if paths[1:] else ""
        warn(Notice(f"left out: no file of {gold.name} is the gold of this{others}", paths[0]))


def _extension(*corpora: Corpus) -> re.Pattern[str]:
    """What to cut from each name: every extension, unless two files would then have one name."""
    for pattern in (_EVERY_EXTENSION, _LAST_EXTENSION):
        if all(len(set(_names(each, pattern).values())) == len(each.files) for each in corpora):
            return pattern
    return _NO_EXTENSION


def _names(corpus: Corpus, extension: re.Pattern[str]) -> dict[str, str]:
    """A folder's files are named by their paths below it. Any others have their folders only where names repeat."""

    def below(folder: str, path: str) -> str:
        return extension.sub("", os.path.relpath(path, folder).replace(os.sep, "/"))

    paths = [file.name for file in corpus.files]
    if os.path.isdir(corpus.name):
        return {path: below(corpus.name, path) for path in paths}
    names = {path: extension.sub("", os.path.basename(path)) for path in paths}
    times = Counter(names.values())
    if len(times) == len(paths):
        return names
    shared = os.path.commonpath([os.path.dirname(os.path.abspath(path)) for path in paths])
    return {path: name if times[name] == 1 else below(shared, path) for path, name in names.items()}
