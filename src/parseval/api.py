"""The Python API. It prints nothing and never exits: warnings are in the results, and faults are exceptions."""

import os
from collections.abc import Sequence

from parseval.analysis import nbest
from parseval.analysis.similarity import Similarity, similarity
from parseval.brackets import run as bracket_run
from parseval.brackets.align import aligned
from parseval.brackets.results import BracketScores
from parseval.brackets.scorer import Scorer
from parseval.brackets.settings import make_settings
from parseval.corpus import notation
from parseval.corpus.formats import Format, Kind
from parseval.corpus.loader import Corpus, Input, Loader, check_one_stdin
from parseval.corpus.objects import rankings_text, tree_text
from parseval.corpus.text import TextFile
from parseval.corpus.trees import Record
from parseval.errors import Notice
from parseval.relations import fame_run
from parseval.relations import run as relation_run
from parseval.relations.task import Options, load_task
from parseval.results import BracketResult, FameResult, NBestResult, RelationResult

Name = str | os.PathLike[str]
_KEPT_FAULTS = 100


def score_brackets(
    gold: Input,
    test: Input,
    params: Name | None = None,
    *,
    cutoff: int | None = None,
    max_errors: int | None = None,
    ignore_root: bool = False,
    count_failures: bool = False,
    align: bool = False,
    spmrl: bool = False,
    extra: bool = False,
    encoding: str | None = None,
) -> BracketResult:
    """Score trees as `parseval brackets` does.

    Each side is a path, or yields one string or `nltk.Tree` for each sentence, with None for a failed parse.
    `params` is a path or a bundled name, such as "COLLINS".
    """
    check_one_stdin(gold, test, params)
    notices: list[Notice] = []
    loader, sums = Loader(notices.append, encoding), [Similarity()]
    settings = make_settings(
        params,
        loader.warn,
        encoding=encoding,
        cutoff=cutoff,
        max_errors=max_errors,
        ignore_root=ignore_root,
        count_failures=count_failures,
        align=align,
        spmrl=spmrl,
    )

    def observe(batch: bracket_run.Scored) -> None:
        for comparison in batch.comparisons.values() if extra else ():
            sums[0] = sums[0].plus(similarity(comparison, settings))

    golds, tests = loader.load(gold, Kind.TREES, role="gold"), loader.load(test, Kind.TREES, role="test")
    scores = bracket_run.score(golds, tests, settings, loader.warn, observe, detail=extra)
    return BracketResult(tuple(notices), scores, sums[0] if extra else None)


class BracketScorer:
    """Scores one pair of trees at a time, for a training loop.

    MAX_ERROR does not apply, since an untrained model should not end the loop. Look at `result().all.errors`.
    """

    def __init__(
        self,
        params: Name | None = None,
        *,
        cutoff: int | None = None,
        ignore_root: bool = False,
        count_failures: bool = False,
        align: bool = False,
        spmrl: bool = False,
    ) -> None:
        self._notices: list[Notice] = []
        settings = make_settings(
            params,
            self._notices.append,
            cutoff=cutoff,
            ignore_root=ignore_root,
            count_failures=count_failures,
            align=align,
            spmrl=spmrl,
        )
        self._scorer, self._scores, self._added = Scorer(settings), BracketScores(settings), 0

    def add(self, gold: object, test: object) -> None:
        """Each is a string or an `nltk.Tree`. A failed parse is None."""
        number = self._added + 1
        sides = {"<gold>": gold, "<test>": test}
        ours, theirs = (Record(tree_text(tree, name, number), name, number) for name, tree in sides.items())
        if self._scorer.settings.align:
            comparisons = [each for _, each in aligned(self._alone(ours), self._alone(theirs), self._scorer)]
        else:
            comparisons = [self._scorer.compare_records(ours, theirs)]
        for comparison in comparisons:
            if comparison.fault and len(self._notices) < _KEPT_FAULTS:
                self._notices.append(comparison.fault._replace(line=number))
            self._scores = self._scores.including([comparison.counts], comparison.repaired)
        self._added = number

    def result(self) -> BracketResult:
        """The scores so far."""
        return BracketResult(tuple(self._notices), self._scores)

    def _alone(self, record: Record) -> Corpus:
        return Corpus(record.file, Format.TREES, (TextFile.holding(record.text, record.file, self._notices.append),))


def score_relations(
    gold: Input,
    test: Input,
    *,
    match: str | None = None,
    slots: str = "all",
    inventory: Name | None = None,
    compat: str | None = None,
    threshold: float = 0,
    partial_credit: float | None = None,
    text: Name | None = None,
    encoding: str | None = None,
) -> RelationResult:
    """Score grammatical relations as `parseval gr` does.

    `gold` and `test` are paths, or iterables with one item for each sentence: its relations, a tree to derive them
    from, or an `nltk.DependencyGraph`. `match` and `slots` take a name or its initial.
    """
    check_one_stdin(gold, test, text)
    notices: list[Notice] = []
    loader = Loader(notices.append, encoding)
    text_file = None if text is None else loader.file(text, "text")
    options = Options(match, slots, inventory, compat, threshold, partial_credit, text_file)
    scores = relation_run.score(load_task(gold, test, options, loader), loader.warn)
    return RelationResult(tuple(notices), scores)


def score_fame(gold: Input, test: Input, *, match: str = "equality", encoding: str | None = None) -> FameResult:
    """Score at FAME's four levels as `parseval fame` does, translating GRs and trees."""
    check_one_stdin(gold, test)
    notices: list[Notice] = []
    loader = Loader(notices.append, encoding)
    golds, tests = loader.load(gold, *fame_run.KINDS, role="gold"), loader.load(test, *fame_run.KINDS, role="test")
    scores = fame_run.score(golds, tests, match, loader.warn)
    return FameResult(tuple(notices), scores)


def score_nbest(
    parses: Input,
    gold: Input | None = None,
    params: Name | None = None,
    *,
    top: Sequence[int] = (),
    log_base: str | None = None,
    ignore_root: bool = False,
    count_failures: bool = False,
    spmrl: bool = False,
    encoding: str | None = None,
) -> NBestResult:
    """Measure ranked parses as `parseval nbest` does. `parses` is a path, or a list of trees for each sentence."""
    check_one_stdin(parses, gold, params)
    notices: list[Notice] = []
    loader = Loader(notices.append, encoding)
    settings = make_settings(
        params, loader.warn, encoding=encoding, ignore_root=ignore_root, count_failures=count_failures, spmrl=spmrl
    )
    if not isinstance(parses, str | os.PathLike) and not hasattr(parses, "read"):
        parses = rankings_text(parses, "<parses>")
    lists = loader.load(parses, Kind.NBEST, Kind.TREES, role="parses")
    golds = None if gold is None else loader.load(gold, Kind.TREES, role="gold")
    scores = nbest.score_nbest(lists, golds, settings, top, log_base, loader.warn)
    return NBestResult(tuple(notices), scores)


def derive_relations(tree: object) -> list[str]:
    """The GRs of one Penn-style tree, a string or an `nltk.Tree`, as `parseval convert --to gr` writes them."""
    from parseval.convert.derive import derive

    relations = derive(Record(tree_text(tree, "<tree>", 1), "<tree>", 1).parse())
    return [notation.write(relation.unplaced()) for relation in relations]
