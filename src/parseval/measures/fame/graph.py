"""A sentence's GRs as a graph of words, and what that graph shows of each word's part of speech."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from parseval import bundled
from parseval.corpus.relation import PASSIVE, UNSPECIFIED, Relation

SUBJECTS = ("subj", "ncsubj", "xsubj", "csubj")
_ONLY_UNDER_VERBS = frozenset({"aux", "dobj", "obj2", PASSIVE})
_ONLY_OF_NOUNS = frozenset({"ncsubj", "dobj", "obj2"})
_ONLY_OF_VERBS = frozenset({"ccomp", "cmod", "csubj", "xsubj", "xmod"})
_NOUN_ENDINGS = ("ion", "ment", "ance", "ence", "ity", "ness", "ture", "ism", "ship")


class Lexeme(NamedTuple):
    text: str
    position: int | None


def head_of(relation: Relation) -> Lexeme:
    return Lexeme(relation.head, relation.head_at)


def dependent_of(relation: Relation) -> Lexeme:
    return Lexeme(relation.dependent, relation.dependent_at)


@cache
def word_classes() -> dict[str, frozenset[str]]:
    classes: dict[str, frozenset[str]] = {}
    for line in bundled.text("fame.words").splitlines():
        name, _, words = line.partition(":")
        if words and not line.startswith("#"):
            classes[name] = classes.get(name, frozenset()).union(words.split())
    return classes


def belongs(word: Lexeme, word_class: str) -> bool:
    return word.text.lower() in word_classes()[word_class]


class Graph:
    def __init__(self, relations: Iterable[Relation]) -> None:
        # A fixed order keeps any guess independent of the order of the lines.
        self.relations = sorted(relations, key=lambda r: (r.dependent_at or 0, r.head_at or 0, r.values(), r.type))
        self.below: dict[Lexeme, list[Relation]] = {}
        self.above: dict[Lexeme, list[Relation]] = {}
        for relation in self.relations:
            self.below.setdefault(head_of(relation), []).append(relation)
            self.above.setdefault(dependent_of(relation), []).append(relation)
        self.types = {word: {relation.type for relation in below} for word, below in self.below.items()}
        """The types of the relations that each word heads itself."""
        self._has = {word: set().union(*map(_as_head, below)) for word, below in self.below.items()}
        self._is = {word: set().union(*map(_as_dependent, above)) for word, above in self.above.items()}
        self._share_with_conjuncts()

    def conjuncts(self, word: Lexeme) -> list[Lexeme]:
        """The words that a conjunction stands for, or the word itself if it is none."""
        if "conj" not in self.types.get(word, ()):
            return [word]
        found, waiting, seen = [], [word], {word}
        for each in waiting:
            members = self._members(each)
            found += [] if members else [each]
            waiting += [member for member in members if member not in seen]
            seen.update(members)
        return found

    def has(self, word: Lexeme, *types: str) -> bool:
        """Whether a word, or a coordination that it is in, heads a relation of one of these types."""
        return not self._has.get(word, set()).isdisjoint(types)

    def is_passive(self, word: Lexeme) -> bool:
        return self.has(word, PASSIVE)

    def is_verb(self, word: Lexeme) -> bool:
        """Whether the relations show a verb. A subject does not, since a predicative adjective may have one."""
        return not self.has(word, "det") and (self.has(word, *_ONLY_UNDER_VERBS) or "clause" in self._roles(word))

    def is_noun(self, word: Lexeme, preposition: str) -> bool:
        """Whether a word that takes this preposition is a noun. Where the relations do not say, its form does."""
        roles, text = self._roles(word), word.text.lower()
        if self.has(word, "det"):
            return True
        if self.is_verb(word) or self.has(word, *SUBJECTS):
            return False
        if not roles.isdisjoint(_ONLY_OF_NOUNS) or text.removesuffix("s").endswith(_NOUN_ENDINGS):
            return True
        plural = text.endswith("s") and not text.endswith(("ss", "us"))
        return preposition == "of" and (plural or roles.isdisjoint(("xcomp", "ncmod", "mod")))

    def is_predicative(self, word: Lexeme) -> bool:
        """Whether a word is the predicate after a copula."""
        return "predicate" in self._roles(word) and not self.is_verb(word)

    def _roles(self, word: Lexeme) -> set[str]:
        return self._is.get(word, set())

    def _members(self, word: Lexeme) -> list[Lexeme]:
        return [dependent_of(relation) for relation in self.below.get(word, ()) if relation.type == "conj"]

    def _share_with_conjuncts(self) -> None:
        """What is known of a conjunction is known of its conjuncts. The sets are small, so this soon settles."""
        waiting = [word for word, types in self.types.items() if "conj" in types]
        while waiting:
            word = waiting.pop()
            has, roles = self._has[word] - {"conj"}, self._roles(word)
            for member in self._members(word):
                own_has, own_roles = self._has.setdefault(member, set()), self._is[member]
                if not (has <= own_has and roles <= own_roles):
                    own_has |= has
                    own_roles |= roles
                    waiting.append(member)


def _as_head(relation: Relation) -> set[str]:
    """What a relation shows of its head. A possessor or a number counts as a determiner."""
    if relation.type in SUBJECTS and relation.initial in ("obj", "dobj", "iobj", "obj2"):
        return {relation.type, PASSIVE}
    if relation.type in ("mod", "ncmod") and relation.subtype in ("poss", "'s", "num"):
        return {relation.type, "det"}
    return {relation.type}


def _as_dependent(relation: Relation) -> set[str]:
    """What a relation shows of its dependent."""
    if relation.type in _ONLY_OF_VERBS or (relation.type == "xcomp" and relation.subtype == "to"):
        return {relation.type, "clause"}
    if relation.type == "xcomp" and relation.subtype == UNSPECIFIED and belongs(head_of(relation), "copulas"):
        return {relation.type, "predicate"}
    # The relations of 1998 hold a preposition in a slot, so the dependent is its object.
    if relation.type in ("iobj", "ncmod", "arg_mod") and (relation.subtype or "") in word_classes()["introducers"]:
        return {"dobj"}
    return {relation.type}
