"""The FAME measure. It translates whichever corpus is not in FAME already."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from parseval.corpus.corpus import Corpus
from parseval.corpus.function import FameRelation, FameSentence
from parseval.corpus.loader import Loader
from parseval.corpus.readers.format import Kind
from parseval.corpus.record import TreeText
from parseval.corpus.relation import RelationSentence
from parseval.corpus.sentence import AnySentence
from parseval.errors import Warn
from parseval.measures.fame.headwords import headed_by, read_headwords
from parseval.measures.fame.levels import LEVELS, count_levels
from parseval.measures.fame.options import FameOptions
from parseval.measures.fame.scores import FameRules, FameScores
from parseval.measures.fame.translation import to_fame
from parseval.measures.protocol import SentenceMeasure
from parseval.measures.relations import sentence_text
from parseval.measures.relations.choices import Match
from parseval.measures.relations.derivation import plan_derivations
from parseval.measures.relations.fitting import is_of_1998, with_inventory
from parseval.measures.relations.inventory_file import bundled_inventory
from parseval.measures.scores import Keys
from parseval.measures.views import ListView, View
from parseval.tally import Tally

_SAMPLE = 20


class _Translated(NamedTuple):
    gold: Sequence[FameRelation]
    test: Sequence[FameRelation]
    words: Sequence[str]


class _Counted(NamedTuple):
    pair: _Translated
    levels: Mapping[str, Tally]

    @property
    def overall(self) -> Tally:
        return Tally().plus(*self.levels.values())


class FameMeasure(SentenceMeasure[FameOptions, FameRules, FameScores, _Translated, _Counted]):
    NAME, TITLE, KINDS = "fame", "FAME", (Kind.FAME, Kind.RELATIONS, Kind.TREES)

    @classmethod
    def read_rules(cls, options: FameOptions, loader: Loader) -> FameRules:
        return FameRules(
            options, frozenset() if options.headwords is None else read_headwords(options.headwords, loader)
        )

    @classmethod
    def fitted(cls, rules: FameRules, gold: Corpus, tests: Sequence[Corpus], warn: Warn) -> list[FameRules]:
        fitted = []
        for test, derivation in zip(tests, plan_derivations(gold, tests, warn)):
            translated = [side for side, corpus in (("gold", gold), ("test", test)) if corpus.kind is not Kind.FAME]
            fitted.append(replace(rules, translated=translated, derivation=derivation))
        return fitted

    @classmethod
    def for_corpora(
        cls, rules: FameRules, gold: Corpus, test: Corpus, loader: Loader, page: bool = False, start: int = 1
    ) -> "FameMeasure":
        return super().for_corpora(rules, readable(gold), readable(test), loader, page, start)

    def paired(self) -> Iterator[tuple[int, _Translated]]:
        pairs, derivation = self.pairs, self.rules.derivation
        # With positions on one side only, a repeated preposition would be resolved on that side alone.
        is_placed = not _lacks_positions(pairs.gold) and not _lacks_positions(pairs.test)
        has_lemmas = False
        for number, row in enumerate(pairs.checked(), pairs.start):
            gold, test = (
                derivation.sentence(x, pairs.warn) if derivation and isinstance(x, TreeText) else x for x in row
            )
            untranslated = [side for side in (gold, test) if isinstance(side, RelationSentence)]
            for side in untranslated:
                if not has_lemmas and (lemma := sentence_text.find_lemma(side)):
                    has_lemmas = True
                    pairs.warn(lemma)
            functions = (
                in_fame(side, corpus, pairs.warn, is_placed).functions
                for side, corpus in ((gold, pairs.gold), (test, pairs.test))
            )
            yield number, _Translated(next(functions), next(functions), untranslated[0].words if untranslated else ())

    def count(self, pair: _Translated) -> _Counted:
        if headwords := self.rules.headwords:
            pair = pair._replace(gold=headed_by(headwords, pair.gold), test=headed_by(headwords, pair.test))
        match = Match(self.rules.options.match)
        return _Counted(pair, count_levels(pair.gold, pair.test, bundled_inventory("fame"), match))

    def total(self, counted: Sequence[_Counted]) -> FameScores:
        levels = {level: Tally().plus(*(each.levels[level] for each in counted)) for level in LEVELS}
        return FameScores(self.rules, sentences=len(counted), levels=levels)

    def tallies(self, counted: _Counted) -> Mapping[Keys, Sequence[float]]:
        return {self.HEADLINE: counted.overall, **{("levels", level): each for level, each in counted.levels.items()}}

    def view(self, counted: _Counted) -> View:
        gold, test = Counter(map(str, counted.pair.gold)), Counter(map(str, counted.pair.test))
        missing, extra = list((gold - test).elements()), list((test - gold).elements())
        return ListView("FAME", counted.overall, counted.pair.words, missing, extra)


def readable(corpus: Corpus) -> Corpus:
    """The corpus with the inventory that its notation implies."""
    name = "fame" if corpus.kind is Kind.FAME else "carroll98" if is_of_1998(corpus) else "rasp"
    corpus = with_inventory(corpus, bundled_inventory(name))
    return replace(corpus, reading=corpus.reading._replace(other_inventory=lambda name, slots: None))


def in_fame(sentence: AnySentence, corpus: Corpus, warn: Warn, is_placed: bool = True) -> FameSentence:
    if isinstance(sentence, FameSentence):
        return sentence
    assert isinstance(sentence, RelationSentence)
    return to_fame(sentence if is_placed else sentence.unplaced(), is_of_1998(corpus), warn)


def _lacks_positions(corpus: Corpus) -> bool:
    """The relations of 1998 have their prepositions in a slot, and need none."""
    if corpus.kind is not Kind.RELATIONS or is_of_1998(corpus):
        return False
    sentences = islice(corpus.of(RelationSentence).sentences(), _SAMPLE)
    return all(relation.head_at is None for sentence in sentences for relation in sentence.relations)


MEASURE = FameMeasure
