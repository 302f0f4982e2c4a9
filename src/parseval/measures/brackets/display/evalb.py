"""evalb's own layout, byte for byte. Its rows are written as the sentences go by, not from a document."""

from collections.abc import Callable, Sequence

from parseval import compiled
from parseval.errors import visible
from parseval.measures.brackets.counts import CountTable, Summary
from parseval.tally import percentage

_RULE = "=" * 76 + "\n"
_HEADER = (
    "  Sent.                        Matched  Bracket   Cross        Correct Tag\n"
    " ID  Len.  Stat. Recal  Prec.  Bracket gold test Bracket Words  Tags Accracy\n" + _RULE
)


class RowWriter:
    """Writes nothing until it has a row, so that refused input leaves no output."""

    def __init__(self, write: Callable[[str], object]) -> None:
        self._write, self._header = write, _HEADER

    def write(self, numbers: Sequence[int], table: CountTable) -> None:
        if compiled.in_use() and isinstance(numbers, range) and table.column("untagged").count(0) == len(table):
            from parseval.measures.brackets._evalb import rows

            self._write(self._header + rows(table.numbers.tobytes(), numbers.start))
        else:
            self._write(self._header + _rows(numbers, table))
        self._header = ""


def _rows(numbers: Sequence[int], table: CountTable) -> str:
    rows = zip(numbers, table.rows())
    return "".join(
        "%4d  %3d    %d  %6.2f %6.2f   %3d    %3d  %3d    %3d   %4d  %4d   %6s\n"  # noqa: UP031 (twice as quick)
        % (
            *(number, length, status, percentage(matched, gold), percentage(matched, test), matched, gold, test),
            *(crossing, words, tags, _figure(None if untagged else percentage(tags, words))),
        )
        for number, (length, status, matched, gold, test, crossing, words, tags, _, untagged) in rows
    )


def _figure(value: float | None) -> str:
    """Trees with no tags have no tagging accuracy."""
    return "-" if value is None else f"{value:.2f}"


def layouts(total: Summary, short: Summary, cutoff: int, gold: str, test: str) -> dict[str, Callable[[], str]]:
    """All that may follow the rows. `short` sums the sentences within the cutoff. The last three are evalb_spmrl's."""
    gold, test = visible(gold), visible(test)
    return {
        "evalb": lambda: _totals(total, short, cutoff, "Summary"),
        "evalb-named": lambda: _totals(total, short, cutoff, f"Summary: {gold}\tvs\t{test}"),
        "evalb-line": lambda: _one_line(total, test),
        "evalb-cutoff-line": lambda: _one_line(short, test),
    }


def _totals(total: Summary, short: Summary, cutoff: int, heading: str) -> str:
    brackets = ""
    if total.gold and total.test:
        brackets = (
            f"{total.recall:22.2f} {total.precision:6.2f} "
            f"{total.matched:6} {total.gold:5} {total.test:5}  {total.crossing:5}"
        )
    return (
        f"{_RULE}{brackets}  {total.words:5} {total.correct_tags:5}   {_figure(total.tagging_accuracy):>6}\n"
        f"=== {heading} ===\n\n-- All --\n{_section(total)}"
        f"\n-- len<={cutoff} --\n{_section(short)}"
    )


def _one_line(summary: Summary, file: str) -> str:
    """What evalb_spmrl prints in place of the totals, but with precision and recall under their own names."""
    figures = {
        "F1": summary.f1,
        "Prec": summary.precision,
        "Rec": summary.recall,
        "POS": summary.tagging_accuracy,
        "EX": summary.complete_match,
    }
    shares = "".join(f"{name}: {_figure(value):>6} %\t" for name, value in figures.items())
    return f"{shares}Unparsed: {summary.skipped + summary.errors:6}\tSent: {summary.sentences:6}\tfile: {file}\n"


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
        "Tagging accuracy": _figure(summary.tagging_accuracy),
    }
    return "".join(f"{name:26}= {value:>6}\n" for name, value in lines.items())
