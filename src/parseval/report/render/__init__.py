"""One renderer for each format. A renderer is a module with `render(document) -> str`."""

from importlib import import_module

from parseval.errors import UsageError, excerpt
from parseval.tables.document import Document

FORMATS = {"text": ".txt", "json": ".json", "csv": ".csv", "markdown": ".md", "latex": ".tex", "html": ".html"}
"""Each format, with the extension that asks for it."""


def render(document: Document, format_: str) -> str:
    if not isinstance(format_, str) or format_ not in FORMATS:
        raise UsageError(f"there is no format '{excerpt(str(format_))}'; use one of {', '.join(FORMATS)}")
    return str(import_module(f"{__name__}.{format_}").render(document))
