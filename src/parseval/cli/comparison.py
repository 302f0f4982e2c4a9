"""What `report`, `diff` and `demo` share: from the names of systems to their scores."""

from collections.abc import Sequence

from parseval.analysis.evaluation import Wanted
from parseval.analysis.side_by_side import Plan, Resampling, SideBySide, compare
from parseval.cli.command import given
from parseval.cli.job import Job
from parseval.cli.options import BRACKETS, RELATIONS, bracket_settings, relation_options
from parseval.corpus.systems import load_systems
from parseval.errors import Notice


def compare_named(job: Job, names: Sequence[str], wanted: Wanted, resampling: Resampling | None = None) -> SideBySide:
    """The first name is the gold's."""
    loader, options = job.loader, job.options
    gold, systems = load_systems(names[:1], loader)[0], load_systems(names[1:], loader)
    job.spare(corpus for system in (gold, *systems) for corpus in (system.trees, system.relations))
    plan = Plan(
        bracket_settings(options, loader), relation_options(options, loader), options["derive"], resampling, wanted
    )
    result = compare(gold, systems, plan, loader)
    for flags, scored, advice in (
        (given(BRACKETS), any(column.brackets for column in result.columns), "no trees are scored; add files of trees"),
        (given(RELATIONS), any(column.gr for column in result.columns), "no relations are scored; add --derive"),
    ):
        if flags and not scored:
            loader.warn(Notice(f"{' '.join(flags)} changes nothing, as {advice}"))
    return result


def parts(names: Sequence[str]) -> list[str]:
    """The paths in these names, near enough to tell how often standard input is among them."""
    return [path for name in names for path in name.rpartition("=")[2].split(",")]
