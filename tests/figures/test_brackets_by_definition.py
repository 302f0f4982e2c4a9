"""Brackets on seeded corpora, against a plain statement of the rules, with the options taken two at a time."""

import re
from collections import Counter
from random import Random
from statistics import mean
from typing import NamedTuple

import pytest
from figures.drawing import Phrase, grouped, in_pairs, summed
from figures.lopsided import ERROR, SKIPPED, VALID, assert_holds, f1, row, score, tally

import parseval

CUTOFF = 4
LABELS = ["S", "NP", "NP", "NP-SBJ", "VP=2", "ADVP", "PRT"]
TAGS = ["NN", "NN", "VB", "NN|VB", "NN-X", "NN#pl", ",", "-NONE-"]
# Each word has a near twin, which differs in its first byte, in its ninth or later, or in its length.
TWINS = {"owl": "awl", "characterise": "characterize", "overlong1": "overlong2", "12345678": "123456789", "é": "è"}
PARAMS = {
    "COLLINS": "DELETE_LABEL TOP; DELETE_LABEL -NONE-; DELETE_LABEL ,; DELETE_LABEL_FOR_LENGTH -NONE-; "
    "EQ_LABEL ADVP PRT",
    "unlabelled": "LABELED 0; DELETE_LABEL ,",
    "nothing": "LABELED 1",
}


class Side(NamedTuple):
    tree: Phrase
    words: list
    tags: list


def drawn_pair(chance, has_gaps):
    """The test fails, has another word, has another tag, or none of those."""
    size = chance.choice([1, 2, 3, CUTOFF, CUTOFF, CUTOFF, CUTOFF + 1, CUTOFF + 1, 10, 11])
    words, tags = chance.choices(list(TWINS), k=size), ["NN", *chance.choices(TAGS, k=size - 1)]
    order = chance.sample(range(size), size) if has_gaps else range(size)
    tree = Phrase("S", grouped(order, size, chance, LABELS))
    gold = Side(Phrase(chance.choice(["TOP", "ROOT"]), [tree]), words, tags)
    other = tree.changed(chance, LABELS)
    test = Side(Phrase("TOP", [other]) if chance.random() < 0.7 else other, words.copy(), tags.copy())
    fate, at = chance.random(), chance.randrange(size)
    if fate < 0.15:
        return gold, None
    if fate < 0.35:
        test.words[at] = TWINS[words[at]]
    elif fate < 0.7 and at:
        test.tags[at] = chance.choice(TAGS[:-1])
    return gold, test


class Counted(NamedTuple):
    length: int
    status: int
    gold: Counter
    test: Counter
    tags: list
    """The gold's and the test's, for each word that is left."""

    def counts(self, is_counted=lambda label, positions: True):
        sides = self.gold & self.test, self.gold, self.test
        return tuple(sum(times for bracket, times in side.items() if is_counted(*bracket)) for side in sides)

    def crossing(self):
        def cross(one, other):
            return one & other and not one <= other and not other <= one

        return sum(any(cross(span, other) for _, other in self.gold) for _, span in self.test.elements())


def counted(gold, test, params="COLLINS", gaps=False, **options):
    keys, spmrl = PARAMS[params].split("; "), options.get("spmrl")
    gold_decides = gaps or options.get("discontinuous")

    def kept(side):
        return [at for at, tag in enumerate(side.tags) if spmrl or f"DELETE_LABEL {tag}" not in keys]

    def tag(side, at):
        ends = "[-=#]" if spmrl else "(?<=.)[-=]" if gold_decides and side.tags[at] != "-NONE-" else "$"
        return re.split(ends, side.tags[at])[0]

    def brackets(side, places):
        found = Counter()
        for phrase in side.tree.phrases():
            label = re.split("[-=]", phrase.label)[0]
            span = frozenset(places.index(at) for at in phrase.positions() if at in places)
            is_wrapper = options.get("ignore_root") and label in ("TOP", "ROOT")
            if span and not is_wrapper and f"DELETE_LABEL {label}" not in keys:
                label = "ADVP" if label == "PRT" and "EQ_LABEL ADVP PRT" in keys else label
                found["" if "LABELED 0" in keys else label, span] += 1
        return found

    length = sum(f"DELETE_LABEL_FOR_LENGTH {each}" not in keys for each in gold.tags)
    golds = kept(gold)
    owed = brackets(gold, golds) if options.get("count_failures") else Counter()
    if test is None:
        return Counted(length, SKIPPED, owed, Counter(), [])
    tests = golds if gold_decides else kept(test)
    are_same = [gold.words[at] for at in golds] == [test.words[at] for at in tests]
    if not are_same or (gold_decides and gold.words != test.words):
        return Counted(length, ERROR, owed, Counter(), [])
    tags = [(tag(gold, one), tag(test, other)) for one, other in zip(golds, tests)]
    return Counted(length, VALID, brackets(gold, golds), brackets(test, tests), tags)


