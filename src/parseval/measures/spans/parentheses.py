"""Telling words from brackets in a tree with no tags that writes `(` and `)` for -LRB- and -RRB-.

The text alone cannot show which parentheses are words, but the gold says between which other words they stand.
"""

import re
from collections.abc import Sequence

PARENTHESES = {"-LRB-": "(", "-RRB-": ")"}
_MOST_IN_A_ROW = 4  # more could make the search for them slow
_SPACES = re.compile(r"\s+", re.ASCII)
_WORD = re.compile(r"([^\s()]+)", re.ASCII)
_WORD_BUT_NO_LABEL = re.compile(r"(?<![^\s)])([^\s()]+)", re.ASCII)


def with_parentheses_escaped(text: str, gold_words: Sequence[str], has_labels: bool) -> str | None:
    """The tree with -LRB- and -RRB- for the words that are parentheses. None if it cannot have the gold's words."""
    escapes: list[list[str]] = [[]]
    for word in gold_words:
        if word in PARENTHESES:
            escapes[-1].append(word)
        else:
            escapes.append([])
    pieces = (_WORD_BUT_NO_LABEL if has_labels else _WORD).split(_SPACES.sub(" ", text).strip(" "))
    gaps, words = pieces[::2], pieces[1::2]
    if len(gaps) != len(escapes):
        return None
    escaped = []
    for gap, gap_escapes, word in zip(gaps, escapes, [*words, ""]):
        escaped_gap = _escaped_gap(gap, gap_escapes, has_labels) if gap_escapes else gap
        if escaped_gap is None:
            return None
        escaped += [escaped_gap, word]
    return " ".join(escaped)


def _escaped_gap(gap: str, escapes: Sequence[str], has_labels: bool) -> str | None:
    """The text between two ordinary words, with these of its parentheses written as words.

    No bracket is empty, so between any two words some brackets close and then others open. In the usual layout one
    space parts the two, which leaves no doubt. Any other layout is tried after that.
    """
    if len(escapes) > _MOST_IN_A_ROW:
        return None
    opening = r"\([^() ]+ " if has_labels else r"\("
    usual_layout = rf"(\)*(?:^| |$)(?:{opening})*)"
    any_layout = rf"((?: ?\))*?(?: ?{opening})* ?)"
    for brackets in usual_layout, any_layout:
        pattern = brackets + "".join(re.escape(PARENTHESES[each]) + brackets for each in escapes)
        if found := re.fullmatch(pattern, gap):
            return " ".join(f"{run} {escape}" for run, escape in zip(found.groups(), [*escapes, ""]))
    return None
