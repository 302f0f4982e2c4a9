"""One sentence's brackets, listed by what became of them."""

from typing import Any

from parseval.corpus.tree import Bracket, Tree
from parseval.measures.brackets.comparison import Comparison
from parseval.measures.brackets.counts import SKIPPED, VALID
from parseval.measures.brackets.display.drawing import drawn_pair, runs, span_text
from parseval.measures.breakdown_tables import label
from parseval.messages import for_command
from parseval.tables.figures import spell_score
from parseval.tables.model import Line, Listing, Mark
from parseval.tally import Score


def verdict(comparison: Comparison) -> str:
    counts = comparison.counts
    if counts.status == VALID:
        score = Score.from_counts(counts.matched, counts.gold, counts.test)
        return f"{spell_score(score)}, {counts.crossing} crossing"
    if comparison.fault and counts.status != SKIPPED:
        return f"not scored: {for_command(comparison.fault.message)}"
    return "not scored: the parse failed"


def _fates(comparison: Comparison) -> dict[str, list[tuple[Tree, Bracket]]]:
    gold, test = comparison.gold, comparison.test
    if comparison.counts.status != VALID:
        return {}
    return {
        "matched": [(gold, gold.brackets[index]) for index, _ in comparison.pairs],
        "missing": [(gold, gold.brackets[index]) for index in comparison.missing()],
        "extra": [(test, test.brackets[index]) for index in comparison.extra()],
        "crossing": [(test, test.brackets[index]) for index in comparison.crossing],
    }


def bracket_listing(number: int, comparison: Comparison, width: int) -> Listing:
    """Spans count the scored words from 1, and include both ends. Trees with errors are drawn if they fit."""
    lines = [Line(" ".join(comparison.gold.words))]
    counts = comparison.counts
    if counts.status == VALID and 2 * counts.matched < counts.gold + counts.test:
        lines += drawn_pair(comparison, width) or ()
    for fate, brackets in _fates(comparison).items():
        mark = Mark.PLAIN if fate == "matched" else Mark(fate)
        for tree, (name, start, end) in brackets:
            places = ",".join(f"{first + 1}-{last}" for first, last in runs(tree, start, end))
            lines.append(Line(f"  {fate:9} {label(name):7} {places:7} {span_text(tree, start, end)}", mark))
    return Listing(f"Sentence {number}: {verdict(comparison)}", lines)


def comparison_data(comparison: Comparison) -> dict[str, Any]:
    counts = comparison.counts
    return {
        "status": counts.status,
        "fault": comparison.fault and for_command(comparison.fault.message),
        **Score.from_counts(counts.matched, counts.gold, counts.test)._asdict(),
        "words": comparison.gold.words,
        **{fate: [_bracket_data(*each) for each in brackets] for fate, brackets in _fates(comparison).items()},
    }


def _bracket_data(tree: Tree, bracket: Bracket) -> dict[str, Any]:
    name, start, end = bracket
    if not tree.order:
        return {"label": name, "start": start, "end": end}
    positions = list(tree.positions(start, end))
    return {"label": name, "start": positions[0], "end": positions[-1] + 1, "positions": positions}
