"""The optional compiled kernel, which counts ordinary pairs of trees and hands the rest back."""

import re
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from functools import partial
from itertools import accumulate, compress
from typing import NamedTuple
from unicodedata import normalize

from parseval import compiled
from parseval.cores import usable_cores
from parseval.corpus.record import Batch
from parseval.corpus.tree import WRAPPERS
from parseval.measures.brackets.checks import LabelCounts
from parseval.measures.brackets.comparison import Comparer, Comparison
from parseval.measures.brackets.counts import Counts, CountTable
from parseval.measures.brackets.outcomes import Outcomes
from parseval.measures.brackets.params import Params
from parseval.measures.brackets.rules import BracketRules
from parseval.tally import added

HANDED_BACK, _NEW_LABEL = -1, -2
"""In place of a status."""
_LABEL = re.compile(rb"\(([^\s()]*)")
_AHEAD, _MOST_LABELS = 8, 20_000
_Label = tuple[bytes, int, int, bool, bool, bool]
_Answer = tuple[bytes, bytes, bytes]
"""The table of counts, the codes of the outcomes, and how many gold and then test brackets have each label."""
_KNOWN_OPTIONS = {"params", "cutoff", "first", "ignore_root", "count_failures", "spmrl", "untagged"}
_KNOWN_PARAMS = {
    *("debug", "extra", "ted", "max_errors", "cutoff", "labelled"),
    *("deleted", "uncounted", "quotes", "equal_labels", "equal_words"),
}
"""The kernel follows these, or hands back the pairs on which they bear. Under any other it stands aside."""


class KernelCounts(NamedTuple):
    gold: Batch
    test: Batch
    table: CountTable
    outcomes: Outcomes
    labels: LabelCounts

    def complete(self, comparer: Comparer, keep_all: bool = False) -> dict[int, Comparison]:
        """Scores the pairs that were handed back, and puts their counts in the table.

        It returns those comparisons by place, or without `keep_all` just the ones that say more than their counts.
        """
        statuses, compared = self.table.column("status"), {}
        if HANDED_BACK in statuses:
            for place in [place for place, status in enumerate(statuses) if status == HANDED_BACK]:
                comparison = comparer.compare_records(self.gold.record(place), self.test.record(place))
                self.table[place] = comparison.counts
                self.labels.add(comparison)
                if keep_all or comparison.fault or comparer.rules.discontinuous:
                    compared[place] = comparison
        return compared


class Kernel:
    """The C code knows no rule about labels: it is given a table of them, and compares their numbers."""

    def __init__(self, rules: BracketRules, with_outcomes: bool = False, enabled: bool = True) -> None:
        self._rules, self._with_outcomes = rules, with_outcomes
        self._enabled = enabled and compiled.in_use() and _can_follow(rules)
        self._numbers: dict[str, int] = {"": 0}
        self._names = [""]
        self._labels: dict[bytes, _Label] = {}
        self._equal = tuple((self._number(a), self._number(b)) for a, b in rules.params.equal_labels)

    def count(self, gold: Batch, test: Batch) -> KernelCounts:
        """The counts of each pair, with the status `HANDED_BACK` where the Python scorer must decide."""
        return self._finish(gold, test, self._job(gold, test)())

    def count_all(self, batches: Iterable[tuple[Batch, Batch]]) -> Iterator[KernelCounts]:
        """The same for a corpus, on several cores if it is long.

        It reads a fixed way ahead, whatever the number of threads. So a short file that is faulty is refused before
        any of it is scored.
        """
        waiting: deque[tuple[Batch, Batch, Callable[[], _Answer] | None]] = deque()

        def oldest() -> KernelCounts:
            gold, test, answer = waiting.popleft()
            return self._finish(gold, test, answer()) if answer else self.count(gold, test)

        with ExitStack() as stack:
            pool = None
            for done, (gold, test) in enumerate(batches):
                if done == _AHEAD + 4 and self._enabled and usable_cores() > 1:
                    from concurrent.futures import ThreadPoolExecutor

                    pool = stack.enter_context(ThreadPoolExecutor(usable_cores()))
                waiting.append((gold, test, pool.submit(self._job(gold, test)).result if pool else None))
                if len(waiting) > _AHEAD:
                    yield oldest()
            while waiting:
                yield oldest()

    def _job(self, gold: Batch, test: Batch) -> Callable[[], _Answer]:
        if not self._enabled:
            return lambda: (CountTable.of([Counts(0, HANDED_BACK)]).numbers.tobytes() * gold.size, b"", b"")
        from parseval.measures.brackets._kernel import count

        if not self._labels:
            self._learn(batch.data[batch.starts[0] : batch.starts[min(100, batch.size)]] for batch in (gold, test))
        sides = [(batch.data, batch.starts[0], batch.starts[-1]) for batch in (gold, test)]
        flags = bool(self._rules.params.labelled), self._rules.options.ignore_root, self._with_outcomes
        labels = tuple(self._labels.values())
        return partial(count, sides[0], sides[1], gold.size, labels, len(self._names), self._equal, flags)

    def _finish(self, gold: Batch, test: Batch, answer: _Answer) -> KernelCounts:
        """Pairs that had a label new to the table are counted again, once it is there."""
        table, codes = CountTable(answer[0]), answer[1]
        labels = self._label_counts(answer[2])
        statuses = table.column("status")
        if _NEW_LABEL in statuses:
            places = [index for index, status in enumerate(statuses) if status == _NEW_LABEL]
            again = _some(gold, places), _some(test, places)
            self._learn(batch.data for batch in again)
            counts, more_codes, uses = self._job(*again)()
            codes, labels = codes + more_codes, added(labels, self._label_counts(uses))
            for index, row in zip(places, CountTable(counts).rows()):
                table[index] = row
        outcomes: Outcomes = Counter()
        for code, times in Counter(memoryview(codes).cast("q")).items():
            outcomes[code >> 56, self._names[code >> 28 & 2**28 - 1], self._names[code & 2**28 - 1]] = times
        return KernelCounts(gold, test, table, outcomes, labels)

    def _label_counts(self, uses: bytes) -> LabelCounts:
        both = memoryview(uses).cast("i")
        sides = both[: len(both) // 2], both[len(both) // 2 :]
        return LabelCounts(*(Counter(dict(zip(compress(self._names, side), filter(None, side)))) for side in sides))

    def _learn(self, texts: Iterable[bytes]) -> None:
        if len(self._labels) > _MOST_LABELS:  # lexicalised labels never stop being new
            self._labels.clear()
        rules = self._rules
        for written in {label for text in texts for label in _LABEL.findall(text)} - self._labels.keys():
            label = normalize("NFC", written.decode(errors="surrogatepass"))
            phrase = rules.phrase(label)
            numbers = self._number(rules.tag(label)), -1 if phrase is None else self._number(phrase)
            flags = rules.keeps_tag(label), rules.counts_word(label), label in WRAPPERS
            self._labels[written] = (written, *numbers, *flags)

    def _number(self, label: str) -> int:
        if label not in self._numbers:
            self._numbers[label] = len(self._names)
            self._names.append(label)
        return self._numbers[label]


def _can_follow(rules: BracketRules) -> bool:
    given = {name for name, value, usual in zip(Params._fields, rules.params, Params()) if value != usual}
    return rules.options.signed().keys() <= _KNOWN_OPTIONS and given <= _KNOWN_PARAMS


def _some(batch: Batch, places: list[int]) -> Batch:
    lines = [batch.data[batch.starts[index] : batch.starts[index + 1]] for index in places]
    return Batch(b"".join(lines), list(accumulate(map(len, lines), initial=0)))
