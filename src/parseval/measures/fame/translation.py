"""Translating RASP's relations, and those of 1998, into FAME (Lenci et al. 1999, sections 2.3 and 3).

FAME relates lexical words only. So an introducer becomes a feature of the word that it introduces, other
grammatical words drop out, and what is said of a coordination is said of each conjunct.
"""

from collections.abc import Iterator
from functools import cache
from itertools import combinations, islice, product

from parseval.corpus.function import FameRelation, FameSentence
from parseval.corpus.limits import MAX_RELATIONS, past_limit
from parseval.corpus.relation import ELLIPSIS, UNSPECIFIED, Relation, RelationSentence
from parseval.errors import Notice, Warn
from parseval.measures.fame.functions import FUNCTIONS, Path, function_of
from parseval.measures.fame.graph import SUBJECTS, Graph, Lexeme, belongs, dependent_of, head_of, word_classes
from parseval.version import digest

PROBE_DIGEST = "2c68d74080"
"""A digest of the translations of tests/measures/fame/probes-*.gr, which reach every rule. A test keeps it true."""
_COMPLEMENTS = ("dobj", "obj", "xcomp", "ccomp", "clausal", "iobj", "pcomp")
_NOT_INTRODUCERS = (UNSPECIFIED, "num", "part")  # RASP's subtypes that are labels, not words


def to_fame(sentence: RelationSentence, carroll: bool, warn: Warn) -> FameSentence:
    """`carroll` says that the relations are those of 1998, which have their introducers in a slot already."""
    translation = _Translation(Graph(sentence.relations), carroll)
    functions = list(islice(translation.functions(), 10 * MAX_RELATIONS + 1))
    if len(functions) > 10 * MAX_RELATIONS:
        raise past_limit(10 * MAX_RELATIONS, "FAME relations", sentence.file, sentence.line)
    if translation.guessed:
        message = "where a sentence repeats a preposition or conjunction, which goes with which word is a guess"
        warn(Notice(f"{message}; word positions (filed:6_VVN or filed_5) would settle it", sentence.file))
    return FameSentence(functions, sentence.file, sentence.line, sentence.number)


@cache
def translation_digest() -> str:
    """A fingerprint of what the translation does: of its results on the probe sentences, and of its word classes."""
    classes = sorted((name, sorted(words)) for name, words in word_classes().items())
    return digest((PROBE_DIGEST, classes))


