"""The parameters that several commands share, so that each means the same in all of them."""

from collections.abc import Callable
from typing import Annotated, Any, Literal

from typer import Argument, Option

BRACKETS, RELATIONS, MORE, FILES = "Scoring brackets", "Scoring relations", "More to show", "Files and output"


def flag(*names: str, panel: str, help: str) -> Any:
    return Option(*names, metavar=" ", help=help, rich_help_panel=panel, show_default=False)


def value(*names: str, metavar: str, panel: str, help: str, choices: str = "") -> Any:
    """`choices` are offered in completion. The API checks them, so that its messages are the command's."""
    complete = _completer(choices.split()) if choices else None
    return Option(
        *names, metavar=metavar, help=help, rich_help_panel=panel, show_default=False, autocompletion=complete
    )


def _completer(choices: list[str]) -> Callable[[str], list[str]]:
    def complete(incomplete: str) -> list[str]:
        return [choice for choice in choices if choice.startswith(incomplete)]

    return complete


def argument(metavar: str) -> Any:
    """A plain string: the loader says what is wrong with a file, and bad input is not bad usage."""
    return Argument(metavar=metavar, show_default=False, help=_ARGUMENTS[metavar.strip("[].")])


def by_option(choices: str) -> Any:
    listed = ", ".join(choices.split())
    return value(
        "--by", metavar="WHAT", panel=MORE, help=f"Break down by {listed}. Repeat it, or use commas.", choices=choices
    )


_ARGUMENTS = {
    "GOLD": "A file or folder, or - for standard input.",
    "TEST": "The parser's output.",
    "SYSTEM": "Each parser's output.",
    "PARSES": "The lists of parses.",
    "FILE": "A file or folder, or - for standard input.",
}
Gold = Annotated[str, argument("GOLD")]
Test = Annotated[str, argument("TEST")]

Params = Annotated[
    list[str] | None,
    value(
        "-p",
        "--params",
        metavar="PRM",
        panel=BRACKETS,
        help="A parameter file, or COLLINS, quotes, unlabelled, spmrl, discontinuous or psd. Several add up.",
    ),
]
Cutoff = Annotated[
    int | None, value("-c", "--cutoff", metavar="N", panel=BRACKETS, help="The second summary's length limit (40).")
]
MaxErrors = Annotated[
    int | None, value("-e", "--max-errors", metavar="N", panel=BRACKETS, help="How many faulty sentences pass (10).")
]
IgnoreRoot = Annotated[
    bool, flag("--ignore-root", panel=BRACKETS, help="Drop an outermost TOP, ROOT, S1, VROOT or unlabelled bracket.")
]
CountFailures = Annotated[
    bool, flag("-X", "--count-failures", panel=BRACKETS, help="Count the gold brackets of failed sentences as missed.")
]
Align = Annotated[bool, flag("--align", panel=BRACKETS, help="Score across different tokens and sentence ends.")]
Spmrl = Annotated[bool, flag("--spmrl", panel=BRACKETS, help="Keep every word, as evalb_spmrl does.")]
Untagged = Annotated[bool, flag("--untagged", panel=FILES, help="The trees have labels and words, and no tags.")]

Match = Annotated[
    str | None,
    value(
        "-g",
        "--match",
        metavar="HOW",
        panel=RELATIONS,
        help="Match types by e (equality), s (subsumption), h (hierarchy), o (the original rule) or u (not at all). "
        "The default is h for rasp, o for carroll98 and e for ud.",
        choices="e s h o u",
    ),
]
Slots = Annotated[
    str | None,
    value(
        "-s",
        "--slots",
        metavar="WHICH",
        panel=RELATIONS,
        help="Compare a (all slots, the default), h (head and dependent) or n (those, and ncsubj's initial GR).",
        choices="a h n",
    ),
]
Inventory = Annotated[
    str | None, value("--inventory", metavar="NAME", panel=RELATIONS, help="The types: rasp, carroll98, ud, or a file.")
]
Only = Annotated[
    list[str] | None,
    value("--only", metavar="TYPES", panel=RELATIONS, help="Score only these types and all below them, as in arg,det."),
]
Text = Annotated[
    str | None, value("--text", metavar="FILE", panel=RELATIONS, help="The tokenised sentences, to show and check.")
]
Threshold = Annotated[
    float, value("--threshold", metavar="W", panel=RELATIONS, help="Drop test relations that weigh less.")
]
PartialCredit = Annotated[
    float | None,
    value("--partial-credit", metavar="C", panel=RELATIONS, help="Types k steps apart earn C to the power k."),
]
Compat = Annotated[
    Literal["rasp2006", "rasp2011"] | None,
    value("--compat", metavar="NAME", panel=RELATIONS, help="Follow RASP's own scorer: rasp2006 or rasp2011."),
]
Punct = Annotated[
    Literal["keep", "tag", "form"],
    value(
        "--punct",
        metavar="HOW",
        panel=RELATIONS,
        help="In dependencies, keep punctuation (the default), or leave it out by its tag or its form.",
    ),
]
Subtypes = Annotated[bool, flag("--subtypes", panel=RELATIONS, help="Tell nmod:poss from nmod.")]
Derive = Annotated[bool, flag("--derive", panel=RELATIONS, help="Derive GRs where there are only trees.")]

TrustOrder = Annotated[bool, flag("--trust-order", panel=FILES, help="Pair sentences without checking their words.")]
FormatName = Literal["text", "json", "csv", "markdown", "latex", "html"]
Format = Annotated[
    FormatName | None, value("--format", metavar="NAME", panel=FILES, help="text, json, csv, markdown, latex or html.")
]
OutputFile = Annotated[
    str | None,
    value(
        "--output",
        metavar="FILE",
        panel=FILES,
        help="Write to a file, whole or not at all. Its extension sets the format.",
    ),
]
Encoding = Annotated[
    str | None,
    value("--encoding", metavar="NAME", panel=FILES, help="That of files that are not UTF-8, such as gb18030."),
]
