"""Run the main commands of the gdformat that is installed beside this Python, away from the checkout.

It must be compiled throughout. CI and cibuildwheel run this on a wheel, so it needs only the standard library.
"""

import json
import subprocess
import sysconfig
import tempfile
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FRIENDS = ROOT / "examples" / "friends.csv"
PACKAGE = Path(sysconfig.get_path("platlib"), "gdformat")
QUESTIONS = [
    *(["decompose", word] for word in ("modular", "split", "bijoin", "rank", "tree")),
    *(["recognize", word] for word in ("chordal", "interval", "permutation", "circle", "circular-arc", "nlc2")),
    ["canon"],
    ["canon", "--class", "graph"],
    ["iso", FRIENDS],
    ["solve", "chromatic-number"],
    ["solve", "mso-partition", "--formula", "forest"],
]


def main(folder):
    def gdformat(*words, status=0):
        command = [Path(sysconfig.get_path("scripts"), "gdformat"), *words]
        done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
        assert done.returncode == status, f"{words} gave {done.returncode}: {done.stderr}"
        return done.stdout

    assert ", compiled)" in gdformat("--version")
    for types in (ROOT / "gdformat").rglob("*.pxd"):
        module = PACKAGE / types.relative_to(ROOT / "gdformat")
        assert any(module.with_suffix(suffix).exists() for suffix in EXTENSION_SUFFIXES), f"{module} is not compiled"
    for words in QUESTIONS:
        gdformat(*words, FRIENDS, "-o", "answer.json")
        assert json.loads(gdformat("verify", "answer.json"))["verdict"] == "valid", words
    gdformat("archive", "add", "answers.db", "answer.json")
    assert json.loads(gdformat("archive", "verify", "answers.db"))["counts"]["valid"] == 1
    assert json.loads(gdformat("classify", FRIENDS))["classes"]["cograph"] is False
    assert json.loads(gdformat("recognize", "consecutive-ones", ROOT / "examples" / "graves.csv"))["answer"]["member"]
    assert '"invalid"' in gdformat("certify", "--input", FRIENDS, ROOT / "examples" / "coarse-tree.json", status=1)
    assert "<svg" in gdformat("draw", FRIENDS, "--to", "svg")
    assert "<graphml" in gdformat("convert", FRIENDS, "--to", "graphml")
    assert json.loads(gdformat("schema", "graph"))["title"] == "graph"
    print("The installed package is compiled, and its commands work.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(scratch)
