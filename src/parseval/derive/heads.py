"""Head rules: which child heads a phrase. docs/deriving.md describes the file."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from parseval import bundled
from parseval.errors import InputError, excerpt

FORMAT = "1"
ANY = "*"


class Search(NamedTuple):
    """Look for the first or the last child that has one of these labels."""

    direction: str
    labels: tuple[str, ...]


class HeadRules(NamedTuple):
    searches: Mapping[str, Sequence[Search]]

    def choose(self, label: str, children: Sequence[str]) -> int:
        """The index of the head among the labels of the children: 0 if no rule finds one."""
        places = range(len(children))
        for search in (*self.searches.get(label, ()), *self.searches.get(ANY, ())):
            for place in places if search.direction == "first" else reversed(places):
                if children[place] in search.labels or ANY in search.labels:
                    return place
        return 0


@cache
def english_rules() -> HeadRules:
    return read_rules(bundled.text("english.heads"), "english.heads")


def read_rules(content: str, name: str) -> HeadRules:
    """`name` is that of the file, for messages."""
    numbered = enumerate(content.removeprefix("\ufeff").splitlines(), 1)
    # Only a whole line is a comment, because `#` is also the tag of the pound sign.
    lines = [(number, text) for number, text in numbered if text.strip() and not text.lstrip().startswith("#")]
    number, text = lines[0] if lines else (1, "")
    if text.split() != ["format", FORMAT]:
        raise InputError(f"this release reads head rules that start with 'format {FORMAT}'", name, number)
    searches: dict[str, list[Search]] = {}
    for number, text in lines[1:]:
        phrases, _, search = text.partition(":")
        match search.split():
            case ["first" | "last" as direction, *labels] if labels and phrases.strip():
                for phrase in phrases.split():
                    searches.setdefault(phrase, []).append(Search(direction, tuple(sorted(set(labels)))))
            case _:
                advice = "write the phrases, a colon, first or last, and the labels, as in 'NP: last NN NNS'"
                raise InputError(f"'{excerpt(text)}' is not a head rule; {advice}", name, number)
    return HeadRules(dict(sorted(searches.items())))
