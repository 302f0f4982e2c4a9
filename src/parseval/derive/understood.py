"""Subjects and objects that are understood rather than spoken: control, participles and relative clauses."""

from collections.abc import Sequence

from parseval.derive import english
from parseval.derive.control import is_adverbial_gerund, is_complement, is_uncontrolled
from parseval.derive.phrase import Form, Link, Phrase, Word, is_object
from parseval.derive.roles import is_participial

_ADJUNCTS = english.CLAUSAL | {"ADJP", "PP", "VBN"}


def understood(phrases: Sequence[Phrase]) -> list[Link]:
    """Takes the phrases with parents first."""
    return _Understood(phrases).links()


class _Understood:
    def __init__(self, phrases: Sequence[Phrase]) -> None:
        self._phrases = phrases
        self._links: list[Link] = []
        gaps = [gap for phrase in phrases for gap in phrase.gaps]
        self._traced = bool(gaps)
        self._antecedents = {phrase.index: phrase.word for phrase in phrases if phrase.index}
        self._extraposed = {gap.antecedent for gap in gaps if gap.kind == "*EXP*" and gap.antecedent}
        self._subjects: dict[Phrase, Word | None] = {}
        """For each phrase, the subject that a verb within it would have, if it had none of its own."""
        self._modified: dict[Phrase, Word] = {}
        """The noun of each clause that may be a relative one."""
        self._complements: set[Phrase] = set()
        """The clauses whose subject is fixed by grammar, even if their empty subject has no index."""

    def links(self) -> list[Link]:
        for phrase in self._phrases:
            if phrase.label in english.NOUN_PHRASES:
                self._noun_modifiers(phrase)
            elif phrase.label in english.SUBORDINATES:
                self._extraction(phrase)
            else:
                self._control(phrase)
            for gap in phrase.gaps:
                moved = gap.label == "NP" and gap.kind in ("*T*", "*RNR*") and "SBJ" not in gap.functions
                if moved and (filler := self._antecedents.get(gap.antecedent)):
                    self._links.append(_object(phrase, filler))
        return self._links

    def _control(self, phrase: Phrase) -> None:
        subject = self._subject(phrase)
        if subject and (predicate := _without_subject(phrase)):
            self._links.append(Link("ncsubj", predicate.word, subject))
        previous = None
        for child in phrase.children:
            if child.label == "PP":
                if previous and _is_predicated(child) and phrase.label == "VP" and is_object(previous):
                    self._links.append(Link("ncsubj", child.word, previous.word))
                elif subject and phrase.label in english.CLAUSAL and is_adverbial_gerund(child, phrase):
                    self._subjects[child] = subject
            elif child.label in ("S", "SBAR") and child is not phrase.head and child is not phrase.subject:
                self._pass_on(subject, phrase, child, previous)
            elif child.label == "PRN" and child.form is Form.BARE:
                pass  # an imperative, as in `(see above)`
            elif child.children and child is not phrase.subject:
                if subject and phrase.label == "SINV" and child.label == "VP" and child is not phrase.head:
                    self._links.append(Link("ncsubj", child.word, subject))  # `Also named is Bo`
                self._subjects[child] = subject
                if child is phrase.head and phrase in self._complements:
                    self._complements.add(child)
            previous = child

    def _subject(self, phrase: Phrase) -> Word | None:
        subject = phrase.subject.word if phrase.subject else self._subjects.get(phrase)
        for gap in phrase.gaps:
            if "SBJ" in gap.functions:
                arbitrary = not gap.antecedent and gap.kind in ("*", "*PRO*") and phrase not in self._complements
                if arbitrary and subject and subject.lower not in english.PERSONS:
                    subject = None  # a person is likely to be the agent of `To see, ...`, but a thing is not
                subject = self._antecedents.get(gap.antecedent, subject)
                if subject and gap.own_index:
                    self._antecedents[gap.own_index] = subject
        return subject

    def _pass_on(self, subject: Word | None, phrase: Phrase, clause: Phrase, previous: Phrase | None) -> None:
        """Give a clause within a phrase the subject that it is to understand, if there is one."""
        if clause.index in self._extraposed:
            return
        if clause.controller:
            self._subjects[clause] = clause.controller
        elif subject and (phrase.conjuncts or not is_uncontrolled(clause, phrase, previous, subject)):
            self._subjects[clause] = subject
        if self._traced and (
            phrase in self._complements if phrase.conjuncts else is_complement(clause, phrase, previous)
        ):
            self._complements.add(clause)

    def _noun_modifiers(self, phrase: Phrase) -> None:
        if phrase.conjuncts:
            return
        for child in phrase.children:
            if child.label not in _ADJUNCTS or child is phrase.head:
                continue
            passive = child.word.passive and child.label in ("VBN", "ADJP")
            if passive or child.label == "VP" or _is_predicated(child):
                self._links.append(Link("ncsubj", child.word, phrase.word))
            if child.label in ("VP", "SBAR", "ADJP"):
                self._subjects[child] = self._modified[child] = phrase.word
            elif child.label == "S" and phrase.children[0].possessive:
                self._subjects[child] = phrase.children[0].word  # `Ann's attempt to win`

    def _extraction(self, phrase: Phrase) -> None:
        wh, clause = phrase.child(english.WH_PHRASES), phrase.child(english.CLAUSES)
        noun, subject = self._modified.get(phrase), self._subjects.get(phrase)
        # Unless something says otherwise, the noun is the subject, as in `the first to leave`.
        if noun and (wh or self._traced or noun.lower in english.ADVERBIAL_NOUNS):
            subject = None
        elif phrase.word.lower in ("as", "than"):
            subject = None  # in `as expected`, what is expected is the whole clause
        for child in phrase.children:
            self._subjects[child] = subject
            if noun and child.label == "SBAR":
                self._modified[child] = noun
        if not clause or phrase.head is not clause:
            return
        if wh and wh.label != "WHNP":
            self._links.append(Link("ncmod", clause.word, wh.word))
            return
        filler = wh.word if wh and not (noun and wh.word.lower == "that") else noun
        if not filler or (phrase.marker == "that" and clause.has_subject):
            return
        for index in filter(None, [wh.index] if wh else [gap.own_index for gap in phrase.gaps]):
            self._antecedents[index] = filler
        if not clause.has_subject and clause.form is not Form.TO:
            self._subjects[clause] = filler
        elif self._traced or not (wh or (clause.has_subject and not _is_adverbial_noun(filler))):
            return
        elif site := _gap_site(clause):
            self._links.append(_object(site, filler))


