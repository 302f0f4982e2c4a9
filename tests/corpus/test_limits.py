import gzip
import subprocess
import sys

import pytest
from support import PARSEVAL, need

import parseval


@pytest.mark.parametrize(
    ("score", "make", "unit"),
    [
        (parseval.score_brackets, lambda n: "(S " + "(X a)" * n + ")", "words"),
        (parseval.score_brackets, lambda n: "(S " * n + "(X a)" + ")" * n, "levels"),
        (parseval.score_relations, lambda n: "1\n" + "(det a b)\n" * n, "relations"),
    ],
)
def test_a_sentence_is_scored_up_to_the_limit_and_refused_past_it(score, make, unit):
    assert "100.00" in score(make(10_000), make(10_000)).render()
    with pytest.raises(parseval.InputError, match=f"^<gold>:1: .* 10,000 {unit}"):
        score(make(10_001), make(10_001))


@pytest.mark.parametrize(("line", "opening", "filling"), [("brackets", b"(S ", b"(X a) "), ("gr", b"1\n(det a ", b"b")])
def test_a_gigabyte_in_one_sentence_is_refused_within_a_cap_on_memory(write, line, opening, filling):
    need(sys.platform == "linux", "Linux's limits on memory")
    name = write("huge.gz", gzip.compress(opening) + gzip.compress(filling * (2**20 // len(filling))) * 1024)
    capped = ["sh", "-c", 'ulimit -v 400000; exec "$@"', "sh", *PARSEVAL, line, name, name]
    done = subprocess.run(capped, capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert "16 MB" in done.stderr
