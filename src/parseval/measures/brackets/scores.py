"""The result of scoring brackets, and the cautions that go with it."""

from collections.abc import Iterator
from typing import NamedTuple

from parseval import compiled
from parseval.errors import Notice, counted
from parseval.measures.brackets import advice
from parseval.measures.brackets.comparison import Comparison
from parseval.measures.brackets.counts import CountTable, Summary
from parseval.measures.brackets.rules import Settings
from parseval.tally import Tally
from parseval.version import check_addable

_ANY_LENGTH = 2**31 - 1


class BracketScores(NamedTuple):
    settings: Settings
    all: Summary = Summary()
    cutoff: Summary = Summary()
    discontinuous: Tally = Tally()
    wrapped: int = 0
    repaired: int = 0
    alignable: int = 0
    """How many error sentences --align would score."""

    @property
    def signature(self) -> str:
        return self.settings.signature

    def including(self, table: CountTable, comparisons: list[Comparison]) -> "BracketScores":
        """These scores with some more sentences. The comparisons are of those that Python scored."""
        return BracketScores(
            self.settings,
            self.all.plus(_summary(table, _ANY_LENGTH)),
            self.cutoff.plus(_summary(table, min(self.settings.params.cutoff, _ANY_LENGTH))),
            self.discontinuous.plus(*(each.discontinuous for each in comparisons)),
            self.wrapped + table.column("wrapped").count(1),
            self.repaired + sum(each.repaired for each in comparisons),
            self.alignable + sum(each.remedy == advice.ALIGN for each in comparisons),
        )

    def plus(self, other: "BracketScores") -> "BracketScores":
        check_addable(self.signature, other.signature)
        return BracketScores(
            self.settings,
            self.all.plus(other.all),
            self.cutoff.plus(other.cutoff),
            self.discontinuous.plus(other.discontinuous),
            self.wrapped + other.wrapped,
            self.repaired + other.repaired,
            self.alignable + other.alignable,
        )

    def cautions(self, file: str | None = None) -> Iterator[Notice]:
        """What a reader of these figures should know, as evalb would not have told them."""
        settings, summary = self.settings, self.all
        if settings.lacks_deletions:
            usual = "discontinuous.prm" if settings.discontinuous else "COLLINS.prm"
            yield Notice(f"nothing is deleted, so punctuation is being scored; the usual setting is -p {usual}")
        if self.wrapped:
            yield Notice(
                f"a wrapper such as ROOT counts as a bracket in {counted(self.wrapped, 'sentence')}, "
                "which moves the score; --ignore-root drops it",
                file,
            )
        failed = summary.errors + summary.skipped
        if failed and not settings.count_failures:
            remedy = f", and --align scores {self.alignable} of them" if self.alignable else ""
            yield Notice(
                f"{failed} of {counted(summary.sentences, 'sentence')} left out ({counted(summary.errors, 'error')}, "
                f"{summary.skipped} skipped), which can raise the score; --count-failures charges for them{remedy}",
                file,
            )
        if settings.align:
            yield Notice(f"--align repaired {counted(self.repaired, 'sentence')}", file)


def _summary(table: CountTable, longest: int) -> Summary:
    """Of the sentences that are no longer than this."""
    if compiled.in_use():
        from parseval.measures.brackets._kernel import summary

        return Summary._make(summary(table.numbers.tobytes(), longest))
    return Summary.of([counts for counts in table.rows() if counts.length <= longest])
