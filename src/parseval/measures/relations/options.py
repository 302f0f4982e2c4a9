"""The options of the measure of grammatical relations."""

from dataclasses import dataclass
from typing import Any

from parseval.measures.declarations import breakdowns, choice, fraction, names, shown, source
from parseval.measures.dependencies.options import AttachmentOptions
from parseval.measures.options import TreeOptions
from parseval.measures.relations.choices import Compat, Match, Slots


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class RelationOptions(AttachmentOptions, TreeOptions):
    HEADING = "Scoring relations"

    match: str | None = choice(
        "Match types by e (equality), s (subsumption), h (hierarchy), o (original) or u (unlabelled). "
        "The default is h for rasp, o for carroll98 and e for ud.",
        "HOW",
        [each.value for each in Match],
        initials=True,
        flags=["-g"],
    )
    slots: str | None = choice(
        "Compare a (all slots, the default), h (head-dependent) or n (ncsubj: those two, and its initial GR).",
        "WHICH",
        [each.value for each in Slots],
        initials=True,
        flags=["-s"],
    )
    inventory: Any = source("The types of relation: rasp, carroll98, ud, or a file.", "NAME")
    only: tuple[str, ...] = names("Score only these types and all below them, as in arg,det.", "TYPES")
    text: Any = source("The tokenised sentences, to show and check.", in_scorer=False)
    threshold: float = fraction("Drop test relations that weigh less.", "W", default=0)
    partial_credit: float | None = fraction("Types k steps apart earn C to the power k.", "C")
    compat: str | None = choice(
        "Follow RASP's own scorer: rasp2006 or rasp2011.", "NAME", [each.value for each in Compat]
    )
    by: tuple[str, ...] = breakdowns("label", "length", "arc-length", "direction")
    original: bool = shown("Add the scores under the original match.", flags=["-o"])
    unlabelled: bool = shown("Add the unlabelled scores.", flags=["-u"])
    confusion: bool = shown("Add the confusion matrix.", flags=["-m"])
    sentences: bool = shown("List each sentence's relations.", in_scorer=False)
    all_schemes: bool = shown("Show F1 for every match and choice of slots.")


OPTIONS = RelationOptions
