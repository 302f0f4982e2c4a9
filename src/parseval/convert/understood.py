"""Subjects and objects that are understood rather than spoken: control, participles and relative clauses."""

from collections.abc import Iterator, Sequence

from parseval.convert import english
from parseval.convert.attachment import is_object
from parseval.convert.phrase import Form, Link, Phrase, Word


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

    def links(self) -> Iterator[Link]:
        for phrase in self._phrases:
            if phrase.label in english.SUBORDINATES:
                yield from self._extraction(phrase)
            elif phrase.label in english.NOUN_PHRASES:
                yield from self._participles(phrase)
            else:
                yield from self._control(phrase)
            for gap in phrase.gaps:
                moved = gap.label == "NP" and gap.kind in ("*T*", "*RNR*") and "SBJ" not in gap.functions
                if moved and (filler := self._antecedents.get(gap.index)):
                    yield _object(phrase, filler)

    def _control(self, phrase: Phrase) -> Iterator[Link]:
        subject = phrase.subject.word if phrase.subject else self._subjects.get(phrase)
        for gap in phrase.gaps:
            if "SBJ" in gap.functions:
                subject = self._antecedents.get(gap.index, subject)
        if (
            subject
            and phrase.label in english.CLAUSES
            and not phrase.subject
            and phrase.head
            and phrase.head.label == "VP"
        ):
            yield Link("ncsubj", phrase.word, subject)
        controller = subject
        for child in phrase.children:
            if child is not phrase.subject:
                controlled = child.label == "S" and not child.is_set_off()
                self._subjects[child] = controller if controlled else subject
            if phrase.label == "VP" and is_object(child):
                controller = child.word

    def _participles(self, phrase: Phrase) -> Iterator[Link]:
        for child in phrase.dependents():
            participle = child.label in ("VP", "VBG") or (child.word.passive and child.label in ("VBN", "ADJP"))
            if participle and not phrase.conjuncts:
                yield Link("ncsubj", child.word, phrase.word)
            if child.label in ("VP", "SBAR", "ADJP"):
                self._subjects[child] = phrase.word
                self._modified[child] = phrase.word

    def _extraction(self, phrase: Phrase) -> Iterator[Link]:
        wh, clause = phrase.child(*english.WH_PHRASES), phrase.child(*english.CLAUSES)
        noun = self._modified.get(phrase)
        for child in phrase.children:
            self._subjects[child] = self._subjects.get(phrase)
            if noun and child.label == "SBAR":
                self._modified[child] = noun
        if not clause or (phrase.head and phrase.head.label == "IN"):
            return
        if wh and wh.label != "WHNP":
            yield Link("ncmod", clause.word, wh.word)
            return
        filler = wh.word if wh and not (noun and wh.word.lower == "that") else noun
        if not filler or (not wh and phrase.marker == "that" and clause.has_subject):
            return
        for index in [wh.index] if wh else [gap.own_index for gap in phrase.gaps]:
            if index:
                self._antecedents[index] = filler
        if not clause.has_subject and clause.form is not Form.TO:
            self._subjects[clause] = filler
        elif not self._traced and (clause.has_subject or wh) and (site := _gap_site(clause)):
            yield _object(site, filler)


def _object(site: Phrase, filler: Word) -> Link:
    return Link("xcomp" if site.word.lower in english.COPULAS else "dobj", site.word, filler)


def _gap_site(clause: Phrase) -> Phrase | None:
    """Without traces: a stranded preposition, or else the lowest verb, if it has no object."""
    site = clause
    while lower := site.child("VP", "S"):
        site = lower
    for child in site.children:
        if child.label == "PP" and len(child.children) == 1:
            return child
    complete = site.word.passive or site.child("ADJP", "SBAR") or any(map(is_object, site.children))
    return site if site.label == "VP" and not complete else None
