"""Times the installed `parseval` as whole processes, and prints ratios and peak memory. Needs a POSIX system."""

import argparse
import filecmp
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import synthetic

PARSEVAL = [str(Path(sys.executable).with_name("parseval"))]
PURE = ["env", "PARSEVAL_KERNEL=0", *PARSEVAL]
PARAMS = str(Path(__file__).parent.parent / "params" / "COLLINS.prm")
SCORING = ["-p", PARAMS, "-e", "100000000"]
SENTENCE_NUMBER = re.compile(rb"^\d+[ \t\r]*$", re.MULTILINE)

Command = Sequence[str | Path]


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: Path


def run(command: Command, output: Path) -> Run:
    with output.open("wb") as file:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=file, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"exit {process.returncode} from: {' '.join(map(str, command))}")
    return Run(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), output)


class Bench:
    def __init__(self, folder: Path, rounds: int) -> None:
        self.folder, self.rounds, self.commands = folder, rounds, 0

    def race(self, *commands: Command | None, rounds: int | None = None) -> list[Run | None]:
        """The fastest run of each, as noise only ever adds time. They take turns, so that they share the noise."""
        first, self.commands = self.commands, self.commands + len(commands)
        runs = [
            [command and run(command, self.folder / f"{n}.out") for n, command in enumerate(commands, first)]
            for _ in range(rounds or self.rounds)
        ]
        return [min(filter(None, each), default=None) for each in zip(*runs)]

    def repeated(self, paths: list[Path], times: int, renumber: bool = False) -> list[Path]:
        copies = [self.folder / f"{index}.{times}.{path.name}" for index, path in enumerate(paths)]
        for path, copy in zip(paths, copies):
            content, numbers = path.read_bytes().rstrip() + b"\n", iter(range(1, 10**9))
            with copy.open("wb") as file:
                for _ in range(times):
                    file.write(renumbered(content, numbers) if renumber else content)
        return copies


def renumbered(content: bytes, numbers: Iterator[int]) -> bytes:
    return SENTENCE_NUMBER.sub(lambda _: b"%d" % next(numbers), content)


def show(work: str, run: Run | None, base: Run | None = None, against: str = "", scale: float = 1) -> None:
    if run:
        ratio = f"{run.seconds / (base.seconds * scale):6.2f} x {against}" if base else ""
        print(f"{work:52} {run.seconds:6.2f} s {run.megabytes:4.0f} MB {ratio}", flush=True)


def agree(*runs: Run | None) -> None:
    first, *others = filter(None, runs)
    if not all(filecmp.cmp(first.output, other.output, shallow=False) for other in others):
        sys.exit("The outputs differ.")


def corpora(bench: Bench, trees: list[Path], relations: list[Path], evalb: str | None) -> None:
    pairs = trees[0].read_bytes().rstrip().count(b"\n") + 1
    sentences = 100 * len(SENTENCE_NUMBER.findall(relations[0].read_bytes()))
    brackets = ["brackets", *SCORING]
    has_typer = not subprocess.run([sys.executable, "-c", "import typer"], capture_output=True).returncode
    yardstick = [sys.executable, "-c", "import typer"] if has_typer else None
    small, typer = bench.race([*PARSEVAL, *brackets, *trees], yardstick, rounds=4 * bench.rounds)
    show(f"{pairs:,} pairs", small, typer, "import typer")

    large, gr = bench.repeated(trees, 50), ["gr", "-g", "h", *bench.repeated(relations, 100, renumber=True)]
    peer, fast, huge, pure, fast_gr, pure_gr = bench.race(
        [evalb, *SCORING, *large] if evalb else None,
        [*PARSEVAL, *brackets, *large],
        [*PARSEVAL, *brackets, *bench.repeated(trees, 500)],
        [*PURE, *brackets, *large],
        [*PARSEVAL, *gr],
        [*PURE, *gr],
    )
    agree(peer, fast, pure)
    agree(fast_gr, pure_gr)
    show(f"{50 * pairs:,} pairs, evalb", peer)
    show(f"{50 * pairs:,} pairs", fast, peer, "evalb")
    show(f"{50 * pairs:,} pairs, pure Python", pure, peer, "evalb")
    show(f"{500 * pairs:,} pairs", huge, fast, "a tenth of them")
    for path, each in (("", fast_gr), (", pure Python", pure_gr)):
        show(f"{sentences:,} sentences of GRs{path}", each, peer, "evalb on as many", sentences / (50 * pairs))


def long_sentences(bench: Bench) -> None:
    """Many of each length, so that starting up does not hide the growth."""
    for name, command, relations in (("trees", ["brackets", *SCORING], False), ("GRs", ["gr"], True)):
        files = (synthetic.write(bench.folder, f"{n}-words", [n] * 50, relations) for n in (900, 9000))
        short, long = bench.race(*([*PURE, *command, *pair] for pair in files))
        show(f"50 sentences of 9,000 words, {name}, pure Python", long, short, "900 words")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trees", nargs=2, type=Path, metavar=("GOLD", "TEST"), help="one tree a line")
    parser.add_argument("--relations", nargs=2, type=Path, metavar=("GOLD", "TEST"), help="numbered GR files")
    parser.add_argument("--evalb", help="the path of an evalb program to compare with")
    parser.add_argument("--rounds", type=int, default=5, help="how often to run each command (5)")
    options = parser.parse_args()
    print(subprocess.run([*PARSEVAL, "--version"], capture_output=True, text=True, check=True).stdout, end="")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options.rounds)
        trees = options.trees or synthetic.write(bench.folder, "trees", synthetic.usual_lengths(2000))
        relations = options.relations or synthetic.write(bench.folder, "gr", synthetic.usual_lengths(560), True)
        corpora(bench, trees, relations, options.evalb)
        long_sentences(bench)
    print("Every output that was compared is the same, byte for byte.")


if __name__ == "__main__":
    main()
