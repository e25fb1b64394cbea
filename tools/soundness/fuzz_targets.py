"""What is fuzzed. A target takes any bytes; it may give a result or a GdformatError, and must do nothing else."""

import gzip
import json
import warnings
import zipfile
from contextlib import suppress
from functools import cache
from io import BytesIO
from random import Random

import openpyxl

import gdformat
from gdformat.engine.certification import certify_outline
from gdformat.engine.formulas import formula_text, shipped_formulas
from gdformat.engine.inspection import inspections
from gdformat.formats import READ_FORMATS, ReadOptions, format_for_name, read_entries
from gdformat.formats.answers import NUMBERINGS, TOOLS, read_outlines
from gdformat.formats.deciding.catalogue import RULES
from gdformat.model.canonical import canonical_bytes
from gdformat.model.decode import decode
from gdformat.model.input import Input
from gdformat.model.logic.formula import parse_formula
from tests.formats.samples import SAMPLES
from tests.formats.test_misreadings import READ
from tests.logic.oracle import random_formula
from tools.soundness.uncompiled import ROOT

FINDINGS = ROOT / "tests" / "soundness" / "findings"
LIMITS = gdformat.Limits(vertices=300, edges=3000, size=100_000, steps=20_000)

_OPTIONS = {
    "": {},
    "directed": {"directed": True},
    "undirected": {"directed": False},
    "strict": {"strict": True},
    "header": {"header": True},
    "headless": {"header": False},
    "matrix": {"kinds": ("matrix",)},
    "names": {"kinds": ("matrix",), "row_names": True, "transpose": True},
    "graph": {"kinds": ("graph",)},
    "cp1252": {"encoding": "cp1252"},
    "columns": {"columns": (2, 3)},
    "named": {"columns": ("a", "b"), "skip": 1},
    "presence": {"edge_if": 3},
    "groups": {"group": 1},
    "without": {"ignore_columns": (2, "c")},
    "fewer": {"ignore_columns": (1,)},
    "colours": {"depends_on": ("colours", "loops", "weights")},
    "multigraph": {"depends_on": ("colours", "loops", "weights"), "multigraph": True},
    "edge-colours": {"edge_colour_attribute": "weight"},
    "attribute": {"colour_attribute": "label"},
}
_SHEET = "xl/worksheets/sheet1.xml"
_PATH = decode(b'{"gdformat": 1, "kind": "graph", "n": 4, "edges": [[0, 1], [1, 2], [2, 3]]}')
_MATRIX = decode(b'{"gdformat": 1, "kind": "matrix", "columns": 5, "rows": [[1, 2]]}')


def _parts(data):
    """The first line holds two words that say how to read the rest."""
    head, _, text = data.partition(b"\n")
    first, _, second = head.decode("latin-1").partition(" ")
    return first, second, BytesIO(text)


def files(data):
    """Whatever a reader gives must be a well-formed document."""
    format, option, file = _parts(data)
    options = ReadOptions(format=format if format in READ_FORMATS else None, limits=LIMITS, **_OPTIONS.get(option, {}))
    for entry in read_entries(file, options):
        if entry.document is None:
            str(entry.error)
        else:
            text = canonical_bytes(entry.document)
            assert canonical_bytes(decode(text)) == text
    if not option:
        file.seek(0)
        for found in inspections(file, options):
            str(found)


def workbooks(data):
    """The text is a sheet's XML, which would not come through the checksums of a mutated archive."""
    format, option, sheet = _parts(data)
    file = BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in (_workbook_parts() | {_SHEET: sheet.getvalue()}).items():
            archive.writestr(name, content)
    files(f"{format} {option}\n".encode("latin-1") + file.getvalue())


@cache
def _workbook_parts():
    book, file = openpyxl.Workbook(), BytesIO()
    for row in (["source", "target", 1], [1, 2.5, True], [2, None, 0]):
        book.active.append(row)
    book.save(file)
    with zipfile.ZipFile(file) as archive:
        return {name: archive.read(name) for name in archive.namelist() if "theme" not in name}


def documents(data):
    with warnings.catch_warnings(action="ignore", category=gdformat.DroppedDataWarning):
        verdict = gdformat.verify(data, limits=LIMITS)
        str(verdict)
        if verdict:
            assert (
                gdformat.verify(canonical_bytes(gdformat.read(data)._certified.certificate), limits=LIMITS) == verdict
            )
        elif not verdict.error:
            with suppress(gdformat.RefutedError, gdformat.UnsupportedError, gdformat.MalformedError):
                str(gdformat.certify(data, limits=LIMITS, effort=1000))


