"""A seeded corpus with a treebank's proportions: about 22 words and 18 brackets a sentence, and F1 near 80."""

import random
from pathlib import Path

LABELS = ["NP", "NP", "NP", "VP", "VP", "PP", "S", "SBAR", "ADJP", "ADVP", "NP-SBJ", "PP-LOC"]
TAGS = ["NN", "NN", "NNS", "NNP", "IN", "DT", "JJ", "VBD", "VB", "RB", "CC", "CD", "PRP", "TO", ",", "."]
RELATIONS = ["ncmod _ {} {}"] * 3 + ["dobj {} {}", "ncsubj {} {} _", "det {} {}", "iobj {} {}", "xcomp _ {} {}"]


def words(chance: random.Random, length: int) -> list[str]:
    """Zipfian, so that some words repeat within a sentence."""
    return [f"w{int(20_000 ** chance.random())}" for _ in range(length)]


def tree_pair(chance: random.Random, length: int) -> tuple[str, str]:
    leaves = [f"({chance.choice(TAGS)} {word})" for word in words(chance, length)]
    leaves[0] = "(DT The)"
    gold, test = leaves.copy(), leaves.copy()
    spans = [(0, length)]
    for start, end in spans:
        if end - start > 1:
            cut = chance.randrange(start + 1, end)
            spans += [(start, cut), (cut, end)]
    for start, end in reversed(spans):
        if chance.random() < (0.7 if end - start > 1 else 0.15):
            label = chance.choice(LABELS)
            for side, name in ((gold, label), (test, label if chance.random() < 0.85 else chance.choice(LABELS))):
                # Leaving out a word, where no other bracket ends, makes some brackets cross.
                last = end - 1 - (side is test and end - start > 2 and test[end - 1] == leaves[end - 1])
                side[start] = f"({name} {side[start]}"
                side[last] += ")"
    return f"(TOP {' '.join(gold)})", f"(TOP {' '.join(test)})"


def relation_pair(chance: random.Random, length: int) -> tuple[str, str]:
    text = words(chance, length)
    gold, test = [], []
    for index in range(1, length):
        type_, head = chance.choice(RELATIONS), text[max(0, index - chance.randint(1, 4))]
        gold.append(f"({type_.format(head, text[index])})")
        type_ = type_ if chance.random() < 0.93 else chance.choice(RELATIONS)
        test.append(f"({type_.format(head if chance.random() < 0.8 else chance.choice(text), text[index])})")
    return "\n".join(gold), "\n".join(test)


def write(folder: Path, name: str, lengths: list[int], relations: bool = False) -> list[Path]:
    """The gold file and the test file of sentences with these lengths."""
    chance = random.Random(1998)
    pairs = [(relation_pair if relations else tree_pair)(chance, length) for length in lengths]
    sides = (enumerate(texts, 1) for texts in zip(*pairs))
    return _write_texts(
        folder, name, ["".join(f"{n}\n{x}\n\n" if relations else f"{x}\n" for n, x in side) for side in sides]
    )


def usual_lengths(count: int) -> list[int]:
    chance = random.Random(1997)
    return [min(80, 2 + int(chance.gammavariate(3, 7))) for _ in range(count)]


def long_trees(folder: Path, length: int) -> list[Path]:
    return write(folder, f"{length}-words", [length] * 20)


def long_relations(folder: Path, length: int) -> list[Path]:
    return write(folder, f"{length}-relations", [length] * 20, relations=True)


def multiwords(folder: Path, length: int) -> list[Path]:
    """Every dependent of the test is a multiword, of which the gold has one word."""
    lines = [f"(dobj v{n}. w{n}.)\n" for n in range(length)], [f"(dobj v{n}. big_w{n}.)\n" for n in range(length)]
    return _write_texts(
        folder, f"{length}-multiwords", ["".join(f"{n}\n{''.join(x)}" for n in range(1, 11)) for x in lines]
    )


def deep_trees(folder: Path, length: int) -> list[Path]:
    """Chains that branch to the right, and differ in a label at the top and in the middle."""
    gold = [f"({LABELS[n % 7]} (NN w{n})" for n in range(length)]
    test = ["(X (NN w0)", *gold[1 : length // 2], f"(X (NN w{length // 2})", *gold[length // 2 + 1 :]]
    return _write_texts(
        folder, f"{length}-levels", [(" ".join(side) + ")" * length + "\n") * 5 for side in (gold, test)]
    )


def _write_texts(folder: Path, name: str, texts: list[str]) -> list[Path]:
    paths = [folder / f"{name}.{side}" for side in ("gold", "test")]
    for path, text in zip(paths, texts):
        path.write_text(text)
    return paths
