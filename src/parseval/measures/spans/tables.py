"""The scores of grammar induction as a document."""

from typing import Any

from parseval.errors import counted
from parseval.measures.breakdown_tables import label
from parseval.measures.spans.measure import SpanScore, SpanScores
from parseval.tables.figures import tally_data
from parseval.tables.model import Document, Row, Table

_BASELINES = {"left": "Left-branching", "right": "Right-branching", "upper_bound": "Upper bound"}


def span_document(scores: SpanScores) -> Document:
    def row(name: str, score: SpanScore, strong: bool = False) -> Row:
        return Row([name, score.sentence_f1, score.corpus.f1, score.corpus.precision, score.corpus.recall], 0, strong)

    sentences = scores.baselines["left"].sentences
    rows = [row("Test", scores.test, strong=True)] if scores.test else []
    rows += [row(_BASELINES[name], score) for name, score in scores.baselines.items()]
    note = f"{counted(sentences, 'sentence')} of two or more words, under the convention of Kim et al. (2019)."
    tables = [Table("Unlabelled spans", ["Trees", "Sentence F1", "Corpus F1", "Precision", "Recall"], rows, [note])]
    if scores.labels:
        rows = [Row([label(name), each.gold, each.matched, each.recall]) for name, each in scores.labels.items()]
        tables.append(Table("Recall by label", ["Label", "Gold", "Matched", "Recall"], rows))
    data = {
        "sentences": sentences,
        **(_score_data(scores.test) if scores.test else {"sentence_f1": None, "corpus": None}),
        "labels": {
            name: {"matched": each.matched, "gold": each.gold, "recall": each.recall}
            for name, each in scores.labels.items()
        },
        "baselines": {name: _score_data(score) for name, score in scores.baselines.items()},
    }
    return Document(tables[0].title, tables, scores.signature, data)


def _score_data(score: SpanScore) -> dict[str, Any]:
    return {"sentence_f1": score.sentence_f1, "corpus": tally_data(score.corpus)}
