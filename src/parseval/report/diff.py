"""Chosen sentences as a document, each with its errors marked."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from parseval.analysis.inspection import Views, words_of
from parseval.tables.document import Document
from parseval.tables.model import Line, Listing
from parseval.tables.text import wrapped
from parseval.tally import Score

NOT_BY_ITSELF = Line("This sentence is not scored, or is scored together with an earlier one.")


class Differences(NamedTuple):
    sentences: Mapping[int, Views]
    signature: str

    def document(self, width: int) -> Document:
        blocks = [Listing(f"Sentence {number}", list(_lines(views, width))) for number, views in self.sentences.items()]
        data = [{"sentence": number, **views_data(views)} for number, views in self.sentences.items()]
        nothing = Listing("No differences", [Line("Everything that is scored matches the gold.")])
        return Document("Differences", blocks or [nothing], self.signature, {"sentences": data})

    def records(self) -> Iterator[dict[str, Any]]:
        for number, views in self.sentences.items():
            for measure, view in views.items():
                data = view.data()
                scores = {key: data[key] for key in Score._fields}
                yield {"sentence": number, "measure": measure, **scores, "words": " ".join(words_of(views))}


def views_data(views: Views) -> dict[str, Any]:
    return {"brackets": None, "gr": None} | {name: view.data() for name, view in views.items()}


def _lines(views: Views, width: int) -> Iterator[Line]:
    yield from wrapped(" ".join(words_of(views)), width)
    for view in views.values():
        yield Line("")
        yield from view.lines(width)
    if not views:
        yield NOT_BY_ITSELF
