"""Times the `parseval` of this Python against an earlier release, and against the programs that it replaces."""

import argparse
import random
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from itertools import count
from pathlib import Path

import synthetic
from timing import Command, Row, measure

SCORING = ["-p", Path(__file__).resolve().parent.parent / "params" / "COLLINS.prm", "-e", "100000000"]
SENTENCE_NUMBER = re.compile(rb"^\d+[ \t\r]*$", re.MULTILINE)
TRAINING_LOOP = """
import sys, nltk, parseval
gold, test = ([nltk.Tree.fromstring(line) for line in open(name, encoding="utf-8")] for name in sys.argv[1:])
scorer = parseval.BracketScorer("COLLINS")
for _ in range(10):
    for pair in zip(gold, test):
        scorer.add(*pair)
print(scorer.result().f1)
"""
UD_LOOP = 'for run in "$@"; do for gold in "$GOLD"/*.conllu; do "$UDEVAL" "$gold" "$run/${gold##*/}"; done; done; true'


def parseval(python: str | Path, *arguments: str | Path) -> Command:
    return [Path(python).with_name("parseval"), *arguments]


def repeated(folder: Path, paths: list[Path], times: int) -> list[Path]:
    """Sentence numbers run on through the copies."""
    copies = [folder / f"{side}.{times}.{path.name}" for side, path in zip(("gold", "test"), paths)]
    for path, copy in zip(paths, copies):
        content, numbers = path.read_bytes(), count(1)
        content = content.rstrip() + (b"\n\n" if b"\n\n" in content else b"\n")
        with copy.open("wb") as file:
            for _ in range(times):
                file.write(SENTENCE_NUMBER.sub(lambda _: b"%d" % next(numbers), content))  # noqa: B023
    return copies


def write_runs(folder: Path, trees: list[Path]) -> None:
    """Five runs each of systems a and b. A run is the test, with a seeded share of its trees put right."""
    gold, test = (path.read_bytes().splitlines() for path in trees)
    chance = random.Random(1998)
    for system, share in (("a", 0.1), ("b", 0.15)):
        for run in range(1, 6):
            lines = [right if chance.random() < share else parsed for right, parsed in zip(gold, test)]
            (folder / f"{system}{run}.mrg").write_bytes(b"\n".join(lines) + b"\n")


def experiment_rows(folder: Path, options: argparse.Namespace, conllu: list[Path]) -> Iterator[Row]:
    gold, *systems = options.experiment or synthetic_experiment(folder, conllu)
    report = parseval(sys.executable, "report", "--by", "file", "--count-failures", gold, *systems)
    means = [*report, "--table", "means", "--figures", "LAS,MLAS,BLEX"]
    loop = ["env", f"GOLD={gold}", f"UDEVAL={options.udeval}", "sh", "-c", UD_LOOP, "sh", *systems]
    yield Row("experiment", means, {"a loop over the UD scorer": loop} if options.udeval else {})
    yield Row("significance of the experiment", [*means, "--significance"], {"the same without it": means})
    report = parseval(sys.executable, "report", *repeated(folder, conllu, 10))
    yield Row("report on CoNLL-U, 10 copies", report, {"--measure deps": [*report, "--measure", "deps"]})


def synthetic_experiment(folder: Path, conllu: list[Path]) -> list[Path]:
    """A gold and four systems, on eight test sets that are all alike."""
    sides = [folder / name for name in ("gold", "a", "b", "c", "d")]
    for side in sides:
        side.mkdir()
        for number in range(8):
            shutil.copy(conllu[side.name != "gold"], side / f"{number}.conllu")
    return sides


def rows(folder: Path, options: argparse.Namespace) -> Iterator[Row]:
    python, earlier = sys.executable, options.earlier
    trees = options.trees or synthetic.write(folder, "mrg", 2033)
    conllu = options.conllu or synthetic.write(folder, "conllu", 2033)
    relations = options.relations or synthetic.write(folder, "gr", 560)
    for name, arguments, files, times, peer in (
        ("gr", ["gr"], relations, 100, None),
        ("deps -v", ["deps", "-v"], conllu, 10, options.udeval and [options.udeval, "-v"]),
        ("spans", ["spans"], trees, 10, None),
        ("brackets", ["brackets", *SCORING], trees, 50, options.evalb and [options.evalb, *SCORING]),
    ):
        work, large = f"{name}, {times} copies", repeated(folder, files, times)
        bases = {"a tenth of the corpus": parseval(python, *arguments, *repeated(folder, files, times // 10))}
        if earlier:
            bases["the earlier release"] = parseval(earlier, *arguments, *large)
        if peer:
            bases[Path(peer[0]).name] = [*peer, *large]
        yield Row(work, parseval(python, *arguments, *large), bases, must_equal=peer and Path(peer[0]).name)

    write_runs(folder, trees)
    report = parseval(python, "report", "--significance", *SCORING, trees[0])
    five, one = ([*report, *(f"{name}={folder / name}{runs}.mrg" for name in "ab")] for runs in ("*", "1"))
    yield Row("report --significance, two systems of five runs", five, {"one run each": one})

    gold, test = repeated(folder, trees, 5)
    sentences, labels = len(gold.read_bytes().splitlines()), folder / "labels"
    labels.write_text("".join(f"{place * 3000 // sentences}\n" for place in range(sentences)), "utf-8")
    yield Row("3,000 groups with --significance", [*report[:-1], "--groups", labels, gold, test, f"perfect={gold}"], {})
    yield from experiment_rows(folder, options, conllu)

    loop = ["-c", TRAINING_LOOP, *trees]
    bases = {"the earlier release": [earlier, *loop]} if earlier else {}
    yield Row("BracketScorer.add, 10 copies", [python, *loop], bases, must_equal="the earlier release")

    (folder / "start").mkdir()
    for command, kind in (("brackets", "mrg"), ("spans", "mrg"), ("deps", "conllu"), ("gr", "gr")):
        arguments = [command, *synthetic.write(folder / "start", kind, 1)]
        bases = {"the earlier release": parseval(earlier, *arguments)} if earlier else {}
        yield Row(f"start, {command} on one sentence", parseval(python, *arguments), bases, more_rounds=3)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, epilog="A corpus that is not given is generated.")
    files = {"nargs": 2, "type": Path, "metavar": ("GOLD", "TEST")}
    parser.add_argument("--trees", **files, help="one tree a line")
    parser.add_argument("--conllu", **files, help="dependencies")
    parser.add_argument("--relations", **files, help="numbered GR files")
    parser.add_argument("--experiment", nargs="+", type=Path, metavar="FOLDER", help="a gold, then systems, in CoNLL-U")
    parser.add_argument("--earlier", metavar="PYTHON", help="a Python that has an earlier release, and nltk")
    parser.add_argument("--evalb", help="the path of an evalb program to compare with")
    parser.add_argument("--udeval", help="the path of the UD scorer to compare with")
    parser.add_argument("--rounds", type=int, default=5, help="how many pairs of runs to make (5)")
    parser.add_argument("--only", nargs="+", default=[""], metavar="TEXT", help="time only the rows that start so")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        for row in rows(Path(folder), options):
            if row.work.startswith(tuple(options.only)):
                print(measure(row, options.rounds, Path(folder)), flush=True)


if __name__ == "__main__":
    main()
