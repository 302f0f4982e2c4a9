"""The one way in: a path, a folder, text or Python objects become a corpus of known format."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import IO

from parseval.corpus import folder
from parseval.corpus.corpus import OWN_RELATIONS, UNKNOWN, Corpus
from parseval.corpus.files.text import TextFile, check_encoding, total_size
from parseval.corpus.readers import recognise
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.readers.ranked import ranked
from parseval.corpus.record import Ranking, TreeText
from parseval.corpus.relation import RelationSentence
from parseval.corpus.sentence import AnySentence, S
from parseval.corpus.tree import MalformedTree
from parseval.errors import InputError, Note, Notice, UsageError, Warn
from parseval.messages import Message, Option

Input = str | os.PathLike[str] | IO[str] | IO[bytes] | Iterable[object]
"""A path, the text itself, an open file, or one object for each sentence."""

_PLAIN = 0.8
_TRIED = 1000


class NothingKnown(InputError):
    """A folder has no file that can be read."""


class Loader:
    """Opens corpora. Its notices go to `warn`, and `opened` hears the path of each file that is used.

    `columns` names the columns of any table of dependencies that has that many, as a list or joined by commas.
    """

    by_file = False
    """Whether each gold file is a test set. A test's file that cannot be read is then one fault, and not the end."""
    may_fork = False
    output: str | None = None
    """A file that the caller will write, and that no pattern or folder takes in."""

    def __init__(
        self,
        warn: Warn,
        encoding: str | None = None,
        untagged: bool = False,
        opened: Callable[[str], None] = lambda path: None,
        columns: str | Sequence[str] | None = None,
    ) -> None:
        check_encoding(encoding)
        self.warn, self.encoding, self.untagged, self.opened = warn, encoding, untagged, opened
        self.columns = columns
        self._table = None
        if columns is not None:
            from parseval.corpus.readers.dependencies import named_columns

            self._table = named_columns.format_of(columns)
        self._has_read_stdin = False

    def load(self, source: Input, *kinds: Kind, role: str = "gold", check: bool = True, first: int = 1) -> Corpus:
        """The corpus in `source`, which must be of one of `kinds`. Of several in it, the first that fits is taken.

        Python objects are numbered from `first`, and messages give that number as the line. A list of nothing but
        failed parses is of the first of `kinds`.
        """
        found = self.load_all(source, role, kinds, first)
        for kind in kinds:
            fitting = [corpus for corpus in found if corpus.kind is kind]
            if len(fitting) > 1:
                formats = " and ".join(corpus.format.name for corpus in fitting)
                raise InputError(f"this folder mixes {formats}; keep one of them", fitting[0].name)
            if fitting:
                self._warn_of_the_rest(found, fitting[0])
                return self.accept(fitting[0], check)
        if found[0].kind is Kind.UNNAMED:
            raise InputError(Message(f"{UNKNOWN}; ", _advice(Sample(found[0].files[0]), kinds)), found[0].name)
        raise found[0].misplaced(kinds[0].value)

    def check_one_stdin(self, *sources: object) -> None:
        if self._has_read_stdin + sum(isinstance(source, str) and source == "-" for source in sources) > 1:
            raise UsageError("standard input (-) can stand for only one file; name the others")

    def load_all(self, source: Input, role: str = "gold", wanted: Sequence[Kind] = (), first: int = 1) -> list[Corpus]:
        """One corpus for each kind of analysis in `source`. Any role but the gold's is a test's.

        `wanted` settles the kind of Python objects that could be of several.
        """
        reading = Reading(is_test=role != "gold", untagged=self.untagged)
        if isinstance(source, str | os.PathLike) and os.path.isdir(source):
            return self._folder(os.fsdecode(source), folder.files_under(os.fsdecode(source)), reading)
        if role == "gold" and isinstance(source, str | os.PathLike) and is_pattern(pattern := os.fsdecode(source)):
            from parseval.corpus.patterns import files_matching

            if not (files := files_matching(pattern)):
                raise InputError("no file matches this pattern; check the folder", pattern)
            return self._folder(pattern, files, reading)
        if is_file(source):
            return self._recognised(self.file(source, role), reading)
        from parseval.corpus.readers.objects import objects
        from parseval.corpus.readers.objects.object_corpora import ObjectLoader

        name = f"<{role}>"
        loader = ObjectLoader(name, first, reading, self.warn, self._formats, self._recognised)
        return loader.corpora(objects.items_of(source, name), wanted)

    def load_rankings(self, source: Input) -> Corpus[Ranking]:
        if is_file(source):
            return self.load(source, Kind.NBEST, Kind.TREES, role="parses", check=False).as_rankings()
        from parseval.corpus.readers.objects import objects

        items = enumerate(objects.items_of(source, "<parses>"), 1)
        rankings = [objects.ranking(item, "<parses>", number) for number, item in items]
        return Corpus("<parses>", replace(ranked.FORMAT, log_base=None), objects=rankings)

    def load_text(self, source: Input) -> Corpus[RelationSentence]:
        """The tokenised sentences in a file, or in a list that has a string or a list of words for each."""
        from parseval.corpus.readers.objects import objects, text_objects
        from parseval.corpus.readers.relations import sentence_text

        if is_file(source):
            file = self.file(source, "text")
        else:
            lines = sentence_text.lines_of(objects.items_of(source, "<text>"), "<text>")
            file = text_objects.ItemFile(lines, "<text>", self.warn)
        return self.accept(Corpus(file.name, sentence_text.FORMAT, ((file, sentence_text.FORMAT),)))

    def accept(self, corpus: Corpus[S], check: bool = True) -> Corpus[S]:
        """The corpus, once it is known to be wanted. One of trees must have a tree that can be read."""
        for file in corpus.files:
            self.opened(file.name)
        if corpus.kind is Kind.TREES and check:
            _check_readable(corpus)
        return corpus

    def file(self, source: object, role: str = "input") -> TextFile:
        name = f"<{role}>"
        if isinstance(source, str) and is_content(source):
            return TextFile.holding(source, name, self.warn)
        if isinstance(source, str | os.PathLike):
            self.check_one_stdin(source)
            self._has_read_stdin |= source == "-"
            return TextFile.at(os.fsdecode(source), self.warn, self.encoding)
        if not hasattr(source, "read"):
            raise UsageError(f"expected a path or an open file for the {role}, not {type(source).__name__}")
        name = str(getattr(source, "name", name))
        try:
            content = source.read()
        except (OSError, TypeError, ValueError) as error:
            raise InputError(f"cannot be read ({error}); give its path, or open it in binary mode", name) from None
        return TextFile.holding(content, name, self.warn, self.encoding)

    def glance(self, corpus: Corpus) -> Iterator[AnySentence]:
        """Its sentences, before it is known to be wanted. They give no warning."""
        return replace(corpus, parts=tuple((file.silent(), format_) for file, format_ in corpus.parts)).sentences()

    def files_scored(self, done: int, total: int) -> None:
        """Hears how far the scoring of an experiment has come."""

    def is_output(self, path: str) -> bool:
        return self.output is not None and os.path.realpath(path) == os.path.realpath(self.output)

    def _formats(self, sample: Sample) -> tuple[list[Format], float]:
        """As `recognise`, but the user's own names for columns come first."""
        if self._table and self._table.fit(sample) > 0.5:
            return [self._table], 1
        return recognise(sample)

    def _corpora(self, sample: Sample, reading: Reading) -> list[Corpus]:
        formats, share = self._formats(sample)
        file = sample.file
        return [Corpus(file.name, each, ((file, each),), reading, is_plain=share >= _PLAIN) for each in formats]

    def _recognised(self, file: TextFile, reading: Reading) -> list[Corpus]:
        sample = Sample(file, self.untagged)
        if found := self._corpora(sample, reading):
            return found
        fault, advice = _why_unknown(sample)
        raise InputError(Message(f"{fault}; ", advice), file.name)

    def _folder(self, path: str, names: Sequence[str], reading: Reading) -> list[Corpus]:
        found: list[Corpus] = []
        for name in names:
            if folder.is_document(name):
                self.warn(Notice("left out: by its name, this is documentation", name))
                continue
            if self.is_output(name):
                self.warn(Note("left out: this is the output", name))
                continue
            is_readable = False
            try:
                sample = Sample(self.file(name), self.untagged)
                next(sample.file.utf8(), None)
                is_readable = True
                corpora = self._corpora(sample, reading)
                if not corpora:
                    self.warn(Notice(f"left out: {_why_unknown(sample)[0]}", name))
                found += corpora
            except InputError as error:
                # A file that cannot be read at all is passed over only where it will be missed.
                if not is_readable and not (self.by_file and reading.is_test):
                    raise
                self.warn(Notice(Message("left out: ", error.message), name))
        if not found:
            raise NothingKnown("no file in this folder has a known layout; check the name", path)
        return folder.joined(path, found, self.warn)

    def _warn_of_the_rest(self, found: list[Corpus], used: Corpus) -> None:
        names = {file.name for file in used.files}
        for corpus in found:
            if unused := [file.name for file in corpus.files if file.name not in names]:
                more = f", and so are {len(unused) - 1} more like it" if len(unused) > 1 else ""
                self.warn(Notice(f"this holds {corpus.kind.value}, so it is left out{more}", unused[0]))


