"""Deriving RASP's grammatical relations from a Penn Treebank tree. docs/deriving.md gives the rules."""

from functools import cache

from parseval.corpus.relation import ELLIPSIS, PASSIVE, UNSPECIFIED, Relation
from parseval.corpus.tree import Tree
from parseval.derive import english
from parseval.derive.attachment import attachments
from parseval.derive.extraposition import restore_extraposed
from parseval.derive.heads import english_rules
from parseval.derive.phrase import Link
from parseval.derive.shaping import shape
from parseval.derive.text_adjuncts import quotations
from parseval.derive.understood import understood
from parseval.derive.voice import mark_passives
from parseval.version import digest

PROBE_DIGEST = "74dd24f245"
"""A digest of the relations of tests/derive/probes.mrg, whose trees reach every rule. A test keeps it true."""
_WITH_SUBTYPE = frozenset({"ncmod", "xmod", "cmod", "xcomp", "ccomp", "ta"})
_WITH_INITIAL = frozenset({"ncsubj", "xsubj", "csubj"})


def derive(tree: Tree) -> list[Relation]:
    """The relations of any tree, in the order of their dependents. A `passive` stands at its verb."""
    top = shape(tree)
    if top is None:
        return []
    phrases = top.descend()
    if restore_extraposed(phrases):
        phrases = top.descend()
    passives = mark_passives(phrases)
    links = (*attachments(phrases), *understood(phrases), *quotations(phrases))
    relations = [_relation(link) for link in links if link.head is not link.dependent]
    relations += [Relation(PASSIVE, verb.text, "", head_at=verb.at) for verb in passives]
    return sorted(dict.fromkeys(relations), key=lambda r: (r.dependent_at or r.head_at or 0, r.head_at or 0))


@cache
def rules_digest() -> str:
    """A fingerprint of what the rules do: of their results on the probe trees, their word lists and the head rules."""
    word_lists = sorted(sorted(words) for name, words in vars(english).items() if name.isupper())
    return digest((PROBE_DIGEST, word_lists, english_rules()))


def _relation(link: Link) -> Relation:
    type_, head, dependent = link.type, link.head, link.dependent
    subtype = link.subtype or UNSPECIFIED if type_ in _WITH_SUBTYPE else None
    initial = None
    if type_ in _WITH_INITIAL:
        initial = "obj" if head and head.passive else "inv" if link.inverted else UNSPECIFIED
    head_at = None if head is None or head.elided else head.at
    dependent_at = None if dependent.elided else dependent.at
    return Relation(type_, head.text if head else ELLIPSIS, dependent.text, subtype, initial, head_at, dependent_at)
