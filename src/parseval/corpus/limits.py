"""Limits on one sentence. They lie far above real use, and keep memory bounded on runaway input."""

from parseval.errors import InputError

MAX_WORDS = 10_000
MAX_DEPENDENCY_WORDS = 100_000
"""A parser that starts from raw text may find no sentence end in a whole test set."""
MAX_DEPTH = 10_000
MAX_BRACKETS = 100_000
MAX_RELATIONS = 10_000
MAX_BYTES = 16 * 2**20


class LimitError(InputError):
    """A sentence is past a limit. Unlike a malformed tree, this ends the run."""


def past_limit(limit: int, unit: str, file: str | None = None, line: int | None = None) -> LimitError:
    return LimitError(
        f"this sentence is past the limit of {limit:,} {unit}; check that the file is split into sentences",
        file,
        line,
    )


def too_large(file: str, line: int | None = None) -> LimitError:
    return past_limit(MAX_BYTES // 2**20, "MB", file, line)
