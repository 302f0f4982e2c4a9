"""How many cores a call may keep busy, and the pool of processes that does so."""

import os
import signal
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from multiprocessing.synchronize import Event

JobT = TypeVar("JobT")
ResultT = TypeVar("ResultT")

_work: Callable[[Any], Any]
_stop: "Event"
"""These two are set only in a worker."""


def usable_cores(most: int = 4) -> int:
    """`most` limits only the default."""
    stated = os.environ.get("PARSEVAL_THREADS", "")
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return int(stated) if stated.isdecimal() else min(most, cores)


def in_processes(
    work: Callable[[JobT], ResultT], jobs: Sequence[JobT], processes: int
) -> Generator[ResultT, None, None]:
    """The result of each job, in order. Closing this ends the workers, as soon as they call `end_if_unwanted`.

    It ends early if the system has no process to spare, or kills one. The caller then does the rest itself.
    """
    import multiprocessing
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    with suppress(OSError, NotImplementedError, BrokenExecutor):
        stop = multiprocessing.Event()
        pool = ProcessPoolExecutor(processes, initializer=_start_worker, initargs=(work, stop))
        try:
            with _interrupts_held():
                futures = deque(pool.submit(_do, job) for job in jobs)
            while futures:
                yield futures.popleft().result()
        finally:
            # A worker that was killed as it sent a result would leave the pool waiting for the rest for ever.
            with _interrupts_held():
                stop.set()
                pool.shutdown(cancel_futures=True)


def end_if_unwanted() -> None:
    """For a job to call often."""
    if _stop.is_set():
        raise KeyboardInterrupt


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Ctrl-C waits for the end of the block. A process that is started in it never hears one."""
    if not hasattr(signal, "pthread_sigmask"):  # Windows
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start_worker(work: Callable[[Any], Any], stop: "Event") -> None:
    import threading

    global _work, _stop
    _work, _stop = work, stop
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """For a parent that is killed outright."""
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _do(job: object) -> Any:
    return _work(job)
