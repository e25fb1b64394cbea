"""Admitting a document. It holds just what it states, and remembers what was left out when it was made."""

from msgspec import UNSET
from msgspec.structs import replace

from gdformat.formats.admission import admit
from gdformat.formats.cautions import warning_or_refusal
from gdformat.formats.colours import colour_texts
from gdformat.formats.contents import Attribute, Contents
from gdformat.formats.faults import FileFault
from gdformat.formats.options import Reading, ReadOptions, warned
from gdformat.model.document import Document
from gdformat.model.graph import Digraph, Graph
from gdformat.model.messages import Mention, Message
from gdformat.model.provenance import is_simplified, left_out_names, section


def admit_document(document: Document, options: ReadOptions) -> Reading:
    """Its loops and repeats count wherever the problem can take them."""
    if options.keeps_contents and "as_met" in vars(document):
        return admit(vars(document)["as_met"], options)
    if options.ignore_columns and document.kind.endswith("matrix"):
        raise FileFault("usage", Message("{} is for a table, and this is a document", Mention("ignore_columns")))
    caution = None
    if "colours" in options.depends_on:
        _refuse_what_is_gone(document, options)
        caution = _caution_about_edges(document, options)
    directed = document.kind in ("digraph", "multidigraph", "bi-parse-tree")
    loses_directions = directed and options.drops_directions
    if not loses_directions and document.kind not in ("multigraph", "multidigraph"):
        return document, caution
    from gdformat.model.multigraph import AnyMultigraph

    multigraph = document if isinstance(document, AnyMultigraph) else None
    has_edge_colours = multigraph is not None and bool(multigraph.edge_colours)
    loses_edges = multigraph is not None and not options.takes_multigraphs
    loses_colours = has_edge_colours and options.edge_colour_attribute == ""
    if not (loses_directions or loses_edges or loses_colours):
        return document, caution
    if document.kind == "bi-parse-tree":
        document = document.to_kind("digraph", options.limits)
    assert isinstance(document, Digraph | AnyMultigraph)
    attributes = {}
    if has_edge_colours:
        attributes["colour"] = Attribute(lambda: colour_texts(document, "edge_colours"))
    found = Contents(document.n, document.pairs, "arcs" if directed else "edges", document.labels or None, attributes)
    # Opposite arcs become one edge, as a file's do, unless the document has repeats or loops of its own.
    keeps_repeats = multigraph is not None and not loses_edges and (multigraph.needs_multigraph or not loses_directions)
    again = replace(
        options,
        multigraph=options.multigraph or keeps_repeats,
        colour_attribute=None,
        edge_colour_attribute="" if loses_colours else None,
    )
    graph, warning = admit(found, again)
    assert isinstance(graph, Graph | Digraph | AnyMultigraph)
    earlier = {key: value for key, value in (document.meta or {}).items() if key != "edge_colours"}
    graph.meta = earlier | {key: section(earlier, key) | value for key, value in (graph.meta or {}).items()} or UNSET
    graph.colours = document.colours
    return warned((graph, warning), caution)


def _refuse_what_is_gone(document: Document, options: ReadOptions) -> None:
    """No flag can bring it back, and an answer without it would be to another question."""

    def gone(keyword: str, what: str) -> FileFault:
        return FileFault(
            "usage", Message("{}: the document {}; give the file it was made from", Mention(keyword), what)
        )

    has_vertices, has_edges = (getattr(document, count, None) != 0 for count in "nm")
    if (asked := options.colour_attribute) and has_vertices:
        is_lost = asked in left_out_names(document, "vertex_attributes")
        if not getattr(document, "colours", None) or is_lost:
            raise gone("colour_attribute", f"does not have the attribute {asked!r}")
    if (asked := options.edge_colour_attribute) and has_edges:
        lost = [name.lower() for name in left_out_names(document, "edge_attributes")]
        lost += ["weight"] * ("weights" in section(document, "dropped"))
        may_be_lost = bool(lost) if str(asked).isdigit() else asked.lower() in lost
        if not getattr(document, "edge_colours", None) or may_be_lost:
            raise gone("edge_colour_attribute", f"does not have the attribute {asked!r}")
    if options.multigraph and is_simplified(document):
        raise gone("multigraph", "has lost its loops or repeated edges")


def _caution_about_edges(document: Document, options: ReadOptions) -> str | None:
    shared = section(section(document, "ignored"), "shared_values")
    lost = [name for name in left_out_names(document, "edge_attributes") if name not in shared]
    if not lost or options.edge_colour_attribute == "":
        return None
    caution = f"the edge attribute {lost[0][:100]!r} was left out when the document was made"
    return warning_or_refusal({}, [caution], options)
