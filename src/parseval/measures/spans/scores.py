"""The sums of the span measure."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from parseval.errors import Note, Notice, counted
from parseval.measures.brackets.params import Params
from parseval.measures.breakdown_tables import label
from parseval.measures.scores import Entry, Measurement, Rules, Scores, Statistic, with_parts
from parseval.measures.series import Average
from parseval.measures.spans.counts import SpanScore, SystemSums
from parseval.measures.spans.options import SpanOptions
from parseval.measures.spans.penn_tags import TagCounts
from parseval.tables.document import Document
from parseval.tables.figures import tally_data
from parseval.tables.model import Row, Table
from parseval.tally import Recall

_BASELINES = {"left": "Left-branching", "right": "Right-branching", "upper_bound": "Upper bound"}


@dataclass(frozen=True, repr=False, eq=False)
class SpanRules(Rules[SpanOptions]):
    params: Params | None = None
    """What to delete, if the tags are not Penn's."""

    @property
    def signature(self) -> str:
        words = self.params.digest() if self.params else "penn"
        return self.options.signature("spans", words=words, max_length=self.options.max_length)


@dataclass(frozen=True, repr=False, eq=False)
class SpanScores(Scores[SpanRules]):
    STATISTICS = (
        Statistic("sentence_f1", "Span F1 (mean over sentences)", "Sentence F1", average=Average.MEAN_F1),
        *with_parts(Statistic("f1", "Span F1 (corpus)", "Corpus F1", ("corpus",)), "Span"),
    )

    sums: SystemSums | None = None
    """None if there is no test."""
    baselines: dict[str, SpanScore] = field(default_factory=dict)
    tags: TagCounts | None = None
    """The gold's tags, where they have to be Penn's."""

    @property
    def test(self) -> SpanScore | None:
        return self.sums.score if self.sums else None

    @property
    def sentences(self) -> int:
        return self.baselines["left"].sentences

    @property
    def labels(self) -> dict[str, Recall]:
        """Commonest first. A span is counted under each label that it has."""
        return self.sums.recalls if self.sums else {}

    @property
    def score(self) -> float | None:
        return self.test.sentence_f1 if self.test and self.sentences else None

    def measurement(self, statistic: Statistic) -> Measurement:
        if not self.test:
            return Measurement()
        if statistic.series:
            return Measurement.of(statistic, self.test.corpus)
        return Measurement(self.score, self.sentences, self.test.corpus.test)

    def entries(self) -> Sequence[Entry]:
        return [
            *map(self.entry, ("sentence_f1", "f1")),
            Entry("right-branching baseline", self.baselines["right"].sentence_f1, "Right-branching", is_figure=False),
            Entry("sentences scored", self.sentences, "Sentences", is_figure=False),
        ]

    def cautions(self, file: str | None = None) -> Iterator[Notice]:
        sums = self.sums
        if sums and not sums.whole_counts and (trees := sums.with_whole.corpus.test - sums.without_whole.corpus.test):
            fault = f"a second bracket around the whole sentence is dropped from {counted(int(trees), 'binary tree')}"
            theirs = f"{sums.with_whole.sentence_f1:.2f}"
            yield Note(f"{fault}; the script of Kim et al. would count it, and give a sentence F1 of {theirs}", file)

    def document(self, width: int) -> Document:
        rows = [_row("Test", self.test, strong=True)] if self.test else []
        rows += [_row(_BASELINES[name], score) for name, score in self.baselines.items()]
        note = f"{counted(self.sentences, 'sentence')} of two or more words, under the convention of Kim et al. (2019)."
        tables = [Table("Unlabelled spans", ["Trees", "Sentence F1", "Corpus F1", "Precision", "Recall"], rows, [note])]
        if self.labels:
            rows = [Row([label(name), each.gold, each.matched, each.recall]) for name, each in self.labels.items()]
            tables.append(Table("Recall by label", ["Label", "Gold", "Matched", "Recall"], rows))
        data = {
            "sentences": self.sentences,
            **(_data(self.test) if self.test else {"sentence_f1": None, "corpus": None}),
            "labels": {
                name: {"matched": each.matched, "gold": each.gold, "recall": each.recall}
                for name, each in self.labels.items()
            },
            "baselines": {name: _data(score) for name, score in self.baselines.items()},
        }
        return Document(tables[0].title, tables, self.signature, data)


def _row(name: str, score: SpanScore, strong: bool = False) -> Row:
    return Row([name, score.sentence_f1, score.corpus.f1, score.corpus.precision, score.corpus.recall], 0, strong)


def _data(score: SpanScore) -> dict[str, Any]:
    return {"sentence_f1": score.sentence_f1, "corpus": tally_data(score.corpus)}
