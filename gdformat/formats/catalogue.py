"""The one table of file formats. A format's module loads on first use."""

import os
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

import msgspec

from gdformat.formats.code_page import Reader
from gdformat.formats.graphs.unmarked import unmarked_reader
from gdformat.formats.options import ReadOptions, Written
from gdformat.formats.pieces import Pause, Piece
from gdformat.formats.source import Source
from gdformat.model.canonical import canonical_bytes
from gdformat.model.document import Document
from gdformat.model.errors import MalformedError
from gdformat.model.messages import Flag, Message, joined

if TYPE_CHECKING:
    from gdformat.model.multigraph import AnyMultigraph

_GRAPHS = ("graph", "digraph")
_MULTIGRAPHS = (*_GRAPHS, "multigraph", "multidigraph")
_TABLES = (*_GRAPHS, "matrix")


class Format(msgspec.Struct, frozen=True):
    endings: tuple[str, ...] = ()
    writes: tuple[str, ...] = ()  # The kinds that it is written for.
    streams: bool = False  # One input a line.
    holds_colours: bool = False
    is_table: bool = False  # Whether a workbook's sheet can be read as it.


FORMATS = {
    "json": Format((".json", ".jsonl", ".ndjson"), streams=True),
    "graph6": Format((".g6", ".graph6"), ("graph",), streams=True),
    "sparse6": Format((".s6", ".sparse6"), ("graph",), streams=True),
    "digraph6": Format((".d6", ".digraph6"), ("digraph",), streams=True),
    "dimacs": Format((".col", ".clq", ".dimacs", ".dgf"), ("graph",), holds_colours=True),
    "pace": Format((".gr",), ("graph",)),
    "td": Format((".td",), ("tree-decomposition",)),
    "metis": Format((".graph", ".metis")),
    "edgelist": Format((".edgelist", ".edges", ".el", ".txt"), _GRAPHS, is_table=True),
    "csv": Format((".csv",), (*_MULTIGRAPHS, "matrix"), is_table=True),
    "tsv": Format((".tsv", ".tab"), (*_MULTIGRAPHS, "matrix"), is_table=True),
    "xlsx": Format((".xlsx", ".xlsm"), is_table=True),
    "matrix": Format(is_table=True),
    "adjacency": Format(is_table=True),
    "incidence": Format(is_table=True),
    "intervals": Format(is_table=True),
    "arcs": Format(is_table=True),
    "bed": Format((".bed", ".bedgraph", ".narrowpeak", ".broadpeak"), is_table=True),
    "adjlist": Format((".adjlist", ".lad", ".lgl"), is_table=True),
    "sif": Format((".sif",)),
    "tgf": Format((".tgf",)),
    "dl": Format((".dl",)),
    "gset": Format((".gset",)),
    "hcp": Format((".hcp",)),
    "mtx": Format((".mtx", ".mm"), _TABLES),
    "gml": Format((".gml",)),
    "graphml": Format((".graphml",), _MULTIGRAPHS, holds_colours=True),
    "gexf": Format((".gexf",)),
    "pajek": Format((".net", ".paj")),
    "node-link": Format(),
    "jgf": Format((".jgf",)),
    "cytoscape": Format((".cyjs",)),
    "graphology": Format(),
    "dreadnaut": Format((".dre",)),
    "dot": Format((".dot", ".gv"), _MULTIGRAPHS, holds_colours=True),
}
READ_FORMATS = tuple(FORMATS)
WRITE_FORMATS = ("json", *(name for name, format in FORMATS.items() if format.writes))
COMPRESSIONS = {".gz": "gzip", ".bz2": "bz2", ".xz": "lzma"}


def ending_of(path: str | os.PathLike[str]) -> str:
    """In lower case, and past that of a compression."""
    stem, ending = os.path.splitext(os.fspath(path).lower())
    return os.path.splitext(stem)[1] if ending in COMPRESSIONS else ending


def format_for_name(path: str | os.PathLike[str]) -> str | None:
    ending = ending_of(path)
    return next((name for name, format in FORMATS.items() if ending in format.endings), None)


def holds_many(format: str) -> bool:
    return FORMATS[format].streams


