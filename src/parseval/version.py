"""The release number, and the signature line that carries it."""

VERSION = "0.1.0"


def signature(scorer: str, **settings: object) -> str:
    """One line that names the release and every setting that moves a score."""

    def spell(value: object) -> object:
        if isinstance(value, bool):
            return "yes" if value else "no"
        return "none" if value is None else value

    fields = (f"{key.replace('_', '-')}:{spell(value)}" for key, value in settings.items())
    return "|".join((f"parseval:{VERSION}", scorer, *fields))


def digest(content: object) -> str:
    """A short fingerprint of parsed content, which must have a stable `repr`."""
    from hashlib import sha256

    return sha256(ascii(content).encode()).hexdigest()[:10]
