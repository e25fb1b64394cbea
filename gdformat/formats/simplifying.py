"""From the pairs that a reader met to the edges of an input, with a count of each kind that is left out."""

from array import array
from collections import Counter
from itertools import chain
from operator import add
from typing import TYPE_CHECKING

from gdformat.formats.build import is_symmetric, one_way
from gdformat.formats.colours import Colouring
from gdformat.formats.contents import Contents
from gdformat.formats.options import ReadOptions
from gdformat.model.adjacency import canonical_pairs, is_canonical
from gdformat.model.arrays import Ints

if TYPE_CHECKING:
    from gdformat.model.coloured_pairs import ColouredPairs

Counts = dict[str, int]
_Edges = dict[tuple[int, int, int], int]  # How many have each first end, second end and colour.


def simple_pairs(found: Contents, options: ReadOptions) -> tuple[Ints, bool, Counts]:
    """The canonical pairs of a simple graph or digraph, and whether it is directed. `listed` counts the edges met."""
    n, pairs = found.n, found.pairs
    directed = found.listing == "arcs" or (found.listing == "adjacency" and bool(options.directed))
    if found.listing in ("adjacency", "neighbours") and not directed:
        if is_symmetric(n, pairs):
            pairs = one_way(pairs)
        else:
            directed = found.listing == "adjacency"
    counts = {"listed": len(pairs) // 2}
    if not is_canonical(pairs, directed):
        pairs, counts["loops"], counts["repeated_edges"] = canonical_pairs(n, pairs, directed)
    if directed and options.drops_directions:
        directed, counts["directions"] = False, len(pairs) // 2
        pairs = canonical_pairs(n, pairs, False)[0]
    return pairs, directed, counts


def coloured_pairs(found: Contents, colouring: Colouring, options: ReadOptions) -> tuple["ColouredPairs", Counts]:
    """Without `multigraph`, an edge with the ends and the colour of another goes, and so does an undirected loop."""
    from gdformat.model.coloured_pairs import ColouredPairs, ranked_colours

    pairs, directed = found.pairs, found.listing == "arcs"
    is_kept_whole = not (directed and options.drops_directions) and found.listing != "adjacency"
    if is_kept_whole and (is_canonical(pairs, directed) or not any(canonical_pairs(found.n, pairs, directed)[1:])):
        return ColouredPairs(found.n, directed, pairs, colouring.ranks, colouring.palette), {"listed": len(pairs) // 2}
    edges, directed, counts = _distinct_edges(found, colouring.colours(), options)
    if not options.multigraph:
        loops = [edge for edge in edges if edge[0] == edge[1] and not directed]
        counts["loops"] = sum(map(edges.pop, loops))
        counts["repeated_edges"] = sum(edges.values()) - len(edges) + counts.pop("mirror_images", 0)
        edges = dict.fromkeys(edges, 1)
    listed = list(Counter(edges).elements())
    pairs = array("i", chain.from_iterable(edge[:2] for edge in listed))
    return ColouredPairs(found.n, directed, pairs, *ranked_colours([edge[2] for edge in listed])), counts


def _distinct_edges(found: Contents, colours: list[int], options: ReadOptions) -> tuple[_Edges, bool, Counts]:
    arcs = Counter(zip(found.pairs[::2], found.pairs[1::2], colours, strict=True))
    may_be_symmetric = found.listing == "neighbours" or (found.listing == "adjacency" and not options.directed)
    is_mirrored = may_be_symmetric and all(arcs[v, u, colour] == count for (u, v, colour), count in arcs.items())
    directed = found.listing == "arcs" or (found.listing == "adjacency" and not is_mirrored)
    counts = {"listed": len(colours)}
    if directed and not options.drops_directions:
        return arcs, True, counts
    are_apart = found.listing == "edges" or (found.listing == "arcs" and options.multigraph)
    together = add if are_apart else max  # Of the two directions.
    edges: _Edges = {}
    for (u, v, colour), count in arcs.items():
        edge = (u, v, colour) if u <= v else (v, u, colour)
        edges[edge] = together(edges.get(edge, 0), count)
    if directed:
        counts["directions"] = sum(count if are_apart else 1 for (u, v, _), count in arcs.items() if u != v)
    elif is_mirrored:
        counts["listed"] = sum(edges.values())
    else:
        counts["mirror_images"] = len(colours) - sum(edges.values())
    return edges, False, counts
