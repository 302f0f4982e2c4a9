"""`parseval brackets`."""

from typing import Any

from parseval.analysis.brackets import BracketEvaluation, evaluate_brackets
from parseval.analysis.breakdown import BY
from parseval.cli.command import Option, command_with, files, section
from parseval.cli.job import Job, start
from parseval.cli.options import BRACKETS, bracket_settings, by_option, file_options
from parseval.corpus.formats import Kind
from parseval.report.render import FORMATS
from parseval.report.render.evalb import EvalbWriter


@command_with(
    *files("gold", "test"),
    *BRACKETS,
    *section(
        "More to show",
        Option(
            "-d", "--debug", is_flag=True, help="List each sentence's matched, missing, extra and crossing brackets."
        ),
        by_option(*BY),
        Option("--extra", is_flag=True, help="Add leaf-ancestor, rule scores, and the mean of per-sentence F1."),
    ),
    *file_options([*FORMATS, "evalb"]),
    examples=[
        "brackets -p COLLINS.prm gold.mrg parsed.mrg",
        "brackets -p COLLINS.prm --by label gold.mrg - < parsed.mrg",
    ],
)
def command(gold: str, test: str, debug: bool, extra: bool, **options: Any) -> None:
    """Score the brackets of trees, as evalb does.

    GOLD and TEST are files or folders of bracketed trees, or - for standard input. A terminal gets a summary, and a
    pipe gets evalb's own layout.
    """
    with start(options, gold, test, streamed=options["format"] == "evalb") as job:
        settings = bracket_settings(options, job.loader)
        golds, tests = (job.loader.load(each, Kind.TREES) for each in (gold, test))
        job.spare((golds, tests))
        wanted = job.wanted(listing=debug or bool(settings.params.debug), extra=extra)
        if job.output.format != "evalb" and (job.output.format or job.output.is_terminal):
            _show(job, evaluate_brackets(golds, tests, settings, job.loader.warn, wanted))
            return
        evalb = EvalbWriter(job.write)
        evaluation = evaluate_brackets(
            golds, tests, settings, job.loader.warn, wanted, lambda batch: evalb.rows(batch.numbers, batch.counts)
        )
        evalb.totals(evaluation.scores)
        if wanted.by or wanted.listing or wanted.extra:
            _append(job, evaluation)


def _show(job: Job, evaluation: BracketEvaluation) -> None:
    from parseval.report.brackets import bracket_document

    document = bracket_document(evaluation)
    if job.output.format == "html":
        from parseval.analysis.side_by_side import Column, SideBySide

        document = document._replace(systems=SideBySide([Column(evaluation.test.name, brackets=evaluation)]))
    job.show(document)


def _append(job: Job, evaluation: BracketEvaluation) -> None:
    """What evalb has no layout for comes after all that it prints."""
    from parseval.report.brackets import bracket_document
    from parseval.report.render.text import block

    for each in bracket_document(evaluation).blocks[1:]:
        job.write(f"\n{block(each)}")
