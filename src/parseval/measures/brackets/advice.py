"""Why two trees have different words, and what would mend that. Each remedy is tried before it is offered."""

from itertools import compress

from parseval.corpus.penn import WORD_TAGS, plain
from parseval.corpus.tree import TRACE, Tree
from parseval.measures.brackets.rules import Settings

ALIGN = "the characters are the same, so --align scores such sentences"
CHECK = "check that both files have the same sentences, in the same order"
_MOST_TAGS = 3


def remedy(gold: Tree, test: Tree, gold_kept: list[bool], test_kept: list[bool], settings: Settings) -> str:
    sides = [list(compress(zip(tree.words, tree.tags), kept)) for tree, kept in ((gold, gold_kept), (test, test_kept))]
    words = set(gold.words) & set(test.words)
    tags = {tag for side in sides for word, tag in side if word not in words or tag == TRACE}
    one_sided = tags.isdisjoint(set(gold.tags) & set(test.tags) - {TRACE}) and tags.isdisjoint(WORD_TAGS)
    if 0 < len(tags) <= _MOST_TAGS and one_sided and not settings.spmrl and not settings.untagged:
        gold_rest, test_rest = ([word for word, tag in side if tag not in tags] for side in sides)
        if gold_rest == test_rest and gold_rest:
            return _deletion(sorted(tags), settings)
    if not settings.discontinuous and "".join(map(plain, gold.text())) == "".join(map(plain, test.text())):
        return ALIGN
    return CHECK


def _deletion(tags: list[str], settings: Settings) -> str:
    if tags == [TRACE] and settings.lacks_deletions and not settings.discontinuous:
        return f"traces explain this, so add -p COLLINS.prm, which has DELETE_LABEL {TRACE}"
    lines = " and ".join(f"DELETE_LABEL {settings.tag(tag)}" for tag in tags)
    bundled = ", as -p psd has" if set(tags) <= {"ID", "CODE"} else ""
    return f"only one side has words tagged {' or '.join(tags)}, so give a parameter file with {lines}{bundled}"
