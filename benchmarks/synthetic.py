"""A seeded corpus with a treebank's proportions: about 22 words and 18 brackets a sentence, and F1 near 80."""

import random
from pathlib import Path

LABELS = ["NP", "NP", "NP", "VP", "VP", "PP", "S", "SBAR", "ADJP", "ADVP", "NP-SBJ", "PP-LOC"]
TAGS = ["NN", "NN", "NNS", "NNP", "IN", "DT", "JJ", "VBD", "VB", "RB", "CC", "CD", "PRP", "TO", ",", "."]
RELATIONS = ["ncmod _ {} {}"] * 3 + ["dobj {} {}", "ncsubj {} {} _", "det {} {}", "iobj {} {}", "xcomp _ {} {}"]
DEPENDENCIES = ["nsubj", "obj", "obl", "nmod", "nmod:poss", "amod", "det", "case", "conj", "punct"]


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


def conllu_pair(chance: random.Random, length: int) -> tuple[str, str]:
    """Every head is an earlier word, so both sides are trees."""
    sides: tuple[list[str], list[str]] = [], []
    for place, word in enumerate(words(chance, length), 1):
        arcs = [(max(1, place - chance.randint(1, 4)), chance.choice(DEPENDENCIES)) for _ in sides]
        gold, other = arcs if place > 1 else [(0, "root")] * 2
        for side, (head, label) in zip(sides, (gold, gold if chance.random() < 0.85 else other)):
            side.append(f"{place}\t{word}\t{word}\tNOUN\tNN\tNumber=Sing\t{head}\t{label}\t{head}:{label}\t_\n")
    return "".join(sides[0]), "".join(sides[1])


def write(folder: Path, kind: str, sentences: int) -> list[Path]:
    """A gold file and a test file. Their kind is mrg, conllu or gr."""
    make_pair = {"mrg": tree_pair, "conllu": conllu_pair, "gr": relation_pair}[kind]
    chance = random.Random(1998)
    pairs = [make_pair(chance, min(80, 2 + int(chance.gammavariate(3, 7)))) for _ in range(sentences)]
    paths = [folder / f"{side}.{kind}" for side in ("gold", "test")]
    for path, texts in zip(paths, zip(*pairs)):
        path.write_text("".join(f"{n}\n{x}\n\n" if kind == "gr" else f"{x}\n" for n, x in enumerate(texts, 1)))
    return paths
