"""One module for each format, holding both how to recognise it and how to read it."""

from parseval.corpus.readers import (
    alpino,
    bracketed,
    candc,
    carroll,
    charniak,
    conll,
    conll2009,
    conll2012,
    conllu_plus,
    corenlp,
    corenlp_columns,
    depbank,
    discbracket,
    export,
    fame,
    gr,
    malt,
    numbered_trees,
    old_discbracket,
    psd,
    ranked,
    rasp,
    scored_trees,
    span_lines,
    stanford_kbest,
    tiger,
    typed,
    unnamed,
    words_and_tags,
)
from parseval.corpus.readers.format import Format, Sample

FORMATS = (
    tiger.FORMAT,
    alpino.FORMAT,
    export.FORMAT,
    conllu_plus.FORMAT,
    stanford_kbest.FORMAT,
    depbank.FORMAT,
    candc.FORMAT,
    rasp.FORMAT,
    words_and_tags.TREES,
    words_and_tags.DEPENDENCIES,
    corenlp.TREES,
    corenlp.DEPENDENCIES,
    psd.FORMAT,
    charniak.FORMAT,
    discbracket.FORMAT,
    old_discbracket.FORMAT,
    gr.FORMAT,
    ranked.FORMAT,
    numbered_trees.FORMAT,
    bracketed.FORMAT,
    span_lines.FORMAT,
    conll.FORMAT,
    conll2009.FORMAT,
    corenlp_columns.FORMAT,
    conll2012.FORMAT,
    malt.FORMAT,
    typed.FORMAT,
    fame.FORMAT,
    carroll.FORMAT,
    unnamed.FORMAT,
)
"""Where two fit equally well, the earlier is taken."""

_COMPANIONS = {
    corenlp.TREES: corenlp.DEPENDENCIES,
    words_and_tags.TREES: words_and_tags.DEPENDENCIES,
    ranked.FORMAT: scored_trees.FORMAT,
}
"""A file in one of these formats may be in the other as well."""


def recognise(sample: Sample) -> tuple[list[Format], float]:
    """The formats of a file, and the share of it that they account for. Most files have just one."""
    best, share = None, 0.0
    if not sample.prefix.lstrip().lower().startswith(("<!doctype html", "<html")):
        for format_ in FORMATS:
            if (fit := format_.fit(sample)) > share:
                best, share = format_, fit
            if share == 1:
                break
    if best in _COMPANIONS and _COMPANIONS[best].fit(sample):
        return [best, _COMPANIONS[best]], share
    return [best] if best else [], share
