"""Graphviz's DOT. A vertex goes by its own `label` or `name` attribute, or else its id. Subgraphs are flattened."""

import re
from array import array
from collections.abc import Collection, Iterable
from html import unescape
from itertools import pairwise

import msgspec

from gdformat.formats.build import rising_order
from gdformat.formats.colours import colour_texts, untyped
from gdformat.formats.faults import FileFault, fault_at, line_fault
from gdformat.formats.graphs.dot_tokens import tokens
from gdformat.formats.graphs.named_graph import NamedGraph
from gdformat.formats.options import Reading, ReadOptions, Written
from gdformat.model.errors import LimitError
from gdformat.model.messages import Flag, Message
from gdformat.model.multigraph import AnyGraph

# Graphviz reads backslash sequences and entities in a label.
_ESCAPES = dict.fromkeys(range(32), "�") | {ord("\\"): "\\\\", ord('"'): '\\"', ord("&"): "&amp;", 10: "\\n", 9: "&#9;"}
_IDS = ("id", "html")
_COST_OF_AN_EDGE = 50
_MOST_SHARED = 256  # Attributes that one statement gives to many nodes or edges. Graphviz knows fewer.


def read(text: bytes, options: ReadOptions) -> list[Reading]:
    parser = _Parser(text, options)
    readings = [parser.graph()]
    while parser.kind != "end":
        readings.append(parser.graph())
    return readings


class _Scope(msgspec.Struct):
    """An open pair of braces, and the statement that is being read in it."""

    members: dict[int, None]  # Its vertices, in order.
    defaults: dict[str, dict[str, str]]  # For "node" and for "edge". Each is replaced, and never changed.
    operands: list[Collection[int]] = []  # What stands before each edge mark so far. A subgraph may yet grow.
    own: dict[str, dict[str, str]] = {}  # Those of the defaults that it has set itself, which it keeps when reopened.
    subgraphs: "dict[str, _Scope]" = {}  # A name is known only in the graph or subgraph that has it.


