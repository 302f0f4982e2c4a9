import ast
from graphlib import TopologicalSorter
from pathlib import Path

import parseval

LAYERS = [
    {"bundled", "compiled", "cores", "errors", "memo", "messages", "tally", "version"},
    {"corpus", "tables"},
    {"derive"},
    {"measures"},
    {"analysis"},
    {"report"},
    {"api"},
    {"__init__"},
    {"cli"},
    {"__main__"},
]
LEVEL = {part: level for level, parts in enumerate(LAYERS) for part in parts}
PACKAGE = Path(parseval.__file__).parent


def imports(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def imported_by(part):
    return {name for path in (PACKAGE / part).rglob("*.py") for name in imports(path)}


def test_imports_point_only_against_the_flow_of_data():
    edges = {
        (path.relative_to(PACKAGE).parts[0].removesuffix(".py"), name.split(".")[1])
        for path in PACKAGE.rglob("*.py")
        for name in imports(path)
        if name.startswith("parseval.") and name.split(".")[1] not in parseval.__all__
    }
    assert ("api", "report") in edges
    assert [(one, other) for one, other in edges if one != other and LEVEL[other] and LEVEL[other] >= LEVEL[one]] == []


def test_no_modules_import_each_other_in_a_circle():
    """Imports inside functions, and those for type checkers alone, count too."""
    paths = {".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts): path for path in PACKAGE.rglob("*.py")}
    modules = {name.removesuffix(".__init__"): path for name, path in paths.items()}

    def module_of(name):
        return name if name in modules else name.rpartition(".")[0]

    graph = {name: {module_of(each) for each in imports(path)} & modules.keys() for name, path in modules.items()}
    graph["parseval"] = set()  # it imports the API on first use
    order = list(TopologicalSorter(graph).static_order())
    assert order.index("parseval.measures.driver") < order.index("parseval.api.call")


def test_the_commands_reach_past_the_api_only_for_options_formats_and_messages():
    public = {f"parseval.{name}" for name in (*parseval.__all__, "bundled", "compiled")}
    inner = {name for name in imported_by("cli") if name.startswith("parseval.")} - public
    modules = {name.split(".")[-2] for name in inner if not name.startswith("parseval.cli.")}
    assert modules <= {"declarations", "errors", "messages", "options", "render"}


def test_nothing_depends_on_click():
    assert "typer" in imported_by("cli")
    assert not [name for name in imported_by("") if "click" in name]


def test_converting_reads_no_corpus():
    readers = tuple(f"parseval.corpus.{name}" for name in ("files", "loader", "readers", "pairing", "corpus"))
    assert "parseval.corpus.tree.Tree" in imported_by("derive")
    assert not [name for name in imported_by("derive") if name.startswith(readers)]
