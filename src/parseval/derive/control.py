"""When a clause without a subject does not take that of the clause above it."""

from parseval.derive import english
from parseval.derive.phrase import Form, Phrase, Word, is_adverbial, is_object


def is_uncontrolled(clause: Phrase, parent: Phrase, previous: Phrase | None, subject: Word) -> bool:
    """Whether the higher subject is a poor guess for a child of `parent`. `previous` is the child before it."""
    governor = parent.word.lower
    if previous is None or clause.has_subject:
        return False
    if parent.label == "ADJP":
        return governor in english.TOUGH_ADJECTIVES
    if parent.subject and parent.head and clause.follows(parent.subject) and parent.head.follows(clause):
        return clause.form is Form.TO  # a comment, as in `Bo, to be fair, tried`
    after_predicate = previous.label in ("ADJP", "NP", "PP")
    if subject.lower == "it" and after_predicate and not clause.is_set_off():
        # An extraposed clause: `it is fun to row`, `it takes years to learn`, `makes it fun to row`.
        return governor in english.COPULAS or governor in english.COSTING or parent.form is Form.VERBLESS
    if governor in english.BE and not after_predicate and clause.label == "S":
        # In `the plan is to go` the plan does not go, but in `we are to go` we do.
        return subject.lower not in english.PERSONS and subject.tag not in english.NAMES
    return False


def is_complement(clause: Phrase, parent: Phrase, previous: Phrase | None) -> bool:
    """Whether a verb or adjective selects the clause, and so fixes what its subject is."""
    if clause.controller:
        return True
    if parent.label not in ("VP", "ADJP") or previous is None or clause.is_set_off() or is_adverbial(clause):
        return False
    if is_object(previous):
        return parent.word.lower.startswith(english.SUBJECT_CONTROL_STEMS)
    return "PRD" not in clause.functions or parent.word.lower not in english.BE


def is_adverbial_gerund(phrase: Phrase, parent: Phrase) -> bool:
    """Whether a gerund under this preposition has the higher subject, as in `won by cheating`.

    After a passive it has the unspoken agent instead, and after other prepositions it may have anyone.
    """
    return phrase.word.lower in english.ADVERBIAL_PREPOSITIONS and not parent.word.passive
