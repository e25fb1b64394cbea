"""The package installs from an sdist, a wheel and a git URL, and gives the same bytes compiled or not."""

import os
import shutil
import subprocess
import sys
import sysconfig
import tarfile

import pytest

from tests.shared import ROOT

pytestmark = pytest.mark.install

PIP = [sys.executable, "-m", "pip", "-q", "--disable-pip-version-check"]
NO_COMPILER = {"CC": "no-such-compiler"}
# Answers every problem that takes one graph, on all graphs of up to five vertices and on some larger ones.
SURVEY = """
import hashlib, networkx, gdformat
from gdformat.model.catalogue import PROBLEMS
graphs = networkx.graph_atlas_g()[:53] + [networkx.gnp_random_graph(30, p / 20, p) for p in range(1, 20, 3)]
parameters = {"colours": 2, "leaves": 2, "formula": "dominating"}
for problem in PROBLEMS:
    form = problem.form
    if problem.verb in ("decompose", "recognize", "solve") and "graph" in form.kinds:
        options, chosen = {name: parameters[name] for name in form.parameters}, graphs
        if "rank" in problem.word or problem.word == "tree":
            options = {"effort": 10_000}
            chosen = [*graphs[:53], networkx.petersen_graph(), networkx.circulant_graph(64, [1, 3])]
            chosen = chosen if problem.word in ("rank", "tree") else [*graphs[:53:7], networkx.petersen_graph()]
        elif problem.verb == "solve":
            chosen, options = graphs[:53:7], options | {"class_": problem.class_}
        texts = [getattr(gdformat, problem.verb)(problem.word, graph, **options).to_json() for graph in chosen]
        print(problem.word, hashlib.sha256("".join(texts).encode()).hexdigest())
"""


def run(*command, cwd, **environment):
    """In a session of its own, so that no build speaks to the terminal."""
    options = {"capture_output": True, "text": True, "start_new_session": True}
    done = subprocess.run(command, cwd=cwd, env=os.environ | environment, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def checkout(tmp_path):
    """The sources alone, in a repository of their own."""
    folder = tmp_path / "checkout"
    left_out = shutil.ignore_patterns(
        ".*", "build", "dist", "*.egg-info", "*.so", "*.pyd", "__pycache__", "node_modules", "site"
    )
    shutil.copytree(ROOT, folder, ignore=left_out)
    return folder


def install_and_use(source, tmp_path, build, **environment):
    site = tmp_path / "site"
    run(*PIP, "install", "--no-deps", "--no-build-isolation", "--target", site, source, cwd=tmp_path, **environment)
    # Without site's start-up files, an editable install of the checkout cannot stand in for a missing module.
    path = os.pathsep.join([str(site), sysconfig.get_path("purelib")])

    def python(*arguments):
        return run(sys.executable, "-S", *arguments, cwd=tmp_path, PYTHONPATH=path)

    script = site / "bin" / "gdformat"
    assert f", {build})" in python(script, "--version")
    assert '"title": "graph"' in python(script, "schema", "graph")
    assert '"valid"' in python(script, "verify", site / "gdformat/_data/fixtures/valid/modular/bull.json")
    checker = [sys.executable, "-S", script, "verify"]
    assert '"passed":1' in python(script, "conform", "checker", "--only", "valid/modular/bull.", "--", *checker)
    return python


@pytest.mark.skipif(not shutil.which("cc"), reason="needs a C compiler")
def test_a_compiled_wheel_built_from_the_sdist(checkout, tmp_path):
    """With a few of the modules, since compiling all takes minutes and `make build` has done it."""
    for types in (checkout / "gdformat").rglob("*.pxd"):
        if types.stem not in ("progress", "report"):  # They share no C type with the others.
            types.unlink()
    run(sys.executable, "-m", "build", "--no-isolation", cwd=checkout, GDFORMAT_CFLAGS="-O0")
    install_and_use(next((checkout / "dist").glob("*.whl")), tmp_path, "compiled")


def test_a_build_removes_its_own_stale_sources_and_nothing_else(checkout, tmp_path):
    stale, foreign = tmp_path / "lib" / "gdformat" / "gone.py", tmp_path / "lib" / "other.py"
    stale.parent.mkdir(parents=True)
    stale.touch()
    foreign.touch()
    sources = set(checkout.rglob("*.py"))
    for folder in (tmp_path / "lib", "."):
        run(sys.executable, "setup.py", "-q", "build", "--build-lib", folder, cwd=checkout, GDFORMAT_NO_COMPILE="1")
    assert (stale.exists(), foreign.exists()) == (False, True)
    assert set(checkout.rglob("*.py")) == sources


def test_the_sdist_without_a_compiler(checkout, tmp_path):
    run(sys.executable, "-m", "build", "--sdist", "--no-isolation", cwd=checkout, **NO_COMPILER)
    sdist = next((checkout / "dist").glob("*.tar.gz"))
    with tarfile.open(sdist) as archive:
        assert sum(name.endswith(".pxd") for name in archive.getnames()) == len([*(ROOT / "gdformat").rglob("*.pxd")])
    python = install_and_use(sdist, tmp_path, "uncompiled", **NO_COMPILER)
    assert python("-c", SURVEY) == run(sys.executable, "-c", SURVEY, cwd=ROOT)


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_a_git_url_without_a_compiler(checkout, tmp_path):
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Test"]):
        run("git", *command, cwd=checkout)
    install_and_use(f"git+{checkout.as_uri()}", tmp_path, "uncompiled", **NO_COMPILER)
