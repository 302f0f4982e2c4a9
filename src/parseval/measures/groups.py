"""Groups of gold sentences that are also scored apart: the files of a folder, or the labels of `--groups`."""

import os
from collections.abc import Sequence
from typing import TYPE_CHECKING

from parseval.corpus.loader import Loader
from parseval.corpus.pairing import Pairs
from parseval.corpus.pairing.blanks import is_stray
from parseval.corpus.pairing.order import order_of
from parseval.errors import Notice
from parseval.measures.options import Options

if TYPE_CHECKING:
    from parseval.measures.labels import Labels

_NAMED = 5


def read_labels(options: Options, loader: Loader) -> "Labels | None":
    if options.groups is None:
        return None
    from parseval.measures.labels import labels_in

    return labels_in(options.groups, loader)


def groups_of(pairs: Pairs, options: Options, labels: "Labels | None") -> Sequence[str] | None:
    """The group of each gold sentence, or None if no groups are wanted."""
    gold = pairs.gold
    if labels:
        found = labels.of_sentences(len(gold_files(pairs)), gold.name, pairs.warn)
        if gold.reordered:
            first = ", ".join(os.path.basename(file.name) for file in gold.files[:_NAMED])
            message = f"the labels go to the files of {gold.name} in the order of {order_of(gold)} ({first})"
            pairs.warn(Notice(f"{message}; pad the numbers with zeros if that is wrong", labels.source))
        return found
    if "file" not in options.by:
        return None
    from parseval.corpus.grid import names_of

    names = names_of(gold)
    return [names.get(file, gold.name) for file in gold_files(pairs)]


def gold_files(pairs: Pairs) -> list[str]:
    """The file of each gold sentence. Whether a line with no tree is a sentence hangs on the test."""
    files = []
    for sentence in pairs.gold.sentences():
        if is_stray(sentence):
            golds, _ = pairs.unpaired()
            return [each.file for each in golds]
        files.append(sentence.file)
    return files
