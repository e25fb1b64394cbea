"""Pajek networks: `*Vertices`, then any of `*Edges`, `*Arcs`, `*Edgeslist`, `*Arcslist` and `*Matrix`."""

import re
from array import array
from collections.abc import Mapping
from itertools import takewhile

from gdformat.formats.admission import admit, admit_matrix
from gdformat.formats.build import labels_from_one, require_room
from gdformat.formats.colours import typed, untyped
from gdformat.formats.contents import Attribute, Contents, among_arcs, attributes_of
from gdformat.formats.faults import (
    FileFault,
    decoded,
    filled_lines,
    is_decimal,
    line_fault,
    require_count,
    whole_number,
)
from gdformat.formats.options import Reading, ReadOptions
from gdformat.model.messages import Flag, Message

_SECTIONS = (b"*edges", b"*arcs", b"*edgeslist", b"*arcslist", b"*matrix")
_OTHER_OBJECTS = (b"*partition", b"*vector", b"*permutation", b"*cluster", b"*hierarchy")  # In a project file.
_WORD = re.compile(rb'"[^"]*"|\S+')
Row = dict[str, object]  # The attributes of a vertex or a link.


def read(text: bytes, options: ReadOptions) -> list[Reading]:
    """A project file may hold several networks."""
    readings = []
    begin: int | None = 0
    earlier = 0
    while begin is not None:
        require_room(earlier, len(text))
        network = Network(text, begin, options)
        readings.append(_reading(network, options))
        begin, earlier = network.next_begin, earlier + network.n
    return readings


def _reading(network: "Network", options: ReadOptions) -> Reading:
    if options.wants_matrix:
        return _two_mode_matrix(network, options)
    links = network.arcs + network.edges
    pairs = array("i", [end for link in links for end in link[:2]])
    rows: list[Mapping[str, object]] = [link[2] for link in links]
    if network.arcs and network.edges:
        among_arcs(pairs, rows, [1] * len(network.arcs) + [0] * len(network.edges), options.arcs_are_edges)
    found = Contents(network.n, pairs, "arcs" if network.arcs else "edges", network.labels(0, network.n))
    found.edge_attributes = _with_weights(rows, network.weights)
    found.vertex_attributes = network.vertex_attributes()
    return admit(found, options)


def _with_weights(rows: list[Mapping[str, object]], weights: int) -> dict[str, Attribute]:
    attributes = attributes_of(rows, {"weight": 1} if rows else {})
    return attributes | {"weight": attributes["weight"]._replace(weights=weights)} if rows else {}


def _parameters(words: list[bytes], unpaired: str) -> Row:
    """Pairs of a name and a value, after one word that has no name if their number is odd."""
    texts = [word.strip(b'"').decode(errors="backslashreplace") for word in words]
    texts = [unpaired, *texts] if len(texts) % 2 else texts
    return dict(zip(texts[::2], map(untyped, texts[1::2]), strict=True))


def _two_mode_matrix(network: "Network", options: ReadOptions) -> Reading:
    rows = network.first_mode
    if rows is None:
        raise FileFault("file.format", "a matrix comes from a two-mode network, which begins '*Vertices N ROWS'")
    links = network.edges + network.arcs
    ones = array("i")
    for row, column in (sorted(link[:2]) for link in links):
        if not row < rows <= column:
            raise FileFault("file.range", f"vertices {row + 1} and {column + 1} are of one mode, and linked")
        ones.extend((row, column - rows))
    labels = network.labels(0, rows), network.labels(rows, network.n)
    return admit_matrix(rows, network.n - rows, ones, labels=labels, weights=network.weights, options=options)


