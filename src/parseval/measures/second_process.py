"""Sharing the counting of a long corpus with a second process.

Both read the whole corpus. The first makes every check and gives every warning, as if it were alone. The second skips
the checks, so it runs ahead, and sends back the scores of the blocks that it reaches in good time. The first never
waits: it counts any block that has not come. So the result is the same whether the second is quick, slow or dead.
"""

import os
import signal
import sys
from collections import deque
from collections.abc import Generator
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from parseval.cores import usable_cores
from parseval.corpus.files.text import total_size
from parseval.measures.protocol import SentenceMeasure
from parseval.measures.scores import ScoresT

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

_LONG = 2 * 2**20  # bytes
_LEAD = 8
"""The second process counts a block only if it is so far ahead. With less, both would often count the same block."""


def is_worth_it(measure: SentenceMeasure[Any, Any, Any, Any]) -> bool:
    """Only on Linux is it both quick and safe to fork."""
    size = total_size(measure.pairs.gold.files + measure.pairs.test.files)
    is_long = size is not None and size >= _LONG
    return sys.platform == "linux" and measure.can_count_elsewhere and is_long and usable_cores() > 1


def shared_scores(measure: SentenceMeasure[Any, ScoresT, Any, Any]) -> Generator[ScoresT, None, None]:
    """The scores of each block, in order."""
    import mmap
    import multiprocessing

    context = multiprocessing.get_context("fork")
    try:
        reached = memoryview(mmap.mmap(-1, 8)).cast("q")  # both processes see this one number
        inbox, outbox = context.Pipe(duplex=False)
        second = context.Process(target=_count_ahead, args=(measure, reached, inbox, outbox), daemon=True)
        second.start()
    except OSError:  # the system has no process or memory to spare
        yield from (block.scores() for block in measure.blocks())
        return
    outbox.close()
    sent, scores = -1, measure.nothing()
    try:
        for index, pairs in enumerate(measure.blocks_of_pairs()):
            reached[0] = index
            with suppress(EOFError, OSError):  # the second process has ended
                while sent < index and inbox.poll():
                    sent, scores = inbox.recv()
            if sent == index:
                deque(pairs, maxlen=0)
                yield scores
            else:
                yield measure.block(pairs).scores()
    finally:
        second.kill()
        second.join()
        inbox.close()


def _count_ahead(
    measure: SentenceMeasure[Any, Any, Any, Any], reached: memoryview, inbox: "Connection", outbox: "Connection"
) -> None:
    """The second process. It is silent, even about a fault, which the first will come to in its turn."""
    os.nice(19)  # it is of use only on a core that is idle
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    inbox.close()  # so that sending fails, and this ends, if the first process is killed
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    measure.pairs.is_watched = False
    for index, pairs in enumerate(measure.blocks_of_pairs()):
        if index >= reached[0] + _LEAD:
            outbox.send((index, measure.block(pairs).scores()))
        else:
            deque(pairs, maxlen=0)