def _is_predicated(phrase: Phrase) -> bool:
    """Whether a participial preposition has the noun before it as its subject, as in `sales compared with May`."""
    return is_participial(phrase) and phrase.word.lower != "according"


def _is_adverbial_noun(noun: Word) -> bool:
    return noun.lower in english.TIMES or noun.lower in english.ADVERBIAL_NOUNS


def _without_subject(phrase: Phrase) -> Phrase | None:
    """The predicate of a clause that has no subject, or the bare one in `helps cook`."""
    head = phrase.head
    if not head or phrase.subject or phrase.conjuncts:
        return None
    if phrase.label in english.CLAUSES:
        return head if head.label == "VP" or head.label in english.VERBS else None
    return phrase.child(("VP",)) if phrase.label == "VP" and head.label in english.VERBS else None


def _object(site: Phrase, filler: Word) -> Link:
    return Link("xcomp" if site.word.lower in english.COPULAS else "dobj", site.word, filler)


def _gap_site(clause: Phrase) -> Phrase | None:
    """Without traces: a stranded preposition, or else the lowest verb, if it has no object."""
    site = clause
    while lower := next(filter(_may_hold_gap, site.children), None):
        site = lower
    rest = [child for child in site.dependents() if child is not site.subject]
    if stranded := next((child for child in rest if child.label == "PP" and len(child.children) == 1), None):
        return stranded
    complete = site.word.passive or any(child.label == "ADJP" or is_object(child) for child in rest)
    return site if site.word.tag in english.VERBS and not complete else None


def _may_hold_gap(phrase: Phrase) -> bool:
    if phrase.label == "SBAR":
        return len(phrase.children) == 1 or phrase.marker == "that"
    return phrase.label == "VP" or (
        phrase.label == "S" and phrase.form is not Form.VERBLESS and not phrase.is_set_off()
    )
