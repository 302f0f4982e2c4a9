"""The one way in: a path, a folder, text or Python objects become a corpus of known format."""

import os
from collections.abc import Iterable
from typing import IO, NamedTuple

from parseval.corpus.formats import Format, Kind, head, recognise, sign
from parseval.corpus.text import TextFile
from parseval.errors import InputError, Notice, UsageError, Warn

Input = str | os.PathLike[str] | IO[str] | IO[bytes] | Iterable[object]
"""A path, the text itself, an open file, or one object for each sentence."""

_COMMANDS = {
    Kind.TREES: "brackets",
    Kind.RELATIONS: "gr",
    Kind.DEPENDENCIES: "gr",
    Kind.FAME: "fame",
    Kind.NBEST: "nbest",
}


class Corpus(NamedTuple):
    """Files of one format, to be read in order, any number of times."""

    name: str
    format: Format
    files: tuple[TextFile, ...]

    @property
    def kind(self) -> Kind:
        return self.format.kind

    def has_analyses(self) -> bool:
        """False for a file that only has sentence numbers in common with one of relations."""
        return self.format is not Format.GR or any(map(sign, head(self.files[0])))

    def misplaced(self, wanted: str) -> InputError:
        message = f"this holds {self.kind.value}, not {wanted}; use `parseval {_COMMANDS[self.kind]}` on it"
        return InputError(message, self.name)


class Loader(NamedTuple):
    """Opens corpora, sending its notices to `warn`."""

    warn: Warn
    encoding: str | None = None

    def load(self, source: Input, *kinds: Kind, role: str = "input") -> Corpus:
        """The corpus in `source`, which must be of one of `kinds`. A mixed folder gives the first that fits."""
        found = self.load_all(source, role)
        for kind in kinds:
            fitting = [corpus for corpus in found if corpus.kind is kind]
            if len(fitting) > 1:
                formats = " and ".join(corpus.format.value for corpus in fitting)
                raise InputError(f"this folder mixes {formats}; keep one of them", fitting[0].name)
            if fitting:
                return fitting[0]
        raise found[0].misplaced(kinds[0].value)

    def load_all(self, source: Input, role: str = "input") -> list[Corpus]:
        """One corpus, or for a folder one for each format in it."""
        if isinstance(source, str | os.PathLike) and os.path.isdir(source):
            return self._folder(os.fspath(source))
        file = self.file(source, role)
        return [Corpus(file.name, recognise(file), (file,))]

    def file(self, source: Input, role: str = "input") -> TextFile:
        name = f"<{role}>"
        if isinstance(source, str) and _is_content(source):
            return TextFile.holding(source, name, self.warn)
        if isinstance(source, str | os.PathLike):
            return TextFile.at(os.fspath(source), self.warn, self.encoding)
        if hasattr(source, "read"):
            return TextFile.holding(source.read(), str(getattr(source, "name", name)), self.warn, self.encoding)
        from parseval.corpus.objects import as_text

        return TextFile.holding(as_text(source, name), name, self.warn)

    def _folder(self, path: str) -> list[Corpus]:
        by_format: dict[Format, list[TextFile]] = {}
        for name in sorted(_files_under(path)):
            file = self.file(name)
            for _ in file.blocks():  # a file that cannot be read is a fault, not one to pass over
                break
            try:
                by_format.setdefault(recognise(file), []).append(file)
            except InputError as error:
                self.warn(Notice(f"left out: {error.message.partition(';')[0]}", name))
        if not by_format:
            raise InputError("this folder holds no trees or relations; check the name", path)
        return [Corpus(path, found, tuple(files)) for found, files in by_format.items()]


def check_one_stdin(*sources: object) -> None:
    if sum(isinstance(source, str) and source == "-" for source in sources) > 1:
        raise UsageError("standard input (-) can stand for only one file; name the others")


def _is_content(text: str) -> bool:
    return ("\n" in text or text.lstrip().startswith("(")) and not os.path.exists(text)


def _files_under(path: str) -> Iterable[str]:
    def refuse(error: OSError) -> None:
        raise InputError(f"cannot be read ({error.strerror}); check its permissions", error.filename)

    for folder, subfolders, names in os.walk(path, onerror=refuse):
        subfolders[:] = [name for name in subfolders if not name.startswith(".")]
        yield from (os.path.join(folder, name) for name in names if not name.startswith("."))
