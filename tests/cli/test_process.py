"""What takes a real process: pipes, signals, terminals and shells."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import pytest
from support import PARSEVAL, need

pytestmark = [pytest.mark.usefixtures("sample"), pytest.mark.skipif(os.name != "posix", reason="needs POSIX")]


def shell(script, **environment):
    bash = need(shutil.which("bash"), "bash")
    path = f"{Path(sys.executable).parent}:{os.environ['PATH']}"
    return subprocess.run(
        [bash, "-c", script], capture_output=True, text=True, env={**os.environ, "PATH": path, **environment}
    )


def on_a_terminal(line, **environment):
    ours, theirs = os.openpty()
    settings = {**os.environ, "COLUMNS": "80", "TERM": "xterm"}
    settings = {name: value for name, value in settings.items() if name != "NO_COLOR"} | environment
    with subprocess.Popen([*PARSEVAL, *line.split()], stdout=theirs, stderr=theirs, env=settings):
        os.close(theirs)
        shown = b""
        with suppress(OSError), open(ours, "rb", buffering=0) as screen:
            while chunk := screen.read(4096):
                shown += chunk
    return shown.decode()


def test_standard_input_and_process_substitution_read_as_files_do():
    piped = shell("parseval brackets -p <(echo LABELED 1) <(gzip -c chunky.mrg) - < <(cat heady.mrg)")
    assert "FMeasure" in piped.stdout
    assert piped.stdout == shell("parseval brackets chunky.mrg heady.mrg").stdout


@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_a_closed_pipe_ends_quietly(write, unbuffered):
    write("many", "(S (X a))\n" * 20_000)
    done = shell("parseval brackets -p COLLINS many many | head -1; exit ${PIPESTATUS[0]}", PYTHONUNBUFFERED=unbuffered)
    assert (done.returncode, done.stderr) == (141, "")


@pytest.mark.parametrize("redirection", [">/dev/full", ">&-"])
def test_output_that_cannot_be_written_gets_one_message(redirection):
    need(Path("/dev/full").exists(), "/dev/full")
    done = shell(f"parseval gr gold.gr heady.gr {redirection}")
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)


@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_a_signal_ends_the_run_quietly_and_leaves_no_file(name):
    number = getattr(signal, name)
    os.mkfifo("slow")
    before = set(os.listdir())
    process = subprocess.Popen(
        [*PARSEVAL, "brackets", "gold.mrg", "slow", "--output", "out"],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(number, signal.SIG_DFL),
    )
    with open("slow", "w"):  # opens once the command does
        process.send_signal(number)
    assert (process.communicate()[1], process.returncode) == (b"", 128 + number)
    assert set(os.listdir()) == before


def test_output_to_the_name_of_standard_output_appends_where_the_shell_does(write):
    write("log", "before\n")
    assert shell("parseval gr gold.gr heady.gr --output /dev/stdout >> log").returncode == 0
    assert Path("log").read_text() == "before\n" + shell("parseval gr gold.gr heady.gr").stdout


def test_a_regular_file_under_dev_is_guarded_like_any_other():
    need(os.access("/dev/shm", os.W_OK), "/dev/shm")
    with tempfile.TemporaryDirectory(dir="/dev/shm") as folder:
        copy = Path(shutil.copy("gold.gr", folder))
        assert shell(f"parseval gr {copy} heady.gr --output {copy}").returncode == 2
        assert shell(f"parseval gr gold.gr absent --output {copy}").returncode == 1
        assert copy.read_bytes() == Path("gold.gr").read_bytes()


def test_a_terminal_gets_a_summary_unless_evalbs_layout_is_asked_for():
    assert "Bracket F1" in on_a_terminal("brackets chunky.mrg heady.mrg")
    assert "Bracketing FMeasure" in on_a_terminal("brackets chunky.mrg heady.mrg --format evalb")


def test_a_terminal_gets_a_table_of_dependencies_and_a_pipe_the_ud_scorers_layout():
    assert "Aligned accuracy" in on_a_terminal("deps ud-gold.conllu ud-parsed.conllu")
    assert shell("parseval deps ud-gold.conllu ud-parsed.conllu").stdout.startswith("LAS F1 Score: ")


def test_no_color_is_obeyed():
    assert "\x1b[31m" in on_a_terminal("diff -p COLLINS gold heady")
    assert "\x1b[3" not in on_a_terminal("diff -p COLLINS gold heady", NO_COLOR="1").replace("\x1b[3m", "")


def test_bash_completes_commands_and_options():
    complete = 'COMP_WORDS=(parseval {}); COMP_CWORD={}; COMPREPLY=(); _parseval_completion parseval; echo "$COMPREPLY"'
    lines = ['eval "$(parseval --show-completion bash)"', complete.format("bra", 1), complete.format("gr --thr", 2)]
    assert shell("\n".join(lines)).stdout.split() == ["brackets", "--threshold"]


@pytest.mark.parametrize("name", ["bash", "zsh", "fish"])
def test_printing_a_completion_script_leaves_later_commands_alone(command, name):
    outcome = command(f"--show-completion {name}")
    assert (outcome.code, f"_PARSEVAL_COMPLETE=complete_{name}" in outcome.out) == (0, True)
    assert command("--version").out.startswith("parseval ")


def test_the_version_says_which_path_is_in_use():
    assert "pure Python" in shell("parseval --version", PARSEVAL_KERNEL="0").stdout


def test_scoring_brackets_imports_no_heavy_library():
    imported = shell("parseval brackets chunky.mrg heady.mrg", PYTHONPROFILEIMPORTTIME="1").stderr.split()
    assert "typer" in imported
    assert not {"numpy", "scipy", "rich", "jinja2", "nltk", "parseval.cli.gr", "parseval.measures.relations"} & set(
        imported
    )
