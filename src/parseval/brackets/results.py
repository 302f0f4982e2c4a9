"""The result of scoring brackets, and the cautions that go with it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from operator import itemgetter

from parseval.brackets.counts import Counts, Summary
from parseval.brackets.settings import Settings
from parseval.errors import Notice, counted
from parseval.version import check_addable


@dataclass(frozen=True)
class BracketScores:
    settings: Settings = field(repr=False)
    all: Summary = Summary()  # noqa: RUF009 (immutable)
    cutoff: Summary = Summary()  # noqa: RUF009
    wrapped: int = 0
    repaired: int = 0

    @property
    def signature(self) -> str:
        return self.settings.signature

    def including(self, batch: Sequence[Counts], repaired: int = 0) -> "BracketScores":
        """These scores with some more sentences."""
        cutoff, summary = self.settings.params.cutoff, Summary.of(batch)
        long = Summary.of([counts for counts in batch if counts[0] > cutoff])
        return replace(
            self,
            all=self.all.plus(summary),
            cutoff=self.cutoff.plus(summary).minus(long),
            wrapped=self.wrapped + sum(map(itemgetter(-1), batch)),
            repaired=self.repaired + repaired,
        )

    def plus(self, other: "BracketScores") -> "BracketScores":
        check_addable(self.signature, other.signature)
        sums = self.all.plus(other.all), self.cutoff.plus(other.cutoff)
        return BracketScores(self.settings, *sums, self.wrapped + other.wrapped, self.repaired + other.repaired)

    def cautions(self, file: str | None = None) -> Iterator[Notice]:
        """What a reader of these figures should know, as evalb would not have told them."""
        settings, summary = self.settings, self.all
        if settings.lacks_deletions:
            yield Notice("nothing is deleted, so punctuation is being scored; the usual setting is -p COLLINS.prm")
        if self.wrapped:
            yield Notice(
                f"a wrapper such as ROOT counts as a bracket in {counted(self.wrapped, 'sentence')}, "
                "which moves the score; --ignore-root drops it",
                file,
            )
        failed = summary.errors + summary.skipped
        if failed and not settings.count_failures:
            remedy = ", and --align scores differing words" if summary.errors and not settings.align else ""
            yield Notice(
                f"{failed} of {counted(summary.sentences, 'sentence')} left out ({counted(summary.errors, 'error')}, "
                f"{summary.skipped} skipped), which can raise the score; --count-failures charges for them{remedy}",
                file,
            )
        if settings.align:
            yield Notice(f"--align repaired {counted(self.repaired, 'sentence')}", file)
