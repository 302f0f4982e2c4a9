"""Scoring a whole corpus of relations, a sentence at a time."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from parseval.corpus.corpus import Corpus
from parseval.corpus.limits import LimitError
from parseval.corpus.pairing import Pairs
from parseval.corpus.readers.format import Kind
from parseval.corpus.record import Record
from parseval.corpus.relation import Sentence
from parseval.errors import InputError, Notice, Warn, excerpt, suggestion
from parseval.measures.relations.checks import Checks
from parseval.measures.relations.choices import Match, Slots
from parseval.measures.relations.choosing import with_inventory
from parseval.measures.relations.compat import CompatPairer
from parseval.measures.relations.dependency_pairs import aligned_sentences, typed_sentences
from parseval.measures.relations.derivation import Derivation
from parseval.measures.relations.inventory import Inventory
from parseval.measures.relations.matching import Pairer, Pairing
from parseval.measures.relations.rules import Scheme
from parseval.measures.relations.scores import RelationScores, Totals
from parseval.memo import Memo
from parseval.tally import Tally


class Scored(NamedTuple):
    number: int
    words: Sequence[str]
    """Empty if no file has the sentence's text."""
    pairing: Pairing
    tally: Tally
    reach: Mapping[int, int] | None = None
    """That of the test's sentence."""


class RelationRun(NamedTuple):
    """Two corpora and their scheme. It can be run any number of times."""

    pairs: Pairs
    scheme: Scheme
    derivation: Derivation
    text: Corpus | None

    @classmethod
    def of(
        cls,
        gold: Corpus,
        test: Corpus,
        scheme: Scheme,
        derivation: Derivation,
        text: Corpus | None,
        warn: Warn,
        trust_order: bool,
    ) -> "RelationRun":
        pairs = Pairs(with_inventory(gold, scheme.inventory), with_inventory(test, scheme.inventory), warn, trust_order)
        scheme = replace(scheme, restore_words=text is not None, derived=derivation.signature(test))
        return cls(pairs, scheme, derivation, text)

    def under(self, match: Match, slots: Slots | None = None) -> "RelationRun":
        return self._replace(scheme=replace(self.scheme, match=match, slots=slots or self.scheme.slots))

    def scores(self) -> RelationScores:
        totals = Totals(self.scheme)
        for _ in self.scored(totals):
            pass
        return totals.scores()

    def scored(self, totals: Totals) -> Iterator[Scored]:
        """Each sentence, as it is added to the totals."""
        if self.scheme.compat:
            pair = CompatPairer(self.scheme).__call__
        else:
            pair = Pairer(self.scheme).by_position if self._are_conll else Pairer(self.scheme).__call__
        for number, (gold, test) in enumerate(self._chosen(), 1):
            try:
                pairing = pair(gold.relations, test.relations)
            except LimitError as error:
                raise LimitError(error.message, test.file, test.line) from None
            yield Scored(gold.number or number, gold.words or test.words, pairing, totals.add(pairing), test.reach)

    @property
    def _are_conll(self) -> bool:
        return self.pairs.gold.kind is self.pairs.test.kind is Kind.DEPENDENCIES

    def _chosen(self) -> Iterator[tuple[Sentence, Sentence]]:
        """The relations that the scheme scores."""
        scheme, inventory = self.scheme, self.scheme.inventory
        is_scored, found = Memo(scheme.scores), False
        for gold, test in self._sentences():
            if scheme.dependencies and (inventory.aliases or not inventory.open):
                gold, test = _with_known_labels(gold, inventory), _with_known_labels(test, inventory)
            if scheme.threshold:
                test = test._replace(relations=[r for r in test.relations if r.weight >= scheme.threshold])
            if scheme.only:
                gold, test = (x._replace(relations=[r for r in x.relations if is_scored[r.type]]) for x in (gold, test))
            found = found or bool(gold.relations)
            yield gold, test
        if scheme.only and not found:
            self.pairs.warn(Notice(f"no relation here is of the types {', '.join(scheme.only)}", self.pairs.gold.name))

    def _sentences(self) -> Iterator[tuple[Sentence, Sentence]]:
        pairs, convention = self.pairs, self.scheme.dependencies
        if convention and self._are_conll:
            yield from aligned_sentences(pairs, convention)
            return
        rows = pairs.checked(self.text)
        checks = Checks(pairs.warn, pairs.gold.kind is pairs.test.kind is Kind.TREES, convention is not None)
        for gold, test, *text in typed_sentences(pairs, rows, convention) if convention else rows:
            gold, test = self._relations(gold), self._relations(test)
            if text:
                gold, test = checks.with_text(gold, test, text[0])
            checks.add(gold, test, bool(text))
            yield gold, test
        checks.finish()

    def _relations(self, sentence: Sentence | Record) -> Sentence:
        """Derived relations lose their positions, so that trees score as the file that `convert` makes of them."""
        if isinstance(sentence, Record):
            return self.derivation.sentence(sentence, self.pairs.test).unplaced()._replace(plain=True)
        return sentence


def _with_known_labels(sentence: Sentence, inventory: Inventory) -> Sentence:
    relations = []
    for index, relation in enumerate(sentence.relations):
        if known := inventory.vocabulary.get(relation.type.lower()):
            relation = relation._replace(type=known[0])
        elif not inventory.open:
            hint = suggestion(relation.type, inventory.slots) or "; use --inventory ud for dependencies"
            raise InputError(
                f"Unknown relation name {excerpt(relation.type)}{hint}", sentence.file, sentence.line_of(index)
            )
        relations.append(relation)
    return sentence._replace(relations=relations)
