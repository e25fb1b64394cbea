"""One graph, a path on four vertices with a triangle at its end, in every format."""

from io import BytesIO

from gdformat.formats import ReadOptions, read_entries

EDGES = [(0, 1), (1, 2), (1, 3), (2, 3)]
NAMES = ["Zoë", "Bo Li", "Cy", "Di"]
NUMBERS = ["1", "2", "3", "4"]

# File name → text and labels.
SAMPLES = {
    "g.g6": ("Cj\n", None),
    "g.s6": (":Cdi\n", None),
    "g.col": ("c a comment\np edge 4 4\ne 1 2\ne 2 3\ne 2 4\ne 3 4\n", NUMBERS),
    "g.gr": ("c a comment\np tw 4 4\n1 2\n2 3\n2 4\n3 4\n", NUMBERS),
    "g.graph": ("% a comment\n4 4\n2\n1 3 4\n2 4\n2 3\n", NUMBERS),
    "g.txt": ("# Nodes: 4 Edges: 4\n3\t4\n1\t2\n2\t3\n2\t4\n", NUMBERS),
    "g.csv": ("source,target\nZoë,Bo Li\nBo Li,Cy\nBo Li,Di\nCy,Di\n", NAMES),
    "g.tsv": ("Zoë\tBo Li\nBo Li\tCy\nBo Li\tDi\nCy\tDi\n", NAMES),
    "g.mtx": ("%%MatrixMarket matrix coordinate pattern symmetric\n4 4 4\n2 1\n3 2\n4 2\n4 3\n", NUMBERS),
    "g.gml": (
        "graph [\n"
        + "".join(f'  node [ id {i} label "{name}" ]\n' for i, name in enumerate(NAMES))
        + "".join(f"  edge [ source {u} target {v} ]\n" for u, v in EDGES)
        + "]\n",
        NAMES,
    ),
    "g.graphml": (
        '<?xml version="1.0"?>\n<graphml>\n<graph edgedefault="undirected">\n'
        + "".join(f'<node id="{name}"/>\n' for name in NAMES)
        + "".join(f'<edge source="{NAMES[u]}" target="{NAMES[v]}"/>\n' for u, v in EDGES)
        + "</graph>\n</graphml>\n",
        NAMES,
    ),
    "g.net": ('*Vertices 4\n1 "Zoë"\n2 "Bo Li"\n3 Cy\n4 "Di" 0.1 0.2\n*Edges\n1 2\n2 3\n2 4\n3 4\n', NAMES),
    "g.json": (
        '{"directed": false, "nodes": [{"id": "Zoë"}, {"id": "Bo Li"}, {"id": "Cy", "x": 0.5}, {"id": "Di"}],\n'
        + '"links": ['
        + ",\n".join(f'{{"source": "{NAMES[u]}", "target": "{NAMES[v]}"}}' for u, v in EDGES)
        + "]}\n",
        NAMES,
    ),
    "g.gexf": (
        "<gexf>\n<graph>\n<nodes>\n"
        + "".join(f'<node id="{i}" label="{name}"/>\n' for i, name in enumerate(NAMES))
        + "</nodes>\n<edges>\n"
        + "".join(f'<edge source="{u}" target="{v}"/>\n' for u, v in EDGES)
        + "</edges>\n</graph>\n</gexf>\n",
        NAMES,
    ),
    "g.dot": ('graph {\n  Zoë -- "Bo Li" -- {Cy Di};\n  Cy -- Di;\n}\n', NAMES),
    "g.sif": ("Zoë\tpp\tBo Li\nBo Li\tpp\tCy\tDi\nCy\tpd\tDi\n", NAMES),
    "g.tgf": ("1 Zoë\n2 Bo Li\n3 Cy\n4 Di\n#\n1 2\n2 3\n2 4\n3 4\n", NAMES),
    "g.adjlist": ("1 2\n2 3 4\n3 4\n4\n", NUMBERS),
    "g.dl": ('DL N=4\nLABELS:\nZoë,"Bo Li",Cy,Di\nDATA:\n0 1 0 0\n1 0 1 1\n0 1 0 1\n0 1 1 0\n', NAMES),
    "g.gset": ("4 4\n1 2 1\n2 3 1\n2 4 1\n3 4 1\n", NUMBERS),
    "g.hcp": ("TYPE : HCP\nDIMENSION : 4\nEDGE_DATA_SECTION\n1 2\n2 3\n2 4\n3 4\n-1\n", NUMBERS),
    "d.json": ('{"gdformat": 1, "kind": "graph",\n "n": 4, "edges": [[0, 1], [1, 2], [1, 3], [2, 3]]}\n', None),
}


def entries(text, name=None, **options):
    file = BytesIO(text.encode() if isinstance(text, str) else text)
    if name:
        file.name = name
    return list(read_entries(file, ReadOptions(**options)))


def read(text, name=None, **options):
    (entry,) = entries(text, name, **options)
    assert entry.error is None, str(entry.error)
    return entry.document


def error(text, name=None, **options):
    errors = [entry.error for entry in entries(text, name, **options) if entry.error]
    assert errors, "it was read"
    return errors[0]


def named_pairs(document):
    """The edges as a set of frozensets of names, or the arcs as a set of tuples."""
    names = document.labels or [str(vertex) for vertex in range(document.n)]
    pairs = zip(document.pairs[::2], document.pairs[1::2], strict=True)
    return {(tuple if document.kind.endswith("digraph") else frozenset)((names[u], names[v])) for u, v in pairs}


def edge_set(*pairs):
    return {frozenset(pair) for pair in pairs}
