"""The options that several commands share, so that each means the same in all of them."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

import click

from parseval.cli.command import FILE, Option, section
from parseval.corpus.loader import Loader
from parseval.report.render import FORMATS

if TYPE_CHECKING:
    from parseval.brackets.settings import Settings
    from parseval.relations.task import Options

Given = Mapping[str, Any]

BRACKETS = section(
    "Scoring brackets",
    Option("-p", "--params", type=FILE, metavar="PRM", help="A parameter file, or COLLINS, quotes, unlabelled, spmrl."),
    Option("-c", "--cutoff", type=int, metavar="N", help="The length limit of the second summary (40)."),
    Option("--ignore-root", is_flag=True, help="Drop an outermost TOP, ROOT, S1, VROOT or unlabelled bracket."),
    Option("--count-failures", is_flag=True, help="Count the gold brackets of failed sentences as missed."),
    Option("--spmrl", is_flag=True, help="Score as evalb_spmrl does: keep every word."),
    Option("--align", is_flag=True, help="Score across different tokens, sentence ends and punctuation tags."),
    Option("-e", "--max-errors", type=int, metavar="N", help="How many faulty sentences to put up with (10)."),
)

RELATIONS = section(
    "Scoring relations",
    Option(
        "-g",
        "--match",
        metavar="e|s|h|o|u",
        shell_complete=lambda _, __, start: [letter for letter in "eshou" if letter.startswith(start)],
        help="Match types by equality, subsumption, hierarchy, the original rule, or not at all (unlabelled). "
        "The default is h for rasp, o for carroll98 and e for ud.",
    ),
    Option(
        "-s",
        "--slots",
        metavar="a|h|n",
        default="a",
        shell_complete=lambda _, __, start: [letter for letter in "ahn" if letter.startswith(start)],
        help="Compare all slots (default), head and dependent, or those and ncsubj's initial GR.",
    ),
    Option("--inventory", type=FILE, metavar="NAME|FILE", help="The relation types: rasp, carroll98, ud, or a file."),
    Option("--text", type=FILE, metavar="FILE", help="The tokenised sentences, to show and to check slots against."),
    Option("--threshold", type=float, default=0.0, metavar="W", help="Drop test relations that weigh less than W."),
    Option("--partial-credit", type=float, metavar="C", help="A pair of types k steps apart earns C to the power k."),
    Option("--compat", type=click.Choice(["rasp2006", "rasp2011"]), help="Follow RASP's own scorer, quirks included."),
)


def by_option(*choices: str) -> Option:
    return Option(
        "--by",
        multiple=True,
        metavar="|".join(choices),
        shell_complete=lambda _, __, start: [choice for choice in choices if choice.startswith(start)],
        help="Add a breakdown, with the commonest confusions. Repeat it, or use commas.",
    )


def derive_option() -> Option:
    return Option("--derive", is_flag=True, help="Where there are only trees, derive the GRs from them.")


def file_options(formats: Iterable[str] = FORMATS) -> list[Option]:
    choices = list(formats)
    format_ = Option("--format", type=click.Choice(choices), metavar="FORMAT", help=f"One of {', '.join(choices)}.")
    implies = " Its extension can stand for --format." * bool(choices)
    return section(
        "Files and output",
        *[format_] * bool(choices),
        Option("--output", type=FILE, metavar="FILE", help=f"Write to a file, whole or not at all.{implies}"),
        Option("--encoding", metavar="NAME", help="The encoding of files that are not UTF-8, such as gb18030."),
    )


def bracket_settings(options: Given, loader: Loader) -> "Settings":
    from parseval.brackets.settings import make_settings

    flags = {option.name: options[option.name] for option in BRACKETS[1:] if option.name and option.name in options}
    return make_settings(options["params"], loader.warn, encoding=loader.encoding, **flags)


def relation_options(options: Given, loader: Loader) -> "Options":
    from parseval.relations.task import Options

    text = None if options["text"] is None else loader.file(options["text"], "text")
    return Options(**{name: options[name] for name in Options._fields})._replace(text=text)
