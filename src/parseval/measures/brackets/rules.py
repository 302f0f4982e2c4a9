"""Everything that decides a bracket score, and what it makes of each label and word."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from parseval.corpus.notation.crossing import label_of
from parseval.corpus.penn import split_label
from parseval.corpus.tree import escape
from parseval.measures.brackets.params import Params
from parseval.version import signature

_PARENTHESES = {"-LRB-": "(", "-RRB-": ")"}


class Settings(NamedTuple):
    params: Params = Params()
    ignore_root: bool = False
    count_failures: bool = False
    align: bool = False
    spmrl: bool = False
    untagged: bool = False
    first: int | None = None
    """How many sentences to score, if not all."""
    discontinuous: bool = False
    """Whether either corpus may have crossing branches, so that disco-dop's rules apply and not evalb's."""

    @property
    def signature(self) -> str:
        rarer = {"untagged": self.untagged, "first": self.first, "discontinuous": self.discontinuous}
        return signature(
            "brackets",
            params=self.params.digest(),
            labelled=bool(self.params.labelled),
            cutoff=self.params.cutoff,
            ignore_root=self.ignore_root,
            count_failures=self.count_failures,
            align=self.align,
            spmrl=self.spmrl,
            **{name: value for name, value in rarer.items() if value},
        )

    @property
    def lacks_deletions(self) -> bool:
        """Whether punctuation and traces are scored for want of a parameter file, and not by choice."""
        return not self.params.deleted and not self.params.deletes_by_word and not self.spmrl and not self.untagged

    def tag(self, written: str) -> str:
        if self.spmrl:
            written = re.split("[-=#]", written, maxsplit=1)[0]
        return split_label(label_of(written))[0] if self.discontinuous else escape(written)

    def keeps_tag(self, tag: str) -> bool:
        """Whether a word with this tag, as written, is scored."""
        return self.spmrl or not self._lists(self.params.deleted, tag)

    def keeps_word(self, word: str) -> bool:
        """Whether a word is scored, as far as its spelling goes. A trace's index is no part of that."""
        spellings = {word, _PARENTHESES.get(word, word), re.sub(r"(?<=\*)-\d+$", "", word)}
        spellings.update([other for one, other in self.params.equal_words if one in spellings])
        return self.spmrl or spellings.isdisjoint(self.params.deleted_words)

    def counts_word(self, tag: str) -> bool:
        """Whether a word with this tag, as written, adds to the sentence's length."""
        return not self._lists(self.params.uncounted, tag)

    def phrase(self, written: str) -> str | None:
        """The label without its function tags and indices, or None if such brackets are not scored."""
        if self.discontinuous:
            label = self.tag(written)
            equals = classes(self.params.equal_labels).get(label, [label])
            return None if any(self._lists(self.params.deleted, each) for each in equals) else equals[0]
        label = re.split("[-=#]" if self.spmrl else "[-=]", written, maxsplit=1)[0]
        # evalb_spmrl cuts the deleted labels as it cuts tags, so there -NONE- deletes brackets with no label.
        deleted = map(self.tag, self.params.deleted) if self.spmrl else self.params.deleted
        return None if any(self.equal(label, each) for each in deleted) else label

    def word(self, written: str) -> str:
        """Under disco-dop's rules, the one spelling of the words that count as equal."""
        word = _PARENTHESES.get(written, escape(written) if len(written) > 1 else written)
        return classes(self.params.equal_words).get(word, [word])[0]

    def equal(self, one: str, other: str) -> bool:
        """For labels and tags as they are scored. Under disco-dop's rules, equal labels are already spelt alike."""
        return one == other or (not self.discontinuous and (one, other) in self.params.equal_labels)

    def _lists(self, labels: frozenset[str], tag: str) -> bool:
        if self.discontinuous:
            return self.tag(tag) in map(label_of, labels)
        return tag in labels or escape(tag) in labels


@lru_cache(maxsize=16)
def classes(pairs: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
    """For each member of these pairs, all that a chain of them makes it equal to, in order."""
    found: dict[str, list[str]] = {}
    for one, other in pairs:
        merged = sorted({*found.get(one, [one]), *found.get(other, [other])})
        found.update(dict.fromkeys(merged, merged))
    return found
