"""Trees as lines of text, with their errors marked: drawn by nltk where they fit, and otherwise as an outline."""

import re
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import Any

from parseval.corpus.tree import Node, Tree
from parseval.measures.brackets.comparison import Comparison
from parseval.measures.breakdown_tables import label
from parseval.tables.model import Line, Mark
from parseval.tables.text import width as cells

SIGNS = {Mark.PLAIN: " ", Mark.MISSING: "-", Mark.EXTRA: "+", Mark.CROSSING: "x"}
_MARKS = {sign: mark for mark, sign in SIGNS.items()}
_SPAN_WORDS = 8
_DEEPEST = 24


def runs(tree: Tree, start: int, end: int) -> list[tuple[int, int]]:
    """The unbroken runs of words at these leaves."""
    if not tree.order:
        return [(start, end)]
    groups = groupby(enumerate(tree.positions(start, end)), key=lambda pair: pair[1] - pair[0])
    return [(run[0][1], run[-1][1] + 1) for run in (list(group) for _, group in groups)]


def span_text(tree: Tree, start: int, end: int) -> str:
    """The words at these leaves, shortened. A gap shows as [...]."""

    def shortened(first: int, last: int) -> str:
        words, half = tree.words, _SPAN_WORDS // 2
        if last - first <= _SPAN_WORDS:
            return " ".join(words[first:last])
        return " ".join([*words[first : first + half], "...", *words[last - half + 1 : last]])

    return " [...] ".join(shortened(*run) for run in runs(tree, start, end)[:_SPAN_WORDS])


def bracket_marks(comparison: Comparison) -> tuple[dict[int, Mark], dict[int, Mark]]:
    """The wrong brackets of the gold and of the test, by index. One that crosses is extra too."""
    extra = dict.fromkeys(comparison.extra(), Mark.EXTRA) | dict.fromkeys(comparison.crossing, Mark.CROSSING)
    return dict.fromkeys(comparison.missing(), Mark.MISSING), extra


def drawn_pair(comparison: Comparison, width: int) -> list[Line] | None:
    """Both trees, or None unless both fit in this many columns."""
    lines = []
    for name, tree, marks in zip(("Gold", "Test"), (comparison.gold, comparison.test), bracket_marks(comparison)):
        drawing = _drawn(tree, marks, width)
        if drawing is None:
            return None
        lines += [Line(name, Mark.HEADING), *drawing]
    return lines


def pictures(comparison: Comparison, width: int) -> list[Line]:
    """Both trees, drawn if both fit and otherwise as outlines."""
    if drawing := drawn_pair(comparison, width):
        return drawing
    gold_marks, test_marks = bracket_marks(comparison)
    return [*picture("Gold", comparison.gold, gold_marks, 0), *picture("Test", comparison.test, test_marks, 0)]


def picture(name: str, tree: Tree, marks: Mapping[int, Mark], width: int) -> list[Line]:
    """One tree under its name, drawn if it fits and otherwise as an outline."""
    return [Line(name, Mark.HEADING), *(_drawn(tree, marks, width) or outline(tree, marks))]


def _drawn(tree: Tree, marks: Mapping[int, Mark], width: int) -> list[Line] | None:
    """nltk's printer recurses, and takes every character for one cell, so only trees that suit it are tried."""
    text = "".join([*tree.words, *tree.tags, *(name for name, _, _ in tree.brackets)])
    least = sum(max(len(word), len(tag)) + 1 for word, tag in zip(tree.words, tree.tags))
    is_plain = text.isprintable() and cells(text) == len(text) and all(start < end for _, start, end in tree.brackets)
    if not tree.words or least > width or not is_plain or tree.depth() > _DEEPEST:
        return None
    import nltk
    from nltk.tree import TreePrettyPrinter

    root, phrases = tree.nest()
    names = {phrase: phrase.label or "( )" for phrase in phrases}
    marked = {f"[{SIGNS[mark]}{names[phrases[index]]}]" for index, mark in marks.items()}
    names |= {phrases[index]: f"[{SIGNS[mark]}{names[phrases[index]]}]" for index, mark in marks.items()}
    order = tree.order or range(len(tree.words))
    built: dict[Node, Any] = {}
    for node in (*reversed(phrases), root):
        children = [built.get(c) or nltk.Tree(c.label or "│", [order[c.start]]) for c in node.children]
        built[node] = nltk.Tree(names.get(node, "·"), children)
    top = built[root][0] if len(built[root]) == 1 and phrases else built[root]
    drawing = TreePrettyPrinter(top, list(tree.words)).text(unicodelines=True, nodedist=1, maxwidth=len(text) + 3)
    texts = [line.rstrip() for line in drawing.splitlines() if line.strip()]
    if max(map(len, texts)) > width:
        return None
    pattern = re.compile("|".join(map(re.escape, marked)) or "(?!)")
    return [Line(text, parts=[(*at.span(), _MARKS[at[0][1]]) for at in pattern.finditer(text)]) for text in texts]


def outline(tree: Tree, marks: Mapping[int, Mark]) -> Iterator[Line]:
    """An indented tree, in which a phrase with no error inside it takes one line."""
    root, phrases = tree.nest()
    marked = {phrases[index]: mark for index, mark in marks.items()}
    opened = {root}
    for phrase in reversed(phrases):
        if any(child in marked or child in opened for child in phrase.children):
            opened.add(phrase)
    is_phrase = set(phrases).__contains__

    def branches(parent: Node) -> list[Node]:
        """The children, with each run of bare words as one."""
        runs = ((phrasal, list(run)) for phrasal, run in groupby(parent.children, is_phrase))
        return [node for phrasal, run in runs for node in (run if phrasal else [Node("", run[0].start, run[-1].end)])]

    waiting = [(node, "", "") for node in reversed(branches(root))]
    while waiting:
        node, guides, branch = waiting.pop()
        mark = marked.get(node, Mark.PLAIN)
        parts = [label(node.label)] if is_phrase(node) else []
        if node in marked:
            parts.append(f"<{mark.value}>")
        if node in opened:
            guides_below = (guides + {"": "", "├ ": "│ ", "└ ": "  "}[branch])[-2 * _DEEPEST :]
            *others, last = branches(node)
            waiting += [(last, guides_below, "└ "), *((child, guides_below, "├ ") for child in reversed(others))]
        else:
            parts.append(f'"{span_text(tree, node.start, node.end)}"')
        yield Line(f"{SIGNS[mark]} {guides}{branch}{' '.join(parts)}", mark)
