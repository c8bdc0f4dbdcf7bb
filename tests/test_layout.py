"""The tree stays easy to find one's way in. The layers themselves are checked by import-linter."""

import ast
from collections import Counter, defaultdict
from graphlib import TopologicalSorter
from pathlib import Path

import grimp

ROOT = Path(__file__).parents[1]
MOST_MODULES = 25
#: The API's schemas are published in OpenAPI under these names, so they cannot change. The class
#: that each one describes has the same name, which is the usual word for the thing.
ALSO_IN_THE_API = {"Assignment", "Given", "Option", "Result", "Step", "Variant"}


def modules(folder):
    return sorted(path.relative_to(ROOT) for path in (ROOT / folder).rglob("*.py"))


def test_no_folder_has_more_than_25_modules():
    """`calc` has one module for each subject, and question files use those names."""
    counts = Counter(path.parent for path in modules("grader") + modules("tests"))
    crowded = {str(folder): n for folder, n in counts.items() if n > MOST_MODULES}
    assert {folder: n for folder, n in crowded.items() if Path(folder).name != "calc"} == {}


def test_no_two_classes_have_one_name():
    places = defaultdict(list)
    for path in modules("grader"):
        for node in ast.walk(ast.parse((ROOT / path).read_text(encoding="utf-8"))):
            if isinstance(node, ast.ClassDef):
                places[node.name].append(path.as_posix())
    for name in ALSO_IN_THE_API:
        places[name].remove("grader/web/api/schemas.py")
    assert {name: paths for name, paths in places.items() if len(paths) > 1} == {}


def test_no_modules_import_each_other_in_a_circle():
    """Imports inside functions and under `TYPE_CHECKING` count too."""
    graph = grimp.build_graph("grader", cache_dir=None)
    imports = {name: graph.find_modules_directly_imported_by(name) for name in graph.modules}
    in_order = list(TopologicalSorter(imports).static_order())  # a circle raises, and is named
    assert in_order.index("grader.errors") < in_order.index("grader.cli")
