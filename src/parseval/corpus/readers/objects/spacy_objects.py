"""spaCy's `Doc` and `Span`."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any

from parseval.errors import InputError, excerpt

ROOT_LABEL = "ROOT"
"""spaCy gives every root this label, whatever its treebank called it."""


def is_doc_or_span(item: object) -> bool:
    return hasattr(item, "vocab") and hasattr(type(item), "sents")


def sentences(doc: Any, name: str, number: int) -> Iterator[list[dict[str, Any]]]:
    """For each sentence, a dict for each token. A sentence of nothing but white space stays with its neighbour."""
    tokens = list(doc)
    is_parsed = any(token.dep_ for token in tokens)
    for token in tokens:
        if not tokens[0].i <= token.head.i <= tokens[-1].i:
            message = f"the head of '{excerpt(token.text)}' lies outside this Span; give whole sentences"
            raise InputError(message, name, number)
        if is_parsed and not token.dep_ and token.head.i == token.i and token.text.strip():
            raise InputError(f"'{excerpt(token.text)}' has no head; give each word a head and a label", name, number)
    starts = _starts(tokens)
    for start, end in zip(starts, [*starts[1:], len(tokens)]):
        yield [_row(token, tokens[start].i - 1, is_parsed) for token in tokens[start:end]]


def _starts(tokens: Sequence[Any]) -> list[int]:
    """Where sentences start. spaCy can mark a start that an arc passes over, and that is none."""
    offset, arcs_opened = tokens[0].i if tokens else 0, [0] * len(tokens)
    for token in tokens:
        arcs_opened[min(token.i, token.head.i) - offset] += 1
        arcs_opened[max(token.i, token.head.i) - offset] -= 1
    arcs_over = accumulate(arcs_opened, initial=0)
    starts: list[int] = []
    marked = 0
    for index, (token, arcs) in enumerate(zip(tokens, arcs_over)):
        if token.is_sent_start and not arcs:
            marked = index
        if token.text.strip() and marked not in starts[-1:]:
            starts.append(marked)
    return [0, *starts[1:]]


def _row(token: Any, offset: int, is_parsed: bool) -> dict[str, Any]:
    row = {
        "id": token.i - offset,
        "form": token.text,
        "lemma": token.lemma_,
        "upos": token.pos_,
        "xpos": token.tag_,
        "feats": str(token.morph),
    }
    if is_parsed:
        row["head"] = 0 if token.head.i == token.i else token.head.i - offset
        row["deprel"] = "root" if token.dep_ == ROOT_LABEL else token.dep_
    return row
