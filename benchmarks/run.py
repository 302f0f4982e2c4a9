"""Times the installed `parseval` against the programs that it replaces, and against an earlier release."""

import argparse
import re
import subprocess
import sys
import tempfile
from itertools import count
from pathlib import Path

import synthetic
from timing import Bench

PARSEVAL = str(Path(sys.executable).with_name("parseval"))
PARAMS = str(Path(__file__).parent.parent / "params" / "COLLINS.prm")
SCORING = ["-p", PARAMS, "-e", "100000000"]
BRACKETS = [PARSEVAL, "brackets", *SCORING]
SENTENCE_NUMBER = re.compile(rb"^\d+[ \t\r]*$", re.MULTILINE)
EMPTY_PROGRAM = """
import typer
app = typer.Typer()
app.command("one")(lambda: None)
app.command("two")(lambda: None)
app()
"""
TRAINING_LOOP = """
import sys, nltk, parseval
gold, test = ([nltk.Tree.fromstring(line) for line in open(name, encoding="utf-8")] for name in sys.argv[1:])
scorer = parseval.BracketScorer("COLLINS")
for _ in range(25):
    for pair in zip(gold, test):
        scorer.add(*pair)
print(scorer.result().f1)
"""


def repeated(bench: Bench, paths: list[Path], times: int, end: bytes = b"\n") -> list[Path]:
    """Sentence numbers run on through the copies."""
    copies = [bench.folder / f"{index}.{times}.{path.name}" for index, path in enumerate(paths)]
    for path, copy in zip(paths, copies):
        content, numbers = path.read_bytes().rstrip() + end, count(1)
        is_numbered = SENTENCE_NUMBER.search(content)
        with copy.open("wb") as file:
            for _ in range(times):
                file.write(SENTENCE_NUMBER.sub(lambda _: b"%d" % next(numbers), content) if is_numbered else content)  # noqa: B023
    return copies


def brackets(bench: Bench, trees: list[Path], evalb: str | None) -> None:
    pairs = trees[0].read_bytes().rstrip().count(b"\n") + 1
    empty = [sys.executable, "-c", EMPTY_PROGRAM, "one"]
    bench._replace(rounds=3 * bench.rounds).pair(
        f"{pairs:,} pairs", [*BRACKETS, *trees], empty, "an empty typer program"
    )
    for times, work, before, after in (
        (50, "", [], []),
        (500, "", [], []),
        (500, ", one thread", ["env", "PARSEVAL_THREADS=1"], []),
        (50, ", without the kernel", ["env", "PARSEVAL_KERNEL=0"], []),
        (10, ", --by label,tag,length", [], ["--by", "label,tag,length"]),
    ):
        if bench.wants(name := f"{times * pairs:,} pairs{work}"):
            files = repeated(bench, trees, times)
            peer = [evalb, *SCORING, *files] if evalb else None
            bench.pair(name, [*before, *BRACKETS, *after, *files], peer, "evalb", same_output=not after)
    by = [*BRACKETS, "--ignore-root", *trees, "--by"]
    bench.pair(f"{pairs:,} pairs, --by error", [*by, "error"], [*by, "label"], "--by label")


def against_release(
    bench: Bench, trees: list[Path], conllu: list[Path] | None, relations: list[Path], python: str | None
) -> None:
    """The page is of two systems, of which the second is the gold itself."""
    earlier = str(Path(python).with_name("parseval")) if python else None
    gold, test = (f"{one},{other}" for one, other in zip(trees, conllu)) if conllu else map(str, trees)
    report = ["report", *SCORING, "--ignore-root"]
    for work, arguments in (
        ("report --significance, with the page", [*report, "--significance", "--format", "html", gold, test, gold]),
        ("report --derive", [*report, "--derive", *trees]),
        ("gr, a hundred times over", ["gr", *repeated(bench, relations, 100)]),
    ):
        bench.pair(work, [PARSEVAL, *arguments], [earlier, *arguments] if earlier else None, "the earlier release")
    loop = ["-c", TRAINING_LOOP, *trees]
    work = "BracketScorer.add on nltk.Tree, 25 times over"
    bench.pair(work, [sys.executable, *loop], [python, *loop] if python else None, "the earlier release", True)


def dependencies(bench: Bench, conllu: list[Path], udeval: str | None) -> None:
    if bench.wants(work := "deps -v, ten times over"):
        files = repeated(bench, conllu, 10, b"\n\n")
        peer = [udeval, "-v", *files] if udeval else None
        bench.pair(work, [PARSEVAL, "deps", "-v", *files], peer, "udeval", same_output=True)


def crossing(bench: Bench, trees: list[Path]) -> None:
    command = [PARSEVAL, "brackets", "-p", "discontinuous", *trees]
    bench.pair("discontinuous trees", command, None, "")
    bench.pair("discontinuous trees, --ted", [*command, "--ted"], None, "")


def growth(bench: Bench) -> None:
    """Ten times the length should take about ten times as long."""
    for work, command, write in (
        ("9,000 words, without the kernel", ["env", "PARSEVAL_KERNEL=0", *BRACKETS], synthetic.long_trees),
        ("9,000 relations", [PARSEVAL, "gr"], synthetic.long_relations),
        ("9,000 multiwords, --compat rasp2006", [PARSEVAL, "gr", "--compat", "rasp2006"], synthetic.multiwords),
        ("9,000 levels, --extra", [*BRACKETS, "--extra"], synthetic.deep_trees),
    ):
        if bench.wants(name := f"sentences of {work}"):
            bench.pair(name, [*command, *write(bench.folder, 9000)], [*command, *write(bench.folder, 900)], "900")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    files = {"nargs": 2, "type": Path, "metavar": ("GOLD", "TEST")}
    parser.add_argument("--trees", **files, help="one tree a line")
    parser.add_argument("--conllu", **files, help="the dependencies of the same sentences")
    parser.add_argument("--relations", **files, help="numbered GR files")
    parser.add_argument("--discontinuous", **files, help="trees with crossing branches")
    parser.add_argument("--evalb", help="the path of an evalb program to compare with")
    parser.add_argument("--udeval", help="the path of the UD scorer to compare with")
    parser.add_argument("--earlier", metavar="PYTHON", help="a Python that has an earlier release, and nltk")
    parser.add_argument("--rounds", type=int, default=5, help="how many pairs of runs to make (5)")
    parser.add_argument("--only", default="", metavar="TEXT", help="time only the work whose name has this")
    options = parser.parse_args()
    print(subprocess.run([PARSEVAL, "--version"], capture_output=True, text=True, check=True).stdout, end="")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options.rounds, options.only)
        trees = options.trees or synthetic.write(bench.folder, "trees", synthetic.usual_lengths(2000))
        relations = options.relations or synthetic.write(bench.folder, "gr", synthetic.usual_lengths(560), True)
        brackets(bench, trees, options.evalb)
        against_release(bench, trees, options.conllu, relations, options.earlier)
        if options.conllu:
            dependencies(bench, options.conllu, options.udeval)
        if options.discontinuous:
            crossing(bench, options.discontinuous)
        growth(bench)


if __name__ == "__main__":
    main()
