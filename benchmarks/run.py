"""Times the installed `parseval` as whole processes, and prints ratios and peak memory. Needs a POSIX system."""

import argparse
import filecmp
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import synthetic

PARSEVAL = [str(Path(sys.executable).with_name("parseval"))]
PARAMS = str(Path(__file__).parent.parent / "params" / "COLLINS.prm")
SCORING = ["-p", PARAMS, "-e", "100000000"]
SENTENCE_NUMBER = re.compile(rb"^\d+[ \t\r]*$", re.MULTILINE)


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: Path


class Bench:
    def __init__(self, folder: Path, rounds: int) -> None:
        self.folder, self.rounds, self.runs = folder, rounds, 0

    def time(self, *command: str | Path, pure: bool = False, rounds: int | None = None) -> Run:
        """The fastest of several runs, as noise only ever adds time."""
        self.runs += 1
        output = self.folder / f"{self.runs}.out"
        environment = {**os.environ, "PARSEVAL_KERNEL": "0" if pure else "1"}
        results = []
        for _ in range(rounds or self.rounds):
            with output.open("wb") as file:
                start = time.perf_counter()
                process = subprocess.Popen(command, stdout=file, stderr=subprocess.DEVNULL, env=environment)
                _, status, usage = os.wait4(process.pid, 0)
                seconds = time.perf_counter() - start
            process.returncode = os.waitstatus_to_exitcode(status)
            if process.returncode:
                sys.exit(f"exit {process.returncode} from: {' '.join(map(str, command))}")
            results.append(Run(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), output))
        return min(results)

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


def show(work: str, run: Run, base: Run | None = None, against: str = "", scale: float = 1) -> None:
    ratio = f"{run.seconds / (base.seconds * scale):6.2f} x {against}" if base else ""
    print(f"{work:46} {run.seconds:7.2f} s {run.megabytes:5.0f} MB {ratio}", flush=True)


def agree(*runs: Run | None) -> None:
    first, *others = filter(None, runs)
    if not all(filecmp.cmp(first.output, other.output, shallow=False) for other in others):
        sys.exit("The outputs differ.")


def brackets(bench: Bench, trees: list[Path], evalb: str | None) -> tuple[Run | None, int]:
    """Gives evalb's run on the large corpus, and that corpus's size."""
    command = [*PARSEVAL, "brackets", *SCORING]
    size = trees[0].read_bytes().rstrip().count(b"\n") + 1
    has_typer = not subprocess.run([sys.executable, "-c", "import typer"], capture_output=True).returncode
    typer = bench.time(sys.executable, "-c", "import typer", rounds=10) if has_typer else None
    show(f"{size:,} pairs", bench.time(*command, *trees, rounds=10), typer, "import typer")
    large = bench.repeated(trees, 50)
    peer = bench.time(evalb, *SCORING, *large) if evalb else None
    if peer:
        show(f"{50 * size:,} pairs, evalb", peer)
    fast, pure = bench.time(*command, *large), bench.time(*command, *large, pure=True)
    agree(peer, fast, pure)
    show(f"{50 * size:,} pairs", fast, peer, "evalb")
    show(f"{50 * size:,} pairs, pure Python", pure, peer, "evalb")
    show(f"{500 * size:,} pairs", bench.time(*command, *bench.repeated(trees, 500)), fast, "a tenth of them")
    return peer, 50 * size


def long_sentences(bench: Bench) -> None:
    """A hundred of each length, so that starting up does not hide the growth."""
    for name, command, relations in (
        ("trees", ["brackets", *SCORING], False),
        ("GRs", ["gr"], True),
    ):
        short, long = (
            bench.time(*PARSEVAL, *command, *synthetic.write(bench.folder, "long", [n] * 100, relations), pure=True)
            for n in (900, 9000)
        )
        show(f"100 sentences of 9,000 words, {name}, pure Python", long, short, "900 words")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trees", nargs=2, type=Path, metavar=("GOLD", "TEST"), help="one tree a line")
    parser.add_argument("--relations", nargs=2, type=Path, metavar=("GOLD", "TEST"), help="numbered GR files")
    parser.add_argument("--evalb", help="the path of an evalb program to compare with")
    parser.add_argument("--rounds", type=int, default=3, help="how often to run each command (3)")
    options = parser.parse_args()
    print(subprocess.run([*PARSEVAL, "--version"], capture_output=True, text=True, check=True).stdout, end="")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options.rounds)
        trees = options.trees or synthetic.write(bench.folder, "trees", synthetic.usual_lengths(2000))
        peer, pairs = brackets(bench, trees, options.evalb)
        relations = options.relations or synthetic.write(bench.folder, "gr", synthetic.usual_lengths(560), True)
        sentences = 100 * len(SENTENCE_NUMBER.findall(relations[0].read_bytes()))
        run = bench.time(*PARSEVAL, "gr", "-g", "h", *bench.repeated(relations, 100, renumber=True))
        show(f"{sentences:,} sentences of GRs", run, peer, "evalb on as many", sentences / pairs)
        long_sentences(bench)
    print("Every output that was compared is the same, byte for byte.")


if __name__ == "__main__":
    main()