def serialize(document: Document, format: str) -> tuple[bytes, str | None]:
    """The document as a file's text, and a warning if the format cannot hold all of it."""
    if format == "json":
        return canonical_bytes(document) + b"\n", None
    if format not in WRITE_FORMATS:
        raise MalformedError("usage", f"gdformat writes {', '.join(WRITE_FORMATS)}; not {format}")
    row = FORMATS[format]
    simplified: list[str] = []
    advice = None
    if document.kind in ("multigraph", "multidigraph"):
        from gdformat.model.multigraph import AnyMultigraph

        assert isinstance(document, AnyMultigraph)
        document, simplified, advice = _as_held(document, document.kind in row.writes)
    if document.kind not in row.writes:
        way = Message("; {} drops the directions", Flag("directed", False)) if document.kind == "digraph" else ""
        raise MalformedError("usage", Message("a {} file cannot hold a {}{}", format, document.kind, way))
    text, lost, caution = _writer_of(format)(document)
    lost = simplified + lost
    if getattr(document, "colours", None) and not row.holds_colours:
        lost = [*lost, "the colours"]
    loss = Message("{} leaves out {}", format, joined(lost, " and "), code="not-written") if lost else None
    return text, joined([loss, caution, advice]) or None


def _as_held(multigraph: "AnyMultigraph", is_held: bool) -> tuple[Document, list[str], str | None]:
    """What a format can hold of it, what is lost, and how to read the rest back."""
    if is_held:
        return (
            multigraph,
            [],
            None
            if multigraph.is_simple
            else Message("its loops and repeated edges count with {}", Flag("multigraph", True)),
        )
    lost = ["the loops and repeated edges"] * (not multigraph.is_simple)
    return multigraph.underlying, lost + ["the edges' colours"] * bool(multigraph.edge_colours), None


def splitter_of(format: str) -> Callable[[Source, str, ReadOptions], Iterator[Piece | Pause]]:
    """For a format that streams: what cuts a file into its inputs."""
    if format == "json":
        from gdformat.formats import json_lines

        return json_lines.split
    from gdformat.formats.graphs import nauty

    return nauty.split


def reader_of(format: str, ending: str) -> Reader:
    """For any other format: what reads the whole text."""
    read: Reader
    # fmt: off
    match format:
        case "bed" | "gset" | "metis" | "sif" | "tgf": return unmarked_reader(format)
        case "intervals" if ending in FORMATS["bed"].endings: return unmarked_reader("bed")
        case "dimacs" | "pace" if ending == ".dgf": from gdformat.formats.graphs.dimacs import read_dgf as read
        case "dimacs" | "pace": from gdformat.formats.graphs.dimacs import read
        case "td": from gdformat.formats.answers.td import read_file as read
        case "mtx": from gdformat.formats.graphs.matrix_market import read
        case "gml": from gdformat.formats.graphs.gml import read
        case "graphml": from gdformat.formats.graphs.graphml import read
        case "gexf": from gdformat.formats.graphs.gexf import read
        case "pajek": from gdformat.formats.graphs.pajek import read
        case "dreadnaut": from gdformat.formats.graphs.dreadnaut import read
        case "dot": from gdformat.formats.graphs.dot import read
        case "node-link" | "jgf" | "cytoscape" | "graphology": from gdformat.formats.graphs.json_graphs import read
        case "dl": from gdformat.formats.graphs.ucinet import read
        case "hcp": from gdformat.formats.graphs.tsplib import read
        case "adjlist" if ending == ".lad": from gdformat.formats.graphs.neighbour_lists import read_lad as read
        case "adjlist" if ending == ".lgl": from gdformat.formats.graphs.neighbour_lists import read_lgl as read
        case _: from gdformat.formats.readings import read
    # fmt: on
    return read


def _writer_of(format: str) -> Callable[[Any], Written]:
    write: Callable[[Any], Written]
    # fmt: off
    match format:
        case "graph6": from gdformat.formats.graphs.nauty import write_graph6 as write
        case "sparse6": from gdformat.formats.graphs.nauty import write_sparse6 as write
        case "digraph6": from gdformat.formats.graphs.nauty import write_digraph6 as write
        case "dimacs": from gdformat.formats.graphs.dimacs import write
        case "pace": from gdformat.formats.graphs.dimacs import write_pace as write
        case "td": from gdformat.formats.answers.td import write
        case "mtx": from gdformat.formats.graphs.matrix_market import write
        case "graphml": from gdformat.formats.graphs.graphml import write
        case "dot": from gdformat.formats.graphs.dot import write
        case "csv": from gdformat.formats.tables.writers import write_csv as write
        case "tsv": from gdformat.formats.tables.writers import write_tsv as write
        case _: from gdformat.formats.tables.writers import write
    # fmt: on
    return write
