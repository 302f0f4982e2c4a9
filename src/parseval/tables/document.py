"""A whole result as every format sees it."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from parseval.errors import Notice
from parseval.tables.model import Listing, Table

if TYPE_CHECKING:
    from parseval.tables.page import Page


class Document(NamedTuple):
    title: str
    blocks: Sequence[Table | Listing]
    signature: str
    data: Mapping[str, Any]
    """The same result for JSON, unrounded."""
    page: "Page | None" = None
    """The charts and sentences of the HTML page."""
    charted: Sequence[Table] = ()
    """The tables among `blocks` that the page shows as charts, and folds away."""
    warnings: Sequence[Notice] = ()
    """For the page, whose reader has not seen them on a terminal."""
    summary: int = 1
    """How many of the first blocks the layout of a replaced program stands for. Any others follow that layout."""
    name: str = ""
    """The name of the file that it is written to, without folder or extension. LaTeX labels its tables by it."""
