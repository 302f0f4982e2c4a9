"""Everything that decides a bracket score, and what it makes of each label and word."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from parseval import bundled
from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Loader
from parseval.corpus.notation.crossing import label_of
from parseval.corpus.penn import split_label
from parseval.corpus.tree import escape
from parseval.errors import UsageError
from parseval.measures.brackets.options import BracketOptions
from parseval.measures.brackets.params import Params, read_all
from parseval.measures.scores import Rules
from parseval.messages import Message, Option

_PARENTHESES = {"-LRB-": "(", "-RRB-": ")"}


@dataclass(frozen=True, repr=False, eq=False)
class BracketRules(Rules[BracketOptions]):
    params: Params = Params()

    @classmethod
    def read(cls, options: BracketOptions, loader: Loader) -> "BracketRules":
        """The options win over the parameter files."""
        is_implied = options.spmrl and not options.params
        params = read_all([bundled.folder("params") / "spmrl.prm"] if is_implied else options.params, loader)
        if options.cutoff is not None:
            params = params._replace(cutoff=options.cutoff)
        if options.max_errors is not None:
            params = params._replace(max_errors=options.max_errors)
        return cls(options, params)

    def fitted(self, *corpora: Corpus) -> "BracketRules":
        """These rules, or disco-dop's if the format of a corpus lets branches cross."""
        crossing = [corpus.name for corpus in corpora if corpus.format.discontinuous]
        if self.options.align and (crossing or self.discontinuous):
            where = f", as in {crossing[0]}" if crossing else ""
            fault = f" is not for trees whose branches may cross{where}; leave it out"
            raise UsageError(Message(Option("align", True), fault))
        if self.options.traces and (self.options.align or crossing or self.discontinuous):
            fault = " needs the same tokens on both sides, and branches that do not cross; leave it out"
            raise UsageError(Message(Option("traces", True), fault))
        return self.with_options(discontinuous=True) if crossing else self

    def with_options(self, **changes: Any) -> "BracketRules":
        return replace(self, options=replace(self.options, **changes))

    def showing_what_params_ask(self) -> "BracketRules":
        """The keys DEBUG, LA and TED stand for options, which only `parseval brackets` has."""
        options, params = self.options, self.params
        return self.with_options(
            debug=options.debug or params.debug, extra=options.extra or params.extra, ted=options.ted or params.ted
        )

    @property
    def signature(self) -> str:
        options = self.options
        return options.signature(
            "brackets",
            params=self.params.digest(),
            labelled=bool(self.params.labelled),
            cutoff=self.params.cutoff,
            ignore_root=options.ignore_root,
            count_failures=options.count_failures,
            align=options.align,
            spmrl=options.spmrl,
        )

    @property
    def discontinuous(self) -> bool:
        """Whether disco-dop's rules apply, and not evalb's."""
        return self.options.discontinuous

    @property
    def lacks_deletions(self) -> bool:
        """Whether punctuation and traces are scored for want of a parameter file, and not by choice."""
        return not (self.params.deleted or self.params.deletes_by_word or self.options.spmrl)

    def tag(self, written: str) -> str:
        if self.options.spmrl:
            written = re.split("[-=#]", written, maxsplit=1)[0]
        return split_label(label_of(written))[0] if self.discontinuous else escape(written)

    def keeps_tag(self, tag: str) -> bool:
        """Whether a word with this tag, as written, is scored."""
        return self.options.spmrl or not self._lists(self.params.deleted, tag)

    def keeps_word(self, word: str) -> bool:
        """Whether a word is scored, as far as its spelling goes. A trace's index is no part of that."""
        spellings = {word, _PARENTHESES.get(word, word), re.sub(r"(?<=\*)-\d+$", "", word)}
        spellings.update([other for one, other in self.params.equal_words if one in spellings])
        is_listed = word.lower() in self.params.deleted_in_any_case or not spellings.isdisjoint(
            self.params.deleted_words
        )
        return self.options.spmrl or not is_listed

    def counts_word(self, tag: str) -> bool:
        """Whether a word with this tag, as written, adds to the sentence's length."""
        return not self._lists(self.params.uncounted, tag)

    def phrase(self, written: str) -> str | None:
        """The label without its function tags and indices, or None if such brackets are not scored."""
        if self.discontinuous:
            label = self.tag(written)
            equals = classes(self.params.equal_labels).get(label, [label])
            return None if any(self._lists(self.params.deleted, each) for each in equals) else equals[0]
        label = re.split("[-=#]" if self.options.spmrl else "[-=]", written, maxsplit=1)[0]
        # evalb_spmrl cuts the deleted labels as it cuts tags, so there -NONE- deletes brackets with no label.
        deleted = map(self.tag, self.params.deleted) if self.options.spmrl else self.params.deleted
        return None if any(self.equal(label, each) for each in deleted) else label

    def word(self, written: str) -> str:
        """A word as every comparer compares it. Under disco-dop's rules, those that count as equal are spelt alike."""
        if not self.discontinuous:
            return written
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
