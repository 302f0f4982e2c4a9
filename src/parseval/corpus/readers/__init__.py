"""One module for each format, holding both how to recognise it and how to read it."""

from functools import cache
from importlib import import_module

from parseval.corpus.readers.format import Format, Sample

FORMATS = (
    "tiger.FORMAT",
    "alpino.FORMAT",
    "export.FORMAT",
    "conllu_plus.FORMAT",
    "stanford_kbest.FORMAT",
    "depbank.FORMAT",
    "candc.FORMAT",
    "rasp.FORMAT",
    "words_and_tags.TREES",
    "words_and_tags.DEPENDENCIES",
    "corenlp.TREES",
    "corenlp.DEPENDENCIES",
    "psd.FORMAT",
    "charniak.FORMAT",
    "discbracket.FORMAT",
    "old_discbracket.FORMAT",
    "gr.FORMAT",
    "ranked.FORMAT",
    "numbered_trees.FORMAT",
    "bracketed.FORMAT",
    "span_lines.FORMAT",
    "conll.FORMAT",
    "conll2009.FORMAT",
    "corenlp_columns.FORMAT",
    "conll2012.FORMAT",
    "malt.FORMAT",
    "typed.FORMAT",
    "fame.FORMAT",
    "carroll.FORMAT",
    "unnamed.FORMAT",
)
"""Each is imported when its turn comes to be tried. Where two fit equally well, the earlier is taken."""

_COMPANIONS = {
    "corenlp.TREES": "corenlp.DEPENDENCIES",
    "words_and_tags.TREES": "words_and_tags.DEPENDENCIES",
    "ranked.FORMAT": "scored_trees.FORMAT",
}
"""A file in one of these formats may be in the other as well."""


def recognise(sample: Sample) -> tuple[list[Format], float]:
    """The formats of a file, and the share of it that they account for. Most files have just one."""
    best, share = None, 0.0
    if not sample.prefix.lstrip().lower().startswith(("<!doctype html", "<html")):
        for name in FORMATS:
            if (fit := _format(name).fit(sample)) > share:
                best, share = name, fit
            if share == 1:
                break
    if best in _COMPANIONS and _format(_COMPANIONS[best]).fit(sample):
        return [_format(best), _format(_COMPANIONS[best])], share
    return [_format(best)] if best else [], share


@cache
def _format(name: str) -> Format:
    module, _, attribute = name.partition(".")
    found: Format = getattr(import_module(f"{__name__}.{module}"), attribute)
    return found
