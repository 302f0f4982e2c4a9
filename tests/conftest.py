import json
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings
from support import SAMPLE
from watched_messages import watched_messages  # noqa: F401 (a fixture for every test)

from parseval.cli.app import run

pytest.register_assert_rewrite("figures.lopsided")
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=100, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


class Outcome(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        assert self.code == 0, self.err
        return json.loads(self.out)


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes files in an empty working folder, and gives their names."""
    monkeypatch.chdir(tmp_path)

    def write(name, content):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return name

    return write


@pytest.fixture
def sample(write):
    """The working folder holds the sample corpus."""
    for path in SAMPLE.rglob("*.*"):
        write(path.relative_to(SAMPLE), path.read_bytes())


@pytest.fixture
def command(write, capsys):
    """Runs a command line, split at its spaces, in this process."""

    def command(line, *more):
        code = run([*line.split(), *more])
        return Outcome(code, *capsys.readouterr())

    return command


@pytest.fixture(params=["1", "0"], ids=["kernel", "pure"])
def both_paths(request, monkeypatch):
    monkeypatch.setenv("PARSEVAL_KERNEL", request.param)
