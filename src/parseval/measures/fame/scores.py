"""The rules and the sums of the FAME measure."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from parseval.errors import counted
from parseval.measures.fame.options import FameOptions
from parseval.measures.fame.translation import translation_digest
from parseval.measures.relations.derivation import Derivation
from parseval.measures.scores import Entry, Rules, Scores
from parseval.tables.document import Document
from parseval.tables.figures import TALLY_HEADER, tally_cells, tally_data
from parseval.tables.model import Row, Table
from parseval.tally import Tally


@dataclass(frozen=True, repr=False, eq=False)
class FameRules(Rules[FameOptions]):
    translated: Sequence[str] = ()
    """Which of the gold and the test are not written in FAME."""
    derivation: Derivation | None = None

    @property
    def signature(self) -> str:
        return self.options.signature(
            "fame",
            match=self.options.match,
            translated=f"{'+'.join(self.translated)}@{translation_digest()}" if self.translated else None,
            derived=self.derivation and self.derivation.signature,
        )


@dataclass(frozen=True, repr=False, eq=False)
class FameScores(Scores[FameRules]):
    sentences: int = 0
    levels: dict[str, Tally] = field(default_factory=dict)

    @property
    def overall(self) -> Tally:
        return Tally().plus(*self.levels.values())

    @property
    def score(self) -> float:
        return self.overall.f1

    def entries(self) -> Sequence[Entry]:
        return [
            *(Entry(f"FAME {level} F1", tally.f1, level.capitalize()) for level, tally in self.levels.items()),
            Entry("FAME overall F1", self.score, "Overall", tested=()),
            Entry("sentences scored", self.sentences, "Sentences", is_figure=False),
        ]

    def document(self, width: int) -> Document:
        is_derived = self.rules.derivation is not None
        rows = [Row([level.capitalize(), *tally_cells(tally)]) for level, tally in self.levels.items()]
        rows.append(Row(["Overall", *tally_cells(self.overall)], strong=True))
        note = f"{counted(self.sentences, 'sentence')}. Overall adds up the counts of the four levels."
        table = Table("FAME (derived from trees)" if is_derived else "FAME", ["Level", *TALLY_HEADER], rows, [note])
        data = {
            "sentences": self.sentences,
            "derived": is_derived,
            "levels": {level: tally_data(tally) for level, tally in self.levels.items()},
            "overall": tally_data(self.overall),
        }
        return Document(table.title, [table], self.signature, data)
