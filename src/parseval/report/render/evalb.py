"""evalb's own layout, byte for byte. Its rows are written as the sentences go by, not from a document."""

from collections.abc import Callable, Sequence
from itertools import chain

from parseval.brackets.counts import Counts, Summary
from parseval.brackets.results import BracketScores
from parseval.measures import percentage
from parseval.memo import Memo

_RULE = "=" * 76 + "\n"
_HEADER = (
    "  Sent.                        Matched  Bracket   Cross        Correct Tag\n"
    " ID  Len.  Stat. Recal  Prec.  Bracket gold test Bracket Words  Tags Accracy\n" + _RULE
)


class EvalbWriter:
    """Writes nothing until it has a row, so that refused input leaves no output."""

    def __init__(self, write: Callable[[str], object]) -> None:
        self._write, self._header = write, _HEADER
        # Spelling the figures costs more than counting them, and small counts keep coming back.
        self._brackets, self._tags = Memo(_brackets), Memo(_tags)

    def rows(self, numbers: Sequence[int], batch: Sequence[Counts]) -> None:
        columns = list(zip(*batch))
        brackets = map(self._brackets.__getitem__, zip(*columns[:5]))
        tags = map(self._tags.__getitem__, zip(*columns[5:8]))
        self._write(self._header + ("%4d%s%s" * len(batch)) % tuple(chain.from_iterable(zip(numbers, brackets, tags))))
        self._header = ""

    def totals(self, scores: BracketScores) -> None:
        total, brackets = scores.all, ""
        if total.gold and total.test:
            brackets = (
                f"{total.recall:22.2f} {total.precision:6.2f} "
                f"{total.matched:6} {total.gold:5} {total.test:5}  {total.crossing:5}"
            )
        self._write(
            f"{self._header}{_RULE}{brackets}  {total.words:5} {total.correct_tags:5}   {total.tagging_accuracy:6.2f}\n"
            f"=== Summary ===\n\n-- All --\n{_section(total)}"
            f"\n-- len<={scores.settings.params.cutoff} --\n{_section(scores.cutoff)}"
        )


def _brackets(counts: tuple[int, ...]) -> str:
    length, status, matched, gold, test = counts
    recall, precision = percentage(matched, gold), percentage(matched, test)
    return f"  {length:3}    {status}  {recall:6.2f} {precision:6.2f}   {matched:3}    {gold:3}  {test:3}"


def _tags(counts: tuple[int, ...]) -> str:
    crossing, words, correct = counts
    return f"    {crossing:3}   {words:4}  {correct:4}   {percentage(correct, words):6.2f}\n"


def _section(summary: Summary) -> str:
    lines = {
        "Number of sentence": summary.sentences,
        "Number of Error sentence": summary.errors,
        "Number of Skip  sentence": summary.skipped,
        "Number of Valid sentence": summary.valid,
        "Bracketing Recall": f"{summary.recall:.2f}",
        "Bracketing Precision": f"{summary.precision:.2f}",
        # With no valid sentence there is no score, and evalb's -nan keeps a script from reading one.
        "Bracketing FMeasure": f"{summary.f1:.2f}" if summary.valid else "-nan",
        "Complete match": f"{summary.complete_match:.2f}",
        "Average crossing": f"{summary.average_crossing:.2f}",
        "No crossing": f"{summary.no_crossing:.2f}",
        "2 or less crossing": f"{summary.two_or_less_crossing:.2f}",
        "Tagging accuracy": f"{summary.tagging_accuracy:.2f}",
    }
    return "".join(f"{name:26}= {value:>6}\n" for name, value in lines.items())
