"""What the scorers for a training loop share: they are given one pair at a time, and drive the same measures."""

import threading
from collections.abc import Sequence
from typing import Any, ClassVar, Generic

from parseval.api.result import ResultT
from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Loader
from parseval.corpus.readers.format import Reading
from parseval.corpus.readers.trees import bracketed, discbracket
from parseval.corpus.record import TreeText
from parseval.errors import Notice, UsageError
from parseval.measures.driver import Totals, total
from parseval.measures.options import Options
from parseval.measures.protocol import AnyMeasure
from parseval.measures.scores import Rules, Scores
from parseval.messages import Message, Option

_KEPT_WARNINGS = 100


class Scorer(Generic[ResultT]):
    """Several threads may share a scorer, and it can be pickled."""

    _MEASURE: ClassVar[type[AnyMeasure]]
    _RESULT: type[ResultT]
    _EMPTY_IS_FAILED: ClassVar[bool] = False
    """Whether an empty list stands for a failed parse, as None does."""
    _rules: Rules[Any]

    def __init__(self, options: Options) -> None:
        if "file" in options.by:
            raise UsageError(Message("a scorer has no files; leave out ", Option("by", "file")))
        self._options = options
        self._notices: dict[Notice, None] = {}
        self._topics: set[str] = set()
        self._open()
        self._rules = self._MEASURE.read_rules(options, self._loader)
        self._notices_of_rules = list(self._notices)
        self._forget()

    def add(self, gold: object, test: object) -> None:
        """Score one pair. A pair that raises an error is not counted.

        Args:
            gold: One sentence, as text or as any object that the measure's function takes in a list.
            test: The parser's analysis of it, or None if the parse failed.
        """
        with self._lock:
            has_failed = type(test) is list and not test and self._EMPTY_IS_FAILED
            self._add(gold, None if has_failed else test, self._added + 1)
            self._added += 1

    def result(self) -> ResultT:
        """The scores of the pairs added so far."""
        with self._lock:
            self._catch_up()
            return self._RESULT(tuple(self._notices), Totals(self._scores or self._nothing()))

    def reset(self) -> None:
        """Forget every pair, as at the start of an epoch."""
        with self._lock:
            self._forget()

    def __getstate__(self) -> dict[str, Any]:
        with self._lock:
            self._catch_up()
            state = {name: value for name, value in vars(self).items() if name not in ("_lock", "_loader")}
            return {
                name: value.copy() if isinstance(value, list | dict | set) else value for name, value in state.items()
            }

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._open()

    def _open(self) -> None:
        """Makes what a pickle cannot hold."""
        given = self._options.given()
        self._lock = threading.Lock()
        self._loader = Loader(self._warn, untagged="untagged" in given, columns=given.get("columns"))

    def _forget(self) -> None:
        self._forget_warnings()
        self._scores: Scores[Any] | None = None
        self._added = 0

    def _forget_warnings(self) -> None:
        self._notices, self._topics = dict.fromkeys(self._notices_of_rules), set()

    def _warn(self, notice: Notice) -> None:
        """A fault that every sentence has must not crowd out the others."""
        held = len(self._notices)
        is_new = _KEPT_WARNINGS <= held < 2 * _KEPT_WARNINGS and notice.topic not in self._topics
        if held < _KEPT_WARNINGS or is_new:
            self._topics.add(notice.topic)
            self._notices[notice] = None

    def _add(self, gold: object, test: object, number: int) -> None:
        golds = self._loader.load([gold], *self._MEASURE.KINDS, first=number)
        tests = self._MEASURE.load_test([test], golds, self._loader, first=number)
        self._count(self._fitted(golds, tests), golds, tests, number)

    def _catch_up(self) -> None:
        """Counts any pairs that wait."""

    def _fitted(self, golds: Corpus, tests: Corpus) -> Rules[Any]:
        rules: list[Rules[Any]] = self._MEASURE.fitted(self._rules, golds, [tests], self._warn)
        return rules[0]

    def _count(self, rules: Rules[Any], golds: Corpus, tests: Corpus, start: int) -> None:
        self._include(total(self._MEASURE.for_corpora(rules, golds, tests, self._loader, start=start)))

    def _include(self, scores: Scores[Any]) -> None:
        self._scores = self._scores + scores if self._scores else scores

    def _nothing(self) -> Scores[Any]:
        silent = Loader(lambda notice: None)
        golds, tests = (silent.load([None], *self._MEASURE.KINDS, role="test") for _ in range(2))
        scores: Scores[Any] = self._MEASURE.for_corpora(self._rules, golds, tests, silent).nothing()
        return scores


class TreeScorer(Scorer[ResultT]):
    """For a measure whose rules hang on what the trees are like, which the first pairs may not show.

    It holds those pairs, and counts them all again if later ones call for other rules. So the order of adding does
    not move the score. Past `_MOST_HELD` pairs, the rules are settled.
    """

    _EMPTY_IS_FAILED = True
    _MOST_HELD: ClassVar[int]
    _batch = 2048
    """How many pairs wait to be counted together, which is several times quicker."""

    def _forget(self) -> None:
        super()._forget()
        self._waiting: list[tuple[TreeText, TreeText]] = []
        self._held: list[tuple[TreeText, TreeText]] = []
        self._is_settled = False
        self._may_cross = False

    def _add_trees(self, gold: TreeText, test: TreeText) -> None:
        self._waiting.append((gold, test))
        if len(self._waiting) >= self._batch:
            self._catch_up()

    def _catch_up(self) -> None:
        pairs, self._waiting = self._waiting, []
        if not pairs:
            return
        if self._is_settled and self._scores:
            self._count(self._scores.rules, *self._corpora(pairs), start=pairs[0][0].line)
            return
        rules = self._rules_with(pairs)
        counted = pairs
        if self._scores and self._scores.signature != rules.signature:
            counted, self._scores = self._held + pairs, None
            self._forget_warnings()
            rules = self._rules_with(pairs)  # again, for its warnings
        self._count(rules, *self._corpora(counted), start=counted[0][0].line)
        self._held += [(_unparsed(gold), _unparsed(test)) for gold, test in pairs]
        if len(self._held) > self._MOST_HELD:
            self._held, self._is_settled = [], True

    def _rules_with(self, pairs: list[tuple[TreeText, TreeText]]) -> Rules[Any]:
        """The rules that the held pairs and these call for."""
        return self._fitted(*self._corpora(self._held + pairs))

    def _corpora(self, pairs: Sequence[tuple[TreeText, TreeText]]) -> tuple[Corpus, Corpus]:
        format_ = discbracket.FORMAT if self._may_cross else bracketed.FORMAT
        golds, tests = zip(*pairs)
        reading = Reading(untagged="untagged" in self._options.given())
        gold = Corpus("<gold>", format_, reading=reading, objects=golds)
        return gold, Corpus("<test>", format_, reading=reading, objects=tests)


def _unparsed(record: TreeText) -> TreeText:
    """A tree's text takes a tenth of the memory of the tree."""
    return TreeText(record.text, record.file, record.line, record.number, record.notation) if record.text else record
