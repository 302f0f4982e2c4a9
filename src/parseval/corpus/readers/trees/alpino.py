"""Alpino's XML: nested nodes, in which each word says where it stands."""

from collections.abc import Iterator
from functools import partial

from parseval.corpus.files.text import TextFile
from parseval.corpus.notation.crossing import assemble, label_of
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.readers.trees.xml_sentences import Element, sentences
from parseval.corpus.record import TreeText
from parseval.corpus.tree import MalformedTree, Tree


def _fit(sample: Sample) -> float:
    return float(sample.xml_element == "alpino_ds")


def _read(file: TextFile, reading: Reading) -> Iterator[TreeText]:
    for elements in sentences(file, "alpino_ds", reading):
        yield TreeText.of(partial(_tree, elements), file.name, elements[0].line)


def _tree(elements: list[Element]) -> Tree:
    """A node with only an index is a secondary edge. It has no word, and so is dropped."""
    leaves: dict[int, Element] = {}
    phrases = {0: ("TOP", 0)}
    root = 0
    for index, node in enumerate(elements):
        if node.name != "node":
            continue
        if "word" in node.attributes:
            begin = node.get("begin")
            if not (begin.isascii() and begin.isdigit() and len(begin) < 10) or int(begin) in leaves:
                raise MalformedTree("this word has no `begin` of its own; number each word once", None, node.line)
            leaves[int(begin)] = node
        elif node.parent == 0 and node.get("cat").upper() == "TOP" and not root:
            root, phrases[index] = index, ("TOP", 0)
        else:
            phrases[index] = label_of(node.get("cat").upper(), node.get("rel")), node.parent
    nodes = [leaves[begin] for begin in sorted(leaves)]
    tags = [label_of(node.get("pt") or node.get("pos"), node.get("rel")) for node in nodes]
    return assemble([node.get("word") for node in nodes], tags, [node.parent for node in nodes], phrases, root)


FORMAT = Format("Alpino XML", Kind.TREES, _fit, _read, discontinuous=True)
