"""The options of the dependency measure."""

from dataclasses import dataclass

from parseval.measures.declarations import FILES, choice, names, shown, switch
from parseval.measures.options import Options


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class AttachmentOptions(Options):
    """For every measure that reads dependencies. The defaults are those of Universal Dependencies."""

    HEADING = "Scoring dependencies"

    punct: str = choice(
        "Whether to keep punctuation (the default), or to leave it out by its tag or its form.",
        "HOW",
        ("keep", "tag", "form"),
        default="keep",
    )
    subtypes: bool = switch("Tell nmod:poss from nmod.")
    columns: tuple[str, ...] = names(
        "The names of the columns of a table of dependencies, such as ID,FORM,_,HEAD,DEPREL.",
        "NAMES",
        repeats=True,
        heading=FILES,
    )


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class DependencyOptions(AttachmentOptions):
    counts: bool = shown("Show counts in place of percentages.", flags=["-c"])


OPTIONS = DependencyOptions
