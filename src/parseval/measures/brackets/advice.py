"""What might mend two trees that have different words. The comparer tries each remedy before it offers it."""

from collections.abc import Iterator
from functools import cache
from itertools import compress

from parseval import bundled
from parseval.corpus.loader import Loader
from parseval.corpus.penn import WORD_TAGS, plain
from parseval.corpus.tree import TRACE, Tree
from parseval.measures.brackets.params import Params, read_all
from parseval.measures.brackets.rules import BracketRules
from parseval.messages import Command, Message, Option

ALIGN = Message("the characters are the same, so ", Option("align", True), " scores such sentences")
OWN_WORDS = "parse the gold's own words and tags"
CHECK = "check that both files have the same sentences, in the same order"
SPANS = Message("the trees have no label in common; if they were induced, score them with ", Command("spans"))
_MOST_TAGS = 3


def looks_induced(gold: Tree, test: Tree) -> bool:
    """Whether the test has most of the gold's words, but none of its labels below the root."""
    gold_labels, test_labels = ({label for label, _, _ in tree.brackets[1:]} for tree in (gold, test))
    gold_words, test_words = ({word.lower() for word in tree.words} for tree in (gold, test))
    has_other_labels = bool(gold_labels and test_labels) and gold_labels.isdisjoint(test_labels)
    return has_other_labels and 2 * len(gold_words & test_words) > len(test_words)


def have_same_characters(gold: Tree, test: Tree) -> bool:
    return "".join(map(plain, gold.text())) == "".join(map(plain, test.text()))


def deletions(
    gold: Tree, test: Tree, gold_kept: list[bool], test_kept: list[bool], rules: BracketRules
) -> Iterator[tuple[str, Params]]:
    """Advice to delete a few tags that only one side has, each with the parameters that it would lead to."""
    kept = [*compress(zip(gold.words, gold.tags), gold_kept), *compress(zip(test.words, test.tags), test_kept)]
    shared_words = set(gold.words) & set(test.words)
    tags = {tag for word, tag in kept if word not in shared_words or tag == TRACE}
    is_one_sided = tags.isdisjoint(set(gold.tags) & set(test.tags) - {TRACE}) and tags.isdisjoint(WORD_TAGS)
    if not 0 < len(tags) <= _MOST_TAGS or not is_one_sided or rules.options.spmrl or rules.options.untagged:
        return
    if tags == {TRACE} and rules.lacks_deletions and not rules.discontinuous:
        collins = Option("params", "COLLINS.prm")
        yield Message("traces explain this, so add ", collins, f", which has DELETE_LABEL {TRACE}"), _collins()
    labels = sorted(map(rules.tag, tags))
    lines = " and ".join(f"DELETE_LABEL {label}" for label in labels)
    remedy = f"only one side has words tagged {' or '.join(sorted(tags))}, so give a parameter file with {lines}"
    example = Message(", as ", Option("params", "psd"), " has") if tags <= {"ID", "CODE"} else ""
    yield Message(remedy, example), rules.params._replace(deleted=rules.params.deleted.union(labels))


@cache
def _collins() -> Params:
    return read_all([bundled.folder("params") / "COLLINS.prm"], Loader(lambda notice: None))
