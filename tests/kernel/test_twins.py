"""The C modules give what their twins in Python give, and touch no memory that is not theirs."""

import io
import os
import shutil
import subprocess
import sys
import sysconfig
from collections import Counter

import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from support import PROJECT, SAMPLE, mutations, need, relations, tree_pairs

import parseval
from parseval import compiled
from parseval.corpus.files.text import TextFile
from parseval.corpus.loader import Loader
from parseval.corpus.notation.plain_lines import plain_reader
from parseval.corpus.record import Batch, TreeText
from parseval.errors import InputError
from parseval.measures.brackets.comparison import Comparer
from parseval.measures.brackets.counts import Counts, CountTable
from parseval.measures.brackets.display.evalb import RowWriter
from parseval.measures.brackets.kernel import HANDED_BACK, Kernel
from parseval.measures.brackets.options import BracketOptions
from parseval.measures.brackets.outcomes import outcomes
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.relations.inventory_file import bundled_inventory


def bracket_rules(params, **options):
    return BracketRules.read(BracketOptions(params=params, **options), Loader(print))


SETTINGS = st.builds(
    bracket_rules,
    st.sampled_from([None, "COLLINS", "quotes", "unlabelled"]),
    ignore_root=st.booleans(),
    spmrl=st.booleans(),
)


@pytest.fixture(autouse=True)
def built(monkeypatch):
    monkeypatch.delenv("PARSEVAL_KERNEL", raising=False)
    need(compiled.in_use(), "the compiled kernel")


def in_python(function):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PARSEVAL_KERNEL", "0")
        return function()


def kernel_counts(settings, gold, test):
    """Checked against the Python scorer's, unless the pair is handed back."""
    pair = TreeText(gold, "", 1), TreeText(test, "", 1)
    counted = Kernel(settings, with_outcomes=True).count(*(Batch.of([record]) for record in pair))
    (counts,) = counted.table.rows()
    if counts.status == HANDED_BACK:
        return None
    comparison = Comparer(settings).compare_records(*pair)
    assert (counts, counted.outcomes) == (comparison.counts, Counter(outcomes(comparison)))
    return counts


class TestTwins:
    @given(SETTINGS, tree_pairs())
    def test_ordinary_trees_are_counted_alike(self, settings, pair):
        assert kernel_counts(settings, *pair)
        assert kernel_counts(settings, pair[0], pair[0])

    @given(SETTINGS, tree_pairs(), st.data())
    def test_damaged_trees_are_counted_alike_or_handed_back(self, settings, pair, data):
        damaged = data.draw(mutations(pair[1].encode())).decode(errors="surrogateescape")
        for gold, test in ((pair[0], damaged), (damaged, pair[0]), (damaged, damaged)):
            kernel_counts(settings, gold, test)
        for end in range(len(pair[0])):
            assert kernel_counts(settings, pair[0][:end], pair[1]) is None

    @pytest.mark.parametrize("size", [31, 33, 2049, 8190, 8191, 8192, 8193])
    def test_trees_at_the_edge_of_each_table_are_counted_alike_or_handed_back(self, size):
        settings = bracket_rules(None)
        flat, chain = "(S " + " ".join(f"(T{n} a)" for n in range(size)) + ")", "(S " * size + "(X a)" + ")" * size
        assert bool(kernel_counts(settings, flat, flat)) == (size < 8192)
        assert bool(kernel_counts(settings, chain, chain)) == (size <= 32)

    @given(st.lists(relations(("a", "é", "a;b", "a:1", "|a|", "a_1", "a_é")), min_size=1, max_size=4), st.data())
    def test_plain_lines_are_read_alike(self, written, data):
        text = "\n".join(["(passive a)", *(f"({' '.join(each)})" for each in written)])
        lines = f"{text}\n{data.draw(mutations(text.encode())).decode(errors='replace')}".split("\n")

        def read():
            return plain_reader(bundled_inventory("rasp").vocabulary)(lines)

        assert read() == in_python(read)

    @example("".join(f"e{chr(code)}\n" for code in range(0x80, 0x3000)).encode())
    @given(st.binary(max_size=40) | mutations("é\nab“\r\n\ne\u0301 c\n".encode()))
    def test_lines_are_split_alike(self, content):
        def read():
            notices = []
            try:
                return list(TextFile.holding(content, "f", notices.append).lines()), notices
            except InputError as error:
                return str(error)

        assert read() == in_python(read)

    @example(Counts(1, 0, 1, 800, 32, 0, 8, 1))  # 0.125 and 3.125 are ties, which go to the even digit
    @given(st.builds(Counts, *[st.integers(0, 20_000)] * len(Counts._fields)))
    def test_rows_are_written_alike(self, counts):
        def write():
            written = []
            RowWriter(written.append).write(range(9_999, 10_001), CountTable.of([counts, Counts(3, 2)]))
            return written

        assert write() == in_python(write)

    @given(st.lists(tree_pairs(), min_size=1, max_size=5), st.data())
    def test_whole_files_are_scored_alike(self, pairs, data):
        gold, test = ("".join(f"{each}\n" for each in side).encode() for side in zip(*pairs))
        test = data.draw(st.just(test) | mutations(test))

        def score():
            rows, files = [], (io.BytesIO(gold), io.BytesIO(test))
            try:
                result = parseval.score_brackets(*files, "COLLINS", cutoff=3, by="label,tag,length", rows=rows.append)
            except InputError as error:
                return str(error)
            return "".join(rows), result.to_dict(), result.warnings

        assert score() == in_python(score)


