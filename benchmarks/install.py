"""`make demo` on a fresh copy of the last commit, beside version 1.1's. It takes about five minutes, on the clock."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.harness import ratio, table

ROOT = Path(__file__).resolve().parent.parent
VERSION_1_1 = "527d424"


def demo_seconds(commit):
    with tempfile.TemporaryDirectory() as folder:
        files = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
        subprocess.run(["tar", "x", "-C", folder], input=files, check=True)
        began = time.monotonic()
        subprocess.run(
            ["make", "demo", "VENV=.venv", f"PYTHON={sys.executable}"], cwd=folder, capture_output=True, check=True
        )
        seconds = time.monotonic() - began
        assert b", compiled)" in subprocess.check_output([Path(folder, ".venv/bin/gdformat"), "--version"], cwd=folder)
    return seconds


if __name__ == "__main__":
    table("From a fresh copy to the end of `make demo`")
    ratio("the last commit / version 1.1", demo_seconds("HEAD"), demo_seconds(VERSION_1_1), at_most=0.4)
