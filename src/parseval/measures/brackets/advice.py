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
from parseval.messages import Message, Option

ALIGN = Message("the characters are the same, so ", Option("align", True), " scores such sentences")
OWN_WORDS = "parse the gold's own words and tags"
CHECK = "check that both files have the same sentences, in the same order"
_MOST_TAGS = 3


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
