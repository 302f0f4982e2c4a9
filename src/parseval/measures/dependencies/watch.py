"""Watching dependencies go by, for labels and tags that are not what the user thinks."""

from collections.abc import Iterable

from parseval.corpus.pairing import Pairs
from parseval.errors import Notice, excerpt
from parseval.measures.dependencies.options import AttachmentOptions
from parseval.measures.dependencies.scored_words import without_subtype

_MOST_LABELS = 10_000


class Watch:
    def __init__(self, options: AttachmentOptions, pairs: Pairs) -> None:
        self._options, self._pairs = options, pairs
        self._gold: set[str] = set()
        self._test: set[str] = set()
        self._has_punctuation = False

    def add(self, gold_labels: Iterable[str], test_labels: Iterable[str], has_punctuation: bool) -> None:
        if len(self._gold) + len(self._test) < _MOST_LABELS:
            self._gold.update(gold_labels)
            self._test.update(test_labels)
        self._has_punctuation |= has_punctuation

    def finish(self) -> None:
        warn = self._pairs.warn
        gold, test = (set(map(without_subtype, labels)) for labels in (self._gold, self._test))
        spelling = {label.lower(): label for label in sorted(gold)}
        if twins := [label for label in sorted(test - gold) if label.lower() in spelling]:
            listed = excerpt(", ".join(f"{label} for {spelling[label.lower()]}" for label in twins))
            message = (
                f"some labels differ from the gold's only in case ({listed}), and count as wrong; spell them alike"
            )
            warn(Notice(message, self._pairs.test.name))
        if self._options.punct == "tag" and not self._has_punctuation:
            message = "no word is tagged as punctuation, so --punct tag leaves none out; --punct form goes by spelling"
            warn(Notice(message, self._pairs.gold.name))
