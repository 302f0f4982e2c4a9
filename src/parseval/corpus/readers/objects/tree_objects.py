"""Python objects as trees: strings, and the trees of nltk and of Stanza."""

import math
import re
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any

from parseval.corpus.files.text import compose
from parseval.corpus.limits import MAX_BRACKETS, MAX_WORDS, past_limit
from parseval.corpus.notation.crossing import is_placed, parse_discbracket, placed
from parseval.corpus.notation.trees import parse_tree
from parseval.corpus.notation.untagged import parse_untagged
from parseval.corpus.readers.objects import stanza_objects
from parseval.corpus.record import Parse, Ranking, TreeText
from parseval.corpus.tree import SPACE, Bracket, MalformedTree, Tree, escape
from parseval.corpus.values import is_missing
from parseval.errors import InputError, excerpt
from parseval.memo import Memo
from parseval.messages import Message, Option

_SPACES = re.compile(r"\s+", re.ASCII)
_UNPLACED = re.compile(r"\s(?!\d+=)[^\s()]+\s*\)", re.ASCII)
_PLACED = re.compile(r"\s\d+=[^\s()]*\s*\)", re.ASCII)


def is_tree(item: object) -> bool:
    return (isinstance(item, list) and hasattr(item, "label")) or stanza_objects.is_tree(item)


def record(item: object, name: str, number: int, untagged: bool = False) -> TreeText:
    """None, NaN and blank text are a failed parse."""
    if not isinstance(item, str | list):
        item = None if is_missing(item) else stanza_objects.as_nltk_tree(item, name, number)
    if item is None or isinstance(item, str):
        text = compose(_on_one_line(item or ""))
    elif not is_tree(item):
        raise InputError(f"expected a string or an nltk.Tree, not {type(item).__name__}", name, number)
    elif untagged or not (text := _plain_text(item)):
        return TreeText.of(partial(_tree, item, untagged), name, number)
    is_discbracket = "=" in text and _PLACED.search(text) and not _UNPLACED.search(text)
    notation = parse_untagged if untagged else parse_discbracket if is_discbracket else parse_tree
    return TreeText(text, name, number, None, notation)


def _on_one_line(text: str) -> str:
    """With single spaces. Most text is so already, and testing for that is ten times quicker than making it so."""
    text = text.strip(SPACE)
    return text if text.isprintable() and "  " not in text else _SPACES.sub(" ", text)


def _plain_text(root: Any) -> str:
    """The bracketed text of a tree, which the kernel can count; or nothing, if that text would lose anything."""
    pieces: list[str] = []
    waiting, closes = [root], 0
    try:
        while waiting and len(pieces) < MAX_WORDS:
            node = waiting.pop()
            if node is None:
                pieces.append(")")
                closes += 1
                continue
            label, (*children,) = node.label(), node
            if len(children) == 1 and type(children[0]) is str:
                pieces.append("(" + label + " " + children[0] + ")")
            else:
                pieces.append("(" + label + " ")
                waiting += None, *children[::-1]
    except (AttributeError, TypeError):  # a word with no tag, or a label that is not text
        return ""
    text, nodes = "".join(pieces), len(pieces) - closes
    is_whole = not waiting and text.isprintable() and " )" not in text
    return compose(text) if is_whole and text.count("(") == text.count(")") == text.count(" ") == nodes else ""


def is_discontinuous(record: TreeText) -> bool:
    try:
        return record.notation is parse_discbracket or (not record.text and bool(record.parse().order))
    except MalformedTree:
        return False


def _tree(root: Any, untagged: bool) -> Tree:
    words: list[str] = []
    tags: list[str] = []
    brackets: list[Bracket] = []
    unclosed: list[tuple[int, Iterator[Any]]] = [(-1, iter([root]))]
    while unclosed:
        place, children = unclosed[-1]
        for node in children:
            if isinstance(node, list):
                label = _label(node)
                if len(node) == 1 and not untagged and not isinstance(node[0], list | tuple):
                    words.append(_word(node[0]))
                    tags.append(label)
                    continue
                unclosed.append((len(brackets), iter(node)))
                brackets.append((label, len(words), 0))
                if len(brackets) > MAX_BRACKETS:
                    raise past_limit(MAX_BRACKETS, "brackets")
                break
            if isinstance(node, tuple) and len(node) == 2:  # nltk's chunk trees have (word, tag) leaves
                words.append(_word(node[0]))
                tags.append(_LABELS[str(node[1])])
            elif untagged:
                words.append(_word(node))
                tags.append("")
            else:
                fault = f"'{excerpt(str(node), 30)}' has no tag of its own"
                raise MalformedTree(Message(f"{fault}; for such trees, give ", Option("untagged", True)))
        else:
            unclosed.pop()
            if place >= 0 and brackets[place][1] == len(words):
                del brackets[place:]
            elif place >= 0:
                brackets[place] = brackets[place][0], brackets[place][1], len(words)
    tree = Tree(words, tags, brackets).within_limits()
    return placed(tree) if words and "=" in words[0] and all(map(is_placed, words)) else tree


_LABELS = Memo[str, str](lambda label: compose(_SPACES.sub("\N{NO-BREAK SPACE}", label)))


def _label(node: Any) -> str:
    """The label of a feature structure is its type."""
    try:
        label = node.label()
    except AttributeError:
        raise MalformedTree("a list stands where a tree should; make every phrase an nltk.Tree") from None
    if isinstance(label, dict):
        types = [value for feature, value in label.items() if getattr(feature, "name", feature) == "type"]
        if not types:
            raise MalformedTree("a label is a feature structure with no type; give it one, as in NP[NUM=pl]")
        label = types[0]
    return _LABELS[str(label)]


def _word(leaf: object) -> str:
    word = escape(str(leaf))
    if not word or leaf is None:
        raise MalformedTree("a word is empty; give every leaf its text")
    return word if word.isascii() else compose(word)


def ranking(item: Any, name: str, number: int) -> Ranking:
    """A `ProbabilisticTree` brings its probability."""
    item = [] if item is None else item
    if is_tree(item) or isinstance(item, str) or not isinstance(item, Iterable):
        raise InputError(f"expected a list of trees for sentence {number}, not {type(item).__name__}", name)
    parses = []
    for tree in item:
        bits = tree.logprob() if hasattr(tree, "logprob") else None
        is_known = bits is not None and bits > -1e299  # nltk's stand-in for the log of 0
        parses.append(Parse(record(tree, name, number), bits * math.log(2) if bits is not None and is_known else None))
    return Ranking(parses, name, number)
