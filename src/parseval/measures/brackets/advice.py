"""What might mend two trees that have different words. The comparer tries each remedy before it offers it."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import compress

from parseval import bundled
from parseval.corpus.loader import Loader
from parseval.corpus.penn import ONLY_PHRASES, WORD_TAGS, plain, split_label
from parseval.corpus.tree import TRACE, Tree
from parseval.errors import InputError
from parseval.measures.brackets.params import Params, read_all
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.brackets.stand_ins import folded
from parseval.messages import Command, Message, Option

ALIGN = Message("the characters are the same, so ", Option("align", True), " scores such sentences")
ALIGN_STAND_INS = Message(
    "the words differ only in case or by classes such as UNK, so ", Option("align", True), " scores such sentences"
)
OWN_WORDS = "parse the gold's own words and tags"
CHECK = "check that both files have the same sentences, in the same order"
SPANS = Message("the trees have no label in common; if they were induced, score them with ", Command("spans"))
_MOST_DELETED = 3
_TRACE_WORD = re.compile(r"(\*(?:\w*\*)?)(?:-\d+)?")  # as in *pro* and *T*-1


def looks_induced(gold: Tree, test: Tree) -> bool:
    """Whether the test has most of the gold's words, but below the root none of its labels, nor any of Penn's."""
    gold_labels, test_labels = ({label for label, _, _ in tree.brackets[1:]} for tree in (gold, test))
    gold_words, test_words = ({word.lower() for word in tree.words} for tree in (gold, test))
    has_other_labels = bool(gold_labels and test_labels) and test_labels.isdisjoint(gold_labels | ONLY_PHRASES)
    return has_other_labels and 2 * len(gold_words & test_words) > len(test_words)


def have_same_characters(gold: Tree, test: Tree) -> bool:
    return "".join(map(plain, gold.text())) == "".join(map(plain, test.text()))


def have_same_letters(gold: Tree, test: Tree) -> bool:
    """The same, in any case."""
    return "".join(map(folded, gold.text())) == "".join(map(folded, test.text()))


def deletions(
    gold: Tree, test: Tree, gold_kept: list[bool], test_kept: list[bool], rules: BracketRules
) -> Iterator[tuple[str, Params]]:
    """Advice to delete a few tags or traces that only one side has, each with the parameters that it would lead to."""
    if rules.options.spmrl:
        return
    if rules.lacks_deletions and not rules.discontinuous:
        cause = "traces explain" if TRACE in {*gold.tags, *test.tags} else "punctuation explains"
        yield Message(f"{cause} this, so add ", Option("params", "COLLINS.prm")), _collins()
    kept = [*compress(zip(gold.words, gold.tags), gold_kept), *compress(zip(test.words, test.tags), test_kept)]
    shared_words = set(map(folded, gold.words)) & set(map(folded, test.words))
    odd = [(word, tag) for word, tag in kept if folded(word) not in shared_words or tag == TRACE]
    tags = {tag for _, tag in odd}
    words = {found[1] for word, tag in odd if tag != TRACE and (found := _TRACE_WORD.fullmatch(word))}
    if 0 < len(words) <= _MOST_DELETED:
        lines = " and ".join(f"DELETE_WORD {word}" for word in sorted(words))
        remedy = f"only one side has the trace {' or '.join(sorted(words))}, so give a parameter file with {lines}"
        yield remedy, rules.params._replace(deleted_words=rules.params.deleted_words | words)
    # DELETE_LABEL also deletes the brackets with that label, and the words with that tag in every other sentence.
    phrases = ONLY_PHRASES.union(split_label(label)[0] for label, _, _ in (*gold.brackets, *test.brackets))
    in_use = phrases | WORD_TAGS | {""} | set(gold.tags) & set(test.tags) - {TRACE}
    if not 0 < len(tags) <= _MOST_DELETED or not in_use.isdisjoint({*tags, *(split_label(tag)[0] for tag in tags)}):
        return
    labels = sorted(map(rules.tag, tags))
    lines = " and ".join(f"DELETE_LABEL {label}" for label in labels)
    remedy = f"only one side has words tagged {' or '.join(sorted(tags))}, so give a parameter file with {lines}"
    example = Message(", as ", Option("params", "psd"), " has") if tags <= {"ID", "CODE"} else ""
    yield Message(remedy, example), rules.params._replace(deleted=rules.params.deleted.union(labels))


@cache
def _collins() -> Params:
    return read_all([bundled.folder("params") / "COLLINS.prm"], Loader(lambda notice: None))


class ErrorCount:
    """Ends a run where evalb does, at error number MAX_ERROR + 2, and gives the commonest remedy."""

    def __init__(self, rules: BracketRules, file: str) -> None:
        self._most, self._file = rules.params.max_errors, file
        self.room = self._most + 1
        """How many more errors may pass."""
        self._remedies: Counter[str] = Counter()

    def add(self, remedy: str | None) -> None:
        if remedy:
            self._remedies[remedy] += 1
        if not self.room:
            commonest = [Message(f"in {times} of them, ", each, "; ") for each, times in self._remedies.most_common(1)]
            fault = f"stopped at error {self._most + 2}, as MAX_ERROR is {self._most}; "
            raise InputError(Message(fault, *commonest, Option("max_errors"), " raises the limit"), self._file)
        self.room -= 1
