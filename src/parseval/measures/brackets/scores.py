"""The sums of the bracket measure, and the cautions that go with them."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from parseval.corpus import penn
from parseval.errors import Notice, counted
from parseval.measures.brackets import outcomes
from parseval.measures.brackets.checks import LabelCounts, Punctuation
from parseval.measures.brackets.comparison import Comparison
from parseval.measures.brackets.counts import Summary
from parseval.measures.brackets.display import evalb, tables
from parseval.measures.brackets.outcomes import Outcomes
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.breakdown import Breakdown, by_length
from parseval.measures.breakdown_tables import breakdown_data, breakdown_tables
from parseval.measures.scores import Entry, Measurement, Scores, Statistic, with_parts
from parseval.messages import Message, Option
from parseval.tables.document import Document
from parseval.tables.model import Listing, Table
from parseval.tally import Tally

if TYPE_CHECKING:
    from parseval.measures.brackets.error_types.mistakes import Mistakes
    from parseval.measures.brackets.similarity.similarity import Similarity
    from parseval.measures.brackets.traces import Traces

CUTOFF, GAPPED = ("cutoff",), ("discontinuous",)


def _of_valid(key: str, name: str, heading: str) -> Statistic:
    """One of evalb's figures that leave out failed sentences, whatever the options."""
    return Statistic(key, name, heading, ("figures", key))


