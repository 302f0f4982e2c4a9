"""The sums of the dependency measure."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from parseval.measures.breakdown import Breakdown
from parseval.measures.breakdown_tables import breakdown_data, breakdown_tables
from parseval.measures.dependencies import tables, udeval
from parseval.measures.dependencies.breakdowns import ArcSums
from parseval.measures.dependencies.metrics import METRICS, WordCounts
from parseval.measures.dependencies.options import DependencyOptions
from parseval.measures.scores import Entry, Keys, Measurement, Rules, Scores, Statistic
from parseval.tables.document import Document
from parseval.tally import Recall, Tally

_IN_REPORT = ("UAS", "LAS", "CLAS", "MLAS", "BLEX")
LABELS: Keys = ("figures", "label_accuracy")
LABELLED: Keys = ("figures", "complete_match")
UNLABELLED: Keys = ("figures", "unlabelled")


@dataclass(frozen=True, repr=False, eq=False)
class DependencyRules(Rules[DependencyOptions]):
    @property
    def signature(self) -> str:
        return self.options.signature("deps", punct=self.options.punct, subtypes=self.options.subtypes)


class OlderCounts(NamedTuple):
    """For the figures that papers gave before the UD scorer: words with the right label, and whole sentences."""

    labels: Recall
    labelled: Recall
    unlabelled: Recall
    """These two count the sentences in which every arc is right: with its label, and without."""

    @classmethod
    def of(cls, counts: WordCounts, sentences: Sequence[WordCounts]) -> "OlderCounts":
        labels, count = counts.labels(), int(counts.sentences.gold)
        return cls(
            labels=Recall(int(labels.matched), int(labels.gold)),
            labelled=Recall(sum(each.is_complete("LAS") for each in sentences), count),
            unlabelled=Recall(sum(each.is_complete("UAS") for each in sentences), count),
        )


@dataclass(frozen=True, repr=False, eq=False)
class DependencyScores(Scores[DependencyRules]):
    STATISTICS = (
        *(Statistic(name, name, name, ("metrics", name)) for name in dict.fromkeys(["LAS", *METRICS])),
        Statistic("label_accuracy", "Label accuracy", "Labels", LABELS),
        Statistic("complete_match", "Labelled complete match", "LCM", LABELLED),
        Statistic("unlabelled", "Unlabelled complete match", "UCM", UNLABELLED),
    )

    rows: dict[str, Tally | None] = field(default_factory=dict)
    """A row is None if it was not scored: for want of heads, or because the user left it out."""
    aligned: dict[str, int] = field(default_factory=dict)
    """For the rows that have an aligned accuracy, the number of words that it is over."""
    headed: int = 0
    """How many gold sentences have heads."""
    older: OlderCounts | None = None
    arcs: ArcSums | None = None

    @property
    def metrics(self) -> dict[str, Tally]:
        return {name: tally for name, tally in self.rows.items() if tally is not None}

    @property
    def score(self) -> float | None:
        return self.measurement(self.STATISTICS[0]).value

    def measurement(self, statistic: Statistic) -> Measurement:
        if statistic.key in METRICS:
            if (tally := self.rows[statistic.key]) is not None:
                return Measurement(tally.f1, tally.gold, tally.test)
            return Measurement(gold=self.headed if METRICS[statistic.key].needs_heads else 0)
        if not self.older:
            return Measurement(gold=self.headed)
        older = dict(zip((LABELS, LABELLED, UNLABELLED), self.older))[statistic.place]
        return Measurement(older.recall, older.gold, self.metrics["Words"].test)

    def entries(self) -> Sequence[Entry]:
        entries = map(self.entry, _IN_REPORT)
        return [*entries, Entry("sentences scored", self.metrics["Sentences"].gold, "Sentences", is_figure=False)]

    def description(self) -> str:
        return " ".join(tables.notes(self.rules.options))

    def breakdowns(self) -> Mapping[str, Breakdown]:
        return self.arcs.breakdowns() if self.arcs else {}

    def document(self, width: int) -> Document:
        table, metrics = tables.metrics(self._shown(), self.aligned, self.rules.options)
        blocks = [table]
        data: dict[str, Any] = {"metrics": metrics}
        if self.older:
            older_table, older_data = tables.older_figures(
                self.older.labels, self.older.labelled, self.older.unlabelled
            )
            blocks.append(older_table)
            data |= older_data
        breakdowns = self.asked_breakdowns()
        charted = list(breakdown_tables("Dependencies", breakdowns))
        data |= breakdown_data(breakdowns)
        return Document(table.title, [*blocks, *charted], self.signature, data, charted=charted, summary=len(blocks))

    def layouts(self, gold: str, test: str) -> Mapping[str, Callable[[], str]]:
        return {
            "udeval": lambda: udeval.headlines(self._shown()),
            "udeval-verbose": lambda: udeval.verbose(self._shown(), self.aligned),
            "udeval-counts": lambda: udeval.counts(self._shown(), self.aligned),
        }

    def _shown(self) -> dict[str, Tally | None]:
        """A row that lacks heads keeps its place in a table, with no figures."""
        return {name: tally for name, tally in self.rows.items() if tally is not None or METRICS[name].needs_heads}
