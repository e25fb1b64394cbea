"""What the graphs of all libraries come down to: names, pairs of their numbers, and attributes."""

from array import array
from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import chain
from numbers import Integral
from typing import Any

from gdformat.formats import ReadOptions
from gdformat.formats.admission import admit
from gdformat.formats.colours import PythonColours
from gdformat.formats.contents import Attribute, Attributes, Contents, Listing
from gdformat.model.arrays import Ints
from gdformat.model.input import Input, labels_for

Taken = tuple[Input, str | None]  # An input, and the warning about what was dropped from it.


def in_numbering_order(names: Iterable[Hashable]) -> list[Hashable]:
    """Integers are numbered in rising order, and any other names as they come, as in an edge list."""
    listed: list[Any] = list(names)
    if all(issubclass(kind, Integral) for kind in set(map(type, listed))):
        listed.sort()
    return listed


def numbered_pairs(names: Sequence[Hashable], pairs: Iterable[Iterable[Hashable]]) -> Ints:
    number = {name: vertex for vertex, name in enumerate(names)}
    return array("i", map(number.__getitem__, chain.from_iterable(pairs)))


def graph_input(
    names: Sequence[Hashable],
    pairs: Ints,
    listing: Listing,
    options: ReadOptions,
    of_edges: Attributes,
    of_vertices: Mapping[str, Attribute] = {},
) -> Taken:
    found = Contents(len(names), pairs, listing, labels_for(names), of_edges, of_vertices)
    graph, warning = admit(found, options, options.python_colours or PythonColours())
    return Input(graph, names), warning


def keys_as_attribute(keys: list[Hashable]) -> dict[str, Attribute]:
    """The keys of a networkx multigraph's edges, unless they are the numbers that networkx gives."""
    return {} if all(type(key) is int for key in keys) else {"key": Attribute(lambda: keys)}
