"""TIGER-XML: the words of each sentence, and then its phrases with edges to their children."""

from collections.abc import Iterator
from functools import partial

from parseval.corpus.files.text import TextFile
from parseval.corpus.notation.crossing import assemble, is_root_label, label_of
from parseval.corpus.readers.format import Format, Kind, Reading, Sample, at_least_one
from parseval.corpus.readers.trees.xml_sentences import Element, sentences
from parseval.corpus.record import TreeText
from parseval.corpus.tree import MalformedTree, Tree
from parseval.errors import excerpt

_ROOT = ""


def _fit(sample: Sample) -> float:
    return float(sample.xml_element in ("terminals", "edgelabel", "subcorpus"))


def _read(file: TextFile, reading: Reading) -> Iterator[TreeText]:
    records = (TreeText.of(partial(_tree, each), file.name, each[0].line) for each in sentences(file, "s", reading))
    return at_least_one(records, file, reading)


def _tree(elements: list[Element]) -> Tree:
    """Whatever has no parent hangs on the root, as punctuation does in real files. Secondary edges are not read."""
    nodes: dict[str, Element] = {}
    for node in (each for each in elements if each.name in ("t", "nt")):
        if not node.get("id") or node.get("id") in nodes or (node.name == "t" and "word" not in node.attributes):
            raise MalformedTree(f"this <{node.name}> lacks a word, or an id of its own; add it", None, node.line)
        nodes[node.get("id")] = node
    edges: dict[str, tuple[str, str]] = {}
    for edge in (each for each in elements if each.name == "edge"):
        child, parent = edge.get("idref"), elements[edge.parent]
        if child not in nodes or child in edges or parent.name != "nt":
            message = f"the edge to '{excerpt(child)}' is not the one edge from a phrase to a node; mend it"
            raise MalformedTree(message, None, edge.line)
        edges[child] = parent.get("id"), edge.get("label")
    tops = (key for key, node in nodes.items() if node.name == "nt" and key not in edges)
    root = next((key for key in tops if is_root_label(nodes[key].get("cat"))), _ROOT)
    words, tags, parents = [], [], []
    phrases = {_ROOT: ("ROOT", _ROOT)}
    for key, node in nodes.items():
        above, function = edges.get(key, (root, ""))
        if node.name == "nt":
            phrases[key] = label_of(node.get("cat"), function), above
        else:
            words.append(node.get("word"))
            tags.append(label_of(node.get("pos"), function))
            parents.append(above)
    return assemble(words, tags, parents, phrases, root)


FORMAT = Format("TIGER-XML", Kind.TREES, _fit, _read, discontinuous=True)
