"""Scoring a whole corpus of relations, a sentence at a time."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from parseval.convert.sources import relation_sentences, unplaced
from parseval.corpus import sentence_text
from parseval.corpus.formats import Kind
from parseval.corpus.limits import LimitError
from parseval.corpus.loader import Corpus
from parseval.corpus.numbered_pairs import check_tokens, in_step
from parseval.corpus.relation import Sentence
from parseval.errors import InputError, Notice, Warn, counted, excerpt, suggestion
from parseval.measures import Tally
from parseval.relations.compat import CompatPairer
from parseval.relations.inventory import Inventory
from parseval.relations.pairing import Pairer, Pairing
from parseval.relations.scheme import Scheme
from parseval.relations.task import Task
from parseval.relations.totals import RelationScores, Totals

_MAX_STRAYS = 20


class Scored(NamedTuple):
    number: int
    words: Sequence[str]
    """Empty if no file has the sentence's text."""
    pairing: Pairing
    tally: Tally


def score(task: Task, warn: Warn, observe: Callable[[Scored], None] = lambda _: None) -> RelationScores:
    scheme = task.scheme
    pair, totals = (CompatPairer if scheme.compat else Pairer)(scheme), Totals(scheme)
    for number, (gold, test) in enumerate(sentence_pairs(task, warn), 1):
        try:
            pairing = pair(gold.relations, test.relations)
        except LimitError as error:
            raise LimitError(error.message, test.file, test.line) from None
        observe(Scored(gold.number or number, gold.words or test.words, pairing, totals.add(pairing)))
    return totals.scores()


def sentence_pairs(task: Task, warn: Warn) -> Iterator[tuple[Sentence, Sentence]]:
    """Gold and test, checked against each other and against the text, and ready to pair."""
    scheme = task.scheme
    streams: dict[str, tuple[str, Iterable[Sentence]]] = {}
    if task.text:
        streams["text"] = task.text.name, sentence_text.read_text(task.text)
    streams["standard"] = task.gold.name, _sentences(task.gold, task.test, 0, scheme, warn)
    streams["test"] = task.test.name, _sentences(task.test, task.gold, 1, scheme, warn)
    strays, weights, other_words = 0, False, 0
    is_conll, are_trees = task.gold.kind is Kind.DEPENDENCIES, task.gold.kind is task.test.kind is Kind.TREES
    watch_lemmas = not task.text and not is_conll
    for *texts, gold, test in in_step(streams):
        if is_conll:
            check_tokens(gold, test)
        elif are_trees and test.words and gold.words != test.words:
            other_words += 1
        for text in texts:
            gold, test = (sentence_text.restore_words(side, text.words) for side in (gold, test))
            gold = gold._replace(words=text.words)
            for notice in (*sentence_text.strays(gold, text.words), *sentence_text.strays(test, text.words)):
                strays += 1
                if strays <= _MAX_STRAYS:
                    warn(notice)
        if watch_lemmas and (lemma := sentence_text.find_lemma(test) or sentence_text.find_lemma(gold)):
            watch_lemmas = False
            warn(lemma)
        if not weights and not gold.plain and any(relation.weight != 1 for relation in gold.relations):
            weights = True
            warn(Notice("weights in the gold are ignored; check that the gold comes first", gold.file, gold.line))
        if scheme.threshold:
            test = test._replace(relations=[r for r in test.relations if r.weight >= scheme.threshold])
        yield gold, test
    if strays > _MAX_STRAYS:
        warn(Notice(f"{counted(strays - _MAX_STRAYS, 'more slot value')} not in the text"))
    if other_words:
        message = f"the words differ from the gold's in {counted(other_words, 'sentence')}, which lowers the score"
        warn(Notice(f"{message}; check that both files have the same tokens", task.test.name))


def _sentences(corpus: Corpus, partner: Corpus, side: int, scheme: Scheme, warn: Warn) -> Iterator[Sentence]:
    sentences = relation_sentences(corpus, scheme.inventory.vocabulary, warn, partner, side)
    if corpus.kind is Kind.TREES:
        return map(unplaced, sentences)  # so that trees score as the file that `convert` makes of them
    if corpus.kind is Kind.DEPENDENCIES and (scheme.inventory.aliases or not scheme.inventory.open):
        return (_with_known_labels(sentence, scheme.inventory) for sentence in sentences)
    return sentences


def _with_known_labels(sentence: Sentence, inventory: Inventory) -> Sentence:
    relations = []
    for relation, line in zip(sentence.relations, sentence.lines):
        if known := inventory.vocabulary.get(relation.type.lower()):
            relation = relation._replace(type=known[0])
        elif not inventory.open:
            hint = suggestion(relation.type, inventory.slots) or "; use --inventory ud for CoNLL"
            raise InputError(f"Unknown relation name {excerpt(relation.type)}{hint}", sentence.file, line)
        relations.append(relation)
    return sentence._replace(relations=relations)
