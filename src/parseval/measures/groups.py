"""Groups of gold sentences that are also scored apart: the files of a folder, or the labels of `--groups`."""

import os
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Loader, is_file
from parseval.corpus.pairing import Pairs
from parseval.corpus.pairing.blanks import is_stray
from parseval.corpus.pairing.order import order_of
from parseval.errors import InputError, Notice, UsageError, counted, excerpt
from parseval.measures.options import Options
from parseval.messages import Message, Option

_EVERY_EXTENSION = re.compile(r"(?<=[^/])\.[^/]*$")
_LAST_EXTENSION = re.compile(r"(?<=[^/])\.[^./]*(?:\.(?:gz|bz2|xz))?$")
_NO_EXTENSION = re.compile("$^")
_NAMED = 5


class Labels(NamedTuple):
    """What `--groups` gives."""

    source: str
    labels: Sequence[str]


def read_labels(options: Options, loader: Loader) -> Labels | None:
    """From a file, or from Python a list."""
    if options.groups is None:
        return None
    if isinstance(options.groups, list):
        name, labels = "<groups>", list(map(_label, options.groups))
    elif is_file(options.groups):
        file = loader.file(options.groups, "groups")
        loader.opened(file.name)
        name, labels = file.name, [text.strip() for _, text in file.lines()]
        while labels and not labels[-1]:
            labels.pop()
    else:
        raise UsageError(Message(Option("groups"), " takes a file, or a list with a label for each gold sentence"))
    if "" in labels:
        raise InputError("this line has no label; give one to every gold sentence", name, labels.index("") + 1)
    return Labels(name, labels)


def _label(value: object) -> str:
    """A missing value in a column of pandas, which is not equal to itself or has no truth value, is no label."""
    try:
        return "" if value is None or value != value else str(value)
    except (TypeError, ValueError):
        return ""


def groups_of(pairs: Pairs, options: Options, labels: Labels | None) -> Sequence[str] | None:
    """The group of each gold sentence, or None if no groups are wanted."""
    gold = pairs.gold
    if labels:
        sentences = len(_gold_files(pairs))
        if sentences != len(labels.labels):
            sizes = f"{counted(len(labels.labels), 'label')}, but {gold.name} has {counted(sentences, 'sentence')}"
            raise InputError(f"this has {sizes}; give each gold sentence one line", labels.source)
        if gold.reordered:
            first = ", ".join(os.path.basename(file.name) for file in gold.files[:_NAMED])
            message = f"the labels go to the files of {gold.name} in the order of {order_of(gold)} ({first})"
            pairs.warn(Notice(f"{message}; pad the numbers with zeros if that is wrong", labels.source))
        return labels.labels
    if "file" not in options.by:
        return None
    names = _names(gold, _extension(gold))
    return [names.get(file, gold.name) for file in _gold_files(pairs)]


def _gold_files(pairs: Pairs) -> list[str]:
    """The file of each gold sentence. Whether a line with no tree is a sentence hangs on the test."""
    files = []
    for sentence in pairs.gold.sentences():
        if is_stray(sentence):
            golds, _ = pairs.unpaired()
            return [each.file for each in golds]
        files.append(sentence.file)
    return files


def paired_by_name(gold: Corpus, test: Corpus) -> tuple[Corpus, Corpus]:
    """Where both are folders, the same corpora with their files in one order."""
    if not (os.path.isdir(gold.name) and os.path.isdir(test.name)):
        return gold, test
    extension = _extension(gold, test)
    gold_names, test_names = _names(gold, extension), _names(test, extension)
    test_parts = {test_names[part[0].name]: part for part in test.parts}
    for corpus, names, other, others in ((test, test_names, gold, gold_names), (gold, gold_names, test, test_names)):
        present = set(names.values())
        if missing := [name for name in others.values() if name not in present]:
            listed = ", ".join(excerpt(name) for name in islice(missing, _NAMED))
            more = f" and {len(missing) - _NAMED} more" if len(missing) > _NAMED else ""
            message = f"this has no file for {listed}{more}, which {other.name} has"
            raise InputError(f"{message}; give both folders files of the same names", corpus.name)
    parts = tuple(test_parts[name] for name in gold_names.values())
    return replace(gold, reordered=()), replace(test, parts=parts, reordered=())


def _extension(*corpora: Corpus) -> re.Pattern[str]:
    """What to cut from each name: every extension, unless two files would then have one name."""
    for pattern in (_EVERY_EXTENSION, _LAST_EXTENSION):
        if all(max(Counter(_names(each, pattern).values()).values(), default=0) <= 1 for each in corpora):
            return pattern
    return _NO_EXTENSION


def _names(corpus: Corpus, extension: re.Pattern[str]) -> dict[str, str]:
    """For the path of each file, its name below the folder."""
    folder = corpus.name if os.path.isdir(corpus.name) else os.path.dirname(corpus.name)
    below = {file.name: os.path.relpath(file.name, folder or ".") for file in corpus.files}
    return {path: extension.sub("", name.replace(os.sep, "/")) for path, name in below.items()}
