"""Scoring two corpora in FAME, translating whichever is not in it already."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from parseval.corpus.corpus import Corpus
from parseval.corpus.function import FameSentence, Function
from parseval.corpus.pairing import Pairs
from parseval.corpus.pairing.blanks import without_blanks
from parseval.corpus.readers import carroll
from parseval.corpus.readers.format import Kind
from parseval.corpus.record import Record
from parseval.corpus.relation import Sentence
from parseval.errors import UsageError, Warn
from parseval.measures.fame.levels import FameScores, score_fame
from parseval.measures.fame.translation import to_fame, translation_digest
from parseval.measures.relations import sentence_text
from parseval.measures.relations.choices import Match, choose
from parseval.measures.relations.choosing import with_inventory
from parseval.measures.relations.derivation import Derivation
from parseval.measures.relations.inventory_file import bundled_inventory
from parseval.version import signature

KINDS = (Kind.FAME, Kind.RELATIONS, Kind.TREES)


def score(gold: Corpus, test: Corpus, match: str, warn: Warn, trust_order: bool) -> FameScores:
    chosen = choose(Match, match)
    if chosen not in (Match.EQUALITY, Match.SUBSUMPTION):
        raise UsageError(f"FAME has no {chosen.value} match; use -g e or -g s")
    gold, test = readable(gold), readable(test)
    derivation = Derivation(gold, [test], warn)
    sides = "+".join(side for side, corpus in (("gold", gold), ("test", test)) if corpus.kind is not Kind.FAME)
    translated = f"{sides}@{translation_digest()}" if sides else None
    line = signature("fame", match=chosen.value, translated=translated, derived=derivation.signature(test))
    # With positions on one side only, a repeated preposition would be resolved on that side alone.
    is_placed = not _lacks_positions(gold) and not _lacks_positions(test)

    def functions() -> Iterator[tuple[list[Function], list[Function]]]:
        has_lemmas = False
        for pair in Pairs(gold, test, warn, trust_order).checked():
            sides = [derivation.sentence(each, test) if isinstance(each, Record) else each for each in pair]
            for side in (each for each in sides if isinstance(each, Sentence) and not has_lemmas):
                if lemma := sentence_text.find_lemma(side):
                    has_lemmas = True
                    warn(lemma._replace(message=lemma.message.partition("; give")[0]))
            gold_side, test_side = (in_fame(*each, warn, is_placed) for each in zip(sides, (gold, test)))
            yield gold_side.functions, test_side.functions

    scores = score_fame(functions(), bundled_inventory("fame"), chosen, line)
    return replace(scores, derived=Kind.TREES in (gold.kind, test.kind))


def readable(corpus: Corpus) -> Corpus:
    """The corpus with the inventory that its notation implies."""
    name = "fame" if corpus.kind is Kind.FAME else "carroll98" if corpus.format is carroll.FORMAT else "rasp"
    corpus = with_inventory(corpus, bundled_inventory(name))
    return corpus._replace(reading=corpus.reading._replace(other_inventory=lambda name, slots: None))


def in_fame(sentence: Sentence | FameSentence, corpus: Corpus, warn: Warn, is_placed: bool = True) -> FameSentence:
    if isinstance(sentence, FameSentence):
        return sentence
    return to_fame(sentence if is_placed else sentence.unplaced(), corpus.format is carroll.FORMAT, warn)


def _lacks_positions(corpus: Corpus) -> bool:
    """The relations of 1998 have their prepositions in a slot, and need none."""
    if corpus.kind is not Kind.RELATIONS or corpus.format is carroll.FORMAT:
        return False
    sentences = islice(without_blanks(corpus.read()), 20)
    return all(relation.head_at is None for sentence in sentences for relation in sentence.relations)
