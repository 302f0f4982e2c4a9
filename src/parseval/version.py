"""The release number, and the signature line that carries it."""

from parseval.errors import UsageError

VERSION = "0.4.0"


def signature(scorer: str, **settings: object) -> str:
    """One line that names the release and every setting that moves a score."""

    def spell(value: object) -> object:
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, tuple):
            return ",".join(map(str, value))
        return "none" if value is None else value

    fields = (f"{key.replace('_', '-')}:{spell(value)}" for key, value in settings.items())
    return "|".join((f"parseval:{VERSION}", scorer, *fields))


def joint_signature(*lines: str) -> str:
    """Several signatures as one line, with the release and any repeated signature given once."""
    first, *rest = dict.fromkeys(lines)
    return "|".join([first, *(line.partition("|")[2] for line in rest)])


def check_addable(one: str, other: str) -> None:
    """Results add up only if they have one signature."""
    if one != other:
        raise UsageError(f"results with different settings do not add up: {one} and {other}")


def digest(content: object) -> str:
    """A short fingerprint of parsed content, which must have a stable `repr`."""
    from hashlib import sha256

    return sha256(ascii(content).encode()).hexdigest()[:10]
