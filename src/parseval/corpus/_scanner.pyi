from collections.abc import Callable

from parseval.corpus.relation import Relation

_Pairs = list[tuple[Relation, Relation]]
_Relations = list[Relation]

def split_lines(data: bytes, decode: Callable[[bytes, int], str], /) -> list[str]: ...
def plain_relations(lines: list[str], shapes: dict[str, Relation], recent: list[str], /) -> list[Relation | None]: ...
def tree_lines(data: bytes, /) -> list[int] | None: ...

# Six piles. The first two are pairs whose words fit each other and nothing else: the equal ones, and the others. Next
# come the gold and the test relations whose words fit nothing, and last the remaining gold and test relations.
# None means that the sentence is left to Python, as a very long one is.
def sort_by_words(
    gold: tuple[Relation, ...], test: tuple[Relation, ...], /
) -> tuple[_Pairs, _Pairs, _Relations, _Relations, _Relations, _Relations] | None: ...
