"""Finding the files of settings that options name: parameter files and inventories."""

import os

from parseval import bundled
from parseval.corpus.files.text import TextFile
from parseval.corpus.loader import Loader
from parseval.errors import UsageError


def settings_file(name: object, suffix: str, loader: Loader) -> TextFile:
    """The file at a path or, if there is none, the bundled one of that name."""
    if not isinstance(name, str | os.PathLike):
        raise UsageError(f"expected the path or name of a {suffix} file, not {type(name).__name__}")
    file = loader.file("-" if name == "-" else bundled.locate(name, suffix))
    loader.opened(file.name)
    return file
