import bz2
import gzip
import lzma
import random
import re
import tracemalloc

import pytest

from gdformat.formats import ReadOptions, read_entries
from gdformat.model.limits import Limits
from tests.formats.samples import EDGES, SAMPLES, entries, error, read
from tests.shared import shared_path, truth

SAVED_AS = {
    "plain": str.encode,
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be-without-bom": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "blank-lines": lambda text: f"\n\n{text}\n \n".encode(),
    "trailing-spaces": lambda text: text.replace("\n", "  \n").encode(),
    "no-last-newline": lambda text: text.rstrip().encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "two-gzip-members": lambda text: gzip.compress(text.encode()[:2]) + gzip.compress(text.encode()[2:]),
    "bzip2": lambda text: bz2.compress(text.encode()),
    "xz-of-utf-16": lambda text: lzma.compress(text.encode("utf-16")),
}


@pytest.mark.parametrize("name", SAMPLES)
def test_however_it_is_saved_with_or_without_its_name(name):
    text, labels = SAMPLES[name]
    for way, save in SAVED_AS.items():
        for given in (name, None):
            graph = read(save(text), given, strict=True)
            assert (graph.n, graph.edges, graph.labels or None) == (4, EDGES, labels), (way, given)


@pytest.mark.parametrize("name", [name for name, (text, _) in SAMPLES.items() if not text.isascii()])
def test_a_legacy_code_page_names_the_flag(name):
    text, labels = SAMPLES[name]
    (guessed,) = entries(text.encode("cp1252"), name)
    assert (guessed.document.labels, "--encoding" in guessed.warning) == (labels, True)
    (told,) = entries(text.encode("cp1252"), name, encoding="cp1252")
    assert (told.document.labels, "--encoding" in (told.warning or "")) == (labels, False)
    russian = text.replace("Zoë", "Фёдор").encode("cp1251")
    assert "--encoding" in str(error(russian, name))
    assert read(russian, name, encoding="cp1251").labels[0] == "Фёдор"


WITHOUT_AN_END = {"g.s6", "g.csv", "g.tsv", "g.net", "g.sif", "g.tgf", "g.adjlist", "g.gset"}


@pytest.mark.parametrize("name", sorted(SAMPLES.keys() - WITHOUT_AN_END))
def test_a_file_cut_anywhere_is_an_error(name):
    text = SAMPLES[name][0].rstrip().encode()
    assert all(error(text[:length], name) for length in range(len(text)))


@pytest.mark.parametrize("compress", [gzip.compress, bz2.compress, lzma.compress])
def test_a_compressed_file_cut_short_is_an_error(compress):
    packed = compress(SAMPLES["g.csv"][0].encode())
    assert {error(packed[:length]).code for length in range(10, len(packed))} == {"file.cut-short"}


@pytest.mark.parametrize("name", SAMPLES)
def test_damage_gives_a_document_or_an_error_with_a_place(name):
    rng = random.Random(name)
    pieces = [b"", b"0", b"9" * 5000, b"-", b'"', b"\n", b" ", b"[", b"]", b"{", b"\xff", b"\0", b",", b"#", b"<", b"~"]
    for _ in range(250):
        text = bytearray(SAMPLES[name][0].encode())
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(text) + 1)
            text[at : at + rng.randrange(4)] = rng.choice(pieces)
        for entry in entries(bytes(text), rng.choice([name, None]), limits=Limits(vertices=1000)):
            assert entry.error.place if entry.error else entry.document.validate(Limits()) is None


@pytest.mark.parametrize(
    "text",
    [
        "p edge 1000000000000 0\n",
        ":~~}~~~~~\n",
        "*Vertices 1000000000000\n",
        "%%MatrixMarket matrix coordinate pattern general\n1000000000000 1000000000000 0\n",
        '{"gdformat":1,"kind":"graph","n":1000000000000,"edges":[]}',
    ],
)
def test_a_huge_declared_size_is_refused_with_little_memory(text):
    error(text)
    tracemalloc.start()
    refusal = error(text)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (refusal.code, refusal.exit_status) == ("limit.vertices", 3)
    assert peak < 2_000_000


def test_size_and_nesting_limits():
    assert error(gzip.compress(b"1 2\n" * 500_000), limits=Limits(size=10**6)).code == "limit.size"
    assert len(entries(b"Cj\n" * 1000, limits=Limits(size=100))) == 1000
    deep = ["graph [ " + "a [ " * 5000, "<graphml>" + "<a>" * 5000, '{"nodes": ' + "[" * 5000]
    assert {error(text).code for text in deep} == {"limit.nesting"}


def test_files_that_are_no_graphs(tmp_path):
    assert [error(text).code for text in (b"", b" \n", b"# nothing\n")] == ["file.empty"] * 3
    assert "spreadsheet" in error(b"PK\x03\x04rest").message
    for path in (tmp_path, tmp_path / "absent"):
        (entry,) = read_entries(path, ReadOptions())
        assert (entry.error.code, entry.error.place) == ("file.unreadable", str(path))


def test_real_files_have_their_published_sizes():
    folder = shared_path("real")
    table = (folder / "SOURCES.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| (\S+) \|[^|]*\|[^|]*\| (\d+) \| (\d+) \|", table, re.M)
    assert len(rows) > 30
    for name, n, m in rows:
        (entry,) = read_entries(next(folder.glob(f"*/{name}")), ReadOptions(kinds=("graph",)))
        assert (entry.document.n, entry.document.m) == (int(n), int(m)), name
    all_on_five = [
        [entry.document.edges for entry in read_entries(path, ReadOptions(directed=False))]
        for path in folder.glob("graph6/N5-all*")
    ]
    assert all_on_five[0] == all_on_five[1] == all_on_five[2]


def test_regressions_of_other_libraries():
    for case in truth("regressions.json"):
        if case.get("malformed"):
            assert error(case["text"]).exit_status == 2
        elif "text" in case:
            graph = read(case["text"])
            assert (graph.n, graph.m) == (case.get("n", 2), case.get("m", 1)), case["about"]
