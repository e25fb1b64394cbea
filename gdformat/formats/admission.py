"""The one place where what a reader met becomes an input: each thing is kept, left out with a warning, or refused.

What is left out goes into the input's `meta`, by count or by name, and every verdict on the input repeats it.
"""

import re
from collections.abc import Mapping, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any, TypeVar

from msgspec import UNSET

from gdformat.formats.build import MOST_UNLISTED
from gdformat.formats.cautions import MOST_NAMED, left_out, listed, note_on_colours, warning_or_refusal
from gdformat.formats.colours import Colouring, PythonColours, colouring_of, text_of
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
from gdformat.model.messages import Flag, Mention, Message, joined
from gdformat.model.provenance import WITH_A_LOOP

if TYPE_CHECKING:
    from gdformat.model.multigraph import AnyGraph

_Value = TypeVar("_Value")

_NAMING = ("name", "label", "_nx_name", "__networkx_node__")  # Vertex attributes that may only repeat the labels.


def admit(found: Contents, options: ReadOptions, python_colours: PythonColours | None = None) -> Reading:
    """`python_colours` is for attributes whose values are Python's own objects."""
    options.limits.admit_vertices(found.n)
    options.limits.admit_edges(len(found.pairs) // (4 if found.listing in ("neighbours", "adjacency") else 2))
    labels, note = _labels(found.labels, len(found.pairs))
    admission = _Admission(found, labels, options, python_colours)
    graph = admission.graph()
    graph.meta = admission.meta or UNSET
    if options.keeps_contents:
        vars(graph)["as_met"] = found
    dropped, (columns, are_listed) = admission.meta.get("dropped", {}), admission.note_on_columns()
    if are_listed and not options.strict:  # Their names say more than a count.
        dropped = {name: count for name, count in dropped.items() if name != "weights"}
    alike = note_on_colours(graph) if admission.meta and "colours" in options.depends_on else None
    return warned((graph, warning_or_refusal(dropped, admission.cautions, options)), columns, note, alike)


def admit_matrix(
    rows: int,
    columns: int,
    ones: Ints,
    *,
    labels: tuple[list[str] | range | None, list[str] | range | None],
    weights: int,
    options: ReadOptions,
    ignored: Sequence[str] = (),
) -> Reading:
    """From (row, column) pairs in any order. `weights` is the number of entries that are taken as 1 and may not be."""
    from gdformat.model.matrix import Matrix

    options.limits.admit_vertices(max(rows, columns))
    options.limits.admit_edges(len(ones) // 2)
    listed = adjacency_of(rows, ones, True, False)
    matrix = Matrix(kind="matrix", columns=columns, rows=[[]] * rows)  # The empty ones share a list.
    for i in set(ones[::2]):
        matrix.rows[i] = sorted(set(listed.neighbours(i)))
    (row_labels, note), (column_labels, other_note) = (_labels(names, len(ones)) for names in labels)
    matrix.labels, matrix.column_labels = row_labels or UNSET, column_labels or UNSET
    dropped = _nonzero({"repeated_entries": len(ones) // 2 - sum(map(len, matrix.rows)), "weights": weights})
    return warned(admit_other(matrix, options, dropped=dropped, ignored=ignored), note or other_note)


def _labels(given: list[str] | range | None, ends: int) -> tuple[list[str] | None, str | None]:
    """And a warning if they are left out: a file of a few bytes is not to cost a label for each of millions."""
    if not isinstance(given, range):
        return given, None
    if len(given) <= MOST_UNLISTED + ends:
        return list(map(str, given)), None
    template = "over {:,} vertices have no edge, so all go by their numbers from 0, and not from {}"
    return None, Message(template, MOST_UNLISTED, given.start, code="from-zero")


def admit_other(
    document: Document, options: ReadOptions, dropped: Mapping[str, int] = {}, ignored: Sequence[str] = ()
) -> Reading:
    """A matrix or a model, which takes no colours from a file. `ignored` are its vertices' attributes."""
    for keyword in ("colour_attribute", "edge_colour_attribute"):
        if getattr(options, keyword):
            message = Message("{} is for a graph, and this is read as a {}", Mention(keyword), document.kind)
            raise FileFault("usage", message)
    document.meta = _nonzero({"dropped": dropped, "ignored": _nonzero({"vertex_attributes": list(ignored)})}) or UNSET
    return document, warning_or_refusal(dropped, [], options)


class _Admission:
    def __init__(
        self, found: Contents, labels: list[str] | None, options: ReadOptions, python_colours: PythonColours | None
    ) -> None:
        self.found = found
        self.labels = labels
        self.options = options
        self.python_colours = python_colours
        self.meta: dict[str, Any] = {}
        self.unused: Attributes = {}  # Of the edges, unless the user asked to leave them out.
        self.cautions: list[str] = []  # Each is a warning, or what `strict` refuses.

    def graph(self) -> "AnyGraph":
        found, options = self.found, self.options
        edge_colours = _picked(found.edge_attributes, options.edge_colour_attribute, "edge", len(found.pairs))
        edge_colours = edge_colours if options.takes_multigraphs else None
        graph, counts = self._with_edges(edge_colours)
        if edge_colours is not None and options.edge_colour_attribute:
            self.meta.setdefault("edge_colours", {})["attribute"] = str(options.edge_colour_attribute)
        if self.labels is not None and any(label != str(i) for i, label in enumerate(self.labels)):
            graph.labels = self.labels
        looped: set[int] = set()
        if counts.get("loops") and isinstance(graph, Digraph) and "loops" in options.depends_on:
            looped = {u for u, v in zip(found.pairs[::2], found.pairs[1::2], strict=True) if u == v}
            counts["repeated_edges"] += counts.pop("loops") - len(looped)
        vertex_colours = self._colour_vertices(graph, looped)
        of_edges = {name: each for name, each in found.edge_attributes.items() if name != edge_colours}
        of_vertices = {name: each for name, each in found.vertex_attributes.items() if name != vertex_colours}
        options.limits.admit_edges(counts["listed"])
        self.unused = {name: each for name, each in of_edges.items() if not each.is_waived}
        counts["weights"] = min(counts.pop("listed"), self._weights(self.unused))
        ignored = self._ignored(of_vertices, of_edges) if of_vertices or of_edges else {}
        self.meta |= _nonzero({"dropped": _nonzero(counts), "ignored": ignored})
        return graph

    def note_on_columns(self) -> tuple[str | None, bool]:
        """Which of a table's columns are used and which are not, and whether it lists any that are not."""
        ends, options = self.found.guessed_ends, self.options
        columns = {name: each for name, each in self.unused.items() if each.column or each.cells}
        are_told_apart = "colours" in options.depends_on or options.edge_colour_attribute == ""
        ids = self.meta.get("ignored", {}).get("ids_and_positions", ())
        others = [name for name, each in columns.items() if name not in ids and not _stands_as_weight(name, each)]
        if options.strict and not are_told_apart and (lost := [name for name in columns if columns[name].cells]):
            raise MalformedError("file.strict", Message("{} refuses to drop {}", Mention("strict", True), listed(lost)))
        if not (others and not are_told_apart) and not (ends and ends.have_headings):
            return None, False
        used = ends and Message("the ends are {} and {}", ends.tail[:60], ends.head[:60], code="guessed-ends")
        unused = Message("ignored {}", listed(columns), code="ignored-columns") if columns else None
        return joined([used, unused]), bool(columns)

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
        if isinstance(graph, Digraph) and "loops" in options.depends_on:
            self.cautions += [
                f"the colour {value[:100]!r} is the one that a vertex gets for a loop"
                for value in values
                if isinstance(value, str) and value.endswith(WITH_A_LOOP)
            ][:1]
        if looped:
            values = [text_of(value) + WITH_A_LOOP if v in looped else value for v, value in enumerate(values)]
        if values:
            colouring = self._colouring(values)
            graph.colours, names = colouring.colours(), colouring.names
            # Only a file's own colours have an origin, by which a certificate that lacks them may still hold.
            described = _nonzero({"origin": None if looped or self.python_colours else origin, "names": names})
            self.meta |= _nonzero({"colours": described | _nonzero({"attribute": options.colour_attribute})})
        return name

    def _require_everywhere(self, values: Sequence[object]) -> None:
        """In a program, an attribute that is missing is more often a slip than a colour."""
        for v, value in enumerate(values):
            if value is None:
                name = self.labels[v] if self.labels else v
                advice = Message("{} makes that a colour too", Flag("colour_attribute", "colour"))
                raise MalformedError(
                    "form.colours", Message("the attribute 'colour' is missing on {!r}; {}", name, advice)
                )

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

    def _ignored(self, of_vertices: Attributes, of_edges: Attributes) -> dict[str, object]:
        """The names of what is left out. The count of weights stands for an attribute `weight`."""
        vertex_names = [name for name, each in of_vertices.items() if not self._repeats_labels(name, each)]
        idle = [name for name, each in of_edges.items() if is_edge_id_or_position(name, each)]
        ignored: dict[str, object] = {
            "vertex_attributes": [name for name in vertex_names if not is_vertex_id_or_position(name)],
            "edge_attributes": [name for name in of_edges if name not in idle and name != "weight"],
            "ids_and_positions": list(dict.fromkeys([*filter(is_vertex_id_or_position, vertex_names), *idle])),
        }
        if self.options.takes_multigraphs:
            self._caution_about_vertices(vertex_names)
        if self.options.takes_multigraphs and self.options.edge_colour_attribute != "":
            data = {name: each for name, each in self.unused.items() if name not in idle}
            if "colours" not in self.options.depends_on:  # Weights and columns have their own warnings.
                data = {
                    name: each
                    for name, each in data.items()
                    if not (each.weights or each.column or each.cells or is_weight(name))
                }
            ignored["shared_values"] = self._caution_about_edges(data)
        return _nonzero(ignored)

    def _repeats_labels(self, name: str, attribute: Attribute) -> bool:
        if name.lower() not in _NAMING:
            return False
        labels = self.labels or map(str, range(self.found.n))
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
            flag = Flag("colour_attribute", unused[0])
            self.cautions.append(
                Message("the vertex attribute {!r} is not used; {} makes it the colours", unused[0], flag)
            )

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
    others = ", ".join(map(repr, islice(attributes, MOST_NAMED)))
    flag = Mention("edge_colour_attribute" if noun == "edge" else "colour_attribute")
    raise FileFault(
        "usage", Message("{}: no {} has the attribute {!r}", flag, noun, wanted) + (others and f"; there are {others}")
    )


def _is_unnamed(name: str, attribute: Attribute) -> bool:
    return name == f"column {attribute.column}"


def _is_bare_weight(name: str, attribute: Attribute) -> bool:
    return attribute.column == 3 and _is_unnamed(name, attribute)


def _stands_as_weight(name: str, attribute: Attribute) -> bool:
    return is_weight(name) or (_is_bare_weight(name, attribute) and attribute.weights > 0)


def _first_texts(values: Sequence[object]) -> list[str]:
    """Two that differ, if there are any."""
    texts: dict[str, None] = {}
    for i, value in enumerate(values):
        if i == 0 or type(value) is not str or type(values[0]) is not str or value != values[0]:
            texts[text_of(value)] = None
            if len(texts) > 1:
                break
    return list(texts)


def _nonzero(members: dict[str, _Value]) -> dict[str, _Value]:
    return {name: value for name, value in members.items() if value}
