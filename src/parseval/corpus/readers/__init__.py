"""A folder for each kind of sentence. Each format there has one module, which recognises it and reads it."""

import re
from functools import cache
from importlib import import_module

from parseval.corpus.readers.format import Format, Sample

FORMATS = (
    "trees.tiger.FORMAT",
    "trees.alpino.FORMAT",
    "trees.export.FORMAT",
    "dependencies.conllu_plus.FORMAT",
    "ranked.stanford_kbest.FORMAT",
    "relations.depbank.FORMAT",
    "relations.candc.FORMAT",
    "relations.rasp.FORMAT",
    "trees.words_and_tags.TREES",
    "trees.words_and_tags.DEPENDENCIES",
    "trees.corenlp.TREES",
    "trees.corenlp.DEPENDENCIES",
    "trees.psd.FORMAT",
    "ranked.charniak.FORMAT",
    "trees.discbracket.FORMAT",
    "trees.old_discbracket.FORMAT",
    "relations.gr.FORMAT",
    "ranked.ranked.FORMAT",
    "trees.numbered_trees.FORMAT",
    "trees.bracketed.FORMAT",
    "trees.span_lines.FORMAT",
    "dependencies.conll.FORMAT",
    "dependencies.conll2009.FORMAT",
    "dependencies.corenlp_columns.FORMAT",
    "trees.conll2012.FORMAT",
    "dependencies.malt.FORMAT",
    "relations.typed.FORMAT",
    "relations.fame.FORMAT",
    "relations.carroll.FORMAT",
    "relations.unnamed.FORMAT",
)
"""Each is imported when its turn comes to be tried. Where two fit equally well, the earlier is taken."""

_OF_TREE_LINES = (
    "trees.psd.FORMAT",
    "trees.discbracket.FORMAT",
    "trees.old_discbracket.FORMAT",
    "trees.bracketed.FORMAT",
)
"""The only ones that can fit a file with a tree on every line. To import and try the rest would take time."""

_COMPANIONS = {
    "trees.corenlp.TREES": "trees.corenlp.DEPENDENCIES",
    "trees.words_and_tags.TREES": "trees.words_and_tags.DEPENDENCIES",
    "ranked.ranked.FORMAT": "ranked.scored_trees.FORMAT",
}
"""A file in one of these formats may be in the other as well."""


def recognise(sample: Sample) -> tuple[list[Format], float]:
    """The formats of a file, and the share of it that they account for. Most files have just one."""
    best, share = None, 0.0
    if not sample.prefix.lstrip().lower().startswith(("<!doctype html", "<html")):
        for name in _OF_TREE_LINES if _has_only_tree_lines(sample) else FORMATS:
            if (fit := _format(name).fit(sample)) > share:
                best, share = name, fit
            if share == 1:
                break
    if best in _COMPANIONS and _format(_COMPANIONS[best]).fit(sample):
        return [_format(best), _format(_COMPANIONS[best])], share
    return [_format(best)] if best else [], share


def _has_only_tree_lines(sample: Sample) -> bool:
    if not sample.prefix.startswith("("):
        return False
    has_other_lines = re.search(r"\n[^(\n]", sample.start)
    return not has_other_lines and all(line.endswith("))") and line.count("(") > 2 for line in sample.lines)


@cache
def _format(name: str) -> Format:
    module, _, attribute = name.rpartition(".")
    found: Format = getattr(import_module(f"{__name__}.{module}"), attribute)
    return found
