"""The dependency measure, which gives the rows of the Universal Dependencies scorer."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

from parseval.corpus.loader import Loader
from parseval.corpus.pairing.tokens import Stretch, stretches
from parseval.corpus.readers.format import Kind
from parseval.measures.dependencies import scored_words
from parseval.measures.dependencies.metrics import OF_ALIGNED_WORDS, ROWS, Row, count
from parseval.measures.dependencies.options import DependencyOptions
from parseval.measures.dependencies.scores import DependencyRules, DependencyScores
from parseval.measures.dependencies.watch import Watch
from parseval.measures.protocol import SentenceMeasure
from parseval.measures.scores import Keys
from parseval.measures.series import Series
from parseval.tally import Tally

_TESTED = ROWS[ROWS.index("UAS") :]


class DependencyMeasure(SentenceMeasure[DependencyRules, DependencyScores, Stretch, Mapping[str, Row]]):
    NAME, TITLE, KINDS = "deps", "dependencies", (Kind.DEPENDENCIES,)
    HEADLINE = ("metrics", "LAS")

    @classmethod
    def read_rules(cls, options: DependencyOptions, loader: Loader) -> DependencyRules:
        return DependencyRules(options)

    def paired(self) -> Iterator[tuple[int, Stretch]]:
        options, number = self.rules.options, 1
        watch = Watch(options, self.pairs)
        for stretch in stretches(self.pairs):
            golds, tests = stretch.gold.sentences, stretch.test.sentences
            has_punctuation = not all(all(scored_words.scored(each, options)) for each in golds)
            labels = (chain.from_iterable(each.labels for each in side) for side in (golds, tests))
            watch.add(next(labels), next(labels), has_punctuation)
            yield number, stretch
            number += len(golds)
        watch.finish()

    def count(self, pair: Stretch) -> Mapping[str, Row]:
        return dict(zip(ROWS, count(pair, self.rules.options)))

    def total(self, counted: Sequence[Mapping[str, Row]]) -> DependencyScores:
        metrics, aligned = {}, {}
        for name in ROWS:
            matched, gold, test, words = map(sum, zip((0, 0, 0, 0), *(each[name] for each in counted)))
            metrics[name] = Tally(matched, gold, test)
            if name in OF_ALIGNED_WORDS:
                aligned[name] = words
        return DependencyScores(self.rules, metrics=metrics, aligned=aligned)

    def series(self) -> dict[Keys, Series]:
        return {("metrics", name): Series() for name in _TESTED}

    def tallies(self, counted: Mapping[str, Row]) -> Mapping[Keys, Sequence[float]]:
        return {("metrics", name): counted[name][:3] for name in _TESTED}


MEASURE = DependencyMeasure
