"""Graphs and matrices in Python's own containers: a list of pairs, and a dict of lists."""

from array import array
from collections.abc import Collection, Hashable, Iterable, Mapping
from itertools import chain
from numbers import Number
from typing import Any

from gdformat.formats import ReadOptions
from gdformat.formats.admission import admit_matrix
from gdformat.formats.build import transposed
from gdformat.formats.contents import Attributes, Listing, attributes_of
from gdformat.formats.objects import intervals
from gdformat.formats.objects.named_pairs import (
    Taken,
    graph_input,
    in_numbering_order,
    keys_as_attribute,
    numbered_pairs,
)
from gdformat.model.arrays import Ints
from gdformat.model.errors import MalformedError
from gdformat.model.input import Input, labels_for
from gdformat.model.messages import Flag, Message

HEADINGS_OF_ENDS = (
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("tail", "head"),
    ("u", "v"),
    ("node1", "node2"),
)


def refuse_column_keywords(options: ReadOptions, what: str) -> None:
    """To pass over one of these would give another graph than was asked for."""
    for flag, value in (
        (Flag("columns"), options.columns),
        (Flag("edge_if"), options.edge_if),
        (Flag("group"), options.group),
    ):
        if value is not None:
            raise MalformedError("usage", Message("{} is for a file or a pandas frame, and this is {}", flag, what))


def is_dict_of_lists(source: Mapping[Any, object]) -> bool:
    """As opposed to a JSON document, or to networkx's node-link data."""
    if "nodes" in source and ("edges" in source or "links" in source):
        return False
    return bool(source) and all(isinstance(each, Collection) and not isinstance(each, str) for each in source.values())


def from_dict_of_lists(lists: Mapping[Hashable, Collection[Hashable]], options: ReadOptions) -> Taken:
    """Each vertex's neighbours, which give a digraph unless they are symmetric; or each row's columns."""
    refuse_column_keywords(options, "a dict")
    if options.format in ("edgelist", *intervals.FORMATS) or (options.format != "adjlist" and _may_be_table(lists)):
        message = Message(
            "the dict may be a table: make a pandas frame of it, or pass {} if it lists neighbours",
            Flag("format", "adjlist"),
        )
        raise MalformedError("usage", message)
    pairs = [(key, other) for key, others in lists.items() for other in others]
    if options.wants_matrix or options.format in ("matrix", "incidence"):
        rows, columns = list(lists), _distinct(other for _, other in pairs)
        ones = numbered_pairs(rows, ((row, row) for row, _ in pairs))
        ones[1::2] = numbered_pairs(columns, ((column,) for _, column in pairs))
        return table_input(rows, columns, ones, {}, options)
    names = _distinct(chain(lists, (other for _, other in pairs)))
    values = [each[other] if isinstance(each, Mapping) else None for each in lists.values() for other in each]
    rows_of_data = [each if isinstance(each, Mapping) else {} if each is None else {"weight": each} for each in values]
    attributes = {}
    if all(row and all(isinstance(data, Mapping) for data in row.values()) for row in rows_of_data):  # A multigraph's.
        pairs = [pair for pair, row in zip(pairs, rows_of_data, strict=True) for _ in row]
        attributes = keys_as_attribute([key for row in rows_of_data for key in row])
        rows_of_data = [data for row in rows_of_data for data in row.values()]
    return graph_input(
        names, numbered_pairs(names, pairs), "adjacency", options, attributes | attributes_of(rows_of_data)
    )


def _may_be_table(lists: Mapping[Hashable, Collection[Hashable]]) -> bool:
    """Whether it may hold the cells of each column or row, as a frame's `to_dict` does."""
    if len(lists) < 2 or len(set(map(len, lists.values()))) > 1 or not (first := next(iter(lists.values()))):
        return False
    if isinstance(first, Mapping):
        has_cells = all(isinstance(cell, Number | str) for cell in first.values())
        return has_cells and all(set(others) == first.keys() for others in lists.values())
    headings = {str(key).lower() for key in lists}
    is_closed = all(other in lists for others in lists.values() for other in others)
    is_headed = not is_closed and any(headings.issuperset(ends) for ends in (*HEADINGS_OF_ENDS, ("start", "end")))
    return is_headed or any(len(set(others)) < len(others) for others in lists.values())


def from_pairs(source: Iterable[Any], options: ReadOptions) -> Taken:
    """Edges, or with `directed` arcs; or intervals, if the format says so."""
    refuse_column_keywords(options, "a list")
    if options.wants_matrix or options.format in ("matrix", "adjacency", "incidence"):
        raise MalformedError("usage", "a list is read as edges; a matrix is an array, a frame, or a dict of lists")
    pairs = list(source)
    for i, pair in enumerate(pairs):
        if isinstance(pair, str | bytes | Mapping) or not isinstance(pair, Collection) or len(pair) != 2:
            raise TypeError(f"a list is read as pairs of vertices, and item {i} is {pair!r:.60}")
    if options.format in intervals.FORMATS:
        return intervals.from_intervals(range(len(pairs)), pairs, options)
    return edges_input(pairs, pairs, {}, options)


def edges_input(
    rows: Iterable[Iterable[Hashable]],
    edges: Iterable[Iterable[Hashable]],
    attributes: Attributes,
    options: ReadOptions,
) -> Taken:
    """All the rows name vertices, also those that are no edges."""
    names = _distinct(chain.from_iterable(rows))
    return graph_input(names, numbered_pairs(names, edges), "arcs" if options.directed else "list", options, attributes)


def table_input(
    rows: list[Hashable] | range, columns: list[Hashable] | range, ones: Ints, values: Attributes, options: ReadOptions
) -> Taken:
    """A matrix, or if the format says so the bipartite graph of its rows and columns."""
    if options.format == "incidence" and not options.wants_matrix:
        if not set(rows).isdisjoint(columns):
            rows, columns = [("row", name) for name in rows], [("column", name) for name in columns]
        ones[1::2] = array("i", [len(rows) + column for column in ones[1::2]])
        listing: Listing = "arcs" if options.directed else "edges"
        return graph_input([*rows, *columns], ones, listing, options, values)
    weights = sum(each.weights for each in values.values())
    labels = labels_for(rows), labels_for(columns)
    matrix, warning = admit_matrix(len(rows), len(columns), ones, labels=labels, weights=weights, options=options)
    taken = Input(transposed(matrix, options), columns, rows) if options.transpose else Input(matrix, rows, columns)
    return taken, warning


def _distinct(names: Iterable[Hashable]) -> list[Hashable]:
    distinct = dict.fromkeys(names)
    if any(name is None or name != name for name in distinct):
        raise MalformedError("usage", "None and NaN name no vertex")
    return in_numbering_order(distinct)
