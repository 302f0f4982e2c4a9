"""The one way in: a path, a folder, text or Python objects become a corpus of known format."""

import os
from collections.abc import Callable, Iterable
from functools import partial
from itertools import islice
from typing import IO, Any

from parseval.corpus import folder
from parseval.corpus.corpus import UNKNOWN, AnySentence, Corpus
from parseval.corpus.files.text import TextFile, check_encoding
from parseval.corpus.readers import bracketed, columns, conll, discbracket, objects, ranked, recognise, sentence_text
from parseval.corpus.readers.format import Kind, Reading, Sample
from parseval.corpus.record import Record
from parseval.corpus.tree import MalformedTree
from parseval.errors import InputError, Notice, UsageError, Warn

Input = str | os.PathLike[str] | IO[str] | IO[bytes] | Iterable[object]
"""A path, the text itself, an open file, or one object for each sentence."""

_PLAIN = 0.8
_TRIED = 1000


class Loader:
    """Opens corpora. Its notices go to `warn`, and `opened` hears the path of each file that is used."""

    def __init__(
        self,
        warn: Warn,
        encoding: str | None = None,
        untagged: bool = False,
        opened: Callable[[str], None] = lambda path: None,
    ) -> None:
        check_encoding(encoding)
        self.warn, self.encoding, self.untagged, self.opened = warn, encoding, untagged, opened
        self._has_read_stdin = False

    def load(self, source: Input, *kinds: Kind, role: str = "gold", check: bool = True) -> Corpus:
        """The corpus in `source`, which must be of one of `kinds`. Of several in it, the first that fits is taken."""
        found = self.load_all(source, role)
        for kind in kinds:
            fitting = [corpus for corpus in found if corpus.kind is kind]
            if len(fitting) > 1:
                formats = " and ".join(corpus.format.name for corpus in fitting)
                raise InputError(f"this folder mixes {formats}; keep one of them", fitting[0].name)
            if fitting:
                self._warn_of_the_rest(found, fitting[0])
                return self.accept(fitting[0], check)
        raise found[0].misplaced(kinds[0].value)

    def load_pair(self, gold: Input, test: Input, *kinds: Kind) -> tuple[Corpus, Corpus]:
        self.check_one_stdin(gold, test)
        return self.load(gold, *kinds), self.load(test, *kinds, role="test")

    def check_one_stdin(self, *sources: object) -> None:
        if self._has_read_stdin + sum(isinstance(source, str) and source == "-" for source in sources) > 1:
            raise UsageError("standard input (-) can stand for only one file; name the others")

    def load_all(self, source: Input, role: str = "gold") -> list[Corpus]:
        """One corpus for each kind of analysis in `source`. Any role but the gold's is a test's."""
        reading = Reading(is_test=role != "gold", untagged=self.untagged)
        if isinstance(source, str | os.PathLike) and os.path.isdir(source):
            return self._folder(os.fsdecode(source), reading)
        if is_file(source):
            return self._recognised(self.file(source, role), reading)
        return self._objects(objects.items_of(source, f"<{role}>"), f"<{role}>", reading)

    def load_rankings(self, source: Input) -> Corpus:
        if is_file(source):
            return self.load(source, Kind.NBEST, Kind.TREES, role="parses", check=False).as_rankings()
        items = enumerate(objects.items_of(source, "<parses>"), 1)
        rankings = [objects.ranking(item, "<parses>", number) for number, item in items]
        return Corpus("<parses>", ranked.FORMAT._replace(log_base=None), objects=rankings)

    def load_text(self, source: Input) -> Corpus:
        file = self.file(source, "text")
        return self.accept(Corpus(file.name, sentence_text.FORMAT, ((file, sentence_text.FORMAT),)))

    def accept(self, corpus: Corpus, check: bool = True) -> Corpus:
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

    def _recognised(self, file: TextFile, reading: Reading) -> list[Corpus]:
        sample = Sample(file, self.untagged)
        formats, share = recognise(sample)
        if formats:
            parts = [((file, format_),) for format_ in formats]
            return [Corpus(file.name, part[0][1], part, reading, is_plain=share >= _PLAIN) for part in parts]
        if not sample.lines and not sample.start.strip():
            what = "holds only blank lines" if sample.start else "is empty"
            raise InputError(f"the file {what}; check that the program that wrote it finished", file.name)
        raise InputError(f"{UNKNOWN}; parseval reads trees, GRs, dependencies, FAME and ranked parses", file.name)

    def _folder(self, path: str, reading: Reading) -> list[Corpus]:
        found: list[Corpus] = []
        for name in folder.files_under(path):
            if folder.is_document(name):
                self.warn(Notice("left out: by its name, this is documentation", name))
                continue
            file = self.file(name)
            next(file.utf8(), None)  # a file that cannot be read is a fault, not one to pass over
            try:
                found += self._recognised(file, reading)
            except InputError as error:
                self.warn(Notice(f"left out: {error.message.partition(';')[0]}", name))
        if not found:
            raise InputError("no file in this folder has a known layout; check the name", path)
        return folder.joined(path, found, self.warn)

    def _objects(self, items: list[Any], name: str, reading: Reading) -> list[Corpus]:
        sentences: list[AnySentence]
        if any(map(objects.is_graph, items)):
            graphs = (objects.dependencies(item, name, number) for number, item in enumerate(items, 1))
            sentences = list(columns.checked(graphs, TextFile.holding("", name, self.warn)))
            return [Corpus(name, conll.FORMAT, objects=sentences)]
        if any(map(objects.is_tree, items)) or self._are_trees(items):
            records = [objects.record(item, name, number, self.untagged) for number, item in enumerate(items, 1)]
            format_ = discbracket.FORMAT if any(map(objects.is_discontinuous, records)) else bracketed.FORMAT
            return [Corpus(name, format_, reading=reading, objects=records)]
        return self._recognised(objects.as_file(items, name, self.warn), reading)

    def _are_trees(self, items: list[Any]) -> bool:
        if not all(item is None or isinstance(item, str) for item in items):
            return False
        text = "\n".join(islice(filter(None, items), 300))
        formats, _ = recognise(Sample(TextFile.holding(text, "", self.warn), self.untagged))
        return not text.strip() or any(format_.kind is Kind.TREES for format_ in formats)

    def _warn_of_the_rest(self, found: list[Corpus], used: Corpus) -> None:
        names = {file.name for file in used.files}
        for corpus in found:
            if unused := [file.name for file in corpus.files if file.name not in names]:
                more = f", and so are {len(unused) - 1} more like it" if len(unused) > 1 else ""
                self.warn(Notice(f"this holds {corpus.kind.value}, so it is left out{more}", unused[0]))


