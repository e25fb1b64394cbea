"""Inputs as plain JSON objects, and the changes that apply to every kind of them."""

from collections.abc import Iterable, Sequence
from random import Random
from typing import Any

Subject = dict[str, Any]

# The members that are lists of pairs of vertices.
PAIR_LISTS = {"graph": ("edges",), "digraph": ("arcs",), "sandwich": ("required", "optional")}
MULTIGRAPHS = {"multigraph": "edges", "multidigraph": "arcs"}
ColouredEdge = tuple[int, int, int]


def subject(kind: str, **members: Any) -> Subject:
    return {"gdformat": 1, "kind": kind} | members


def with_pairs(kind: str, n: int, *lists: Iterable[Sequence[int]]) -> Subject:
    """Loops and repeats are left out."""
    turn = tuple if kind == "digraph" else lambda pair: tuple(sorted(pair))
    tidy = ([list(pair) for pair in sorted(set(map(turn, pairs))) if pair[0] != pair[1]] for pairs in lists)
    return subject(kind, n=n, **dict(zip(PAIR_LISTS[kind], tidy, strict=True)))


def with_coloured_edges(item: Subject, n: int, edges: Iterable[ColouredEdge]) -> Subject:
    """A multigraph or multidigraph with other edges, of the simple kind if they need no more."""
    member = MULTIGRAPHS[item["kind"]]
    listed = sorted((u, v, colour) if member == "arcs" or u < v else (v, u, colour) for u, v, colour in edges)
    result = {key: value for key, value in item.items() if key != "edge_colours"}
    result |= {"n": n, member: [[u, v] for u, v, _ in listed]}
    if any(colour for *_, colour in listed):
        return result | {"edge_colours": [colour for *_, colour in listed]}
    is_simple = len({edge for edge in listed if edge[0] != edge[1]}) == len(listed)
    return result | {"kind": item["kind"].removeprefix("multi")} if is_simple else result


def coloured_edges(item: Subject) -> list[ColouredEdge]:
    pairs = item[MULTIGRAPHS[item["kind"]]]
    return [(u, v, colour) for (u, v), colour in zip(pairs, item.get("edge_colours", [0] * len(pairs)), strict=True)]


def matrix(columns: int, rows: Iterable[Iterable[int]]) -> Subject:
    return subject("matrix", columns=columns, rows=[sorted(set(row)) for row in rows])


def size_of(item: Subject) -> int:
    """The number of vertices, or of rows."""
    return int(item["n"]) if "n" in item else len(item["rows"])


def order_of(item: Subject) -> int:
    """The number of vertices, or of columns."""
    return int(item["n"] if "n" in item else item["columns"])


def describe(item: Subject) -> str:
    if "n" in item:
        return f"{item['kind']} on {item['n']} vertices"
    return f"{item['kind']} of {len(item['rows'])} rows and {item['columns']} columns"


def induced(item: Subject, kept: Sequence[int]) -> Subject:
    """The input on these vertices or rows, which get their places in the list as numbers."""
    new = {old: i for i, old in enumerate(kept)}
    kind = item["kind"]
    if kind in PAIR_LISTS:
        lists = ([(new[u], new[v]) for u, v in item[name] if u in new and v in new] for name in PAIR_LISTS[kind])
        changes = with_pairs(kind, len(kept), *lists)
    elif kind in MULTIGRAPHS:
        edges = ((new[u], new[v], colour) for u, v, colour in coloured_edges(item) if u in new and v in new)
        item, changes = with_coloured_edges(item, len(kept), edges), {}
    elif kind == "arc-model":
        endpoints = [2 * new[end // 2] + end % 2 for end in item["endpoints"] if end // 2 in new]
        changes = {"n": len(kept), "endpoints": endpoints}
    else:
        changes = {"rows": [item["rows"][row] for row in kept]}
    return item | changes | {name: [item[name][old] for old in kept] for name in ("labels", "colours") if name in item}


def with_columns(item: Subject, kept: Sequence[int]) -> Subject:
    """A matrix on these columns."""
    new = {old: i for i, old in enumerate(kept)}
    changes = matrix(len(kept), ([new[column] for column in row if column in new] for row in item["rows"]))
    if "column_labels" in item:
        changes["column_labels"] = [item["column_labels"][old] for old in kept]
    return item | changes


def relabelled(item: Subject, rng: Random) -> Subject:
    if item["kind"] == "matrix":
        item = with_columns(item, rng.sample(range(item["columns"]), item["columns"]))
    return induced(item, rng.sample(range(size_of(item)), size_of(item)))


def nudged(item: Subject, rng: Random) -> Subject:
    """The input with one pair, entry or endpoint changed, if it has room for that."""
    kind, size = item["kind"], size_of(item)
    if kind in PAIR_LISTS and size > 1:
        pair = rng.sample(range(size), 2)
        pair = pair if kind == "digraph" else sorted(pair)
        target = rng.choice(PAIR_LISTS[kind])
        lists = [[other for other in item[name] if other != pair] for name in PAIR_LISTS[kind]]
        lists[PAIR_LISTS[kind].index(target)] += [pair] * (pair not in item[target])
        return item | with_pairs(kind, size, *lists)
    if kind in MULTIGRAPHS:
        edges = coloured_edges(item)
        u, v, colour = edges.pop(rng.randrange(len(edges)))
        i = rng.randrange(len(edges) or 1)
        if edges and rng.random() < 0.5:  # Two edges swap their colours.
            edges[i], colour = (*edges[i][:2], colour), edges[i][2]
        else:
            v = rng.randrange(size)
        return with_coloured_edges(item, size, [*edges, (u, v, colour)])
    if kind == "arc-model" and size:
        endpoints = list(item["endpoints"])
        i = rng.randrange(2 * size)
        endpoints[i - 1], endpoints[i] = endpoints[i], endpoints[i - 1]
        return item | {"endpoints": endpoints}
    if "rows" in item and size and item["columns"]:
        rows, i, column = list(item["rows"]), rng.randrange(size), rng.randrange(item["columns"])
        rows[i] = sorted(set(rows[i]) ^ {column}) if kind == "matrix" else [column, rng.randrange(item["columns"])]
        return item | {"rows": rows}
    return item
