"""The one place where what a reader met becomes an input: each thing is kept, left out with a warning, or refused.

What is left out goes into the input's `meta`, by count or by name, and every verdict on the input repeats it.
"""

import re
from collections.abc import Mapping, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any

from msgspec import UNSET
from msgspec.structs import replace

from gdformat.formats.colours import Colouring, PythonColours, colour_texts, colouring_of, text_of
from gdformat.formats.contents import (
    Attribute,
    Attributes,
    Contents,
    is_edge_id_or_position,
    is_vertex_id_or_position,
    is_weight,
)
from gdformat.formats.faults import FileFault
from gdformat.formats.options import Reading, ReadOptions, warned
from gdformat.formats.simplifying import Counts, coloured_pairs, simple_pairs
from gdformat.model.adjacency import adjacency_of
from gdformat.model.arrays import Ints, zeros
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError
from gdformat.model.graph import Digraph, Graph
from gdformat.model.provenance import WITH_A_LOOP, section

if TYPE_CHECKING:
    from gdformat.model.multigraph import AnyGraph

_NOUNS = {
    "loops": "loop",
    "repeated_edges": "repeated edge",
    "repeated_entries": "repeated one",
    "weights": "weight",
    "directions": "direction",
}
_NAMING = ("name", "label", "_nx_name", "__networkx_node__")  # Vertex attributes that may only repeat the labels.
_MOST_NAMED = 12


