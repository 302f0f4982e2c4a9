"""The Stanford parser's output with `wordsAndTags`: a tagged sentence, then its tree, its dependencies, or both."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.format import COMMENT, Format, Kind, Reading, Sample
from parseval.corpus.readers.relations import typed
from parseval.corpus.readers.relations.blocks import SentenceLines
from parseval.corpus.readers.trees.bracketed import notation_of
from parseval.corpus.record import TreeText
from parseval.corpus.relation import RelationSentence
from parseval.corpus.tree import SPACE
from parseval.errors import InputError, excerpt

_TOKEN = re.compile(r"\S+", re.ASCII)


class _Output(NamedTuple):
    """What was printed about one sentence."""

    tree: SentenceLines
    dependencies: SentenceLines


def is_tagged_sentence(text: str) -> bool:
    """Whether every token is `word/TAG`."""
    opens_a_tree = text.startswith("(") and not text.startswith("(/")
    return not opens_a_tree and "/" in text and all("/" in token[1:-1] for token in _TOKEN.findall(text))


def _is_dependency(text: str) -> bool:
    return text[0] != "(" and typed.DEPENDENCY.fullmatch(text) is not None


def _is_laid_out_so(sample: Sample) -> bool:
    parsed = [line for line in sample.lines if line not in typed.FAILURES]
    if not parsed or not is_tagged_sentence(parsed[0]):
        return False
    return all(line[0] in "()" or is_tagged_sentence(line) or _is_dependency(line) for line in parsed)


def _fit_trees(sample: Sample) -> float:
    opening = (line for line in sample.lines if line[0] == "(" and line not in typed.FAILURES)
    return float(_is_laid_out_so(sample) and not all(map(is_tagged_sentence, opening)))


def _fit_dependencies(sample: Sample) -> float:
    return float(_is_laid_out_so(sample) and any(map(_is_dependency, sample.lines)))


def _outputs(file: TextFile) -> Iterator[_Output]:
    """A sentence opens with its tags, or with a tree or a mark of failure where the one before already has its own."""
    output = None
    for line, raw in file.lines():
        text = raw.strip(SPACE)
        is_tagged = raw[:1] not in SPACE and is_tagged_sentence(text)
        if not text or (not is_tagged and COMMENT.match(text)):
            continue
        opens_a_tree = raw.startswith(("(", *typed.FAILURES))
        if output is None or is_tagged or (opens_a_tree and (output.tree.texts or output.dependencies.texts)):
            if output:
                yield output
            words = [token.rpartition("/")[0] for token in _TOKEN.findall(text)] if is_tagged else []
            output = _Output(SentenceLines(file, line), SentenceLines(file, line, words=words))
        if is_tagged:
            continue
        if text[0] in "()" or text in typed.FAILURES:
            output.tree.add(line, typed.NO_PARSE if text in typed.FAILURES else text)
        elif _is_dependency(text):
            output.dependencies.add(line, text)
        else:
            raise InputError(f"'{excerpt(text)}' is neither tags, a tree nor a dependency; remove it", file.name, line)
    if output:
        yield output


def _read_trees(file: TextFile, reading: Reading) -> Iterator[TreeText]:
    notation = notation_of(file, reading.untagged)
    for tree, _ in _outputs(file):
        yield TreeText(" ".join(tree.texts), file.name, min(tree.lines, default=tree.line), None, notation)


def _read_dependencies(file: TextFile, _: Reading) -> Iterator[RelationSentence]:
    has_warned = False
    for output in _outputs(file):
        sentence = typed.sentence(output.dependencies)
        if not has_warned and typed.is_enhanced(sentence):
            has_warned = True
            file.warn(typed.ENHANCED, sentence.line)
        yield sentence


TREES = Format("Stanford's tags and trees", Kind.TREES, _fit_trees, _read_trees)
DEPENDENCIES = Format("Stanford's tags and dependencies", Kind.TYPED, _fit_dependencies, _read_dependencies)
