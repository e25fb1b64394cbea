"""Write schemas/, fixtures/ and the rules of docs/reading.md afresh: `python -m tools.generate`."""

import json
import pkgutil
from importlib import import_module
from pathlib import Path

from gdformat.model.canonical import document_digest, input_digest
from gdformat.model.certificate import Reference
from gdformat.model.decode import decode
from tools import fixtures, reading_rules
from tools.schemas import schema_files

ROOT = Path(__file__).resolve().parent.parent


def generated_files():
    """Path from the project's root → bytes."""
    files = {f"schemas/{name}": text.encode() for name, text in schema_files().items()}
    entries = []
    for module in pkgutil.iter_modules(fixtures.__path__):
        source = import_module(f"tools.fixtures.{module.name}")
        for fixture in getattr(source, "fixtures", tuple)():
            entries.append(_add_fixture(files, module.name.replace("_", "-"), fixture))
    lines = ",\n".join(json.dumps(entry) for entry in entries)
    files["fixtures/manifest.json"] = f'{{"gdformat": 1, "fixtures": [\n{lines}\n]}}\n'.encode()
    return files


def _add_fixture(files, subject, fixture):
    path = f"{fixture.verdict}/{subject}/{fixture.name}.json"
    if f"fixtures/{path}" in files:
        raise ValueError(f"two fixtures are named {path}")
    text = files[f"fixtures/{path}"] = _text(fixture.document)
    entry = {"file": path, "verdict": fixture.verdict}
    if fixture.code:
        entry["code"] = fixture.code
    for i, document in enumerate(fixture.inputs):
        supplied = f"inputs/{subject}/{fixture.name}-{i}.json"
        files[f"fixtures/{supplied}"] = _text({"gdformat": 1} | document)
        entry.setdefault("inputs", []).append(supplied)
    if fixture.replayed:
        entry["replayed"] = True
    if fixture.verdict == "valid":
        document = decode(text)
        entry["digest"] = document_digest(document)
        entry["input_digests"] = [
            part.digest if isinstance(part, Reference) else input_digest(part) for part in document.inputs
        ]
    return entry


def _text(document):
    return document if isinstance(document, bytes) else json.dumps(document, ensure_ascii=False).encode() + b"\n"


def stored_files():
    paths = [path for folder in ("schemas", "fixtures") for path in (ROOT / folder).rglob("*.json")]
    return {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in paths}


def main():
    page = ROOT / "docs" / "reading.md"
    page.write_text(reading_rules.page(page.read_text(encoding="utf-8")), encoding="utf-8")
    files = generated_files()
    for name in stored_files().keys() - files.keys():
        (ROOT / name).unlink()
    for name, text in files.items():
        (ROOT / name).parent.mkdir(parents=True, exist_ok=True)
        (ROOT / name).write_bytes(text)


if __name__ == "__main__":
    main()
