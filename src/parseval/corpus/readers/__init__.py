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
    psd,
    ranked,
    rasp,
    span_lines,
    stanford_kbest,
    tiger,
    typed,
    unnamed,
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
    corenlp.TREES,
    corenlp.DEPENDENCIES,
    psd.FORMAT,
    charniak.FORMAT,
    discbracket.FORMAT,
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


def recognise(sample: Sample) -> tuple[list[Format], float]:
    """The formats of a file, and the share of it that they account for. Only CoreNLP's output has more than one."""
    best, share = None, 0.0
    if not sample.start.lstrip().lower().startswith(("<!doctype html", "<html")):
        for format_ in FORMATS:
            if (fit := format_.fit(sample)) > share:
                best, share = format_, fit
            if share == 1:
                break
    if best is corenlp.TREES and corenlp.DEPENDENCIES.fit(sample):
        return [corenlp.TREES, corenlp.DEPENDENCIES], share
    return [best] if best else [], share
