"""Setting systems side by side, and showing where one goes wrong."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from parseval.analysis import side_by_side
from parseval.analysis.inspection import View, badness, sentence_count, views
from parseval.analysis.inspection import worst as worst_sentences
from parseval.analysis.side_by_side import Resampling, SideBySide
from parseval.api.arguments import Name, Names, bracket_settings, breakdowns, whole_number, whole_numbers
from parseval.api.monitor import Monitor, MonitoredLoader
from parseval.api.relations import scheme_chooser
from parseval.api.result import Result
from parseval.corpus.loader import Input, is_file
from parseval.corpus.systems import System, load_gold, load_systems
from parseval.errors import Notice, UsageError, counted
from parseval.measures.brackets import breakdowns as brackets
from parseval.measures.evaluation import Analyses
from parseval.measures.relations import breakdowns as relations
from parseval.report.diff import diff_document
from parseval.report.page.content import Page, for_page
from parseval.report.side_by_side import side_by_side_document
from parseval.tables.model import Document

BY = tuple(dict.fromkeys([*brackets.BY, *relations.BY]))
_USUAL = Resampling()
_WORST = 5


@dataclass(frozen=True, repr=False)
class ComparisonResult(Result):
    """Systems side by side. `to_dict()` has the figures, and a notebook shows the tables and charts."""

    _content: Document

    def __repr__(self) -> str:
        return f"<ComparisonResult of {', '.join(system['name'] for system in self._content.data['systems'])}>"

    def _document(self, width: int) -> Document:
        return self._content


@dataclass(frozen=True, repr=False)
class DiffResult(Result):
    """Chosen sentences with their errors. `to_dict()` lists them, and `print` draws them."""

    _views: Mapping[int, View]
    _signature: str

    def __repr__(self) -> str:
        return f"<DiffResult of {counted(len(self._views), 'sentence')}>"

    def _document(self, width: int) -> Document:
        return diff_document(self._views, self._signature, width)


def compare(
    gold: Input,
    systems: Mapping[str, Input] | Sequence[Input],
    params: Name | Sequence[Name] | None = None,
    *,
    derive: bool = False,
    by: Names = (),
    significance: bool = False,
    trials: int | None = None,
    seed: int | None = None,
    cutoff: int | None = None,
    max_errors: int | None = None,
    ignore_root: bool = False,
    count_failures: bool = False,
    align: bool = False,
    spmrl: bool = False,
    untagged: bool = False,
    match: str | None = None,
    slots: str | None = None,
    inventory: Name | None = None,
    compat: str | None = None,
    threshold: float = 0,
    partial_credit: float | None = None,
    only: Names = (),
    punct: str = "keep",
    subtypes: bool = False,
    text: Name | None = None,
    trust_order: bool = False,
    page: bool = True,
    encoding: str | None = None,
    monitor: Monitor | None = None,
) -> ComparisonResult:
    """Score each of `systems` against `gold` on brackets and on relations, as `parseval report` does.

    `systems` maps names to corpora, or lists them. A corpus is a file, a stem or two files joined by a comma, as on
    the command line; or objects; or a tuple of its trees and its relations. `page=False` saves the time that the
    charts and the sentences of the HTML page take.
    """
    loader = MonitoredLoader(monitor, encoding, untagged)
    analyses = Analyses(breakdowns(by, BY))
    resampling = Resampling(
        _USUAL.trials if trials is None else whole_number("--trials", trials, 1, 10**7),
        _USUAL.seed if seed is None else whole_number("--seed", seed, 0, 2**128),
    )
    settings = bracket_settings(
        params,
        loader,
        cutoff=cutoff,
        max_errors=max_errors,
        ignore_root=ignore_root,
        count_failures=count_failures,
        align=align,
        spmrl=spmrl,
    )
    scheme_for = scheme_chooser(
        loader, inventory, match, slots, compat, threshold, partial_credit, only, punct, subtypes
    )
    gold_system, others = _load(gold, systems, loader)
    result = side_by_side.compare(
        gold_system,
        others,
        settings,
        scheme_for,
        for_page(analyses, len(others)) if page else analyses,
        loader.warn,
        text=None if text is None else loader.load_text(text),
        derive=derive,
        trust_order=trust_order,
        resampling=resampling if significance else None,
    )
    for_brackets = params or cutoff or max_errors or ignore_root or count_failures or align or spmrl
    for_relations = match or slots or inventory or compat or threshold or partial_credit or only or subtypes or text
    _warn_of_idle_options(result, for_brackets, for_relations or punct != "keep", analyses.by, loader)
    document = side_by_side_document(result)._replace(page=Page.of(result.columns) if page else None)
    return ComparisonResult(loader.notices, document)


def diff(
    gold: Input,
    test: Input,
    params: Name | Sequence[Name] | None = None,
    *,
    worst: int | None = None,
    sentences: Sequence[int] = (),
    derive: bool = False,
    cutoff: int | None = None,
    max_errors: int | None = None,
    ignore_root: bool = False,
    count_failures: bool = False,
    align: bool = False,
    spmrl: bool = False,
    untagged: bool = False,
    match: str | None = None,
    slots: str | None = None,
    inventory: Name | None = None,
    compat: str | None = None,
    threshold: float = 0,
    partial_credit: float | None = None,
    only: Names = (),
    punct: str = "keep",
    subtypes: bool = False,
    text: Name | None = None,
    trust_order: bool = False,
    encoding: str | None = None,
    monitor: Monitor | None = None,
) -> DiffResult:
    """Find the errors of `test` in single sentences, as `parseval diff` does. The corpora are as for `compare`.

    It takes the five worst sentences, or the `worst` so many, or those whose numbers from 1 are in `sentences`.
    """
    loader = MonitoredLoader(monitor, encoding, untagged)
    chosen = whole_numbers("the sentence", sentences or (), -(2**62))
    if worst is not None and (chosen or whole_number("--worst", worst, -(2**62)) < 1):
        raise UsageError("give either --worst with 1 or more, or --sentence")
    settings = bracket_settings(
        params,
        loader,
        cutoff=cutoff,
        max_errors=max_errors,
        ignore_root=ignore_root,
        count_failures=count_failures,
        align=align,
        spmrl=spmrl,
    )
    scheme_for = scheme_chooser(
        loader, inventory, match, slots, compat, threshold, partial_credit, only, punct, subtypes
    )
    result = side_by_side.compare(
        *_load(gold, [test], loader),
        settings,
        scheme_for,
        Analyses(),
        loader.warn,
        text=None if text is None else loader.load_text(text),
        derive=derive,
        trust_order=trust_order,
    )
    for_brackets = params or cutoff or max_errors or ignore_root or count_failures or align or spmrl
    for_relations = match or slots or inventory or compat or threshold or partial_credit or only or subtypes or text
    _warn_of_idle_options(result, for_brackets, for_relations or punct != "keep", (), loader)
    columns, count = result.columns, sentence_count(result.columns)
    for number in chosen:
        if not 1 <= number <= count:
            raise UsageError(f"there is no sentence {number}; give a number from 1 to {count}")
    numbers = chosen or [number for number in worst_sentences(columns, worst or _WORST) if badness(columns, number)]
    found = views(columns[0], numbers)
    return DiffResult(loader.notices, found, result.signature)


def _load(
    gold: Input, systems: Mapping[str, Input] | Sequence[Input], loader: MonitoredLoader
) -> tuple[System, list[System]]:
    if is_file(systems) or not isinstance(systems, Iterable) or not (systems := _listed(systems)):
        raise UsageError('give the systems as a list of corpora, or with names, as in {"old": "a.mrg", "new": "b.mrg"}')
    sources = [gold, *(systems.values() if isinstance(systems, Mapping) else systems)]
    paths = (path for each in sources if isinstance(each, str) for path in each.rpartition("=")[2].split(","))
    loader.check_one_stdin(*paths)
    gold_system, others = load_gold(gold, loader), load_systems(systems, loader)
    loader.watch(*(corpus for system in others for corpus in (system.trees, system.relations)))
    return gold_system, others


def _listed(systems: Mapping[str, Input] | Sequence[Input]) -> Mapping[str, Input] | Sequence[Input]:
    return systems if isinstance(systems, Mapping) else list(systems)


def _warn_of_idle_options(
    result: SideBySide, for_brackets: object, for_relations: object, by: Sequence[str], loader: MonitoredLoader
) -> None:
    only_brackets, only_relations = set(brackets.BY) - set(relations.BY), set(relations.BY) - set(brackets.BY)
    if (for_brackets or only_brackets.intersection(by)) and not any(column.brackets for column in result.columns):
        loader.warn(Notice("the options for brackets change nothing, as no trees are scored; add files of trees"))
    if (for_relations or only_relations.intersection(by)) and not any(column.gr for column in result.columns):
        loader.warn(Notice("the options for relations change nothing, as no relations are scored; add --derive"))
