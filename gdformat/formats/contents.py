"""All that a reader met in a file or an object. What of it an input keeps is for `admission` to say."""

import re
from array import array
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any, Literal, NamedTuple

import msgspec

from gdformat.model.arrays import Ints
from gdformat.model.messages import Message

# How pairs stand for edges:
#   arcs        each is an arc;
#   edges       each is an edge of its own;
#   list        each is an edge, but one in each direction are the same edge;
#   neighbours  the same, and to list every edge in both directions is usual;
#   adjacency   each is an arc, unless they lie symmetrically, and are then neighbours.
Listing = Literal["arcs", "edges", "list", "neighbours", "adjacency"]

_ID = r"((edge|link|node|row|networkx|nx_multiedge|igraph)[ _-]?)?(e?id|suid|key|index|idx)|unnamed: 0"
_DRAWN = r"pos|(x|head_|tail_)?lp|(tail|head|source|target)port|\w*draw_|\w*graphics\.(.*\.)?([xyz]|point)"
_PLACE = r"(.*\.)?([xyz]|position|coords?|coordinates)|nodegraphics"


class Attribute(NamedTuple):
    """Of the vertices, or of the edges. The values are worked out only if they count."""

    values: Callable[[], Sequence[object]]  # One for each, in order; None where it has none.
    weights: int = 0  # To how many edges it gives what may be a weight.
    column: int = 0  # Its number in a table, from 1.
    cells: int = 0  # For how many edges a table has it after an end.
    is_waived: bool = False  # Whether the user has asked to leave it out.


class GuessedEnds(NamedTuple):
    """The columns of a table that nothing named as those of the ends."""

    tail: str
    head: str
    have_headings: bool


Attributes = Mapping[str, Attribute]


class Contents(msgspec.Struct):
    n: int
    pairs: Ints  # With every loop and repeat.
    listing: Listing
    labels: list[str] | range | None = None  # A range for a file that only numbers them.
    edge_attributes: Attributes = {}
    vertex_attributes: Attributes = {}
    doubtful_colours: str | None = None  # A vertex attribute that may hold colours or weights.
    guessed_ends: GuessedEnds | None = None


def is_weight(name: str) -> bool:
    return "weight" in name.lower() or name.lower() == "value"


def is_vertex_id_or_position(name: str) -> bool:
    """Whether an attribute only tells its vertex from the others, or says where to draw it."""
    return re.fullmatch(rf"(?is)_?({_ID}|{_DRAWN}|{_PLACE})", name[-100:]) is not None


def is_edge_id_or_position(name: str, attribute: Attribute) -> bool:
    """An id ends in a number, or no other edge has it: a `key` that is "friend" twice is data."""
    if not re.fullmatch(rf"(?is)_?({_ID})", name[-100:]):
        return re.fullmatch(rf"(?is)_?({_DRAWN})", name[-100:]) is not None
    words = [text for value in attribute.values() if value is not None and not (text := str(value))[-1:].isdigit()]
    return len(set(words)) == len(words)


def among_arcs(pairs: Ints, rows: list[Mapping[str, object]], are_arcs: Sequence[int], keeps_one: bool) -> None:
    """Make two arcs of each undirected edge of a mixed graph, in place. The attribute `directed` tells them apart."""
    for edge, is_arc in enumerate(are_arcs):
        rows[edge] = {"directed": int(is_arc), **rows[edge]}
        if not is_arc and not keeps_one and pairs[2 * edge] != pairs[2 * edge + 1]:
            pairs.extend((pairs[2 * edge + 1], pairs[2 * edge]))
            rows.append(rows[edge])


def weighted(values: Sequence[object], weights: int | None = None) -> Attributes:
    """For a format that gives each edge one number. By default, all are weights unless all are 1."""
    if weights is None:
        weights = len(values) * (values.count(1) < len(values))
    return {"weight": Attribute(lambda: values, weights)} if len(values) else {}


def note_on_negatives(values: Iterable[Any]) -> Message | None:
    """For the entries of a matrix."""
    least = min((value.real for value in set(values)), default=0)
    template = "the entry {:g} counts as 1, and may stand for an unknown value"
    return Message(template, least, code="negative-entry") if least < 0 else None


def attributes_of(
    rows: Sequence[Mapping[Any, object]],
    defaults: Mapping[str, object] = {},
    value_of: Callable[[Any], object] | None = None,
) -> dict[str, Attribute]:
    """From a mapping for each vertex or edge. A weight that is 1 by default is none."""

    def values(key: Any) -> list[object]:
        default = defaults.get(key)
        found = [row.get(key, default) for row in rows]
        return found if value_of is None else list(map(value_of, found))

    def weights(key: Any) -> int:
        default = None if defaults.get(key) == 1 else defaults.get(key)
        return sum([row.get(key, default) is not None for row in rows]) if is_weight(str(key)) else 0

    keys = set(defaults).union(*filter(None, rows))
    return {str(key): Attribute(partial(values, key), weights(key)) for key in sorted(keys, key=str)}


def bipartite(ones: Ints, rows: list[str], columns: list[str], directed: bool, attributes: Attributes) -> Contents:
    """The graph of a two-mode table: its rows, then its columns."""
    if not set(rows).isdisjoint(columns):
        rows, columns = [f"row {name}" for name in rows], [f"column {name}" for name in columns]
    ones[1::2] = array("i", [len(rows) + column for column in ones[1::2]])
    return Contents(len(rows) + len(columns), ones, "arcs" if directed else "edges", rows + columns, attributes)
