"""Timing whole processes in pairs, so that both meet the same noise. Needs a POSIX system."""

import filecmp
import os
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

Command = Sequence[str | Path]


class Run(NamedTuple):
    seconds: float
    megabytes: float


def run(command: Command, output: Path) -> Run:
    with output.open("wb") as file:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=file, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"exit {process.returncode} from: {' '.join(map(str, command))}")
    return Run(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


class Bench(NamedTuple):
    folder: Path
    rounds: int
    only: str
    """A part of the name of the work to time."""

    def wants(self, work: str) -> bool:
        return self.only in work

    def pair(self, work: str, command: Command, base: Command | None, against: str, same_output: bool = False) -> None:
        """Prints the median time, the peak memory, and the median and range of the ratios to the base."""
        if not self.wants(work):
            return
        outputs = self.folder / "work.out", self.folder / "base.out"
        runs, ratios = [], []
        for _ in range(self.rounds):
            runs.append(run(command, outputs[0]))
            if base:
                ratios.append(runs[-1].seconds / run(base, outputs[1]).seconds)
        if base and same_output and not filecmp.cmp(*outputs, shallow=False):
            sys.exit(f"{work}: the output differs from that of {against}")
        ratio = f"{median(ratios):6.2f} ({min(ratios):.2f}-{max(ratios):.2f}) x {against}" if ratios else ""
        seconds, megabytes = median(each.seconds for each in runs), max(each.megabytes for each in runs)
        print(f"{work:54} {seconds:6.2f} s {megabytes:4.0f} MB {ratio}", flush=True)
