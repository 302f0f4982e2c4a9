"""Translating RASP's relations, and those of 1998, into FAME (Lenci et al. 1999, sections 2.3 and 3).

FAME relates lexical words only. So an introducer becomes a feature of the word that it introduces, other
grammatical words drop out, and what is said of a coordination is said of each conjunct.
"""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import combinations, islice, product
from typing import NamedTuple

from parseval import bundled
from parseval.corpus.fame import FameSentence, Function
from parseval.corpus.limits import MAX_RELATIONS, past_limit
from parseval.corpus.relation import ELLIPSIS, PASSIVE, UNSPECIFIED, Relation, Sentence
from parseval.errors import Notice, Warn

_SUBJECTS = ("subj", "ncsubj", "xsubj", "csubj")
_FUNCTIONS = {
    **dict.fromkeys(_SUBJECTS, "subj"),
    **dict.fromkeys(("mod", "ncmod", "xmod", "cmod", "pmod", "ta"), "mod"),
    **dict.fromkeys(("comp", "clausal", "xcomp", "ccomp"), "arg"),
    **dict.fromkeys(("dependent", "arg", "subj_dobj", "subj_or_dobj", "arg_mod"), "dep"),
    **dict.fromkeys(("dobj", "obj2"), "dobj"),
    **dict.fromkeys(("iobj", "pcomp"), "oblobj"),
    "obj": "nonpred",
}
_REALISATIONS = {prefix + role: prefix for prefix in "xc" for role in ("subj", "mod", "comp")}
_COMPLEMENTS = ("dobj", "obj", "xcomp", "ccomp", "clausal", "iobj", "pcomp")
_NOT_INTRODUCERS = (UNSPECIFIED, "num", "part")  # RASP's subtypes that are labels, not words


class _Word(NamedTuple):
    text: str
    position: int | None


def _head(relation: Relation) -> _Word:
    return _Word(relation.head, relation.head_at)


def _dependent(relation: Relation) -> _Word:
    return _Word(relation.dependent, relation.dependent_at)


@cache
def _word_class(name: str) -> frozenset[str]:
    lines = bundled.text("fame.words").splitlines()
    return frozenset(word for line in lines if line.startswith(f"{name}:") for word in line.split()[1:])


def to_fame(sentence: Sentence, carroll: bool, warn: Warn) -> FameSentence:
    """`carroll` says that the relations are those of 1998, which have their introducers in a slot already."""
    translation = _Translation(sentence.relations, carroll)
    functions = list(islice(translation.functions(), 10 * MAX_RELATIONS + 1))
    if len(functions) > 10 * MAX_RELATIONS:
        raise past_limit(10 * MAX_RELATIONS, "FAME relations", sentence.file, sentence.line)
    if translation.guessed:
        message = "where a sentence repeats a preposition or conjunction, which goes with which word is a guess"
        warn(Notice(f"{message}; word positions (filed:6_VVN or filed_5) would settle it", sentence.file))
    return FameSentence(functions, sentence.file, sentence.line, sentence.number)