def watch(corpora: Iterable[Corpus | None], progress: Callable[[int, int | None], None]) -> None:
    """Has `progress` hear how many bytes of these corpora have been read, and their total if it is known."""
    files = list({id(file): file for corpus in corpora if corpus for file in corpus.files}.values())
    total = total_size(files)
    reached, done = [0] * len(files), 0

    def advance(index: int, position: int) -> None:
        nonlocal done
        done, reached[index] = done + position - reached[index], position
        progress(done, total)

    for index, file in enumerate(files):
        file.progress = partial(advance, index)


def is_content(text: str) -> bool:
    return ("\n" in text or text.lstrip().startswith("(")) and not os.path.exists(text)


def is_pattern(text: str) -> bool:
    return folder.has_wildcard(text) and "\0" not in text and not is_content(text) and not os.path.lexists(text)


def is_file(source: object) -> bool:
    """Whether this is a path, text or an open file, and not a collection of sentences."""
    return isinstance(source, str | os.PathLike) or (hasattr(source, "read") and not hasattr(source, "parsed_sents"))


def _why_unknown(sample: Sample) -> tuple[str, str]:
    """What is wrong with a file of no known format, and what to do."""
    if not sample.lines and not sample.start.strip():
        what = "holds only blank lines" if sample.start else "is empty"
        return f"the file {what}", "check that the program that wrote it finished"
    return UNKNOWN, _advice(sample, ())


def _advice(sample: Sample, wanted: Sequence[Kind]) -> str:
    """For a file of no known layout. An option is named only if the file can be read with it."""
    from parseval.corpus.readers.dependencies import named_columns
    from parseval.corpus.readers.relations import unnamed

    if for_table := named_columns.advice(sample):
        return for_table
    as_untagged, _ = recognise(Sample(sample.file, untagged=True))
    if any(each.kind is Kind.TREES for each in as_untagged) and (not wanted or Kind.TREES in wanted):
        return Message("if these are trees with no tags, give ", Option("untagged", True))
    if unnamed.FORMAT in as_untagged:
        return OWN_RELATIONS
    return "parseval reads trees, GRs, dependencies, FAME and ranked parses"


def _check_readable(corpus: Corpus) -> None:
    fault = None
    for record in islice((each for each in corpus.read() if isinstance(each, TreeText)), _TRIED):
        try:
            if record.parse().words:
                return
        except MalformedTree as error:
            fault = fault or error
    if fault:
        raise InputError(
            Message("no tree can be read, starting with this one: ", fault.message), fault.file, fault.line
        )
