"""Under the option `untagged`, trees that do have tags keep them, and the user is told."""

from dataclasses import replace
from itertools import islice

from parseval.corpus.corpus import Corpus
from parseval.corpus.notation.untagged import have_tags
from parseval.corpus.record import Ranking, TreeText
from parseval.corpus.sentence import S
from parseval.errors import Note, Warn, counted
from parseval.messages import Message, Option

_TRIED = 100


def keeping_tags(corpus: Corpus[S], warn: Warn) -> Corpus[S]:
    """The corpus with any tags that it has. The readers see to that for a file, and this does for Python objects."""
    if corpus.parts:
        files = [replace(corpus, parts=(part,), objects=()) for part in corpus.parts]
        tagged = [each.files[0].name for each in files if _has_tags(each)]
    else:
        records = [each for each in corpus.objects if isinstance(each, TreeText)]
        if records and not _has_tags(corpus) and have_tags(map(_text, records)):
            corpus = replace(corpus, objects=[TreeText(_text(each), each.file, each.line) for each in records])  # type: ignore[misc]
        tagged = [corpus.name] if _has_tags(corpus) else []
    if tagged:
        others = f", as do those of {counted(len(tagged) - 1, 'other file')}" if len(tagged) > 1 else ""
        kept = Message(f"these trees have tags{others}, so ", Option("untagged", True), " does not apply to them")
        warn(Note(kept, tagged[0]))
    return corpus


def _text(record: TreeText) -> str:
    return record.text or (str(record.parse()) if record.known_words() else "")


def _has_tags(corpus: Corpus) -> bool:
    """Whether the first tree with words was read with tags."""
    for sentence in islice(corpus.sentences(), _TRIED):
        record = sentence.parses[0].record if isinstance(sentence, Ranking) and sentence.parses else sentence
        if isinstance(record, TreeText) and record.known_words():
            return record.parse().has_tags
    return False