class _Translation:
    def __init__(self, relations: Iterable[Relation], carroll: bool) -> None:
        self._carroll = carroll
        # A fixed order keeps any guess independent of the order of the lines.
        self._relations = sorted(relations, key=lambda r: (r.dependent_at or 0, r.head_at or 0, r.values(), r.type))
        self._below: dict[_Word, list[Relation]] = {}
        self._above: dict[_Word, list[Relation]] = {}
        for relation in self._relations:
            self._below.setdefault(_head(relation), []).append(relation)
            self._above.setdefault(_dependent(relation), []).append(relation)
        self._types = {word: {relation.type for relation in below} for word, below in self._below.items()}
        self._introducers = {word for word in self._below if not carroll and self._is_introducer(word)}
        self._unclaimed = {word: self._complements(word) for word in self._introducers}
        self.guessed = any(
            len(self._above.get(word, ())) > 1 < len(self._unclaimed[word]) for word in self._introducers
        )

    def functions(self) -> Iterator[Function]:
        for relation in self._relations:
            if relation.type in _FUNCTIONS and relation.subtype != "prt":
                heads = [word for word in self._conjuncts(_head(relation)) if word not in self._introducers]
                for head, (dependent, intro, last) in product(heads, self._dependents(relation) if heads else ()):
                    if ELLIPSIS not in (head.text, dependent.text):
                        yield self._function(relation, head, dependent, intro, last)
        for word, types in self._types.items():
            if "conj" in types:
                type_ = "disj" if word.text.lower() in _word_class("disjunctions") else "conj"
                members = [member for r in self._below[word] if r.type == "conj" for member in self._lexical(r)]
                yield from (Function(type_, one.text, other.text) for one, other in combinations(members, 2))

    def _function(self, relation: Relation, head: _Word, dependent: _Word, intro: str, last: Relation) -> Function:
        """`last` is the relation that reaches the dependent: `relation` itself, or its introducer's."""
        realisation = _REALISATIONS.get(last.type)
        function = _FUNCTIONS[relation.type]
        if relation.type == "xcomp" and intro != "to" and head.text.lower() in _word_class("copulas"):
            function, realisation = "pred", None
        elif relation.type == "ta" and relation.subtype == "quote":
            function, realisation = "arg", "c"
        elif relation.type == "iobj" and intro == "to":
            function = "iobj"
        elif relation.type == "dobj" and (relation.initial == "iobj" or "obj2" in self._types.get(head, ())):
            function = "iobj"  # the first of two objects is the recipient
        elif relation.type == "arg_mod" and self._carroll:
            function = "mod"
        passive = function == "subj" and (relation.initial == "obj" or PASSIVE in self._types.get(head, ()))
        features = tuple((name, value) for name, value in (("intro", intro), ("synt_real", realisation)) if value)
        return Function(function, head.text, dependent.text, (("diath", "passive"),) if passive else (), features)

    def _dependents(self, relation: Relation) -> Iterator[tuple[_Word, str, Relation]]:
        """The lexical words that a relation reaches, each with its introducers and the relation next to it."""
        waiting, seen = [(relation, "")], set()
        while waiting:
            last, intro = waiting.pop(0)
            intro = f"{intro} {self._subtype(last)}".strip()
            for word in self._conjuncts(_dependent(last)):
                if word in self._introducers and word not in seen:
                    seen.add(word)
                    further = f"{intro} {word.text.lower()}"
                    waiting += [(complement, further) for complement in self._claim(word, _head(relation))]
                elif word not in self._introducers and (self._carroll or last.type not in ("iobj", "pcomp")):
                    yield word, intro, last

    def _lexical(self, conjunct: Relation) -> Iterator[_Word]:
        """The words that a conjunct comes to, looking through one introducer."""
        for word in self._conjuncts(_dependent(conjunct)):
            inner = map(_dependent, self._complements(word)[:1]) if word in self._introducers else [word]
            yield from (each for one in inner for each in self._conjuncts(one) if each.text != ELLIPSIS)

    def _claim(self, introducer: _Word, head: _Word) -> list[Relation]:
        """An introducer's complements. Without positions, one spelling may be several words, with one each."""
        left = self._unclaimed[introducer]
        if introducer.position is not None or len(left) < 2 or len(self._above[introducer]) < 2:
            return left
        heads = {_head(relation) for relation in self._above[introducer]}
        # In "part of the roof of the barn", only `roof` is left for `part` once `roof` has not taken itself.
        index = min(range(len(left)), key=lambda i: (_dependent(left[i]) == head, _dependent(left[i]) not in heads))
        return [left.pop(index)]

    def _conjuncts(self, word: _Word) -> list[_Word]:
        if "conj" not in self._types.get(word, ()):
            return [word]
        found, waiting, seen = [], [word], {word}
        for each in waiting:
            members = [_dependent(r) for r in self._below.get(each, ()) if r.type == "conj"]
            found += [] if members else [each]
            waiting += [member for member in members if member not in seen]
            seen.update(members)
        return found

    def _complements(self, word: _Word) -> list[Relation]:
        return [relation for relation in self._below[word] if relation.type in _COMPLEMENTS]

    def _is_introducer(self, word: _Word) -> bool:
        types, roles = self._types[word], {relation.type for relation in self._above.get(word, ())}
        if types.isdisjoint(_COMPLEMENTS) or not types.isdisjoint((*_SUBJECTS, "aux", "det", "conj")):
            return False
        by_structure = not roles.isdisjoint(("iobj", "pcomp")) or ("ncmod" in roles and "dobj" in types)
        return by_structure or word.text.lower() in _word_class("introducers")

    def _subtype(self, relation: Relation) -> str:
        if relation.subtype is None or relation.type == "ta" or relation.subtype in _NOT_INTRODUCERS:
            return ""
        return "'s" if relation.subtype == "poss" else relation.subtype.lower()
