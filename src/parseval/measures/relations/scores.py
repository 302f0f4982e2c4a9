"""The scores of the measure of grammatical relations: those of its scheme, and whatever else was asked for."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from parseval.measures.arcs import Reach, arc_breakdowns
from parseval.measures.breakdown import Breakdown
from parseval.measures.breakdown_tables import breakdown_data, breakdown_tables
from parseval.measures.dependencies.attachment import Attachment
from parseval.measures.relations import tables
from parseval.measures.relations.breakdowns import Lengths
from parseval.measures.relations.listing import comparison_data, relation_listing
from parseval.measures.relations.matching import RelationComparison
from parseval.measures.relations.rules import RelationRules
from parseval.measures.relations.sums import SchemeSums
from parseval.measures.scores import Entry, Measurement, Scores, Statistic, with_parts
from parseval.measures.series import Average
from parseval.tables.document import Document
from parseval.tables.figures import tally_data
from parseval.tables.model import Listing, Table
from parseval.tally import TypeScore


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class RelationScores(Scores[RelationRules]):
    STATISTICS = (
        *with_parts(Statistic("f1", "GR F1", "F1"), "GR"),
        Statistic("micro", "GR F1 (micro)", "Micro F1", ("micro",)),
        Statistic("macro", "GR F1 (macro)", "Macro F1", series=None),
        Statistic(
            "sentence_mean", "GR F1 (sentence mean)", "Mean F1", ("sentence_mean",), average=Average.SENTENCE_MEAN
        ),
        Statistic("las", "LAS", "LAS", ("figures", "las")),
        Statistic("uas", "UAS", "UAS", ("figures", "uas")),
    )

    listing: tuple[RelationComparison, ...] = ()
    sums: SchemeSums
    attachment: Attachment | None = None
    lengths: Lengths | None = None
    arcs: dict[Reach, TypeScore] | None = None
    original: "RelationScores | None" = None
    unlabelled: "RelationScores | None" = None
    grid: tables.Grid | None = None

    @property
    def score(self) -> float:
        return self.sums.headline.f1

    @property
    def is_empty(self) -> bool:
        return not self.sums.outcomes

    def measurement(self, statistic: Statistic) -> Measurement:
        if statistic.key in ("las", "uas"):
            if not self.attachment:
                return Measurement()
            return Measurement.of(
                statistic, self.attachment.labelled if statistic.key == "las" else self.attachment.unlabelled
            )
        if self.is_empty:
            return Measurement()
        score = self.sums.headline if statistic.series == () else getattr(self.sums, statistic.key)
        _, gold, test = self.sums.tally
        return Measurement(statistic.of(score), gold, test)

    def entries(self) -> Sequence[Entry]:
        entries = [
            *map(self.entry, ("recall", "precision", "f1")),
            Entry("sentences scored", self.sums.sentences, "Sentences", is_figure=False),
            Entry("derived from trees", "yes" if self.rules.derivation else None, is_figure=False, only_if_any=True),
        ]
        if self.attachment:
            entries += [self.entry(key, is_column=False) for key in ("las", "uas")]
        return entries

    def description(self) -> str:
        average = "micro average" if self.rules.inventory.headline is Average.MICRO else "mean over sentences"
        return f"GRs: {average}, {self.rules.in_words()}."

    def report_data(self) -> dict[str, Any]:
        return {"unlabelled": {"micro": tally_data(self.attachment.unlabelled)}} if self.attachment else {}

    def breakdowns(self) -> Mapping[str, Breakdown]:
        found = {"label": self.sums.by_type()}
        if self.lengths:
            found["length"] = self.lengths.breakdown()
        return found if self.arcs is None else found | arc_breakdowns(self.arcs)

    def document(self, width: int) -> Document:
        options, by_type, breakdowns = self.rules.options, tables.by_type(self.sums), self.asked_breakdowns()
        blocks: list[Table | Listing] = [by_type, tables.averages(self.sums, "Averages")]
        if self.attachment:
            blocks.append(tables.attachment(self.attachment))
        if self.grid and options.match is None and options.slots is None:
            blocks = []  # no one scheme was chosen
        data = self._data() | breakdown_data(breakdowns)
        further = [each for each in (self.original, self.unlabelled) if each]
        for each in further:
            match = each.rules.match.value
            blocks.append(tables.averages(each.sums, f"Averages under the {match} match"))
            data[match] = {"signature": each.signature, **each._data()}
        if self.grid:
            table, data["schemes"] = tables.every_scheme(self.grid)
            blocks.append(table)
        charted = list(breakdown_tables("Relations", breakdowns))
        if options.confusion:
            charted.insert(0, tables.confusion_table(self.sums))
            data["confusion"] = tables.confusion_data(self.sums)
        blocks = [*self._listings(further), *blocks, *charted]
        return Document(by_type.title, blocks, self.signature, data, charted=charted)

    def _data(self) -> dict[str, Any]:
        data = tables.scheme_data(self.sums)
        if self.attachment:
            data |= {"las": self.attachment.labelled.f1, "uas": self.attachment.unlabelled.f1}
        if self.listing:
            data["listing"] = [{"sentence": each.number, **comparison_data(each)} for each in self.listing]
        return data

    def _listings(self, further: Sequence["RelationScores"]) -> list[Listing]:
        """Each sentence under each scheme, with the name of the match where there are several."""
        schemes = [self, *further]
        return [
            relation_listing(comparison, f" ({scheme.rules.match.value})" if further else "")
            for same_sentence in zip(*(scheme.listing for scheme in schemes))
            for scheme, comparison in zip(schemes, same_sentence)
        ]
