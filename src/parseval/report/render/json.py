"""JSON, with unrounded figures."""

import json

from parseval.tables.document import Document


def render(document: Document) -> str:
    return json.dumps({"signature": document.signature, **document.data}, indent=2, allow_nan=False) + "\n"
