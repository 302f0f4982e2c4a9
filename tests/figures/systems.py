"""Trees and relations that are built to have given counts, for the commands that show both."""

from support import gr_file, tree_file

GOLD_SIZES = {"brackets": [2, 9, 4, 12, 3, 7, 5, 10, 6], "gr": [14, 2, 3, 12, 1, 5, 2, 9, 4]}
# For each sentence, how many of the system's items are right, and how many it has.
SYSTEMS = {
    "first": {
        "brackets": [(1, 2), (5, 8), (2, 5), (7, 13), (3, 3), (3, 6), (4, 7), (6, 9), (2, 4)],
        "gr": [(5, 12), (2, 2), (3, 4), (4, 11), (1, 1), (3, 6), (1, 2), (4, 7), (3, 4)],
    },
    "second": {
        "brackets": [(2, 3), (8, 9), (3, 4), (9, 11), (2, 4), (6, 8), (4, 5), (7, 12), (5, 7)],
        "gr": [(13, 14), (1, 3), (1, 2), (11, 13), (1, 3), (4, 4), (1, 4), (8, 10), (2, 5)],
    },
    "third": {
        "brackets": [(2, 2), (6, 7), (4, 6), (10, 12), (3, 4), (7, 9), (3, 4), (9, 10), (4, 8)],
        "gr": [(7, 13), (2, 3), (2, 3), (8, 10), (1, 2), (2, 5), (2, 2), (5, 8), (4, 6)],
    },
}


def counts(system, measure):
    """For each sentence: what is matched, the gold's total and the test's."""
    return [(right, gold, test) for gold, (right, test) in zip(GOLD_SIZES[measure], SYSTEMS[system][measure])]


def words(sentence):
    return [f"{'bcdfghjkl'[sentence]}{letter * 3}" for letter in "abcdefghijklmnop"]


def trees(sizes):
    """The root is always right. Each other bracket is over one word, and is right if it is an NP."""
    texts = []
    for sentence, (right, size) in enumerate(sizes):
        labels = ["NP"] * (right - 1) + ["PP"] * (size - right)
        phrases = [f"({label} {word})" for label, word in zip(labels, words(sentence))]
        texts.append(f"(S {' '.join(phrases + words(sentence)[len(phrases) :])})")
    return tree_file(*texts)


def relations(sizes):
    """Each relation hangs on the last word, and is right if it is an ncmod."""
    sentences = []
    for sentence, (right, size) in enumerate(sizes):
        types, head = ["ncmod"] * right + ["xmod"] * (size - right), words(sentence)[-1]
        sentences.append(", ".join(f"{name} _ {head} {word}" for name, word in zip(types, words(sentence))))
    return gr_file(*sentences)


def write_all(write):
    """Writes a file of trees and a file of relations for the gold and for each system."""
    gold = {measure: list(zip(sizes, sizes)) for measure, sizes in GOLD_SIZES.items()}
    for name, sizes in {"gold": gold, **SYSTEMS}.items():
        write(f"{name}.mrg", trees(sizes["brackets"])), write(f"{name}.gr", relations(sizes["gr"]))
