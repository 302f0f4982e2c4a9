"""What became of the relations of one sentence."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from parseval.measures.dependencies.attachment import Attachment
from parseval.measures.relations.matching import Matching
from parseval.tally import Tally

TypeOutcome = tuple[str | None, str | None, float]
"""A gold type, a test type, and the weight of the test relation. A relation with no partner has None for the other."""


class RelationComparison(NamedTuple):
    number: int
    """The sentence's number in its file or, if it has none, its place."""
    words: Sequence[str]
    """Empty if no file has the sentence's text."""
    matching: Matching
    """If nothing is to be shown but sums, this holds only the confused relations."""
    outcomes: Sequence[TypeOutcome]
    tally: Tally
    reach: Mapping[int, int] | None = None
    """That of the test's sentence."""
    attachment: Attachment | None = None
    further: Sequence["RelationComparison"] = ()
    """The same sentence under each further scheme that is to be shown."""