class Network:
    def __init__(self, text: bytes, begin: int, options: ReadOptions) -> None:
        self.n = -1
        self.next_begin: int | None = None  # Where the next network begins.
        self.first_mode: int | None = None  # In a two-mode network, how many vertices are rows.
        self.names: dict[int, str] = {}
        self.edges: list[tuple[int, int, Row]] = []
        self.arcs: list[tuple[int, int, Row]] = []
        self._vertices: dict[int, Row] = {}
        self._relation: Row = {}  # That of the present section.
        self._objects: dict[str, list[object]] = {}  # The values of each partition or vector, by its name.
        self.weights = 0
        self._text = text
        self._options = options
        self._section = b""
        self._cells: list[float] = []
        self._has_links = False
        for line in filled_lines(text, begin):
            self._line, self._offset = line[0], line.start()
            words = self._line.split()
            if words[0].startswith((b"%", b"#")):
                continue
            if self.n >= 0 and words[0].lower() == b"*vertices" and self._section not in _OTHER_OBJECTS:
                self.next_begin = self._offset
                break
            if words[0].startswith(b"*"):
                self._begin_section(words[0].lower(), words[1:])
            elif self._section not in _OTHER_OBJECTS:
                self._read_line(words)
            else:
                next(reversed(self._objects.values())).append(typed(words[0].decode(errors="replace"), "double"))
        self._finish_matrix()
        if self.n < 0:
            raise FileFault("file.syntax", Message("expected '*Vertices N'; {} names another format", Flag("format")))
        if not self._has_links and self.n and self.next_begin is None:
            raise FileFault("file.cut-short", "the file ends before '*Edges' or '*Arcs'")

    def labels(self, begin: int, end: int) -> list[str] | range:
        return labels_from_one(self.names, begin, end, len(self._text))

    def vertex_attributes(self) -> dict[str, Attribute]:
        attributes = attributes_of([self._vertices.get(v, {}) for v in range(self.n)]) if self._vertices else {}
        whole = {name: values for name, values in self._objects.items() if len(values) == self.n}
        return attributes | {name: Attribute(values.copy) for name, values in whole.items()}

    def _fault(self, message: str, code: str = "file.syntax") -> FileFault:
        return line_fault(self._text, self._offset, message, code)

    def _begin_section(self, keyword: bytes, words: list[bytes]) -> None:
        if keyword == b"*description" and self._section not in (b"", b"*network"):
            return  # Only above the vertices may it go on over further lines.
        self._finish_matrix()
        if keyword == b"*vertices" and self._section in _OTHER_OBJECTS:
            return
        if keyword == b"*vertices":
            sizes = [whole_number(word) for word in words[:2]]
            if not sizes or sizes[0] is None or (sizes[-1] or 0) > sizes[0]:
                raise self._fault("expected the number of vertices")
            self.n = sizes[0]
            self.first_mode = sizes[1] if len(sizes) > 1 else None
            self._options.limits.admit_vertices(self.n)
        elif keyword in _SECTIONS and self.n >= 0:
            self._has_links = True
            relation = b" ".join(words).lstrip(b":").split()[:1]
            self._relation = _parameters(relation, "relation")
        elif keyword in _OTHER_OBJECTS:
            name = (b" ".join(words).strip(b'"') or keyword[1:]).decode(errors="replace")
            self._objects[name if name not in self._objects else f"{name} {len(self._objects) + 1}"] = []
        elif keyword == b"*events":
            raise self._fault("Pajek's time events are not read; save the network of one time", "file.format")
        elif keyword not in (b"*network", b"*description"):
            raise self._fault("expected '*Vertices N', and after it '*Edges', '*Arcs' or '*Matrix'")
        self._section = keyword

    def _read_line(self, words: list[bytes]) -> None:
        links = self.edges if self._section.startswith(b"*edges") else self.arcs
        if self._section == b"*vertices":
            name = re.match(rb'\s*\S+\s+(?:"([^"]*)"|(\S+))', self._line)
            vertex = self._vertex(words[0])
            if name and (name[1] or name[2]):
                self.names[vertex] = decoded(name[1] or name[2], self._text)
            if rest := _WORD.findall(self._line, name.end()) if name else []:
                position = list(takewhile(is_decimal, rest))
                self._vertices[vertex] = _parameters(rest[len(position) :], "shape")
                self._vertices[vertex] |= {"position": position} if position else {}
        elif self._section == b"*description":
            return
        elif self._section == b"*matrix":
            self._cells += map(self._number, words)
        elif self._section.endswith(b"list"):
            tail = self._vertex(words[0])
            links += [(tail, self._vertex(word.lstrip(b"-")), self._relation) for word in words[1:]]
        elif self._section in _SECTIONS:
            words, row = _WORD.findall(self._line), self._relation
            if words[0].endswith(b":"):
                row = _parameters([words.pop(0)[:-1]], "relation")
            if len(words) < 2:
                raise self._fault("an edge needs two ends")
            if len(words) > 2:
                has_weight = is_decimal(words[2])
                row = row | _parameters(words[2 + has_weight :], "label")
                row |= {"weight": float(words[2])} if has_weight else {}
            links.append((self._vertex(words[0]), self._vertex(words[1]), row))
            self.weights += len(words) > 2 and words[2] not in (b"1", b"1.0") and not words[2][:1].isalpha()
        else:
            raise self._fault(Message("expected '*Vertices N'; {} names another format", Flag("format")))

    def _finish_matrix(self) -> None:
        if self._section != b"*matrix":
            return
        offset = self.first_mode or 0
        width = self.n - offset
        require_count(len(self._cells), (offset or self.n) * width, "matrix entries")
        values = {(k // width, offset + k % width): cell for k, cell in enumerate(self._cells) if cell}
        counts_values = self._options.edge_colour_attribute == "weight"
        symmetric = not offset and all(
            values.get((v, u)) == cell if counts_values else (v, u) in values for (u, v), cell in values.items()
        )
        links = [
            (u, v, self._relation | {"weight": cell}) for (u, v), cell in values.items() if u <= v or not symmetric
        ]
        (self.edges if offset or symmetric else self.arcs).extend(links)
        self.weights += len(links) * any(cell not in (0, 1) for cell in self._cells)
        self._cells = []

    def _vertex(self, word: bytes) -> int:
        number = whole_number(word)
        if number is None or not 1 <= number <= self.n:
            raise self._fault(
                f"expected a vertex from 1 to {self.n:,}", "file.range" if number is not None else "file.syntax"
            )
        return number - 1

    def _number(self, word: bytes) -> float:
        try:
            return float(word)
        except ValueError:
            raise self._fault("expected numbers") from None
