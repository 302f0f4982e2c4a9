"""The text output of CoreNLP and of the Stanford parser, which has a tree and typed dependencies for each sentence."""

import re
from collections.abc import Iterator

from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.readers.relations import typed
from parseval.corpus.readers.relations.blocks import SentenceLines
from parseval.corpus.record import TreeText
from parseval.corpus.relation import RelationSentence
from parseval.corpus.tree import SPACE
from parseval.errors import InputError, excerpt

_SENTENCE = re.compile(r"^Sentence #\d+ \(\d+ tokens?[^()]*\):", re.MULTILINE)
_TREE = re.compile(r"^\((?:ROOT|TOP)\b", re.MULTILINE)
_TOKEN = re.compile(r"\[Text=(.+?) CharacterOffsetBegin=")
_DEPENDENCIES = "Dependency Parse"


def _has_both_or_headings(sample: Sample, tree: bool) -> float:
    has_trees = sample.has_line("(ROOT", _TREE) or sample.has_line("(TOP", _TREE)
    if not has_trees and not sample.has_line("Sentence #", _SENTENCE):
        return 0
    has_dependencies = any(line[0] != "(" and typed.DEPENDENCY.fullmatch(line) for line in sample.lines)
    if sample.has_line("Sentence #", _SENTENCE):
        return float(has_trees if tree else has_dependencies or _DEPENDENCIES in sample.start)
    return float(has_trees and has_dependencies and sample.lines[0][0] == "(")


class _Output:
    """What was printed about one sentence."""

    def __init__(self, file: TextFile, line: int) -> None:
        self.tree = SentenceLines(file, line)
        self.graphs: dict[str, SentenceLines] = {}
        """The dependencies under each heading."""
        self.words: list[str] = []


def _outputs(file: TextFile) -> Iterator[_Output]:
    """The sentence's own text and the output of other annotators are known to be neither trees nor dependencies."""
    has_headings = bool(_SENTENCE.search(Sample(file).start))
    output, heading, in_text, in_tree = None, "", False, False
    for line, raw in file.lines():
        text = raw.strip(SPACE)
        if _SENTENCE.match(text) if has_headings else raw.startswith(("(", *typed.FAILURES)):
            if output:
                yield output
            output, heading, in_text, in_tree = _Output(file, line), "", has_headings, False
            if has_headings or text in typed.FAILURES:
                continue
        in_tree = in_tree and bool(text) and raw[0] in SPACE
        if output is None or not text:
            heading = ""
        elif token := _TOKEN.match(text):
            in_text = False
            output.words += _TOKEN.findall(text) or [token[1]]
        elif text.startswith((_DEPENDENCIES, "Constituency parse", "Tokens:")):
            heading, in_text = text, False
        elif in_text:
            continue
        elif in_tree or (raw[0] == "(" and not output.tree.texts and heading[:1] in "CT"):
            in_tree = True
            output.tree.add(line, text)
        elif heading.startswith(_DEPENDENCIES) or (heading[:1] in "CT" and typed.DEPENDENCY.fullmatch(text)):
            output.graphs.setdefault(heading, SentenceLines(file, line, words=output.words)).add(line, text)
        elif has_headings:
            heading = "other"
        else:
            raise InputError(f"'{excerpt(text)}' is neither a tree nor a dependency; remove it", file.name, line)
    if output:
        yield output


def _read_trees(file: TextFile, _: Reading) -> Iterator[TreeText]:
    for output in _outputs(file):
        yield TreeText(" ".join(output.tree.texts), file.name, min(output.tree.lines, default=output.tree.line))


def _read_dependencies(file: TextFile, _: Reading) -> Iterator[RelationSentence]:
    """Of several graphs, the basic one is read."""
    has_warned = False
    for output in _outputs(file):
        heading = min(output.graphs, key=lambda heading: "basic" not in heading, default=None)
        failure = SentenceLines(file, output.tree.line, words=output.words)
        sentence = typed.sentence(failure if heading is None else output.graphs[heading])
        if not has_warned and ("enhanced" in (heading or "") or typed.is_enhanced(sentence)):
            has_warned = True
            file.warn(typed.ENHANCED)
        yield sentence


TREES = Format("CoreNLP's trees", Kind.TREES, lambda sample: _has_both_or_headings(sample, True), _read_trees)
DEPENDENCIES = Format(
    "CoreNLP's dependencies", Kind.TYPED, lambda sample: _has_both_or_headings(sample, False), _read_dependencies
)
