"""Python objects as file text, so that they go through the same readers as files do.

nltk's classes are recognised by their methods, which spares everyone its import.
"""

import re
from collections.abc import Iterable
from typing import Any

from parseval.corpus.formats import COMMENT, SENTENCE_NUMBER, Format, recognise_lines
from parseval.corpus.notation import quote
from parseval.corpus.text import compose
from parseval.errors import InputError, excerpt

FAILED_PARSE = "(())"
_BREAK = re.compile(r"\s+", re.ASCII)


def as_text(source: object, name: str) -> str:
    """The file that holds the same sentences. For trees, line N is sentence N."""
    if _is_tree(source) or _is_graph(source):
        source = [source]
    if not isinstance(source, Iterable) or isinstance(source, bytes):
        raise InputError(f"expected a path or an iterable of sentences, not {type(source).__name__}", name)
    items: list[Any] = list(source)
    if not items:
        raise InputError("there are no sentences; if this is a generator, it may be used up", name)
    if any(map(_is_graph, items)):
        return "".join(_conll(item, name, number) for number, item in enumerate(items, 1))
    if any(map(_is_tree, items)) or _are_trees(items):
        return "".join(tree_text(item, name, number) + "\n" for number, item in enumerate(items, 1))
    texts = [_relations(item, name, number) for number, item in enumerate(items, 1)]
    lines = _first_lines(texts)
    if any(map(SENTENCE_NUMBER.fullmatch, lines)) or recognise_lines(lines) is Format.CONLL:
        return "".join(text.removesuffix("\n") + "\n" for text in texts)
    return "".join(f"{number}\n{text}\n" for number, text in enumerate(texts, 1))


def tree_text(tree: Any, name: str, number: int) -> str:
    """One tree on one line. None and blank text are a failed parse."""
    if tree is None or isinstance(tree, str):
        return compose(_BREAK.sub(" ", tree or "").strip(" ")) or FAILED_PARSE
    if not _is_tree(tree):
        raise InputError(f"expected a string or an nltk.Tree, not {type(tree).__name__}", name, number)
    pieces, waiting = [], [tree]
    while waiting:
        node = waiting.pop()
        if node is None:
            pieces.append(")")
        elif _is_tree(node):
            pieces.append(f" ({_token(node.label())}")
            waiting += [None, *reversed(node)]
        elif isinstance(node, tuple) and len(node) == 2:  # nltk's chunk trees have (word, tag) leaves
            pieces.append(f" ({_token(node[1])} {_token(node[0])})")
        else:
            pieces.append(f" {_token(node)}")
    return compose("".join(pieces)[1:])


def rankings_text(rankings: Iterable[Any], name: str) -> str:
    """Each sentence's ranked trees, with a blank line after them."""
    groups = []
    for number, ranking in enumerate(rankings, 1):
        if _is_tree(ranking) or isinstance(ranking, str) or not isinstance(ranking, Iterable):
            raise InputError(f"expected a list of trees for sentence {number}, not {type(ranking).__name__}", name)
        groups.append("\n".join(tree_text(tree, name, number) for tree in ranking) or FAILED_PARSE)
    return "\n\n".join(groups) + "\n"


def _token(value: object) -> str:
    return _BREAK.sub("\N{NO-BREAK SPACE}", str(value)).replace("(", "-LRB-").replace(")", "-RRB-")


def _is_tree(item: object) -> bool:
    return isinstance(item, list) and hasattr(item, "label")


def _is_graph(item: object) -> bool:
    return hasattr(item, "nodes") and hasattr(item, "to_conll")


def _first_lines(texts: list[str]) -> list[str]:
    lines = (line.strip() for text in texts[:300] for line in text.split("\n"))
    return [line for line in lines if line and not COMMENT.match(line)]


def _are_trees(items: list[Any]) -> bool:
    if not all(item is None or isinstance(item, str) for item in items):
        return False
    lines = _first_lines([item for item in items if item])
    return not lines or recognise_lines(lines) is Format.TREES


def _conll(graph: Any, name: str, number: int) -> str:
    if not _is_graph(graph):
        raise InputError(f"sentence {number} is a {type(graph).__name__}, not an nltk.DependencyGraph", name)
    nodes = [node for address, node in sorted(graph.nodes.items()) if address and node["word"] is not None]
    if not nodes:
        raise InputError(f"sentence {number} has no words; give every word a head", name)
    rows = (f"{n['address']}\t{n['word']}\t_\t_\t_\t_\t{n['head']}\t{n['rel']}\t_\t_\n" for n in nodes)
    return "".join(rows) + "\n"


def _relations(sentence: object, name: str, number: int) -> str:
    if sentence is None or isinstance(sentence, str):
        return sentence or ""
    if isinstance(sentence, Iterable):
        items = list(sentence)
        if all(isinstance(item, str | tuple | list) for item in items):
            written = (
                item if isinstance(item, str) else f"({' '.join(quote(str(value)) for value in item)})"
                for item in items
            )
            return "\n".join(written)
    raise InputError(f"sentence {number}, {excerpt(repr(sentence))}, is neither a tree nor relations", name)
