"""Everything that decides a bracket score, and what it makes of each label."""

import os
import re
from typing import NamedTuple

from parseval import bundled
from parseval.brackets.params import Params, load_params
from parseval.errors import UsageError, Warn
from parseval.version import signature


class Settings(NamedTuple):
    params: Params = Params()
    ignore_root: bool = False
    count_failures: bool = False
    align: bool = False
    spmrl: bool = False

    @property
    def signature(self) -> str:
        return signature(
            "brackets",
            params=self.params.digest(),
            labelled=bool(self.params.labelled),
            cutoff=self.params.cutoff,
            ignore_root=self.ignore_root,
            count_failures=self.count_failures,
            align=self.align,
            spmrl=self.spmrl,
        )

    @property
    def lacks_deletions(self) -> bool:
        """Whether punctuation and traces are scored for want of a parameter file, and not by choice."""
        return not self.params.deleted and not self.spmrl

    def tag(self, written: str) -> str:
        return re.split("[-=#]", written, maxsplit=1)[0] if self.spmrl else written

    def keeps_word(self, tag: str) -> bool:
        return self.spmrl or tag not in self.params.deleted

    def counts_word(self, tag: str) -> bool:
        """Whether a word with this tag, as written, adds to the sentence's length."""
        return tag not in self.params.uncounted

    def phrase(self, written: str) -> str | None:
        """The label without its function tags and indices, or None if such brackets are not scored."""
        label = re.split("[-=#]" if self.spmrl else "[-=]", written, maxsplit=1)[0]
        # evalb_spmrl cuts the deleted labels as it cuts tags, so there -NONE- deletes brackets with no label.
        return None if any(self.equal(label, self.tag(deleted)) for deleted in self.params.deleted) else label

    def equal(self, one: str, other: str) -> bool:
        return one == other or (one, other) in self.params.equal_labels


def make_settings(
    params: str | os.PathLike[str] | None,
    warn: Warn,
    *,
    encoding: str | None = None,
    cutoff: int | None = None,
    max_errors: int | None = None,
    ignore_root: bool = False,
    count_failures: bool = False,
    align: bool = False,
    spmrl: bool = False,
) -> Settings:
    """The parameter file's settings, with any that are given here on top."""
    if (cutoff or 0) < 0 or (max_errors or 0) < 0:
        raise UsageError("the cutoff and the number of errors cannot be negative; give 0 or more")
    if params is None and spmrl:
        params = bundled.folder("params") / "spmrl.prm"
    read = Params() if params is None else load_params(params, warn, encoding)
    read = read._replace(
        cutoff=read.cutoff if cutoff is None else cutoff,
        max_errors=read.max_errors if max_errors is None else max_errors,
    )
    return Settings(read, ignore_root, count_failures, align, spmrl)
