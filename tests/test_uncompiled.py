"""Someone who runs uncompiled is told so once, on a terminal, at a large input."""

import gzip
import sys

import networkx
import pytest

import gdformat
from gdformat.formats import uncompiled

LARGE = "".join(f"{v} {v + 1}\n" for v in range(30_000)).encode()


@pytest.fixture(params=[(False, True), (True, True), (False, False)], ids=["due", "compiled", "no terminal"])
def notes_due(request, monkeypatch, capsys):
    """Sets the scene when it is called, and gives the number of notes that a large input is to cause."""
    is_compiled, is_terminal = request.param

    def set_scene():
        monkeypatch.setattr(uncompiled, "IS_COMPILED", is_compiled)
        monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
        return int(is_terminal and not is_compiled)

    uncompiled.tell_if_uncompiled.cache_clear()
    return set_scene


@pytest.mark.parametrize(
    "large", [LARGE, gzip.compress(LARGE), networkx.path_graph(30_000)], ids=["text", "gzip", "object"]
)
def test_once_and_only_at_a_large_input(large, notes_due, capsys):
    due = notes_due()
    gdformat.recognize("split", b"a b\nb c\n")
    gdformat.recognize("split", networkx.path_graph(100))
    assert capsys.readouterr().err == ""
    gdformat.recognize("split", large)
    gdformat.recognize("split", large)
    said = capsys.readouterr().err
    assert said.count("uncompiled") == said.count("C compiler") == due


def test_a_long_stream_of_small_inputs(notes_due, tmp_path, capsys):
    from gdformat.cli.main import main

    (tmp_path / "many.g6").write_bytes(b"Bw\n" * 2500)
    due = notes_due()
    assert main(["recognize", "split", str(tmp_path / "many.g6"), "--summary"]) == 0
    assert capsys.readouterr().err.count("uncompiled") == due
