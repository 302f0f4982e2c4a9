"""Text adjuncts: what is attached by punctuation rather than by syntax."""

from collections.abc import Iterator, Sequence

from parseval.convert import english
from parseval.convert.phrase import Form, Link, Mark, Phrase


def text_adjunct(phrase: Phrase, head: Phrase, child: Phrase) -> Link | None:
    """The `ta` that takes the place of a child's ordinary relation, if there is one."""
    before, after = child.first.before, child.last.after
    subject = phrase.subject
    if subject and subject.follows(child) and child.label in english.CLAUSES and child.form is Form.FINITE:
        if after & Mark.CLOSE_QUOTE:
            return Link("ta", phrase.word, child.word, "quote")
        if after & Mark.COMMA:
            return Link("ta", child.word, phrase.word, "end")
    if phrase.label == "VP" and child.has_subject and child.is_set_off() and before & Mark.OPEN_QUOTE:
        return Link("ta", phrase.word, child.word, "quote")
    if child.label == "PRN" and child.has_subject and before & Mark.CLOSE_QUOTE:
        return Link("ta", child.word, phrase.word, "quote")
    if subject and child.follows(subject) and head.follows(child) and child.is_set_off() and after & Mark.BREAK:
        return Link("ta", subject.word, child.word, "bal")
    if child.follows(head) and before & Mark.COLON and phrase.label not in english.PREPOSITION_PHRASES:
        return Link("ta", phrase.word, child.word, "colon")
    if child.label == "PRN" or (child.follows(head) and _is_aside(phrase, child)):
        return Link("ta", phrase.word, child.word, "end" if _ends_sentence(child) else "bal")
    return None


def quotations(phrases: Sequence[Phrase]) -> Iterator[Link]:
    """Words in quotation marks that are less than a sentence. Nobody is said to say them, so the head is elided."""
    for phrase in phrases:
        for child in phrase.children:
            if _is_quoted(child) and not _is_quoted(phrase) and child.label not in english.CLAUSES:
                yield Link("ta", None, child.word, "quote")


def _is_aside(phrase: Phrase, child: Phrase) -> bool:
    if child.first.before & Mark.DASH:
        return True
    if phrase.label not in english.NOUN_PHRASES or not child.is_set_off():
        return False
    return not (child.label in ("SBAR", "PP") and _ends_sentence(child))


def _ends_sentence(phrase: Phrase) -> bool:
    return phrase.last.after & (Mark.END | Mark.BRACKET) == Mark.END


def _is_quoted(phrase: Phrase) -> bool:
    return Mark.OPEN_QUOTE in phrase.first.before and Mark.CLOSE_QUOTE in phrase.last.after
