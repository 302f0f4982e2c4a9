"""Which sentences and labels `diff` puts first."""

from support import gr_file

import parseval


def right(*numbers):
    """For each sentence, how many of its relations are right and how many wrong."""
    return gr_file(
        *(", ".join(f"{'det' if n < good else 'aux'} ant bee{n}" for n in range(good + bad)) for good, bad in numbers)
    )


def diff(gold, old, **options):
    return parseval.diff(gold, old, match="equality", **options).to_dict()


def test_the_worst_sentences_have_the_largest_share_wrong_and_then_the_most_errors():
    gold, test = right((2, 0), (8, 0), (4, 0), (1, 0), (5, 0)), right((1, 1), (5, 3), (2, 2), (0, 1), (5, 0))
    assert [each["sentence"] for each in diff(gold, test, worst=4)["sentences"]] == [4, 3, 1, 2]


def test_regressions_are_ranked_by_what_was_lost_and_not_by_what_is_wrong():
    gold = right(*[(4, 0)] * 5)
    old, new = right((1, 3), (4, 0), (0, 4), (2, 2), (4, 0)), right((0, 4), (2, 2), (1, 3), (2, 2), (1, 3))
    found = diff(gold, old, new=new)
    assert [each["sentence"] for each in found["sentences"]] == [5, 2, 1]
    assert [found["changes"]["gr"][key] for key in ("old", "new", "better", "worse", "same")] == [55, 30, 1, 3, 1]


def test_a_sentence_with_nothing_to_find_is_perfect_until_something_is_found():
    gold, old, new = right((1, 0), (0, 0), (0, 0)), right((1, 0), (0, 0), (0, 0)), right((1, 0), (0, 1), (0, 0))
    assert [diff(gold, old, new=new)["changes"]["gr"][key] for key in ("better", "worse", "same")] == [0, 1, 2]


def test_a_label_has_moved_if_its_errors_have_even_where_one_parse_lacks_it():
    gold = gr_file("det ant bee, aux ant cow")
    old = gr_file("det ant bee, dobj ant cow")
    new = gr_file("det ant bee, conj ant cow, conj ant bee")
    labels = diff(gold, old, new=new)["changes"]["gr"]["labels"]
    assert [(name, each["old"]["test"], each["new"]["test"]) for name, each in labels.items()] == [
        ("conj", 0, 2),
        ("dobj", 1, 0),
    ]
