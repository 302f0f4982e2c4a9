"""The checks that only `deps` makes as sentences go by: for missing heads, and for empty nodes."""

from parseval.corpus.dependency import Dependencies
from parseval.corpus.occurrences import Occurrences
from parseval.corpus.pairing.dependencies.alignment import Aligned
from parseval.errors import InputError, Notice, Warn, counted
from parseval.measures.dependencies.enhanced import lines_through_empty_nodes
from parseval.measures.dependencies.options import DependencyOptions
from parseval.messages import Message, Option


class DependencyChecks:
    def __init__(self, options: DependencyOptions, warn: Warn) -> None:
        self._options, self._warn = options, warn
        self._left_out = Occurrences(), Occurrences()
        """The enhanced edges through empty nodes, in the gold and in the test."""
        self._has_told_of_heads = False

    def add(self, pair: Aligned) -> None:
        self._add(pair.gold, is_test=False)
        for sentence in pair.starting():
            self._add(sentence, is_test=True)

    def finish(self) -> None:
        for edges in self._left_out:
            for file, line, times in edges:
                how_many = counted(times, "enhanced edge")
                message = f"ELAS and EULAS leave out {how_many} through empty nodes, from this one on"
                self._warn(Notice(f"{message}; to score them, collapse the empty nodes in both files", file, line))

    def _add(self, sentence: Dependencies, is_test: bool) -> None:
        if not sentence.has_heads and not self._has_told_of_heads:
            self._has_told_of_heads = True
            self._warn(Notice("no word has a head, so the rows from UAS to BLEX are absent", sentence.file))
        lines = lines_through_empty_nodes(sentence)
        if self._options.no_empty_nodes and (lines or sentence.empty_nodes):
            message = Message("there is an empty node here, which ", Option("no_empty_nodes"), " forbids; collapse it")
            raise InputError(message, sentence.file, min(lines + [node.line for node in sentence.empty_nodes]))
        if lines and not self._options.no_enhanced:
            self._left_out[is_test].add(sentence.file, lines[0], len(lines))
