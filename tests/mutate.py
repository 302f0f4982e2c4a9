"""Shows how many small wrong edits the tests notice, by running mutmut on a copy of the project.

`make mutate` runs this. The modules to edit and the tests to run are in pyproject.toml, under `tool.mutmut`.
"""

import argparse
import ast
import random
import shutil
import subprocess
import sys
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
COPY = PROJECT / "build" / "mutation"
MUTMUT = [sys.executable, "-m", "mutmut"]
NOTICED = {"killed", "timeout", "segfault"}


class Undecorated(ast.NodeTransformer):
    """Takes off the decorators that hide a function from mutmut, which reaches class methods and data classes itself.

    Many figures are properties, so `f = property(f)` follows each. A measure's cache is dropped, because it would answer
    for the mutant.
    """

    def __init__(self, drops_caches):
        self.drops_caches = drops_caches

    def visit_FunctionDef(self, function):
        decorators = [ast.unparse(each).partition("(")[0] for each in function.decorator_list]
        if self.drops_caches and decorators in (["cache"], ["lru_cache"]):
            function.decorator_list = []
        elif decorators in (["property"], ["cached_property"]):
            function.decorator_list = []
            return [function, *ast.parse(f"{function.name} = {decorators[0]}({function.name})").body]
        return function


def copy_project():
    shutil.rmtree(COPY, ignore_errors=True)
    for name in ("src", "tests", "corpora", "params"):
        shutil.copytree(PROJECT / name, COPY / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(PROJECT / "pyproject.toml", COPY)
    for path in (COPY / "src").rglob("*.py"):
        drops_caches = "measures" in path.relative_to(COPY).parts
        path.write_text(ast.unparse(Undecorated(drops_caches).visit(ast.parse(path.read_text("utf-8")))), "utf-8")


def mutmut(*arguments):
    """What mutmut prints, given these arguments."""
    return subprocess.run([*MUTMUT, *arguments], cwd=COPY, capture_output=True, text=True).stdout


def verdicts():
    return dict(line.strip().split(": ") for line in mutmut("results", "--all", "true").splitlines())


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sample", type=int, help="try only this many mutants, chosen at random")
    parser.add_argument("--seed", type=int, default=1, help="the seed of that choice")
    options = parser.parse_args()

    copy_project()
    print("Making the mutants, and finding which tests reach each.", flush=True)
    log = mutmut("run", "none")  # no mutant has this name, so mutmut stops once it has prepared them all
    names = everything = sorted(verdicts())
    if not (COPY / "mutants" / "mutmut-stats.json").exists():
        sys.exit(f"{log}\nmutmut could not run the tests in {COPY}")
    if options.sample:
        names = random.Random(options.seed).sample(everything, min(options.sample, len(everything)))
    subprocess.run([*MUTMUT, "run", *(names if options.sample else [])], cwd=COPY, check=True)

    found = verdicts()
    survivors = sorted(name for name in names if found[name] not in NOTICED)
    (COPY / "survivors.diff").write_text("".join(mutmut("show", name) for name in survivors), "utf-8")
    noticed = len(names) - len(survivors)
    print(
        f"The tests noticed {noticed} of {len(names)} mutants ({noticed / len(names):.1%}), out of {len(everything)}."
    )
    print(f"The others are in {COPY / 'survivors.diff'}.")


if __name__ == "__main__":
    main()
