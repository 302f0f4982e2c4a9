"""Empty elements and their antecedents, scored as Johnson (2002) does."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate
from typing import Any, NamedTuple

from parseval.corpus.penn import plain
from parseval.corpus.record import TreeText
from parseval.corpus.tree import NO_TREE, TRACE, Bracket, MalformedTree, Tree
from parseval.errors import Notice, counted, excerpt
from parseval.tables.figures import TALLY_HEADER, tally_cells, tally_data
from parseval.tables.model import Row, Table
from parseval.tally import Tally

_INDEX = re.compile(r"-(\d+)(?=[-=]|$)")


class _Element(NamedTuple):
    category: str
    kind: str
    position: int
    """How many pronounced words come before it."""
    antecedent: Bracket | None = None

    @property
    def row(self) -> str:
        return " ".join([self.antecedent[0] if self.antecedent else "-", self.category, self.kind])


class Traces(NamedTuple):
    """Sums over sentences."""

    by: dict[str, Tally]
    full: Tally = Tally()
    linked: Tally = Tally()
    elements: Tally = Tally()
    failed: int = 0
    """The sentences whose positions cannot be compared, because the parse failed or has other words."""
    loose_in_gold: int = 0
    loose_in_test: int = 0
    """The traces with an index that no phrase has."""

    @classmethod
    def of(cls, gold: TreeText, test: TreeText, is_valid: bool, count_failures: bool) -> "Traces":
        """Of one sentence. `is_valid` says that its brackets were scored, and so that its words count as the same."""
        gold_tree, test_tree = _parsed(gold), _parsed(test)
        gold_words, test_words = (list(map(plain, tree.text())) for tree in (gold_tree, test_tree))
        failed = gold_words != test_words and not (is_valid and len(gold_words) == len(test_words))
        if failed and not count_failures:
            return cls({}, failed=1)
        (golds, loose_in_gold), (tests, loose_in_test) = _items(gold_tree), _items(NO_TREE if failed else test_tree)
        rows = {item.row for item in (*golds, *tests)}
        return cls(
            by={row: _tally(*([item for item in side if item.row == row] for side in (golds, tests))) for row in rows},
            full=_tally(golds, tests),
            linked=_tally(*([item for item in side if item.antecedent] for side in (golds, tests))),
            elements=_tally(*([item._replace(antecedent=None) for item in side] for side in (golds, tests))),
            failed=int(failed),
            loose_in_gold=loose_in_gold,
            loose_in_test=loose_in_test,
        )

    def tables(self) -> tuple[list[Table], dict[str, Any]]:
        names = {
            "full": "All, with their antecedents",
            "linked": "Those with antecedents",
            "elements": "Elements alone",
        }
        totals = [Row([name, *tally_cells(getattr(self, key))], strong=key == "full") for key, name in names.items()]
        by = dict(sorted(self.by.items(), key=lambda row: (-row[1].gold, -row[1].test, row[0])))
        rows = [Row([*name.split(" ", 2), *tally_cells(tally)]) for name, tally in by.items()]
        data: dict[str, Any] = {key: tally_data(getattr(self, key)) for key in names}
        data["by"] = {name: tally_data(tally) for name, tally in by.items()}
        return [
            Table("Empty elements", ["Items", *TALLY_HEADER], totals),
            Table("Empty elements by kind", ["Antecedent", "Category", "Kind", *TALLY_HEADER], rows),
        ], data

    def cautions(self, file: str | None, count_failures: bool) -> Iterator[Notice]:
        if not self.full.gold:
            yield Notice("the gold has no traces, so their scores mean nothing; give a treebank with -NONE- words")
        elif not self.full.test:
            yield Notice("the test has no traces at all, so it scores 0 on them; most parsers leave them out", file)
        if self.failed:
            fate = "count as missed" if count_failures else "are left out"
            yield Notice(f"the traces of {counted(self.failed, 'sentence')} without all the gold's words {fate}", file)
        for side, loose in (("gold", self.loose_in_gold), ("test", self.loose_in_test)):
            if loose:
                message = f"in the {side}, the index of {counted(loose, 'trace')} leads to no phrase"
                yield Notice(f"{message}, so there is no antecedent to score", file if side == "test" else None)


def wrong_traces(gold: TreeText, test: TreeText) -> list[str]:
    """Each empty element that only one side has, in words."""
    lines = []
    gold_tree, test_tree = _parsed(gold), _parsed(test)
    golds, tests = Counter(_items(gold_tree)[0]), Counter(_items(test_tree)[0])
    for fate, items, words in (
        ("Missing", golds - tests, gold_tree.text()),
        ("Extra", tests - golds, test_tree.text()),
    ):
        for category, kind, position, antecedent in items.elements():
            place = f'after "{words[position - 1]}"' if position else "at the start"
            link = f', from {antecedent[0]} "{excerpt(" ".join(words[slice(*antecedent[1:])]))}"' if antecedent else ""
            lines.append(f"{fate} trace: {category} {kind} {place}{link}")
    return lines


def _parsed(record: TreeText) -> Tree:
    try:
        return record.parse()
    except MalformedTree:
        return NO_TREE


def _tally(golds: list[_Element], tests: list[_Element]) -> Tally:
    return Tally((Counter(golds) & Counter(tests)).total(), len(golds), len(tests))


def _split(written: str) -> tuple[str, str | None]:
    """The category of a label or the kind of a trace, and its index if it has one."""
    indices = _INDEX.findall(written)
    return re.split("[-=]", written, maxsplit=1)[0], indices[-1] if indices else None


def _items(tree: Tree) -> tuple[list[_Element], int]:
    """The empty elements, and how many of them have an index that leads nowhere."""
    if TRACE not in tree.tags:
        return [], 0
    before = list(accumulate((tag != TRACE for tag in tree.tags), initial=0))
    antecedents: dict[str | None, Bracket] = {}
    parents: dict[int, str] = {}
    for label, start, end in tree.brackets:  # a later phrase takes the place of an earlier one
        category, index = _split(label)
        if index:
            antecedents[index] = category, before[start], before[end]
        if end - start == 1:
            parents[start] = category
    items, loose = [], 0
    for place in (place for place, tag in enumerate(tree.tags) if tag == TRACE):
        kind, index = _split(tree.words[place])
        if place in parents:
            items.append(_Element(parents[place], kind, before[place], antecedents.get(index)))
            loose += index is not None and index not in antecedents
        else:
            items.append(_Element(TRACE, kind, before[place]))
    return items, loose