@dataclass(frozen=True, repr=False, eq=False)
class BracketScores(Scores[BracketRules]):
    STATISTICS = (
        *with_parts(Statistic("f1", "Bracket F1", "F1"), "Bracket"),
        _of_valid("complete_match", "Complete match", "Complete"),
        _of_valid("tagging_accuracy", "Tagging accuracy", "Tagging"),
        _of_valid("average_crossing", "Mean crossings per sentence", "Crossings")._replace(
            part="rate", lower_is_better=True
        ),
        _of_valid("no_crossing", "Zero crossings (% of sentences)", "Zero crossings"),
        _of_valid("two_or_less_crossing", "Two crossings or fewer (% of sentences)", "Up to 2 crossings"),
        Statistic("cutoff", "Bracket F1 up to the cutoff", "Cutoff F1", CUTOFF),
        Statistic("discontinuous", "Discontinuous F1", "Discontinuous F1", GAPPED, needs="discontinuous"),
        Statistic("full", "Trace F1", "Trace F1", ("traces", "full"), needs="traces"),
        Statistic("linked", "Trace F1, those with antecedents", "Linked F1", ("traces", "linked"), needs="traces"),
        Statistic("elements", "Trace F1, ignoring antecedents", "Element F1", ("traces", "elements"), needs="traces"),
    )

    listing: tuple[tuple[int, Comparison], ...] = ()
    all: Summary = Summary()
    cutoff: Summary = Summary()
    gapped: Tally = Tally()
    gapped_in_cutoff: Tally = Tally()
    wrapped: int = 0
    repaired: int = 0
    alignable: int = 0
    """How many error sentences alignment would score."""
    labels: LabelCounts = field(default_factory=LabelCounts.none)
    punctuation: Punctuation = field(default_factory=Punctuation.none)
    outcomes: Outcomes | None = None
    lengths: dict[int, Tally] | None = None
    mistakes: "Mistakes | None" = None
    similarity: "Similarity | None" = None
    traces: "Traces | None" = None

    @property
    def score(self) -> float:
        return self.all.f1

    @property
    def is_empty(self) -> bool:
        return not self.all.gold and not self.all.test

    def measurement(self, statistic: Statistic) -> Measurement:
        total = self.cutoff if statistic.series == CUTOFF else self.all
        failed, is_charged = total.sentences - total.valid, self.rules.options.count_failures
        if statistic.key == "tagging_accuracy" and total.untagged_sentences:
            return Measurement()
        if statistic.series == ("figures", statistic.key):
            is_charged, value = False, getattr(total, statistic.key) if total.valid else None
            measurement = Measurement(value, total.valid, total.valid, failed)
        elif statistic.needs == "traces":
            if not self.traces:
                return Measurement()
            measurement = Measurement.of(
                statistic, getattr(self.traces, statistic.key), 0 if is_charged else self.traces.failed
            )
        elif statistic.series == GAPPED:
            if not self.rules.discontinuous:
                return Measurement()
            measurement = Measurement.of(statistic, self.gapped, 0 if is_charged else failed)
        else:
            measurement = Measurement.of(
                statistic, Tally(total.matched, total.gold, total.test), 0 if is_charged else failed
            )
        if failed and not total.valid and not is_charged and not measurement.gold:
            return Measurement(None if statistic.lower_is_better else 0.0, None, 0, failed)
        return measurement

    def entries(self) -> Sequence[Entry]:
        total = self.all
        entries = [
            *(self.entry(key, is_column=False) for key in ("no_crossing", "average_crossing")),
            *map(self.entry, ("recall", "precision", "f1")),
            Entry("sentences scored", total.valid, "Sentences", is_figure=False),
            Entry("sentences failed", total.sentences - total.valid, "Failed", is_figure=False, only_if_any=True),
        ]
        if self.rules.discontinuous:
            entries.append(self.entry("discontinuous"))
        if self.traces:
            entries += [self.entry(key, is_column=key == "full") for key in ("full", "linked", "elements")]
        return entries

    def breakdowns(self) -> Mapping[str, Breakdown]:
        found = {}
        if self.outcomes is not None:
            found = {by: outcomes.breakdown(by, self.outcomes, self.rules.equal) for by in ("label", "tag")}
        if self.lengths is not None:
            found["length"] = by_length(self.lengths)
        return found

    def foreign_labels(self) -> str | None:
        """Examples, if the gold's labels are not those that the types of error are named by."""
        rows = outcomes.breakdown("label", self.outcomes or Counter(), self.rules.equal).rows
        return penn.foreign(Counter({label: int(row.gold) for label, row in rows.items()}).elements(), penn.PHRASES)

    def meaningful_mistakes(self) -> "Mistakes | None":
        """The types of error, if they were asked for, or were gathered anyway and the labels are Penn's."""
        return self.mistakes if "error" in self.rules.options.by or not self.foreign_labels() else None

    @classmethod
    def joint_tables(cls, systems: Mapping[str, "BracketScores"]) -> Iterator[Table]:
        asked = {name: each for name, each in systems.items() if "error" in each.rules.options.by}
        if mistakes := {name: each.mistakes for name, each in asked.items() if each.mistakes}:
            from parseval.measures.brackets.error_types.mistakes import mistake_table

            yield mistake_table(mistakes)

    def document(self, width: int) -> Document:
        options = self.rules.options
        summary, data = tables.summary(self.all, self.cutoff, self.repaired, self.rules)
        blocks: list[Table | Listing] = [summary]
        if self.rules.discontinuous:
            table, gapped = tables.gapped(self.gapped, self.gapped_in_cutoff, self.rules)
            blocks.append(table)
            data |= gapped
        if self.traces:
            trace_tables, data["traces"] = self.traces.tables()
            blocks += trace_tables
        if self.similarity:
            table, data["extra"] = tables.similarity(self.similarity, options.extra, options.ted)
            blocks.append(table)
        breakdowns = self.asked_breakdowns()
        charted = list(breakdown_tables("Brackets", breakdowns))
        data |= breakdown_data(breakdowns)
        if self.mistakes and "error" in options.by:
            from parseval.measures.brackets.error_types.mistakes import mistake_table

            charted.append(mistake_table({"": self.mistakes}))
            data["error_types"] = self.mistakes.data()
        blocks += charted
        if self.listing:
            from parseval.measures.brackets.display.listing import bracket_listing, comparison_data

            blocks += (bracket_listing(number, each, width) for number, each in self.listing)
            data["listing"] = [{"sentence": number, **comparison_data(each)} for number, each in self.listing]
        return Document(summary.title, blocks, self.signature, data, charted=charted)

    def layouts(self, gold: str, test: str) -> Mapping[str, Callable[[], str]]:
        return evalb.layouts(self.all, self.cutoff, self.rules.params.cutoff, gold, test)

    def cautions(self, file: str | None = None) -> Iterator[Notice]:
        """What a reader of these figures should know, as evalb would not have told them."""
        rules, total = self.rules, self.all
        if rules.lacks_deletions and (self.punctuation.tagged_trees or not rules.options.untagged):
            usual = Option("params", "discontinuous.prm" if rules.discontinuous else "COLLINS.prm")
            yield Notice(Message("nothing is deleted, so punctuation is being scored; the usual setting is ", usual))
        yield from self.punctuation.cautions(rules, file)
        yield from self.labels.cautions(rules, self.wrapped, file)
        if self.wrapped and not rules.params.merge_spans:  # a merged wrapper is not counted
            fault = f"a wrapper such as ROOT counts as a bracket in {counted(self.wrapped, 'sentence')}"
            yield Notice(Message(fault, ", which moves the score; ", Option("ignore_root", True), " drops it"), file)
        if total.valid < total.sentences and not rules.options.count_failures:
            yield Notice(self._left_out(), file)
        if rules.options.align:
            yield Notice(Message(Option("align", True), f" repaired {counted(self.repaired, 'sentence')}"), file)
        if self.traces:
            yield from self.traces.cautions(file, rules.options.count_failures)
        if self.mistakes and "error" in rules.options.by and (examples := self.foreign_labels()):
            yield Notice(f"the labels are not the Penn Treebank's ({examples}), so the types of error mean little")

    def _left_out(self) -> Message:
        total = self.all
        share = f"{total.sentences - total.valid} of {counted(total.sentences, 'sentence')}"
        fault = f"{share} left out ({counted(total.errors, 'error')}, {total.skipped} skipped)"
        message = Message(fault, ", which can raise the score; ", Option("count_failures", True), " charges for them")
        if self.alignable:
            return Message(message, ", and ", Option("align", True), f" scores {self.alignable} of them")
        return message
