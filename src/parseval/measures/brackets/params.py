"""The parameter files of evalb, with the keys that disco-dop adds and those of the GEIG scheme."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from parseval.corpus.files.text import TextFile
from parseval.corpus.loader import Loader
from parseval.corpus.tree import SPACE
from parseval.errors import InputError, Notice, Warn, excerpt, suggestion
from parseval.measures.declarations import Name, settings_file
from parseval.messages import Message, Option
from parseval.version import digest

_NUMBERS = {
    "DEBUG": "debug",
    "MAX_ERROR": "max_errors",
    "CUTOFF_LEN": "cutoff",
    "LABELED": "labelled",
    "DELETE_ROOT_PRETERMS": "delete_root_words",
    "LA": "extra",
    "TED": "ted",
    "GOLD_DECIDES": "gold_decides",
    "MIN_BRACKET_WORDS": "min_bracket_words",
    "MERGE_SPANS": "merge_spans",
}
_LABELS = {
    "DELETE_LABEL": "deleted",
    "DELETE_LABEL_FOR_LENGTH": "uncounted",
    "QUOTE_LABEL": "quotes",
    "DELETE_WORD": "deleted_words",
    "DELETE_WORD_ANY_CASE": "deleted_in_any_case",
}
_WITHOUT_EFFECT = ("DISC_ONLY", "DEP")  # in disco-dop too
_PAIRS = {"EQ_LABEL": "equal_labels", "EQ_WORD": "equal_words"}
_ORDERED_PAIRS = {"DELETE_BEFORE_SISTER": "deleted_before_sister"}
_KEYS = _NUMBERS | _LABELS | _PAIRS | _ORDERED_PAIRS


class Params(NamedTuple):
    """The defaults are evalb's with no file. Each pair of equals is held in both orders."""

    debug: int = 0
    max_errors: int = 10
    cutoff: int = 40
    labelled: int = 1
    deleted: frozenset[str] = frozenset()
    uncounted: frozenset[str] = frozenset()
    quotes: frozenset[str] = frozenset()
    equal_labels: frozenset[tuple[str, str]] = frozenset()
    equal_words: frozenset[tuple[str, str]] = frozenset()
    deleted_words: frozenset[str] = frozenset()
    delete_root_words: int = 0
    extra: int = 0
    ted: int = 0
    deleted_in_any_case: frozenset[str] = frozenset()
    deleted_before_sister: frozenset[tuple[str, str]] = frozenset()
    gold_decides: int = 0
    min_bracket_words: int = 0
    merge_spans: int = 0

    def digest(self) -> str:
        """The same for any two files that delete and equate the same things."""
        sets: list[frozenset[Any]] = [self.deleted, self.uncounted, self.quotes, self.equal_labels, self.equal_words]
        further: list[object] = []  # what a file does not use leaves its digest as evalb's keys alone make it
        if self.deleted_words or self.delete_root_words:
            further += sorted(self.deleted_words), bool(self.delete_root_words)
        if any(self._erasures):
            further += self._erasures
        return digest([*(sorted(each) for each in sets), *further])

    @property
    def deletes_by_word(self) -> bool:
        """Whether a word's tag alone does not tell if it is deleted."""
        return bool(
            self.deleted_words or self.delete_root_words or self.deleted_in_any_case or self.deleted_before_sister
        )

    @property
    def _erasures(self) -> list[object]:
        words, sisters = sorted(self.deleted_in_any_case), sorted(self.deleted_before_sister)
        return [words, sisters, bool(self.gold_decides), self.min_bracket_words, bool(self.merge_spans)]


def read_all(names: Iterable[Name], loader: Loader) -> Params:
    """The parameters of several files, added up."""
    params = Params()
    for name in names:
        params = read_params(settings_file(name, ".prm", loader), loader.warn, params)
    return params


def read_params(file: TextFile, warn: Warn, params: Params) -> Params:
    """These parameters, with those of a file added. Where both give a number, the file's wins."""
    unknown: list[tuple[int, str]] = []
    known = False
    for line, raw in file.lines():
        key, *values = re.split(r"\s+", raw.strip(SPACE), flags=re.ASCII)
        if not key or key.startswith("#"):
            continue
        if key in _WITHOUT_EFFECT:
            if values != ["0"]:
                warn(Notice(f"{key} has no effect; remove it", file.name, line))
            continue
        if key not in _KEYS:
            unknown.append((line, key))
            if len(unknown) > 100:
                known = False
                break
            continue
        wanted = 2 if key in _PAIRS or key in _ORDERED_PAIRS else 1
        values, extra = values[:wanted], values[wanted:]
        if len(values) < wanted or (extra and key not in _NUMBERS):
            # To evalb such a line means nothing, so obeying it and ignoring it would both surprise someone.
            takes = "two values" if wanted == 2 else "one value"
            raise InputError(
                f"{key} takes {takes}; give each entry, and each comment, a line of its own", file.name, line
            )
        params, known = _with(params, key, values, file.name, line), True
    if unknown and not known:
        line, key = unknown[0]
        fault = f"unknown key '{excerpt(key)}': this is not a parameter file; try "
        raise InputError(Message(fault, Option("params", "COLLINS.prm")), file.name, line)
    if not known:
        warn(Notice("this parameter file sets nothing, so the defaults apply; check that it is whole", file.name))
    for line, key in unknown:
        hint = suggestion(key.upper(), _KEYS) or "; remove it, or put # before it"
        warn(Notice(f"unknown key '{excerpt(key)}' is ignored{hint}", file.name, line))
    return params


def _with(params: Params, key: str, values: list[str], file: str, line: int) -> Params:
    field = _KEYS[key]
    value: Any
    if key in _NUMBERS:
        if not re.fullmatch(r"[0-9]{1,18}", values[0]) and (key, values[0]) != ("DEBUG", "-1"):
            raise InputError(f"{key} takes a whole number, not '{excerpt(values[0])}'; mend it", file, line)
        value = max(0, int(values[0]))
    elif key in _LABELS:
        value = getattr(params, field) | {values[0].lower() if key == "DELETE_WORD_ANY_CASE" else values[0]}
    elif key in _ORDERED_PAIRS:
        value = getattr(params, field) | {tuple(values)}
    else:
        value = getattr(params, field) | {tuple(values), tuple(reversed(values))}
    return params._replace(**{field: value})
