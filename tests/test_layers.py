"""Imports run one way, and the checker stands on the model alone."""

import ast
import re
import subprocess
import sys

import networkx

from gdformat.model.catalogue import SUBJECTS
from tests.shared import ROOT

BELOW_THE_ENGINE = {"solvers", "archive", "drawing", "formats", "algorithms", "check", "model"}
MAY_IMPORT = {
    "model": set(),
    "check": {"model"},
    "algorithms": {"model"},
    "formats": {"model"},
    "drawing": {"model"},
    "archive": {"model"},
    "solvers": {"algorithms", "model"},
    "engine": BELOW_THE_ENGINE,
    "results": {"engine", "drawing", "formats", "algorithms", "check", "model"},
    "api": {"", "conform", "results", "engine", "archive", "formats", "algorithms", "check", "model"},
    "conform": {"engine", "formats", "check", "model"},
    "cli": {"", "conform", "results", "engine", "archive", "formats", "check", "model"},
}


def imports(layer):
    for path in (ROOT / "gdformat" / layer).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path.name, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert node.level == 0, f"{path.name} has a relative import"
                yield path.name, node.module
    for path in (ROOT / "gdformat" / layer).rglob("*.pxd"):
        yield from ((path.name, name) for name in re.findall(r"from (gdformat\S*) cimport", path.read_text()))


def test_imports_run_one_way():
    layers = {path.parent.name for path in (ROOT / "gdformat").glob("*/__init__.py")}
    assert layers == MAY_IMPORT.keys()
    for layer, allowed in MAY_IMPORT.items():
        for file, module in imports(layer):
            package, target, *_ = [*module.split("."), ""]
            assert package != "gdformat" or target in {layer, *allowed}, f"{layer}/{file} imports {module}"


def test_no_modules_import_each_other_in_a_circle():
    """Imports inside functions count too. The package itself imports its names only when they are asked for."""
    paths = {".".join(path.relative_to(ROOT).with_suffix("").parts): path for path in (ROOT / "gdformat").rglob("*.py")}
    paths = {name.removesuffix(".__init__"): path for name, path in paths.items() if name != "gdformat.__init__"}
    graph = networkx.DiGraph()
    for name, path in paths.items():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                members = [f"{node.module}.{alias.name}" for alias in node.names]
                graph.add_edges_from((name, member if member in paths else node.module) for member in members)
    assert graph.has_edge("gdformat.check.catalogue", "gdformat.check.modular.problems")
    assert [part for part in networkx.strongly_connected_components(graph) if len(part) > 1] == []


def test_the_checker_needs_only_the_standard_library_and_msgspec():
    packages = {module.split(".")[0] for layer in ("check", "model") for _, module in imports(layer)}
    assert packages - sys.stdlib_module_names == {"gdformat", "msgspec"}


def test_verify_loads_no_algorithm_and_no_large_library():
    script = "import sys; from gdformat.cli.main import main; main(sys.argv[1:]); print(*sys.modules, file=sys.stderr)"
    files = sorted((ROOT / "fixtures" / "valid").rglob("*.json"))
    done = subprocess.run([sys.executable, "-c", script, "verify", *files], cwd=ROOT, capture_output=True, text=True)
    loaded = done.stderr.splitlines()[-1].split()
    assert "gdformat.check.modular.decomposition" in loaded
    heavy = ("gdformat.algorithms", "networkx", "jsonschema", "numpy", "sqlite3", "multiprocessing", "distributed")
    assert not [name for name in loaded if name.startswith(heavy)]


def test_one_module_touches_the_garbage_collector():
    assert [file for layer in MAY_IMPORT for file, module in imports(layer) if module == "gc"] == ["collector.py"]


def test_a_lone_input_loads_only_its_subject_and_no_batches(tmp_path):
    script = "import sys; from gdformat.cli.main import main; main(sys.argv[1:]); print(*sys.modules, file=sys.stderr)"
    (path := tmp_path / "path.txt").write_text("1 2\n2 3\n")
    done = subprocess.run([sys.executable, "-c", script, "recognize", "chordal", path], capture_output=True, text=True)
    loaded = {part for name in done.stderr.split() if name.startswith("gdformat.") for part in name.split(".")}
    assert not {"hashlib", "random", "shlex", "shutil", "signal", "threading"} & set(done.stderr.split())
    assert loaded & {"driver", "runners", *(subject.name for subject in SUBJECTS)} == {"chordal"}