def answers(data):
    tool, numbering, file = _parts(data)
    subject = Input(_MATRIX if tool == "pc-tree" else _PATH)
    with suppress(gdformat.RefutedError, gdformat.UnsupportedError, gdformat.MalformedError):
        for _, outline in read_outlines(file, tool, ReadOptions(limits=LIMITS)):
            certify_outline(outline, [subject], numbering if numbering in NUMBERINGS else None, {}, LIMITS)


def formulas(data):
    with suppress(gdformat.MalformedError):
        parse_formula(formula_text(data.decode(errors="replace")))


# The formats of each target. In `files`, each is found from the content.
PARSERS = {
    "nauty": ("graph6", "sparse6", "digraph6"),
    "numbered": ("dimacs", "pace", "metis", "mtx", "gset", "hcp"),
    "xml": ("graphml", "gexf"),
    "dot": ("dot",),
    "nested": ("gml", "json"),
    "neighbours": ("node-link", "jgf", "cytoscape", "graphology"),
    "dreadnaut": ("dreadnaut",),
    "sections": ("pajek", "dl", "tgf"),
    "lists": ("adjlist", "sif"),
    "edges": ("edgelist", "csv"),
    "matrices": ("matrix", "adjacency", "incidence"),
    "intervals": ("intervals", "arcs", "bed"),
}
TARGETS = {"files": files, **dict.fromkeys(PARSERS, files), "workbooks": workbooks}
TARGETS |= {"documents": documents, "answers": answers, "formulas": formulas}

_TEXTS = {
    "digraph6": "&CWAG\n",
    "matrix": "name,a,b,c\nx,1,0,1\ny,0,1,1\n",
    "adjacency": "0 1 1\n1 0 0\n1 0 0\n",
    "intervals": "name,start,end\na,1,2.5\nb,2,4e0\n",
    "arcs": "a,350,10\nb,5,90\n",
    "mtx": "%%MatrixMarket matrix array real general\n2 2\n0\n1.5\n1\n0\n",
    "pajek": "*Network x\n*Vertices 3 1\n*Arcslist\n1 2 3\n*Matrix\n0 1 0\n0 0 1\n0 0 0\n",
    "metis": "3 2 111 1\n1 1 2 5\n1 1 1 5 3 7\n1 1 2 7\n",
    "gml": 'graph [ directed 1 node [ id 1 name "&amp;" x [ y 1.5 ] ] edge [ source 1 target 1 weight 2 ] ]',
    "graphml": '<graphml><key id="k" for="node" attr.name="label"/><graph edgedefault="directed"><node id="a">'
    '<data key="k">x</data><graph><node id="b"/></graph></node><edge source="a" target="b"/></graph></graphml>',
}
_MORE_TEXTS = [
    ("dimacs", "p edge 3 1\nn x 2\ne x y\n"),
    ("dimacs", "p ocr 1 1 1 1\n1\n2\n1 2\n"),
    ("dimacs", "11\np edge 2 1\n\0@"),
    ("mtx", "%MatrixMarket matrix coordinate pattern symmetric\n% 2 3 3\n2 1\n3 2\n"),
    ("hcp", "TYPE: HCP\nDIMENSION: 3\nEDGE_DATA_FORMAT: ADJ_LIST\nEDGE_DATA_SECTION\n1 2 3 -1\n-1\n"),
    (
        "dot",
        'strict digraph g { node [colour=1]; a:n -> subgraph s {b, "c" + "d"} [weight=2]; <e> [label="\\N"] /**/ }',
    ),
    ("dl", "dl nr=2 nc=1 nm=1 format=edgelist2\nlabels embedded\ndata:\na b 2\nc b\n!\n"),
    ("dl", "dl n=2 format=upperhalf diagonal=absent\nrow labels:\na b\ndata:\n1\n"),
    ("adjlist", "Graph 1, order 2.\n 0 : 1;\n 1 : 0;\n\n0: [1, 2]\n"),
    ("adjlist", "2\n1 1\n1 0\n"),
    ("adjlist", "a 1\nb {}\nb 0\n"),
    ("adjlist", "# a\nb 0.5\n# b\nc 2\n"),
    ("csv", "a -> b -- c\nb <- d\n"),
    ("csv", "[('a', 1), ((0, 1), 2, {})]"),
    ("csv", "Title,,\nid,u,v\n0,a,b\n1,b,c\n"),
    ("csv", '"source",target\n\'=a,b\n'),
    ("incidence", "Title\n,a,b,Total\np,+,-,1\nq,+,+,2\nTotal,2,1,\nA note,,,\n"),
    ("bed", "track name=x\nchr1\t0\t5\ta\nchr2\t5\t5\n"),
    (
        "jgf",
        '{"graphs": [{"nodes": {"a": {"label": "A", "metadata": {"colour": 1}}}, '
        '"edges": [{"source": "a", "target": "a"}]}]}',
    ),
    (
        "cytoscape",
        '{"elements": {"nodes": [{"data": {"id": "a"}}], "edges": [{"data": {"source": "a", "target": "a"}}]}}',
    ),
    (
        "graphology",
        '{"options": {"type": "mixed"}, "nodes": [{"key": "a"}], "edges": [{"source": "a", "target": "a"}]}',
    ),
    ("dreadnaut", '! c\nn=3 $=1 d g 2 3; -1 3: 1. f=[1|2:3] x "text" ;n2g1.'),
    ("dreadnaut", "Graph 1, order 2.\n 0 : 1;\n 1 : 0;\nGraph 2, order 3.\n3 2\n0 1  1 2\n2\n01\n10\n3\n10\n1\n"),
    ("intervals", "group,start,end,room\nA,0,5,x\nB,1,6,x\n"),
]
_ANSWERS = {
    "sage": [
        "(PRIME, [0, 1, '2', 3])",
        "PRIME[0[], SERIES[1[], 2[]], (3, '\\x41')[]]",
        "PRIME [NORMAL [0], NORMAL [1]]",
    ],
    "md-tree": ["% root 0\n5 4 10\n0 1 2 3 4\n3\n4\n5\n6\n"],
    "pc-tree": ["0:(6:(3, 2), 5, 4, 1)", "1:{0:[6:(3, 2), 5, 4]}", "false\nempty"],
    "rw": ["4 vertices.\nrank-width: 1\ncslot: f\ncslot: 1\ncslot: e\ncslot: 2\ncslot: c\ncslot: 4\ncslot: 8\n"],
    "rank-dot": [
        "graph decomposition {\n"
        + "".join(f"node_{v // 2} -- leaf_{v} [label=1]\n" for v in range(4))
        + "node_0 -- node_1 [label=1]\n}\nSearch finished\nwidth is 0\n"
    ],
    "td": ["c a path\ns td 3 2 4\nb 1 1 2\nb 2 2 3\nb 3 3 4\n1 2\n2 3\n"],
    "td-exact": ["s td 1 4 4\nb 1 1 2 3 4\n"],
    "nested-list": ["[[0, 1], [2, 3]]", '[[["0", 1], 2], 3]\nNone'],
}


