"""Text adjuncts: what is attached by punctuation rather than by syntax."""

from collections.abc import Iterator, Sequence

from parseval.derive import english
from parseval.derive.phrase import Form, Link, Phrase, Punctuation


def text_adjuncts(phrase: Phrase, head: Phrase, child: Phrase, previous: Phrase | None) -> Sequence[Link]:
    """Any `ta` that takes the place of a child's ordinary relation. `previous` is the child before it."""
    before, after = child.first.before, child.last.after
    if not (before or (after and phrase.subject) or child.label == "PRN"):
        return ()
    if speech := _reported_speech(phrase, child, previous):
        return speech
    subject = phrase.subject
    if subject and child.follows(subject) and head.follows(child) and child.is_set_off() and after & Punctuation.BREAK:
        return [Link("ta", subject.word, child.word, "bal")]
    if child.follows(head) and before & Punctuation.COLON and phrase.label not in english.PREPOSITION_PHRASES:
        return [Link("ta", phrase.word, child.word, "colon")]
    if child.label == "PRN" and previous and phrase.label in english.NOUN_PHRASES and head.follows(child):
        return [Link("ta", previous.word, child.word, "bal")]
    if child.label == "PRN" or (child.follows(head) and before & Punctuation.DASH):
        return [Link("ta", phrase.word, child.word, "end" if _ends_sentence(child) else "bal")]
    if child.follows(head) and child.is_set_off():
        if len(child.conjuncts) == 1 and child.label not in english.CLAUSAL:
            return [Link("ta", phrase.word, child.word, "bal")]
        if phrase.label in english.NOUN_PHRASES:
            # One comma alone, before the end of the sentence, leaves an ordinary modifier.
            return () if _ends_sentence(child) else [Link("ta", phrase.word, child.word, "bal")]
    if previous and _interrupts(phrase, child, previous):
        return [Link("ta", previous.word, child.word, "bal")]
    return ()


def quotations(phrases: Sequence[Phrase]) -> Iterator[Link]:
    """Words in quotation marks that are less than a sentence. Nobody is said to say them, so the head is elided."""
    for phrase in phrases:
        for child in phrase.children:
            if not child.first.before or not _is_quoted(child) or _is_quoted(phrase):
                continue
            if child.label not in english.CLAUSES or phrase.label == "SBAR":
                yield Link("ta", None, child.word, "quote")


def _reported_speech(phrase: Phrase, child: Phrase, previous: Phrase | None) -> Sequence[Link]:
    before, after = child.first.before, child.last.after
    is_fronted = phrase.subject is not None and phrase.subject.follows(child)
    if is_fronted and child.label in english.CLAUSES and child.form is Form.FINITE:
        if after & Punctuation.CLOSE_QUOTE:
            return [Link("ta", phrase.word, child.word, "quote")]
        if after & Punctuation.COMMA:
            return [Link("ta", child.word, phrase.word, "end")]
    if phrase.label == "VP" and child.has_subject and child.is_set_off() and before & Punctuation.OPEN_QUOTE:
        return [Link("ta", phrase.word, child.word, "quote")]
    if child.label == "PRN" and previous and before & Punctuation.CLOSE_QUOTE and child.head and child.head.has_subject:
        # The verb of saying breaks the quotation in two. It reports each part, and each is less than a sentence.
        parts = [previous.word, phrase.word] if after & Punctuation.OPEN_QUOTE else [previous.word]
        return [Link("ta", speaker, part, "quote") for part in parts for speaker in (child.word, None)]
    return ()


def _interrupts(phrase: Phrase, child: Phrase, previous: Phrase) -> bool:
    """Whether an adverbial stands between commas inside a verb phrase, as in `is, however, late`."""
    if child.label not in ("ADVP", "PP", "RB") or phrase.label != "VP" or child is phrase.children[-1]:
        return False
    # After a noun phrase or a prepositional phrase, the commas may belong to that phrase.
    return previous.label not in ("NP", "PP") and bool(child.first.before & child.last.after & Punctuation.COMMA)


def _ends_sentence(phrase: Phrase) -> bool:
    return phrase.last.after & (Punctuation.END | Punctuation.BRACKET) == Punctuation.END


def _is_quoted(phrase: Phrase) -> bool:
    return bool(phrase.first.before & Punctuation.OPEN_QUOTE and phrase.last.after & Punctuation.CLOSE_QUOTE)
