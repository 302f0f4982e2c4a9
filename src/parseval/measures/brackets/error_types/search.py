"""The greedy search: make the edit that mends most brackets, until none is wrong.

The names hang on the order of ties, which is: relabel, add, remove, move, and within each kind from the left.
"""

from collections import Counter

from parseval.corpus.tree import Bracket, Tree
from parseval.measures.brackets.error_types.edits import Edit, Misattachment
from parseval.measures.brackets.error_types.moves import Move, best_move
from parseval.measures.brackets.error_types.names import name_move, name_phrase, name_relabelling
from parseval.measures.brackets.error_types.working_tree import OutOfSteps, WorkingNode, WorkingTree

MAX_STEPS = 5_000_000
"""The work allowed for one sentence. A step is about one look at one node; slower things count as several."""


def explain(gold: Tree, test: Tree, labelled: bool = True) -> list[Edit]:
    """The edits that turn the test tree into the gold tree. Both are pruned, and have the same words.

    Each edit mends at least one bracket, and together they mend just the missing and the extra ones.
    """
    if gold.brackets == test.brackets:
        return []
    tree = WorkingTree(gold, test, labelled, MAX_STEPS)
    edits = _empty_brackets(tree, gold, test)
    cost = tree.cost()
    try:
        while cost:
            edits.append(_make_best_edit(tree))
            cost -= edits[-1].brackets
    except OutOfSteps:
        edits.append(Edit("other", cost, "rest"))
    return edits


def _empty_brackets(tree: WorkingTree, gold: Tree, test: Tree) -> list[Edit]:
    """Alignment can leave a bracket with no words. It has no place in a tree, so it is an error by itself."""
    edits = []
    for action, own, other in ("remove", test, gold), ("add", gold, test):
        if empty := [bracket for bracket in own.brackets if bracket[1] == bracket[2]]:
            unmatched = Counter(map(tree.key, other.brackets))
            for bracket in empty:
                unmatched[tree.key(bracket)] -= 1
                if unmatched[tree.key(bracket)] < 0:
                    edits.append(Edit("other", 1, action, bracket))
    return edits


def _make_best_edit(tree: WorkingTree) -> Edit:
    """Relabelling always gains 2, and adding or removing 1, so only the first of each can win."""
    extra, missing = tree.extra(), tree.missing()
    tree.spend(len(tree.phrases) + len(tree.gold) + len(tree.words) + 15 * (len(extra) + len(missing)))
    extra_spans = {(node.start, node.end) for node in extra}
    mislabelled = next((bracket for _, bracket in missing if bracket[1:] in extra_spans), None)
    if move := best_move(tree, extra, missing, to_beat=2 if mislabelled else 1):
        return _move(tree, move)
    if mislabelled:
        return _relabel(tree, mislabelled)
    for _, bracket in missing:
        if ends := tree.ends_of_run(bracket[1], bracket[2]):
            return _add(tree, _lacking(tree, bracket), *ends)
    # Only an extra bracket can cross a missing one. So if none can be added, there is an extra one to remove.
    return _remove(tree, _highest_extra(tree, *min(extra_spans)))


def _highest_extra(tree: WorkingTree, start: int, end: int) -> WorkingNode:
    """If labels are not scored, any phrase over the span will do, so blame one that the gold tree lacks."""
    nodes = [node for node in tree.over(start, end) if tree.is_extra(node)]
    if tree.labelled or len(nodes) == 1:
        return nodes[0]
    right = {bracket for _, bracket in tree.gold}
    return next((node for node in nodes if node.bracket not in right), nodes[0])


def _lacking(tree: WorkingTree, bracket: Bracket) -> Bracket:
    """If labels are not scored, any gold bracket over the span will do, so take one that the test tree lacks."""
    if tree.labelled:
        return bracket
    wanted, present = tree.key(bracket), {node.bracket for node in tree.over(bracket[1], bracket[2])}
    return next((other for key, other in tree.gold if key == wanted and other not in present), bracket)


def _relabel(tree: WorkingTree, bracket: Bracket) -> Edit:
    label, start, end = bracket
    node = _highest_extra(tree, start, end)
    edit = Edit(name_relabelling(node), 2, "relabel", node.bracket, label)
    tree.change(node, bracket)
    return edit


def _add(tree: WorkingTree, bracket: Bracket, first: WorkingNode, last: WorkingNode) -> Edit:
    node = tree.add(bracket, first, last)
    name, child = name_phrase(node, removed=False)
    attachment = Misattachment((child.bracket,), _place(tree, node.parent), bracket) if child else None
    return Edit(name, 1, "add", bracket, attachment=attachment)


def _remove(tree: WorkingTree, node: WorkingNode) -> Edit:
    name, child = name_phrase(node, removed=True)
    attachment = None
    if child and not tree.is_extra(node.parent):
        source = (node.label, node.start, child.start) if child.end == node.end else node.bracket
        attachment = Misattachment((child.bracket,), source, _place(tree, node.parent))
    tree.remove(node)
    return Edit(name, 1, "remove", node.bracket, attachment=attachment)


def _move(tree: WorkingTree, move: Move) -> Edit:
    run, source, target = move.run, move.run[0].parent, move.target
    neighbours = [run[0].neighbours()[0], run[-1].neighbours()[1]]
    tree.transfer(run, target)
    for node, start, end in move.resized:
        tree.change(node, (node.label, start, end))
    neighbours += run[0].neighbours()[0], run[-1].neighbours()[1]
    name = name_move(run, source, target, neighbours)
    left_behind = _place(tree, source)

    if move.merges:
        tree.remove(source)
    if move.added and (ends := tree.ends_of_run(move.added[1], move.added[2])):
        target = tree.add(_lacking(tree, move.added), *ends)
    attachment = Misattachment(tuple(node.bracket for node in run), left_behind, target.bracket)
    return Edit(name, move.gain, "move", attachment=attachment)


def _place(tree: WorkingTree, node: WorkingNode) -> Bracket | None:
    return None if node is tree.root else node.bracket
