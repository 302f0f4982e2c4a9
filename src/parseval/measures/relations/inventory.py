"""An inventory: the relation types of a scheme, their slots, and their hierarchy."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from parseval.corpus.relation import PASSIVE, Vocabulary
from parseval.measures.relations.choices import Match
from parseval.measures.series import Average
from parseval.version import digest


@dataclass(frozen=True)
class Inventory:
    name: str = field(compare=False)
    slots: Mapping[str, tuple[str, ...]]
    parents: Mapping[str, tuple[str, ...]]
    aliases: Mapping[str, str]
    optional_subtype: frozenset[str]
    passive: str | None
    """The type of the subject that `(passive V)` marks, if the scheme has that notation."""
    open: bool
    """Whether any other name is a type too, just below the top."""
    match: Match
    headline: Average
    any_parent: bool = False
    """Whether the original match takes a parent for any type, and not only for a leaf."""

    @cached_property
    def digest(self) -> str:
        parents = {type_: sorted(above) for type_, above in self.parents.items()}
        tables = (sorted(table.items()) for table in (self.slots, parents, self.aliases))
        rules = sorted(self.optional_subtype), self.passive, self.open and self.top, self.headline.value
        return digest([*tables, *rules, "any-parent"] if self.any_parent else [*tables, *rules])

    @cached_property
    def top(self) -> str:
        return next(type_ for type_, above in self.parents.items() if not above)

    @cached_property
    def vocabulary(self) -> Vocabulary:
        names = {**{type_: type_ for type_ in self.slots}, **self.aliases}
        known = {name: (type_, self.slots[type_]) for name, type_ in names.items()}
        return {**known, PASSIVE: (PASSIVE, ("head",))} if self.passive else known

    def parents_of(self, type_: str) -> tuple[str, ...]:
        return self.parents.get(type_, (self.top,) if self.open else ())

    def ancestors(self, type_: str) -> frozenset[str]:
        """The type and all that subsume it."""
        known = self._ancestors
        if type_ not in known:
            found, waiting = {type_}, [type_]
            while waiting:
                new = set(self.parents_of(waiting.pop())) - found
                found |= new
                waiting += new
            known[type_] = frozenset(found)
        return known[type_]

    def shared(self, one: str, other: str) -> frozenset[str]:
        return self.ancestors(one) & self.ancestors(other)

    def is_leaf(self, type_: str) -> bool:
        return not self._children.get(type_)

    def steps(self, one: str, other: str) -> int | None:
        """The length of the shortest path between two types, if there is one."""
        if one == other:
            return 0
        steps, seen, reached = 0, {one}, {one}
        goal = {other: 0} if other in self.parents else dict.fromkeys(self.parents_of(other), 1)
        while reached:
            for type_ in reached & goal.keys():
                return steps + goal[type_]
            reached = {near for t in reached for near in (*self.parents_of(t), *self._children.get(t, ()))} - seen
            seen |= reached
            steps += 1
        return None

    def outline(self, *more: str) -> Iterator[tuple[str, int]]:
        """Every type once, below its first parent, with its depth. `more` adds types from outside the file."""
        children: dict[str | None, list[str]] = {}
        for type_ in (*self.parents, *sorted(set(more) - set(self.parents))):
            children.setdefault(next(iter(self.parents_of(type_)), None), []).append(type_)
        waiting = [(type_, 0) for type_ in reversed(children[None])]
        while waiting:
            type_, depth = waiting.pop()
            yield type_, depth
            waiting += [(child, depth + 1) for child in reversed(children.get(type_, []))]

    @cached_property
    def _ancestors(self) -> dict[str, frozenset[str]]:
        return {}

    @cached_property
    def _children(self) -> dict[str, list[str]]:
        children: dict[str, list[str]] = {}
        for type_, above in self.parents.items():
            for parent in above:
                children.setdefault(parent, []).append(type_)
        return children
