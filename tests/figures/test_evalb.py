"""`parseval brackets` prints the bytes that evalb does.

Each `.out` file in `evalb/` is the standard output of the real program, in the release that has `QUOTE_LABEL`, for the
arguments below. They must never be made anew with parseval. The two files of trouble have errors and skips.
"""

from pathlib import Path

import pytest
from support import SAMPLE

from parseval.bundled import folder

STORED = Path(__file__).parent / "evalb"
TROUBLE = STORED / "trouble-gold.mrg", STORED / "trouble-test.mrg"
# The parameter file, further flags, the gold and the test, and evalb's exit code.
RUNS = {
    "chunky": ("COLLINS", "", SAMPLE / "gold.mrg", SAMPLE / "chunky.mrg", 0),
    "heady": ("COLLINS", "-c 10", SAMPLE / "gold.mrg", SAMPLE / "heady.mrg", 0),
    "trouble": ("COLLINS", "-c 5", *TROUBLE, 0),
    "trouble-quotes": ("quotes", "", *TROUBLE, 0),
    "trouble-unlabelled": ("unlabelled", "", *TROUBLE, 0),
    "trouble-no-parameters": (None, "", *TROUBLE, 0),
    "trouble-stopped": ("COLLINS", "-e 1", *TROUBLE, 1),
}


@pytest.mark.usefixtures("both_paths")
@pytest.mark.parametrize("name", RUNS)
def test_the_output_and_the_exit_code_are_evalbs(command, name):
    params, flags, gold, test, code = RUNS[name]
    given = ["-p", folder("params") / f"{params}.prm"] if params else []
    outcome = command("brackets", *map(str, [*given, *flags.split(), gold, test]))
    assert (outcome.out.encode(), outcome.code) == ((STORED / f"{name}.out").read_bytes(), code)
