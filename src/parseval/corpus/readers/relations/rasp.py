"""RASP's own output. The sentence and its score open each block, and sections of trees and relations follow."""

import re
from collections.abc import Iterator

from parseval.corpus.files.text import TextFile
from parseval.corpus.notation.positions import Positions
from parseval.corpus.notation.relations import tokens
from parseval.corpus.readers.format import Format, Kind, Reading, Sample, content
from parseval.corpus.readers.relations.blocks import SentenceLines
from parseval.corpus.readers.relations.relation_lines import sentences
from parseval.corpus.record import Blank
from parseval.corpus.relation import RelationSentence
from parseval.errors import excerpt

_HEADER = re.compile(r"\((.*)\) -?\d+ ;(?: ?\([-+.\deE ]*\))?")
_SECTION = re.compile(r"([a-z][-a-z]*): ?(\d{1,9})")
# RASP names a tree's nodes after its rules, as in |S/np_vp|; X is the root of a failed parse.
_TREE = re.compile(r"\((?:\|?(?:[^\s|()]*/|(?:X|TOP|[A-Z][A-Z0-9]?)\|?[\s)])|[^\s()]*\s*(?:\(|$))")
_TREE_SECTIONS = ("tree-rasp", "sparkle", "susanne", "upenn", "alias", "rmrs-rasp")
_PLAIN = "gr-list"


def _fit(sample: Sample) -> float:
    return float(not sample.is_numbered and any(map(_HEADER.fullmatch, sample.lines)))


def _blocks(file: TextFile) -> Iterator[SentenceLines]:
    """Trees, and all parses but the first, are passed over."""
    sections: dict[str, SentenceLines] = {}
    section: str | None = None
    preface: tuple[str, int] | None = None
    depth = 0
    for line, text in content(file):
        if ";" in text and (header := _HEADER.fullmatch(text)):
            if sections:
                yield _chosen(sections, file)
            words = [Positions.RASP.split(token)[0] for token in tokens(header[1])]
            sections, section, depth = {_PLAIN: SentenceLines(file, line, words=words)}, _PLAIN, 0
        elif not text:
            depth = 0
        elif not sections:
            preface = preface or (f"all before the first sentence is ignored, from '{excerpt(text, 30)}' on", line)
            file.warn(*preface)
        elif heading := _SECTION.fullmatch(text):
            section, depth = heading[1], 0
            if int(heading[2]) > 1 and not section.endswith("weighted"):  # weights are over all the parses
                section = None
                file.warn("some sentences have several parses; only the first is scored")
            elif section in _TREE_SECTIONS:
                section = _PLAIN if heading[1] == "tree-rasp" else None
            else:
                sections.setdefault(section, SentenceLines(file, sections[_PLAIN].line, words=sections[_PLAIN].words))
        elif depth > 0 or _TREE.match(text):
            bare = re.sub(r"\\.|\|[^|]*\|", "", text)
            depth += bare.count("(") - bare.count(")")
        elif section:
            sections[section].add(line, text)
    if sections:
        yield _chosen(sections, file)


def _chosen(sections: dict[str, SentenceLines], file: TextFile) -> SentenceLines:
    """The sections are other views of one analysis, and must not be added up."""
    filled = [name for name, block in sections.items() if block.texts] or [_PLAIN]
    if len(filled) > 1:
        file.warn(
            f"of the sections {' and '.join(filled)}, only {filled[0]} is scored; to score another, print it alone"
        )
    return sections[filled[0]]


def _read(file: TextFile, reading: Reading) -> Iterator[RelationSentence | Blank]:
    return sentences(file, _blocks(file), reading)


FORMAT = Format("RASP's output", Kind.RELATIONS, _fit, _read)
