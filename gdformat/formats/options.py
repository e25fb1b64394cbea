"""How to read a file, and what reading gives."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple, final

import msgspec

from gdformat.formats.colours import PythonColours
from gdformat.model.canonical import canonical_bytes
from gdformat.model.document import Document
from gdformat.model.errors import GdformatError
from gdformat.model.form import Dependence
from gdformat.model.limits import DEFAULT_LIMITS, WIDEST_LIMITS, Limits
from gdformat.model.messages import joined


class ReadOptions(msgspec.Struct, frozen=True, kw_only=True):
    """None leaves a choice to the file's name and content."""

    format: str | None = None
    directed: bool | None = None
    strict: bool = False
    encoding: str | None = None
    delimiter: str | None = None
    header: bool | None = None
    row_names: bool | None = None
    transpose: bool = False
    comments: str | None = None  # The characters that begin a comment line in a table.
    columns: tuple[Hashable, Hashable] | None = None  # Those that hold the ends of the edges, by name or by number.
    ignore_columns: Sequence[Hashable] | None = None  # Those of a table that are left out.
    edge_if: str | int | None = None  # The column that says whether a row's edge exists.
    group: str | int | None = None  # The column that puts intervals in groups, which never meet.
    skip: int = 0  # Leading lines that are passed over.
    sheet: str | int | None = None
    colour_attribute: str | None = None
    edge_colour_attribute: str | None = None  # The empty name picks none.
    multigraph: bool = False
    limits: Limits = DEFAULT_LIMITS
    kinds: tuple[str, ...] = ()  # What the problem asked works on; empty for anything.
    depends_on: tuple[Dependence, ...] = ()  # What its answer depends on.
    python_colours: PythonColours | None = None  # Shared by the objects that one question is about.
    keeps_contents: bool = False  # Whether a graph can be admitted again, for another problem.
    seen: dict[str, str] | None = None  # If given, it gets the encoding and the sheet; and a document its layout.
    bare: bool = False  # Whether a JSON document may leave out its version.
    keeps_text: bool = False  # Whether an entry is to have its `text`.

    def note(self, keyword: str, value: str) -> None:
        if self.seen is not None:
            self.seen[keyword] = value

    @property
    def wants_matrix(self) -> bool:
        """Whether the problem decides that a table is a matrix, and no graph."""
        return "graph" not in self.kinds and not {"matrix", "succinct-matrix"}.isdisjoint(self.kinds)

    @property
    def purpose(self) -> tuple[bool, ...]:
        """Two problems with the same purpose make the same input of a file."""
        return self.wants_matrix, self.drops_directions, self.takes_multigraphs, "colours" in self.depends_on

    @property
    def drops_directions(self) -> bool:
        takes_graphs = "graph" in self.kinds or "multigraph" in self.kinds
        return self.directed is False or (takes_graphs and "digraph" not in self.kinds)

    @property
    def arcs_are_edges(self) -> bool:
        """Whether each arc becomes an edge of its own, also beside its opposite."""
        return self.drops_directions and self.multigraph and self.takes_multigraphs

    @property
    def takes_multigraphs(self) -> bool:
        """Whether edge colours are kept, and with `multigraph` loops and repeats. With no problem, nothing need go."""
        return "colours" in self.depends_on or self.kinds in ((), ("multigraph",), ("multidigraph",))


@final
class Entry(msgspec.Struct):
    """One input of a file: a document, or the error in its place."""

    place: str
    document: Document | None = None
    error: GdformatError | None = None
    warning: str | None = None
    format: str = ""
    text: bytes | None = None  # As it stood in the file, if that was asked for and it can stand alone.

    def __reduce__(self) -> tuple[object, ...]:
        """A document goes to another process as its text: pickle knows neither its defaults nor all of its classes."""
        document = self.document and canonical_bytes(self.document)
        return _unpickled, (self.place, document, self.error, self.warning, self.format, self.text)


def _unpickled(
    place: str,
    document: bytes | None,
    error: GdformatError | None,
    warning: str | None,
    format: str,
    text: bytes | None,
) -> Entry:
    from gdformat.model.decode import decode

    return Entry(place, None if document is None else decode(document, WIDEST_LIMITS), error, warning, format, text)


Reading = tuple[Document, str | None]  # A document, and the warning about what was dropped from it.


class Written(NamedTuple):
    text: bytes
    lost: list[str]  # What the format cannot hold.
    advice: str | None = None


def warned(reading: Reading, *warnings: str | None) -> Reading:
    return (reading[0], joined([reading[1], *warnings])) if any(warnings) else reading