def seeds(target):
    if target == "documents":
        entries = json.loads((ROOT / "fixtures" / "manifest.json").read_bytes())["fixtures"]
        return [text for entry in entries if len(text := (ROOT / "fixtures" / entry["file"]).read_bytes()) < 4000]
    if target == "formulas":
        texts = [*shipped_formulas(), *shipped_formulas().values()]
        return [text.encode() for text in (*texts, *(random_formula(Random(seed), 5)[0] for seed in range(20)))]
    if target == "answers":
        return [f"{tool} {way}\n{text}".encode() for tool in TOOLS for text in _ANSWERS[tool] for way in ("", "from-1")]
    if target == "workbooks":
        return [f"{format} \n".encode() + _workbook_parts()[_SHEET] for format in ("", "matrix", "intervals")]
    samples = [(next(read_entries(BytesIO(text.encode()), ReadOptions())).format, text) for text, _ in SAMPLES.values()]
    samples += [*_TEXTS.items(), *_MORE_TEXTS]
    samples += [(options.get("format") or format_for_name(name) or "csv", text) for name, text, options, _ in READ]
    samples += [(rule.options.get("format", "csv"), rule.example) for rule in RULES]
    if target in PARSERS:
        own = [(format, text) for format, text in samples if format in PARSERS[target]]
        return [f"{format} {option}\n{text}".encode() for format, text in own for option in _OPTIONS]
    archive = BytesIO()
    with zipfile.ZipFile(archive, "w") as packed:
        packed.writestr(zipfile.ZipInfo("g.txt"), "1 2\n")
    return [
        *(f" {option}\n{text}".encode() for _, text in samples for option in ("", "matrix", "graph")),
        b"\n" + gzip.compress(b"1 2\n", mtime=0),
        b"\n" + archive.getvalue(),
        b"\n" + "a,b".encode("utf-16"),
        b"\n" + "é,b".encode("cp1252"),
    ]