def test_the_output_does_not_depend_on_the_number_of_threads(command, write, monkeypatch):
    """A new label and a failure come late, when the threads are at work."""
    for name in ("chunky", "heady"):
        text = (SAMPLE / f"{name}.mrg").read_text()
        write(name, text * 500 + text.replace("(NP", f"({name}", 1) + ("(())\n" if name == "heady" else "(S (X a))\n"))
    outcomes = []
    for threads in "124":
        monkeypatch.setenv("PARSEVAL_THREADS", threads)
        outcomes.append(command("brackets -p COLLINS --by label chunky heady"))
    assert outcomes[0] == outcomes[1] == outcomes[2]
    assert "Number of Valid sentence  =  30060" in outcomes[0].out


def test_the_twins_agree_under_address_sanitizer(tmp_path):
    gcc = need(sys.platform == "linux" and shutil.which("gcc"), "gcc on Linux")
    runtime = subprocess.run([gcc, "-print-file-name=libasan.so"], capture_output=True, text=True).stdout.strip()
    need(os.path.isabs(runtime), "AddressSanitizer")
    package = tmp_path / "parseval"
    shutil.copytree(PROJECT / "src/parseval", package, ignore=shutil.ignore_patterns("*.so", "__pycache__"))
    shutil.copytree(PROJECT / "params", package / "params")
    flags = ["-shared", "-fPIC", "-O1", "-g", "-Wall", "-Wextra", "-Werror", "-DPy_LIMITED_API=0x030A0000"]
    flags += ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]
    for source in package.rglob("*.c"):
        headers = "-isystem", sysconfig.get_path("include")
        subprocess.run([gcc, *flags, *headers, source, "-o", source.with_suffix(".so"), "-lm"], check=True)
    sanitised = {"LD_PRELOAD": runtime, "ASAN_OPTIONS": "detect_leaks=0", "PYTHONMALLOC": "malloc"}
    script = f"import parseval, pytest; assert {str(package)!r} in parseval.__file__; exit(pytest.main())"
    others = [path for path in PROJECT.glob("tests/kernel/test_*.py") if path.name != "test_twins.py"]
    twins = f"{__file__}::TestTwins", *others
    done = subprocess.run(
        [sys.executable, "-c", script, "-qs", "-p", "no:cacheprovider", *twins],
        env={**os.environ, **sanitised, "PYTHONPATH": str(tmp_path), "PARSEVAL_SKIP_NOTHING": "1"},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
