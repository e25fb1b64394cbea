"""The code of a graph or a digraph, word for word as the specification defines it. The whole tree is searched."""

from itertools import permutations


def arcs_of(document):
    if document["kind"] == "digraph":
        return set(map(tuple, document["arcs"]))
    return {(u, v) for edge in document["edges"] for u, v in permutations(edge)}


def edges_in(document):
    """Of any of the four kinds: each edge's ends and colour, in canonical order."""
    pairs = document["arcs"] if "arcs" in document else list(map(sorted, document["edges"]))
    return sorted((u, v, c) for (u, v), c in zip(pairs, document.get("edge_colours", [0] * len(pairs)), strict=True))


def code_of(document):
    if document["kind"].startswith("multi"):
        return _code_of_multigraph(document)
    tree = _Tree(arcs_of(document), document["kind"] == "digraph")
    colours = dict(enumerate(document.get("colours", [0] * document["n"])))
    cells = _cells_of(colours)
    tree.refine(cells, list(cells), [])
    _, by_label, lengths, rows = tree.form(tree.labelling(cells), colours)
    sections = lengths, rows, by_label if any(by_label) else []
    return f"{document['kind']}:1:" + ";".join(",".join(map(str, section)) for section in sections)


def _refined(pairs, colours, directed):
    tree = _Tree({arc for u, v in pairs for arc in ([(u, v)] if directed else [(u, v), (v, u)]) if u != v}, directed)
    cells = _cells_of(colours)
    tree.refine(cells, list(cells), [])
    return tree, cells


def _code_of_multigraph(document):
    directed, edges = "arcs" in document, edges_in(document)
    colours = dict(enumerate(document.get("colours", [0] * document["n"])))
    palette = sorted({colour for *_, colour in edges})
    loads = {v: sum(edge[:2].count(v) * (1 + palette.index(edge[2])) for edge in edges) for v in colours}
    ends = [(u, w, 1 + palette.index(edge[2])) for edge in edges for u, w in (edge[:2], edge[1::-1])]
    second = {v: sum(rank * loads[w] ** 2 for u, w, rank in ends if u == v) % 2**26 for v in colours}
    cells = _refined([edge[:2] for edge in edges], {v: (colours[v], loads[v], second[v]) for v in colours}, directed)[1]
    place = {v: at for at, cell in cells.items() for v in cell}
    unsettled = sorted(v for v in place if len(cells[place[v]]) > 1)
    inner = [i for i, (u, v, _) in enumerate(edges) if u != v and u in unsettled and v in unsettled]

    def key(v):
        tied = [edge for i, edge in enumerate(edges) if i not in inner and v in edge[:2]]
        return place[v], *sorted((place[b], 0, c) if a == v else (place[a], int(directed), c) for a, b, c in tied)

    reduced = {v: (0, key(v)) for v in unsettled}  # A vertex goes by its own number, and a port by that and its type.
    types = {i: (edges[i][2], edges[:i].count(edges[i])) for i in inner}
    direct = min(types.values(), key=lambda each: (-list(types.values()).count(each), each), default=None)
    pairs = []
    for i in inner:
        ends = edges[i][:2] if types[i] == direct else [(v, types[i]) for v in edges[i][:2]]
        pairs += [ends, *((port[0], port) for port in ends if types[i] != direct)]
        reduced |= {port: (1, types[i]) for port in ends if types[i] != direct}
    names = list(reduced)
    ranks = {names.index(name): sorted(set(reduced.values())).index(colour) for name, colour in reduced.items()}
    tree, reduced_cells = _refined([tuple(map(names.index, pair)) for pair in pairs], ranks, directed)
    order = [names[i] for i in tree.labelling(reduced_cells)]
    by_label = sorted(place, key=lambda v: (place[v], v in order and order.index(v)))
    member = "arcs" if directed else "edges"
    listed = edges_in(document | {member: [list(map(by_label.index, pair)) for pair in document[member]]})
    vertex_colours = [colours[v] for v in by_label]
    sections = (
        [sum(u == label for u, *_ in listed) for label in range(document["n"])],
        [v for _, v, _ in listed],
        palette,
        [palette.index(colour) for *_, colour in listed],
        vertex_colours if any(vertex_colours) else [],
    )
    return f"{document['kind'].removeprefix('multi')}:1:" + ";".join(",".join(map(str, part)) for part in sections)


def _cells_of(colours):
    """From each cell's place to its vertices."""
    cells, place = {}, 0
    for colour in sorted(set(colours.values())):
        cells[place] = {v for v in colours if colours[v] == colour}
        place += len(cells[place])
    return cells


class _Tree:
    def __init__(self, arcs, directed):
        self.arcs, self.directed = arcs, directed

    def refine(self, cells, queue, trace):
        while queue:
            splitter = cells[queue.pop(0)]
            self.split(cells, queue, trace, lambda v, by=splitter: sum((w, v) in self.arcs for w in by))
            if self.directed:
                self.split(cells, queue, trace, lambda v, by=splitter: sum((v, w) in self.arcs for w in by))

    def split(self, cells, queue, trace, count):
        for place, cell in sorted(cells.items()):
            fragments = {place + at: part for at, part in _cells_of({v: count(v) for v in cell}).items()}
            cells.update(fragments)
            for at, part in list(fragments.items())[1:]:
                trace += [len(part), count(min(part)), at]
            spared = place if place in queue else max(fragments, key=lambda at, of=fragments: len(of[at]))
            queue += [at for at in fragments if at != spared]

    def pieces(self, cells):
        piece = {v: {v} for cell in cells.values() for v in cell}
        for one in cells.values():
            for other in cells.values():
                pairs = {(u, v) for u in one for v in other if u != v}
                arcs = pairs & self.arcs
                for u, v in pairs - arcs if 2 * len(arcs) > len(pairs) else arcs:
                    joined = piece[u] | piece[v]
                    piece |= dict.fromkeys(joined, joined)
        return set(map(frozenset, piece.values()))

    def labelling(self, cells):
        """The vertices by label."""
        place = {v: at for at, cell in cells.items() for v in cell}
        solved = sorted(self.least({v: place[v] for v in piece}) for piece in self.pieces(cells))
        return sorted((v for _, order in solved for v in order), key=place.get)

    def least(self, colours):
        return min(self.leaves(colours, _cells_of(colours), set(colours), []))[1:]

    def leaves(self, colours, cells, core, trace):
        inside = sorted((piece for piece in self.pieces(cells) if piece <= core), key=len, reverse=True)
        if len(inside[0]) == 1 or (len(inside) > 1 and len(inside[0]) == len(inside[1])):
            order = self.labelling(cells) if len(colours) > 1 else list(colours)
            yield trace, self.form(order, colours), order
            return
        for chosen in max((cell & inside[0] for _, cell in sorted(cells.items())), key=len):
            child, queue, longer = dict(cells), [], list(trace)
            self.split(child, queue, longer, lambda v, one=chosen: int(v == one))
            self.refine(child, queue, longer)
            yield from self.leaves(colours, child, inside[0], [*longer, len(colours)])

    def form(self, order, colours):
        labels = range(len(order))
        rows = [[j for j in labels if (order[i], order[j]) in self.arcs and (self.directed or j > i)] for i in labels]
        return len(order), [colours[v] for v in order], list(map(len, rows)), [j for row in rows for j in row]
