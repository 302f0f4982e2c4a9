"""The Stanford parser's k best parses, each under a line `# Parse N with score S`."""

import re
from collections.abc import Iterator

from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.format import COMMENT, Format, Kind, Reading, Sample
from parseval.corpus.readers.ranked import ranked
from parseval.corpus.readers.relations import typed
from parseval.corpus.readers.trees import bracketed
from parseval.corpus.readers.trees.words_and_tags import is_tagged_sentence
from parseval.corpus.record import Ranking
from parseval.corpus.tree import SPACE
from parseval.errors import InputError

_HEADING = re.compile(r"^# Parse (\d{1,9}) with score (\S+)", re.MULTILINE)


def _fit(sample: Sample) -> float:
    return float(sample.has_line("# Parse", _HEADING))


def _is_other_output(raw: str) -> bool:
    """The parser may print the tags and the dependencies of each parse as well."""
    if raw[0] in SPACE or (raw[0] == "(" and raw[1:2] != "/"):
        return False
    return bool(COMMENT.match(raw) or typed.DEPENDENCY.fullmatch(raw.strip(SPACE)) or is_tagged_sentence(raw))


def _lists(file: TextFile, reading: Reading) -> Iterator[tuple[Ranking, bool]]:
    """Each list, and whether it has headings. A tree with no heading makes a list of its own."""
    notation = bracketed.notation_of(file, reading.untagged)
    group, headed, awaited = None, False, False
    for line, raw in file.lines():
        heading = _HEADING.match(raw)
        if not raw.strip(SPACE) or (not heading and _is_other_output(raw)):
            continue
        starts_list = heading[1] == "1" if heading else raw[0] not in SPACE + ")" and not awaited
        if starts_list or group is None:
            if group is not None:
                yield group.ranking(), headed
            group, headed = ranked.Group(file.name, line, notation), bool(heading)
        if heading and int(heading[1]) != len(group) + 1:
            raise InputError(f"this is parse {heading[1]}, not {len(group) + 1}; mend the list", file.name, line)
        group.add(line, heading[2] if heading else raw.replace("SENTENCE_SKIPPED_OR_UNPARSABLE", "(())"))
        awaited = bool(heading)
    if group is not None:
        yield group.ranking(), headed


def _read(file: TextFile, reading: Reading) -> Iterator[Ranking]:
    """The parser may print its best tree once more before the list."""
    held = None
    for ranking, headed in _lists(file, reading):
        if held and not (headed and held.known_words() == ranking.known_words()):
            yield held
        held = None if headed else ranking
        if headed:
            yield ranking
    if held:
        yield held


FORMAT = Format("Stanford's k best parses", Kind.NBEST, _fit, _read)
