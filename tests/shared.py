"""Optional reference data: exhaustive tables and public files that are not part of the project."""

import csv
import json
import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
SHARED = Path(os.environ.get("GDFORMAT_REFERENCE_DATA", ROOT.parent / "shared"))
HAS_TABLES = (SHARED / "truth").is_dir()


def shared_path(name):
    """The path of a reference file. Skips the test when it is absent."""
    path = SHARED / name
    if not path.exists():
        missing = name if HAS_TABLES else name.removeprefix("truth/").split("/")[0]
        pytest.skip(f"needs `{missing}` of the reference data, whose folder GDFORMAT_REFERENCE_DATA names")
    return path


def truth(name):
    """The rows of a table of right answers. Without the reference tables, the oracles give smaller exhaustive ones."""
    if not HAS_TABLES:
        from tests import tables  # It loads every oracle.

        if name in tables.COLUMNS:
            return tables.table(name)
    path = shared_path(f"truth/{name}")
    with path.open(encoding="utf-8") as file:
        if path.suffix == ".tsv":
            return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
        return json.load(file) if path.suffix == ".json" else [json.loads(line) for line in file]