class _Translation:
    def __init__(self, graph: Graph, carroll: bool) -> None:
        self._graph, self._carroll = graph, carroll
        self._unspoken = (ELLIPSIS, "Pro") if carroll else (ELLIPSIS,)
        self._introducers = {word for word in graph.below if not carroll and self._is_introducer(word)}
        self._unclaimed = {word: self._complements(word) for word in self._introducers}
        self._pronouns = {
            head_of(relation): dependent_of(relation)
            for relation in graph.relations
            if relation.type in ("ncsubj", "subj", "dobj") and belongs(dependent_of(relation), "relatives")
        }
        """The relative pronoun, if that is what it is, of each verb."""
        self._antecedents = {
            dependent_of(relation): head_of(relation)
            for relation in graph.relations
            if relation.type in ("cmod", "ta") and relation.subtype != "quote"
        }
        self.guessed = any(
            len(graph.above.get(word, ())) > 1 < len(self._unclaimed[word]) for word in self._introducers
        )

    def functions(self) -> Iterator[FameRelation]:
        graph = self._graph
        for relation in graph.relations:
            if relation.type in FUNCTIONS and relation.subtype != "prt":
                heads = [word for word in graph.conjuncts(head_of(relation)) if word not in self._introducers]
                for head, (dependent, intro, last) in product(heads, self._dependents(relation) if heads else ()):
                    if head.text != ELLIPSIS and dependent.text not in self._unspoken:
                        yield self._function(Path(head, dependent, intro, relation, last))
        for word, types in graph.types.items():
            if "conj" in types:
                type_ = "disj" if belongs(word, "disjunctions") else "conj"
                members = [member for r in graph.below[word] if r.type == "conj" for member in self._lexical(r)]
                yield from (FameRelation(type_, one.text, other.text) for one, other in combinations(members, 2))

    def _function(self, path: Path) -> FameRelation:
        function, realisation = function_of(path, self._graph, self._carroll)
        if path.first.type == "ta" and function == "mod" and dependent_of(path.first) in self._pronouns:
            realisation = "c"  # a relative clause between commas
        voice = (("diath", "passive"),) if function == "subj" and self._graph.is_passive(path.head) else ()
        features = tuple((name, value) for name, value in (("intro", path.intro), ("synt_real", realisation)) if value)
        return FameRelation(function, path.head.text, path.dependent.text, voice, features)

    def _dependents(self, relation: Relation) -> Iterator[tuple[Lexeme, str, Relation]]:
        """The lexical words that a relation reaches, each with its introducers and the relation next to it."""
        waiting, seen = [(relation, "")], set()
        for last, before in waiting:
            intro = f"{before} {self._introducer_in(last)}".strip()
            for word in self._graph.conjuncts(self._referent(last)):
                if word in self._introducers and word not in seen:
                    seen.add(word)
                    further = f"{intro} {word.text.lower()}"
                    waiting += [(complement, further) for complement in self._claim(word, head_of(relation))]
                elif word not in self._introducers and (self._carroll or last.type not in ("iobj", "pcomp")):
                    yield word, intro, last

    def _referent(self, relation: Relation) -> Lexeme:
        """The dependent, or the noun that it stands for if it is a relative pronoun."""
        verb, word = head_of(relation), dependent_of(relation)
        return self._antecedents.get(verb, word) if self._pronouns.get(verb) == word else word

    def _lexical(self, conjunct: Relation) -> Iterator[Lexeme]:
        """The words that a conjunct comes to, looking through one introducer."""
        for word in self._graph.conjuncts(dependent_of(conjunct)):
            inner = map(dependent_of, self._complements(word)[:1]) if word in self._introducers else [word]
            yield from (each for one in inner for each in self._graph.conjuncts(one) if each.text != ELLIPSIS)

    def _claim(self, introducer: Lexeme, head: Lexeme) -> list[Relation]:
        """An introducer's complements. Without positions, one spelling may be several words, with one each."""
        left = self._unclaimed[introducer]
        if introducer.position is not None or len(left) < 2 or len(self._graph.above[introducer]) < 2:
            return left
        heads = {head_of(relation) for relation in self._graph.above[introducer]}
        # In "part of the roof of the barn", only `roof` is left for `part` once `roof` has not taken itself.
        index = min(range(len(left)), key=lambda i: (dependent_of(left[i]) == head, dependent_of(left[i]) not in heads))
        return [left.pop(index)]

    def _complements(self, word: Lexeme) -> list[Relation]:
        return [relation for relation in self._graph.below[word] if relation.type in _COMPLEMENTS]

    def _is_introducer(self, word: Lexeme) -> bool:
        types, roles = self._graph.types[word], {relation.type for relation in self._graph.above.get(word, ())}
        if types.isdisjoint(_COMPLEMENTS) or not types.isdisjoint((*SUBJECTS, "aux", "det", "conj")):
            return False
        by_structure = not roles.isdisjoint(("iobj", "pcomp")) or ("ncmod" in roles and "dobj" in types)
        return by_structure or belongs(word, "introducers")

    def _introducer_in(self, relation: Relation) -> str:
        """The introducer that a relation has in its slot, or the pronoun of the relative clause that it reaches."""
        subtype = UNSPECIFIED if relation.type == "ta" else relation.subtype or UNSPECIFIED
        if subtype not in _NOT_INTRODUCERS:
            return "'s" if subtype == "poss" else subtype.lower().replace("_", " ")
        verb = dependent_of(relation)
        if verb in self._pronouns and self._antecedents.get(verb) == head_of(relation):
            return self._pronouns[verb].text.lower()
        return ""
