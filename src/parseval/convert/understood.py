"""Subjects and objects that are understood rather than spoken: control, participles and relative clauses."""

from collections.abc import Iterator, Sequence

from parseval.convert import english
from parseval.convert.phrase import Form, Link, Phrase, Word, is_object


def understood(phrases: Sequence[Phrase]) -> Iterator[Link]:
    """Takes the phrases with parents first."""
    return _Understood(phrases).links()


class _Understood:
    def __init__(self, phrases: Sequence[Phrase]) -> None:
        self._phrases = phrases
        self._traced = any(phrase.gaps for phrase in phrases)
        self._antecedents = {phrase.index: phrase.word for phrase in phrases if phrase.index}
        self._subjects: dict[Phrase, Word | None] = {}
        """For each phrase, the subject that a verb within it would have, if it had none of its own."""
        self._modified: dict[Phrase, Word] = {}
        """The noun of each clause that may be a relative one."""

    def links(self) -> Iterator[Link]:
        for phrase in self._phrases:
            if phrase.label in english.SUBORDINATES:
                yield from self._extraction(phrase)
            elif phrase.label in english.NOUN_PHRASES:
                yield from self._noun_modifiers(phrase)
            else:
                yield from self._control(phrase)
            for gap in phrase.gaps:
                moved = gap.label == "NP" and gap.kind in ("*T*", "*RNR*") and "SBJ" not in gap.functions
                if moved and (filler := self._antecedents.get(gap.antecedent)):
                    yield _object(phrase, filler)

    def _control(self, phrase: Phrase) -> Iterator[Link]:
        subject = phrase.subject.word if phrase.subject else self._subjects.get(phrase)
        for gap in phrase.gaps:
            if "SBJ" in gap.functions:
                subject = self._antecedents.get(gap.antecedent, subject)
        if subject and (predicate := _without_subject(phrase)):
            yield Link("ncsubj", predicate.word, subject)
        for child in phrase.children:
            if child is not phrase.subject:
                self._subjects[child] = child.controller or subject

    def _noun_modifiers(self, phrase: Phrase) -> Iterator[Link]:
        if phrase.conjuncts:
            return
        for child in phrase.dependents():
            if child.label in ("VP", "VBG") or (child.word.passive and child.label in ("VBN", "ADJP")):
                yield Link("ncsubj", child.word, phrase.word)
            if child.label in ("VP", "SBAR", "ADJP"):
                self._subjects[child] = self._modified[child] = phrase.word

    def _extraction(self, phrase: Phrase) -> Iterator[Link]:
        wh, clause = phrase.child(*english.WH_PHRASES), phrase.child(*english.CLAUSES)
        noun = self._modified.get(phrase)
        for child in phrase.children:
            # Unless a wh-phrase or a trace says otherwise, the noun is the subject, as in `the first to leave`.
            self._subjects[child] = None if noun and (wh or self._traced) else self._subjects.get(phrase)
            if noun and child.label == "SBAR":
                self._modified[child] = noun
        if not clause or phrase.head is not clause:
            return
        if wh and wh.label != "WHNP":
            yield Link("ncmod", clause.word, wh.word)
            return
        filler = wh.word if wh and not (noun and wh.word.lower == "that") else noun
        if not filler or (phrase.marker == "that" and clause.has_subject):
            return
        for index in filter(None, [wh.index] if wh else [gap.own_index for gap in phrase.gaps]):
            self._antecedents[index] = filler
        if not clause.has_subject and clause.form is not Form.TO:
            self._subjects[clause] = filler
        elif not self._traced and (clause.has_subject or wh) and (site := _gap_site(clause)):
            yield _object(site, filler)


def _without_subject(phrase: Phrase) -> Phrase | None:
    """The predicate of a clause that has no subject, or the bare one in `helps cook`."""
    head = phrase.head
    if not head or phrase.subject or phrase.conjuncts:
        return None
    if phrase.label in english.CLAUSES:
        return head if head.label == "VP" or head.label in english.VERBS else None
    return phrase.child("VP") if phrase.label == "VP" and head.label in english.VERBS else None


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
