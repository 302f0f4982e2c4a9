"""`parseval gr`."""

from typing import Any

from parseval.analysis.breakdown import choose_breakdowns
from parseval.analysis.evaluation import Wanted
from parseval.analysis.relations import all_schemes, evaluate_relations, with_scheme
from parseval.analysis.side_by_side import Column, SideBySide
from parseval.cli.command import Option, command_with, files, given, section
from parseval.cli.job import start
from parseval.cli.options import RELATIONS, by_option, file_options, relation_options
from parseval.errors import UsageError
from parseval.relations.options import Match
from parseval.relations.task import load_task
from parseval.report.relations import relation_document


@command_with(
    *files("gold", "test"),
    *RELATIONS,
    *section(
        "More to show",
        Option("-o", "--original", is_flag=True, help="Add the scores under the original match."),
        Option("-u", "--unlabelled", is_flag=True, help="Add the unlabelled scores."),
        Option("-m", "--confusion", is_flag=True, help="Add the confusion matrix."),
        Option("--sentences", is_flag=True, help="List each sentence's relations: in both, standard only, test only."),
        Option("--all-schemes", is_flag=True, help="Show F1 for every match and every choice of slots."),
        by_option("label", "length"),
    ),
    *file_options(),
    examples=["gr -g s gold.gr parser.out", "gr gold.conllu parsed.conllu", "gr --sentences gold.mrg parsed.mrg"],
)
def command(gold: str, test: str, original: bool, unlabelled: bool, confusion: bool, **options: Any) -> None:
    """Score grammatical relations, as RASP's scorer does.

    GOLD and TEST hold GRs, the output of RASP or C&C, CoNLL, or trees to derive GRs from.
    """
    if "tag" in choose_breakdowns(options["by"]):
        raise UsageError("relations have no tags; use --by label or --by length, or `parseval brackets --by tag`")
    with start(options, gold, test) as job:
        task, warn = load_task(gold, test, relation_options(options, job.loader), job.loader), job.loader.warn
        job.spare((task.gold, task.test))
        wanted = job.wanted(listing=options["sentences"])
        evaluation = evaluate_relations(task, warn, wanted)
        others = [
            evaluate_relations(with_scheme(task, match), warn, Wanted(listing=wanted.listing, progress=wanted.progress))
            for match, asked in ((Match.ORIGINAL, original), (Match.UNLABELLED, unlabelled))
            if asked
        ]
        grid = all_schemes(task, warn, wanted) if options["all_schemes"] else None
        only_grid = bool(grid) and not {"-g", "-s"} & set(given(RELATIONS))
        document = relation_document(evaluation, others, grid, confusion, only_grid)
        job.show(document._replace(systems=SideBySide([Column(task.test.name, gr=evaluation)])))
