"""FAME's scores as a document."""

from parseval.errors import counted
from parseval.measures.fame.levels import FameScores
from parseval.tables.figures import TALLY_HEADER, tally_cells, tally_data
from parseval.tables.model import Document, Row, Table
from parseval.tally import Tally


def fame_document(scores: FameScores) -> Document:
    def row(name: str, tally: Tally, strong: bool = False) -> Row:
        return Row([name, *tally_cells(tally)], strong=strong)

    title = "FAME (derived from trees)" if scores.derived else "FAME"
    rows = [
        *(row(level.capitalize(), tally) for level, tally in scores.tallies.items()),
        row("Overall", scores.total, True),
    ]
    note = f"{counted(scores.sentences, 'sentence')}. Overall adds up the counts of the four levels."
    data = {
        "sentences": scores.sentences,
        "derived": scores.derived,
        "levels": {level: tally_data(tally) for level, tally in scores.tallies.items()},
        "overall": tally_data(scores.total),
    }
    table = Table(title, ["Level", *TALLY_HEADER], rows, [note])
    return Document(title, [table], scores.signature, data)
