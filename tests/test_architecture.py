import ast
from pathlib import Path

import parseval

LAYERS = [
    {"bundled", "compiled", "errors", "measures", "memo", "version"},
    {"corpus"},
    {"convert"},
    {"brackets", "relations"},
    {"analysis"},
    {"report"},
    {"results"},
    {"api", "cli"},
    {"__init__", "__main__"},
]
LEVEL = {part: level for level, parts in enumerate(LAYERS) for part in parts}
PACKAGE = Path(parseval.__file__).parent


def imports(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_imports_point_only_against_the_flow_of_data():
    edges = {
        (path.relative_to(PACKAGE).parts[0].removesuffix(".py"), name.split(".")[1])
        for path in PACKAGE.rglob("*.py")
        for name in imports(path)
        if name.startswith("parseval.")
    }
    assert ("cli", "report") in edges
    assert [(one, other) for one, other in edges if one != other and LEVEL[other] and LEVEL[other] >= LEVEL[one]] == []
