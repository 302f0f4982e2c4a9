"""Where the data files that ship with parseval are."""

import os
from pathlib import Path

from parseval.errors import InputError


def folder(name: str) -> Path:
    """`params` or `corpora`: inside the package in a wheel, beside `src/` in a checkout."""
    package = Path(__file__).parent
    return package / name if (package / name).is_dir() else package.parent.parent / name


def text(name: str) -> str:
    """The text of a file in `params/`."""
    return (folder("params") / name).read_text(encoding="utf-8")


def locate(name: str | os.PathLike[str], suffix: str) -> Path:
    """The file at `name` or, if there is none, the bundled file in `params/` of that name."""
    path = Path(name)
    if os.path.exists(path) and not path.is_dir():  # Path.exists raises on an overlong name
        return path
    choices = sorted(folder("params").glob(f"*{suffix}"))
    for choice in choices:
        if os.fspath(name).lower() in (choice.name.lower(), choice.stem.lower()):
            return choice
    names = ", ".join(choice.stem for choice in choices)
    raise InputError(f"no such file; give a path, or one of the bundled names: {names}", os.fspath(name))
