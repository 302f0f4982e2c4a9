"""Worker processes change nothing but the time."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest
from experiment import WRITERS, folder, output

import parseval
from parseval.analysis import grid_jobs

LINE = "report --by file --count-failures --significance --trials 100 --format json gold old new=new/*"
START = """
import multiprocessing, signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell has jobs in the background ignore it
from parseval.analysis import grid_jobs
from parseval.cli.app import main
multiprocessing.set_start_method(sys.argv.pop(1))
grid_jobs._LARGE = 0
main()
"""
METHODS = [each for each in ("fork", "spawn") if each in multiprocessing.get_all_start_methods()]


def experiment(write, measure):
    """It has a missing file, a short one, and one that calls for a warning."""
    folder(write, "gold/{}", 0, measure), folder(write, "old/{}", 3, measure, without=["af"])
    folder(write, "new/1/{}", 1, measure), folder(write, "new/2/{}", 2, measure)
    write("new/1/vi", output("af", 1, measure)), write("new/2/ga", output("ga", 2, measure).encode("utf-16-le"))


def start(method, line):
    command, environment = [sys.executable, "-c", START, method, *line.split()], {**os.environ, "PARSEVAL_THREADS": "2"}
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(command, env=environment, text=True, start_new_session=True, **pipes)


@pytest.fixture
def from_workers(monkeypatch):
    """The results that workers send."""
    results, in_processes = [], grid_jobs.in_processes

    def watched(*arguments):
        for result in in_processes(*arguments):
            results.append(result)
            yield result

    monkeypatch.setattr(grid_jobs, "in_processes", watched)
    monkeypatch.setenv("PARSEVAL_THREADS", "2")
    return results


@pytest.mark.parametrize("measure", WRITERS)
def test_the_output_and_the_order_of_warnings_are_those_of_one_process(
    command, write, monkeypatch, from_workers, measure
):
    experiment(write, measure)
    alone = command(LINE)
    assert alone.code == 0 and not from_workers, "a small job starts no process"
    monkeypatch.setattr(grid_jobs, "_LARGE", 0)
    assert command(LINE) == alone
    assert len(from_workers) == (6 if measure == "deps" else 3)
    assert not multiprocessing.active_children()


@pytest.mark.parametrize("measure", WRITERS)
def test_the_same_holds_under_spawn(command, write, measure):
    experiment(write, measure)
    process = start("spawn", LINE)
    assert process.communicate() == command(LINE)[1:]


def test_python_starts_processes_only_if_its_monitor_allows(write, monkeypatch, from_workers):
    class Watcher(parseval.Monitor):
        def files_scored(self, done, total):
            heard.append((done, total))

    folder(write, "gold/{}"), folder(write, "a/{}", 1), folder(write, "b/{}", 2)
    monkeypatch.setattr(grid_jobs, "_LARGE", 0)
    for may_fork, threads, jobs in ((False, "2", 0), (True, "1", 0), (True, "2", 3)):
        monkeypatch.setenv("PARSEVAL_THREADS", threads)
        heard, Watcher.may_fork = [], may_fork
        parseval.compare("gold", ["a", "b"], by="file", monitor=Watcher())
        assert (len(from_workers), heard) == (jobs, [(0, 6), (2, 6), (4, 6), (6, 6)])


@pytest.mark.skipif(multiprocessing.get_start_method() != "fork", reason="the workers must inherit the fault")
def test_the_work_of_a_worker_that_dies_is_done_here(command, write, monkeypatch, from_workers):
    experiment(write, "brackets")
    alone = command(LINE)
    monkeypatch.setattr(grid_jobs, "_LARGE", 0)
    monkeypatch.setattr(grid_jobs._Work, "__call__", lambda *_: os._exit(1))
    assert command(LINE) == alone and not from_workers


def others_in_session(leader):
    def is_in_it(stat):
        try:
            state, _, _, session = stat.read_text().rpartition(")")[2].split()[:4]
        except OSError:
            return False
        return int(session) == leader != int(stat.parent.name) and state != "Z"

    return list(filter(is_in_it, Path("/proc").glob("[0-9]*/stat")))


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.002)


@pytest.mark.skipif(sys.platform != "linux", reason="it looks for processes in /proc")
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("number", "delay"), [(signal.SIGINT, 0), (signal.SIGINT, 0.3), (getattr(signal, "SIGKILL", 9), 0.3)]
)
def test_an_interruption_leaves_no_process_and_no_traceback(write, method, number, delay):
    write("long", output("ga", 1, "deps") * 2000)
    for side in ("gold", "out"):
        os.mkdir(side)
        for name in range(200):
            os.symlink("../long", f"{side}/{name}")
    process = start(method, "report --by file gold out")
    try:
        wait_until(lambda: others_in_session(process.pid))
        time.sleep(delay)
        (os.killpg if number == signal.SIGINT else os.kill)(process.pid, number)
        out, err = process.communicate(timeout=60)
        assert (process.returncode, out) == (130 if number == signal.SIGINT else -number, "")
        assert "Traceback" not in err
        wait_until(lambda: not others_in_session(process.pid))
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