def watch(corpora: Iterable[Corpus | None], progress: Callable[[int, int | None], None]) -> None:
    """Has `progress` hear how many bytes of these corpora have been read, and their total if it is known."""
    files = list({id(file): file for corpus in corpora if corpus for file in corpus.files}.values())
    sizes = [file.size for file in files]
    total = None if None in sizes else sum(filter(None, sizes))
    reached, done = [0] * len(files), 0

    def advance(index: int, position: int) -> None:
        nonlocal done
        done, reached[index] = done + position - reached[index], position
        progress(done, total)

    for index, file in enumerate(files):
        file.progress = partial(advance, index)


def is_content(text: str) -> bool:
    return ("\n" in text or text.lstrip().startswith("(")) and not os.path.exists(text)


def is_file(source: object) -> bool:
    """Whether this is a path, text or an open file, and not a collection of sentences."""
    return isinstance(source, str | os.PathLike) or (hasattr(source, "read") and not hasattr(source, "parsed_sents"))


def _check_readable(corpus: Corpus) -> None:
    fault = None
    for record in islice((each for each in corpus.read() if isinstance(each, Record)), _TRIED):
        try:
            if record.parse().words:
                return
        except MalformedTree as error:
            fault = fault or error
    if fault:
        raise InputError(f"no tree can be read, starting with this one: {fault.message}", fault.file, fault.line)
