"""Scoring brackets a pair at a time."""

import threading
from collections.abc import Sequence
from typing import Any

from parseval.api.arguments import Name, bracket_settings
from parseval.api.brackets import BracketResult
from parseval.api.monitor import MonitoredLoader
from parseval.corpus.limits import MAX_WORDS
from parseval.corpus.readers import objects
from parseval.corpus.record import Batch, Record
from parseval.errors import UsageError
from parseval.measures.brackets.breakdowns import BracketEvaluation
from parseval.measures.brackets.counts import CountTable
from parseval.measures.brackets.discontinuous import make_scorer
from parseval.measures.brackets.kernel import Kernel
from parseval.measures.brackets.measure import complete
from parseval.measures.brackets.scores import BracketScores

_KEPT_FAULTS, _WAITING = 100, 256


class BracketScorer:
    """Scores one pair of trees at a time, for a training loop. Several threads may share one.

    MAX_ERROR does not apply, since an untrained model should not end the loop. Look at `result().all.errors`.
    """

    def __init__(
        self,
        params: Name | Sequence[Name] | None = None,
        *,
        cutoff: int | None = None,
        ignore_root: bool = False,
        count_failures: bool = False,
        align: bool = False,
        spmrl: bool = False,
        untagged: bool = False,
    ) -> None:
        loader = MonitoredLoader(None, None, untagged)
        settings = bracket_settings(
            params,
            loader,
            cutoff=cutoff,
            ignore_root=ignore_root,
            count_failures=count_failures,
            align=align,
            spmrl=spmrl,
        )
        self._notices, self._scores, self._added = list(loader.notices), BracketScores(settings), 0
        self._start()

    def _start(self) -> None:
        """What a pickle cannot hold."""
        settings = self._scores.settings
        self._scorer, self._kernel, self._lock = make_scorer(settings), Kernel(settings), threading.Lock()
        self._waiting: list[tuple[Record, Record]] = []

    def add(self, gold: object, test: object) -> None:
        """Score one pair. Each is a string or an `nltk.Tree`, and a failed parse is None."""
        with self._lock:
            number, untagged = self._added + 1, self._scores.settings.untagged
            pair = objects.record(gold, "<gold>", number, untagged), objects.record(test, "<test>", number, untagged)
            for record in pair:
                if not 0 < len(record.text) < MAX_WORDS:
                    record.known_words()  # a tree past a limit is refused now, and not when its batch is scored
                if objects.is_discontinuous(record):
                    self._allow_crossing()
            self._waiting.append(pair)
            self._added = number
            if len(self._waiting) >= _WAITING:
                self._add_up()

    def result(self) -> BracketResult:
        """The scores so far."""
        with self._lock:
            self._add_up()
            return BracketResult(tuple(self._notices), BracketEvaluation(self._scores))

    def __getstate__(self) -> dict[str, Any]:
        result = self.result()
        return {"_notices": list(result._notices), "_scores": result._evaluation.scores, "_added": self._added}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._start()

    def _allow_crossing(self) -> None:
        settings = self._scores.settings
        if settings.align:
            raise UsageError("align is not for trees whose branches may cross; leave it out")
        if not settings.discontinuous:
            self._add_up()
            settings = settings._replace(discontinuous=True)
            self._scores = self._scores._replace(settings=settings)
            self._scorer, self._kernel = make_scorer(settings), Kernel(settings)

    def _add_up(self) -> None:
        """Pairs wait to be scored together, which is several times quicker."""
        pairs, self._waiting = self._waiting, []
        if self._scores.settings.align:
            from parseval.measures.brackets.align import aligned
            from parseval.measures.brackets.grouping import Queue

            queues = ((gold.line, Queue(iter([gold])), Queue(iter([test]))) for gold, test in pairs)
            found = [(line, each) for line, *both in queues for _, each in aligned(both[0], both[1], self._scorer)]
            table = CountTable.of(each.counts for _, each in found)
        else:
            counted = self._kernel.count(Batch.of([gold for gold, _ in pairs]), Batch.of([test for _, test in pairs]))
            table = counted.table
            found = [(pairs[index][0].line, each) for index, each in complete(counted, self._scorer).items()]
        faults = [each.fault._replace(line=line) for line, each in found if each.fault]
        self._notices += faults[: max(0, _KEPT_FAULTS - len(self._notices))]
        self._scores = self._scores.including(table, [each for _, each in found])