def summary(sentences):
    valid = [each for each in sentences if each.status == VALID]
    statuses = Counter(each.status for each in sentences)
    return {
        **tally(*summed(each.counts() for each in sentences)),
        **{"sentences": len(sentences), "errors": statuses[ERROR], "skipped": statuses[SKIPPED]},
        "crossing": sum(each.crossing() for each in valid),
        "words": sum(len(each.tags) for each in valid),
        "correct_tags": sum(one == other for each in valid for one, other in each.tags),
        "complete_match": 100 * mean(each.gold == each.test for each in valid),
        "no_crossing": 100 * mean(each.crossing() == 0 for each in valid),
        "two_or_less_crossing": 100 * mean(each.crossing() <= 2 for each in valid),
    }


def has_gap(label, positions):
    return max(positions) - min(positions) >= len(positions)


@pytest.mark.usefixtures("both_paths")
@in_pairs(
    *({"params": name} for name in ("unlabelled", "nothing")),
    *({name: True} for name in ("ignore_root", "count_failures", "spmrl", "discontinuous", "gaps", "extra", "debug")),
    {"by": "label,tag,length"},
    unless=lambda options: "spmrl" in options and ("gaps" in options or "discontinuous" in options),
)
def test_every_figure_is_that_of_the_definition(options, write):
    chance, gaps = Random(str(options)), options.get("gaps", False)
    pairs = [drawn_pair(chance, gaps) for _ in range(60)]
    for name, sides in zip(("gold", "test"), zip(*pairs)):
        write(name, "".join(f"{side.tree.text(*side[1:], gaps) if side else '(())'}\n" for side in sides))
    params = write("my.prm", PARAMS[options.get("params", "COLLINS")].replace("; ", "\n"))
    keywords = {key: value for key, value in options.items() if key not in ("params", "gaps")}
    found = parseval.score_brackets("gold", "test", params, cutoff=CUTOFF, max_errors=99, **keywords).to_dict()

    sentences = [counted(*pair, **options) for pair in pairs]
    short = [each for each in sentences if each.length <= CUTOFF]
    assert_holds(found, {"all": summary(sentences), "cutoff": summary(short)})
    if gaps:
        gapped = [tally(*summed(each.counts(has_gap) for each in some)) for some in (sentences, short)]
        assert_holds(found, {"discontinuous": gapped[0], "discontinuous_cutoff": gapped[1]})
    if "debug" in options:
        assert [each["status"] for each in found["listing"]] == [each.status for each in sentences]
    if "extra" in options:
        counts = [each.counts() for each in sentences if each.gold or each.test]
        assert found["extra"]["mean_sentence_f1"] == pytest.approx(mean(f1(*each) for each in counts))
    if "extra" in options and "count_failures" not in options:
        guesses = [[set(tag.split("|")) for tag in tags] for each in sentences for tags in each.tags]
        assert_holds(found["extra"]["tags"], score(*summed((len(a & b), len(a), len(b)) for a, b in guesses)))
    if "by" in options:
        bands = {"1-10": range(11), "11-20": range(11, 21)}
        rows = {name: summed(each.counts() for each in sentences if each.length in bands[name]) for name in bands}
        assert_holds(found["by"]["length"]["rows"], {name: row(*each) for name, each in rows.items() if any(each)})
    if "by" in options and options.get("params") != "unlabelled":
        nouns = summed(each.counts(lambda label, _: label == "NP") for each in sentences)
        assert_holds(found["by"]["label"]["rows"]["NP"], row(*nouns))


def test_one_guess_at_a_tag_is_right_only_once_though_it_equals_two_answers():
    result = parseval.score_brackets("(S (ADVP|PRT up) (NN a))", "(S (PRT up) (NN a))", "COLLINS", extra=True)
    assert_holds(result.to_dict()["extra"]["tags"], score(2, 3, 2))
