"""Refusing to set trees beside relations that are plainly of another corpus."""

from itertools import islice

from parseval.convert.sources import count_sentences, relation_sentences, tree_records
from parseval.corpus.loader import Loader
from parseval.corpus.systems import System
from parseval.corpus.tree import MalformedTree
from parseval.errors import InputError, counted
from parseval.relations.task import Options, make_task

_SAMPLE = 200
_STEM = 3


def check_same_corpus(system: System, options: Options, loader: Loader) -> None:
    """The halves must have as many sentences, and the relations must mostly be of the trees' words."""
    trees, relations = system.trees, system.relations
    if not trees or not relations:
        return
    advice = f"so they cover different corpora; give trees and relations of the same sentences for {system.name}"
    ours, theirs = sum(1 for _ in tree_records(trees, relations, 0)), count_sentences(relations)
    if ours != theirs:
        raise InputError(f"has {counted(theirs, 'sentence')} and {trees.name} has {ours}, {advice}", relations.name)
    vocabulary = make_task(relations, relations, options, loader).scheme.inventory.vocabulary
    sentences = relation_sentences(relations, vocabulary, loader.warn)
    found = total = 0
    for record, sentence in islice(zip(tree_records(trees, relations, 0), sentences), _SAMPLE):
        try:
            stems = {word[:_STEM].lower() for word in record.parse().words}  # the relations may have lemmas
        except MalformedTree:
            continue
        words = {word for relation in sentence.relations for word in (relation.head, relation.dependent) if word}
        found += sum(word[:_STEM].lower() in stems for word in words)
        total += len(words) if stems else 0
    if found < 0.4 * total:
        message = f"only {found} of {total} words checked are in the same sentence of {trees.name}, {advice}"
        raise InputError(message, relations.name)
