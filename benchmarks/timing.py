"""Timing whole processes in pairs, so that both meet the same noise. Needs a POSIX system."""

import filecmp
import os
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

Command = Sequence[str | Path]
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
"""With that variable, every Python would run the same copy of parseval."""


class Row(NamedTuple):
    work: str
    command: Command
    bases: Mapping[str, Command]
    """The commands to compare it with, by name."""
    must_equal: str | None = None
    """The name of a base whose output must be the same, byte for byte."""
    more_rounds: int = 1
    """A short command is noisier, so it runs this many times as often."""


class Run(NamedTuple):
    seconds: float
    megabytes: float


def run(command: Command, output: Path) -> Run:
    with output.open("wb") as file:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=file, stderr=subprocess.DEVNULL, env=ENVIRONMENT)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"exit {process.returncode} from: {' '.join(map(str, command))}")
    return Run(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def measure(row: Row, rounds: int, folder: Path) -> str:
    """The median time and the peak memory, and for each base the median and range of the ratios to it."""
    output, base_output = folder / "work.out", folder / "base.out"
    runs: list[Run] = []
    ratios: dict[str, list[float]] = {name: [] for name in row.bases}
    for _ in range(rounds * row.more_rounds):
        runs.append(run(row.command, output))
        for name, base in row.bases.items():
            ratios[name].append(runs[-1].seconds / run(base, base_output).seconds)
            if name == row.must_equal and not filecmp.cmp(output, base_output, shallow=False):
                sys.exit(f"{row.work}: the output differs from that of {name}")
    seconds, megabytes = median(each.seconds for each in runs), max(each.megabytes for each in runs)
    lines = (f"{median(each):10.2f} ({min(each):.2f}-{max(each):.2f}) x {name}" for name, each in ratios.items())
    return "\n".join([f"{row.work}: {seconds:.2f} s, {megabytes:.0f} MB", *lines])
