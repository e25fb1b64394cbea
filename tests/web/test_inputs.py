"""The JavaScript checker reads a plain file exactly as Python does, or refuses it."""

import csv
import io
import json
import random
import subprocess

import msgspec
import networkx as nx
import pytest

import gdformat
from gdformat.formats import ReadOptions, read_entries
from gdformat.model.form import EVERYTHING
from tests.web.driver import NODE, WEB, as_line, needs_node, run
from tools.fixtures import certificate, graph

pytestmark = needs_node

READER = """
import { createReadStream, readFileSync } from "node:fs";
import { readInputEntries } from "./src/formats/inputs.mjs";
import { DEFAULT_LIMITS } from "./src/limits.mjs";
for (const [name, reading] of JSON.parse(readFileSync(0, "utf8"))) {
  let found = [];
  try {
    for await (const entry of readInputEntries({ name, open: () => createReadStream(name) }, DEFAULT_LIMITS)) {
      if (!entry.read) throw entry.content;
      found.push(entry.read(reading));
    }
  } catch (error) {
    found = String(error.message);
  }
  console.log(JSON.stringify(found));
}
"""
NAMES = [
    [str(i) for i in range(12)],
    [str(i) for i in (1, 2, 3, 5, 8, 10, 13, 21, 34, 100)],
    list("abcdefuvwx"),
    [f"v{i}" for i in range(1, 12)],
    ["Zoë", "José", "東京", "大阪", "Ægir", "O'Neil", "Jean-Luc", "β", "Łódź"],
    ["New York", "Smith, J.", 'the "Rock"', "a;b", "St. Louis", "Rome (IT)", "Oslo ", "A - B", "C#"],
    [
        "1",
        "007",
        "NA",
        "x",
        "yes",
        "source",
        "to",
        "1.5",
        "#tag",
        "#",
        "{k}",
        "Total",
        "a:b",
        "chr1",
        "0",
        "graph",
        "c",
        "p",
    ],
]
HEADINGS = [None] * 5 + [("source", "target"), ("from", "to"), ("Target", "Source"), ("V1", "V2"), ("0", "1")]
HEADINGS += [("u", "v"), ("start", "end"), ("gene1", "gene2")]


def edge_rows(rng, names):
    rows = [rng.choices(names, k=2) for _ in range(rng.randint(1, 12))]
    data = rng.choice(
        [[], [], [], ["1", "2", "7"], ["0.5", "2.0"], ["0", "1"], ["Undirected"], ["Directed"], ["", "k"]]
    )
    rows = [row + rng.choices(data, k=bool(data)) if data else row for row in rows]
    if headings := rng.choice(HEADINGS):
        rows.insert(0, [*headings, *[rng.choice(["weight", "Type", "colour", "id"])] * bool(data)])
        if rng.random() < 0.3:
            rows = [[str(i - 1) if i else "", *row] for i, row in enumerate(rows)]
    return rows


def matrix_rows(rng, names):
    n, spelt = len(names), rng.choice([("0", "1")] * 4 + [("0.0", "1.0"), ("FALSE", "TRUE"), ("", "x")])
    ones = [[rng.random() < 0.4 for _ in names] for _ in names]
    if rng.random() < 0.7:
        ones = [[u != v and ones[min(u, v)][max(u, v)] for v in range(n)] for u in range(n)]
    rows = [[spelt[one] for one in row] for row in ones]
    headings = rng.choice(
        [names, names, names[::-1], [f"V{v + 1}" for v in range(n)], NAMES[0][:n], NAMES[0][1 : n + 1], None]
    )
    corner = rng.choice([[""], [""], [], ["name"], None])
    if corner is not None:
        rows = [[name, *row] for name, row in zip(names, rows, strict=True)]
    return [[*(corner or []), *headings], *rows] if headings else rows


