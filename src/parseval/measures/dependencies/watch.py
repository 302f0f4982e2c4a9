"""The checks that are made as sentences of dependencies go by: of labels, tags, roots, heads and empty nodes."""

from collections import Counter
from collections.abc import Iterable

from parseval.corpus.dependency import NO_VALUE, Dependencies
from parseval.corpus.occurrences import Occurrences
from parseval.corpus.pairing import Pairs
from parseval.corpus.pairing.dependencies.alignment import Aligned
from parseval.corpus.readers.dependencies import named_columns
from parseval.corpus.readers.format import Kind
from parseval.errors import InputError, Notice, counted, excerpt, first_of
from parseval.measures.dependencies import scored_words
from parseval.measures.dependencies.enhanced import lines_through_empty_nodes
from parseval.measures.dependencies.labels import UNIVERSAL_LABELS, without_subtype
from parseval.measures.dependencies.options import AttachmentOptions, DependencyOptions
from parseval.messages import Message, Option

_MOST_WORDS = 50_000
"""Labels are gathered from only so many words, which are enough to show their scheme."""
_ENOUGH_WORDS = 200
"""From so many words on, a label that they lack is rare in their scheme."""
_MOST_NOT_UNIVERSAL = 0.02
"""The share of words that may have other labels, where the other side has only those of Universal Dependencies."""
_MOST_UNSEEN = 0.1
"""Under any other scheme, the share of words that may have labels which the other side lacks."""


class Watch:
    """Is shown each sentence as it is scored, and warns at the end. `deps` and `gr` both make these checks."""

    def __init__(self, options: AttachmentOptions, pairs: Pairs, multiple_roots_okay: bool = False) -> None:
        self._options, self._pairs, self._multiple_roots_okay = options, pairs, multiple_roots_okay
        self._gold_labels: list[str] = []
        self._test_labels: list[str] = []
        self._has_punctuation = False
        """Whether any word is tagged as punctuation."""
        self._has_punctuation_forms = Kind.TYPED in (pairs.gold.kind, pairs.test.kind)
        """Whether any word is spelt as punctuation. Typed dependencies may have left theirs out."""
        self._several_roots = Occurrences(), Occurrences()
        """In the gold and in the test, which may be one file."""

    def add_aligned(self, pair: Aligned) -> None:
        if self._options.punct == "tag" and not self._has_punctuation:
            self._has_punctuation = not all(scored_words.scored(pair.gold, self._options))
            self._has_punctuation_forms |= any(map(scored_words.is_punctuation, pair.gold.words))
        self.add_labels(pair.gold.labels, pair.test.labels, has_punctuation=False)
        self.add_tree(pair.gold, is_test=False)
        for sentence in pair.starting():
            self.add_tree(sentence, is_test=True)

    def add_labels(self, gold: Iterable[str], test: Iterable[str], has_punctuation: bool) -> None:
        if len(self._gold_labels) < _MOST_WORDS:
            self._gold_labels += gold
            self._test_labels += test
        self._has_punctuation |= has_punctuation

    def add_tree(self, sentence: Dependencies, is_test: bool) -> None:
        if sentence.heads.count(0) > 1 and sentence.has_heads and not self._multiple_roots_okay:
            self._several_roots[is_test].add(sentence.file, sentence.line)

    def finish(self) -> None:
        warn = self._pairs.warn
        for roots in self._several_roots:
            for file, line, times in roots:
                warn(Notice(f"there are several roots ({first_of(times)}); each word is still scored", file, line))
        formats = self._pairs.gold.format.name, self._pairs.test.format.name
        if self._options.columns and named_columns.NAME not in formats:
            unused = f"neither this nor the gold has {len(self._options.columns)} columns, so "
            warn(Notice(Message(unused, Option("columns"), " changes nothing"), self._pairs.test.name))
        gold, test = _without_subtypes(self._gold_labels), _without_subtypes(self._test_labels)
        for message in (_warning_of_case(gold, test), _warning_of_schemes(gold, test)):
            if message:
                warn(Notice(message, self._pairs.test.name))
        if self._options.punct == "tag" and self._has_punctuation_forms and not self._has_punctuation:
            fault = Message("no word is tagged as punctuation, so ", Option("punct", "tag"), " leaves none out")
            warn(Notice(Message(fault, "; ", Option("punct", "form"), " goes by spelling"), self._pairs.gold.name))


class DependencyWatch(Watch):
    """With the checks that only `deps` makes: for missing heads, and for empty nodes."""

    _options: DependencyOptions

    def __init__(self, options: DependencyOptions, pairs: Pairs) -> None:
        super().__init__(options, pairs, options.multiple_roots_okay)
        self._left_out = Occurrences(), Occurrences()
        """The enhanced edges through empty nodes, in the gold and in the test."""
        self._has_told_of_heads = False

    def add_tree(self, sentence: Dependencies, is_test: bool) -> None:
        super().add_tree(sentence, is_test)
        if not sentence.has_heads and not self._has_told_of_heads:
            self._has_told_of_heads = True
            self._pairs.warn(Notice("no word has a head, so the rows from UAS to BLEX are absent", sentence.file))
        lines = lines_through_empty_nodes(sentence)
        if self._options.no_empty_nodes and (lines or sentence.empty_nodes):
            message = Message("there is an empty node here, which ", Option("no_empty_nodes"), " forbids; collapse it")
            raise InputError(message, sentence.file, min(lines + [node.line for node in sentence.empty_nodes]))
        if lines and not self._options.no_enhanced:
            self._left_out[is_test].add(sentence.file, lines[0], len(lines))

    def finish(self) -> None:
        super().finish()
        for edges in self._left_out:
            for file, line, times in edges:
                fault = f"ELAS and EULAS leave out {counted(times, 'enhanced edge')} through empty nodes"
                advice = "to score them, collapse the empty nodes in both files"
                self._pairs.warn(Notice(f"{fault}, from this one on; {advice}", file, line))


def _without_subtypes(labels: Iterable[str]) -> Counter[str]:
    merged: Counter[str] = Counter()
    for label, times in Counter(labels).items():
        if label != NO_VALUE:
            merged[without_subtype(label)] += times
    return merged


def _warning_of_case(gold: Counter[str], test: Counter[str]) -> str | None:
    spelling = {label.lower(): label for label in sorted(gold)}
    twins = [label for label in sorted(test) if label not in gold and label.lower() in spelling]
    if not twins:
        return None
    listed = excerpt(", ".join(f"{label} for {spelling[label.lower()]}" for label in twins))
    return f"some labels differ from the gold's only in case ({listed}), and count as wrong; spell them alike"


def _warning_of_schemes(gold: Counter[str], test: Counter[str]) -> str | None:
    """A warning, if many of one side's labels cannot be the other's."""
    for whose, side, other_name, other in (("test", test, "gold", gold), ("gold", gold, "test", test)):
        known = {label.lower() for label in other}
        is_large = other.total() >= _ENOUGH_WORDS
        if known and known <= UNIVERSAL_LABELS and (is_large or other is gold):
            known, most = known | UNIVERSAL_LABELS, _MOST_NOT_UNIVERSAL
        elif is_large:
            most = _MOST_UNSEEN
        else:
            continue
        foreign = [label for label, _ in side.most_common() if label.lower() not in known]
        share = sum(side[label] for label in foreign) / (side.total() or 1)
        if share > most:
            return (
                f"the labels seem to be of another scheme than the gold's: {share:.0%} of the {whose}'s words have one"
                f" that the {other_name} never has ({excerpt(', '.join(foreign[:5]))}); the scores are then too low,"
                " so convert one side to the other's scheme"
            )
    return None