def admit(found: Contents, options: ReadOptions, python_colours: PythonColours | None = None) -> Reading:
    """`python_colours` is for attributes whose values are Python's own objects."""
    options.limits.admit_vertices(found.n)
    options.limits.admit_edges(len(found.pairs) // (4 if found.listing in ("neighbours", "adjacency") else 2))
    admission = _Admission(found, options, python_colours)
    graph = admission.graph()
    graph.meta = admission.meta or UNSET
    if options.keeps_contents:
        vars(graph)["as_met"] = found
    return graph, warning_or_refusal(admission.meta.get("dropped", {}), admission.cautions, options)


def admit_matrix(
    rows: int,
    columns: int,
    ones: Ints,
    *,
    labels: tuple[list[str] | None, list[str] | None],
    weights: int,
    options: ReadOptions,
) -> Reading:
    """From (row, column) pairs in any order. `weights` is the number of entries that are taken as 1 and may not be."""
    from gdformat.model.matrix import Matrix

    options.limits.admit_vertices(max(rows, columns))
    options.limits.admit_edges(len(ones) // 2)
    listed = adjacency_of(rows, ones, True, False)
    matrix = Matrix(kind="matrix", columns=columns, rows=[sorted(set(listed.neighbours(i))) for i in range(rows)])
    matrix.labels, matrix.column_labels = (names or UNSET for names in labels)
    dropped = _nonzero({"repeated_entries": len(ones) // 2 - sum(map(len, matrix.rows)), "weights": weights})
    return admit_other(matrix, options, dropped=dropped)


def admit_other(
    document: Document, options: ReadOptions, dropped: Mapping[str, int] = {}, ignored: Sequence[str] = ()
) -> Reading:
    """A matrix or a model, which takes no colours from a file. `ignored` are its vertices' attributes."""
    for flag, name in ("colour", options.colour_attribute), ("edge-colour", options.edge_colour_attribute):
        if name:
            raise FileFault("usage", f"--{flag}-attribute is for a graph, and this is read as a {document.kind}")
    document.meta = _nonzero({"dropped": dropped, "ignored": _nonzero({"vertex_attributes": list(ignored)})}) or UNSET
    return document, warning_or_refusal(dropped, [], options)


def admit_document(document: Any, options: ReadOptions) -> Reading:
    """A document holds just what it states, so its loops and repeats count wherever the problem can take them."""
    if options.keeps_contents and "as_met" in vars(document):
        return admit(vars(document)["as_met"], options)
    directed = document.kind in ("digraph", "multidigraph", "bi-parse-tree")
    is_multigraph = document.kind in ("multigraph", "multidigraph")
    cautions = _recall_edge_attributes(document, options) if "colours" in options.depends_on else []
    loses_directions = directed and options.drops_directions
    loses_edges = is_multigraph and not options.takes_multigraphs
    loses_colours = is_multigraph and bool(document.edge_colours) and options.edge_colour_attribute == ""
    if not (loses_directions or loses_edges or loses_colours):
        return document, warning_or_refusal({}, cautions, options)
    if document.kind == "bi-parse-tree":
        document = document.to_kind("digraph", options.limits)
    attributes = {}
    if is_multigraph and document.edge_colours:
        attributes["colour"] = Attribute(lambda: colour_texts(document, "edge_colours"))
    found = Contents(document.n, document.pairs, "arcs" if directed else "edges", document.labels or None, attributes)
    again = replace(
        options,
        multigraph=options.multigraph or (is_multigraph and options.takes_multigraphs),
        colour_attribute=None,
        edge_colour_attribute="" if loses_colours else None,
    )
    graph: Any
    graph, warning = admit(found, again)
    earlier = {key: value for key, value in (document.meta or {}).items() if key != "edge_colours"}
    graph.meta = earlier | {key: section(earlier, key) | value for key, value in (graph.meta or {}).items()} or UNSET
    graph.colours = document.colours
    return warned((graph, warning), warning_or_refusal({}, cautions, options))


def _recall_edge_attributes(document: Any, options: ReadOptions) -> list[str]:
    """The caution about what was left out when the document was made, which no flag can bring back."""
    ignored, asked = section(document, "ignored"), options.edge_colour_attribute
    if asked and document.kind in ("graph", "digraph") and document.m:
        message = f"--edge-colour-attribute: the document's edges have no colours; give the file that has {asked!r}"
        raise FileFault("usage", message)
    names = ignored.get("edge_attributes")
    if asked == "" or not isinstance(names, list):
        return []
    lost = [name for name in map(str, names) if name not in section(ignored, "shared_values")]
    return [f"the edge attribute {name[:100]!r} was left out when the document was made" for name in lost[:1]]


class _Admission:
    def __init__(self, found: Contents, options: ReadOptions, python_colours: PythonColours | None) -> None:
        self.found = found
        self.options = options
        self.python_colours = python_colours
        self.meta: dict[str, Any] = {}
        self.cautions: list[str] = []  # Each is a warning, or what `strict` refuses.

    def graph(self) -> "AnyGraph":
        found, options = self.found, self.options
        edge_colours = _picked(found.edge_attributes, options.edge_colour_attribute, "edge", len(found.pairs))
        edge_colours = edge_colours if options.takes_multigraphs else None
        graph, counts = self._with_edges(edge_colours)
        if found.labels is not None and any(label != str(i) for i, label in enumerate(found.labels)):
            graph.labels = found.labels
        looped: set[int] = set()
        if counts.get("loops") and isinstance(graph, Digraph) and "loops" in options.depends_on:
            looped = {u for u, v in zip(found.pairs[::2], found.pairs[1::2], strict=True) if u == v}
            counts["repeated_edges"] += counts.pop("loops") - len(looped)
        vertex_colours = self._colour_vertices(graph, looped)
        of_edges = {name: each for name, each in found.edge_attributes.items() if name != edge_colours}
        of_vertices = {name: each for name, each in found.vertex_attributes.items() if name != vertex_colours}
        options.limits.admit_edges(counts["listed"])
        counts["weights"] = min(counts.pop("listed"), self._weights(of_edges))
        ignored = self._ignored(of_vertices, of_edges) if of_vertices or of_edges else {}
        self.meta |= _nonzero({"dropped": _nonzero(counts), "ignored": ignored})
        return graph

    def _with_edges(self, attribute: str | None) -> tuple["AnyGraph", Counts]:
        found, options = self.found, self.options
        keeps_repeats = options.multigraph and options.takes_multigraphs
        if attribute is not None or keeps_repeats:
            from gdformat.model.multigraph import graph_with

            colouring = Colouring(zeros(len(found.pairs) // 2), [0], {})
            if attribute is not None:
                colouring = self._colouring(found.edge_attributes[attribute].values())
            edges, counts = coloured_pairs(found, colouring, options)
            names = {key: colouring.names[key] for key in map(str, edges.palette) if key in colouring.names}
            has_colours = any(colour and names.get(str(colour)) != "" for colour in edges.palette)
            if keeps_repeats or has_colours:
                if names and not has_colours:  # No edge has a value, or those that have were left out.
                    return self._with_edges(None)
                self.meta |= {"edge_colours": {"names": names}} if names else {}
                return graph_with(edges), counts
        pairs, directed, counts = simple_pairs(found, options)
        return (Digraph if directed else Graph).from_pairs(found.n, pairs), counts

    def _colour_vertices(self, graph: "AnyGraph", looped: set[int]) -> str | None:
        """Gives the attribute that it took. A simple digraph's loop counts as a part of its vertex's colour."""
        found, options = self.found, self.options
        name = _picked(found.vertex_attributes, options.colour_attribute, "vertex", found.n)
        origin = None if options.colour_attribute is not None else "the attribute colour"
        if name is None and found.doubtful_colours and "colours" in options.depends_on:
            name, origin = found.doubtful_colours, f"the {found.doubtful_colours}"
        values = () if name is None else found.vertex_attributes[name].values()
        if all(value is None for value in values):
            values, origin = [0] * found.n if looped else (), None
        elif self.python_colours and options.colour_attribute is None:
            self._require_everywhere(values)
        if looped:
            values = [text_of(value) + WITH_A_LOOP if v in looped else value for v, value in enumerate(values)]
        if values:
            colouring = self._colouring(values)
            graph.colours, names = colouring.colours(), colouring.names
            # Only a file's own colours have an origin, by which a certificate that lacks them may still hold.
            described = _nonzero({"origin": None if looped or self.python_colours else origin, "names": names})
            self.meta |= _nonzero({"colours": described})
        return name

    def _require_everywhere(self, values: Sequence[object]) -> None:
        """In a program, an attribute that is missing is more often a slip than a colour."""
        for v, value in enumerate(values):
            if value is None:
                name = self.found.labels[v] if self.found.labels else v
                advice = "--colour-attribute colour makes that a colour too"
                raise MalformedError("form.colours", f"the attribute 'colour' is missing on {name!r}; {advice}")

    def _colouring(self, values: Sequence[object]) -> Colouring:
        if self.python_colours is None:
            return colouring_of(values, text_of)
        colouring = colouring_of(values, self.python_colours.text_of)
        if (confused := self.python_colours.take_confused()) and "colours" in self.options.depends_on:
            one, other = (f"{value!r:.60}" for value in confused)
            self.cautions.append(f"the colours {one} and {other} differ, but have the same text, and count as one")
        return colouring

    def _weights(self, attributes: Attributes) -> int:
        """Where attributes are told apart, a column that has another heading is no weight."""
        if "colours" in self.options.depends_on:
            attributes = {name: each for name, each in attributes.items() if is_weight(name) or _is_unnamed(name, each)}
        return max((each.weights for each in attributes.values()), default=0)

    def _ignored(self, of_vertices: Attributes, of_edges: Attributes) -> dict[str, Any]:
        """The names of what is left out. The count of weights stands for an attribute `weight`."""
        vertex_names = [name for name, each in of_vertices.items() if not self._repeats_labels(name, each)]
        idle = [name for name, each in of_edges.items() if is_edge_id_or_position(name, each)]
        ignored: dict[str, Any] = {
            "vertex_attributes": [name for name in vertex_names if not is_vertex_id_or_position(name)],
            "edge_attributes": [name for name in of_edges if name not in idle and name != "weight"],
            "ids_and_positions": list(dict.fromkeys([*filter(is_vertex_id_or_position, vertex_names), *idle])),
        }
        if self.options.takes_multigraphs:
            self._caution_about_vertices(vertex_names)
        if self.options.takes_multigraphs and self.options.edge_colour_attribute != "":
            data = {name: each for name, each in of_edges.items() if name not in idle}
            if "colours" not in self.options.depends_on:  # Weights have their own warning, and need not be read.
                data = {name: each for name, each in data.items() if not each.weights and not is_weight(name)}
            ignored["shared_values"] = self._caution_about_edges(data)
        return _nonzero(ignored)

    def _repeats_labels(self, name: str, attribute: Attribute) -> bool:
        if name.lower() not in _NAMING:
            return False
        labels = self.found.labels or map(str, range(self.found.n))
        return all(
            value is None or str(value) == label for value, label in zip(attribute.values(), labels, strict=True)
        )

    def _caution_about_vertices(self, names: list[str]) -> None:
        """Where no problem is asked, isomorphism may yet be asked of what is read or converted."""
        if self.found.doubtful_colours in names:
            self.cautions.append(
                f"the values of the {self.found.doubtful_colours} are left out; iso and canon take them as colours "
                "from the file itself"
            )
        unused = [name for name in names if name.lower() in ("color", "colour")]
        if unused and self.options.colour_attribute is None:
            flag = f"--colour-attribute {unused[0]}"
            self.cautions.append(f"the vertex attribute {unused[0]!r} is not used; {flag} makes it the colours")

    def _caution_about_edges(self, attributes: Attributes) -> dict[str, str]:
        """Gives the value of each attribute that all edges share."""
        shared = {}
        differing = 0
        for name, attribute in attributes.items():
            if differing < 3:
                texts = _first_texts(attribute.values())
                if len(texts) > 1:
                    differing += 1
                    is_word = not attribute.column or re.fullmatch(r"[^\W\d][\w.-]*", name)
                    self.cautions.append(left_out(name, name if is_word else str(attribute.column), "among the edges"))
                elif any(texts):
                    shared[name] = texts[0][:100]
        return shared


def _picked(attributes: Attributes, asked: str | None, noun: str, count: int) -> str | None:
    """The name of the attribute that holds the colours. An edge's may be in another case, or a column's number."""
    wanted = "colour" if asked is None else str(asked)
    if wanted in attributes and wanted:
        return wanted
    for name, attribute in attributes.items():
        aliases = [name.lower(), str(attribute.column or name)] + ["weight"] * _is_bare_weight(name, attribute)
        if noun == "edge" and wanted.lower() in aliases:
            return name
    if asked is None or not count or (noun, asked) == ("edge", ""):
        return None
    others = ", ".join(map(repr, islice(attributes, _MOST_NAMED)))
    flag = "--edge-colour-attribute" if noun == "edge" else "--colour-attribute"
    raise FileFault("usage", f"{flag}: no {noun} has the attribute {wanted!r}" + (others and f"; there are {others}"))


def _is_unnamed(name: str, attribute: Attribute) -> bool:
    return name == f"column {attribute.column}"


def _is_bare_weight(name: str, attribute: Attribute) -> bool:
    return attribute.column == 3 and _is_unnamed(name, attribute)


def _first_texts(values: Sequence[object]) -> list[str]:
    """Two that differ, if there are any."""
    texts: dict[str, None] = {}
    for i, value in enumerate(values):
        if i == 0 or type(value) is not str or type(values[0]) is not str or value != values[0]:
            texts[text_of(value)] = None
            if len(texts) > 1:
                break
    return list(texts)


def left_out(name: str, argument: str, where: str) -> str:
    from shlex import quote

    advice = f"--edge-colour-attribute {quote(argument[:100])} makes it the edges' colours"
    return f"the edge attribute {name[:100]!r} differs {where}, and is not used; {advice}"


def _nonzero(members: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in members.items() if value}


def warning_or_refusal(dropped: Mapping[str, int], cautions: list[str], options: ReadOptions) -> str | None:
    """Or the refusal. What the caller asked to leave out gets neither."""
    if not dropped and not cautions:
        return None
    asked_for = {"directions": options.directed is False, "weights": options.edge_colour_attribute == ""}
    parts = [
        f"{dropped[name]:,} {noun}{'s' * (dropped[name] > 1)}"
        for name, noun in _NOUNS.items()
        if name in dropped and not asked_for.get(name)
    ]
    listed = " and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))
    if "loops" in dropped or "repeated_edges" in dropped:
        if "loops" in options.depends_on:
            listed += "; with --multigraph, loops and repeated edges count"
        elif options.multigraph:
            listed += "; they count only in iso and canon"
    if options.strict and listed:
        raise MalformedError("file.strict", "; ".join([f"--strict refuses to drop {listed}", *cautions]))
    if options.strict and cautions and options.depends_on:
        raise MalformedError("file.strict", f"--strict refuses this: {'; '.join(cautions)}")
    return "; ".join([f"dropped {listed}"] * bool(listed) + cautions) or None
