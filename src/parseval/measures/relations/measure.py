"""The measure of grammatical relations."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from math import fsum

from parseval.corpus.corpus import Corpus
from parseval.corpus.limits import LimitError
from parseval.corpus.loader import Loader
from parseval.corpus.pairing import Pairs
from parseval.corpus.readers.format import Kind
from parseval.corpus.relation import Relation, RelationSentence
from parseval.errors import UsageError, Warn
from parseval.measures.arcs import BY_ARC
from parseval.measures.declarations import settings_file
from parseval.measures.dependencies.attachment import Arc, Attachment
from parseval.measures.protocol import SentenceMeasure
from parseval.measures.relations.breakdowns import Lengths, by_reach, lacks_positions
from parseval.measures.relations.choices import Match, Slots
from parseval.measures.relations.derivation import plan_derivations
from parseval.measures.relations.fitting import fitted_rules, with_inventory
from parseval.measures.relations.inventory_file import bundled_inventory, read_inventory
from parseval.measures.relations.matching import Matcher, Matching, RelationComparison, TypeOutcome
from parseval.measures.relations.options import RelationOptions
from parseval.measures.relations.rules import RelationRules
from parseval.measures.relations.scores import RelationScores
from parseval.measures.relations.sentences import are_conll, scored_sentences
from parseval.measures.relations.sums import SchemeSums
from parseval.measures.scores import Keys
from parseval.measures.series import Series
from parseval.measures.views import View
from parseval.memo import Memo
from parseval.messages import Message, Option
from parseval.tally import Tally, added

_Placed = tuple[int, RelationSentence, RelationSentence]
"""The place of a pair of sentences, the gold and the test."""
_Worth = tuple[TypeOutcome, float, float, float]
"""An outcome, and what it adds to the matched, gold and test counts."""


class RelationMeasure(SentenceMeasure[RelationOptions, RelationRules, RelationScores, _Placed, RelationComparison]):
    NAME, TITLE = "gr", "grammatical relations"
    KINDS = (Kind.RELATIONS, Kind.DEPENDENCIES, Kind.TYPED, Kind.TREES, Kind.FAME, Kind.UNNAMED)

    def __init__(self, rules: RelationRules, pairs: Pairs, page: bool = False) -> None:
        super().__init__(rules, pairs, page)
        self._text: Corpus[RelationSentence] | None = None
        self._match = _matcher(rules, pairs, page)
        self._with_worth = Memo[TypeOutcome, _Worth](lambda outcome: (outcome, *rules.worth(*outcome))).__getitem__
        self._keeps_relations = page or rules.options.sentences or bool(rules.options.by)
        """Sums need only the outcomes, and it is slow to hold the relations of a block until it is added up."""
        self._further = {name: RelationMeasure(each, pairs) for name, each in _further_schemes(rules)}

    @classmethod
    def subject(cls) -> str:
        return "Relations"

    @classmethod
    def read_rules(cls, options: RelationOptions, loader: Loader) -> RelationRules:
        if options.inventory is None:
            inventory = bundled_inventory("rasp")  # until the corpora call for another
        else:
            inventory = read_inventory(settings_file(options.inventory, ".inventory", loader))
        return RelationRules(options, inventory, has_text=options.text is not None)

    @classmethod
    def fitted(cls, rules: RelationRules, gold: Corpus, tests: Sequence[Corpus], warn: Warn) -> list[RelationRules]:
        fitted = [fitted_rules(rules, gold, test, warn) for test in tests]
        return [replace(each, derivation=plan) for each, plan in zip(fitted, plan_derivations(gold, tests, warn))]

    @classmethod
    def for_corpora(
        cls, rules: RelationRules, gold: Corpus, test: Corpus, loader: Loader, page: bool = False, start: int = 1
    ) -> "RelationMeasure":
        gold, test = with_inventory(gold, rules.inventory), with_inventory(test, rules.inventory)
        measure = super().for_corpora(rules, gold, test, loader, page, start)
        measure._text = loader.load_text(rules.options.text) if rules.has_text else None
        return measure

    def paired(self) -> Iterator[tuple[int, _Placed]]:
        for place, (gold, test) in enumerate(scored_sentences(self.pairs, self._text, self.rules), self.pairs.start):
            yield place, (place, gold, test)

    def count(self, pair: _Placed) -> RelationComparison:
        place, gold, test = pair
        try:
            matching = self._match(gold.relations, test.relations)
        except LimitError as error:
            raise LimitError(error.message, test.file, test.line) from None
        outcomes, tally = self._outcomes(matching)
        return RelationComparison(
            gold.number or place,
            gold.words or test.words,
            matching if self._keeps_relations else Matching([], [], [], matching.confused),
            outcomes,
            tally,
            test.reach,
            Attachment.of(_arcs(gold), _arcs(test)) if self.rules.are_dependencies else None,
            [each.count(pair) for each in self._further.values()],
        )

    def count_another(self, place: int, gold: RelationSentence, test: RelationSentence) -> RelationComparison:
        """A pair from outside the corpora, checked as if there were no other."""
        ours = self.pairs
        golds = Corpus(ours.gold.name, ours.gold.format, objects=[gold])
        tests = Corpus(ours.test.name, ours.test.format, objects=[test])
        ((gold, test),) = scored_sentences(Pairs(golds, tests, ours.warn, ours.trust_order, place), None, self.rules)
        return self.count((place, gold, test))

    def _outcomes(self, matching: Matching) -> tuple[Sequence[TypeOutcome], Tally]:
        """Equal outcomes become one object, which makes them quicker to keep and to count."""
        outcomes: list[TypeOutcome] = [(one.type, other.type, other.weight) for one, other in matching.pairs]
        outcomes += [(one.type, None, 1) for one in matching.missing]
        outcomes += [(None, other.type, other.weight) for other in matching.extra]
        if not outcomes:
            return (), Tally()
        shared, matched, gold, test = zip(*map(self._with_worth, outcomes))
        return shared, Tally(fsum(matched), fsum(gold), fsum(test))

    def total(self, counted: Sequence[RelationComparison]) -> RelationScores:
        rules, by = self.rules, self.rules.options.by
        further = {
            name: measure.total([each.further[index] for each in counted])
            for index, (name, measure) in enumerate(self._further.items())
        }
        attachments = (each.attachment for each in counted if each.attachment)
        wants_arcs = not set(by).isdisjoint(BY_ARC) or (self.page and rules.are_dependencies)
        return RelationScores(
            rules,
            listing=tuple(counted) if rules.options.sentences else (),
            sums=SchemeSums.of(counted, rules),
            attachment=reduce(added, attachments, Attachment()) if rules.are_dependencies else None,
            lengths=Lengths.of(counted) if self.page or "length" in by else None,
            arcs=by_reach(counted, rules) if wants_arcs else None,
            original=further.pop("original", None),
            unlabelled=further.pop("unlabelled", None),
            grid={(each.rules.match, each.rules.slots): each.sums for each in further.values()} or None,
        )

    def series(self) -> dict[Keys, Series]:
        return {self.HEADLINE: Series(self.rules.inventory.headline)}

    def tallies(self, counted: RelationComparison) -> Mapping[Keys, Sequence[float]]:
        labelled, unlabelled = counted.attachment or Attachment()
        averages = dict.fromkeys([self.HEADLINE, ("micro",), ("sentence_mean",)], counted.tally)
        return averages | {("figures", "las"): labelled, ("figures", "uas"): unlabelled}

    def views(self, numbers: Collection[int]) -> Mapping[int, View]:
        self._keeps_relations = True
        return super().views(numbers)

    def view(self, counted: RelationComparison) -> View:
        from parseval.measures.relations.view import RelationView

        return RelationView(counted)

    def check(self, scores: RelationScores) -> None:
        if scores.arcs and lacks_positions(scores.arcs):
            fault = f" {' and '.join(BY_ARC)} need the positions of words, as dependencies have; leave them out"
            raise UsageError(Message(Option("by"), fault))


def _matcher(rules: RelationRules, pairs: Pairs, page: bool) -> Callable[[list[Relation], list[Relation]], Matching]:
    if rules.compat:
        from parseval.measures.relations.compat import CompatMatcher

        return CompatMatcher(rules)
    matcher = Matcher(rules, keep_order=page)  # with no text, the page lays out words in the order of the matching
    return matcher.by_position if are_conll(pairs) else matcher.__call__


def _further_schemes(rules: RelationRules) -> Iterator[tuple[str, RelationRules]]:
    """The other matches and slots that the options ask for, each with a name."""
    options = rules.options
    for match, is_asked in ((Match.ORIGINAL, options.original), (Match.UNLABELLED, options.unlabelled)):
        if is_asked:
            yield match.value, rules.under(match, rules.slots, listed=options.sentences)
    if options.all_schemes:
        for match in filter(rules.supports, Match):
            # As in Watson's Tables 1 and 2, the original match goes with all slots only.
            for slots in [Slots.ALL] if match is Match.ORIGINAL else Slots:
                yield f"{match.value}, {slots.value}", rules.under(match, slots)


def _arcs(sentence: RelationSentence) -> list[Arc]:
    return [((each.dependent_at, each.dependent), (each.head_at, each.head), each.type) for each in sentence.relations]


MEASURE = RelationMeasure
