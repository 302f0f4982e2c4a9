"""The rules and the sums of the FAME measure."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from parseval.errors import Notice, counted
from parseval.measures.fame.levels import LEVELS
from parseval.measures.fame.options import FameOptions
from parseval.measures.fame.translation import translation_digest
from parseval.measures.relations.derivation import Derivation
from parseval.measures.scores import Entry, Measurement, Rules, Scores, Statistic, with_parts
from parseval.tables.document import Document
from parseval.tables.figures import TALLY_HEADER, tally_cells, tally_data
from parseval.tables.model import Row, Table
from parseval.tally import Tally
from parseval.version import digest


@dataclass(frozen=True, repr=False, eq=False)
class FameRules(Rules[FameOptions]):
    headwords: frozenset[str] = frozenset()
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
            **({"headwords": digest(sorted(self.headwords))} if self.headwords else {}),
        )


@dataclass(frozen=True, repr=False, eq=False)
class FameScores(Scores[FameRules]):
    STATISTICS = (
        *with_parts(Statistic("f1", "FAME overall F1", "Overall"), "FAME"),
        *(Statistic(level, f"FAME {level} F1", level.capitalize(), ("levels", level)) for level in LEVELS),
    )

    sentences: int = 0
    levels: dict[str, Tally] = field(default_factory=dict)

    @property
    def overall(self) -> Tally:
        return Tally().plus(*self.levels.values())

    @property
    def score(self) -> float:
        return self.overall.f1

    @property
    def is_empty(self) -> bool:
        return not self.overall.gold and not self.overall.test

    def measurement(self, statistic: Statistic) -> Measurement:
        return Measurement.of(statistic, self.levels[statistic.key] if statistic.series else self.overall)

    def entries(self) -> Sequence[Entry]:
        return [
            *map(self.entry, (*LEVELS, "f1")),
            Entry("sentences scored", self.sentences, "Sentences", is_figure=False),
        ]

    def description(self) -> str:
        headwords = self.rules.headwords
        return f"FAME is scored only on the relations of {counted(len(headwords), 'headword')}." if headwords else ""

    def cautions(self, file: str | None = None) -> Iterator[Notice]:
        if self.rules.headwords and not self.overall.gold:
            yield Notice("no gold relation has one of the headwords as its head; spell them as the gold does")

    def document(self, width: int) -> Document:
        is_derived = self.rules.derivation is not None
        rows = [Row([level.capitalize(), *tally_cells(tally)]) for level, tally in self.levels.items()]
        rows.append(Row(["Overall", *tally_cells(self.overall)], strong=True))
        note = f"{counted(self.sentences, 'sentence')}. Overall adds up the counts of the four levels."
        notes = [note, self.description()] if self.rules.headwords else [note]
        table = Table("FAME (derived from trees)" if is_derived else "FAME", ["Level", *TALLY_HEADER], rows, notes)
        data = {
            "sentences": self.sentences,
            "derived": is_derived,
            "levels": {level: tally_data(tally) for level, tally in self.levels.items()},
            "overall": tally_data(self.overall),
        }
        return Document(table.title, [table], self.signature, data)
