"""The quick reader of plain edge lists gives what the general one does."""

import random
from io import BytesIO

import pytest

from gdformat.formats import ReadOptions, read_entries
from gdformat.formats.tables.plain_rows import PlainRows
from gdformat.model.canonical import canonical_bytes

SPELLINGS = [
    str,
    lambda v: str(3 * v + 1),
    "v{}".format,
    "Zoë_Müller_{}".format,
    "{:03}".format,
    lambda v: "0" * (v % 12) + str(10**7 + v // 12),
    lambda v: "x" * (v + 1),
]
ODD_LINES = ["", "# note", '"a b" c', "7", "1 2 3 4 5", " 1 2", "1  2", "1 2 ", "01 1", "1234567890 1", "a #b", "1,2"]


def outcome(text, **options):
    (entry,) = read_entries(BytesIO(text), ReadOptions(**options))
    return entry.document and canonical_bytes(entry.document), entry.warning, str(entry.error)


@pytest.mark.parametrize("seed", range(4))
def test_both_readers_agree(seed, monkeypatch):
    rng = random.Random(seed)
    for _ in range(50):
        spell, delimiter = rng.choice(SPELLINGS), rng.choice([" ", " ", "\t", ",", ";"])
        tail = rng.choice([[], [], ["{}"], ["2.5"], ["7", "1999"]])
        n, m = rng.randint(2, 60), rng.choice([1, 3, 30, 700])
        lines = [delimiter.join([spell(rng.randrange(n)), spell(rng.randrange(n)), *tail]) for _ in range(m)]
        if rng.random() < 0.3:
            lines.insert(rng.randint(0, m), rng.choice(ODD_LINES))
        top = rng.choice([[], [], ["# made by hand"], [f"{n} {m}"], [f"0{delimiter}1"], [f"source{delimiter}target"]])
        text = "\n".join(top + lines).encode() + rng.choice([b"\n", b""])
        options = rng.choice([{}, {}, {"directed": True}, {"header": False}])
        monkeypatch.setattr("gdformat.formats.tables.fields.SHORTEST_PLAIN", 10**9)
        expected = outcome(text, **options)
        monkeypatch.setattr("gdformat.formats.tables.fields.SHORTEST_PLAIN", 0)
        assert outcome(text, **options) == expected, text[:200]


def test_a_long_file_warns_of_a_pandas_header_too():
    text = b"0 1\n" + b"".join(b"%d %d\n" % (v, v + 1) for v in range(5, 5000))
    assert "pandas" in outcome(text)[1]
    assert not outcome(text, header=False)[1]


def test_many_short_and_long_names():
    names = [f"{'vertex-' * (i % 3)}{i}".encode() for i in range(6000)]
    text = b"".join(b"%s %s\n" % pair for pair in zip(names[::2], names[1::2], strict=True)) * 2
    pairs, found = PlainRows(text, 0, 32, b"#", 2).names()
    assert (list(pairs), found) == ([*range(6000)] * 2, names)
