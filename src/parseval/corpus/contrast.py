"""Quoting two texts in a message so that the reader can see how they differ."""

from parseval.errors import excerpt

_CONTEXT = 15


def contrasted(one: str, other: str, width: int = 60) -> tuple[str, str]:
    """Both texts in quotes. If they would look alike, only the place where they part, with escapes."""
    shown = excerpt(one, width), excerpt(other, width)
    if _visible(shown[0]) != _visible(shown[1]):
        return f"'{shown[0]}'", f"'{shown[1]}'"
    place = next((at for at, (a, b) in enumerate(zip(one, other)) if a != b), min(len(one), len(other)))
    start, end = max(0, place - _CONTEXT), place + _CONTEXT
    return repr(one[start:end]), repr(other[start:end])


def _visible(text: str) -> str:
    return "".join(filter(str.isprintable, text))
