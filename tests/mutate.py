"""Shows how many small wrong edits the tests notice, by running mutmut on a copy of the project.

`make mutate` runs this. The modules to edit and the tests to run are in pyproject.toml, under `tool.mutmut`.
"""

import argparse
import ast
import os
import random
import shutil
import subprocess
import sys
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
COPY = PROJECT / "build" / "mutation"
MUTANTS = COPY / "mutants"
MUTMUT = [sys.executable, "-m", "mutmut"]
NOTICED = {"killed", "timeout", "segfault"}
# A mutant that survives runs every test that reaches it. Fewer examples can only lower the share that is noticed.
# Each mutant runs in a fork, which would otherwise import these libraries for itself.
ADDED_TO_CONFTEST = """
import jinja2, nltk, rapidfuzz, rich.table, scipy.optimize, scipy.stats
settings.register_profile("mutation", settings.get_profile("seeded"), max_examples=15, phases=["explicit", "generate"])
settings.load_profile("mutation")
"""


class Undecorated(ast.NodeTransformer):
    """Turns `@property` and `@cache` into calls after the function, since mutmut leaves such functions alone.

    It reaches class methods and the methods of data classes by itself.
    """

    def visit_FunctionDef(self, function):
        function.body[1:] = [each for each in function.body[1:] if not is_docstring(each)]
        name, decorators = function.name, list(map(ast.unparse, function.decorator_list))
        kinds = [each.partition("(")[0] for each in decorators]
        if kinds not in (["property"], ["cached_property"], ["cache"], ["lru_cache"]):
            return function
        function.decorator_list = []
        lines = [f"{name} = {decorators[0]}({name})"]
        if kinds in (["cache"], ["lru_cache"]):  # each mutant runs in a fork, where the cache must not answer for it
            lines += ["import os", f"os.register_at_fork(after_in_child={name}.cache_clear)"]
        return [function, *ast.parse("\n".join(lines)).body]


def is_docstring(statement):
    """mutmut would edit the docstring of an attribute as if it were code."""
    return isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Constant)


def copy_project():
    """The mutants of a module that has not changed since the last run are kept, as making them takes minutes."""
    earlier = {path: path.read_bytes() for path in (COPY / "src").rglob("*.py")}
    (MUTANTS / "mutmut-stats.json").unlink(missing_ok=True)
    for name in ("src", "tests", "corpora", "docs", "params"):
        shutil.rmtree(COPY / name, ignore_errors=True)
        shutil.copytree(PROJECT / name, COPY / name, ignore=shutil.ignore_patterns("__pycache__"))
        if name != "src":
            shutil.rmtree(MUTANTS / name, ignore_errors=True)
    shutil.copy(PROJECT / "pyproject.toml", COPY)
    with (COPY / "tests" / "conftest.py").open("a", encoding="utf-8") as conftest:
        conftest.write(ADDED_TO_CONFTEST)
    unchanged = set()
    for path in (COPY / "src").rglob("*.py"):
        path.write_text(ast.unparse(Undecorated().visit(ast.parse(path.read_text("utf-8")))), "utf-8")
        if path.read_bytes() == earlier.get(path):
            os.utime(path, (0, 0))  # mutmut goes by the time of a file
            unchanged.add(MUTANTS / path.relative_to(COPY).with_suffix(""))
    for path in list((MUTANTS / "src").rglob("*")):
        if path.is_file() and path.with_name(path.name.partition(".py")[0]) not in unchanged:
            path.unlink()


def mutmut(*arguments):
    """What mutmut prints, given these arguments."""
    return subprocess.run([*MUTMUT, *arguments], cwd=COPY, capture_output=True, text=True).stdout


def verdicts():
    return dict(line.strip().split(": ") for line in mutmut("results", "--all", "true").splitlines())


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sample", type=int, help="try only this many mutants, chosen at random")
    parser.add_argument("--seed", type=int, default=1, help="the seed of that choice")
    parser.add_argument("--jobs", default=str(os.cpu_count()), help="how many processes to run at once")
    options = parser.parse_args()
    os.environ["PYTEST_XDIST_AUTO_NUM_WORKERS"] = options.jobs
    run = "run", "--max-children", options.jobs

    copy_project()
    print("Making the mutants, and finding which tests reach each.", flush=True)
    log = mutmut(*run, "none")  # no mutant has this name, so mutmut stops once it has prepared them all
    names = everything = sorted(verdicts())
    if not (MUTANTS / "mutmut-stats.json").exists():
        sys.exit(f"{log}\nmutmut could not run the tests in {COPY}")
    if options.sample:
        names = random.Random(options.seed).sample(everything, min(options.sample, len(everything)))
    subprocess.run([*MUTMUT, *run, *(names if options.sample else ["*"])], cwd=COPY, check=True)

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
