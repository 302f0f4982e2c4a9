"""Words with spaces, such as Vietnamese `(N Học sinh)`. Only the whole file can tell them from words with no tags."""

from collections.abc import Callable, Iterator
from functools import cached_property

from parseval.corpus.files.text import TextFile
from parseval.corpus.notation.leaves import Leaves, with_words_joined
from parseval.corpus.notation.parentheses import balance
from parseval.corpus.notation.trees import parse_tree
from parseval.corpus.tree import MalformedTree, Tree
from parseval.errors import counted, excerpt


class SpacedWords:
    """The second reading of one file's trees. It looks through the file only once a tree needs it."""

    def __init__(self, file: TextFile, texts: Callable[[], Iterator[str]]) -> None:
        self._file, self._texts = file, texts

    def read(self, text: str) -> Tree | None:
        joined = with_words_joined(text)
        if joined == text:
            return None
        try:
            tree = parse_tree(joined)
        except MalformedTree:
            return None
        return tree if self._fits_the_file else None

    @cached_property
    def _fits_the_file(self) -> bool:
        """Whether such words are a minority, and no bracket mixes words with phrases. If so, the user is told."""
        spaced, total, example = 0, 0, ""
        for text in self._texts():
            if not text.startswith("(") or balance(text):
                continue
            leaves = Leaves.of(text)
            if leaves.mixed:
                return False
            spaced, total = spaced + leaves.with_spaces(), total + len(leaves.tokens)
            example = example or next((" ".join(leaf[1:]) for leaf in leaves.tokens if len(leaf) > 2), "")
        if 2 * spaced >= total:
            return False
        self._file.warn(
            f"a leaf with spaces, such as '{excerpt(example, 30)}', is read as one word "
            f"({spaced} of {counted(total, 'word')}); if its parts are words, give each a tag"
        )
        return True
