"""Python objects as dependencies. Each becomes rows of CoNLL-U, so it is read just as the same sentence in a file."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from parseval.corpus.dependency import NO_VALUE, Dependencies
from parseval.corpus.readers.dependencies import conll
from parseval.corpus.readers.dependencies.columns import sentence
from parseval.corpus.readers.dependencies.numbered_rows import RowGatherer
from parseval.corpus.readers.objects import spacy_objects, stanza_objects
from parseval.corpus.values import integer, is_missing
from parseval.errors import InputError, excerpt

SPACY = replace(conll.FORMAT, name="spaCy's documents")
_WordDict = Mapping[str, Any]
"""One row of CoNLL-U, by the names of its columns."""
_KEYS = (
    ("form", "text"),
    ("lemma",),
    ("upos", "upostag"),
    ("xpos", "xpostag"),
    ("feats",),
    ("head",),
    ("deprel",),
    ("deps",),
)
"""For each column of CoNLL-U after the ID, the keys that conllu and Stanza have for it."""
_KEYS_OF_ONE_VALUE = ("form", "text", "lemma", "upos", "head", "deprel", "tokens", "words", "sentences")
"""In the dict of a word, none of these holds a list."""


def is_parse(item: object) -> bool:
    """Whether this is the dependencies of one sentence or of one document."""
    if isinstance(item, list | tuple):
        return isinstance(item[0], Mapping) if item else hasattr(item, "serialize")
    tests = (_is_graph, spacy_objects.is_doc_or_span, stanza_objects.is_sentence, stanza_objects.is_document)
    return item is not None and not isinstance(item, str) and any(test(item) for test in tests)


def holds_dependencies(item: object) -> bool:
    """Whether this is a parse, or a list of them that stands for a document."""
    return is_parse(item) or (isinstance(item, list | tuple) and bool(item) and is_parse(item[0]))


def read(items: Sequence[object], name: str, first: int) -> Iterator[Dependencies]:
    """The sentences of the items, not yet checked. None, or an item with no words, is a failed parse."""
    for number, item in enumerate(items, first):
        is_document = isinstance(item, list | tuple) and not is_parse(item)
        parses = list(item) if is_document and isinstance(item, Iterable) else [item]
        for parse in stanza_objects.with_documents_opened(parses) or [None]:
            for rows in _sentences(parse, name, number):
                yield from _read_rows(rows, name, number)


def _is_graph(item: object) -> bool:
    return hasattr(item, "nodes") and hasattr(item, "to_conll")


def _sentences(parse: Any, name: str, number: int) -> Iterable[Iterable[_WordDict]]:
    if parse is None or (isinstance(parse, str) and not parse.strip()):
        return [[]]
    if _is_graph(parse):
        return [_graph_rows(parse, name, number)]
    if spacy_objects.is_doc_or_span(parse):
        return spacy_objects.sentences(parse, name, number)
    if stanza_objects.is_sentence(parse):
        return [stanza_objects.rows(parse)]
    if isinstance(parse, list | tuple) and all(isinstance(row, Mapping) for row in parse):
        return [parse]
    message = f"sentence {number} is of type {type(parse).__name__}, but others here are objects that hold dependencies"
    raise InputError(f"{message}; give all alike, and None for a failed parse", name, number)


def _graph_rows(graph: Any, name: str, number: int) -> list[_WordDict]:
    """The words of an `nltk.DependencyGraph`."""
    nodes = [node for address, node in graph.nodes.items() if address and node["word"] is not None]
    nodes.sort(key=lambda node: node["address"] or 0)
    places = {0: 0} | {node["address"]: place for place, node in enumerate(nodes, 1)}
    if any(node["head"] not in places for node in nodes):
        raise InputError(f"sentence {number} has a word with no head; give every word a head", name, number)
    # Malt-TAB has no lemmas or features. nltk then copies the word as its lemma, and leaves the features empty.
    has_lemmas = not all(node["feats"] == "" and node["lemma"] == node["word"] for node in nodes)
    return [
        {
            "form": node["word"] or NO_VALUE,
            "lemma": node["lemma"] if has_lemmas else None,
            "upos": node["ctag"],
            "xpos": node["tag"],
            "feats": node["feats"],
            "head": places[node["head"]],
            "deprel": node["rel"],
        }
        for node in nodes
    ]


def _read_rows(rows: Iterable[_WordDict], name: str, number: int) -> Iterator[Dependencies]:
    gatherer, found = RowGatherer(name, conll.COLUMNS), []
    for row in rows:
        if key := _key_of_several_words(row):
            fault = f"this dict holds a whole sentence, as its '{excerpt(key)}' shows"
            raise InputError(f"{fault}; give each sentence as a list, with a dict for each word", name, number)
        if "form" not in row and "text" not in row:
            message = f"the dict {excerpt(repr(row))} is no word; give it the keys id, form or text, head and deprel"
            raise InputError(message, name, number)
        values = [next((row[key] for key in keys if key in row), None) for keys in _KEYS]
        found += gatherer.add([_id(row.get("id"), gatherer.expected), *map(_cell, values)], number)
    found += gatherer.finish()
    if not found:
        yield Dependencies.failed(name, number)
    for each in found:
        yield sentence(each, conll.COLUMNS, name)


def _key_of_several_words(row: _WordDict) -> str | None:
    """A key whose value shows that a dict is not one word's. A word may have lists too, such as its subwords."""
    if isinstance(row.get("head"), int | str):
        return None
    text = row.get("text")
    has_spaces = isinstance(text, str) and " " in text.strip() and not isinstance(row.get("id"), list | tuple)
    for key, value in row.items():
        is_list = isinstance(value, list | tuple) or (getattr(value, "ndim", 0) > 0 and integer(value) is None)
        if is_list and (key in _KEYS_OF_ONE_VALUE or (has_spaces and key not in ("deps", "multi_ner"))):
            return str(key)
    return None


def _id(value: object, expected: int) -> str:
    """conllu has `(1, "-", 2)` and `(5, ".", 1)`. Stanza has `(1, 2)` and `(5, 1)`, told apart by their place."""
    if is_missing(value):
        return str(expected)
    if isinstance(value, list | tuple) and len(value) == 2:
        return _joined([value[0], "-" if value[0] == expected else ".", value[1]])
    return _joined(value)


def _joined(value: object) -> str:
    return "".join(map(_spelt, value)) if isinstance(value, list | tuple) else _spelt(value)


def _spelt(value: object) -> str:
    if isinstance(value, str):
        return value
    if is_missing(value):
        return ""
    if isinstance(value, float):  # pandas has NaN for no value, which makes the whole numbers beside it floats
        return f"{value:.15g}"
    number = integer(value)
    return str(value if number is None else number)


def _cell(value: object) -> str:
    """A value as CoNLL-U spells it. conllu holds features as a dict, and enhanced edges as (label, head) pairs."""
    if isinstance(value, Mapping):
        value = "|".join(f"{feature}={setting}" for feature, setting in value.items())
    elif isinstance(value, list | tuple):
        value = "|".join(map(_edge, value))
    return _spelt(value) or NO_VALUE


def _edge(edge: object) -> str:
    return f"{_joined(edge[1])}:{edge[0]}" if isinstance(edge, list | tuple) and len(edge) == 2 else str(edge)
