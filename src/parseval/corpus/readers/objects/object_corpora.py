"""From a list of Python objects to a corpus of the kind that they hold."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from heapq import merge
from itertools import islice
from typing import Any, NamedTuple

from parseval.corpus.corpus import Corpus
from parseval.corpus.dependency import Dependencies
from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.dependencies import conll
from parseval.corpus.readers.dependencies.dependency_checks import checked
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.readers.objects import dependency_objects, objects, spacy_objects, stanza_objects, text_objects
from parseval.corpus.readers.objects.text_objects import ItemFile
from parseval.corpus.readers.relations import fame, gr, typed
from parseval.corpus.readers.trees import bracketed, discbracket
from parseval.corpus.record import Blank
from parseval.errors import Notice, Warn, first_of

_SAMPLED = 300
_FORMAT_OF_FAILURES = {each.kind: each for each in (conll.FORMAT, typed.FORMAT, gr.FORMAT, fame.FORMAT)}
_FORMAT_OF_FAILURES[Kind.UNNAMED] = gr.FORMAT


class ObjectLoader(NamedTuple):
    name: str
    first: int
    """The number of the first item."""
    reading: Reading
    warn: Warn
    recognise: Callable[[Sample], tuple[list[Format], float]]
    load_file: Callable[[TextFile, Reading], list[Corpus]]

    def corpora(self, items: list[Any], wanted: Sequence[Kind]) -> list[Corpus]:
        """One corpus for each kind of analysis in the items. Only Stanza's sentences can hold two."""
        if wanted and wanted[0] in _FORMAT_OF_FAILURES and all(map(objects.is_empty, items)):
            return [self._failures(len(items), _FORMAT_OF_FAILURES[wanted[0]])]
        if any(map(stanza_objects.is_sentence, items)):
            return self._stanza(items, wanted)
        if any(map(objects.is_tree, items)):
            return [self._trees(items)]
        if any(map(dependency_objects.holds_dependencies, items)):
            return [self._dependencies(items)]
        return self._texts(items)

    def _failures(self, count: int, format_: Format) -> Corpus:
        corpus = Corpus(self.name, format_, reading=self.reading)
        blanks = [Blank(self.name, self.first + index) for index in range(count)]
        if format_.kind is Kind.DEPENDENCIES:
            return self._of_dependencies((Dependencies.failed(*blank) for blank in blanks), format_)
        return replace(corpus, objects=list(map(corpus.failure, blanks)))

    def _stanza(self, items: list[Any], wanted: Sequence[Kind]) -> list[Corpus]:
        has_trees, has_heads = any(map(stanza_objects.has_tree, items)), any(map(stanza_objects.has_heads, items))
        held = [kind for kind, is_held in ((Kind.TREES, has_trees), (Kind.DEPENDENCIES, has_heads)) if is_held]
        if wanted:
            possible: list[Kind] = [kind for kind in wanted if kind in (Kind.TREES, Kind.DEPENDENCIES)]
            held = [kind for kind in possible if kind in held][:1] or possible[:1]
        kinds = held or [Kind.DEPENDENCIES]
        return [self._trees(items) if kind is Kind.TREES else self._dependencies(items) for kind in kinds]

    def _trees(self, items: list[Any]) -> Corpus:
        numbered = enumerate(items, self.first)
        records = [objects.record(item, self.name, number, self.reading.untagged) for number, item in numbered]
        format_ = discbracket.FORMAT if any(map(objects.is_discontinuous, records)) else bracketed.FORMAT
        return Corpus(self.name, format_, reading=self.reading, objects=records)

    def _dependencies(self, items: list[Any]) -> Corpus:
        sentences = checked(dependency_objects.read(items, self.name, self.first), self._file([]))
        is_spacy = any(map(spacy_objects.is_doc_or_span, items))
        return self._of_dependencies(sentences, dependency_objects.SPACY if is_spacy else conll.FORMAT)

    def _of_dependencies(self, sentences: Iterable[Dependencies], format_: Format) -> Corpus:
        found = list(sentences)
        if failed := [sentence for sentence in found if not sentence.words]:
            message = f"no words, so a failed parse ({first_of(len(failed))})"
            self.warn(Notice(f"{message}; the gold's words there count as missed", self.name, failed[0].line))
        return Corpus(self.name, format_, reading=self.reading, objects=found)

    def _texts(self, items: list[Any]) -> list[Corpus]:
        """Strings, or lists of them or of tuples, are whatever a file of the same text would be."""
        texts = text_objects.texts_of(items, self.name, self.first)
        start = "\n".join(islice(filter(None, texts), _SAMPLED))
        formats, _ = self.recognise(Sample(TextFile.holding(start, self.name, self.warn), self.reading.untagged))
        kinds = [format_.kind for format_ in formats]
        if all(isinstance(item, str | None) for item in items) and (Kind.TREES in kinds or not start.strip()):
            return [self._trees(items)]
        if kinds == [Kind.DEPENDENCIES]:
            return [self._table(items, texts, formats[0])]
        if kinds == [Kind.TYPED]:
            file = self._file(text_objects.as_paragraphs([text.strip() or typed.NO_PARSE for text in texts]))
            return [Corpus(self.name, formats[0], ((file, formats[0]),), self.reading)]
        is_table = "\t" in start and "(" not in start
        return self.load_file(self._file(texts if is_table else text_objects.numbered(texts, self.first)), self.reading)

    def _table(self, items: list[Any], texts: list[str], format_: Format) -> Corpus:
        """Blank text among other text is only layout, as splitting a file leaves some."""
        file = self._file(texts if text_objects.are_lines(texts) else text_objects.as_paragraphs(texts))
        failed = [
            Dependencies.failed(self.name, number)
            for number, item in enumerate(items, self.first)
            if objects.is_empty(item) and not isinstance(item, str)
        ]
        corpus = Corpus(self.name, format_, ((file, format_),), self.reading)
        if not failed:
            return corpus
        sentences = merge(corpus.of(Dependencies).sentences(), failed, key=lambda sentence: sentence.line)
        return self._of_dependencies(sentences, format_)

    def _file(self, texts: Sequence[str]) -> TextFile:
        return ItemFile(texts, self.name, self.warn, self.first)
