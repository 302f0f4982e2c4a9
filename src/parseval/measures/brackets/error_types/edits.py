"""An error, as the edit that mends it, and how to put it in words."""

from collections.abc import Sequence
from typing import NamedTuple

from parseval.corpus.tree import Bracket

TYPES: dict[str, str] = {
    "pp_attachment": "PP attachment",
    "clause_attachment": "Clause attachment",
    "modifier_attachment": "Modifier attachment",
    "np_attachment": "NP attachment",
    "vp_attachment": "VP attachment",
    "coordination": "Coordination",
    "np_internal": "NP-internal",
    "unary": "Unary",
    "label": "Label",
    "single_word": "Single word",
    "other": "Other",
}

_WORDS_AT_EACH_END = 3
_LABELS_SHOWN = 3

_REASONS = {
    "rest": "the sentence is too long or too far from the gold tree",
    "gaps": "the search leaves out brackets with gaps",
    "failure": "the parse failed",
}


class Misattachment(NamedTuple):
    """Adjacent phrases or words that hang in the wrong place. A parent of None is the top of the tree."""

    nodes: tuple[Bracket, ...]
    source: Bracket | None
    """Their present parent. If they stand at its start or its end, the span given for it is without them."""
    target: Bracket | None


class Edit(NamedTuple):
    """One step from the test tree to the gold tree. Its spans are those left by the steps before it."""

    type: str
    """A key of TYPES."""
    brackets: int
    """By how many the missing and extra brackets fall."""
    action: str
    """One of move, add, remove and relabel, or why some brackets are left unexplained: a key of `_REASONS`."""
    phrase: Bracket | None = None
    """What is added, removed or relabelled."""
    label: str = ""
    """The right label of a relabelled phrase."""
    attachment: Misattachment | None = None
    """What is moved. Adding or removing a phrase has one too, if it amounts to attaching a child elsewhere."""


def describe(edit: Edit, words: Sequence[str]) -> str:
    """One line that says what the parser did wrong."""
    if edit.attachment:
        nodes, source, target = edit.attachment
        moved, here, there = _run(nodes, words), _place(source, words), _place(target, words)
        return f"{moved} is {here}, but belongs {there}"
    if edit.phrase is None:
        left = "1 wrong bracket is" if edit.brackets == 1 else f"{edit.brackets} wrong brackets are"
        return f"{left} not explained, as {_REASONS[edit.action]}"
    phrase = _phrase(edit.phrase, words)
    if edit.action == "relabel":
        return f"{phrase} should be labelled {_label(edit.label)}"
    return f"{phrase} is missing" if edit.action == "add" else f"{phrase} is extra"


def _place(parent: Bracket | None, words: Sequence[str]) -> str:
    return f"under {_phrase(parent, words)}" if parent else "at the top of the tree"


def _run(nodes: Sequence[Bracket], words: Sequence[str]) -> str:
    labels = [label for label, _, _ in nodes]
    if len(labels) > _LABELS_SHOWN:
        labels[1:-1] = ["..."]
    return _phrase((" + ".join(map(_label, labels)), nodes[0][1], nodes[-1][2]), words)


def _phrase(bracket: Bracket, words: Sequence[str]) -> str:
    label, start, end = bracket
    if start == end:
        return f"{_label(label)} over no words"
    shown = list(words[start:end])
    if len(shown) > 2 * _WORDS_AT_EACH_END + 2:
        shown[_WORDS_AT_EACH_END:-_WORDS_AT_EACH_END] = ["..."]
    return f'{_label(label)} "{" ".join(shown)}"'


def _label(label: str) -> str:
    return label or "(no label)"
