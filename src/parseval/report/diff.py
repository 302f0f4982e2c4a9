"""Chosen sentences as a document: both trees drawn with their errors marked, and the relations paired up."""

from collections.abc import Iterator, Mapping
from itertools import groupby
from textwrap import wrap

from parseval.analysis.inspection import View
from parseval.brackets.counts import VALID
from parseval.brackets.scorer import Comparison
from parseval.corpus.relation import Relation
from parseval.corpus.tree import Node, Tree
from parseval.relations.run import Scored
from parseval.report.breakdowns import label
from parseval.report.listings import comparison_data, pairing_data, reading_order, span_text, spell_score, verdict
from parseval.report.render.text import aligned
from parseval.report.table import Document, Line, Listing, Mark

SIGNS = {Mark.PLAIN: " ", Mark.MISSING: "-", Mark.EXTRA: "+", Mark.CROSSING: "x"}
_WIDTH = 78
_DEEPEST = 24


def diff_document(views: Mapping[int, View], signature: str) -> Document:
    blocks = [Listing(f"Sentence {number}", list(_sentence(view))) for number, view in views.items()]
    data = [
        {"sentence": n, "brackets": v.brackets and comparison_data(v.brackets), "gr": v.gr and pairing_data(v.gr)}
        for n, v in views.items()
    ]
    nothing = Listing("No differences", [Line("Every bracket and relation that is scored matches the gold.")])
    return Document("Differences", blocks or [nothing], signature, {"sentences": data})


def _sentence(view: View) -> Iterator[Line]:
    yield from map(Line, wrap(" ".join(view.words), _WIDTH, break_on_hyphens=False))
    if view.brackets:
        yield from _trees(view.brackets)
    if view.gr:
        yield from _relations(view.gr)
    if not view.brackets and not view.gr:
        yield Line("Alignment scored this sentence together with an earlier one.")


def _trees(comparison: Comparison) -> Iterator[Line]:
    yield from (Line(""), Line(f"Brackets: {verdict(comparison)}", Mark.HEADING))
    if comparison.counts.status == VALID:
        for name, tree, marks in zip(("Gold", "Test"), (comparison.gold, comparison.test), bracket_marks(comparison)):
            yield Line(name, Mark.HEADING)
            yield from _draw(tree, marks)


def bracket_marks(comparison: Comparison) -> tuple[dict[int, Mark], dict[int, Mark]]:
    """The wrong brackets of the gold and of the test, by index. One that crosses is extra too."""
    extra = dict.fromkeys(comparison.extra(), Mark.EXTRA) | dict.fromkeys(comparison.crossing, Mark.CROSSING)
    return dict.fromkeys(comparison.missing(), Mark.MISSING), extra


def _draw(tree: Tree, marks: Mapping[int, Mark]) -> Iterator[Line]:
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
        parts = [label(node.label)] * is_phrase(node) + [f"<{mark.value}>"] * (node in marked)
        if node in opened:
            guides_below = (guides + {"": "", "├ ": "│ ", "└ ": "  "}[branch])[-2 * _DEEPEST :]
            *others, last = branches(node)
            waiting += [(last, guides_below, "└ "), *((child, guides_below, "├ ") for child in reversed(others))]
        else:
            parts.append(f'"{span_text(tree.words, node.start, node.end)}"')
        yield Line(f"{SIGNS[mark]} {guides}{branch}{' '.join(parts)}", mark)


def _relations(scored: Scored) -> Iterator[Line]:
    """Gold beside test. Relations that differ only in type share a line, whether or not they match."""
    pairs, missing, extra, confused = scored.pairing
    rows: list[tuple[str, Relation | None, Relation | None, Mark]] = [
        ("=" if gold.type == test.type else "~", gold, test, Mark.PLAIN) for gold, test in pairs
    ]
    missing, extra = missing.copy(), extra.copy()
    for gold, test in confused:
        missing.remove(gold)
        extra.remove(test)
        rows.append(("x", gold, test, Mark.CROSSING))
    rows += [("-", gold, None, Mark.MISSING) for gold in missing] + [("+", None, test, Mark.EXTRA) for test in extra]
    rows.sort(key=lambda row: ("=~x-+".index(row[0]), [reading_order(each) for each in row[1:3] if each]))
    texts = [[sign, str(gold or "<extra>"), str(test or "<missing>")] for sign, gold, test, _ in rows]
    header, *padded = aligned([[" ", "Gold", "Test"], *texts], [False] * 3)
    yield from (Line(""), Line(f"GRs: {spell_score(scored.tally.score)}", Mark.HEADING))
    yield Line(" ".join(header).rstrip(), Mark.HEADING)
    for cells, (sign, *_, mark) in zip(padded, rows):
        yield Line(" ".join(cells).rstrip() + {"~": " <other type>", "x": " <wrong type>"}.get(sign, ""), mark)