class _Parser:
    def __init__(self, text: bytes, options: ReadOptions) -> None:
        self._text = text
        self._options = options
        self._tokens = tokens(text)
        self._implied = 0  # Edges that stand for a product of two sets.
        self.kind, self._word, self._offset = next(self._tokens)

    def graph(self) -> Reading:
        self._is_strict = self._accept("strict")
        self._directed = self.kind == "digraph"
        self._expect("'graph' or 'digraph'", "graph", "digraph")
        if self.kind in _IDS:
            self._id()
        self._expect("'{'", "{")
        self._number: dict[str, int] = {}
        self._attributes: list[dict[str, str]] = []
        self._pairs = array("i")
        self._has_ports = False
        self._edge_attributes: list[dict[str, str]] = []
        self._edge_defaults: list[dict[str, str]] = []
        scopes = [_Scope({}, {"node": {}, "edge": {}})]
        while scopes:
            self._step(scopes)
        self._accept(";")
        return self._build()

    def _step(self, scopes: list[_Scope]) -> None:
        scope = scopes[-1]
        if self.kind in _IDS:
            id = self._id()
            if not scope.operands and self._accept("="):
                self._id()
                return
            vertices = [self._vertex(id, scope)]
            while self._accept(",") and self.kind in _IDS:
                vertices.append(self._vertex(self._id(), scope))
            self._after_operand(vertices, scope, True)
        elif self.kind in ("subgraph", "{"):
            name = self._id() if self._accept("subgraph") and self.kind in _IDS else None
            self._expect("'{'", "{")
            inner = _Scope({}, {}) if name is None else scope.subgraphs.setdefault(name, _Scope({}, {}))
            inner.defaults = {
                subject: self._shared(outer | inner.own[subject]) if subject in inner.own else outer
                for subject, outer in scope.defaults.items()
            }
            scopes.append(inner)
            self._options.limits.admit_nesting(len(scopes))
        elif scope.operands:
            raise self._fault("the other end of the edge")
        elif self._accept("}"):
            scopes.pop()
            if len(scopes) > 1:
                scopes[-1].members.update(scope.members)
            if scopes:
                self._after_operand(scope.members, scopes[-1], False)
        elif not self._accept(";"):
            subject = self._expect("a statement or '}'", "node", "edge", "graph").lower()
            attributes = self._attribute_lists()
            if subject != "graph":
                scope.defaults[subject] = self._shared(scope.defaults[subject] | attributes)
                scope.own[subject] = scope.own.get(subject, {}) | attributes

    def _shared(self, attributes: dict[str, str]) -> dict[str, str]:
        if len(attributes) > _MOST_SHARED:
            raise self._fault(f"at most {_MOST_SHARED} attributes for several nodes or edges")
        return attributes

    def _after_operand(self, vertices: Collection[int], scope: _Scope, are_nodes: bool) -> None:
        if self.kind in ("--", "->"):
            mark = "->" if self._directed else "--"
            self._expect(f"'{mark}', as this is a {'digraph' if self._directed else 'graph'}", mark)
            scope.operands.append(vertices)
            return
        attributes = self._attribute_lists()
        for tails, heads in pairwise([*scope.operands, vertices]):
            count = len(tails) * len(heads)
            self._options.limits.admit_edges(len(self._pairs) // 2 + count)
            self._admit_product(count if count > 1 else 0)
            for tail in tails if count else ():
                self._pairs.extend([end for head in heads for end in (tail, head)])
            self._edge_attributes += [attributes] * count
            self._edge_defaults += [scope.defaults["edge"]] * count
        for vertex in vertices if are_nodes and not scope.operands else ():
            self._attributes[vertex].update(self._shared(attributes) if len(vertices) > 1 else attributes)
        scope.operands = []

    def _admit_product(self, count: int) -> None:
        """A few names stand for many edges, each of which costs far more here than in a list."""
        self._implied += count
        if self._implied > (most := self._options.limits.edges // _COST_OF_AN_EDGE + len(self._text)):
            template = (
                "edges between sets of nodes come to {:,}, over the {:,} that this file may imply; {} raises that"
            )
            raise LimitError("limit.edges", Message(template, self._implied, most, Flag("max_edges")))

    def _vertex(self, id: str, scope: _Scope) -> int:
        while self._accept(":"):
            self._has_ports = bool(self._id()) or self._has_ports
        vertex = self._number.setdefault(id, len(self._number))
        if vertex == len(self._attributes):
            self._options.limits.admit_vertices(vertex + 1)
            self._attributes.append(dict(scope.defaults["node"]))
        scope.members[vertex] = None
        return vertex

    def _attribute_lists(self) -> dict[str, str]:
        attributes = {}
        while self._accept("["):
            while not self._accept("]"):
                key = self._id()
                if self._accept("="):
                    is_markup = self.kind == "html" and key == "label"
                    value = self._id()
                    attributes["markup" if is_markup else key] = value
                    attributes |= {key: ""} if is_markup else {}
                if self.kind in (",", ";"):
                    self._advance()
        return attributes

    def _build(self) -> Reading:
        graph = NamedGraph(self._options, self._directed)
        ids = list(self._number)
        for vertex in rising_order(ids) or range(len(ids)):
            own = self._attributes[vertex]
            name = _shown(own["label"], ids[vertex]) if own.get("label") else own.get("name")
            attributes = {key: _value(text, ids[vertex]) for key, text in own.items()}
            graph.add_vertex(ids[vertex], name or None, 0, attributes)
        if self._has_ports:  # They say where an edge meets its vertex, and are only named.
            graph.edge_defaults = {"tailport": "", "headport": ""}
        for tail, head, own in self._edges():
            graph.add_edge(ids[tail], ids[head], None, 0, own)
        return graph.build()

    def _edges(self) -> Iterable[tuple[int, int, dict[str, str]]]:
        """With their attributes. In a strict graph, or with the same `key`, a repeat names the first edge again."""
        edges: list[tuple[int, int, dict[str, str]]] = []
        first: dict[tuple[int, int, str | None], int] = {}
        merged: dict[tuple[int, int], dict[str, str]] = {}  # Many edges share the same two dictionaries.
        listed = self._pairs[::2], self._pairs[1::2], self._edge_defaults, self._edge_attributes
        for tail, head, defaults, own in zip(*listed, strict=True):
            place = len(edges)
            if self._is_strict or "key" in own:
                ends = (tail, head) if self._directed or tail < head else (head, tail)
                place = first.setdefault((*ends, None if self._is_strict else own["key"]), place)
            if place < len(edges):
                edges[place] = (tail, head, edges[place][2] | _values(own))
                continue
            if (id(defaults), id(own)) not in merged:
                merged[id(defaults), id(own)] = _values(defaults | own)
            edges.append((tail, head, merged[id(defaults), id(own)]))
        return edges

    def _id(self) -> str:
        parts = [self._expect("a name", *_IDS)]
        while self._accept("+"):
            parts.append(self._expect("a name", "id"))
        return "".join(parts)

    def _advance(self) -> str:
        word = self._word
        self.kind, self._word, self._offset = next(self._tokens)
        return word

    def _accept(self, kind: str) -> bool:
        if self.kind != kind:
            return False
        self._advance()
        return True

    def _expect(self, what: str, *kinds: str) -> str:
        if self.kind not in kinds:
            raise self._fault(what)
        return self._advance()

    def _fault(self, expected: str) -> FileFault:
        if self.kind == "end":
            return fault_at(self._text, self._offset, f"the DOT file ends before {expected}", "file.cut-short")
        return line_fault(self._text, self._offset, f"expected {expected}")


def _values(attributes: dict[str, str]) -> dict[str, str]:
    return {key: _value(text, "") for key, text in attributes.items()}


def _value(text: str, id: str) -> str:
    return _shown(text, id) if "\\" in text or "&" in text else untyped(text)


def _shown(label: str, id: str) -> str:
    """The label as Graphviz draws it."""
    meanings = {"\\\\": "\\", "\\n": "\n", "\\l": "\n", "\\r": "\n", "\\N": id[:1000]}
    return re.sub(r"\\.|&#?\w{1,8};", lambda part: meanings.get(part[0]) or unescape(part[0]), label)


def write(graph: AnyGraph) -> Written:
    """Vertices go by number, so that a name is only ever a label."""
    keyword, link = ("digraph", "->") if graph.kind.endswith("digraph") else ("graph", "--")
    texts = {"label": graph.labels or [], "colour": colour_texts(graph)}
    columns = [[f'{key}="{text.translate(_ESCAPES)}"' for text in column] for key, column in texts.items() if column]
    lists = [f" [{', '.join(attributes)}]" for attributes in zip(*columns, strict=True)] or [""] * graph.n
    texts["edge"] = colour_texts(graph, "edge_colours")
    endings = [f' [colour="{text.translate(_ESCAPES)}"]' for text in texts["edge"]] or [""] * graph.m
    edges = zip(graph.pairs[::2], graph.pairs[1::2], endings, strict=True)
    lines = [
        f"{keyword} {{",
        *(f"  {vertex}{attributes};" for vertex, attributes in enumerate(lists)),
        *(f"  {u} {link} {v}{ending};" for u, v, ending in edges),
        "}\n",
    ]
    has_controls = any(re.search("[\0-\x08\x0b-\x1f]", text) for column in texts.values() for text in column)
    lost = ["the control characters in names"] * has_controls + ["an empty name"] * ("" in texts["label"])
    return Written("\n".join(lines).encode(), lost)
