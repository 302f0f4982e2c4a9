"""The test tree as it is edited, with a running account of how it differs from the gold tree."""

from parseval.corpus.tree import Bracket, Tree

Key = tuple[str, int, int]
"""What a bracket is matched by: itself, or its span with a blank label if labels are not scored."""


class OutOfSteps(Exception):
    """The search has done all the work that one sentence is allowed."""


class WorkingNode:
    """A phrase, or a word, which has its tag as label and no children. The root is its own parent."""

    __slots__ = ("children", "end", "key", "label", "parent", "start")
    key: Key
    """Only phrases have one, as words and the root are not scored."""

    def __init__(self, label: str, start: int, end: int, parent: "WorkingNode | None" = None) -> None:
        self.label, self.start, self.end = label, start, end
        self.parent: WorkingNode = parent or self
        self.children: list[WorkingNode] = []

    @property
    def bracket(self) -> Bracket:
        return self.label, self.start, self.end

    def neighbours(self) -> tuple[str, str]:
        """The labels of the siblings on either side, blank where there is none."""
        siblings = self.parent.children
        at = siblings.index(self)
        return siblings[at - 1].label if at else "", siblings[at + 1].label if at + 1 < len(siblings) else ""


class WorkingTree:
    """The test tree under a root that is not scored. Brackets that cover no word are left out."""

    def __init__(self, gold: Tree, test: Tree, labelled: bool, steps: int) -> None:
        self.labelled, self.steps = labelled, steps
        self.root = WorkingNode("", 0, len(test.tags))
        self.words: list[WorkingNode] = []
        self.phrases: list[WorkingNode] = []

        wanted = sorted((bracket for bracket in gold.brackets if bracket[1] < bracket[2]), key=lambda b: b[1:])
        self.gold = [(self.key(bracket), bracket) for bracket in wanted]
        """By start, then end, then from the top down."""
        self.surplus: dict[Key, int] = {}
        """How many more of each bracket there are here than in the gold tree."""
        for key, _ in self.gold:
            self.surplus[key] = self.surplus.get(key, 0) - 1
        self._nest(test)

    def _nest(self, test: Tree) -> None:
        waiting = [bracket for bracket in reversed(test.brackets) if bracket[1] < bracket[2]]
        parent = self.root
        for index, tag in enumerate(test.tags):
            while parent.end <= index:
                parent = parent.parent
            while waiting and waiting[-1][1] == index:
                phrase = self._new_phrase(waiting.pop(), parent)
                parent.children.append(phrase)
                parent = phrase
            word = WorkingNode(tag, index, index + 1, parent)
            parent.children.append(word)
            self.words.append(word)

    def spend(self, steps: int) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise OutOfSteps

    def key(self, bracket: Bracket) -> Key:
        return bracket if self.labelled else ("", bracket[1], bracket[2])

    def cost(self) -> int:
        return sum(map(abs, self.surplus.values()))

    def is_extra(self, node: WorkingNode) -> bool:
        return bool(node.children) and node is not self.root and self.surplus[node.key] > 0

    def extra(self) -> list[WorkingNode]:
        """The phrases of which the gold tree has fewer, in no useful order."""
        surplus = self.surplus
        return [node for node in self.phrases if surplus[node.key] > 0]

    def missing(self) -> list[tuple[Key, Bracket]]:
        """The gold brackets of which this tree has fewer, in order."""
        surplus = self.surplus
        return [entry for entry in self.gold if surplus[entry[0]] < 0]

    def ends_of_run(self, start: int, end: int) -> tuple[WorkingNode, WorkingNode] | None:
        """The first and the last of the highest siblings that make up a span, or None if a phrase crosses it."""
        first, last, root, steps = self.words[start], self.words[end - 1], self.root, 5
        while (above := first.parent).start == start and above.end <= end and above is not root:
            first, steps = above, steps + 1
        while (above := last.parent).end == end and above.start >= start and above is not root:
            last, steps = above, steps + 1
        self.spend(steps)
        return (first, last) if first.parent is last.parent else None

    def over(self, start: int, end: int) -> list[WorkingNode]:
        """The phrases with just this span, from the top down."""
        chain = []
        node = self.words[start].parent
        while node.start == start and node.end <= end and node is not self.root:
            if node.end == end:
                chain.append(node)
            node = node.parent
        return chain[::-1]

    def add(self, bracket: Bracket, first: WorkingNode, last: WorkingNode) -> WorkingNode:
        """Puts a new phrase over the siblings from first to last."""
        siblings = first.parent.children
        run = slice(siblings.index(first), siblings.index(last) + 1)
        node = self._new_phrase(bracket, first.parent)
        node.children, siblings[run] = siblings[run], [node]
        for child in node.children:
            child.parent = node
        return node

    def remove(self, node: WorkingNode) -> None:
        """Gives a phrase's children to its parent."""
        siblings = node.parent.children
        at = siblings.index(node)
        siblings[at : at + 1] = node.children
        for child in node.children:
            child.parent = node.parent
        self.phrases.remove(node)
        self.surplus[node.key] -= 1

    def change(self, node: WorkingNode, bracket: Bracket) -> None:
        """Gives a phrase another label or span."""
        self.surplus[node.key] -= 1
        node.label, node.start, node.end = bracket
        self._count(node, bracket)

    def transfer(self, run: list[WorkingNode], target: WorkingNode) -> None:
        """Gives adjacent siblings a new parent. It is for the caller to change the spans that this alters."""
        siblings = run[0].parent.children
        at = siblings.index(run[0])
        del siblings[at : at + len(run)]
        at = sum(child.start < run[0].start for child in target.children)
        target.children[at:at] = run
        for node in run:
            node.parent = target

    def _new_phrase(self, bracket: Bracket, parent: WorkingNode) -> WorkingNode:
        node = WorkingNode(*bracket, parent)
        self.phrases.append(node)
        self._count(node, bracket)
        return node

    def _count(self, node: WorkingNode, bracket: Bracket) -> None:
        node.key = key = self.key(bracket)
        self.surplus[key] = self.surplus.get(key, 0) + 1
