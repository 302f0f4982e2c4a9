"""One sentence's brackets or relations, listed by what became of them."""

from collections.abc import Iterable, Sequence
from typing import Any

from parseval.corpus.relation import Relation
from parseval.corpus.tree import Bracket, Tree
from parseval.errors import counted
from parseval.measures.brackets.comparison import Comparison
from parseval.measures.brackets.counts import SKIPPED, VALID
from parseval.measures.brackets.drawing import drawn_pair, runs, span_text
from parseval.measures.brackets.error_types import TYPES, Edit, describe
from parseval.measures.breakdown_tables import label
from parseval.measures.relations.measure import Scored
from parseval.tables.figures import tally_data
from parseval.tables.model import Line, Listing, Mark
from parseval.tally import Score


def spell_score(score: Score) -> str:
    return f"precision {score.precision:.2f}, recall {score.recall:.2f}, F1 {score.f1:.2f}"


def verdict(comparison: Comparison) -> str:
    counts = comparison.counts
    if counts.status == VALID:
        score = Score.from_counts(counts.matched, counts.gold, counts.test)
        return f"{spell_score(score)}, {counts.crossing} crossing"
    if comparison.fault and counts.status != SKIPPED:
        return f"not scored: {comparison.fault.message}"
    return "not scored: the parse failed"


def describe_edit(edit: Edit, words: Sequence[str]) -> str:
    return f"{TYPES[edit.type]} ({counted(edit.brackets, 'bracket')}): {describe(edit, words)}"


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
        "fault": comparison.fault and comparison.fault.message,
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


def relation_listing(scored: Scored, scheme: str = "") -> Listing:
    """Watson's three lists."""
    pairs, missing, extra = _sorted_pairing(scored)
    both = (str(gold) if str(gold) == str(test) else f"{gold}  as  {test}" for gold, test in pairs)
    lines = [Line(" ".join(scored.words))] if scored.words else []
    for heading, texts, mark in (
        ("In both:", both, Mark.PLAIN),
        ("Standard only:", missing, Mark.MISSING),
        ("Test only:", extra, Mark.EXTRA),
    ):
        lines += [Line(heading, Mark.HEADING), *(Line(f"  {text}", mark) for text in texts)]
    return Listing(f"Sentence {scored.number}{scheme}: {spell_score(scored.tally.score)}", lines)


def pairing_data(scored: Scored) -> dict[str, Any]:
    pairs, missing, extra = _sorted_pairing(scored)
    return {
        **tally_data(scored.tally),
        "words": list(scored.words),
        "in_both": [{"gold": str(gold), "test": str(test)} for gold, test in pairs],
        "standard_only": list(map(str, missing)),
        "test_only": list(map(str, extra)),
    }


def reading_order(relation: Relation) -> tuple[int, str]:
    """An order that does not depend on that of the lines in the file."""
    return relation.dependent_at or 0, str(relation)


def _sorted_pairing(scored: Scored) -> tuple[Iterable[tuple[Relation, Relation]], list[Relation], list[Relation]]:
    pairs, missing, extra, _ = scored.pairing
    return (
        sorted(pairs, key=lambda pair: list(map(reading_order, pair))),
        sorted(missing, key=reading_order),
        sorted(extra, key=reading_order),
    )
