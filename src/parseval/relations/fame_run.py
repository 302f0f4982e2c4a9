"""Scoring two corpora in FAME, translating whichever is not in it already."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice

from parseval.convert.fame import to_fame
from parseval.convert.sources import derivation, relation_sentences, unplaced
from parseval.corpus.fame import FameSentence, Function, read_fame
from parseval.corpus.formats import Format, Kind
from parseval.corpus.loader import Corpus
from parseval.corpus.numbered_pairs import in_step
from parseval.corpus.relation import Sentence
from parseval.errors import UsageError, Warn
from parseval.relations.fame import FameScores, score_fame
from parseval.relations.inventory_file import bundled_inventory
from parseval.relations.options import Match, choose
from parseval.version import signature

KINDS = (Kind.FAME, Kind.RELATIONS, Kind.TREES)


def score(
    gold: Corpus, test: Corpus, match: str, warn: Warn, progress: Callable[[int], None] = lambda _: None
) -> FameScores:
    chosen = choose(Match, match)
    if chosen not in (Match.EQUALITY, Match.SUBSUMPTION):
        raise UsageError(f"FAME has no {chosen.value} match; use -g e or -g s")
    translated = [side for side, corpus in (("gold", gold), ("test", test)) if corpus.kind is not Kind.FAME]
    line = signature(
        "fame", match=chosen.value, translated="+".join(translated) or None, derived=derivation(gold, test)
    )
    rows = in_step(
        {
            "standard": (gold.name, fame_sentences(gold, warn, test, 0)),
            "test": (test.name, fame_sentences(test, warn, gold, 1)),
        }
    )

    def pairs() -> Iterator[tuple[list[Function], list[Function]]]:
        for ours, theirs in rows:
            progress(1)
            yield ours.functions, theirs.functions

    scores = score_fame(pairs(), bundled_inventory("fame"), chosen, line)
    return replace(scores, derived=Kind.TREES in (gold.kind, test.kind))


def fame_sentences(corpus: Corpus, warn: Warn, partner: Corpus | None = None, side: int = 0) -> Iterator[FameSentence]:
    if corpus.kind is Kind.FAME:
        return read_fame(corpus, bundled_inventory("fame").slots, warn)
    sentences = _relations(corpus, warn, partner, side)
    if partner and partner.format is not Format.CARROLL and _lacks_positions(partner):
        sentences = map(unplaced, sentences)  # or a repeated preposition would be resolved on one side only
    return (to_fame(sentence, corpus.format is Format.CARROLL, warn) for sentence in sentences)


def _relations(corpus: Corpus, warn: Warn, partner: Corpus | None = None, side: int = 0) -> Iterator[Sentence]:
    inventory = bundled_inventory("carroll98" if corpus.format is Format.CARROLL else "rasp")
    return relation_sentences(corpus, inventory.vocabulary, warn, partner, side)


def _lacks_positions(corpus: Corpus) -> bool:
    if corpus.kind is not Kind.RELATIONS:
        return False
    sentences = islice(_relations(corpus, lambda _: None), 20)
    return all(relation.head_at is None for sentence in sentences for relation in sentence.relations)
