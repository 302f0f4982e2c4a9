"""Which of FAME's functions a GR comes to (Lenci et al. 1999, section 2.3.2)."""

from typing import NamedTuple

from parseval.corpus.relation import Relation
from parseval.measures.fame.graph import SUBJECTS, Graph, Lexeme, belongs

FUNCTIONS = {
    **dict.fromkeys(SUBJECTS, "subj"),
    **dict.fromkeys(("mod", "ncmod", "xmod", "cmod", "pmod", "ta"), "mod"),
    **dict.fromkeys(("comp", "clausal", "xcomp", "ccomp"), "arg"),
    **dict.fromkeys(("dependent", "arg", "subj_dobj", "subj_or_dobj", "arg_mod"), "dep"),
    **dict.fromkeys(("dobj", "obj2"), "dobj"),
    **dict.fromkeys(("iobj", "pcomp"), "oblobj"),
    "obj": "nonpred",
}
"""What each type gives, unless the words say otherwise."""

_REALISATIONS = {prefix + role: prefix for prefix in "xc" for role in ("subj", "mod", "comp")}


class Path(NamedTuple):
    """The way from one lexical word to another, through any introducers."""

    head: Lexeme
    dependent: Lexeme
    intro: str
    first: Relation
    last: Relation
    """The relation that reaches the dependent: `first` itself, or an introducer's."""


def function_of(path: Path, graph: Graph, carroll: bool) -> tuple[str, str | None]:
    """The function, and the value of `synt_real` if the dependent is a clause."""
    type_, realisation = path.first.type, _REALISATIONS.get(path.last.type)
    if type_ in ("xcomp", "ccomp", "iobj", "pcomp"):
        if _is_clause(path, graph):
            return "arg", realisation
        return _of_complement(path, graph), None
    if type_ in ("dobj", "obj2"):
        return _of_object(path, graph), None
    if type_ == "ta" and path.first.subtype == "quote":
        return "arg", "c"
    return "mod" if type_ == "arg_mod" and carroll else FUNCTIONS[type_], realisation


def _is_clause(path: Path, graph: Graph) -> bool:
    """An `xcomp` may be a verb phrase, which is a clause to FAME, or any other predicate."""
    head, word = path.head, path.dependent
    if path.last.type != "xcomp":
        return path.last.type in ("ccomp", "clausal")
    if graph.has(word, "det"):
        return False
    if graph.is_verb(word):
        return True
    if word.text.lower().endswith("ing"):
        return bool(path.intro) or not (belongs(head, "copulas") or belongs(head, "attributives"))
    if path.intro or not belongs(head, "bare-infinitives"):
        return False
    # `make` takes both `her go` and `her glad`, and of those only the verb is given a subject.
    return graph.has(word, *SUBJECTS) or not belongs(head, "attributives")


def _of_complement(path: Path, graph: Graph) -> str:
    head, preposition = path.head, path.intro.partition(" ")[0]
    if not preposition:
        return "pred" if path.first.type == "xcomp" else FUNCTIONS[path.first.type]
    if graph.is_noun(head, preposition) or (preposition == "by" and graph.is_passive(head)):
        return "mod"  # a participant of an event noun, or the agent of a passive
    if belongs(head, "be") or preposition == "as" or path.first.type == "xcomp":
        return "pred"
    is_recipient = preposition == "to" and not (belongs(head, "motions") or graph.is_predicative(head))
    return "iobj" if is_recipient else "oblobj"


def _of_object(path: Path, graph: Graph) -> str:
    head = path.head
    # In `named her captain` the second object is a predicate, and the first is no recipient.
    naming = belongs(head, "namings") or (graph.is_passive(head) and belongs(head, "attributives"))
    if path.first.type == "obj2":
        return "pred" if naming else "dobj"
    if belongs(head, "be"):
        return "pred"
    return "iobj" if path.first.initial == "iobj" or (graph.has(head, "obj2") and not naming) else "dobj"
