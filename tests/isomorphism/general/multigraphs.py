"""Seeded pairs of coloured multigraphs, and the formats that hold them, written by other libraries where one can."""

import io
import json
from collections import Counter
from typing import NamedTuple

import igraph
import networkx as nx
import openpyxl
import rustworkx


class Holds(NamedTuple):
    vertex_colours: bool = True
    directions: bool = True
    colours: tuple = ("red", "dark blue", "green")  # Of the edges.
    repeats: bool = True


def random_pair(rng, holds):
    """The second is the first renamed, and mostly with one small change. No vertex is isolated."""
    n, directed = rng.randint(2, 6), holds.directions and rng.random() < 0.5
    edges = [(v, (v + 1) % n) for v in range(n)] + [rng.choices(range(n), k=2) for _ in range(rng.randint(0, 4))]
    palette = holds.colours[: rng.randint(1, 3)]
    edges = [[u, v, rng.choice(palette)] for u, v in edges]
    colours = rng.choices(["p", "p", "q"], k=n) if holds.vertex_colours and rng.random() < 0.4 else None
    changed, (one, other) = [edge[:] for edge in edges], rng.choices(range(len(edges)), k=2)
    match rng.randrange(5):
        case 0:
            changed[one][2], changed[other][2] = changed[other][2], changed[one][2]
        case 1:
            changed[one][:2] = changed[one][1::-1]
        case 2:
            changed.append([*changed[one][:2], rng.choice(palette)])
            edges.append([*edges[other][:2], changed[-1][2]])
        case 3:
            changed[one][2] = rng.choice(holds.colours)
    return [_graph(each, colours, rng.sample(range(n), n), directed, holds, rng) for each in (edges, changed)]


def _graph(edges, colours, new, directed, holds, rng):
    graph = (nx.MultiDiGraph if directed else nx.MultiGraph)()
    graph.add_nodes_from(f"v{v}" for v in range(len(new)))
    for u, v, colour in rng.sample(edges, len(edges)):
        if holds.repeats or not graph.has_edge(f"v{new[u]}", f"v{new[v]}"):
            graph.add_edge(f"v{new[u]}", f"v{new[v]}", **({} if colour is None else {"colour": colour}))
    for v, colour in enumerate(colours or ()):
        graph.nodes[f"v{new[v]}"]["colour"] = colour
    return graph


def are_isomorphic(one, other):
    def bundle(edges):
        return Counter(data.get("colour") for data in edges.values())

    return nx.is_isomorphic(
        one, other, lambda a, b: a.get("colour") == b.get("colour"), lambda a, b: bundle(a) == bundle(b)
    )


def _by_networkx(write, **keywords):
    def written(graph):
        write(graph, file := io.BytesIO())
        return file.getvalue(), keywords | _way(graph) if "format" in keywords else keywords

    return written


def _way(graph):
    return {"directed": True} if graph.is_directed() else {}


def _typed(format, head, line, attribute=None):
    """`head` and `line` are templates; vertices count from 1."""

    def written(graph):
        number = {name: i for i, name in enumerate(graph, 1)}
        sizes = {"n": len(graph), "m": graph.number_of_edges(), "ids": "".join(f"{i} v{i}\n" for i in number.values())}
        mark = "a" if graph.is_directed() else "e"
        lines = [line.format(number[u], number[v], colour, mark) + "\n" for u, v, colour in graph.edges(data="colour")]
        keywords = {"format": format, "edge_colour_attribute": attribute} | _way(graph)
        return (head.format(**sizes) + "".join(lines)).encode(), keywords

    return written


def _dot(graph):
    keyword, link = ("digraph", "->") if graph.is_directed() else ("graph", "--")
    lines = [f"{v} [colour={colour}]" for v, colour in graph.nodes(data="colour") if colour]
    lines += [f'edge [colour="{colour}"]; {u} {link} {v}' for u, v, colour in graph.edges(data="colour")]
    return f"{keyword} {{ {'; '.join(lines)} }}".encode(), {}


def _frame(graph):
    return nx.to_pandas_edgelist(graph)


