"""Watching pairs of sentences go by, for what would lower a score through no fault of the parser."""

from parseval.corpus.relation import RelationSentence
from parseval.errors import Notice, Warn, counted, excerpt, first_of
from parseval.measures.relations import sentence_text
from parseval.messages import Message, Option

_MOST_ABSENT = 20


class RelationChecks:
    def __init__(self, warn: Warn, are_trees: bool, are_dependencies: bool) -> None:
        self._warn, self._are_trees, self._are_dependencies = warn, are_trees, are_dependencies
        self._found: dict[str, tuple[Notice, int]] = {}
        """For each kind of fault, its first notice and how many sentences have it."""
        self._absent = 0
        self._has_seen_lemma = self._has_seen_weights = False

    def with_text(
        self, gold: RelationSentence, test: RelationSentence, text: RelationSentence
    ) -> tuple[RelationSentence, RelationSentence]:
        """Both sentences with their lemmas restored, and checked against the text."""
        sides = []
        for side in (gold, test):
            if not side.plain and sentence_text.is_misplaced(side, text.words):
                message = "the positions do not fit the text, so no word is restored from it"
                self._note(f"text of {side.file}", Notice(message, side.file, side.line))
            else:
                side = sentence_text.restore_words(side, text.words)
            for notice in sentence_text.absent_words(side, text.words):
                self._absent += 1
                if self._absent <= _MOST_ABSENT:
                    self._warn(notice)
            sides.append(side)
        return sides[0]._replace(words=text.words), sides[1]

    def add(self, gold: RelationSentence, test: RelationSentence, has_text: bool) -> None:
        if self._are_trees and test.words and gold.words != test.words:
            self._note("words", Notice("the words differ from the gold's", test.file, test.line))
        watch_lemmas = not has_text and not self._are_dependencies and not self._has_seen_lemma
        if watch_lemmas and (lemma := sentence_text.find_lemma(test) or sentence_text.find_lemma(gold)):
            self._has_seen_lemma = True
            advice = Message(
                "; give the tokenised sentences with ", Option("text"), " to restore the words by position"
            )
            self._warn(lemma._replace(message=Message(lemma.message, advice)))
        if not gold.plain and not self._has_seen_weights and any(each.weight != 1 for each in gold.relations):
            notice = Notice("weights in the gold are ignored; check that the gold comes first", gold.file, gold.line)
            self._has_seen_weights = True
            self._warn(notice)
        if moved := self._moved(gold, test):
            word, gold_at, test_at = moved
            message = f"positions differ from the gold's: '{excerpt(word)}' is word {test_at} here and {gold_at} there"
            self._note("positions", Notice(message, test.file, test.line))

    def finish(self) -> None:
        if self._absent > _MOST_ABSENT:
            self._warn(Notice(f"{counted(self._absent - _MOST_ABSENT, 'more slot value')} not in the text"))
        for notice, times in self._found.values():
            extent = f" ({first_of(times)}), which lowers the score"
            advice = "check that the files have the same tokens, and count them alike"
            self._warn(notice._replace(message=f"{notice.message}{extent}; {advice}"))

    def _note(self, kind: str, notice: Notice) -> None:
        first, times = self._found.get(kind, (notice, 0))
        self._found[kind] = first, times + 1

    def _moved(self, gold: RelationSentence, test: RelationSentence) -> tuple[str, int, int] | None:
        """A word that stands at other positions on the two sides, if several do. One alone may be a repeated word."""
        if not (gold.relations and test.relations and gold.relations[0].head_at is not None):
            return None
        gold_places, test_places = _places(gold), _places(test)
        shared = [word for word in test_places if word in gold_places]
        moved = [word for word in shared if test_places[word].isdisjoint(gold_places[word])]
        if moved and (len(moved) > 2 or 2 * len(moved) > len(shared)):
            return moved[0], min(gold_places[moved[0]]), min(test_places[moved[0]])
        return None


def _places(sentence: RelationSentence) -> dict[str, set[int]]:
    places: dict[str, set[int]] = {}
    for relation in sentence.relations:
        for word, position in ((relation.head, relation.head_at), (relation.dependent, relation.dependent_at)):
            if position:
                places.setdefault(word, set()).add(position)
    return places
