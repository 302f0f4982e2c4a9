"""Telling words from brackets in a tree with no tags that writes `(` and `)` for -LRB- and -RRB-.

The text alone cannot show which parentheses are words, but the gold says between which other words they stand.
"""

import re
from collections.abc import Sequence

PARENTHESES = {"-LRB-": "(", "-RRB-": ")"}
_MOST_IN_A_ROW = 4  # more could make the search for them slow
_TOKEN = re.compile(r"(\([^\s()]+)|([()])|([^\s()]+)", re.ASCII)
_BARE_TOKEN = re.compile(r"()([()])|([^\s()]+)", re.ASCII)


def with_parentheses_escaped(text: str, gold_words: Sequence[str], has_labels: bool) -> str | None:
    """The tree with -LRB- and -RRB- for the words that are parentheses. None if it cannot have the gold's words."""
    escapes: list[list[str]] = [[]]
    for word in gold_words:
        if word in PARENTHESES:
            escapes[-1].append(word)
        else:
            escapes.append([])
    words, gaps = [], [""]
    for opening, parenthesis, word in (_TOKEN if has_labels else _BARE_TOKEN).findall(text):
        if word:
            words.append(word)
            gaps.append("")
        else:
            gaps[-1] += parenthesis or f"{opening} "
    if len(gaps) != len(escapes):
        return None
    pieces = []
    for gap, gap_escapes, word in zip(gaps, escapes, [*words, ""]):
        escaped = _escaped_gap(gap, gap_escapes, has_labels) if gap_escapes else gap
        if escaped is None:
            return None
        pieces += [escaped, word]
    return " ".join(pieces)


def _escaped_gap(gap: str, escapes: Sequence[str], has_labels: bool) -> str | None:
    """The parentheses between two ordinary words, with these of them written as words.

    No bracket is empty, so between any two words some brackets close and then others open. That leaves a choice only
    within a run of like parentheses, where it does not change which scored words a bracket covers.
    """
    if len(escapes) > _MOST_IN_A_ROW:
        return None
    brackets = r"(\)*?(?:\([^() ]+ )*)" if has_labels else r"(\)*?\(*)"
    found = re.fullmatch(brackets + "".join(re.escape(PARENTHESES[each]) + brackets for each in escapes), gap)
    if not found:
        return None
    return " ".join(f"{run} {escape}" for run, escape in zip(found.groups(), [*escapes, ""]))
