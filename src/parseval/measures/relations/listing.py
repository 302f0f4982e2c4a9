"""One sentence's relations, listed by what became of them."""

from collections.abc import Iterable
from typing import Any

from parseval.corpus.relation import Relation
from parseval.measures.relations.matching import RelationComparison
from parseval.tables.figures import spell_score, tally_data
from parseval.tables.model import Line, Listing, Mark


def relation_listing(comparison: RelationComparison, scheme: str = "") -> Listing:
    """Watson's three lists."""
    pairs, missing, extra = _in_reading_order(comparison)
    both = (str(gold) if str(gold) == str(test) else f"{gold}  as  {test}" for gold, test in pairs)
    lines = [Line(" ".join(comparison.words))] if comparison.words else []
    for heading, texts, mark in (
        ("In both:", both, Mark.PLAIN),
        ("Standard only:", missing, Mark.MISSING),
        ("Test only:", extra, Mark.EXTRA),
    ):
        lines += [Line(heading, Mark.HEADING), *(Line(f"  {text}", mark) for text in texts)]
    return Listing(f"Sentence {comparison.number}{scheme}: {spell_score(comparison.tally.score)}", lines)


def comparison_data(comparison: RelationComparison) -> dict[str, Any]:
    pairs, missing, extra = _in_reading_order(comparison)
    return {
        **tally_data(comparison.tally),
        "words": list(comparison.words),
        "in_both": [{"gold": str(gold), "test": str(test)} for gold, test in pairs],
        "standard_only": list(map(str, missing)),
        "test_only": list(map(str, extra)),
    }


def reading_order(relation: Relation) -> tuple[int, str]:
    """An order that does not depend on that of the lines in the file."""
    return relation.dependent_at or 0, str(relation)


def _in_reading_order(
    comparison: RelationComparison,
) -> tuple[Iterable[tuple[Relation, Relation]], list[Relation], list[Relation]]:
    pairs, missing, extra, _ = comparison.matching
    return (
        sorted(pairs, key=lambda pair: list(map(reading_order, pair))),
        sorted(missing, key=reading_order),
        sorted(extra, key=reading_order),
    )
