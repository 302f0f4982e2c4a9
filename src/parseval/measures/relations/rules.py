"""Everything that decides a relation score."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from parseval.corpus.relation import PASSIVE
from parseval.errors import UsageError
from parseval.measures.relations.choices import Compat, Match, Slots
from parseval.measures.relations.derivation import Derivation
from parseval.measures.relations.inventory import Inventory
from parseval.measures.relations.options import RelationOptions
from parseval.measures.scores import Rules
from parseval.messages import Message, Option
from parseval.tally import Tally

SLOTS_IN_WORDS = {
    Slots.ALL: "all slots",
    Slots.NCSUBJ: "head, dependent and ncsubj",
    Slots.HEAD_DEPENDENT: "head and dependent",
}


@dataclass(frozen=True, repr=False, eq=False)
class RelationRules(Rules[RelationOptions]):
    inventory: Inventory
    derivation: Derivation | None = None
    """How relations come from trees, if either side has trees."""
    are_dependencies: bool = False
    has_text: bool = False
    """Whether a text is given, so that `lemma+affix` forms become words."""

    @cached_property
    def match(self) -> Match:
        return Match(self.options.match) if self.options.match else self.inventory.match

    @cached_property
    def slots(self) -> Slots:
        return Slots(self.options.slots) if self.options.slots else Slots.ALL

    @cached_property
    def compat(self) -> Compat | None:
        return Compat(self.options.compat) if self.options.compat else None

    @property
    def signature(self) -> str:
        options = self.options
        attachment = {"punct": options.punct, "subtypes": options.subtypes} if self.are_dependencies else {}
        return options.signature(
            "gr",
            inventory=self.inventory.digest,
            match=self.match.value,
            slots=self.slots.value,
            compat=options.compat,
            threshold=float(options.threshold),
            partial_credit=options.partial_credit,
            text=self.has_text,
            derived=self.derivation and self.derivation.signature,
            **attachment,
        )

    def checked(self) -> "RelationRules":
        """The rules themselves, or a UsageError if they do not go together."""
        compat = Option("compat")
        if self.compat and not self.inventory.passive:
            fault = f" is for RASP's relations, not {self.inventory.name}; drop one of the two"
            raise UsageError(Message(compat, fault))
        if self.compat and self.options.partial_credit is not None:
            fault = "RASP's scorer gave no partial credit; drop "
            raise UsageError(Message(fault, compat, " or ", Option("partial_credit")))
        if not self.supports(self.match):
            fault = " is broken in the scorer of 2011, which counts the gold three times; use "
            raise UsageError(Message(Option("match", self.match.value[0]), fault, Option("compat", "rasp2006")))
        return self

    def supports(self, match: Match) -> bool:
        return self.compat is not Compat.RASP2011 or match not in (Match.EQUALITY, Match.SUBSUMPTION)

    def under(self, match: Match, slots: Slots, listed: bool = False) -> "RelationRules":
        """The same rules with another match and other slots, and with nothing further to show but the sentences."""
        further = dict.fromkeys(("original", "unlabelled", "all_schemes"), False)
        options = replace(self.options, match=match.value, slots=slots.value, by=(), sentences=listed, **further)  # type: ignore[arg-type]
        return replace(self, options=options)

    def keeps(self, type_: str) -> bool:
        """Whether the option `only` keeps a type. A passive stays with the subject that it marks."""
        marked = self.inventory.passive if type_ == PASSIVE and self.inventory.passive else type_
        return not self.options.only or not self.inventory.ancestors(marked).isdisjoint(self.options.only)

    def credit(self, gold: str, test: str) -> float:
        """What a pair of these types earns."""
        if self.options.partial_credit is None:
            return 1
        steps = self.inventory.steps(gold, test)
        return 0 if steps is None else self.options.partial_credit**steps

    def worth(self, gold: str | None, test: str | None, weight: float) -> Tally:
        """What a pair, or a relation with no partner, adds to the micro average.

        Under the hierarchy match, a relation counts once for its type and once for each type above it.
        """
        if self.match is Match.HIERARCHY:
            gold_rows, test_rows = (self.inventory.ancestors(each) if each else frozenset() for each in (gold, test))
            shared, in_gold, in_test = len(gold_rows & test_rows), len(gold_rows), len(test_rows)
        else:
            shared, in_gold, in_test = 1, int(gold is not None), int(test is not None)
        earned = weight * self.credit(gold, test) if gold and test else 0
        return Tally(shared * earned, in_gold, in_test * weight)

    def in_words(self) -> str:
        return ", ".join(self._clauses())

    def _clauses(self) -> Iterator[str]:
        options = self.options
        yield from (f"{self.inventory.name} inventory", f"{self.match.value} match", SLOTS_IN_WORDS[self.slots])
        if options.compat:
            yield f"{options.compat} rules"
        if options.threshold:
            yield f"threshold {options.threshold:g}"
        if options.partial_credit is not None:
            yield f"partial credit {options.partial_credit:g}"
        if self.derivation:
            yield f"{' and '.join(self.derivation.sides)} derived from trees"
            yield from (f"without {name}" for name in sorted(self.derivation.left_out))
        if options.only:
            yield f"only {' and '.join(options.only)}"
        if options.punct != "keep":
            yield f"no punctuation by {options.punct}"
        if options.subtypes:
            yield "with subtypes"
