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
    if "attribute" in section(document, "edge_colours") and not (loses_edges or loses_colours):
        earlier["edge_colours"] = {"attribute": section(document, "edge_colours")["attribute"]}
    graph.meta = earlier | {key: section(earlier, key) | value for key, value in (graph.meta or {}).items()} or UNSET
    graph.colours = document.colours
    return warned((graph, warning), caution)


def _refuse_what_is_gone(document: Document, options: ReadOptions) -> None:
    """No flag can bring it back, and an answer without it would be to another question."""

    def gone(keyword: str, what: str) -> FileFault:
        return FileFault(
            "usage", Message("{}: the document {}; give the file it was made from", Mention(keyword), what)
        )

    for member, count, keyword in ("colours", "n", "colour_attribute"), ("edge_colours", "m", "edge_colour_attribute"):
        asked = getattr(options, keyword)
        if asked and getattr(document, count, None) != 0 and not _may_come_from(document, member, str(asked)):
            raise gone(keyword, f"does not have the attribute {asked!r}")
    if options.multigraph and is_simplified(document):
        raise gone("multigraph", "has lost its loops or repeated edges")


def _may_come_from(document: Document, member: str, asked: str) -> bool:
    """Whether its `colours`, or its `edge_colours`, may be that attribute. Other programs do not say which."""
    described = section(document, member)
    if "attribute" in described:
        return str(described["attribute"]).lower() == asked.lower()
    if "origin" in described:
        return described["origin"] in (f"the {asked}", f"the attribute {asked}")
    lost = left_out_names(document, "vertex_attributes" if member == "colours" else "edge_attributes")
    lost += left_out_names(document, "ids_and_positions") + ["weight"] * ("weights" in section(document, "dropped"))
    is_lost = bool(lost) if asked.isdigit() else asked.lower() in map(str.lower, lost)
    return bool(getattr(document, member, None)) and not is_lost


def _caution_about_edges(document: Document, options: ReadOptions) -> str | None:
    shared = section(section(document, "ignored"), "shared_values")
    lost = [name for name in left_out_names(document, "edge_attributes") if name not in shared]
    if not lost or options.edge_colour_attribute == "":
        return None
    caution = f"the edge attribute {lost[0][:100]!r} was left out when the document was made"
    return warning_or_refusal({}, [caution], options)
