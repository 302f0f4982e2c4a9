"""Deriving RASP's grammatical relations from a Penn Treebank tree. docs/deriving.md gives the rules."""

from parseval.convert.attachment import attachments
from parseval.convert.extraposition import restore_extraposed
from parseval.convert.heads import english_rules
from parseval.convert.phrase import Link
from parseval.convert.shaping import shape
from parseval.convert.text_adjuncts import quotations
from parseval.convert.understood import understood
from parseval.convert.voice import mark_passives
from parseval.corpus.relation import ELLIPSIS, PASSIVE, UNSPECIFIED, Relation
from parseval.corpus.tree import Tree
from parseval.version import digest

_WITH_SUBTYPE = frozenset({"ncmod", "xmod", "cmod", "xcomp", "ccomp", "ta"})
_WITH_INITIAL = frozenset({"ncsubj", "xsubj", "csubj"})


def derive(tree: Tree) -> list[Relation]:
    """The relations of any tree, in the order of their dependents. A `passive` stands at its verb."""
    top = shape(tree)
    if top is None:
        return []
    restore_extraposed(top)
    phrases = list(top.descend())
    mark_passives(phrases)
    links = [*(link for phrase in phrases for link in attachments(phrase)), *understood(phrases), *quotations(phrases)]
    relations = [_relation(link) for link in links if link.head is not link.dependent]
    relations += [
        Relation(PASSIVE, child.word.text, "", head_at=child.word.at)
        for phrase in phrases
        for child in phrase.children
        if child.word.passive and not child.children and child.word.tag.startswith("VB")
    ]
    return sorted(dict.fromkeys(relations), key=lambda r: (r.dependent_at or r.head_at, r.head_at or 0))


def rules_digest() -> str:
    """A fingerprint of the head rules, which comments and layout do not change."""
    return digest(english_rules())


def _relation(link: Link) -> Relation:
    head, dependent = link.head, link.dependent
    initial = "obj" if head and head.passive else "inv" if link.inverted else UNSPECIFIED
    return Relation(
        link.type,
        head.text if head else ELLIPSIS,
        dependent.text,
        subtype=link.subtype or UNSPECIFIED if link.type in _WITH_SUBTYPE else None,
        initial=initial if link.type in _WITH_INITIAL else None,
        head_at=head.at if head else None,
        dependent_at=dependent.at,
    )
