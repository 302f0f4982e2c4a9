"""The rules and the scores of the measures of ranked parses."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from parseval.errors import Notice, counted
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.brackets.scores import BracketScores
from parseval.measures.nbest.options import NBestOptions
from parseval.measures.nbest.sums import Accuracy, Ambiguity
from parseval.measures.scores import Entry, Rules, Scores
from parseval.messages import Message, Option
from parseval.tables.document import Document
from parseval.tables.model import Figure, Row, Table
from parseval.version import joint_signature

_USUAL_RANKS = (1, 2, 5, 10, 20, 50, 100, 1000, 10**9)
_BOUNDS = (
    "If the parser cut its lists short, the parse base and average parse base are lower bounds, "
    "and entropy and perplexity are upper bounds."
)


@dataclass(frozen=True, repr=False, eq=False)
class NBestRules(Rules[NBestOptions]):
    brackets: BracketRules | None
    """How each parse is scored, if there is a gold."""
    log_base: str = "e"
    is_base_assumed: bool = False

    @property
    def ranks(self) -> list[int]:
        return sorted({1, *(self.options.top or _USUAL_RANKS)})

    @property
    def signature(self) -> str:
        line = self.options.signature("nbest", log_base=self.log_base)
        return joint_signature(line, self.brackets.signature) if self.brackets else line


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class NBestScores(Scores[NBestRules]):
    ambiguity: Ambiguity
    accuracy: Accuracy | None

    @property
    def score(self) -> float:
        """The bracket F1 of the first parses or, with no gold, the coverage."""
        return self.accuracy.oracles[1].f1 if self.accuracy else self.ambiguity.coverage

    def entries(self) -> Sequence[Entry]:
        entries = [Entry("Coverage", self.ambiguity.coverage, "Coverage")]
        if self.accuracy:
            entries.append(Entry("F1 of the first parses", self.score, "First F1", tested=()))
        return [*entries, Entry("sentences", self.ambiguity.sentences, "Sentences", is_figure=False)]

    def document(self, width: int) -> Document:
        table, data = self._ambiguity()
        tables = [table]
        if self.accuracy:
            more_tables, more_data = self._accuracy(self.accuracy)
            tables, data = tables + more_tables, data | more_data
        return Document("Ranked parses", tables, self.signature, data)

    def cautions(self, file: str | None = None) -> Iterator[Notice]:
        ambiguity, accuracy, brackets = self.ambiguity, self.accuracy, self.rules.brackets
        if 0 < ambiguity.weighed < ambiguity.parsed:
            yield Notice("some parses lack a log probability, so there is no entropy; give each one", file)
        if self._rests_on_assumed_base:
            guess = f"the scores are taken for logs to base {self.rules.log_base}; if they are not, give "
            yield Notice(Message(guess, Option("log_base")), file)
        if not accuracy or not brackets:
            return
        yield from BracketScores(brackets, wrapped=accuracy.wrapped).cautions(file)
        if accuracy.unscored and not brackets.options.count_failures:
            fault = f"oracle F1 leaves out {counted(accuracy.unscored, 'sentence')} with no usable parse; "
            yield Notice(Message(fault, Option("count_failures", True), " charges for them"), file)
        elif accuracy.errors:
            yield Notice(
                f"no parse has the gold's words in {counted(accuracy.errors, 'sentence')}, scored as failed", file
            )

    @property
    def _rests_on_assumed_base(self) -> bool:
        return self.rules.is_base_assumed and self.ambiguity.entropy is not None

    def _ambiguity(self) -> tuple[Table, dict[str, Any]]:
        ambiguity = self.ambiguity
        figures: dict[str, tuple[str, float | None]] = {
            "sentences": ("Sentences", ambiguity.sentences),
            "parsed": ("Sentences with a parse", ambiguity.parsed),
            "parses": ("Parses", ambiguity.parses),
            "longest_list": ("Longest list", ambiguity.longest),
            "coverage": ("Coverage (%)", ambiguity.coverage),
            "parse_base": ("Parse base", ambiguity.parse_base),
            "average_parse_base": ("Average parse base", ambiguity.average_parse_base),
            "entropy": ("Entropy (bits per word)", ambiguity.entropy),
            "perplexity": ("Perplexity", ambiguity.perplexity),
        }
        rows = [
            Row([name, Figure(f"{value:.3f}") if key.endswith("base") else value])
            for key, (name, value) in figures.items()
            if value is not None
        ]
        notes = [_BOUNDS]
        if self._rests_on_assumed_base:
            notes.append(f"The scores are taken for logs to base {self.rules.log_base}.")
        data = {key: value for key, (_, value) in figures.items()}
        return Table("Coverage and ambiguity", ["Measure", "Value"], rows, notes), data

    def _accuracy(self, accuracy: Accuracy) -> tuple[list[Table], dict[str, Any]]:
        """Ranks past the longest list all say the same, and unless they were asked for they show as that length."""
        longest = max(1, self.ambiguity.longest)
        ranks = {k if self.rules.options.top else min(k, longest): k for k in self.rules.ranks}
        top = {shown: (accuracy.exact_match(k), accuracy.oracles[k].score) for shown, k in ranks.items()}
        overall = [
            Row(["Structural consistency (%)", accuracy.structural_consistency]),
            Row(["Best-first exact match (%)", accuracy.exact_match(1)]),
            Row(["Mean reciprocal rank (%)", accuracy.reciprocal_rank]),
        ]
        header = ["k", "Exact match", "Oracle precision", "Oracle recall", "Oracle F1"]
        rows = [Row([k, exact, *oracle]) for k, (exact, oracle) in top.items()]
        data = {
            "structural_consistency": accuracy.structural_consistency,
            "best_first": accuracy.exact_match(1),
            "reciprocal_rank": accuracy.reciprocal_rank,
            "top": {str(k): {"exact_match": exact, "oracle": oracle._asdict()} for k, (exact, oracle) in top.items()},
        }
        tables = [
            Table("Against the gold", ["Measure", "Value"], overall),
            Table("The best of the top k parses", header, rows),
        ]
        return tables, data
