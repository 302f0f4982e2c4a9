"""The options of the measures of ranked parses."""

from dataclasses import dataclass

from parseval.measures.brackets.options import BracketOptions
from parseval.measures.declarations import Name, choice, limit, numbers
from parseval.measures.options import TreeOptions, borrowed


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class NBestOptions(TreeOptions):
    HEADING = "Ranked parses"

    top: tuple[int, ...] = numbers("Score the top K parses. There may be several.", "K", 1, flags=["-k"], needs="gold")
    log_base: str | None = choice(
        "The base of the log probabilities: e, 2 or 10. It is taken to be 2 in BLLIP's format, and e otherwise.",
        "BASE",
        ("e", "2", "10"),
    )
    params: tuple[Name, ...] = borrowed(BracketOptions, "params", needs="gold", signed=False)
    max_errors: int | None = limit(
        "How many sentences may have only faulty parses before the run stops. There is no limit unless it is given.",
        flags=["-e"],
        heading=BracketOptions.HEADING,
        needs="gold",
        signed=False,
    )
    ignore_root: bool = borrowed(BracketOptions, "ignore_root", needs="gold", signed=False)
    count_failures: bool = borrowed(BracketOptions, "count_failures", needs="gold", signed=False)
    spmrl: bool = borrowed(BracketOptions, "spmrl", needs="gold", signed=False)
