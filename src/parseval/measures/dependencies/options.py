"""The options of the dependency measure."""

from dataclasses import dataclass

from parseval.errors import UsageError, excerpt
from parseval.measures.declarations import FILES, breakdowns, choice, names, shown, switch, text
from parseval.measures.options import Options
from parseval.messages import Message, Option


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
    no_enhanced: bool = switch("Leave out ELAS and EULAS.", signed=False)
    enhancements: str | None = text(
        "Kinds of enhanced edge to leave out, by the UD scorer's digits: 1 gapping, 2 shared heads, "
        "3 shared dependents, 4 control, 5 relative clauses, 6 case.",
        "DIGITS",
    )
    multiple_roots_okay: bool = switch("Do not warn of a sentence with several roots.", signed=False)
    no_empty_nodes: str | None = text("Refuse a file that has an empty node. Any value will do.", "X", signed=False)
    by: tuple[str, ...] = breakdowns("label", "length", "arc-length", "direction")
    counts: bool = shown("Show counts in place of percentages.", flags=["-c"])

    def __post_init__(self) -> None:
        if isinstance(self.no_empty_nodes, bool):
            object.__setattr__(self, "no_empty_nodes", "yes" if self.no_empty_nodes else None)
        super().__post_init__()
        digits = set(self.enhancements or "") - {"0", ",", " "}
        if not digits <= set("123456"):
            wrong = f" is {excerpt(repr(self.enhancements))}; give digits from 1 to 6, or 0 for none"
            raise UsageError(Message(Option("enhancements"), wrong))
        object.__setattr__(self, "enhancements", "".join(sorted(digits)) or None)


OPTIONS = DependencyOptions
