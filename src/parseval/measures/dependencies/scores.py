"""The sums of the dependency measure."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from parseval.measures.dependencies import tables, udeval
from parseval.measures.dependencies.options import DependencyOptions
from parseval.measures.scores import Entry, Rules, Scores
from parseval.tables.document import Document
from parseval.tally import Tally

_IN_REPORT = ("UAS", "LAS", "CLAS", "MLAS", "BLEX")


@dataclass(frozen=True, repr=False, eq=False)
class DependencyRules(Rules[DependencyOptions]):
    @property
    def signature(self) -> str:
        return self.options.signature("deps", punct=self.options.punct, subtypes=self.options.subtypes)


@dataclass(frozen=True, repr=False, eq=False)
class DependencyScores(Scores[DependencyRules]):
    metrics: dict[str, Tally] = field(default_factory=dict)
    aligned: dict[str, int] = field(default_factory=dict)
    """For the rows that have an aligned accuracy, the number of words that it is over."""

    @property
    def score(self) -> float:
        return self.metrics["LAS"].f1

    def entries(self) -> Sequence[Entry]:
        entries = [Entry(name, self.metrics[name].f1, name, tested=("metrics", name)) for name in _IN_REPORT]
        return [*entries, Entry("sentences scored", self.metrics["Sentences"].gold, "Sentences", is_figure=False)]

    def description(self) -> str:
        return " ".join(tables.notes(self.rules.options))

    def document(self, width: int) -> Document:
        table, data = tables.metrics(self.metrics, self.aligned, self.rules.options)
        return Document(table.title, [table], self.signature, {"metrics": data})

    def layouts(self, gold: str, test: str) -> Mapping[str, Callable[[], str]]:
        return {
            "udeval": lambda: udeval.headlines(self.metrics),
            "udeval-verbose": lambda: udeval.verbose(self.metrics, self.aligned),
            "udeval-counts": lambda: udeval.counts(self.metrics, self.aligned),
        }
