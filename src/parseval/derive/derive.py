"""Deriving RASP's grammatical relations from a Penn Treebank tree. docs/deriving.md gives the rules."""

from functools import cache

from parseval.corpus.relation import ELLIPSIS, PASSIVE, UNSPECIFIED, Relation
from parseval.corpus.tree import Tree
from parseval.derive.attachment import attachments
from parseval.derive.extraposition import restore_extraposed
from parseval.derive.fingerprint import source_lines
from parseval.derive.heads import english_rules
from parseval.derive.phrase import Link
from parseval.derive.shaping import shape
from parseval.derive.text_adjuncts import quotations
from parseval.derive.understood import understood
from parseval.derive.voice import mark_passives
from parseval.version import digest

RULE_MODULES = (
    "attachment", "compounds", "control", "coordination", "derive", "english", "extraposition", "heads", "phrase",
    "roles", "shaping", "tags", "text_adjuncts", "understood", "verb_phrases", "verb_roles", "voice", "words",
)  # fmt: skip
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
    """A fingerprint of the head rules and the rules in Python. Blank lines and comment lines do not change it."""
    return digest((english_rules(), source_lines(RULE_MODULES)))


def _relation(link: Link) -> Relation:
    type_, head, dependent = link.type, link.head, link.dependent
    subtype = link.subtype or UNSPECIFIED if type_ in _WITH_SUBTYPE else None
    initial = None
    if type_ in _WITH_INITIAL:
        initial = "obj" if head and head.passive else "inv" if link.inverted else UNSPECIFIED
    head_at = None if head is None or head.elided else head.at
    dependent_at = None if dependent.elided else dependent.at
    return Relation(type_, head.text if head else ELLIPSIS, dependent.text, subtype, initial, head_at, dependent_at)
