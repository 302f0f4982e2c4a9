"""A FAME relation, `type(head.<feature=value>, dependent)`, and a sentence's worth of them."""

import re
from typing import NamedTuple

Features = tuple[tuple[str, str], ...]


class FameRelation(NamedTuple):
    """A functional relation between two lexical words (Lenci et al., section 2.3)."""

    type: str
    head: str
    dependent: str
    head_features: Features = ()
    dependent_features: Features = ()

    def __str__(self) -> str:
        head, dependent = _write(self.head, self.head_features), _write(self.dependent, self.dependent_features)
        return f"{self.type}({head}, {dependent})"


class FameSentence(NamedTuple):
    functions: list[FameRelation]
    file: str
    line: int
    number: int | None = None

    def known_words(self) -> list[str]:
        return [word for function in self.functions for word in (function.head, function.dependent)]


def _write(word: str, features: Features) -> str:
    def spell(name: str, value: str) -> str:
        if name == "intro" or not value.isalnum():
            value = '"' + re.sub(r'["\\;]', r"\\\g<0>", value) + '"'
        return f"{name}={value}"

    escaped = re.sub(r"[\\,();<]", r"\\\g<0>", word)
    return f"{escaped}.<{', '.join(spell(*feature) for feature in features)}>" if features else escaped
