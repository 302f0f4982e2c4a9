"""The options of the bracket measure."""

from dataclasses import dataclass

from parseval.measures.declarations import Name, breakdowns, limit, settings_files, shown, switch
from parseval.measures.options import TreeOptions


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class BracketOptions(TreeOptions):
    HEADING = "Scoring brackets"

    params: tuple[Name, ...] = settings_files(
        "A parameter file, or COLLINS, quotes, unlabelled, spmrl, discontinuous, psd, chinese or geig. Several add up.",
        "PRM",
        flags=["-p"],
    )
    cutoff: int | None = limit("The length limit of the second summary (40).", flags=["-c"])
    max_errors: int | None = limit(
        "How many sentences may be errors before the run stops (10).", flags=["-e"], signed=False, in_scorer=False
    )
    ignore_root: bool = switch("Drop an outermost TOP, ROOT, S1, VROOT or unlabelled bracket.")
    count_failures: bool = switch(
        "Count the gold brackets of failed sentences as missed. With --by file, a missing file scores 0.", flags=["-X"]
    )
    align: bool = switch("Score across different tokens and sentence ends.")
    spmrl: bool = switch("Keep every word, as evalb_spmrl does.")
    discontinuous: bool = switch("Follow disco-dop's rules even if no format lets branches cross.")
    traces: bool = switch("Also score empty elements and their antecedents.", signed=False)
    by: tuple[str, ...] = breakdowns("label", "tag", "length", "error")
    extra: bool = shown("Add leaf-ancestor, rules, function tags and more.")
    ted: bool = shown("Add tree edit distance.")
    debug: bool = shown("Draw and list each sentence's brackets.", flags=["-d", "-D"], in_scorer=False)


OPTIONS = BracketOptions
