"""Everything that decides a relation score."""

from dataclasses import dataclass

from parseval.corpus.relation import PASSIVE
from parseval.errors import UsageError
from parseval.measures.dependencies.convention import Convention
from parseval.measures.relations.choices import Compat, Match, Slots
from parseval.measures.relations.inventory import Inventory
from parseval.version import signature


@dataclass(frozen=True)
class Scheme:
    inventory: Inventory
    match: Match
    slots: Slots = Slots.ALL
    compat: Compat | None = None
    threshold: float = 0
    partial_credit: float | None = None
    restore_words: bool = False
    """Whether a text is given, so that `lemma+affix` forms become words."""
    derived: str | None = None
    """Which sides come from trees, and by which rules."""
    only: tuple[str, ...] = ()
    """The types that are scored, each with all below it, if not all are."""
    dependencies: Convention | None = None
    """How dependencies are scored, if that is what the corpora hold."""

    def __post_init__(self) -> None:
        for flag, value in (("--threshold", self.threshold), ("--partial-credit", self.partial_credit or 0)):
            if not 0 <= value <= 1:
                raise UsageError(f"{flag} is {value}; give a number from 0 to 1")
        if self.compat and not self.inventory.passive:
            raise UsageError(f"--compat is for RASP's relations, not {self.inventory.name}; drop one of the two")
        if self.compat and self.partial_credit is not None:
            raise UsageError("RASP's scorer gave no partial credit; drop --compat or --partial-credit")
        if not supports(self.compat, self.match):
            raise UsageError(
                f"-g {self.match.value[0]} is broken in the scorer of 2011, which counts the gold three times; "
                "use --compat rasp2006"
            )

    @property
    def signature(self) -> str:
        further: dict[str, object] = {"only": ",".join(self.only)} if self.only else {}
        if self.dependencies:
            further |= self.dependencies._asdict()
        return signature(
            "gr",
            inventory=self.inventory.digest,
            match=self.match.value,
            slots=self.slots.value,
            compat=self.compat and self.compat.value,
            threshold=float(self.threshold),
            partial_credit=None if self.partial_credit is None else float(self.partial_credit),
            text=self.restore_words,
            derived=self.derived,
            **further,
        )

    def scores(self, type_: str) -> bool:
        """Whether `--only` keeps a type. A passive stays with the subject that it marks."""
        marked = self.inventory.passive if type_ == PASSIVE and self.inventory.passive else type_
        return not self.only or not self.inventory.ancestors(marked).isdisjoint(self.only)

    def credit(self, gold: str, test: str) -> float:
        """What a pair of these types earns."""
        if self.partial_credit is None:
            return 1
        steps = self.inventory.steps(gold, test)
        return 0 if steps is None else self.partial_credit**steps


def supports(compat: Compat | None, match: Match) -> bool:
    return compat is not Compat.RASP2011 or match not in (Match.EQUALITY, Match.SUBSUMPTION)
