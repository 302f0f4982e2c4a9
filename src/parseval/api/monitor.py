"""Following a call while it runs."""

import warnings
from collections.abc import Iterator, Sequence

from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Input, Loader, watch
from parseval.corpus.readers.format import Kind
from parseval.corpus.relation import RelationSentence
from parseval.corpus.sentence import AnySentence
from parseval.errors import Notice, UsageError


class Monitor:
    """Hears what happens during a call that is given it as `monitor`. Override what you need: these do nothing."""

    may_fork = False
    """Whether `compare` may give the test sets of a large experiment to other processes."""
    needs_json = True
    """False lets `compare` leave out what only its JSON and its records have, such as GRs beside LAS."""
    output: str | None = None
    """The path of a file that you will write the result to. No pattern or folder then takes it for input."""

    def warn(self, warning: Notice) -> None:
        """Called once for each warning, as it arises. It has a `message`, a `file` and a `line`."""

    def progress(self, done: int, total: int | None) -> None:
        """Called with the bytes read so far and their total, which is None for a pipe."""

    def files_scored(self, done: int, total: int) -> None:
        """Called as `compare` scores an experiment file by file. Other processes report no other progress."""

    def opened(self, path: str) -> None:
        """Called with the name of each file that is used, before it is scored."""


class PythonWarnings(Monitor):
    """For the functions that have no result to keep their warnings in."""

    def warn(self, warning: Notice) -> None:
        warnings.warn(str(warning), stacklevel=2)


class MonitoredLoader(Loader):
    """The loader of one call. It keeps each warning once, though a file may be read several times."""

    def __init__(
        self, monitor: Monitor | None, encoding: str | None, untagged: bool = False, columns: Sequence[str] = ()
    ) -> None:
        if not isinstance(monitor, Monitor | None):
            raise UsageError(f"the monitor must be a parseval.Monitor, not {type(monitor).__name__}")
        self.monitor = monitor or Monitor()
        self._notices: dict[Notice, None] = {}
        super().__init__(self._keep, encoding, bool(untagged), self.monitor.opened, columns or None)
        self.may_fork, self.output = self.monitor.may_fork, self.monitor.output
        self._text: Corpus[RelationSentence] | None = None

    @property
    def notices(self) -> tuple[Notice, ...]:
        return tuple(self._notices)

    def load_text(self, source: Input) -> Corpus[RelationSentence]:
        """A call has one text for all its systems, and a stream can be read only once."""
        self._text = self._text or super().load_text(source)
        return self._text

    def glance(self, corpus: Corpus) -> Iterator[AnySentence]:
        """Relations are read under the inventory that their notation implies."""
        if corpus.kind not in (Kind.RELATIONS, Kind.TYPED, Kind.FAME):
            return super().glance(corpus)
        from parseval.measures.fame.measure import readable

        return super().glance(readable(corpus))

    def files_scored(self, done: int, total: int) -> None:
        self.monitor.files_scored(done, total)

    def watch(self, *corpora: Corpus | None) -> None:
        """Reports progress by the bytes read of these corpora."""
        watch(corpora, self.monitor.progress)

    def _keep(self, notice: Notice) -> None:
        if notice not in self._notices:
            self._notices[notice] = None
            self.monitor.warn(notice)
