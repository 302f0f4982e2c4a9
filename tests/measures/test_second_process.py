"""A second process changes no score, warning or error, and never outlives the call."""

import multiprocessing
import os
import sys
import threading
import time

import pytest
from support import SAMPLE, need

import parseval
from parseval.measures import protocol, second_process

COPIES = 12


class Forking(parseval.Monitor):
    may_fork = True


@pytest.fixture
def counted_here(monkeypatch):
    """The blocks that this process counts. It gives the second a start, and any corpus is long."""
    need(sys.platform == "linux", "fork")
    monkeypatch.setenv("PARSEVAL_THREADS", "2")
    monkeypatch.setattr(second_process, "_LONG", 0)
    monkeypatch.setattr(protocol, "BLOCK", 4)
    monkeypatch.setattr(os, "nice", lambda _: 0)
    blocks, block = [], protocol.SentenceMeasure.block

    def slow_block(measure, pairs):
        for second in multiprocessing.active_children():
            second.join(timeout=0.5)
        blocks.append(block(measure, pairs))
        return blocks[-1]

    monkeypatch.setattr(protocol.SentenceMeasure, "block", slow_block)
    yield blocks
    assert not multiprocessing.active_children()


@pytest.fixture
def conllu(write):
    gold = (SAMPLE / "ud-gold.conllu").read_text("utf-8").strip() + "\n\n"
    tests = (gold.replace("\tnsubj", "\tNSUBJ", wrong % 4) for wrong in range(COPIES))
    return write("gold.conllu", gold * COPIES), write("test.conllu", "".join(tests))


@pytest.mark.parametrize("score", [parseval.score_relations, parseval.score_dependencies])
@pytest.mark.parametrize("options", [{}, {"by": "arc-length"}, {"first": 41}])
def test_the_work_is_shared_and_the_result_is_the_same(score, options, conllu, counted_here):
    alone = score(*conllu, **options)
    blocks = len(counted_here)
    shared = score(*conllu, **options, monitor=Forking())
    assert len(counted_here) - blocks < blocks
    assert 0 < alone.score < 100 and alone.warnings
    assert (shared.to_dict(), shared.warnings) == (alone.to_dict(), alone.warnings)


def test_sentences_out_of_order_are_refused_though_the_second_process_does_not_look(counted_here, write):
    sentences = [
        f"(ncsubj {at}verb {at}noun _)\n(det {at}noun {at}the)\n(dobj {at}verb {at}it)" for at in range(100, 160)
    ]
    gold, test = (
        write(name, "".join(f"{number}\n{text}\n\n" for number, text in enumerate(texts, 1)))
        for name, texts in (("gold.gr", sentences), ("test.gr", sentences[:40] + sentences[:39:-1]))
    )
    with pytest.raises(parseval.InputError, match="sentence 41 shares"):
        parseval.score_relations(gold, test, monitor=Forking())


@pytest.mark.parametrize("fault", ["dies", "cannot start"])
def test_the_first_process_manages_alone(fault, conllu, counted_here, monkeypatch):
    def refuse():
        raise BlockingIOError

    if fault == "dies":
        monkeypatch.setattr(second_process, "_count_ahead", lambda *_: os._exit(1))
    else:
        monkeypatch.setattr(os, "fork", refuse)
    shared = parseval.score_dependencies(*conllu, monitor=Forking())
    assert shared.to_dict() == parseval.score_dependencies(*conllu).to_dict()


def test_an_interrupt_leaves_no_process(conllu, counted_here, monkeypatch):
    def interrupt(measure, pairs):
        raise KeyboardInterrupt

    monkeypatch.setattr(second_process, "_count_ahead", lambda *_: time.sleep(60))
    monkeypatch.setattr(protocol.SentenceMeasure, "block", interrupt)
    with pytest.raises(KeyboardInterrupt):
        parseval.score_dependencies(*conllu, monitor=Forking())
    assert not multiprocessing.active_children()


def test_the_second_process_takes_nothing_from_a_pipe(counted_here, write, tmp_path):
    words = [(f"owls{at}", f"hunt{at}") for at in range(4000)]
    gold = write("gold.gr", "".join(f"{n}\n(ncsubj {verb} {noun} _)\n\n" for n, (noun, verb) in enumerate(words, 1)))
    text = "".join(f"{n}\n^ {noun} {verb} {'and so on ' * 20}\n" for n, (noun, verb) in enumerate(words, 1))
    os.mkfifo(tmp_path / "pipe")
    threading.Thread(target=(tmp_path / "pipe").write_text, args=[text], daemon=True).start()
    result = parseval.score_relations(gold, gold, text=tmp_path / "pipe", monitor=Forking())
    assert (result.score, result.warnings) == (100, [])


def test_a_call_or_a_short_corpus_starts_no_process_unasked(conllu, counted_here, monkeypatch):
    monkeypatch.delattr(os, "fork")
    unasked = parseval.score_dependencies(*conllu)
    monkeypatch.setattr(second_process, "_LONG", 2**20)
    assert parseval.score_dependencies(*conllu, monitor=Forking()).score == unasked.score