def _workbook(graph):
    book = openpyxl.Workbook()
    for row in [("source", "target", "bond"), *graph.edges(data="colour")]:
        book.active.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue(), _way(graph) | {"edge_colour_attribute": "bond"}


def _matrix(graph):
    return nx.to_numpy_array(graph, weight="colour", dtype=int)


def _weights(source, graph, **keywords):
    return source, keywords | _way(graph) | {"edge_colour_attribute": "weight"}


def _metis(graph):
    lines = [" ".join(f"{v + 1} {cell}" for v, cell in enumerate(row) if cell) for row in _matrix(graph)]
    text = f"{len(graph)} {graph.number_of_edges() - nx.number_of_selfloops(graph)} 1\n" + "\n".join(lines)
    return _weights(text.encode(), graph, format="metis")


def _dl(graph):
    rows = "\n".join(" ".join(map(str, row)) for row in _matrix(graph))
    return _weights(f"DL N={len(graph)}\nDATA:\n{rows}\n".encode(), graph)


def _market(graph):
    from scipy.io import mmwrite

    mmwrite(file := io.BytesIO(), nx.to_scipy_sparse_array(graph, weight="colour"), symmetry="general")
    return _weights(file.getvalue(), graph)


def _by_igraph(graph):
    return igraph.Graph.from_networkx(graph), {}


ALL = Holds()
LISTS = Holds(vertex_colours=False)
WORDS = Holds(vertex_colours=False, colours=("pp", "pd", "rc"))
NUMBERS = Holds(vertex_colours=False, colours=(1, 2, 7))
MATRICES = NUMBERS._replace(repeats=False)
PLAIN = Holds(vertex_colours=False, colours=(None,) * 3)

# Each gives the source and the keywords to read it with.
FORMATS = {
    "networkx": (lambda graph: (graph, {}), ALL),
    "igraph": (_by_igraph, ALL),
    "rustworkx": (lambda graph: (rustworkx.networkx_converter(graph, keep_attributes=True), {}), ALL),
    "pandas": (lambda graph: (_frame(graph), _way(graph)), LISTS),
    "pairs": (lambda graph: (list(graph.edges()), _way(graph)), PLAIN),
    "numpy": (lambda graph: _weights(_matrix(graph), graph), MATRICES),
    "graphml": (_by_networkx(nx.write_graphml), ALL),
    "gml": (_by_networkx(nx.write_gml), ALL),
    "gexf": (_by_networkx(nx.write_gexf), ALL),
    "pajek": (_by_networkx(nx.write_pajek), ALL),
    "node-link": (lambda graph: (json.dumps(nx.node_link_data(graph, edges="edges")).encode(), {}), ALL),
    "dot": (_dot, ALL),
    "edgelist": (_by_networkx(nx.write_edgelist, format="edgelist", header=False), LISTS),
    "multiline": (_by_networkx(nx.write_multiline_adjlist, format="adjlist"), LISTS),
    "adjlist": (_by_networkx(nx.write_adjlist, format="adjlist"), PLAIN),
    "sparse6": (_by_networkx(nx.write_sparse6), PLAIN._replace(directions=False)),
    "csv": (lambda graph: (_frame(graph).to_csv().encode(), _way(graph)), LISTS),
    "xlsx": (_workbook, LISTS),
    "third column": (_typed("edgelist", "# by hand\n", "v{}\tv{}\t{}", 3), LISTS),
    "sif": (_typed("sif", "", "{0} {2} {1}", "relation"), WORDS),
    "tgf": (_typed("tgf", "{ids}#\n", "{} {} {}", "label"), LISTS),
    "dimacs": (_typed("dimacs", "p edge {n} {m}\n", "{3} {0} {1} {2}", "weight"), NUMBERS),
    "gset": (_typed("gset", "{n} {m}\n", "{} {} {}", "weight"), NUMBERS),
    "metis": (_metis, MATRICES._replace(directions=False)),
    "dl": (_dl, MATRICES),
    "mtx": (_market, MATRICES),
    "adjacency": (
        lambda graph: _weights(
            nx.to_pandas_adjacency(graph, weight="colour").to_csv().encode(), graph, format="adjacency"
        ),
        MATRICES,
    ),
}
