"""evalb's parameter files."""

import os
import re
from typing import Any, NamedTuple

from parseval import bundled
from parseval.corpus.text import TextFile
from parseval.corpus.tree import SPACE
from parseval.errors import InputError, Notice, Warn, excerpt, suggestion
from parseval.version import digest

_NUMBERS = {"DEBUG": "debug", "MAX_ERROR": "max_errors", "CUTOFF_LEN": "cutoff", "LABELED": "labelled"}
_LABELS = {"DELETE_LABEL": "deleted", "DELETE_LABEL_FOR_LENGTH": "uncounted", "QUOTE_LABEL": "quotes"}
_PAIRS = {"EQ_LABEL": "equal_labels", "EQ_WORD": "equal_words"}
_KEYS = _NUMBERS | _LABELS | _PAIRS


class Params(NamedTuple):
    """The defaults are evalb's with no file. Each pair is held in both orders."""

    debug: int = 0
    max_errors: int = 10
    cutoff: int = 40
    labelled: int = 1
    deleted: frozenset[str] = frozenset()
    uncounted: frozenset[str] = frozenset()
    quotes: frozenset[str] = frozenset()
    equal_labels: frozenset[tuple[str, str]] = frozenset()
    equal_words: frozenset[tuple[str, str]] = frozenset()

    def digest(self) -> str:
        """The same for any two files that list the same labels and words."""
        return digest([sorted(getattr(self, field)) for field in (*_LABELS.values(), *_PAIRS.values())])


def load_params(name: str | os.PathLike[str], warn: Warn, encoding: str | None = None) -> Params:
    """The parameters in a file, or in the bundled file of that name."""
    path = "-" if name == "-" else str(bundled.locate(name, ".prm"))
    return read_params(TextFile.at(path, warn, encoding), warn)


def read_params(file: TextFile, warn: Warn) -> Params:
    params, unknown, known = Params(), [], False
    for line, raw in file.lines():
        key, *values = re.split(r"\s+", raw.strip(SPACE), flags=re.ASCII)
        if not key or key.startswith("#"):
            continue
        if key not in _KEYS:
            hint = suggestion(key.upper(), _KEYS) or "; remove it, or put # before it"
            unknown.append(Notice(f"unknown key '{excerpt(key)}' is ignored{hint}", file.name, line))
            if len(unknown) > 100:
                known = False
                break
            continue
        wanted = 2 if key in _PAIRS else 1
        values, extra = values[:wanted], values[wanted:]
        if len(values) < wanted or (extra and key not in _NUMBERS):
            # To evalb such a line means nothing, so obeying it and ignoring it would both surprise someone.
            takes = "two values" if wanted == 2 else "one value"
            raise InputError(
                f"{key} takes {takes}; give each entry, and each comment, a line of its own", file.name, line
            )
        params, known = _with(params, key, values, file.name, line), True
    if unknown and not known:
        message = "this is not a parameter file; try -p COLLINS.prm"
        raise InputError(f"{unknown[0].message.partition(' is ignored')[0]}: {message}", file.name, unknown[0].line)
    if not known:
        warn(Notice("this parameter file sets nothing, so the defaults apply; check that it is whole", file.name))
    for notice in unknown:
        warn(notice)
    return params


def _with(params: Params, key: str, values: list[str], file: str, line: int) -> Params:
    field = _KEYS[key]
    value: Any
    if key in _NUMBERS:
        if not re.fullmatch(r"[0-9]{1,18}", values[0]):
            raise InputError(f"{key} takes a whole number, not '{excerpt(values[0])}'; mend it", file, line)
        value = int(values[0])
    elif key in _LABELS:
        value = getattr(params, field) | {values[0]}
    else:
        value = getattr(params, field) | {tuple(values), tuple(reversed(values))}
    return params._replace(**{field: value})