def saved(rng):
    """A file's ending and bytes, in the manner of a spreadsheet, pandas, R, networkx or nauty."""
    pool = rng.choice(NAMES)
    names = rng.sample(pool, rng.randint(2, 7)) if rng.random() < 0.7 else pool[: rng.randint(2, 7)]
    style = rng.random()
    if style < 0.05:
        graphs = [nx.gnp_random_graph(rng.choice([0, 1, 5, 9, 60, 64]), 0.1, rng) for _ in range(2)]
        return rng.choice([".g6", ".txt"]), b"".join(nx.to_graph6_bytes(g, header=style < 0.01) for g in graphs)
    if style < 0.2:
        network = nx.Graph(
            [
                (*rng.sample(names, 2), rng.choice([{}, {"weight": 2}, {"colour": "red", "weight": 0.5}]))
                for _ in range(8)
            ]
        )
        lines = rng.choice([nx.generate_edgelist, nx.generate_edgelist, nx.generate_adjlist])(network)
        return ".txt", "\n".join(lines).encode()
    delimiter, ending = rng.choice([(",", ".csv"), (";", ".csv"), ("\t", ".tsv"), (" ", ".txt"), (",", ".txt")])
    text = io.StringIO()
    text.write(rng.choice([""] * 8 + ["# my own data\n", "My table\n", "\n"]))
    quoting = rng.choice([csv.QUOTE_MINIMAL] * 3 + [csv.QUOTE_ALL])
    writer = csv.writer(text, delimiter=delimiter, quoting=quoting, lineterminator=rng.choice(["\n", "\r\n"]))
    writer.writerows((edge_rows if style < 0.65 else matrix_rows)(rng, names))
    return ending, text.getvalue().encode(rng.choice(["utf-8"] * 5 + ["utf-8-sig", "utf-16"]))


READINGS = [{"wanted": "graph"}, {"wanted": "matrix"}, {"wanted": "graph", "strict": True}]
READINGS += [
    {"wanted": "graph", "countsEverything": True} | flags
    for flags in ({}, {"multigraph": True}, {"strict": True}, {"edgeColourAttribute": "weight", "multigraph": True})
]


def read_by_python(path, reading):
    options = ReadOptions(
        kinds=("matrix",) if reading["wanted"] == "matrix" else ("graph", "arc-model"),
        depends_on=EVERYTHING if "countsEverything" in reading else (),
        strict="strict" in reading,
        multigraph="multigraph" in reading,
        edge_colour_attribute=reading.get("edgeColourAttribute"),
    )
    entries = list(read_entries(path, options))
    documents = [json.loads(msgspec.json.encode(entry.document)) or {"error": str(entry.error)} for entry in entries]
    for meta in (document["meta"] for document in documents if "ignored" in document.get("meta", ())):
        meta["ignored"].pop("shared_values", None)  # Only `iso` itself looks at those.
        if not meta["ignored"]:
            del meta["ignored"]
    return [
        {key: value for key, value in document.items() if key != "gdformat" and value != {}} for document in documents
    ]


def compare(paths):
    """How many readings were made, and those that differ from Python's."""
    jobs = [(str(path), wanted) for path in paths for wanted in READINGS]
    command = [NODE, "--input-type=module", "-e", READER]
    done = subprocess.run(command, input=json.dumps(jobs).encode(), capture_output=True, cwd=WEB, check=True)
    count, differing = 0, []
    for (path, wanted), found in zip(jobs, map(json.loads, done.stdout.splitlines()), strict=True):
        if isinstance(found, str):
            if found.startswith("--"):  # A flag refuses it, and must do so in Python too.
                assert "error" in read_by_python(path, wanted)[0], (path, wanted, found)
                continue
            assert "gdformat convert" in found or found == "the file is empty", (path, found)
            continue
        count += 1
        try:
            expected = read_by_python(path, wanted)
        except gdformat.GdformatError as error:
            expected = str(error)
        if found != expected:
            differing.append((path, wanted, found, expected))
    return count, differing


def ordinary_files(folder, count):
    for seed in range(count):
        ending, content = saved(random.Random(seed))
        (path := folder / f"{seed}{ending}").write_bytes(content)
        yield path


def test_ordinary_files_are_read_alike_or_refused(tmp_path):
    count, differing = compare(ordinary_files(tmp_path, 1000))
    assert not differing
    assert count > 250


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("source,target\nb,c\nb,a\n", 0),
        ("c b\nb a\n", 0),
        ("source,target\na,b\na,c\n", 1),
        ("person,friend\na,b\nb,c\n", 2),
    ],
)
def test_a_table_is_matched_by_name(tmp_path, text, status):
    nodes = [{"type": "parallel", "children": [0, 2]}, {"type": "series", "children": [1, 3]}]
    answer = {"tree": {"kind": "modular-tree", "n": 3, "nodes": nodes}}
    whole = certificate("modular-decomposition", [graph(3, "01 12", labels=list("abc"))], answer)
    (tmp_path / "edges.txt").write_text(text)
    found, _, errors = run("--input", "edges.txt", "-", stdin=as_line(whole), cwd=tmp_path)
    assert found == status
    assert (errors.startswith("edges.txt: ") and "gdformat convert" in errors) == (status == 2)
