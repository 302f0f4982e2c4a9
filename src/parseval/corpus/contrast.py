"""Quoting two texts that differ, so that the difference can be seen."""

from unicodedata import category, name, normalize

_CUT = "..."
_BLANK_LETTERS = "\u034f\u115f\u1160\u2800\u3164\uffa0"
"""Unicode counts these as printable, but they print nothing."""


def contrasted(one: str, other: str, width: int = 60, quote: str = "'") -> tuple[str, str]:
    """An excerpt of each text in quotes, around the first place where they differ.

    Invisible characters are spelt out, as in `\\u200b`, and so are letters that may look alike.
    """
    shared = _shared(one, other)
    start = 0 if shared < width // 2 else _start_of_word(one, shared - width // 4, shared)
    one, other = (_window(text, start, width) for text in (one, other))
    at = _shared(one, other)
    if _look_alike(one[at:], other[at:]):
        one, other = (text[:at] + "".join(map(_spelt, text[at : at + 2])) + text[at + 2 :] for text in (one, other))
    return quote + _shown(one) + quote, quote + _shown(other) + quote


def against(one: str, other: str, width: int = 40) -> str:
    """The two excerpts as messages give them: `'one' against 'other'`."""
    return " against ".join(contrasted(one, other, width))


def _shared(one: str, other: str) -> int:
    """How many characters they have in common at the start."""
    differing = (at for at, (left, right) in enumerate(zip(one, other)) if left != right)
    return next(differing, min(len(one), len(other)))


def _start_of_word(text: str, earliest: int, latest: int) -> int:
    return text.find(" ", earliest, latest) + 1 or earliest


def _window(text: str, start: int, width: int) -> str:
    rest = _CUT + text[start:] if start else text
    return rest if len(rest) <= width else rest[: width - len(_CUT)] + _CUT


def _look_alike(one: str, other: str) -> bool:
    """Whether these start with two forms of one letter, or with letters of two scripts, as Latin and Greek o are."""
    if not one or not other:
        return False
    if normalize("NFKD", one)[:2] == normalize("NFKD", other)[:2]:
        return True
    scripts = {name(text[0], "").partition(" ")[0] for text in (one, other)}
    return len(scripts) == 2 and scripts <= {"LATIN", "GREEK", "CYRILLIC"}


def _spelt(character: str) -> str:
    return character if character.isascii() and character.isprintable() else ascii(character)[1:-1]


def _shown(text: str) -> str:
    return "".join(_spelt(character) if _is_invisible(character) else character for character in text)


def _is_invisible(character: str) -> bool:
    is_selector = category(character) == "Mn" and "VARIATION SELECTOR" in name(character, "")
    return not character.isprintable() or is_selector or character in _BLANK_LETTERS
